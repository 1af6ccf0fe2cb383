Problem:    MIX
Rows:       4
Columns:    4
Non-zeros:  8
Status:     OPTIMAL
Objective:  COST = -15.99999998 (MINimum)

   No.   Row name        Activity     Lower bound   Upper bound    Marginal
------ ------------    ------------- ------------- ------------- -------------
     1 CAP                        10                          10            -1 
     2 NEED                  2.33333             1                 4.01372e-09 
     3 a_long_name_for_a_band
                                   1             1             3             1 
     4 RATIO                 4.33333             1             9  -3.26181e-09 

   No. Column name       Activity     Lower bound   Upper bound    Marginal
------ ------------    ------------- ------------- ------------- -------------
     1 X                     2.33333             0             3  -1.97452e-08 
     2 a_long_name_for_y
                                   1             0                 3.40672e-09 
     3 Z                 9.07753e-09             0                           1 
     4 W                           2             0             2            -1 

Karush-Kuhn-Tucker optimality conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 4.28e-09 on row 1
        max.rel.err = 3.89e-10 on row 1
        High quality

KKT.DE: max.abs.err = 4.44e-16 on column 1
        max.rel.err = 6.34e-17 on column 1
        High quality

KKT.DB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
