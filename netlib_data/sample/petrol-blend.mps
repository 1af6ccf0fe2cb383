* Blend butane, naphtha, reformate, cracked gasoline and alkylate into three grades,
* within limits on octane, vapour pressure and sulphur. Maximise a day's profit,
* after a fixed cost of 42000.
NAME          PETROL-BLEND
OBJSENSE
    MAX
ROWS
 N  profit
 L  have_but
 L  have_nap
 L  have_ref
 L  have_fcc
 L  have_alk
 G  sell_reg
 G  oct_reg
 L  vap_reg
 L  sul_reg
 G  sell_mid
 G  oct_mid
 L  vap_mid
 L  sul_mid
 G  sell_pre
 G  oct_pre
 L  vap_pre
 L  sul_pre
COLUMNS
    but_reg   profit              45   have_but             1
    but_reg   sell_reg             1   oct_reg              6
    but_reg   vap_reg             43   sul_reg            -60
    nap_reg   profit              22   have_nap             1
    nap_reg   sell_reg             1   oct_reg            -17
    nap_reg   vap_reg              2   sul_reg            110
    ref_reg   profit               4   have_ref             1
    ref_reg   sell_reg             1   oct_reg             12
    ref_reg   vap_reg           -5.5   sul_reg            -65
    fcc_reg   profit              11   have_fcc             1
    fcc_reg   sell_reg             1   oct_reg              5
    fcc_reg   vap_reg           -2.5   sul_reg            -10
    alk_reg   profit              -3   have_alk             1
    alk_reg   sell_reg             1   oct_reg              9
    alk_reg   vap_reg           -4.4   sul_reg            -62
    but_mid   profit              49   have_but             1
    but_mid   sell_mid             1   oct_mid            3.5
    but_mid   vap_mid             43   sul_mid            -45
    nap_mid   profit              26   have_nap             1
    nap_mid   sell_mid             1   oct_mid          -19.5
    nap_mid   vap_mid              2   sul_mid            125
    ref_mid   profit               8   have_ref             1
    ref_mid   sell_mid             1   oct_mid            9.5
    ref_mid   vap_mid           -5.5   sul_mid            -50
    fcc_mid   profit              15   have_fcc             1
    fcc_mid   sell_mid             1   oct_mid            2.5
    fcc_mid   vap_mid           -2.5   sul_mid              5
    alk_mid   profit               1   have_alk             1
    alk_mid   sell_mid             1   oct_mid            6.5
    alk_mid   vap_mid           -4.4   sul_mid            -47
    but_pre   profit              55   have_but             1
    but_pre   sell_pre             1   oct_pre             -1
    but_pre   vap_pre           43.5   sul_pre            -20
    nap_pre   profit              32   have_nap             1
    nap_pre   sell_pre             1   oct_pre            -24
    nap_pre   vap_pre            2.5   sul_pre            150
    ref_pre   profit              14   have_ref             1
    ref_pre   sell_pre             1   oct_pre              5
    ref_pre   vap_pre             -5   sul_pre            -25
    fcc_pre   profit              21   have_fcc             1
    fcc_pre   sell_pre             1   oct_pre             -2
    fcc_pre   vap_pre             -2   sul_pre             30
    alk_pre   profit               7   have_alk             1
    alk_pre   sell_pre             1   oct_pre              2
    alk_pre   vap_pre           -3.9   sul_pre            -22
RHS
    RHS       profit           42000
    RHS       have_but           900
    RHS       have_nap          3800
    RHS       have_ref          4200
    RHS       have_fcc          5200
    RHS       have_alk          1900
    RHS       sell_reg          6000
    RHS       sell_mid          1000
    RHS       sell_pre          1500
RANGES
    RANGE     sell_reg          3000
    RANGE     sell_mid          2000
    RANGE     sell_pre          2500
ENDATA
