HiGHS v1
Valid
# Columns 4
1 1 0 2 
# Rows 4
2 1 0 1 
