* These comments let lpsolve restore what the format cannot say. Other solvers need none of them.
* lpsolve format [1]
* lpsolve row ["total_use", "total use"]
* lpsolve column ["steel_bars", "steel bars"]
* lpsolve maximize []
* lpsolve constant ["~const"]
* lpsolve upper ["gap", 2.9]
NAME          format-1
ROWS
 N  objective
 L  total_use
 G  gap
COLUMNS
    steel_bars  objective            -3
    steel_bars  total_use             1
    steel_bars  gap                  1
    end       objective            -2
    end       total_use             1
    end       gap                 -1
    été       objective             1
    été       total_use             1
    ~const    objective           -10
RHS
    RHS       total_use             4
    RHS       gap               -0.7
RANGES
    RNG       gap       3.5999999999999996
BOUNDS
 UP BND       steel_bars             3
 FX BND       ~const               1
ENDATA
