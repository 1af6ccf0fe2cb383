lpsolve solution, format 1

model            feed-mix
status           optimal
objective        293.61026147857217
exact_objective  139219002033257/474162590000
method           dual
form             bounded
iterations       8
seconds          0.029042
read_seconds     0.006969
primal_residual  1.1345991788584436e-16
dual_residual    3.852604496805484e-17
gap              3.872032167714716e-16

phase      iterations   seconds
presolve            0  0.000138
scale               0  0.000086
dual                8  0.000423
postsolve           0  0.000038
check               0  0.000424
exact               0  0.025933
ranging             0  0.000991

column                 value           reduced_cost  basis            cost_lower           cost_upper
maize                    550  -0.026556222009388522  upper                  -inf  0.23655622200938853
wheat     141.83879803760985                      0  basic    0.2056038328764629  0.24112970556947064
barley                     0   0.009561273833742697  lower    0.1804387261662573                  inf
soymeal   224.29957980025375                      0  basic    0.4159226660690035   0.5125544243491698
rapemeal   41.64921034575924                      0  basic    0.2653161886358905   0.3245372843222906
fishmeal                  15     0.5593087194152818  lower    0.7906912805847183                  inf
bran                       0   0.031177593910027078  lower   0.11882240608997291                  inf
oil        5.849674423914379                      0  basic    0.7155639294832792     6.94877000991044
lime      11.774718592624525                      0  basic  -0.22638370597030072   1.3021770391939624
dicalc     9.588018799838258                      0  basic     0.112468960518746   2.2178424093762086

row                 activity                  dual  basis           rhs_lower           rhs_upper
batch                   1000  -0.21667183183163677  upper   990.0350276963343   1009.175793575811
protein                  190    0.8008373637968079  lower  175.03519202905028  206.25188009387077
fat                       35   0.32109594868432506  lower   29.20408302820523   40.33690772990556
fibre     29.832697182479116                     0  basic  29.832697182479116                 inf
calcium                  8.5    0.7017679785043073  lower   5.013198441191825                  11
phosphor                   6     4.307028870975811  lower   4.367499174726947                 7.5
energy                  2980   0.10781668666297216  lower   2950.117128319771  3012.4529956114625

end
