* The depots model, with the depot `mil` down to 300 pallets. The docks and direct lanes
* together carry 2050 of the 2200 that are needed, so it is infeasible.
NAME          DEPOTS-STRIKE
ROWS
 N  freight
 L  make_ham
 L  make_lyo
 L  make_poz
 E  pass_fra
 L  dock_fra
 E  pass_mil
 L  dock_mil
 E  need_ams
 E  need_par
 E  need_mun
 E  need_vie
 E  need_rom
 E  need_bcn
COLUMNS
    ham_fra   freight           10.7   make_ham             1
    ham_fra   pass_fra             1   dock_fra             1
    ham_mil   freight             23   make_ham             1
    ham_mil   pass_mil             1   dock_mil             1
    lyo_fra   freight           12.5   make_lyo             1
    lyo_fra   pass_fra             1   dock_fra             1
    lyo_mil   freight           11.4   make_lyo             1
    lyo_mil   pass_mil             1   dock_mil             1
    poz_fra   freight             18   make_poz             1
    poz_fra   pass_fra             1   dock_fra             1
    poz_mil   freight           24.7   make_poz             1
    poz_mil   pass_mil             1   dock_mil             1
    fra_ams   freight           15.6   pass_fra            -1
    fra_ams   need_ams             1
    fra_par   freight           18.3   pass_fra            -1
    fra_par   need_par             1
    fra_mun   freight           13.5   pass_fra            -1
    fra_mun   need_mun             1
    fra_vie   freight           25.3   pass_fra            -1
    fra_vie   need_vie             1
    fra_rom   freight           36.5   pass_fra            -1
    fra_rom   need_rom             1
    fra_bcn   freight           36.6   pass_fra            -1
    fra_bcn   need_bcn             1
    mil_ams   freight           33.5   pass_mil            -1
    mil_ams   need_ams             1
    mil_par   freight             27   pass_mil            -1
    mil_par   need_par             1
    mil_mun   freight           16.3   pass_mil            -1
    mil_mun   need_mun             1
    mil_vie   freight           25.1   pass_mil            -1
    mil_vie   need_vie             1
    mil_rom   freight             18   pass_mil            -1
    mil_rom   need_rom             1
    mil_bcn   freight           26.4   pass_mil            -1
    mil_bcn   need_bcn             1
    ham_ams   freight           18.5   make_ham             1
    ham_ams   need_ams             1
    lyo_par   freight           16.4   make_lyo             1
    lyo_par   need_par             1
    lyo_bcn   freight           25.3   make_lyo             1
    lyo_bcn   need_bcn             1
    poz_vie   freight             22   make_poz             1
    poz_vie   need_vie             1
RHS
    RHS       make_ham           900
    RHS       make_lyo           800
    RHS       make_poz           700
    RHS       dock_fra           950
    RHS       dock_mil           300
    RHS       need_ams           310
    RHS       need_par           520
    RHS       need_mun           380
    RHS       need_vie           290
    RHS       need_rom           440
    RHS       need_bcn           260
BOUNDS
 UP BOUND     ham_ams            200
 UP BOUND     lyo_par            200
 UP BOUND     lyo_bcn            200
 UP BOUND     poz_vie            200
ENDATA
