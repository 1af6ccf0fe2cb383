Model status
Optimal

# Primal solution values
Feasible
Objective 21
# Columns 3
steel_bars 3
end 1
été 0
# Rows 2
total_use 4
gap 2

# Dual solution values
Feasible
# Columns 3
steel_bars 1
end 0
été -3
# Rows 2
total_use 2
gap 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 3
steel_bars 2
end 1
été 0
# Rows 2
total_use 2
gap 1
