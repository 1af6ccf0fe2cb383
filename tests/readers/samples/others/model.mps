NAME          MIX
ROWS
 N  COST
 L  CAP
 G  NEED
 L  a_long_name_for_a_band
 L  RATIO
COLUMNS
    X         COST                -3   CAP                  3
    X         NEED                 1   RATIO                1
    a_long_name_for_y COST        -2   CAP                  3
    a_long_name_for_y a_long_name_for_a_band 1
    Z         COST                 2   NEED                 1
    Z         a_long_name_for_a_band 1
    W         COST                -1   RATIO                1
RHS
    RHS       CAP                 10   NEED                 1
    RHS       a_long_name_for_a_band 3 COST                -5
    RHS       RATIO                9
RANGES
    RNG       a_long_name_for_a_band 2 RATIO                8
BOUNDS
 UP BND       X                    3
 UP BND       W                    2
ENDATA
