lpsolve solution, format 1

model            arbitrage
status           unbounded
method           dual
form             bounded
iterations       6
seconds          0.002053
read_seconds     0.002586

phase              iterations   seconds
presolve                    0  0.000132
scale                       0  0.000101
dual                        6  0.000837
"primal clean-up"           1  0.000018
postsolve                   0  0.000154
check                       0  0.000324

column   value                   ray  basis
keep     10000  0.002242934782608702  basic
usd_eur      0    0.1358695652173913  basic
eur_usd      0                     0  lower
usd_gbp      0                     0  lower
gbp_usd      0               0.10875  basic
usd_jpy      0                     0  basic
jpy_usd      0                     0  lower
eur_gbp      0                 0.125  lower
gbp_eur      0                     0  lower
eur_jpy      0                     0  lower
jpy_eur      0                     0  lower

row  activity  basis
usd     10000  upper
eur         0  upper
gbp         0  upper
jpy         0  upper

end
