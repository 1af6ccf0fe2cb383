lpsolve solution, format 1

model            format-1-ranging
status           optimal
objective        21.275
exact_objective  851/40
method           dual
form             bounded
iterations       2
seconds          0.030874
read_seconds     0.000400
primal_residual  0.0
dual_residual    0.0
gap              0.0

phase      iterations   seconds
presolve            0  0.000135
scale               0  0.000070
dual                2  0.000466
postsolve           0  0.000124
check               0  0.000488
exact               0  0.027429
ranging             0  0.001292

column        value  reduced_cost  basis  cost_lower  cost_upper
"steel bars"   2.55             0  basic         2.5         inf
end            1.45             0  basic          -3           3
été               0         -3.75  lower        -inf        2.75

row          activity  dual  basis  rhs_lower           rhs_upper
"total use"         4  2.75  upper        1.1                 4.9
gap               1.1  0.25  upper       -0.7  2.0000000000000004

end
