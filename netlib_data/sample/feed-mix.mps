* Blend 1000 kg of poultry feed at least cost. Columns are kg of each ingredient.
* Most nutrients have a range, in kg; energy is in Mcal.
NAME          FEED-MIX
ROWS
 N  cost
 E  batch
 G  protein
 G  fat
 L  fibre
 G  calcium
 G  phosphor
 G  energy
COLUMNS
    maize     cost              0.21   batch                1
    maize     protein          0.085   fat              0.038
    maize     fibre            0.022   calcium         0.0002
    maize     phosphor        0.0027   energy            3.35
    wheat     cost              0.23   batch                1
    wheat     protein          0.115   fat              0.018
    wheat     fibre            0.026   calcium         0.0005
    wheat     phosphor        0.0033   energy             3.1
    barley    cost              0.19   batch                1
    barley    protein          0.105   fat               0.02
    barley    fibre             0.05   calcium         0.0006
    barley    phosphor        0.0035   energy             2.7
    soymeal   cost              0.44   batch                1
    soymeal   protein           0.46   fat              0.015
    soymeal   fibre             0.04   calcium          0.003
    soymeal   phosphor        0.0065   energy            2.35
    rapemeal  cost              0.31   batch                1
    rapemeal  protein           0.34   fat              0.025
    rapemeal  fibre             0.12   calcium          0.007
    rapemeal  phosphor         0.011   energy             1.8
    fishmeal  cost              1.35   batch                1
    fishmeal  protein           0.64   fat               0.09
    fishmeal  fibre            0.005   calcium          0.045
    fishmeal  phosphor         0.027   energy            2.95
    bran      cost              0.15   batch                1
    bran      protein          0.155   fat              0.038
    bran      fibre              0.1   calcium         0.0012
    bran      phosphor         0.011   energy             1.4
    oil       cost              1.05   batch                1
    oil       fat               0.99   energy             8.8
    lime      cost              0.05   batch                1
    lime      calcium           0.38
    dicalc    cost              0.72   batch                1
    dicalc    calcium           0.23   phosphor          0.18
RHS
    RHS       batch             1000
    RHS       protein            190
    RHS       fat                 35
    RHS       fibre               42
    RHS       calcium            8.5
    RHS       phosphor             6
    RHS       energy            2980
RANGES
    RANGE     protein             25
    RANGE     fat                 30
    RANGE     calcium            2.5
    RANGE     phosphor           1.5
BOUNDS
 LO BOUND     maize              200
 UP BOUND     maize              550
 UP BOUND     barley             150
 UP BOUND     rapemeal            80
 LO BOUND     fishmeal            15
 UP BOUND     fishmeal            50
 UP BOUND     oil                 40
ENDATA
