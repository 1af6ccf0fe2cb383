lpsolve solution, format 1

model            depots-strike
status           infeasible
method           dual
form             bounded
iterations       11
seconds          0.002360
read_seconds     0.002876

phase      iterations   seconds
presolve            0  0.000116
scale               0  0.000090
dual               11  0.001255
postsolve           0  0.000060
check               0  0.000304

row       farkas
make_ham       0
make_lyo       0
make_poz       0
pass_fra       1
dock_fra      -1
pass_mil       1
dock_mil      -1
need_ams       1
need_par       1
need_mun       1
need_vie       1
need_rom       1
need_bcn       1

end
