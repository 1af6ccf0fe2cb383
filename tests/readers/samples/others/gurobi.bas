NAME MIX 6 Variables 4 Constraints
 XL X         CAP     
 XL a_long_name_for_y  a_long_name_for_a_band
 XL MPS_RgRATIO  RATIO   
 UL W       
 UL MPS_Rga_long_name_for_a_band
ENDATA
