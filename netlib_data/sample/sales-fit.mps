* Fit twelve weeks of sales to a trend and advertising, by least absolute error.
* The three coefficients are free columns. Week 7 is an outlier.
NAME          SALES-FIT
ROWS
 N  error
 E  week1
 E  week2
 E  week3
 E  week4
 E  week5
 E  week6
 E  week7
 E  week8
 E  week9
 E  week10
 E  week11
 E  week12
COLUMNS
    over1     error                1   week1               -1
    under1    error                1   week1                1
    over2     error                1   week2               -1
    under2    error                1   week2                1
    over3     error                1   week3               -1
    under3    error                1   week3                1
    over4     error                1   week4               -1
    under4    error                1   week4                1
    over5     error                1   week5               -1
    under5    error                1   week5                1
    over6     error                1   week6               -1
    under6    error                1   week6                1
    over7     error                1   week7               -1
    under7    error                1   week7                1
    over8     error                1   week8               -1
    under8    error                1   week8                1
    over9     error                1   week9               -1
    under9    error                1   week9                1
    over10    error                1   week10              -1
    under10   error                1   week10               1
    over11    error                1   week11              -1
    under11   error                1   week11               1
    over12    error                1   week12              -1
    under12   error                1   week12               1
    base      week1                1   week2                1
    base      week3                1   week4                1
    base      week5                1   week6                1
    base      week7                1   week8                1
    base      week9                1   week10               1
    base      week11               1   week12               1
    trend     week1                1   week2                2
    trend     week3                3   week4                4
    trend     week5                5   week6                6
    trend     week7                7   week8                8
    trend     week9                9   week10              10
    trend     week11              11   week12              12
    adverts   week1               12   week2               15
    adverts   week3               11   week4               19
    adverts   week5               22   week6               18
    adverts   week7               25   week8               27
    adverts   week9               24   week10              31
    adverts   week11              29   week12              35
RHS
    RHS       week1               31
    RHS       week2               44
    RHS       week3               41
    RHS       week4               62
    RHS       week5               71
    RHS       week6               69
    RHS       week7              140
    RHS       week8               96
    RHS       week9               95
    RHS       week10             114
    RHS       week11             115
    RHS       week12             133
BOUNDS
 FR BOUND     base
 FR BOUND     trend
 FR BOUND     adverts
ENDATA
