* Trade four currencies to end with the most dollars. One rate is stale: dollars to euros
* to pounds and back gains 1.7%, and no trade has a limit, so it is unbounded.
NAME          ARBITRAGE
OBJSENSE
    MAX
ROWS
 N  dollars
 L  usd
 L  eur
 L  gbp
 L  jpy
COLUMNS
    keep      dollars              1   usd                  1
    usd_eur   usd                  1   eur              -0.92
    eur_usd   usd              -1.08   eur                  1
    usd_gbp   usd                  1   gbp              -0.78
    gbp_usd   usd              -1.27   gbp                  1
    usd_jpy   usd                  1   jpy               -149
    jpy_usd   usd            -0.0066   jpy                  1
    eur_gbp   eur                  1   gbp              -0.87
    gbp_eur   eur              -1.14   gbp                  1
    eur_jpy   eur                  1   jpy               -161
    jpy_eur   eur            -0.0061   jpy                  1
RHS
    RHS       usd              10000
ENDATA
