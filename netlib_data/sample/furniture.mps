* Plan six months of tables, chairs and shelves at least cost. Joinery hours and the
* monthly change in chairs have ranges; stock and extra hours have bounds.
NAME          FURNITURE
ROWS
 N  cost
 E  selltab1
 E  sellchr1
 E  sellshf1
 G  joinery1
 L  finish1
 E  selltab2
 E  sellchr2
 E  sellshf2
 G  joinery2
 L  finish2
 G  steady2
 E  selltab3
 E  sellchr3
 E  sellshf3
 G  joinery3
 L  finish3
 G  steady3
 E  selltab4
 E  sellchr4
 E  sellshf4
 G  joinery4
 L  finish4
 G  steady4
 E  selltab5
 E  sellchr5
 E  sellshf5
 G  joinery5
 L  finish5
 G  steady5
 E  selltab6
 E  sellchr6
 E  sellshf6
 G  joinery6
 L  finish6
 G  steady6
COLUMNS
    maketab1  cost                62   selltab1             1
    maketab1  joinery1           3.5   finish1            1.2
    keeptab1  cost              1.86   selltab1            -1
    keeptab1  selltab2             1
    makechr1  cost                21   sellchr1             1
    makechr1  joinery1           1.4   finish1            0.6
    makechr1  steady2             -1
    keepchr1  cost              0.63   sellchr1            -1
    keepchr1  sellchr2             1
    makeshf1  cost                35   sellshf1             1
    makeshf1  joinery1           1.8   finish1            0.5
    keepshf1  cost              1.05   sellshf1            -1
    keepshf1  sellshf2             1
    extra1    cost                27   joinery1            -1
    maketab2  cost                62   selltab2             1
    maketab2  joinery2           3.5   finish2            1.2
    keeptab2  cost              1.86   selltab2            -1
    keeptab2  selltab3             1
    makechr2  cost                21   sellchr2             1
    makechr2  joinery2           1.4   finish2            0.6
    makechr2  steady2              1   steady3             -1
    keepchr2  cost              0.63   sellchr2            -1
    keepchr2  sellchr3             1
    makeshf2  cost                35   sellshf2             1
    makeshf2  joinery2           1.8   finish2            0.5
    keepshf2  cost              1.05   sellshf2            -1
    keepshf2  sellshf3             1
    extra2    cost                27   joinery2            -1
    maketab3  cost                62   selltab3             1
    maketab3  joinery3           3.5   finish3            1.2
    keeptab3  cost              1.86   selltab3            -1
    keeptab3  selltab4             1
    makechr3  cost                21   sellchr3             1
    makechr3  joinery3           1.4   finish3            0.6
    makechr3  steady3              1   steady4             -1
    keepchr3  cost              0.63   sellchr3            -1
    keepchr3  sellchr4             1
    makeshf3  cost                35   sellshf3             1
    makeshf3  joinery3           1.8   finish3            0.5
    keepshf3  cost              1.05   sellshf3            -1
    keepshf3  sellshf4             1
    extra3    cost                27   joinery3            -1
    maketab4  cost                62   selltab4             1
    maketab4  joinery4           3.5   finish4            1.2
    keeptab4  cost              1.86   selltab4            -1
    keeptab4  selltab5             1
    makechr4  cost                21   sellchr4             1
    makechr4  joinery4           1.4   finish4            0.6
    makechr4  steady4              1   steady5             -1
    keepchr4  cost              0.63   sellchr4            -1
    keepchr4  sellchr5             1
    makeshf4  cost                35   sellshf4             1
    makeshf4  joinery4           1.8   finish4            0.5
    keepshf4  cost              1.05   sellshf4            -1
    keepshf4  sellshf5             1
    extra4    cost                27   joinery4            -1
    maketab5  cost                62   selltab5             1
    maketab5  joinery5           3.5   finish5            1.2
    keeptab5  cost              1.86   selltab5            -1
    keeptab5  selltab6             1
    makechr5  cost                21   sellchr5             1
    makechr5  joinery5           1.4   finish5            0.6
    makechr5  steady5              1   steady6             -1
    keepchr5  cost              0.63   sellchr5            -1
    keepchr5  sellchr6             1
    makeshf5  cost                35   sellshf5             1
    makeshf5  joinery5           1.8   finish5            0.5
    keepshf5  cost              1.05   sellshf5            -1
    keepshf5  sellshf6             1
    extra5    cost                27   joinery5            -1
    maketab6  cost                62   selltab6             1
    maketab6  joinery6           3.5   finish6            1.2
    keeptab6  cost              1.86   selltab6            -1
    makechr6  cost                21   sellchr6             1
    makechr6  joinery6           1.4   finish6            0.6
    makechr6  steady6              1
    keepchr6  cost              0.63   sellchr6            -1
    makeshf6  cost                35   sellshf6             1
    makeshf6  joinery6           1.8   finish6            0.5
    keepshf6  cost              1.05   sellshf6            -1
    extra6    cost                27   joinery6            -1
