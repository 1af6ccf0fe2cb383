Model status
Optimal

# Primal solution values
Feasible
Objective -6
# Columns 4
X 2.3333333333333
a_long_name_for_y 1
Z 0
W 2
# Rows 4
CAP 10
NEED 2.3333333333333
a_long_name_for_a_band 1
RATIO 4.3333333333333

# Dual solution values
Feasible
# Columns 4
X 0
a_long_name_for_y 0
Z 1
W -1
# Rows 4
CAP -1
NEED 0
a_long_name_for_a_band 1
RATIO 0

# Basis
HiGHS v1
Valid
# Columns 4
1 1 0 2 
# Rows 4
2 1 0 1 
