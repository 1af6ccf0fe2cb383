Optimal - objective value              -6
      0 X                            2.3333333                       0
      1 a_long_name_for_y                    1                       0
      2 Z                                    0                       1
      3 W                                    2                      -1
