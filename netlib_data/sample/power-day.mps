* Meet a day's load, in eight blocks of three hours, from three stations, the sun, a battery
* and a link that trades either way. Ramps are ranges, and carbon has a cap.
NAME          POWER-DAY
ROWS
 N  cost
 G  rampcoa1
 G  rampgas1
 E  load1
 E  battery1
 G  rampcoa2
 G  rampgas2
 E  load2
 E  battery2
 G  rampcoa3
 G  rampgas3
 E  load3
 E  battery3
 G  rampcoa4
 G  rampgas4
 E  load4
 E  battery4
 G  rampcoa5
 G  rampgas5
 E  load5
 E  battery5
 G  rampcoa6
 G  rampgas6
 E  load6
 E  battery6
 G  rampcoa7
 G  rampgas7
 E  load7
 E  battery7
 G  rampcoa8
 G  rampgas8
 E  load8
 E  battery8
 L  carbon
COLUMNS
    coal1     cost                93   rampcoa1             1
    coal1     load1                1   rampcoa2            -1
    coal1     carbon             2.7
    gas1      cost               162   rampgas1             1
    gas1      load1                1   rampgas2            -1
    gas1      carbon             1.1
    peak1     cost               354   load1                1
    peak1     carbon             1.9
    trade1    cost                84   load1                1
    coal2     cost                93   rampcoa2             1
    coal2     load2                1   rampcoa3            -1
    coal2     carbon             2.7
    gas2      cost               162   rampgas2             1
    gas2      load2                1   rampgas3            -1
    gas2      carbon             1.1
    peak2     cost               354   load2                1
    peak2     carbon             1.9
    trade2    cost                72   load2                1
    coal3     cost                93   rampcoa3             1
    coal3     load3                1   rampcoa4            -1
    coal3     carbon             2.7
    gas3      cost               162   rampgas3             1
    gas3      load3                1   rampgas4            -1
    gas3      carbon             1.1
    peak3     cost               354   load3                1
    peak3     carbon             1.9
    trade3    cost               123   load3                1
    coal4     cost                93   rampcoa4             1
    coal4     load4                1   rampcoa5            -1
    coal4     carbon             2.7
    gas4      cost               162   rampgas4             1
    gas4      load4                1   rampgas5            -1
    gas4      carbon             1.1
    peak4     cost               354   load4                1
    peak4     carbon             1.9
    trade4    cost               198   load4                1
    coal5     cost                93   rampcoa5             1
    coal5     load5                1   rampcoa6            -1
    coal5     carbon             2.7
    gas5      cost               162   rampgas5             1
    gas5      load5                1   rampgas6            -1
    gas5      carbon             1.1
    peak5     cost               354   load5                1
    peak5     carbon             1.9
    trade5    cost               144   load5                1
    coal6     cost                93   rampcoa6             1
    coal6     load6                1   rampcoa7            -1
    coal6     carbon             2.7
    gas6      cost               162   rampgas6             1
    gas6      load6                1   rampgas7            -1
    gas6      carbon             1.1
    peak6     cost               354   load6                1
    peak6     carbon             1.9
    trade6    cost               171   load6                1
    coal7     cost                93   rampcoa7             1
    coal7     load7                1   rampcoa8            -1
    coal7     carbon             2.7
    gas7      cost               162   rampgas7             1
    gas7      load7                1   rampgas8            -1
    gas7      carbon             1.1
    peak7     cost               354   load7                1
    peak7     carbon             1.9
    trade7    cost               288   load7                1
    coal8     cost                93   rampcoa1            -1
    coal8     rampcoa8             1   load8                1
    coal8     carbon             2.7
    gas8      cost               162   rampgas1            -1
    gas8      rampgas8             1   load8                1
    gas8      carbon             1.1
    peak8     cost               354   load8                1
    peak8     carbon             1.9
    trade8    cost               186   load8                1
    sun1      load1                1
    draw1     load1                1   battery1           3.2
    fill1     load1               -1   battery1          -2.7
    level1    battery1             1   battery2            -1
    level8    battery1            -1   battery8             1
    sun2      load2                1
    draw2     load2                1   battery2           3.2
    fill2     load2               -1   battery2          -2.7
    level2    battery2             1   battery3            -1
    sun3      load3                1
    draw3     load3                1   battery3           3.2
    fill3     load3               -1   battery3          -2.7
    level3    battery3             1   battery4            -1
    sun4      load4                1
    draw4     load4                1   battery4           3.2
    fill4     load4               -1   battery4          -2.7
    level4    battery4             1   battery5            -1
    sun5      load5                1
    draw5     load5                1   battery5           3.2
    fill5     load5               -1   battery5          -2.7
    level5    battery5             1   battery6            -1
    sun6      load6                1
    draw6     load6                1   battery6           3.2
    fill6     load6               -1   battery6          -2.7
    level6    battery6             1   battery7            -1
    sun7      load7                1
    draw7     load7                1   battery7           3.2
    fill7     load7               -1   battery7          -2.7
    level7    battery7             1   battery8            -1
    sun8      load8                1
    draw8     load8                1   battery8           3.2
    fill8     load8               -1   battery8          -2.7
