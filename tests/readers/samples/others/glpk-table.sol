Problem:    MIX
Rows:       4
Columns:    4
Non-zeros:  8
Status:     OPTIMAL
Objective:  COST = -16 (MINimum)

   No.   Row name   St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 CAP          NU            10                          10            -1 
     2 NEED         B        2.33333             1               
     3 a_long_name_for_a_band
                    NL             1             1             3             1 
     4 RATIO        B        4.33333             1             9 

   No. Column name  St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 X            B        2.33333             0             3 
     2 a_long_name_for_y
                    B              1             0               
     3 Z            NL             0             0                           1 
     4 W            NU             2             0             2            -1 

Karush-Kuhn-Tucker optimality conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.DE: max.abs.err = 0.00e+00 on column 0
        max.rel.err = 0.00e+00 on column 0
        High quality

KKT.DB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
