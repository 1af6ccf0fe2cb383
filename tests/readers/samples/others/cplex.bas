* ENCODING=ISO-8859-1
NAME          model.mps  Iterations 2  Rows 4  Cols 4
 XL X                  CAP                   
 XL a_long_name_for_y  a_long_name_for_a_band
 UL W
ENDATA