RHS
    RHS       rampcoa1           -70
    RHS       rampgas1          -160
    RHS       load1              410
    RHS       rampcoa2           -70
    RHS       rampgas2          -160
    RHS       load2              380
    RHS       rampcoa3           -70
    RHS       rampgas3          -160
    RHS       load3              460
    RHS       rampcoa4           -70
    RHS       rampgas4          -160
    RHS       load4              690
    RHS       rampcoa5           -70
    RHS       rampgas5          -160
    RHS       load5              760
    RHS       rampcoa6           -70
    RHS       rampgas6          -160
    RHS       load6              720
    RHS       rampcoa7           -70
    RHS       rampgas7          -160
    RHS       load7              840
    RHS       rampcoa8           -70
    RHS       rampgas8          -160
    RHS       load8              590
    RHS       carbon            8200
RANGES
    RANGE     rampcoa1           140
    RANGE     rampgas1           320
    RANGE     rampcoa2           140
    RANGE     rampgas2           320
    RANGE     rampcoa3           140
    RANGE     rampgas3           320
    RANGE     rampcoa4           140
    RANGE     rampgas4           320
    RANGE     rampcoa5           140
    RANGE     rampgas5           320
    RANGE     rampcoa6           140
    RANGE     rampgas6           320
    RANGE     rampcoa7           140
    RANGE     rampgas7           320
    RANGE     rampcoa8           140
    RANGE     rampgas8           320
BOUNDS
 LO BOUND     coal1              150
 UP BOUND     coal1              380
 LO BOUND     gas1                40
 UP BOUND     gas1               300
 UP BOUND     peak1              140
 FX BOUND     sun1                 0
 LO BOUND     trade1             -80
 UP BOUND     trade1             100
 UP BOUND     fill1               60
 UP BOUND     draw1               60
 LO BOUND     level1              20
 UP BOUND     level1             300
 LO BOUND     coal2              150
 UP BOUND     coal2              380
 LO BOUND     gas2                40
 UP BOUND     gas2               300
 UP BOUND     peak2              140
 FX BOUND     sun2                 0
 LO BOUND     trade2             -80
 UP BOUND     trade2             100
 UP BOUND     fill2               60
 UP BOUND     draw2               60
 LO BOUND     level2              20
 UP BOUND     level2             300
 LO BOUND     coal3              150
 UP BOUND     coal3              380
 LO BOUND     gas3                40
 UP BOUND     gas3               300
 UP BOUND     peak3              140
 UP BOUND     sun3                40
 LO BOUND     trade3             -80
 UP BOUND     trade3             100
 UP BOUND     fill3               60
 UP BOUND     draw3               60
 LO BOUND     level3              20
 UP BOUND     level3             300
 LO BOUND     coal4              150
 UP BOUND     coal4              380
 LO BOUND     gas4                40
 UP BOUND     gas4               300
 UP BOUND     peak4              140
 UP BOUND     sun4               190
 LO BOUND     trade4             -80
 UP BOUND     trade4             100
 UP BOUND     fill4               60
 UP BOUND     draw4               60
 LO BOUND     level4              20
 UP BOUND     level4             300
 LO BOUND     coal5              150
 UP BOUND     coal5              380
 LO BOUND     gas5                40
 UP BOUND     gas5               300
 UP BOUND     peak5              140
 UP BOUND     sun5               260
 LO BOUND     trade5             -80
 UP BOUND     trade5             100
 UP BOUND     fill5               60
 UP BOUND     draw5               60
 LO BOUND     level5              20
 UP BOUND     level5             300
 LO BOUND     coal6              150
 UP BOUND     coal6              380
 LO BOUND     gas6                40
 UP BOUND     gas6               300
 UP BOUND     peak6              140
 UP BOUND     sun6               170
 LO BOUND     trade6             -80
 UP BOUND     trade6             100
 UP BOUND     fill6               60
 UP BOUND     draw6               60
 LO BOUND     level6              20
 UP BOUND     level6             300
 LO BOUND     coal7              150
 UP BOUND     coal7              380
 LO BOUND     gas7                40
 UP BOUND     gas7               300
 UP BOUND     peak7              140
 UP BOUND     sun7                20
 LO BOUND     trade7             -80
 UP BOUND     trade7             100
 UP BOUND     fill7               60
 UP BOUND     draw7               60
 LO BOUND     level7              20
 UP BOUND     level7             300
 LO BOUND     coal8              150
 UP BOUND     coal8              380
 LO BOUND     gas8                40
 UP BOUND     gas8               300
 UP BOUND     peak8              140
 FX BOUND     sun8                 0
 LO BOUND     trade8             -80
 UP BOUND     trade8             100
 UP BOUND     fill8               60
 UP BOUND     draw8               60
 LO BOUND     level8              20
 UP BOUND     level8             300
ENDATA
