c Problem:    MIX
c Rows:       4
c Columns:    4
c Non-zeros:  8
c Status:     OPTIMAL
c Objective:  COST = -16 (MINimum)
c
s bas 4 4 f f -16
i 1 u 10 -1
i 2 b 2.33333333333333 0
i 3 l 1 1
i 4 b 4.33333333333333 0
j 1 b 2.33333333333333 0
j 2 b 1 0
j 3 l 0 1
j 4 u 2 -1
e o f
