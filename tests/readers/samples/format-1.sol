lpsolve solution, format 1

model            format-1
status           optimal
objective        21.0
exact_objective  21
method           dual
form             bounded
iterations       1
seconds          0.001623
primal_residual  0.0
dual_residual    0.0
gap              0.0

phase      iterations   seconds
presolve            0  0.000401
scale               0  0.000061
dual                1  0.000189
postsolve           0  0.000076
check               0  0.000430

column        value  reduced_cost  basis
"steel bars"      3             1  upper
end               1             0  basic
été               0            -3  lower

row          activity  dual  basis
"total use"         4     2  upper
gap                 2     0  basic

end
