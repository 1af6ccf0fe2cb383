# Solution for model MIX
# Objective value = -6
X 2.3333333333333335e+00
a_long_name_for_y 1
Z 0
W 2
MPS_Rga_long_name_for_a_band 2
MPS_RgRATIO 4.6666666666666670e+00