RHS
    RHS       selltab1            50
    RHS       sellchr1           310
    RHS       sellshf1            90
    RHS       joinery1          1100
    RHS       finish1            620
    RHS       selltab2            90
    RHS       sellchr2           360
    RHS       sellshf2           110
    RHS       joinery2          1100
    RHS       finish2            620
    RHS       steady2            -90
    RHS       selltab3           120
    RHS       sellchr3           450
    RHS       sellshf3           130
    RHS       joinery3          1100
    RHS       finish3            620
    RHS       steady3            -90
    RHS       selltab4           150
    RHS       sellchr4           610
    RHS       sellshf4           180
    RHS       joinery4          1100
    RHS       finish4            620
    RHS       steady4            -90
    RHS       selltab5           170
    RHS       sellchr5           680
    RHS       sellshf5           240
    RHS       joinery5          1100
    RHS       finish5            620
    RHS       steady5            -90
    RHS       selltab6           110
    RHS       sellchr6           420
    RHS       sellshf6           200
    RHS       joinery6          1100
    RHS       finish6            620
    RHS       steady6            -90
RANGES
    RANGE     joinery1           300
    RANGE     joinery2           300
    RANGE     steady2            180
    RANGE     joinery3           300
    RANGE     steady3            180
    RANGE     joinery4           300
    RANGE     steady4            180
    RANGE     joinery5           300
    RANGE     steady5            180
    RANGE     joinery6           300
    RANGE     steady6            180
BOUNDS
 LO BOUND     keeptab1            10
 UP BOUND     keeptab1           250
 LO BOUND     keepchr1            10
 UP BOUND     keepchr1           250
 LO BOUND     keepshf1            10
 UP BOUND     keepshf1           250
 UP BOUND     extra1             200
 LO BOUND     keeptab2            10
 UP BOUND     keeptab2           250
 LO BOUND     keepchr2            10
 UP BOUND     keepchr2           250
 LO BOUND     keepshf2            10
 UP BOUND     keepshf2           250
 UP BOUND     extra2             200
 LO BOUND     keeptab3            10
 UP BOUND     keeptab3           250
 LO BOUND     keepchr3            10
 UP BOUND     keepchr3           250
 LO BOUND     keepshf3            10
 UP BOUND     keepshf3           250
 UP BOUND     extra3             200
 LO BOUND     keeptab4            10
 UP BOUND     keeptab4           250
 LO BOUND     keepchr4            10
 UP BOUND     keepchr4           250
 LO BOUND     keepshf4            10
 UP BOUND     keepshf4           250
 UP BOUND     extra4             200
 LO BOUND     keeptab5            10
 UP BOUND     keeptab5           250
 LO BOUND     keepchr5            10
 UP BOUND     keepchr5           250
 LO BOUND     keepshf5            10
 UP BOUND     keepshf5           250
 UP BOUND     extra5             200
 FX BOUND     keeptab6            30
 FX BOUND     keepchr6            30
 FX BOUND     keepshf6            30
 UP BOUND     extra6             200
ENDATA
