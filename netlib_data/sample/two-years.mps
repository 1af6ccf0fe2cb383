NAME          staircase
ROWS
 N  objective
 E  balance_1_1
 E  balance_1_2
 E  balance_1_3
 E  balance_1_4
 E  balance_1_5
 E  balance_1_6
 E  balance_1_7
 E  balance_1_8
 E  balance_1_9
 E  balance_1_10
 E  balance_1_11
 E  balance_1_12
 E  balance_1_13
 E  balance_1_14
 E  balance_1_15
 E  balance_1_16
 E  balance_1_17
 E  balance_1_18
 E  balance_1_19
 E  balance_1_20
 E  balance_2_1
 E  balance_2_2
 E  balance_2_3
 E  balance_2_4
 E  balance_2_5
 E  balance_2_6
 E  balance_2_7
 E  balance_2_8
 E  balance_2_9
 E  balance_2_10
 E  balance_2_11
 E  balance_2_12
 E  balance_2_13
 E  balance_2_14
 E  balance_2_15
 E  balance_2_16
 E  balance_2_17
 E  balance_2_18
 E  balance_2_19
 E  balance_2_20
 E  balance_3_1
 E  balance_3_2
 E  balance_3_3
 E  balance_3_4
 E  balance_3_5
 E  balance_3_6
 E  balance_3_7
 E  balance_3_8
 E  balance_3_9
 E  balance_3_10
 E  balance_3_11
 E  balance_3_12
 E  balance_3_13
 E  balance_3_14
 E  balance_3_15
 E  balance_3_16
 E  balance_3_17
 E  balance_3_18
 E  balance_3_19
 E  balance_3_20
 E  balance_4_1
 E  balance_4_2
 E  balance_4_3
 E  balance_4_4
 E  balance_4_5
 E  balance_4_6
 E  balance_4_7
 E  balance_4_8
 E  balance_4_9
 E  balance_4_10
 E  balance_4_11
 E  balance_4_12
 E  balance_4_13
 E  balance_4_14
 E  balance_4_15
 E  balance_4_16
 E  balance_4_17
 E  balance_4_18
 E  balance_4_19
 E  balance_4_20
 E  balance_5_1
 E  balance_5_2
 E  balance_5_3
 E  balance_5_4
 E  balance_5_5
 E  balance_5_6
 E  balance_5_7
 E  balance_5_8
 E  balance_5_9
 E  balance_5_10
 E  balance_5_11
 E  balance_5_12
 E  balance_5_13
 E  balance_5_14
 E  balance_5_15
 E  balance_5_16
 E  balance_5_17
 E  balance_5_18
 E  balance_5_19
 E  balance_5_20
 E  balance_6_1
 E  balance_6_2
 E  balance_6_3
 E  balance_6_4
 E  balance_6_5
 E  balance_6_6
 E  balance_6_7
 E  balance_6_8
 E  balance_6_9
 E  balance_6_10
 E  balance_6_11
 E  balance_6_12
 E  balance_6_13
 E  balance_6_14
 E  balance_6_15
 E  balance_6_16
 E  balance_6_17
 E  balance_6_18
 E  balance_6_19
 E  balance_6_20
 E  balance_7_1
 E  balance_7_2
 E  balance_7_3
 E  balance_7_4
 E  balance_7_5
 E  balance_7_6
 E  balance_7_7
 E  balance_7_8
 E  balance_7_9
 E  balance_7_10
 E  balance_7_11
 E  balance_7_12
 E  balance_7_13
 E  balance_7_14
 E  balance_7_15
 E  balance_7_16
 E  balance_7_17
 E  balance_7_18
 E  balance_7_19
 E  balance_7_20
 E  balance_8_1
 E  balance_8_2
 E  balance_8_3
 E  balance_8_4
 E  balance_8_5
 E  balance_8_6
 E  balance_8_7
 E  balance_8_8
 E  balance_8_9
 E  balance_8_10
 E  balance_8_11
 E  balance_8_12
 E  balance_8_13
 E  balance_8_14
 E  balance_8_15
 E  balance_8_16
 E  balance_8_17
 E  balance_8_18
 E  balance_8_19
 E  balance_8_20
 E  balance_9_1
 E  balance_9_2
 E  balance_9_3
 E  balance_9_4
 E  balance_9_5
 E  balance_9_6
 E  balance_9_7
 E  balance_9_8
 E  balance_9_9
 E  balance_9_10
 E  balance_9_11
 E  balance_9_12
 E  balance_9_13
 E  balance_9_14
 E  balance_9_15
 E  balance_9_16
 E  balance_9_17
 E  balance_9_18
 E  balance_9_19
 E  balance_9_20
 E  balance_10_1
 E  balance_10_2
 E  balance_10_3
 E  balance_10_4
 E  balance_10_5
 E  balance_10_6
 E  balance_10_7
 E  balance_10_8
 E  balance_10_9
 E  balance_10_10
 E  balance_10_11
 E  balance_10_12
 E  balance_10_13
 E  balance_10_14
 E  balance_10_15
 E  balance_10_16
 E  balance_10_17
 E  balance_10_18
 E  balance_10_19
 E  balance_10_20
 E  balance_11_1
 E  balance_11_2
 E  balance_11_3
 E  balance_11_4
 E  balance_11_5
 E  balance_11_6
 E  balance_11_7
 E  balance_11_8
 E  balance_11_9
 E  balance_11_10
 E  balance_11_11
 E  balance_11_12
 E  balance_11_13
 E  balance_11_14
 E  balance_11_15
 E  balance_11_16
 E  balance_11_17
 E  balance_11_18
 E  balance_11_19
 E  balance_11_20
 E  balance_12_1
 E  balance_12_2
 E  balance_12_3
 E  balance_12_4
 E  balance_12_5
 E  balance_12_6
 E  balance_12_7
 E  balance_12_8
 E  balance_12_9
 E  balance_12_10
 E  balance_12_11
 E  balance_12_12
 E  balance_12_13
 E  balance_12_14
 E  balance_12_15
 E  balance_12_16
 E  balance_12_17
 E  balance_12_18
 E  balance_12_19
 E  balance_12_20
 E  balance_13_1
 E  balance_13_2
 E  balance_13_3
 E  balance_13_4
 E  balance_13_5
 E  balance_13_6
 E  balance_13_7
 E  balance_13_8
 E  balance_13_9
 E  balance_13_10
 E  balance_13_11
 E  balance_13_12
 E  balance_13_13
 E  balance_13_14
 E  balance_13_15
 E  balance_13_16
 E  balance_13_17
 E  balance_13_18
 E  balance_13_19
 E  balance_13_20
 E  balance_14_1
 E  balance_14_2
 E  balance_14_3
 E  balance_14_4
 E  balance_14_5
 E  balance_14_6
 E  balance_14_7
 E  balance_14_8
 E  balance_14_9
 E  balance_14_10
 E  balance_14_11
 E  balance_14_12
 E  balance_14_13
 E  balance_14_14
 E  balance_14_15
 E  balance_14_16
 E  balance_14_17
 E  balance_14_18
 E  balance_14_19
 E  balance_14_20
 E  balance_15_1
 E  balance_15_2
 E  balance_15_3
 E  balance_15_4
 E  balance_15_5
 E  balance_15_6
 E  balance_15_7
 E  balance_15_8
 E  balance_15_9
 E  balance_15_10
 E  balance_15_11
 E  balance_15_12
 E  balance_15_13
 E  balance_15_14
 E  balance_15_15
 E  balance_15_16
 E  balance_15_17
 E  balance_15_18
 E  balance_15_19
 E  balance_15_20
 E  balance_16_1
 E  balance_16_2
 E  balance_16_3
 E  balance_16_4
 E  balance_16_5
 E  balance_16_6
 E  balance_16_7
 E  balance_16_8
 E  balance_16_9
 E  balance_16_10
 E  balance_16_11
 E  balance_16_12
 E  balance_16_13
 E  balance_16_14
 E  balance_16_15
 E  balance_16_16
 E  balance_16_17
 E  balance_16_18
 E  balance_16_19
 E  balance_16_20
 E  balance_17_1
 E  balance_17_2
 E  balance_17_3
 E  balance_17_4
 E  balance_17_5
 E  balance_17_6
 E  balance_17_7
 E  balance_17_8
 E  balance_17_9
 E  balance_17_10
 E  balance_17_11
 E  balance_17_12
 E  balance_17_13
 E  balance_17_14
 E  balance_17_15
 E  balance_17_16
 E  balance_17_17
 E  balance_17_18
 E  balance_17_19
 E  balance_17_20
 E  balance_18_1
 E  balance_18_2
 E  balance_18_3
 E  balance_18_4
 E  balance_18_5
 E  balance_18_6
 E  balance_18_7
 E  balance_18_8
 E  balance_18_9
 E  balance_18_10
 E  balance_18_11
 E  balance_18_12
 E  balance_18_13
 E  balance_18_14
 E  balance_18_15
 E  balance_18_16
 E  balance_18_17
 E  balance_18_18
 E  balance_18_19
 E  balance_18_20
 E  balance_19_1
 E  balance_19_2
 E  balance_19_3
 E  balance_19_4
 E  balance_19_5
 E  balance_19_6
 E  balance_19_7
 E  balance_19_8
 E  balance_19_9
 E  balance_19_10
 E  balance_19_11
 E  balance_19_12
 E  balance_19_13
 E  balance_19_14
 E  balance_19_15
 E  balance_19_16
 E  balance_19_17
 E  balance_19_18
 E  balance_19_19
 E  balance_19_20
 E  balance_20_1
 E  balance_20_2
 E  balance_20_3
 E  balance_20_4
 E  balance_20_5
 E  balance_20_6
 E  balance_20_7
 E  balance_20_8
 E  balance_20_9
 E  balance_20_10
 E  balance_20_11
 E  balance_20_12
 E  balance_20_13
 E  balance_20_14
 E  balance_20_15
 E  balance_20_16
 E  balance_20_17
 E  balance_20_18
 E  balance_20_19
 E  balance_20_20
 E  balance_21_1
 E  balance_21_2
 E  balance_21_3
 E  balance_21_4
 E  balance_21_5
 E  balance_21_6
 E  balance_21_7
 E  balance_21_8
 E  balance_21_9
 E  balance_21_10
 E  balance_21_11
 E  balance_21_12
 E  balance_21_13
 E  balance_21_14
 E  balance_21_15
 E  balance_21_16
 E  balance_21_17
 E  balance_21_18
 E  balance_21_19
 E  balance_21_20
 E  balance_22_1
 E  balance_22_2
 E  balance_22_3
 E  balance_22_4
 E  balance_22_5
 E  balance_22_6
 E  balance_22_7
 E  balance_22_8
 E  balance_22_9
 E  balance_22_10
 E  balance_22_11
 E  balance_22_12
 E  balance_22_13
 E  balance_22_14
 E  balance_22_15
 E  balance_22_16
 E  balance_22_17
 E  balance_22_18
 E  balance_22_19
 E  balance_22_20
 E  balance_23_1
 E  balance_23_2
 E  balance_23_3
 E  balance_23_4
 E  balance_23_5
 E  balance_23_6
 E  balance_23_7
 E  balance_23_8
 E  balance_23_9
 E  balance_23_10
 E  balance_23_11
 E  balance_23_12
 E  balance_23_13
 E  balance_23_14
 E  balance_23_15
 E  balance_23_16
 E  balance_23_17
 E  balance_23_18
 E  balance_23_19
 E  balance_23_20
 E  balance_24_1
 E  balance_24_2
 E  balance_24_3
 E  balance_24_4
 E  balance_24_5
 E  balance_24_6
 E  balance_24_7
 E  balance_24_8
 E  balance_24_9
 E  balance_24_10
 E  balance_24_11
 E  balance_24_12
 E  balance_24_13
 E  balance_24_14
 E  balance_24_15
 E  balance_24_16
 E  balance_24_17
 E  balance_24_18
 E  balance_24_19
 E  balance_24_20
 L  machine_1_1
 L  machine_1_2
 L  machine_1_3
 L  machine_1_4
 L  machine_1_5
 L  machine_1_6
 L  machine_2_1
 L  machine_2_2
 L  machine_2_3
 L  machine_2_4
 L  machine_2_5
 L  machine_2_6
 L  machine_3_1
 L  machine_3_2
 L  machine_3_3
 L  machine_3_4
 L  machine_3_5
 L  machine_3_6
 L  machine_4_1
 L  machine_4_2
 L  machine_4_3
 L  machine_4_4
 L  machine_4_5
 L  machine_4_6
 L  machine_5_1
 L  machine_5_2
 L  machine_5_3
 L  machine_5_4
 L  machine_5_5
 L  machine_5_6
 L  machine_6_1
 L  machine_6_2
 L  machine_6_3
 L  machine_6_4
 L  machine_6_5
 L  machine_6_6
 L  machine_7_1
 L  machine_7_2
 L  machine_7_3
 L  machine_7_4
 L  machine_7_5
 L  machine_7_6
 L  machine_8_1
 L  machine_8_2
 L  machine_8_3
 L  machine_8_4
 L  machine_8_5
 L  machine_8_6
 L  machine_9_1
 L  machine_9_2
 L  machine_9_3
 L  machine_9_4
 L  machine_9_5
 L  machine_9_6
 L  machine_10_1
 L  machine_10_2
 L  machine_10_3
 L  machine_10_4
 L  machine_10_5
 L  machine_10_6
 L  machine_11_1
 L  machine_11_2
 L  machine_11_3
 L  machine_11_4
 L  machine_11_5
 L  machine_11_6
 L  machine_12_1
 L  machine_12_2
 L  machine_12_3
 L  machine_12_4
 L  machine_12_5
 L  machine_12_6
 L  machine_13_1
 L  machine_13_2
 L  machine_13_3
 L  machine_13_4
 L  machine_13_5
 L  machine_13_6
 L  machine_14_1
 L  machine_14_2
 L  machine_14_3
 L  machine_14_4
 L  machine_14_5
 L  machine_14_6
 L  machine_15_1
 L  machine_15_2
 L  machine_15_3
 L  machine_15_4
 L  machine_15_5
 L  machine_15_6
 L  machine_16_1
 L  machine_16_2
 L  machine_16_3
 L  machine_16_4
 L  machine_16_5
 L  machine_16_6
 L  machine_17_1
 L  machine_17_2
 L  machine_17_3
 L  machine_17_4
 L  machine_17_5
 L  machine_17_6
 L  machine_18_1
 L  machine_18_2
 L  machine_18_3
 L  machine_18_4
 L  machine_18_5
 L  machine_18_6
 L  machine_19_1
 L  machine_19_2
 L  machine_19_3
 L  machine_19_4
 L  machine_19_5
 L  machine_19_6
 L  machine_20_1
 L  machine_20_2
 L  machine_20_3
 L  machine_20_4
 L  machine_20_5
 L  machine_20_6
 L  machine_21_1
 L  machine_21_2
 L  machine_21_3
 L  machine_21_4
 L  machine_21_5
 L  machine_21_6
 L  machine_22_1
 L  machine_22_2
 L  machine_22_3
 L  machine_22_4
 L  machine_22_5
 L  machine_22_6
 L  machine_23_1
 L  machine_23_2
 L  machine_23_3
 L  machine_23_4
 L  machine_23_5
 L  machine_23_6
 L  machine_24_1
 L  machine_24_2
 L  machine_24_3
 L  machine_24_4
 L  machine_24_5
 L  machine_24_6
 L  warehouse_1
 L  warehouse_2
 L  warehouse_3
 L  warehouse_4
 L  warehouse_5
 L  warehouse_6
 L  warehouse_7
 L  warehouse_8
 L  warehouse_9
 L  warehouse_10
 L  warehouse_11
 L  warehouse_12
 L  warehouse_13
 L  warehouse_14
 L  warehouse_15
 L  warehouse_16
 L  warehouse_17
 L  warehouse_18
 L  warehouse_19
 L  warehouse_20
 L  warehouse_21
 L  warehouse_22
 L  warehouse_23
 L  warehouse_24
COLUMNS
    make_1_1  objective         29.44
    make_1_1  balance_1_1             1
    make_1_1  machine_1_5           1.3
    make_1_1  machine_1_3          1.42
    make_1_1  machine_1_2          1.48
    make_1_2  objective         44.87
    make_1_2  balance_1_2             1
    make_1_2  machine_1_5          0.72
    make_1_2  machine_1_3          0.69
    make_1_2  machine_1_6          0.39
    make_1_3  objective         39.97
    make_1_3  balance_1_3             1
    make_1_3  machine_1_4          1.09
    make_1_3  machine_1_3          1.05
    make_1_3  machine_1_2          1.32
    make_1_4  objective         26.76
    make_1_4  balance_1_4             1
    make_1_4  machine_1_3          0.33
    make_1_4  machine_1_6          0.85
    make_1_4  machine_1_5          0.96
    make_1_5  objective          24.4
    make_1_5  balance_1_5             1
    make_1_5  machine_1_2          0.51
    make_1_5  machine_1_6          0.42
    make_1_5  machine_1_5          1.32
    make_1_6  objective          31.3
    make_1_6  balance_1_6             1
    make_1_6  machine_1_6          0.28
    make_1_6  machine_1_2          0.81
    make_1_6  machine_1_3          0.35
    make_1_7  objective          45.4
    make_1_7  balance_1_7             1
    make_1_7  machine_1_6          0.79
    make_1_7  machine_1_1          1.47
    make_1_7  machine_1_2          0.75
    make_1_8  objective         39.46
    make_1_8  balance_1_8             1
    make_1_8  machine_1_3          1.31
    make_1_8  machine_1_5          0.35
    make_1_8  machine_1_2          0.55
    make_1_9  objective         10.17
    make_1_9  balance_1_9             1
    make_1_9  machine_1_4          0.72
    make_1_9  machine_1_5          0.72
    make_1_9  machine_1_6          1.07
    make_1_10  objective         37.92
    make_1_10  balance_1_10             1
    make_1_10  machine_1_3          0.65
    make_1_10  machine_1_2          1.13
    make_1_10  machine_1_5          1.03
    make_1_11  objective         47.12
    make_1_11  balance_1_11             1
    make_1_11  machine_1_4          0.72
    make_1_11  machine_1_1          0.76
    make_1_11  machine_1_6             1
    make_1_12  objective         38.41
    make_1_12  balance_1_12             1
    make_1_12  machine_1_1          0.29
    make_1_12  machine_1_2          1.27
    make_1_12  machine_1_3          1.05
    make_1_13  objective         17.46
    make_1_13  balance_1_13             1
    make_1_13  machine_1_3          1.14
    make_1_13  machine_1_5           0.9
    make_1_13  machine_1_6          0.34
    make_1_14  objective         29.57
    make_1_14  balance_1_14             1
    make_1_14  machine_1_6          0.73
    make_1_14  machine_1_3          0.73
    make_1_14  machine_1_4          0.62
    make_1_15  objective         15.52
    make_1_15  balance_1_15             1
    make_1_15  machine_1_4          0.24
    make_1_15  machine_1_3          1.16
    make_1_15  machine_1_6          0.34
    make_1_16  objective         24.24
    make_1_16  balance_1_16             1
    make_1_16  machine_1_5          0.99
    make_1_16  machine_1_4          1.11
    make_1_16  machine_1_2          1.03
    make_1_17  objective         48.37
    make_1_17  balance_1_17             1
    make_1_17  machine_1_5          1.45
    make_1_17  machine_1_3          0.33
    make_1_17  machine_1_1          1.33
    make_1_18  objective          46.5
    make_1_18  balance_1_18             1
    make_1_18  machine_1_1          0.24
    make_1_18  machine_1_6           0.9
    make_1_18  machine_1_5          0.73
    make_1_19  objective         20.94
    make_1_19  balance_1_19             1
    make_1_19  machine_1_3          0.88
    make_1_19  machine_1_2          0.67
    make_1_19  machine_1_4          0.45
    make_1_20  objective         22.96
    make_1_20  balance_1_20             1
    make_1_20  machine_1_4          0.22
    make_1_20  machine_1_3          0.87
    make_1_20  machine_1_5           1.3
    make_2_1  objective         29.58
    make_2_1  balance_2_1             1
    make_2_1  machine_2_5           1.3
    make_2_1  machine_2_3          1.42
    make_2_1  machine_2_2          1.48
    make_2_2  objective         46.43
    make_2_2  balance_2_2             1
    make_2_2  machine_2_5          0.72
    make_2_2  machine_2_3          0.69
    make_2_2  machine_2_6          0.39
    make_2_3  objective         38.44
    make_2_3  balance_2_3             1
    make_2_3  machine_2_4          1.09
    make_2_3  machine_2_3          1.05
    make_2_3  machine_2_2          1.32
    make_2_4  objective         26.13
    make_2_4  balance_2_4             1
    make_2_4  machine_2_3          0.33
    make_2_4  machine_2_6          0.85
    make_2_4  machine_2_5          0.96
    make_2_5  objective         24.45
    make_2_5  balance_2_5             1
    make_2_5  machine_2_2          0.51
    make_2_5  machine_2_6          0.42
    make_2_5  machine_2_5          1.32
    make_2_6  objective         29.92
    make_2_6  balance_2_6             1
    make_2_6  machine_2_6          0.28
    make_2_6  machine_2_2          0.81
    make_2_6  machine_2_3          0.35
    make_2_7  objective         46.66
    make_2_7  balance_2_7             1
    make_2_7  machine_2_6          0.79
    make_2_7  machine_2_1          1.47
    make_2_7  machine_2_2          0.75
    make_2_8  objective         38.44
    make_2_8  balance_2_8             1
    make_2_8  machine_2_3          1.31
    make_2_8  machine_2_5          0.35
    make_2_8  machine_2_2          0.55
    make_2_9  objective          10.5
    make_2_9  balance_2_9             1
    make_2_9  machine_2_4          0.72
    make_2_9  machine_2_5          0.72
    make_2_9  machine_2_6          1.07
    make_2_10  objective         36.85
    make_2_10  balance_2_10             1
    make_2_10  machine_2_3          0.65
    make_2_10  machine_2_2          1.13
    make_2_10  machine_2_5          1.03
    make_2_11  objective          47.8
    make_2_11  balance_2_11             1
    make_2_11  machine_2_4          0.72
    make_2_11  machine_2_1          0.76
    make_2_11  machine_2_6             1
    make_2_12  objective         38.57
    make_2_12  balance_2_12             1
    make_2_12  machine_2_1          0.29
    make_2_12  machine_2_2          1.27
    make_2_12  machine_2_3          1.05
    make_2_13  objective         16.94
    make_2_13  balance_2_13             1
    make_2_13  machine_2_3          1.14
    make_2_13  machine_2_5           0.9
    make_2_13  machine_2_6          0.34
    make_2_14  objective         29.06
    make_2_14  balance_2_14             1
    make_2_14  machine_2_6          0.73
    make_2_14  machine_2_3          0.73
    make_2_14  machine_2_4          0.62
    make_2_15  objective         15.85
    make_2_15  balance_2_15             1
    make_2_15  machine_2_4          0.24
    make_2_15  machine_2_3          1.16
    make_2_15  machine_2_6          0.34
    make_2_16  objective         24.09
    make_2_16  balance_2_16             1
    make_2_16  machine_2_5          0.99
    make_2_16  machine_2_4          1.11
    make_2_16  machine_2_2          1.03
    make_2_17  objective         47.93
    make_2_17  balance_2_17             1
    make_2_17  machine_2_5          1.45
    make_2_17  machine_2_3          0.33
    make_2_17  machine_2_1          1.33
    make_2_18  objective         46.98
    make_2_18  balance_2_18             1
    make_2_18  machine_2_1          0.24
    make_2_18  machine_2_6           0.9
    make_2_18  machine_2_5          0.73
    make_2_19  objective         21.29
    make_2_19  balance_2_19             1
    make_2_19  machine_2_3          0.88
    make_2_19  machine_2_2          0.67
    make_2_19  machine_2_4          0.45
    make_2_20  objective         24.15
    make_2_20  balance_2_20             1
    make_2_20  machine_2_4          0.22
    make_2_20  machine_2_3          0.87
    make_2_20  machine_2_5           1.3
    make_3_1  objective         29.02
    make_3_1  balance_3_1             1
    make_3_1  machine_3_5           1.3
    make_3_1  machine_3_3          1.42
    make_3_1  machine_3_2          1.48
    make_3_2  objective         46.18
    make_3_2  balance_3_2             1
    make_3_2  machine_3_5          0.72
    make_3_2  machine_3_3          0.69
    make_3_2  machine_3_6          0.39
    make_3_3  objective         39.86
    make_3_3  balance_3_3             1
    make_3_3  machine_3_4          1.09
    make_3_3  machine_3_3          1.05
    make_3_3  machine_3_2          1.32
    make_3_4  objective         25.66
    make_3_4  balance_3_4             1
    make_3_4  machine_3_3          0.33
    make_3_4  machine_3_6          0.85
    make_3_4  machine_3_5          0.96
    make_3_5  objective         25.35
    make_3_5  balance_3_5             1
    make_3_5  machine_3_2          0.51
    make_3_5  machine_3_6          0.42
    make_3_5  machine_3_5          1.32
    make_3_6  objective         30.11
    make_3_6  balance_3_6             1
    make_3_6  machine_3_6          0.28
    make_3_6  machine_3_2          0.81
    make_3_6  machine_3_3          0.35
    make_3_7  objective         46.66
    make_3_7  balance_3_7             1
    make_3_7  machine_3_6          0.79
    make_3_7  machine_3_1          1.47
    make_3_7  machine_3_2          0.75
    make_3_8  objective         38.41
    make_3_8  balance_3_8             1
    make_3_8  machine_3_3          1.31
    make_3_8  machine_3_5          0.35
    make_3_8  machine_3_2          0.55
    make_3_9  objective          10.1
    make_3_9  balance_3_9             1
    make_3_9  machine_3_4          0.72
    make_3_9  machine_3_5          0.72
    make_3_9  machine_3_6          1.07
    make_3_10  objective         36.86
    make_3_10  balance_3_10             1
    make_3_10  machine_3_3          0.65
    make_3_10  machine_3_2          1.13
    make_3_10  machine_3_5          1.03
    make_3_11  objective         46.71
    make_3_11  balance_3_11             1
    make_3_11  machine_3_4          0.72
    make_3_11  machine_3_1          0.76
    make_3_11  machine_3_6             1
    make_3_12  objective         39.16
    make_3_12  balance_3_12             1
    make_3_12  machine_3_1          0.29
    make_3_12  machine_3_2          1.27
    make_3_12  machine_3_3          1.05
    make_3_13  objective         16.87
    make_3_13  balance_3_13             1
    make_3_13  machine_3_3          1.14
    make_3_13  machine_3_5           0.9
    make_3_13  machine_3_6          0.34
    make_3_14  objective         28.73
    make_3_14  balance_3_14             1
    make_3_14  machine_3_6          0.73
    make_3_14  machine_3_3          0.73
    make_3_14  machine_3_4          0.62
    make_3_15  objective         15.45
    make_3_15  balance_3_15             1
    make_3_15  machine_3_4          0.24
    make_3_15  machine_3_3          1.16
    make_3_15  machine_3_6          0.34
    make_3_16  objective         24.82
    make_3_16  balance_3_16             1
    make_3_16  machine_3_5          0.99
    make_3_16  machine_3_4          1.11
    make_3_16  machine_3_2          1.03
    make_3_17  objective         46.46
    make_3_17  balance_3_17             1
    make_3_17  machine_3_5          1.45
    make_3_17  machine_3_3          0.33
    make_3_17  machine_3_1          1.33
    make_3_18  objective         46.16
    make_3_18  balance_3_18             1
    make_3_18  machine_3_1          0.24
    make_3_18  machine_3_6           0.9
    make_3_18  machine_3_5          0.73
    make_3_19  objective         20.76
    make_3_19  balance_3_19             1
    make_3_19  machine_3_3          0.88
    make_3_19  machine_3_2          0.67
    make_3_19  machine_3_4          0.45
    make_3_20  objective         23.88
    make_3_20  balance_3_20             1
    make_3_20  machine_3_4          0.22
    make_3_20  machine_3_3          0.87
    make_3_20  machine_3_5           1.3
    make_4_1  objective         28.74
    make_4_1  balance_4_1             1
    make_4_1  machine_4_5           1.3
    make_4_1  machine_4_3          1.42
    make_4_1  machine_4_2          1.48
    make_4_2  objective         44.78
    make_4_2  balance_4_2             1
    make_4_2  machine_4_5          0.72
    make_4_2  machine_4_3          0.69
    make_4_2  machine_4_6          0.39
    make_4_3  objective         39.85
    make_4_3  balance_4_3             1
    make_4_3  machine_4_4          1.09
    make_4_3  machine_4_3          1.05
    make_4_3  machine_4_2          1.32
    make_4_4  objective         26.13
    make_4_4  balance_4_4             1
    make_4_4  machine_4_3          0.33
    make_4_4  machine_4_6          0.85
    make_4_4  machine_4_5          0.96
    make_4_5  objective         25.28
    make_4_5  balance_4_5             1
    make_4_5  machine_4_2          0.51
    make_4_5  machine_4_6          0.42
    make_4_5  machine_4_5          1.32
    make_4_6  objective          31.2
    make_4_6  balance_4_6             1
    make_4_6  machine_4_6          0.28
    make_4_6  machine_4_2          0.81
    make_4_6  machine_4_3          0.35
    make_4_7  objective         44.79
    make_4_7  balance_4_7             1
    make_4_7  machine_4_6          0.79
    make_4_7  machine_4_1          1.47
    make_4_7  machine_4_2          0.75
    make_4_8  objective         40.61
    make_4_8  balance_4_8             1
    make_4_8  machine_4_3          1.31
    make_4_8  machine_4_5          0.35
    make_4_8  machine_4_2          0.55
    make_4_9  objective            10
    make_4_9  balance_4_9             1
    make_4_9  machine_4_4          0.72
    make_4_9  machine_4_5          0.72
    make_4_9  machine_4_6          1.07
    make_4_10  objective         37.29
    make_4_10  balance_4_10             1
    make_4_10  machine_4_3          0.65
    make_4_10  machine_4_2          1.13
    make_4_10  machine_4_5          1.03
    make_4_11  objective         45.88
    make_4_11  balance_4_11             1
    make_4_11  machine_4_4          0.72
    make_4_11  machine_4_1          0.76
    make_4_11  machine_4_6             1
    make_4_12  objective         38.06
    make_4_12  balance_4_12             1
    make_4_12  machine_4_1          0.29
    make_4_12  machine_4_2          1.27
    make_4_12  machine_4_3          1.05
    make_4_13  objective         17.06
    make_4_13  balance_4_13             1
    make_4_13  machine_4_3          1.14
    make_4_13  machine_4_5           0.9
    make_4_13  machine_4_6          0.34
    make_4_14  objective         29.38
    make_4_14  balance_4_14             1
    make_4_14  machine_4_6          0.73
    make_4_14  machine_4_3          0.73
    make_4_14  machine_4_4          0.62
    make_4_15  objective         15.94
    make_4_15  balance_4_15             1
    make_4_15  machine_4_4          0.24
    make_4_15  machine_4_3          1.16
    make_4_15  machine_4_6          0.34
    make_4_16  objective         24.93
    make_4_16  balance_4_16             1
    make_4_16  machine_4_5          0.99
    make_4_16  machine_4_4          1.11
    make_4_16  machine_4_2          1.03
    make_4_17  objective         46.69
    make_4_17  balance_4_17             1
    make_4_17  machine_4_5          1.45
    make_4_17  machine_4_3          0.33
    make_4_17  machine_4_1          1.33
    make_4_18  objective         47.28
    make_4_18  balance_4_18             1
    make_4_18  machine_4_1          0.24
    make_4_18  machine_4_6           0.9
    make_4_18  machine_4_5          0.73
    make_4_19  objective         20.82
    make_4_19  balance_4_19             1
    make_4_19  machine_4_3          0.88
    make_4_19  machine_4_2          0.67
    make_4_19  machine_4_4          0.45
    make_4_20  objective         23.53
    make_4_20  balance_4_20             1
    make_4_20  machine_4_4          0.22
    make_4_20  machine_4_3          0.87
    make_4_20  machine_4_5           1.3
    make_5_1  objective         28.62
    make_5_1  balance_5_1             1
    make_5_1  machine_5_5           1.3
    make_5_1  machine_5_3          1.42
    make_5_1  machine_5_2          1.48
    make_5_2  objective         44.79
    make_5_2  balance_5_2             1
    make_5_2  machine_5_5          0.72
    make_5_2  machine_5_3          0.69
    make_5_2  machine_5_6          0.39
    make_5_3  objective         39.29
    make_5_3  balance_5_3             1
    make_5_3  machine_5_4          1.09
    make_5_3  machine_5_3          1.05
    make_5_3  machine_5_2          1.32
    make_5_4  objective         26.75
    make_5_4  balance_5_4             1
    make_5_4  machine_5_3          0.33
    make_5_4  machine_5_6          0.85
    make_5_4  machine_5_5          0.96
    make_5_5  objective          24.3
    make_5_5  balance_5_5             1
    make_5_5  machine_5_2          0.51
    make_5_5  machine_5_6          0.42
    make_5_5  machine_5_5          1.32
    make_5_6  objective         31.32
    make_5_6  balance_5_6             1
    make_5_6  machine_5_6          0.28
    make_5_6  machine_5_2          0.81
    make_5_6  machine_5_3          0.35
    make_5_7  objective          46.2
    make_5_7  balance_5_7             1
    make_5_7  machine_5_6          0.79
    make_5_7  machine_5_1          1.47
    make_5_7  machine_5_2          0.75
    make_5_8  objective         38.72
    make_5_8  balance_5_8             1
    make_5_8  machine_5_3          1.31
    make_5_8  machine_5_5          0.35
    make_5_8  machine_5_2          0.55
    make_5_9  objective         10.48
    make_5_9  balance_5_9             1
    make_5_9  machine_5_4          0.72
    make_5_9  machine_5_5          0.72
    make_5_9  machine_5_6          1.07
    make_5_10  objective         37.78
    make_5_10  balance_5_10             1
    make_5_10  machine_5_3          0.65
    make_5_10  machine_5_2          1.13
    make_5_10  machine_5_5          1.03
    make_5_11  objective         48.18
    make_5_11  balance_5_11             1
    make_5_11  machine_5_4          0.72
    make_5_11  machine_5_1          0.76
    make_5_11  machine_5_6             1
    make_5_12  objective         37.72
    make_5_12  balance_5_12             1
    make_5_12  machine_5_1          0.29
    make_5_12  machine_5_2          1.27
    make_5_12  machine_5_3          1.05
    make_5_13  objective         17.12
    make_5_13  balance_5_13             1
    make_5_13  machine_5_3          1.14
    make_5_13  machine_5_5           0.9
    make_5_13  machine_5_6          0.34
    make_5_14  objective         28.97
    make_5_14  balance_5_14             1
    make_5_14  machine_5_6          0.73
    make_5_14  machine_5_3          0.73
    make_5_14  machine_5_4          0.62
    make_5_15  objective         15.43
    make_5_15  balance_5_15             1
    make_5_15  machine_5_4          0.24
    make_5_15  machine_5_3          1.16
    make_5_15  machine_5_6          0.34
    make_5_16  objective         24.49
    make_5_16  balance_5_16             1
    make_5_16  machine_5_5          0.99
    make_5_16  machine_5_4          1.11
    make_5_16  machine_5_2          1.03
    make_5_17  objective         48.69
    make_5_17  balance_5_17             1
    make_5_17  machine_5_5          1.45
    make_5_17  machine_5_3          0.33
    make_5_17  machine_5_1          1.33
    make_5_18  objective         47.79
    make_5_18  balance_5_18             1
    make_5_18  machine_5_1          0.24
    make_5_18  machine_5_6           0.9
    make_5_18  machine_5_5          0.73
    make_5_19  objective          21.6
    make_5_19  balance_5_19             1
    make_5_19  machine_5_3          0.88
    make_5_19  machine_5_2          0.67
    make_5_19  machine_5_4          0.45
    make_5_20  objective         23.67
    make_5_20  balance_5_20             1
    make_5_20  machine_5_4          0.22
    make_5_20  machine_5_3          0.87
    make_5_20  machine_5_5           1.3
    make_6_1  objective         29.66
    make_6_1  balance_6_1             1
    make_6_1  machine_6_5           1.3
    make_6_1  machine_6_3          1.42
    make_6_1  machine_6_2          1.48
    make_6_2  objective         45.27
    make_6_2  balance_6_2             1
    make_6_2  machine_6_5          0.72
    make_6_2  machine_6_3          0.69
    make_6_2  machine_6_6          0.39
    make_6_3  objective         40.21
    make_6_3  balance_6_3             1
    make_6_3  machine_6_4          1.09
    make_6_3  machine_6_3          1.05
    make_6_3  machine_6_2          1.32
    make_6_4  objective         26.92
    make_6_4  balance_6_4             1
    make_6_4  machine_6_3          0.33
    make_6_4  machine_6_6          0.85
    make_6_4  machine_6_5          0.96
    make_6_5  objective         24.51
    make_6_5  balance_6_5             1
    make_6_5  machine_6_2          0.51
    make_6_5  machine_6_6          0.42
    make_6_5  machine_6_5          1.32
    make_6_6  objective         31.12
    make_6_6  balance_6_6             1
    make_6_6  machine_6_6          0.28
    make_6_6  machine_6_2          0.81
    make_6_6  machine_6_3          0.35
    make_6_7  objective         44.23
    make_6_7  balance_6_7             1
    make_6_7  machine_6_6          0.79
    make_6_7  machine_6_1          1.47
    make_6_7  machine_6_2          0.75
    make_6_8  objective         39.07
    make_6_8  balance_6_8             1
    make_6_8  machine_6_3          1.31
    make_6_8  machine_6_5          0.35
    make_6_8  machine_6_2          0.55
    make_6_9  objective         10.04
    make_6_9  balance_6_9             1
    make_6_9  machine_6_4          0.72
    make_6_9  machine_6_5          0.72
    make_6_9  machine_6_6          1.07
    make_6_10  objective         37.78
    make_6_10  balance_6_10             1
    make_6_10  machine_6_3          0.65
    make_6_10  machine_6_2          1.13
    make_6_10  machine_6_5          1.03
    make_6_11  objective         47.45
    make_6_11  balance_6_11             1
    make_6_11  machine_6_4          0.72
    make_6_11  machine_6_1          0.76
    make_6_11  machine_6_6             1
    make_6_12  objective         37.49
    make_6_12  balance_6_12             1
    make_6_12  machine_6_1          0.29
    make_6_12  machine_6_2          1.27
    make_6_12  machine_6_3          1.05
    make_6_13  objective          17.1
    make_6_13  balance_6_13             1
    make_6_13  machine_6_3          1.14
    make_6_13  machine_6_5           0.9
    make_6_13  machine_6_6          0.34
    make_6_14  objective         30.11
    make_6_14  balance_6_14             1
    make_6_14  machine_6_6          0.73
    make_6_14  machine_6_3          0.73
    make_6_14  machine_6_4          0.62
    make_6_15  objective         15.36
    make_6_15  balance_6_15             1
    make_6_15  machine_6_4          0.24
    make_6_15  machine_6_3          1.16
    make_6_15  machine_6_6          0.34
    make_6_16  objective         24.62
    make_6_16  balance_6_16             1
    make_6_16  machine_6_5          0.99
    make_6_16  machine_6_4          1.11
    make_6_16  machine_6_2          1.03
    make_6_17  objective         47.75
    make_6_17  balance_6_17             1
    make_6_17  machine_6_5          1.45
    make_6_17  machine_6_3          0.33
    make_6_17  machine_6_1          1.33
    make_6_18  objective         45.55
    make_6_18  balance_6_18             1
    make_6_18  machine_6_1          0.24
    make_6_18  machine_6_6           0.9
    make_6_18  machine_6_5          0.73
    make_6_19  objective         21.28
    make_6_19  balance_6_19             1
    make_6_19  machine_6_3          0.88
    make_6_19  machine_6_2          0.67
    make_6_19  machine_6_4          0.45
    make_6_20  objective         23.88
    make_6_20  balance_6_20             1
    make_6_20  machine_6_4          0.22
    make_6_20  machine_6_3          0.87
    make_6_20  machine_6_5           1.3
    make_7_1  objective         28.13
    make_7_1  balance_7_1             1
    make_7_1  machine_7_5           1.3
    make_7_1  machine_7_3          1.42
    make_7_1  machine_7_2          1.48
    make_7_2  objective         46.32
    make_7_2  balance_7_2             1
    make_7_2  machine_7_5          0.72
    make_7_2  machine_7_3          0.69
    make_7_2  machine_7_6          0.39
    make_7_3  objective         39.38
    make_7_3  balance_7_3             1
    make_7_3  machine_7_4          1.09
    make_7_3  machine_7_3          1.05
    make_7_3  machine_7_2          1.32
    make_7_4  objective         25.65
    make_7_4  balance_7_4             1
    make_7_4  machine_7_3          0.33
    make_7_4  machine_7_6          0.85
    make_7_4  machine_7_5          0.96
    make_7_5  objective         24.53
    make_7_5  balance_7_5             1
    make_7_5  machine_7_2          0.51
    make_7_5  machine_7_6          0.42
    make_7_5  machine_7_5          1.32
    make_7_6  objective         31.46
    make_7_6  balance_7_6             1
    make_7_6  machine_7_6          0.28
    make_7_6  machine_7_2          0.81
    make_7_6  machine_7_3          0.35
    make_7_7  objective         45.79
    make_7_7  balance_7_7             1
    make_7_7  machine_7_6          0.79
    make_7_7  machine_7_1          1.47
    make_7_7  machine_7_2          0.75
    make_7_8  objective         38.56
    make_7_8  balance_7_8             1
    make_7_8  machine_7_3          1.31
    make_7_8  machine_7_5          0.35
    make_7_8  machine_7_2          0.55
    make_7_9  objective         10.08
    make_7_9  balance_7_9             1
    make_7_9  machine_7_4          0.72
    make_7_9  machine_7_5          0.72
    make_7_9  machine_7_6          1.07
    make_7_10  objective         37.67
    make_7_10  balance_7_10             1
    make_7_10  machine_7_3          0.65
    make_7_10  machine_7_2          1.13
    make_7_10  machine_7_5          1.03
    make_7_11  objective         45.44
    make_7_11  balance_7_11             1
    make_7_11  machine_7_4          0.72
    make_7_11  machine_7_1          0.76
    make_7_11  machine_7_6             1
    make_7_12  objective         38.21
    make_7_12  balance_7_12             1
    make_7_12  machine_7_1          0.29
    make_7_12  machine_7_2          1.27
    make_7_12  machine_7_3          1.05
    make_7_13  objective         17.07
    make_7_13  balance_7_13             1
    make_7_13  machine_7_3          1.14
    make_7_13  machine_7_5           0.9
    make_7_13  machine_7_6          0.34
    make_7_14  objective         28.89
    make_7_14  balance_7_14             1
    make_7_14  machine_7_6          0.73
    make_7_14  machine_7_3          0.73
    make_7_14  machine_7_4          0.62
    make_7_15  objective          15.7
    make_7_15  balance_7_15             1
    make_7_15  machine_7_4          0.24
    make_7_15  machine_7_3          1.16
    make_7_15  machine_7_6          0.34
    make_7_16  objective         24.73
    make_7_16  balance_7_16             1
    make_7_16  machine_7_5          0.99
    make_7_16  machine_7_4          1.11
    make_7_16  machine_7_2          1.03
    make_7_17  objective         46.73
    make_7_17  balance_7_17             1
    make_7_17  machine_7_5          1.45
    make_7_17  machine_7_3          0.33
    make_7_17  machine_7_1          1.33
    make_7_18  objective         47.27
    make_7_18  balance_7_18             1
    make_7_18  machine_7_1          0.24
    make_7_18  machine_7_6           0.9
    make_7_18  machine_7_5          0.73
    make_7_19  objective         21.49
    make_7_19  balance_7_19             1
    make_7_19  machine_7_3          0.88
    make_7_19  machine_7_2          0.67
    make_7_19  machine_7_4          0.45
    make_7_20  objective         24.22
    make_7_20  balance_7_20             1
    make_7_20  machine_7_4          0.22
    make_7_20  machine_7_3          0.87
    make_7_20  machine_7_5           1.3
    make_8_1  objective         29.41
    make_8_1  balance_8_1             1
    make_8_1  machine_8_5           1.3
    make_8_1  machine_8_3          1.42
    make_8_1  machine_8_2          1.48
    make_8_2  objective         46.24
    make_8_2  balance_8_2             1
    make_8_2  machine_8_5          0.72
    make_8_2  machine_8_3          0.69
    make_8_2  machine_8_6          0.39
    make_8_3  objective         39.31
    make_8_3  balance_8_3             1
    make_8_3  machine_8_4          1.09
    make_8_3  machine_8_3          1.05
    make_8_3  machine_8_2          1.32
    make_8_4  objective         25.89
    make_8_4  balance_8_4             1
    make_8_4  machine_8_3          0.33
    make_8_4  machine_8_6          0.85
    make_8_4  machine_8_5          0.96
    make_8_5  objective         25.68
    make_8_5  balance_8_5             1
    make_8_5  machine_8_2          0.51
    make_8_5  machine_8_6          0.42
    make_8_5  machine_8_5          1.32
    make_8_6  objective         29.94
    make_8_6  balance_8_6             1
    make_8_6  machine_8_6          0.28
    make_8_6  machine_8_2          0.81
    make_8_6  machine_8_3          0.35
    make_8_7  objective         45.48
    make_8_7  balance_8_7             1
    make_8_7  machine_8_6          0.79
    make_8_7  machine_8_1          1.47
    make_8_7  machine_8_2          0.75
    make_8_8  objective         38.47
    make_8_8  balance_8_8             1
    make_8_8  machine_8_3          1.31
    make_8_8  machine_8_5          0.35
    make_8_8  machine_8_2          0.55
    make_8_9  objective         10.48
    make_8_9  balance_8_9             1
    make_8_9  machine_8_4          0.72
    make_8_9  machine_8_5          0.72
    make_8_9  machine_8_6          1.07
    make_8_10  objective         38.82
    make_8_10  balance_8_10             1
    make_8_10  machine_8_3          0.65
    make_8_10  machine_8_2          1.13
    make_8_10  machine_8_5          1.03
    make_8_11  objective          47.4
    make_8_11  balance_8_11             1
    make_8_11  machine_8_4          0.72
    make_8_11  machine_8_1          0.76
    make_8_11  machine_8_6             1
    make_8_12  objective         38.07
    make_8_12  balance_8_12             1
    make_8_12  machine_8_1          0.29
    make_8_12  machine_8_2          1.27
    make_8_12  machine_8_3          1.05
    make_8_13  objective         16.83
    make_8_13  balance_8_13             1
    make_8_13  machine_8_3          1.14
    make_8_13  machine_8_5           0.9
    make_8_13  machine_8_6          0.34
    make_8_14  objective         28.93
    make_8_14  balance_8_14             1
    make_8_14  machine_8_6          0.73
    make_8_14  machine_8_3          0.73
    make_8_14  machine_8_4          0.62
    make_8_15  objective         15.26
    make_8_15  balance_8_15             1
    make_8_15  machine_8_4          0.24
    make_8_15  machine_8_3          1.16
    make_8_15  machine_8_6          0.34
    make_8_16  objective          24.4
    make_8_16  balance_8_16             1
    make_8_16  machine_8_5          0.99
    make_8_16  machine_8_4          1.11
    make_8_16  machine_8_2          1.03
    make_8_17  objective         46.46
    make_8_17  balance_8_17             1
    make_8_17  machine_8_5          1.45
    make_8_17  machine_8_3          0.33
    make_8_17  machine_8_1          1.33
    make_8_18  objective         46.42
    make_8_18  balance_8_18             1
    make_8_18  machine_8_1          0.24
    make_8_18  machine_8_6           0.9
    make_8_18  machine_8_5          0.73
    make_8_19  objective         21.48
    make_8_19  balance_8_19             1
    make_8_19  machine_8_3          0.88
    make_8_19  machine_8_2          0.67
    make_8_19  machine_8_4          0.45
    make_8_20  objective         23.91
    make_8_20  balance_8_20             1
    make_8_20  machine_8_4          0.22
    make_8_20  machine_8_3          0.87
    make_8_20  machine_8_5           1.3
    make_9_1  objective          28.1
    make_9_1  balance_9_1             1
    make_9_1  machine_9_5           1.3
    make_9_1  machine_9_3          1.42
    make_9_1  machine_9_2          1.48
    make_9_2  objective          45.1
    make_9_2  balance_9_2             1
    make_9_2  machine_9_5          0.72
    make_9_2  machine_9_3          0.69
    make_9_2  machine_9_6          0.39
    make_9_3  objective         39.69
    make_9_3  balance_9_3             1
    make_9_3  machine_9_4          1.09
    make_9_3  machine_9_3          1.05
    make_9_3  machine_9_2          1.32
    make_9_4  objective         26.95
    make_9_4  balance_9_4             1
    make_9_4  machine_9_3          0.33
    make_9_4  machine_9_6          0.85
    make_9_4  machine_9_5          0.96
    make_9_5  objective          24.9
    make_9_5  balance_9_5             1
    make_9_5  machine_9_2          0.51
    make_9_5  machine_9_6          0.42
    make_9_5  machine_9_5          1.32
    make_9_6  objective         31.49
    make_9_6  balance_9_6             1
    make_9_6  machine_9_6          0.28
    make_9_6  machine_9_2          0.81
    make_9_6  machine_9_3          0.35
    make_9_7  objective         44.92
    make_9_7  balance_9_7             1
    make_9_7  machine_9_6          0.79
    make_9_7  machine_9_1          1.47
    make_9_7  machine_9_2          0.75
    make_9_8  objective         38.34
    make_9_8  balance_9_8             1
    make_9_8  machine_9_3          1.31
    make_9_8  machine_9_5          0.35
    make_9_8  machine_9_2          0.55
    make_9_9  objective          10.2
    make_9_9  balance_9_9             1
    make_9_9  machine_9_4          0.72
    make_9_9  machine_9_5          0.72
    make_9_9  machine_9_6          1.07
    make_9_10  objective         37.21
    make_9_10  balance_9_10             1
    make_9_10  machine_9_3          0.65
    make_9_10  machine_9_2          1.13
    make_9_10  machine_9_5          1.03
    make_9_11  objective         47.69
    make_9_11  balance_9_11             1
    make_9_11  machine_9_4          0.72
    make_9_11  machine_9_1          0.76
    make_9_11  machine_9_6             1
    make_9_12  objective          37.8
    make_9_12  balance_9_12             1
    make_9_12  machine_9_1          0.29
    make_9_12  machine_9_2          1.27
    make_9_12  machine_9_3          1.05
    make_9_13  objective         16.89
    make_9_13  balance_9_13             1
    make_9_13  machine_9_3          1.14
    make_9_13  machine_9_5           0.9
    make_9_13  machine_9_6          0.34
    make_9_14  objective         29.85
    make_9_14  balance_9_14             1
    make_9_14  machine_9_6          0.73
    make_9_14  machine_9_3          0.73
    make_9_14  machine_9_4          0.62
    make_9_15  objective         15.81
    make_9_15  balance_9_15             1
    make_9_15  machine_9_4          0.24
    make_9_15  machine_9_3          1.16
    make_9_15  machine_9_6          0.34
    make_9_16  objective         24.44
    make_9_16  balance_9_16             1
    make_9_16  machine_9_5          0.99
    make_9_16  machine_9_4          1.11
    make_9_16  machine_9_2          1.03
    make_9_17  objective         48.07
    make_9_17  balance_9_17             1
    make_9_17  machine_9_5          1.45
    make_9_17  machine_9_3          0.33
    make_9_17  machine_9_1          1.33
    make_9_18  objective          46.7
    make_9_18  balance_9_18             1
    make_9_18  machine_9_1          0.24
    make_9_18  machine_9_6           0.9
    make_9_18  machine_9_5          0.73
    make_9_19  objective         20.68
    make_9_19  balance_9_19             1
    make_9_19  machine_9_3          0.88
    make_9_19  machine_9_2          0.67
    make_9_19  machine_9_4          0.45
    make_9_20  objective         22.89
    make_9_20  balance_9_20             1
    make_9_20  machine_9_4          0.22
    make_9_20  machine_9_3          0.87
    make_9_20  machine_9_5           1.3
    make_10_1  objective         28.95
    make_10_1  balance_10_1             1
    make_10_1  machine_10_5           1.3
    make_10_1  machine_10_3          1.42
    make_10_1  machine_10_2          1.48
    make_10_2  objective         44.16
    make_10_2  balance_10_2             1
    make_10_2  machine_10_5          0.72
    make_10_2  machine_10_3          0.69
    make_10_2  machine_10_6          0.39
    make_10_3  objective         38.27
    make_10_3  balance_10_3             1
    make_10_3  machine_10_4          1.09
    make_10_3  machine_10_3          1.05
    make_10_3  machine_10_2          1.32
    make_10_4  objective         27.13
    make_10_4  balance_10_4             1
    make_10_4  machine_10_3          0.33
    make_10_4  machine_10_6          0.85
    make_10_4  machine_10_5          0.96
    make_10_5  objective         25.48
    make_10_5  balance_10_5             1
    make_10_5  machine_10_2          0.51
    make_10_5  machine_10_6          0.42
    make_10_5  machine_10_5          1.32
    make_10_6  objective         29.99
    make_10_6  balance_10_6             1
    make_10_6  machine_10_6          0.28
    make_10_6  machine_10_2          0.81
    make_10_6  machine_10_3          0.35
    make_10_7  objective          44.2
    make_10_7  balance_10_7             1
    make_10_7  machine_10_6          0.79
    make_10_7  machine_10_1          1.47
    make_10_7  machine_10_2          0.75
    make_10_8  objective         40.54
    make_10_8  balance_10_8             1
    make_10_8  machine_10_3          1.31
    make_10_8  machine_10_5          0.35
    make_10_8  machine_10_2          0.55
    make_10_9  objective         10.07
    make_10_9  balance_10_9             1
    make_10_9  machine_10_4          0.72
    make_10_9  machine_10_5          0.72
    make_10_9  machine_10_6          1.07
    make_10_10  objective         37.05
    make_10_10  balance_10_10             1
    make_10_10  machine_10_3          0.65
    make_10_10  machine_10_2          1.13
    make_10_10  machine_10_5          1.03
    make_10_11  objective         47.32
    make_10_11  balance_10_11             1
    make_10_11  machine_10_4          0.72
    make_10_11  machine_10_1          0.76
    make_10_11  machine_10_6             1
    make_10_12  objective         37.52
    make_10_12  balance_10_12             1
    make_10_12  machine_10_1          0.29
    make_10_12  machine_10_2          1.27
    make_10_12  machine_10_3          1.05
    make_10_13  objective         16.84
    make_10_13  balance_10_13             1
    make_10_13  machine_10_3          1.14
    make_10_13  machine_10_5           0.9
    make_10_13  machine_10_6          0.34
    make_10_14  objective         30.18
    make_10_14  balance_10_14             1
    make_10_14  machine_10_6          0.73
    make_10_14  machine_10_3          0.73
    make_10_14  machine_10_4          0.62
    make_10_15  objective         15.74
    make_10_15  balance_10_15             1
    make_10_15  machine_10_4          0.24
    make_10_15  machine_10_3          1.16
    make_10_15  machine_10_6          0.34
    make_10_16  objective         24.39
    make_10_16  balance_10_16             1
    make_10_16  machine_10_5          0.99
    make_10_16  machine_10_4          1.11
    make_10_16  machine_10_2          1.03
    make_10_17  objective         47.19
    make_10_17  balance_10_17             1
    make_10_17  machine_10_5          1.45
    make_10_17  machine_10_3          0.33
    make_10_17  machine_10_1          1.33
    make_10_18  objective         47.71
    make_10_18  balance_10_18             1
    make_10_18  machine_10_1          0.24
    make_10_18  machine_10_6           0.9
    make_10_18  machine_10_5          0.73
    make_10_19  objective         20.85
    make_10_19  balance_10_19             1
    make_10_19  machine_10_3          0.88
    make_10_19  machine_10_2          0.67
    make_10_19  machine_10_4          0.45
    make_10_20  objective         24.25
    make_10_20  balance_10_20             1
    make_10_20  machine_10_4          0.22
    make_10_20  machine_10_3          0.87
    make_10_20  machine_10_5           1.3
    make_11_1  objective         29.55
    make_11_1  balance_11_1             1
    make_11_1  machine_11_5           1.3
    make_11_1  machine_11_3          1.42
    make_11_1  machine_11_2          1.48
    make_11_2  objective         45.61
    make_11_2  balance_11_2             1
    make_11_2  machine_11_5          0.72
    make_11_2  machine_11_3          0.69
    make_11_2  machine_11_6          0.39
    make_11_3  objective         38.25
    make_11_3  balance_11_3             1
    make_11_3  machine_11_4          1.09
    make_11_3  machine_11_3          1.05
    make_11_3  machine_11_2          1.32
    make_11_4  objective         26.71
    make_11_4  balance_11_4             1
    make_11_4  machine_11_3          0.33
    make_11_4  machine_11_6          0.85
    make_11_4  machine_11_5          0.96
    make_11_5  objective         25.56
    make_11_5  balance_11_5             1
    make_11_5  machine_11_2          0.51
    make_11_5  machine_11_6          0.42
    make_11_5  machine_11_5          1.32
    make_11_6  objective         30.67
    make_11_6  balance_11_6             1
    make_11_6  machine_11_6          0.28
    make_11_6  machine_11_2          0.81
    make_11_6  machine_11_3          0.35
    make_11_7  objective         45.16
    make_11_7  balance_11_7             1
    make_11_7  machine_11_6          0.79
    make_11_7  machine_11_1          1.47
    make_11_7  machine_11_2          0.75
    make_11_8  objective         38.59
    make_11_8  balance_11_8             1
    make_11_8  machine_11_3          1.31
    make_11_8  machine_11_5          0.35
    make_11_8  machine_11_2          0.55
    make_11_9  objective         10.36
    make_11_9  balance_11_9             1
    make_11_9  machine_11_4          0.72
    make_11_9  machine_11_5          0.72
    make_11_9  machine_11_6          1.07
    make_11_10  objective         38.64
    make_11_10  balance_11_10             1
    make_11_10  machine_11_3          0.65
    make_11_10  machine_11_2          1.13
    make_11_10  machine_11_5          1.03
    make_11_11  objective         45.66
    make_11_11  balance_11_11             1
    make_11_11  machine_11_4          0.72
    make_11_11  machine_11_1          0.76
    make_11_11  machine_11_6             1
    make_11_12  objective         39.02
    make_11_12  balance_11_12             1
    make_11_12  machine_11_1          0.29
    make_11_12  machine_11_2          1.27
    make_11_12  machine_11_3          1.05
    make_11_13  objective         16.59
    make_11_13  balance_11_13             1
    make_11_13  machine_11_3          1.14
    make_11_13  machine_11_5           0.9
    make_11_13  machine_11_6          0.34
    make_11_14  objective         30.16
    make_11_14  balance_11_14             1
    make_11_14  machine_11_6          0.73
    make_11_14  machine_11_3          0.73
    make_11_14  machine_11_4          0.62
    make_11_15  objective         15.72
    make_11_15  balance_11_15             1
    make_11_15  machine_11_4          0.24
    make_11_15  machine_11_3          1.16
    make_11_15  machine_11_6          0.34
    make_11_16  objective         24.44
    make_11_16  balance_11_16             1
    make_11_16  machine_11_5          0.99
    make_11_16  machine_11_4          1.11
    make_11_16  machine_11_2          1.03
    make_11_17  objective          46.9
    make_11_17  balance_11_17             1
    make_11_17  machine_11_5          1.45
    make_11_17  machine_11_3          0.33
    make_11_17  machine_11_1          1.33
    make_11_18  objective         48.14
    make_11_18  balance_11_18             1
    make_11_18  machine_11_1          0.24
    make_11_18  machine_11_6           0.9
    make_11_18  machine_11_5          0.73
    make_11_19  objective         21.01
    make_11_19  balance_11_19             1
    make_11_19  machine_11_3          0.88
    make_11_19  machine_11_2          0.67
    make_11_19  machine_11_4          0.45
    make_11_20  objective         24.05
    make_11_20  balance_11_20             1
    make_11_20  machine_11_4          0.22
    make_11_20  machine_11_3          0.87
    make_11_20  machine_11_5           1.3
    make_12_1  objective         29.77
    make_12_1  balance_12_1             1
    make_12_1  machine_12_5           1.3
    make_12_1  machine_12_3          1.42
    make_12_1  machine_12_2          1.48
    make_12_2  objective         46.06
    make_12_2  balance_12_2             1
    make_12_2  machine_12_5          0.72
    make_12_2  machine_12_3          0.69
    make_12_2  machine_12_6          0.39
    make_12_3  objective         39.38
    make_12_3  balance_12_3             1
    make_12_3  machine_12_4          1.09
    make_12_3  machine_12_3          1.05
    make_12_3  machine_12_2          1.32
    make_12_4  objective          25.7
    make_12_4  balance_12_4             1
    make_12_4  machine_12_3          0.33
    make_12_4  machine_12_6          0.85
    make_12_4  machine_12_5          0.96
    make_12_5  objective          24.9
    make_12_5  balance_12_5             1
    make_12_5  machine_12_2          0.51
    make_12_5  machine_12_6          0.42
    make_12_5  machine_12_5          1.32
    make_12_6  objective         30.51
    make_12_6  balance_12_6             1
    make_12_6  machine_12_6          0.28
    make_12_6  machine_12_2          0.81
    make_12_6  machine_12_3          0.35
    make_12_7  objective         44.75
    make_12_7  balance_12_7             1
    make_12_7  machine_12_6          0.79
    make_12_7  machine_12_1          1.47
    make_12_7  machine_12_2          0.75
    make_12_8  objective         39.31
    make_12_8  balance_12_8             1
    make_12_8  machine_12_3          1.31
    make_12_8  machine_12_5          0.35
    make_12_8  machine_12_2          0.55
    make_12_9  objective         10.12
    make_12_9  balance_12_9             1
    make_12_9  machine_12_4          0.72
    make_12_9  machine_12_5          0.72
    make_12_9  machine_12_6          1.07
    make_12_10  objective            37
    make_12_10  balance_12_10             1
    make_12_10  machine_12_3          0.65
    make_12_10  machine_12_2          1.13
    make_12_10  machine_12_5          1.03
    make_12_11  objective         46.62
    make_12_11  balance_12_11             1
    make_12_11  machine_12_4          0.72
    make_12_11  machine_12_1          0.76
    make_12_11  machine_12_6             1
    make_12_12  objective         37.87
    make_12_12  balance_12_12             1
    make_12_12  machine_12_1          0.29
    make_12_12  machine_12_2          1.27
    make_12_12  machine_12_3          1.05
    make_12_13  objective          17.1
    make_12_13  balance_12_13             1
    make_12_13  machine_12_3          1.14
    make_12_13  machine_12_5           0.9
    make_12_13  machine_12_6          0.34
    make_12_14  objective         28.52
    make_12_14  balance_12_14             1
    make_12_14  machine_12_6          0.73
    make_12_14  machine_12_3          0.73
    make_12_14  machine_12_4          0.62
    make_12_15  objective         15.99
    make_12_15  balance_12_15             1
    make_12_15  machine_12_4          0.24
    make_12_15  machine_12_3          1.16
    make_12_15  machine_12_6          0.34
    make_12_16  objective         24.82
    make_12_16  balance_12_16             1
    make_12_16  machine_12_5          0.99
    make_12_16  machine_12_4          1.11
    make_12_16  machine_12_2          1.03
    make_12_17  objective         47.63
    make_12_17  balance_12_17             1
    make_12_17  machine_12_5          1.45
    make_12_17  machine_12_3          0.33
    make_12_17  machine_12_1          1.33
    make_12_18  objective         47.92
    make_12_18  balance_12_18             1
    make_12_18  machine_12_1          0.24
    make_12_18  machine_12_6           0.9
    make_12_18  machine_12_5          0.73
    make_12_19  objective          21.9
    make_12_19  balance_12_19             1
    make_12_19  machine_12_3          0.88
    make_12_19  machine_12_2          0.67
    make_12_19  machine_12_4          0.45
    make_12_20  objective         23.03
    make_12_20  balance_12_20             1
    make_12_20  machine_12_4          0.22
    make_12_20  machine_12_3          0.87
    make_12_20  machine_12_5           1.3
    make_13_1  objective         29.15
    make_13_1  balance_13_1             1
    make_13_1  machine_13_5           1.3
    make_13_1  machine_13_3          1.42
    make_13_1  machine_13_2          1.48
    make_13_2  objective         46.64
    make_13_2  balance_13_2             1
    make_13_2  machine_13_5          0.72
    make_13_2  machine_13_3          0.69
    make_13_2  machine_13_6          0.39
    make_13_3  objective         40.48
    make_13_3  balance_13_3             1
    make_13_3  machine_13_4          1.09
    make_13_3  machine_13_3          1.05
    make_13_3  machine_13_2          1.32
    make_13_4  objective         26.55
    make_13_4  balance_13_4             1
    make_13_4  machine_13_3          0.33
    make_13_4  machine_13_6          0.85
    make_13_4  machine_13_5          0.96
    make_13_5  objective         24.38
    make_13_5  balance_13_5             1
    make_13_5  machine_13_2          0.51
    make_13_5  machine_13_6          0.42
    make_13_5  machine_13_5          1.32
    make_13_6  objective         30.78
    make_13_6  balance_13_6             1
    make_13_6  machine_13_6          0.28
    make_13_6  machine_13_2          0.81
    make_13_6  machine_13_3          0.35
    make_13_7  objective          44.2
    make_13_7  balance_13_7             1
    make_13_7  machine_13_6          0.79
    make_13_7  machine_13_1          1.47
    make_13_7  machine_13_2          0.75
    make_13_8  objective         38.78
    make_13_8  balance_13_8             1
    make_13_8  machine_13_3          1.31
    make_13_8  machine_13_5          0.35
    make_13_8  machine_13_2          0.55
    make_13_9  objective         10.49
    make_13_9  balance_13_9             1
    make_13_9  machine_13_4          0.72
    make_13_9  machine_13_5          0.72
    make_13_9  machine_13_6          1.07
    make_13_10  objective         37.38
    make_13_10  balance_13_10             1
    make_13_10  machine_13_3          0.65
    make_13_10  machine_13_2          1.13
    make_13_10  machine_13_5          1.03
    make_13_11  objective         47.17
    make_13_11  balance_13_11             1
    make_13_11  machine_13_4          0.72
    make_13_11  machine_13_1          0.76
    make_13_11  machine_13_6             1
    make_13_12  objective         37.91
    make_13_12  balance_13_12             1
    make_13_12  machine_13_1          0.29
    make_13_12  machine_13_2          1.27
    make_13_12  machine_13_3          1.05
    make_13_13  objective         17.54
    make_13_13  balance_13_13             1
    make_13_13  machine_13_3          1.14
    make_13_13  machine_13_5           0.9
    make_13_13  machine_13_6          0.34
    make_13_14  objective         29.74
    make_13_14  balance_13_14             1
    make_13_14  machine_13_6          0.73
    make_13_14  machine_13_3          0.73
    make_13_14  machine_13_4          0.62
    make_13_15  objective         15.45
    make_13_15  balance_13_15             1
    make_13_15  machine_13_4          0.24
    make_13_15  machine_13_3          1.16
    make_13_15  machine_13_6          0.34
    make_13_16  objective         24.79
    make_13_16  balance_13_16             1
    make_13_16  machine_13_5          0.99
    make_13_16  machine_13_4          1.11
    make_13_16  machine_13_2          1.03
    make_13_17  objective         46.37
    make_13_17  balance_13_17             1
    make_13_17  machine_13_5          1.45
    make_13_17  machine_13_3          0.33
    make_13_17  machine_13_1          1.33
    make_13_18  objective         46.63
    make_13_18  balance_13_18             1
    make_13_18  machine_13_1          0.24
    make_13_18  machine_13_6           0.9
    make_13_18  machine_13_5          0.73
    make_13_19  objective         20.96
    make_13_19  balance_13_19             1
    make_13_19  machine_13_3          0.88
    make_13_19  machine_13_2          0.67
    make_13_19  machine_13_4          0.45
    make_13_20  objective         23.85
    make_13_20  balance_13_20             1
    make_13_20  machine_13_4          0.22
    make_13_20  machine_13_3          0.87
    make_13_20  machine_13_5           1.3
    make_14_1  objective         28.24
    make_14_1  balance_14_1             1
    make_14_1  machine_14_5           1.3
    make_14_1  machine_14_3          1.42
    make_14_1  machine_14_2          1.48
    make_14_2  objective         45.01
    make_14_2  balance_14_2             1
    make_14_2  machine_14_5          0.72
    make_14_2  machine_14_3          0.69
    make_14_2  machine_14_6          0.39
    make_14_3  objective          38.8
    make_14_3  balance_14_3             1
    make_14_3  machine_14_4          1.09
    make_14_3  machine_14_3          1.05
    make_14_3  machine_14_2          1.32
    make_14_4  objective          26.4
    make_14_4  balance_14_4             1
    make_14_4  machine_14_3          0.33
    make_14_4  machine_14_6          0.85
    make_14_4  machine_14_5          0.96
    make_14_5  objective         24.72
    make_14_5  balance_14_5             1
    make_14_5  machine_14_2          0.51
    make_14_5  machine_14_6          0.42
    make_14_5  machine_14_5          1.32
    make_14_6  objective            31
    make_14_6  balance_14_6             1
    make_14_6  machine_14_6          0.28
    make_14_6  machine_14_2          0.81
    make_14_6  machine_14_3          0.35
    make_14_7  objective         44.26
    make_14_7  balance_14_7             1
    make_14_7  machine_14_6          0.79
    make_14_7  machine_14_1          1.47
    make_14_7  machine_14_2          0.75
    make_14_8  objective         39.81
    make_14_8  balance_14_8             1
    make_14_8  machine_14_3          1.31
    make_14_8  machine_14_5          0.35
    make_14_8  machine_14_2          0.55
    make_14_9  objective         10.04
    make_14_9  balance_14_9             1
    make_14_9  machine_14_4          0.72
    make_14_9  machine_14_5          0.72
    make_14_9  machine_14_6          1.07
    make_14_10  objective         37.24
    make_14_10  balance_14_10             1
    make_14_10  machine_14_3          0.65
    make_14_10  machine_14_2          1.13
    make_14_10  machine_14_5          1.03
    make_14_11  objective         47.62
    make_14_11  balance_14_11             1
    make_14_11  machine_14_4          0.72
    make_14_11  machine_14_1          0.76
    make_14_11  machine_14_6             1
    make_14_12  objective         39.47
    make_14_12  balance_14_12             1
    make_14_12  machine_14_1          0.29
    make_14_12  machine_14_2          1.27
    make_14_12  machine_14_3          1.05
    make_14_13  objective         16.89
    make_14_13  balance_14_13             1
    make_14_13  machine_14_3          1.14
    make_14_13  machine_14_5           0.9
    make_14_13  machine_14_6          0.34
    make_14_14  objective         29.92
    make_14_14  balance_14_14             1
    make_14_14  machine_14_6          0.73
    make_14_14  machine_14_3          0.73
    make_14_14  machine_14_4          0.62
    make_14_15  objective         15.24
    make_14_15  balance_14_15             1
    make_14_15  machine_14_4          0.24
    make_14_15  machine_14_3          1.16
    make_14_15  machine_14_6          0.34
    make_14_16  objective         24.56
    make_14_16  balance_14_16             1
    make_14_16  machine_14_5          0.99
    make_14_16  machine_14_4          1.11
    make_14_16  machine_14_2          1.03
    make_14_17  objective          48.2
    make_14_17  balance_14_17             1
    make_14_17  machine_14_5          1.45
    make_14_17  machine_14_3          0.33
    make_14_17  machine_14_1          1.33
    make_14_18  objective         45.96
    make_14_18  balance_14_18             1
    make_14_18  machine_14_1          0.24
    make_14_18  machine_14_6           0.9
    make_14_18  machine_14_5          0.73
    make_14_19  objective         21.22
    make_14_19  balance_14_19             1
    make_14_19  machine_14_3          0.88
    make_14_19  machine_14_2          0.67
    make_14_19  machine_14_4          0.45
    make_14_20  objective         24.14
    make_14_20  balance_14_20             1
    make_14_20  machine_14_4          0.22
    make_14_20  machine_14_3          0.87
    make_14_20  machine_14_5           1.3
    make_15_1  objective         28.24
    make_15_1  balance_15_1             1
    make_15_1  machine_15_5           1.3
    make_15_1  machine_15_3          1.42
    make_15_1  machine_15_2          1.48
    make_15_2  objective         43.98
    make_15_2  balance_15_2             1
    make_15_2  machine_15_5          0.72
    make_15_2  machine_15_3          0.69
    make_15_2  machine_15_6          0.39
    make_15_3  objective         39.55
    make_15_3  balance_15_3             1
    make_15_3  machine_15_4          1.09
    make_15_3  machine_15_3          1.05
    make_15_3  machine_15_2          1.32
    make_15_4  objective         26.29
    make_15_4  balance_15_4             1
    make_15_4  machine_15_3          0.33
    make_15_4  machine_15_6          0.85
    make_15_4  machine_15_5          0.96
    make_15_5  objective         25.39
    make_15_5  balance_15_5             1
    make_15_5  machine_15_2          0.51
    make_15_5  machine_15_6          0.42
    make_15_5  machine_15_5          1.32
    make_15_6  objective          31.4
    make_15_6  balance_15_6             1
    make_15_6  machine_15_6          0.28
    make_15_6  machine_15_2          0.81
    make_15_6  machine_15_3          0.35
    make_15_7  objective         45.01
    make_15_7  balance_15_7             1
    make_15_7  machine_15_6          0.79
    make_15_7  machine_15_1          1.47
    make_15_7  machine_15_2          0.75
    make_15_8  objective         39.23
    make_15_8  balance_15_8             1
    make_15_8  machine_15_3          1.31
    make_15_8  machine_15_5          0.35
    make_15_8  machine_15_2          0.55
    make_15_9  objective          10.2
    make_15_9  balance_15_9             1
    make_15_9  machine_15_4          0.72
    make_15_9  machine_15_5          0.72
    make_15_9  machine_15_6          1.07
    make_15_10  objective         37.97
    make_15_10  balance_15_10             1
    make_15_10  machine_15_3          0.65
    make_15_10  machine_15_2          1.13
    make_15_10  machine_15_5          1.03
    make_15_11  objective         48.14
    make_15_11  balance_15_11             1
    make_15_11  machine_15_4          0.72
    make_15_11  machine_15_1          0.76
    make_15_11  machine_15_6             1
    make_15_12  objective         38.87
    make_15_12  balance_15_12             1
    make_15_12  machine_15_1          0.29
    make_15_12  machine_15_2          1.27
    make_15_12  machine_15_3          1.05
    make_15_13  objective         16.97
    make_15_13  balance_15_13             1
    make_15_13  machine_15_3          1.14
    make_15_13  machine_15_5           0.9
    make_15_13  machine_15_6          0.34
    make_15_14  objective         28.92
    make_15_14  balance_15_14             1
    make_15_14  machine_15_6          0.73
    make_15_14  machine_15_3          0.73
    make_15_14  machine_15_4          0.62
    make_15_15  objective         16.03
    make_15_15  balance_15_15             1
    make_15_15  machine_15_4          0.24
    make_15_15  machine_15_3          1.16
    make_15_15  machine_15_6          0.34
    make_15_16  objective         23.83
    make_15_16  balance_15_16             1
    make_15_16  machine_15_5          0.99
    make_15_16  machine_15_4          1.11
    make_15_16  machine_15_2          1.03
    make_15_17  objective         48.11
    make_15_17  balance_15_17             1
    make_15_17  machine_15_5          1.45
    make_15_17  machine_15_3          0.33
    make_15_17  machine_15_1          1.33
    make_15_18  objective         48.13
    make_15_18  balance_15_18             1
    make_15_18  machine_15_1          0.24
    make_15_18  machine_15_6           0.9
    make_15_18  machine_15_5          0.73
    make_15_19  objective         21.52
    make_15_19  balance_15_19             1
    make_15_19  machine_15_3          0.88
    make_15_19  machine_15_2          0.67
    make_15_19  machine_15_4          0.45
    make_15_20  objective         23.48
    make_15_20  balance_15_20             1
    make_15_20  machine_15_4          0.22
    make_15_20  machine_15_3          0.87
    make_15_20  machine_15_5           1.3
    make_16_1  objective          28.4
    make_16_1  balance_16_1             1
    make_16_1  machine_16_5           1.3
    make_16_1  machine_16_3          1.42
    make_16_1  machine_16_2          1.48
    make_16_2  objective         44.93
    make_16_2  balance_16_2             1
    make_16_2  machine_16_5          0.72
    make_16_2  machine_16_3          0.69
    make_16_2  machine_16_6          0.39
    make_16_3  objective         39.82
    make_16_3  balance_16_3             1
    make_16_3  machine_16_4          1.09
    make_16_3  machine_16_3          1.05
    make_16_3  machine_16_2          1.32
    make_16_4  objective         26.63
    make_16_4  balance_16_4             1
    make_16_4  machine_16_3          0.33
    make_16_4  machine_16_6          0.85
    make_16_4  machine_16_5          0.96
    make_16_5  objective         25.58
    make_16_5  balance_16_5             1
    make_16_5  machine_16_2          0.51
    make_16_5  machine_16_6          0.42
    make_16_5  machine_16_5          1.32
    make_16_6  objective          31.3
    make_16_6  balance_16_6             1
    make_16_6  machine_16_6          0.28
    make_16_6  machine_16_2          0.81
    make_16_6  machine_16_3          0.35
    make_16_7  objective         46.43
    make_16_7  balance_16_7             1
    make_16_7  machine_16_6          0.79
    make_16_7  machine_16_1          1.47
    make_16_7  machine_16_2          0.75
    make_16_8  objective         40.47
    make_16_8  balance_16_8             1
    make_16_8  machine_16_3          1.31
    make_16_8  machine_16_5          0.35
    make_16_8  machine_16_2          0.55
    make_16_9  objective         10.07
    make_16_9  balance_16_9             1
    make_16_9  machine_16_4          0.72
    make_16_9  machine_16_5          0.72
    make_16_9  machine_16_6          1.07
    make_16_10  objective         37.47
    make_16_10  balance_16_10             1
    make_16_10  machine_16_3          0.65
    make_16_10  machine_16_2          1.13
    make_16_10  machine_16_5          1.03
    make_16_11  objective         46.44
    make_16_11  balance_16_11             1
    make_16_11  machine_16_4          0.72
    make_16_11  machine_16_1          0.76
    make_16_11  machine_16_6             1
    make_16_12  objective         38.56
    make_16_12  balance_16_12             1
    make_16_12  machine_16_1          0.29
    make_16_12  machine_16_2          1.27
    make_16_12  machine_16_3          1.05
    make_16_13  objective         17.25
    make_16_13  balance_16_13             1
    make_16_13  machine_16_3          1.14
    make_16_13  machine_16_5           0.9
    make_16_13  machine_16_6          0.34
    make_16_14  objective         28.97
    make_16_14  balance_16_14             1
    make_16_14  machine_16_6          0.73
    make_16_14  machine_16_3          0.73
    make_16_14  machine_16_4          0.62
    make_16_15  objective         15.16
    make_16_15  balance_16_15             1
    make_16_15  machine_16_4          0.24
    make_16_15  machine_16_3          1.16
    make_16_15  machine_16_6          0.34
    make_16_16  objective         24.21
    make_16_16  balance_16_16             1
    make_16_16  machine_16_5          0.99
    make_16_16  machine_16_4          1.11
    make_16_16  machine_16_2          1.03
    make_16_17  objective         46.94
    make_16_17  balance_16_17             1
    make_16_17  machine_16_5          1.45
    make_16_17  machine_16_3          0.33
    make_16_17  machine_16_1          1.33
    make_16_18  objective         48.18
    make_16_18  balance_16_18             1
    make_16_18  machine_16_1          0.24
    make_16_18  machine_16_6           0.9
    make_16_18  machine_16_5          0.73
    make_16_19  objective         21.81
    make_16_19  balance_16_19             1
    make_16_19  machine_16_3          0.88
    make_16_19  machine_16_2          0.67
    make_16_19  machine_16_4          0.45
    make_16_20  objective          24.1
    make_16_20  balance_16_20             1
    make_16_20  machine_16_4          0.22
    make_16_20  machine_16_3          0.87
    make_16_20  machine_16_5           1.3
    make_17_1  objective         29.19
    make_17_1  balance_17_1             1
    make_17_1  machine_17_5           1.3
    make_17_1  machine_17_3          1.42
    make_17_1  machine_17_2          1.48
    make_17_2  objective         44.87
    make_17_2  balance_17_2             1
    make_17_2  machine_17_5          0.72
    make_17_2  machine_17_3          0.69
    make_17_2  machine_17_6          0.39
    make_17_3  objective         39.45
    make_17_3  balance_17_3             1
    make_17_3  machine_17_4          1.09
    make_17_3  machine_17_3          1.05
    make_17_3  machine_17_2          1.32
    make_17_4  objective         26.89
    make_17_4  balance_17_4             1
    make_17_4  machine_17_3          0.33
    make_17_4  machine_17_6          0.85
    make_17_4  machine_17_5          0.96
    make_17_5  objective         24.34
    make_17_5  balance_17_5             1
    make_17_5  machine_17_2          0.51
    make_17_5  machine_17_6          0.42
    make_17_5  machine_17_5          1.32
    make_17_6  objective         31.18
    make_17_6  balance_17_6             1
    make_17_6  machine_17_6          0.28
    make_17_6  machine_17_2          0.81
    make_17_6  machine_17_3          0.35
    make_17_7  objective         44.31
    make_17_7  balance_17_7             1
    make_17_7  machine_17_6          0.79
    make_17_7  machine_17_1          1.47
    make_17_7  machine_17_2          0.75
    make_17_8  objective         40.24
    make_17_8  balance_17_8             1
    make_17_8  machine_17_3          1.31
    make_17_8  machine_17_5          0.35
    make_17_8  machine_17_2          0.55
    make_17_9  objective         10.39
    make_17_9  balance_17_9             1
    make_17_9  machine_17_4          0.72
    make_17_9  machine_17_5          0.72
    make_17_9  machine_17_6          1.07
    make_17_10  objective         36.75
    make_17_10  balance_17_10             1
    make_17_10  machine_17_3          0.65
    make_17_10  machine_17_2          1.13
    make_17_10  machine_17_5          1.03
    make_17_11  objective         47.14
    make_17_11  balance_17_11             1
    make_17_11  machine_17_4          0.72
    make_17_11  machine_17_1          0.76
    make_17_11  machine_17_6             1
    make_17_12  objective         38.42
    make_17_12  balance_17_12             1
    make_17_12  machine_17_1          0.29
    make_17_12  machine_17_2          1.27
    make_17_12  machine_17_3          1.05
    make_17_13  objective         16.74
    make_17_13  balance_17_13             1
    make_17_13  machine_17_3          1.14
    make_17_13  machine_17_5           0.9
    make_17_13  machine_17_6          0.34
    make_17_14  objective         28.72
    make_17_14  balance_17_14             1
    make_17_14  machine_17_6          0.73
    make_17_14  machine_17_3          0.73
    make_17_14  machine_17_4          0.62
    make_17_15  objective         15.87
    make_17_15  balance_17_15             1
    make_17_15  machine_17_4          0.24
    make_17_15  machine_17_3          1.16
    make_17_15  machine_17_6          0.34
    make_17_16  objective         24.46
    make_17_16  balance_17_16             1
    make_17_16  machine_17_5          0.99
    make_17_16  machine_17_4          1.11
    make_17_16  machine_17_2          1.03
    make_17_17  objective         48.86
    make_17_17  balance_17_17             1
    make_17_17  machine_17_5          1.45
    make_17_17  machine_17_3          0.33
    make_17_17  machine_17_1          1.33
    make_17_18  objective         48.29
    make_17_18  balance_17_18             1
    make_17_18  machine_17_1          0.24
    make_17_18  machine_17_6           0.9
    make_17_18  machine_17_5          0.73
    make_17_19  objective         21.94
    make_17_19  balance_17_19             1
    make_17_19  machine_17_3          0.88
    make_17_19  machine_17_2          0.67
    make_17_19  machine_17_4          0.45
    make_17_20  objective         23.05
    make_17_20  balance_17_20             1
    make_17_20  machine_17_4          0.22
    make_17_20  machine_17_3          0.87
    make_17_20  machine_17_5           1.3
    make_18_1  objective         29.69
    make_18_1  balance_18_1             1
    make_18_1  machine_18_5           1.3
    make_18_1  machine_18_3          1.42
    make_18_1  machine_18_2          1.48
    make_18_2  objective          44.6
    make_18_2  balance_18_2             1
    make_18_2  machine_18_5          0.72
    make_18_2  machine_18_3          0.69
    make_18_2  machine_18_6          0.39
    make_18_3  objective         39.23
    make_18_3  balance_18_3             1
    make_18_3  machine_18_4          1.09
    make_18_3  machine_18_3          1.05
    make_18_3  machine_18_2          1.32
    make_18_4  objective          26.8
    make_18_4  balance_18_4             1
    make_18_4  machine_18_3          0.33
    make_18_4  machine_18_6          0.85
    make_18_4  machine_18_5          0.96
    make_18_5  objective          24.5
    make_18_5  balance_18_5             1
    make_18_5  machine_18_2          0.51
    make_18_5  machine_18_6          0.42
    make_18_5  machine_18_5          1.32
    make_18_6  objective         30.75
    make_18_6  balance_18_6             1
    make_18_6  machine_18_6          0.28
    make_18_6  machine_18_2          0.81
    make_18_6  machine_18_3          0.35
    make_18_7  objective          44.7
    make_18_7  balance_18_7             1
    make_18_7  machine_18_6          0.79
    make_18_7  machine_18_1          1.47
    make_18_7  machine_18_2          0.75
    make_18_8  objective         38.55
    make_18_8  balance_18_8             1
    make_18_8  machine_18_3          1.31
    make_18_8  machine_18_5          0.35
    make_18_8  machine_18_2          0.55
    make_18_9  objective          9.97
    make_18_9  balance_18_9             1
    make_18_9  machine_18_4          0.72
    make_18_9  machine_18_5          0.72
    make_18_9  machine_18_6          1.07
    make_18_10  objective         37.44
    make_18_10  balance_18_10             1
    make_18_10  machine_18_3          0.65
    make_18_10  machine_18_2          1.13
    make_18_10  machine_18_5          1.03
    make_18_11  objective         45.39
    make_18_11  balance_18_11             1
    make_18_11  machine_18_4          0.72
    make_18_11  machine_18_1          0.76
    make_18_11  machine_18_6             1
    make_18_12  objective         38.25
    make_18_12  balance_18_12             1
    make_18_12  machine_18_1          0.29
    make_18_12  machine_18_2          1.27
    make_18_12  machine_18_3          1.05
    make_18_13  objective         17.25
    make_18_13  balance_18_13             1
    make_18_13  machine_18_3          1.14
    make_18_13  machine_18_5           0.9
    make_18_13  machine_18_6          0.34
    make_18_14  objective         29.17
    make_18_14  balance_18_14             1
    make_18_14  machine_18_6          0.73
    make_18_14  machine_18_3          0.73
    make_18_14  machine_18_4          0.62
    make_18_15  objective         15.22
    make_18_15  balance_18_15             1
    make_18_15  machine_18_4          0.24
    make_18_15  machine_18_3          1.16
    make_18_15  machine_18_6          0.34
    make_18_16  objective         23.72
    make_18_16  balance_18_16             1
    make_18_16  machine_18_5          0.99
    make_18_16  machine_18_4          1.11
    make_18_16  machine_18_2          1.03
    make_18_17  objective         46.85
    make_18_17  balance_18_17             1
    make_18_17  machine_18_5          1.45
    make_18_17  machine_18_3          0.33
    make_18_17  machine_18_1          1.33
    make_18_18  objective            46
    make_18_18  balance_18_18             1
    make_18_18  machine_18_1          0.24
    make_18_18  machine_18_6           0.9
    make_18_18  machine_18_5          0.73
    make_18_19  objective         21.91
    make_18_19  balance_18_19             1
    make_18_19  machine_18_3          0.88
    make_18_19  machine_18_2          0.67
    make_18_19  machine_18_4          0.45
    make_18_20  objective         23.09
    make_18_20  balance_18_20             1
    make_18_20  machine_18_4          0.22
    make_18_20  machine_18_3          0.87
    make_18_20  machine_18_5           1.3
    make_19_1  objective         29.46
    make_19_1  balance_19_1             1
    make_19_1  machine_19_5           1.3
    make_19_1  machine_19_3          1.42
    make_19_1  machine_19_2          1.48
    make_19_2  objective         45.53
    make_19_2  balance_19_2             1
    make_19_2  machine_19_5          0.72
    make_19_2  machine_19_3          0.69
    make_19_2  machine_19_6          0.39
    make_19_3  objective          39.5
    make_19_3  balance_19_3             1
    make_19_3  machine_19_4          1.09
    make_19_3  machine_19_3          1.05
    make_19_3  machine_19_2          1.32
    make_19_4  objective         26.41
    make_19_4  balance_19_4             1
    make_19_4  machine_19_3          0.33
    make_19_4  machine_19_6          0.85
    make_19_4  machine_19_5          0.96
    make_19_5  objective         25.65
    make_19_5  balance_19_5             1
    make_19_5  machine_19_2          0.51
    make_19_5  machine_19_6          0.42
    make_19_5  machine_19_5          1.32
    make_19_6  objective         30.38
    make_19_6  balance_19_6             1
    make_19_6  machine_19_6          0.28
    make_19_6  machine_19_2          0.81
    make_19_6  machine_19_3          0.35
    make_19_7  objective         46.35
    make_19_7  balance_19_7             1
    make_19_7  machine_19_6          0.79
    make_19_7  machine_19_1          1.47
    make_19_7  machine_19_2          0.75
    make_19_8  objective         39.62
    make_19_8  balance_19_8             1
    make_19_8  machine_19_3          1.31
    make_19_8  machine_19_5          0.35
    make_19_8  machine_19_2          0.55
    make_19_9  objective         10.14
    make_19_9  balance_19_9             1
    make_19_9  machine_19_4          0.72
    make_19_9  machine_19_5          0.72
    make_19_9  machine_19_6          1.07
    make_19_10  objective          38.8
    make_19_10  balance_19_10             1
    make_19_10  machine_19_3          0.65
    make_19_10  machine_19_2          1.13
    make_19_10  machine_19_5          1.03
    make_19_11  objective         47.06
    make_19_11  balance_19_11             1
    make_19_11  machine_19_4          0.72
    make_19_11  machine_19_1          0.76
    make_19_11  machine_19_6             1
    make_19_12  objective         37.54
    make_19_12  balance_19_12             1
    make_19_12  machine_19_1          0.29
    make_19_12  machine_19_2          1.27
    make_19_12  machine_19_3          1.05
    make_19_13  objective            17
    make_19_13  balance_19_13             1
    make_19_13  machine_19_3          1.14
    make_19_13  machine_19_5           0.9
    make_19_13  machine_19_6          0.34
    make_19_14  objective         29.84
    make_19_14  balance_19_14             1
    make_19_14  machine_19_6          0.73
    make_19_14  machine_19_3          0.73
    make_19_14  machine_19_4          0.62
    make_19_15  objective         15.79
    make_19_15  balance_19_15             1
    make_19_15  machine_19_4          0.24
    make_19_15  machine_19_3          1.16
    make_19_15  machine_19_6          0.34
    make_19_16  objective         24.97
    make_19_16  balance_19_16             1
    make_19_16  machine_19_5          0.99
    make_19_16  machine_19_4          1.11
    make_19_16  machine_19_2          1.03
    make_19_17  objective          46.8
    make_19_17  balance_19_17             1
    make_19_17  machine_19_5          1.45
    make_19_17  machine_19_3          0.33
    make_19_17  machine_19_1          1.33
    make_19_18  objective         47.66
    make_19_18  balance_19_18             1
    make_19_18  machine_19_1          0.24
    make_19_18  machine_19_6           0.9
    make_19_18  machine_19_5          0.73
    make_19_19  objective         21.26
    make_19_19  balance_19_19             1
    make_19_19  machine_19_3          0.88
    make_19_19  machine_19_2          0.67
    make_19_19  machine_19_4          0.45
    make_19_20  objective         23.69
    make_19_20  balance_19_20             1
    make_19_20  machine_19_4          0.22
    make_19_20  machine_19_3          0.87
    make_19_20  machine_19_5           1.3
    make_20_1  objective         29.72
    make_20_1  balance_20_1             1
    make_20_1  machine_20_5           1.3
    make_20_1  machine_20_3          1.42
    make_20_1  machine_20_2          1.48
    make_20_2  objective         46.59
    make_20_2  balance_20_2             1
    make_20_2  machine_20_5          0.72
    make_20_2  machine_20_3          0.69
    make_20_2  machine_20_6          0.39
    make_20_3  objective         40.18
    make_20_3  balance_20_3             1
    make_20_3  machine_20_4          1.09
    make_20_3  machine_20_3          1.05
    make_20_3  machine_20_2          1.32
    make_20_4  objective         26.17
    make_20_4  balance_20_4             1
    make_20_4  machine_20_3          0.33
    make_20_4  machine_20_6          0.85
    make_20_4  machine_20_5          0.96
    make_20_5  objective         25.52
    make_20_5  balance_20_5             1
    make_20_5  machine_20_2          0.51
    make_20_5  machine_20_6          0.42
    make_20_5  machine_20_5          1.32
    make_20_6  objective         30.88
    make_20_6  balance_20_6             1
    make_20_6  machine_20_6          0.28
    make_20_6  machine_20_2          0.81
    make_20_6  machine_20_3          0.35
    make_20_7  objective         45.37
    make_20_7  balance_20_7             1
    make_20_7  machine_20_6          0.79
    make_20_7  machine_20_1          1.47
    make_20_7  machine_20_2          0.75
    make_20_8  objective         38.39
    make_20_8  balance_20_8             1
    make_20_8  machine_20_3          1.31
    make_20_8  machine_20_5          0.35
    make_20_8  machine_20_2          0.55
    make_20_9  objective         10.37
    make_20_9  balance_20_9             1
    make_20_9  machine_20_4          0.72
    make_20_9  machine_20_5          0.72
    make_20_9  machine_20_6          1.07
    make_20_10  objective         37.77
    make_20_10  balance_20_10             1
    make_20_10  machine_20_3          0.65
    make_20_10  machine_20_2          1.13
    make_20_10  machine_20_5          1.03
    make_20_11  objective         47.58
    make_20_11  balance_20_11             1
    make_20_11  machine_20_4          0.72
    make_20_11  machine_20_1          0.76
    make_20_11  machine_20_6             1
    make_20_12  objective         38.99
    make_20_12  balance_20_12             1
    make_20_12  machine_20_1          0.29
    make_20_12  machine_20_2          1.27
    make_20_12  machine_20_3          1.05
    make_20_13  objective         17.38
    make_20_13  balance_20_13             1
    make_20_13  machine_20_3          1.14
    make_20_13  machine_20_5           0.9
    make_20_13  machine_20_6          0.34
    make_20_14  objective         28.99
    make_20_14  balance_20_14             1
    make_20_14  machine_20_6          0.73
    make_20_14  machine_20_3          0.73
    make_20_14  machine_20_4          0.62
    make_20_15  objective         15.89
    make_20_15  balance_20_15             1
    make_20_15  machine_20_4          0.24
    make_20_15  machine_20_3          1.16
    make_20_15  machine_20_6          0.34
    make_20_16  objective         24.43
    make_20_16  balance_20_16             1
    make_20_16  machine_20_5          0.99
    make_20_16  machine_20_4          1.11
    make_20_16  machine_20_2          1.03
    make_20_17  objective         47.41
    make_20_17  balance_20_17             1
    make_20_17  machine_20_5          1.45
    make_20_17  machine_20_3          0.33
    make_20_17  machine_20_1          1.33
    make_20_18  objective         47.43
    make_20_18  balance_20_18             1
    make_20_18  machine_20_1          0.24
    make_20_18  machine_20_6           0.9
    make_20_18  machine_20_5          0.73
    make_20_19  objective          20.7
    make_20_19  balance_20_19             1
    make_20_19  machine_20_3          0.88
    make_20_19  machine_20_2          0.67
    make_20_19  machine_20_4          0.45
    make_20_20  objective         23.02
    make_20_20  balance_20_20             1
    make_20_20  machine_20_4          0.22
    make_20_20  machine_20_3          0.87
    make_20_20  machine_20_5           1.3
    make_21_1  objective         28.57
    make_21_1  balance_21_1             1
    make_21_1  machine_21_5           1.3
    make_21_1  machine_21_3          1.42
    make_21_1  machine_21_2          1.48
    make_21_2  objective          46.6
    make_21_2  balance_21_2             1
    make_21_2  machine_21_5          0.72
    make_21_2  machine_21_3          0.69
    make_21_2  machine_21_6          0.39
    make_21_3  objective         38.48
    make_21_3  balance_21_3             1
    make_21_3  machine_21_4          1.09
    make_21_3  machine_21_3          1.05
    make_21_3  machine_21_2          1.32
    make_21_4  objective         26.12
    make_21_4  balance_21_4             1
    make_21_4  machine_21_3          0.33
    make_21_4  machine_21_6          0.85
    make_21_4  machine_21_5          0.96
    make_21_5  objective         24.27
    make_21_5  balance_21_5             1
    make_21_5  machine_21_2          0.51
    make_21_5  machine_21_6          0.42
    make_21_5  machine_21_5          1.32
    make_21_6  objective         30.32
    make_21_6  balance_21_6             1
    make_21_6  machine_21_6          0.28
    make_21_6  machine_21_2          0.81
    make_21_6  machine_21_3          0.35
    make_21_7  objective         45.07
    make_21_7  balance_21_7             1
    make_21_7  machine_21_6          0.79
    make_21_7  machine_21_1          1.47
    make_21_7  machine_21_2          0.75
    make_21_8  objective         40.55
    make_21_8  balance_21_8             1
    make_21_8  machine_21_3          1.31
    make_21_8  machine_21_5          0.35
    make_21_8  machine_21_2          0.55
    make_21_9  objective         10.42
    make_21_9  balance_21_9             1
    make_21_9  machine_21_4          0.72
    make_21_9  machine_21_5          0.72
    make_21_9  machine_21_6          1.07
    make_21_10  objective          37.5
    make_21_10  balance_21_10             1
    make_21_10  machine_21_3          0.65
    make_21_10  machine_21_2          1.13
    make_21_10  machine_21_5          1.03
    make_21_11  objective         45.45
    make_21_11  balance_21_11             1
    make_21_11  machine_21_4          0.72
    make_21_11  machine_21_1          0.76
    make_21_11  machine_21_6             1
    make_21_12  objective         39.18
    make_21_12  balance_21_12             1
    make_21_12  machine_21_1          0.29
    make_21_12  machine_21_2          1.27
    make_21_12  machine_21_3          1.05
    make_21_13  objective         17.24
    make_21_13  balance_21_13             1
    make_21_13  machine_21_3          1.14
    make_21_13  machine_21_5           0.9
    make_21_13  machine_21_6          0.34
    make_21_14  objective         28.73
    make_21_14  balance_21_14             1
    make_21_14  machine_21_6          0.73
    make_21_14  machine_21_3          0.73
    make_21_14  machine_21_4          0.62
    make_21_15  objective         16.08
    make_21_15  balance_21_15             1
    make_21_15  machine_21_4          0.24
    make_21_15  machine_21_3          1.16
    make_21_15  machine_21_6          0.34
    make_21_16  objective         23.78
    make_21_16  balance_21_16             1
    make_21_16  machine_21_5          0.99
    make_21_16  machine_21_4          1.11
    make_21_16  machine_21_2          1.03
    make_21_17  objective         48.53
    make_21_17  balance_21_17             1
    make_21_17  machine_21_5          1.45
    make_21_17  machine_21_3          0.33
    make_21_17  machine_21_1          1.33
    make_21_18  objective         46.35
    make_21_18  balance_21_18             1
    make_21_18  machine_21_1          0.24
    make_21_18  machine_21_6           0.9
    make_21_18  machine_21_5          0.73
    make_21_19  objective         21.23
    make_21_19  balance_21_19             1
    make_21_19  machine_21_3          0.88
    make_21_19  machine_21_2          0.67
    make_21_19  machine_21_4          0.45
    make_21_20  objective            24
    make_21_20  balance_21_20             1
    make_21_20  machine_21_4          0.22
    make_21_20  machine_21_3          0.87
    make_21_20  machine_21_5           1.3
    make_22_1  objective         29.23
    make_22_1  balance_22_1             1
    make_22_1  machine_22_5           1.3
    make_22_1  machine_22_3          1.42
    make_22_1  machine_22_2          1.48
    make_22_2  objective         46.48
    make_22_2  balance_22_2             1
    make_22_2  machine_22_5          0.72
    make_22_2  machine_22_3          0.69
    make_22_2  machine_22_6          0.39
    make_22_3  objective         39.62
    make_22_3  balance_22_3             1
    make_22_3  machine_22_4          1.09
    make_22_3  machine_22_3          1.05
    make_22_3  machine_22_2          1.32
    make_22_4  objective         25.75
    make_22_4  balance_22_4             1
    make_22_4  machine_22_3          0.33
    make_22_4  machine_22_6          0.85
    make_22_4  machine_22_5          0.96
    make_22_5  objective         25.52
    make_22_5  balance_22_5             1
    make_22_5  machine_22_2          0.51
    make_22_5  machine_22_6          0.42
    make_22_5  machine_22_5          1.32
    make_22_6  objective         31.12
    make_22_6  balance_22_6             1
    make_22_6  machine_22_6          0.28
    make_22_6  machine_22_2          0.81
    make_22_6  machine_22_3          0.35
    make_22_7  objective         46.14
    make_22_7  balance_22_7             1
    make_22_7  machine_22_6          0.79
    make_22_7  machine_22_1          1.47
    make_22_7  machine_22_2          0.75
    make_22_8  objective         38.43
    make_22_8  balance_22_8             1
    make_22_8  machine_22_3          1.31
    make_22_8  machine_22_5          0.35
    make_22_8  machine_22_2          0.55
    make_22_9  objective         10.14
    make_22_9  balance_22_9             1
    make_22_9  machine_22_4          0.72
    make_22_9  machine_22_5          0.72
    make_22_9  machine_22_6          1.07
    make_22_10  objective         37.01
    make_22_10  balance_22_10             1
    make_22_10  machine_22_3          0.65
    make_22_10  machine_22_2          1.13
    make_22_10  machine_22_5          1.03
    make_22_11  objective         47.68
    make_22_11  balance_22_11             1
    make_22_11  machine_22_4          0.72
    make_22_11  machine_22_1          0.76
    make_22_11  machine_22_6             1
    make_22_12  objective         38.88
    make_22_12  balance_22_12             1
    make_22_12  machine_22_1          0.29
    make_22_12  machine_22_2          1.27
    make_22_12  machine_22_3          1.05
    make_22_13  objective         17.47
    make_22_13  balance_22_13             1
    make_22_13  machine_22_3          1.14
    make_22_13  machine_22_5           0.9
    make_22_13  machine_22_6          0.34
    make_22_14  objective         30.16
    make_22_14  balance_22_14             1
    make_22_14  machine_22_6          0.73
    make_22_14  machine_22_3          0.73
    make_22_14  machine_22_4          0.62
    make_22_15  objective         15.87
    make_22_15  balance_22_15             1
    make_22_15  machine_22_4          0.24
    make_22_15  machine_22_3          1.16
    make_22_15  machine_22_6          0.34
    make_22_16  objective         25.08
    make_22_16  balance_22_16             1
    make_22_16  machine_22_5          0.99
    make_22_16  machine_22_4          1.11
    make_22_16  machine_22_2          1.03
    make_22_17  objective         47.81
    make_22_17  balance_22_17             1
    make_22_17  machine_22_5          1.45
    make_22_17  machine_22_3          0.33
    make_22_17  machine_22_1          1.33
    make_22_18  objective         45.63
    make_22_18  balance_22_18             1
    make_22_18  machine_22_1          0.24
    make_22_18  machine_22_6           0.9
    make_22_18  machine_22_5          0.73
    make_22_19  objective         20.69
    make_22_19  balance_22_19             1
    make_22_19  machine_22_3          0.88
    make_22_19  machine_22_2          0.67
    make_22_19  machine_22_4          0.45
    make_22_20  objective         23.36
    make_22_20  balance_22_20             1
    make_22_20  machine_22_4          0.22
    make_22_20  machine_22_3          0.87
    make_22_20  machine_22_5           1.3
    make_23_1  objective         29.49
    make_23_1  balance_23_1             1
    make_23_1  machine_23_5           1.3
    make_23_1  machine_23_3          1.42
    make_23_1  machine_23_2          1.48
    make_23_2  objective         46.29
    make_23_2  balance_23_2             1
    make_23_2  machine_23_5          0.72
    make_23_2  machine_23_3          0.69
    make_23_2  machine_23_6          0.39
    make_23_3  objective         40.42
    make_23_3  balance_23_3             1
    make_23_3  machine_23_4          1.09
    make_23_3  machine_23_3          1.05
    make_23_3  machine_23_2          1.32
    make_23_4  objective          25.7
    make_23_4  balance_23_4             1
    make_23_4  machine_23_3          0.33
    make_23_4  machine_23_6          0.85
    make_23_4  machine_23_5          0.96
    make_23_5  objective         24.26
    make_23_5  balance_23_5             1
    make_23_5  machine_23_2          0.51
    make_23_5  machine_23_6          0.42
    make_23_5  machine_23_5          1.32
    make_23_6  objective         31.38
    make_23_6  balance_23_6             1
    make_23_6  machine_23_6          0.28
    make_23_6  machine_23_2          0.81
    make_23_6  machine_23_3          0.35
    make_23_7  objective         45.03
    make_23_7  balance_23_7             1
    make_23_7  machine_23_6          0.79
    make_23_7  machine_23_1          1.47
    make_23_7  machine_23_2          0.75
    make_23_8  objective         39.63
    make_23_8  balance_23_8             1
    make_23_8  machine_23_3          1.31
    make_23_8  machine_23_5          0.35
    make_23_8  machine_23_2          0.55
    make_23_9  objective          10.5
    make_23_9  balance_23_9             1
    make_23_9  machine_23_4          0.72
    make_23_9  machine_23_5          0.72
    make_23_9  machine_23_6          1.07
    make_23_10  objective         37.54
    make_23_10  balance_23_10             1
    make_23_10  machine_23_3          0.65
    make_23_10  machine_23_2          1.13
    make_23_10  machine_23_5          1.03
    make_23_11  objective         47.25
    make_23_11  balance_23_11             1
    make_23_11  machine_23_4          0.72
    make_23_11  machine_23_1          0.76
    make_23_11  machine_23_6             1
    make_23_12  objective         38.19
    make_23_12  balance_23_12             1
    make_23_12  machine_23_1          0.29
    make_23_12  machine_23_2          1.27
    make_23_12  machine_23_3          1.05
    make_23_13  objective         17.36
    make_23_13  balance_23_13             1
    make_23_13  machine_23_3          1.14
    make_23_13  machine_23_5           0.9
    make_23_13  machine_23_6          0.34
    make_23_14  objective         29.39
    make_23_14  balance_23_14             1
    make_23_14  machine_23_6          0.73
    make_23_14  machine_23_3          0.73
    make_23_14  machine_23_4          0.62
    make_23_15  objective         15.37
    make_23_15  balance_23_15             1
    make_23_15  machine_23_4          0.24
    make_23_15  machine_23_3          1.16
    make_23_15  machine_23_6          0.34
    make_23_16  objective         24.03
    make_23_16  balance_23_16             1
    make_23_16  machine_23_5          0.99
    make_23_16  machine_23_4          1.11
    make_23_16  machine_23_2          1.03
    make_23_17  objective          46.8
    make_23_17  balance_23_17             1
    make_23_17  machine_23_5          1.45
    make_23_17  machine_23_3          0.33
    make_23_17  machine_23_1          1.33
    make_23_18  objective         47.02
    make_23_18  balance_23_18             1
    make_23_18  machine_23_1          0.24
    make_23_18  machine_23_6           0.9
    make_23_18  machine_23_5          0.73
    make_23_19  objective         21.57
    make_23_19  balance_23_19             1
    make_23_19  machine_23_3          0.88
    make_23_19  machine_23_2          0.67
    make_23_19  machine_23_4          0.45
    make_23_20  objective         24.22
    make_23_20  balance_23_20             1
    make_23_20  machine_23_4          0.22
    make_23_20  machine_23_3          0.87
    make_23_20  machine_23_5           1.3
    make_24_1  objective         29.26
    make_24_1  balance_24_1             1
    make_24_1  machine_24_5           1.3
    make_24_1  machine_24_3          1.42
    make_24_1  machine_24_2          1.48
    make_24_2  objective         46.06
    make_24_2  balance_24_2             1
    make_24_2  machine_24_5          0.72
    make_24_2  machine_24_3          0.69
    make_24_2  machine_24_6          0.39
    make_24_3  objective         38.55
    make_24_3  balance_24_3             1
    make_24_3  machine_24_4          1.09
    make_24_3  machine_24_3          1.05
    make_24_3  machine_24_2          1.32
    make_24_4  objective         26.19
    make_24_4  balance_24_4             1
    make_24_4  machine_24_3          0.33
    make_24_4  machine_24_6          0.85
    make_24_4  machine_24_5          0.96
    make_24_5  objective         24.81
    make_24_5  balance_24_5             1
    make_24_5  machine_24_2          0.51
    make_24_5  machine_24_6          0.42
    make_24_5  machine_24_5          1.32
    make_24_6  objective         30.97
    make_24_6  balance_24_6             1
    make_24_6  machine_24_6          0.28
    make_24_6  machine_24_2          0.81
    make_24_6  machine_24_3          0.35
    make_24_7  objective            45
    make_24_7  balance_24_7             1
    make_24_7  machine_24_6          0.79
    make_24_7  machine_24_1          1.47
    make_24_7  machine_24_2          0.75
    make_24_8  objective         39.03
    make_24_8  balance_24_8             1
    make_24_8  machine_24_3          1.31
    make_24_8  machine_24_5          0.35
    make_24_8  machine_24_2          0.55
    make_24_9  objective         10.12
    make_24_9  balance_24_9             1
    make_24_9  machine_24_4          0.72
    make_24_9  machine_24_5          0.72
    make_24_9  machine_24_6          1.07
    make_24_10  objective         38.47
    make_24_10  balance_24_10             1
    make_24_10  machine_24_3          0.65
    make_24_10  machine_24_2          1.13
    make_24_10  machine_24_5          1.03
    make_24_11  objective            47
    make_24_11  balance_24_11             1
    make_24_11  machine_24_4          0.72
    make_24_11  machine_24_1          0.76
    make_24_11  machine_24_6             1
    make_24_12  objective         37.44
    make_24_12  balance_24_12             1
    make_24_12  machine_24_1          0.29
    make_24_12  machine_24_2          1.27
    make_24_12  machine_24_3          1.05
    make_24_13  objective         16.65
    make_24_13  balance_24_13             1
    make_24_13  machine_24_3          1.14
    make_24_13  machine_24_5           0.9
    make_24_13  machine_24_6          0.34
    make_24_14  objective         29.11
    make_24_14  balance_24_14             1
    make_24_14  machine_24_6          0.73
    make_24_14  machine_24_3          0.73
    make_24_14  machine_24_4          0.62
    make_24_15  objective         15.86
    make_24_15  balance_24_15             1
    make_24_15  machine_24_4          0.24
    make_24_15  machine_24_3          1.16
    make_24_15  machine_24_6          0.34
    make_24_16  objective         24.64
    make_24_16  balance_24_16             1
    make_24_16  machine_24_5          0.99
    make_24_16  machine_24_4          1.11
    make_24_16  machine_24_2          1.03
    make_24_17  objective         48.08
    make_24_17  balance_24_17             1
    make_24_17  machine_24_5          1.45
    make_24_17  machine_24_3          0.33
    make_24_17  machine_24_1          1.33
    make_24_18  objective         47.68
    make_24_18  balance_24_18             1
    make_24_18  machine_24_1          0.24
    make_24_18  machine_24_6           0.9
    make_24_18  machine_24_5          0.73
    make_24_19  objective         21.04
    make_24_19  balance_24_19             1
    make_24_19  machine_24_3          0.88
    make_24_19  machine_24_2          0.67
    make_24_19  machine_24_4          0.45
    make_24_20  objective         23.65
    make_24_20  balance_24_20             1
    make_24_20  machine_24_4          0.22
    make_24_20  machine_24_3          0.87
    make_24_20  machine_24_5           1.3
    stock_1_1  objective          1.16
    stock_1_1  balance_2_1             1
    stock_1_1  balance_1_1            -1
    stock_1_1  warehouse_1           1.4
    stock_1_2  objective          1.84
    stock_1_2  balance_2_2             1
    stock_1_2  balance_1_2            -1
    stock_1_2  warehouse_1           1.9
    stock_1_3  objective          1.62
    stock_1_3  balance_2_3             1
    stock_1_3  balance_1_3            -1
    stock_1_3  warehouse_1           0.7
    stock_1_4  objective          1.04
    stock_1_4  balance_2_4             1
    stock_1_4  balance_1_4            -1
    stock_1_4  warehouse_1           0.9
    stock_1_5  objective          1.02
    stock_1_5  balance_2_5             1
    stock_1_5  balance_1_5            -1
    stock_1_5  warehouse_1           1.8
    stock_1_6  objective          1.24
    stock_1_6  balance_2_6             1
    stock_1_6  balance_1_6            -1
    stock_1_6  warehouse_1           1.2
    stock_1_7  objective          1.83
    stock_1_7  balance_2_7             1
    stock_1_7  balance_1_7            -1
    stock_1_7  warehouse_1           1.8
    stock_1_8  objective          1.61
    stock_1_8  balance_2_8             1
    stock_1_8  balance_1_8            -1
    stock_1_8  warehouse_1           0.8
    stock_1_9  objective          0.42
    stock_1_9  balance_2_9             1
    stock_1_9  balance_1_9            -1
    stock_1_9  warehouse_1           1.3
    stock_1_10  objective          1.47
    stock_1_10  balance_2_10             1
    stock_1_10  balance_1_10            -1
    stock_1_10  warehouse_1             1
    stock_1_11  objective          1.83
    stock_1_11  balance_2_11             1
    stock_1_11  balance_1_11            -1
    stock_1_11  warehouse_1             1
    stock_1_12  objective          1.56
    stock_1_12  balance_2_12             1
    stock_1_12  balance_1_12            -1
    stock_1_12  warehouse_1           1.2
    stock_1_13  objective          0.67
    stock_1_13  balance_2_13             1
    stock_1_13  balance_1_13            -1
    stock_1_13  warehouse_1           1.1
    stock_1_14  objective          1.17
    stock_1_14  balance_2_14             1
    stock_1_14  balance_1_14            -1
    stock_1_14  warehouse_1             1
    stock_1_15  objective          0.61
    stock_1_15  balance_2_15             1
    stock_1_15  balance_1_15            -1
    stock_1_15  warehouse_1           1.9
    stock_1_16  objective          0.96
    stock_1_16  balance_2_16             1
    stock_1_16  balance_1_16            -1
    stock_1_16  warehouse_1           1.6
    stock_1_17  objective          1.92
    stock_1_17  balance_2_17             1
    stock_1_17  balance_1_17            -1
    stock_1_17  warehouse_1           1.6
    stock_1_18  objective          1.82
    stock_1_18  balance_2_18             1
    stock_1_18  balance_1_18            -1
    stock_1_18  warehouse_1           0.9
    stock_1_19  objective          0.87
    stock_1_19  balance_2_19             1
    stock_1_19  balance_1_19            -1
    stock_1_19  warehouse_1           1.4
    stock_1_20  objective          0.94
    stock_1_20  balance_2_20             1
    stock_1_20  balance_1_20            -1
    stock_1_20  warehouse_1           1.7
    stock_2_1  objective          1.16
    stock_2_1  balance_3_1             1
    stock_2_1  balance_2_1            -1
    stock_2_1  warehouse_2           1.4
    stock_2_2  objective          1.82
    stock_2_2  balance_3_2             1
    stock_2_2  balance_2_2            -1
    stock_2_2  warehouse_2           1.9
    stock_2_3  objective          1.59
    stock_2_3  balance_3_3             1
    stock_2_3  balance_2_3            -1
    stock_2_3  warehouse_2           0.7
    stock_2_4  objective          1.05
    stock_2_4  balance_3_4             1
    stock_2_4  balance_2_4            -1
    stock_2_4  warehouse_2           0.9
    stock_2_5  objective          0.97
    stock_2_5  balance_3_5             1
    stock_2_5  balance_2_5            -1
    stock_2_5  warehouse_2           1.8
    stock_2_6  objective          1.21
    stock_2_6  balance_3_6             1
    stock_2_6  balance_2_6            -1
    stock_2_6  warehouse_2           1.2
    stock_2_7  objective          1.79
    stock_2_7  balance_3_7             1
    stock_2_7  balance_2_7            -1
    stock_2_7  warehouse_2           1.8
    stock_2_8  objective          1.58
    stock_2_8  balance_3_8             1
    stock_2_8  balance_2_8            -1
    stock_2_8  warehouse_2           0.8
    stock_2_9  objective           0.4
    stock_2_9  balance_3_9             1
    stock_2_9  balance_2_9            -1
    stock_2_9  warehouse_2           1.3
    stock_2_10  objective          1.55
    stock_2_10  balance_3_10             1
    stock_2_10  balance_2_10            -1
    stock_2_10  warehouse_2             1
    stock_2_11  objective          1.92
    stock_2_11  balance_3_11             1
    stock_2_11  balance_2_11            -1
    stock_2_11  warehouse_2             1
    stock_2_12  objective          1.55
    stock_2_12  balance_3_12             1
    stock_2_12  balance_2_12            -1
    stock_2_12  warehouse_2           1.2
    stock_2_13  objective          0.69
    stock_2_13  balance_3_13             1
    stock_2_13  balance_2_13            -1
    stock_2_13  warehouse_2           1.1
    stock_2_14  objective          1.21
    stock_2_14  balance_3_14             1
    stock_2_14  balance_2_14            -1
    stock_2_14  warehouse_2             1
    stock_2_15  objective          0.64
    stock_2_15  balance_3_15             1
    stock_2_15  balance_2_15            -1
    stock_2_15  warehouse_2           1.9
    stock_2_16  objective          0.99
    stock_2_16  balance_3_16             1
    stock_2_16  balance_2_16            -1
    stock_2_16  warehouse_2           1.6
    stock_2_17  objective          1.88
    stock_2_17  balance_3_17             1
    stock_2_17  balance_2_17            -1
    stock_2_17  warehouse_2           1.6
    stock_2_18  objective          1.86
    stock_2_18  balance_3_18             1
    stock_2_18  balance_2_18            -1
    stock_2_18  warehouse_2           0.9
    stock_2_19  objective          0.84
    stock_2_19  balance_3_19             1
    stock_2_19  balance_2_19            -1
    stock_2_19  warehouse_2           1.4
    stock_2_20  objective          0.94
    stock_2_20  balance_3_20             1
    stock_2_20  balance_2_20            -1
    stock_2_20  warehouse_2           1.7
    stock_3_1  objective          1.19
    stock_3_1  balance_4_1             1
    stock_3_1  balance_3_1            -1
    stock_3_1  warehouse_3           1.4
    stock_3_2  objective          1.86
    stock_3_2  balance_4_2             1
    stock_3_2  balance_3_2            -1
    stock_3_2  warehouse_3           1.9
    stock_3_3  objective          1.54
    stock_3_3  balance_4_3             1
    stock_3_3  balance_3_3            -1
    stock_3_3  warehouse_3           0.7
    stock_3_4  objective          1.03
    stock_3_4  balance_4_4             1
    stock_3_4  balance_3_4            -1
    stock_3_4  warehouse_3           0.9
    stock_3_5  objective          1.02
    stock_3_5  balance_4_5             1
    stock_3_5  balance_3_5            -1
    stock_3_5  warehouse_3           1.8
    stock_3_6  objective          1.23
    stock_3_6  balance_4_6             1
    stock_3_6  balance_3_6            -1
    stock_3_6  warehouse_3           1.2
    stock_3_7  objective          1.79
    stock_3_7  balance_4_7             1
    stock_3_7  balance_3_7            -1
    stock_3_7  warehouse_3           1.8
    stock_3_8  objective           1.6
    stock_3_8  balance_4_8             1
    stock_3_8  balance_3_8            -1
    stock_3_8  warehouse_3           0.8
    stock_3_9  objective          0.41
    stock_3_9  balance_4_9             1
    stock_3_9  balance_3_9            -1
    stock_3_9  warehouse_3           1.3
    stock_3_10  objective          1.48
    stock_3_10  balance_4_10             1
    stock_3_10  balance_3_10            -1
    stock_3_10  warehouse_3             1
    stock_3_11  objective          1.84
    stock_3_11  balance_4_11             1
    stock_3_11  balance_3_11            -1
    stock_3_11  warehouse_3             1
    stock_3_12  objective           1.5
    stock_3_12  balance_4_12             1
    stock_3_12  balance_3_12            -1
    stock_3_12  warehouse_3           1.2
    stock_3_13  objective          0.67
    stock_3_13  balance_4_13             1
    stock_3_13  balance_3_13            -1
    stock_3_13  warehouse_3           1.1
    stock_3_14  objective          1.15
    stock_3_14  balance_4_14             1
    stock_3_14  balance_3_14            -1
    stock_3_14  warehouse_3             1
    stock_3_15  objective          0.61
    stock_3_15  balance_4_15             1
    stock_3_15  balance_3_15            -1
    stock_3_15  warehouse_3           1.9
    stock_3_16  objective          0.99
    stock_3_16  balance_4_16             1
    stock_3_16  balance_3_16            -1
    stock_3_16  warehouse_3           1.6
    stock_3_17  objective          1.85
    stock_3_17  balance_4_17             1
    stock_3_17  balance_3_17            -1
    stock_3_17  warehouse_3           1.6
    stock_3_18  objective          1.83
    stock_3_18  balance_4_18             1
    stock_3_18  balance_3_18            -1
    stock_3_18  warehouse_3           0.9
    stock_3_19  objective          0.83
    stock_3_19  balance_4_19             1
    stock_3_19  balance_3_19            -1
    stock_3_19  warehouse_3           1.4
    stock_3_20  objective          0.93
    stock_3_20  balance_4_20             1
    stock_3_20  balance_3_20            -1
    stock_3_20  warehouse_3           1.7
    stock_4_1  objective          1.14
    stock_4_1  balance_5_1             1
    stock_4_1  balance_4_1            -1
    stock_4_1  warehouse_4           1.4
    stock_4_2  objective          1.79
    stock_4_2  balance_5_2             1
    stock_4_2  balance_4_2            -1
    stock_4_2  warehouse_4           1.9
    stock_4_3  objective           1.6
    stock_4_3  balance_5_3             1
    stock_4_3  balance_4_3            -1
    stock_4_3  warehouse_4           0.7
    stock_4_4  objective          1.09
    stock_4_4  balance_5_4             1
    stock_4_4  balance_4_4            -1
    stock_4_4  warehouse_4           0.9
    stock_4_5  objective             1
    stock_4_5  balance_5_5             1
    stock_4_5  balance_4_5            -1
    stock_4_5  warehouse_4           1.8
    stock_4_6  objective          1.26
    stock_4_6  balance_5_6             1
    stock_4_6  balance_4_6            -1
    stock_4_6  warehouse_4           1.2
    stock_4_7  objective          1.81
    stock_4_7  balance_5_7             1
    stock_4_7  balance_4_7            -1
    stock_4_7  warehouse_4           1.8
    stock_4_8  objective          1.54
    stock_4_8  balance_5_8             1
    stock_4_8  balance_4_8            -1
    stock_4_8  warehouse_4           0.8
    stock_4_9  objective          0.41
    stock_4_9  balance_5_9             1
    stock_4_9  balance_4_9            -1
    stock_4_9  warehouse_4           1.3
    stock_4_10  objective          1.49
    stock_4_10  balance_5_10             1
    stock_4_10  balance_4_10            -1
    stock_4_10  warehouse_4             1
    stock_4_11  objective          1.87
    stock_4_11  balance_5_11             1
    stock_4_11  balance_4_11            -1
    stock_4_11  warehouse_4             1
    stock_4_12  objective          1.55
    stock_4_12  balance_5_12             1
    stock_4_12  balance_4_12            -1
    stock_4_12  warehouse_4           1.2
    stock_4_13  objective          0.68
    stock_4_13  balance_5_13             1
    stock_4_13  balance_4_13            -1
    stock_4_13  warehouse_4           1.1
    stock_4_14  objective           1.2
    stock_4_14  balance_5_14             1
    stock_4_14  balance_4_14            -1
    stock_4_14  warehouse_4             1
    stock_4_15  objective          0.64
    stock_4_15  balance_5_15             1
    stock_4_15  balance_4_15            -1
    stock_4_15  warehouse_4           1.9
    stock_4_16  objective          0.99
    stock_4_16  balance_5_16             1
    stock_4_16  balance_4_16            -1
    stock_4_16  warehouse_4           1.6
    stock_4_17  objective           1.9
    stock_4_17  balance_5_17             1
    stock_4_17  balance_4_17            -1
    stock_4_17  warehouse_4           1.6
    stock_4_18  objective          1.84
    stock_4_18  balance_5_18             1
    stock_4_18  balance_4_18            -1
    stock_4_18  warehouse_4           0.9
    stock_4_19  objective          0.85
    stock_4_19  balance_5_19             1
    stock_4_19  balance_4_19            -1
    stock_4_19  warehouse_4           1.4
    stock_4_20  objective          0.95
    stock_4_20  balance_5_20             1
    stock_4_20  balance_4_20            -1
    stock_4_20  warehouse_4           1.7
    stock_5_1  objective          1.14
    stock_5_1  balance_6_1             1
    stock_5_1  balance_5_1            -1
    stock_5_1  warehouse_5           1.4
    stock_5_2  objective          1.77
    stock_5_2  balance_6_2             1
    stock_5_2  balance_5_2            -1
    stock_5_2  warehouse_5           1.9
    stock_5_3  objective          1.61
    stock_5_3  balance_6_3             1
    stock_5_3  balance_5_3            -1
    stock_5_3  warehouse_5           0.7
    stock_5_4  objective          1.07
    stock_5_4  balance_6_4             1
    stock_5_4  balance_5_4            -1
    stock_5_4  warehouse_5           0.9
    stock_5_5  objective             1
    stock_5_5  balance_6_5             1
    stock_5_5  balance_5_5            -1
    stock_5_5  warehouse_5           1.8
    stock_5_6  objective          1.25
    stock_5_6  balance_6_6             1
    stock_5_6  balance_5_6            -1
    stock_5_6  warehouse_5           1.2
    stock_5_7  objective          1.86
    stock_5_7  balance_6_7             1
    stock_5_7  balance_5_7            -1
    stock_5_7  warehouse_5           1.8
    stock_5_8  objective          1.58
    stock_5_8  balance_6_8             1
    stock_5_8  balance_5_8            -1
    stock_5_8  warehouse_5           0.8
    stock_5_9  objective          0.42
    stock_5_9  balance_6_9             1
    stock_5_9  balance_5_9            -1
    stock_5_9  warehouse_5           1.3
    stock_5_10  objective          1.55
    stock_5_10  balance_6_10             1
    stock_5_10  balance_5_10            -1
    stock_5_10  warehouse_5             1
    stock_5_11  objective          1.85
    stock_5_11  balance_6_11             1
    stock_5_11  balance_5_11            -1
    stock_5_11  warehouse_5             1
    stock_5_12  objective          1.55
    stock_5_12  balance_6_12             1
    stock_5_12  balance_5_12            -1
    stock_5_12  warehouse_5           1.2
    stock_5_13  objective          0.68
    stock_5_13  balance_6_13             1
    stock_5_13  balance_5_13            -1
    stock_5_13  warehouse_5           1.1
    stock_5_14  objective          1.18
    stock_5_14  balance_6_14             1
    stock_5_14  balance_5_14            -1
    stock_5_14  warehouse_5             1
    stock_5_15  objective          0.64
    stock_5_15  balance_6_15             1
    stock_5_15  balance_5_15            -1
    stock_5_15  warehouse_5           1.9
    stock_5_16  objective          0.96
    stock_5_16  balance_6_16             1
    stock_5_16  balance_5_16            -1
    stock_5_16  warehouse_5           1.6
    stock_5_17  objective          1.95
    stock_5_17  balance_6_17             1
    stock_5_17  balance_5_17            -1
    stock_5_17  warehouse_5           1.6
    stock_5_18  objective          1.92
    stock_5_18  balance_6_18             1
    stock_5_18  balance_5_18            -1
    stock_5_18  warehouse_5           0.9
    stock_5_19  objective          0.85
    stock_5_19  balance_6_19             1
    stock_5_19  balance_5_19            -1
    stock_5_19  warehouse_5           1.4
    stock_5_20  objective          0.96
    stock_5_20  balance_6_20             1
    stock_5_20  balance_5_20            -1
    stock_5_20  warehouse_5           1.7
    stock_6_1  objective          1.18
    stock_6_1  balance_7_1             1
    stock_6_1  balance_6_1            -1
    stock_6_1  warehouse_6           1.4
    stock_6_2  objective          1.83
    stock_6_2  balance_7_2             1
    stock_6_2  balance_6_2            -1
    stock_6_2  warehouse_6           1.9
    stock_6_3  objective          1.56
    stock_6_3  balance_7_3             1
    stock_6_3  balance_6_3            -1
    stock_6_3  warehouse_6           0.7
    stock_6_4  objective          1.04
    stock_6_4  balance_7_4             1
    stock_6_4  balance_6_4            -1
    stock_6_4  warehouse_6           0.9
    stock_6_5  objective          1.01
    stock_6_5  balance_7_5             1
    stock_6_5  balance_6_5            -1
    stock_6_5  warehouse_6           1.8
    stock_6_6  objective          1.25
    stock_6_6  balance_7_6             1
    stock_6_6  balance_6_6            -1
    stock_6_6  warehouse_6           1.2
    stock_6_7  objective          1.77
    stock_6_7  balance_7_7             1
    stock_6_7  balance_6_7            -1
    stock_6_7  warehouse_6           1.8
    stock_6_8  objective          1.59
    stock_6_8  balance_7_8             1
    stock_6_8  balance_6_8            -1
    stock_6_8  warehouse_6           0.8
    stock_6_9  objective          0.41
    stock_6_9  balance_7_9             1
    stock_6_9  balance_6_9            -1
    stock_6_9  warehouse_6           1.3
    stock_6_10  objective          1.55
    stock_6_10  balance_7_10             1
    stock_6_10  balance_6_10            -1
    stock_6_10  warehouse_6             1
    stock_6_11  objective          1.85
    stock_6_11  balance_7_11             1
    stock_6_11  balance_6_11            -1
    stock_6_11  warehouse_6             1
    stock_6_12  objective          1.53
    stock_6_12  balance_7_12             1
    stock_6_12  balance_6_12            -1
    stock_6_12  warehouse_6           1.2
    stock_6_13  objective          0.68
    stock_6_13  balance_7_13             1
    stock_6_13  balance_6_13            -1
    stock_6_13  warehouse_6           1.1
    stock_6_14  objective          1.15
    stock_6_14  balance_7_14             1
    stock_6_14  balance_6_14            -1
    stock_6_14  warehouse_6             1
    stock_6_15  objective          0.63
    stock_6_15  balance_7_15             1
    stock_6_15  balance_6_15            -1
    stock_6_15  warehouse_6           1.9
    stock_6_16  objective          0.99
    stock_6_16  balance_7_16             1
    stock_6_16  balance_6_16            -1
    stock_6_16  warehouse_6           1.6
    stock_6_17  objective          1.85
    stock_6_17  balance_7_17             1
    stock_6_17  balance_6_17            -1
    stock_6_17  warehouse_6           1.6
    stock_6_18  objective          1.85
    stock_6_18  balance_7_18             1
    stock_6_18  balance_6_18            -1
    stock_6_18  warehouse_6           0.9
    stock_6_19  objective          0.83
    stock_6_19  balance_7_19             1
    stock_6_19  balance_6_19            -1
    stock_6_19  warehouse_6           1.4
    stock_6_20  objective          0.97
    stock_6_20  balance_7_20             1
    stock_6_20  balance_6_20            -1
    stock_6_20  warehouse_6           1.7
    stock_7_1  objective          1.17
    stock_7_1  balance_8_1             1
    stock_7_1  balance_7_1            -1
    stock_7_1  warehouse_7           1.4
    stock_7_2  objective          1.86
    stock_7_2  balance_8_2             1
    stock_7_2  balance_7_2            -1
    stock_7_2  warehouse_7           1.9
    stock_7_3  objective          1.58
    stock_7_3  balance_8_3             1
    stock_7_3  balance_7_3            -1
    stock_7_3  warehouse_7           0.7
    stock_7_4  objective          1.07
    stock_7_4  balance_8_4             1
    stock_7_4  balance_7_4            -1
    stock_7_4  warehouse_7           0.9
    stock_7_5  objective          0.99
    stock_7_5  balance_8_5             1
    stock_7_5  balance_7_5            -1
    stock_7_5  warehouse_7           1.8
    stock_7_6  objective          1.21
    stock_7_6  balance_8_6             1
    stock_7_6  balance_7_6            -1
    stock_7_6  warehouse_7           1.2
    stock_7_7  objective          1.81
    stock_7_7  balance_8_7             1
    stock_7_7  balance_7_7            -1
    stock_7_7  warehouse_7           1.8
    stock_7_8  objective          1.59
    stock_7_8  balance_8_8             1
    stock_7_8  balance_7_8            -1
    stock_7_8  warehouse_7           0.8
    stock_7_9  objective           0.4
    stock_7_9  balance_8_9             1
    stock_7_9  balance_7_9            -1
    stock_7_9  warehouse_7           1.3
    stock_7_10  objective          1.55
    stock_7_10  balance_8_10             1
    stock_7_10  balance_7_10            -1
    stock_7_10  warehouse_7             1
    stock_7_11  objective          1.93
    stock_7_11  balance_8_11             1
    stock_7_11  balance_7_11            -1
    stock_7_11  warehouse_7             1
    stock_7_12  objective          1.49
    stock_7_12  balance_8_12             1
    stock_7_12  balance_7_12            -1
    stock_7_12  warehouse_7           1.2
    stock_7_13  objective          0.67
    stock_7_13  balance_8_13             1
    stock_7_13  balance_7_13            -1
    stock_7_13  warehouse_7           1.1
    stock_7_14  objective          1.15
    stock_7_14  balance_8_14             1
    stock_7_14  balance_7_14            -1
    stock_7_14  warehouse_7             1
    stock_7_15  objective          0.61
    stock_7_15  balance_8_15             1
    stock_7_15  balance_7_15            -1
    stock_7_15  warehouse_7           1.9
    stock_7_16  objective          0.96
    stock_7_16  balance_8_16             1
    stock_7_16  balance_7_16            -1
    stock_7_16  warehouse_7           1.6
    stock_7_17  objective          1.89
    stock_7_17  balance_8_17             1
    stock_7_17  balance_7_17            -1
    stock_7_17  warehouse_7           1.6
    stock_7_18  objective          1.92
    stock_7_18  balance_8_18             1
    stock_7_18  balance_7_18            -1
    stock_7_18  warehouse_7           0.9
    stock_7_19  objective          0.84
    stock_7_19  balance_8_19             1
    stock_7_19  balance_7_19            -1
    stock_7_19  warehouse_7           1.4
    stock_7_20  objective          0.94
    stock_7_20  balance_8_20             1
    stock_7_20  balance_7_20            -1
    stock_7_20  warehouse_7           1.7
    stock_8_1  objective          1.19
    stock_8_1  balance_9_1             1
    stock_8_1  balance_8_1            -1
    stock_8_1  warehouse_8           1.4
    stock_8_2  objective          1.83
    stock_8_2  balance_9_2             1
    stock_8_2  balance_8_2            -1
    stock_8_2  warehouse_8           1.9
    stock_8_3  objective           1.6
    stock_8_3  balance_9_3             1
    stock_8_3  balance_8_3            -1
    stock_8_3  warehouse_8           0.7
    stock_8_4  objective          1.06
    stock_8_4  balance_9_4             1
    stock_8_4  balance_8_4            -1
    stock_8_4  warehouse_8           0.9
    stock_8_5  objective          1.03
    stock_8_5  balance_9_5             1
    stock_8_5  balance_8_5            -1
    stock_8_5  warehouse_8           1.8
    stock_8_6  objective          1.23
    stock_8_6  balance_9_6             1
    stock_8_6  balance_8_6            -1
    stock_8_6  warehouse_8           1.2
    stock_8_7  objective          1.77
    stock_8_7  balance_9_7             1
    stock_8_7  balance_8_7            -1
    stock_8_7  warehouse_8           1.8
    stock_8_8  objective          1.55
    stock_8_8  balance_9_8             1
    stock_8_8  balance_8_8            -1
    stock_8_8  warehouse_8           0.8
    stock_8_9  objective          0.41
    stock_8_9  balance_9_9             1
    stock_8_9  balance_8_9            -1
    stock_8_9  warehouse_8           1.3
    stock_8_10  objective          1.52
    stock_8_10  balance_9_10             1
    stock_8_10  balance_8_10            -1
    stock_8_10  warehouse_8             1
    stock_8_11  objective           1.9
    stock_8_11  balance_9_11             1
    stock_8_11  balance_8_11            -1
    stock_8_11  warehouse_8             1
    stock_8_12  objective          1.53
    stock_8_12  balance_9_12             1
    stock_8_12  balance_8_12            -1
    stock_8_12  warehouse_8           1.2
    stock_8_13  objective          0.69
    stock_8_13  balance_9_13             1
    stock_8_13  balance_8_13            -1
    stock_8_13  warehouse_8           1.1
    stock_8_14  objective          1.19
    stock_8_14  balance_9_14             1
    stock_8_14  balance_8_14            -1
    stock_8_14  warehouse_8             1
    stock_8_15  objective          0.62
    stock_8_15  balance_9_15             1
    stock_8_15  balance_8_15            -1
    stock_8_15  warehouse_8           1.9
    stock_8_16  objective             1
    stock_8_16  balance_9_16             1
    stock_8_16  balance_8_16            -1
    stock_8_16  warehouse_8           1.6
    stock_8_17  objective          1.92
    stock_8_17  balance_9_17             1
    stock_8_17  balance_8_17            -1
    stock_8_17  warehouse_8           1.6
    stock_8_18  objective          1.92
    stock_8_18  balance_9_18             1
    stock_8_18  balance_8_18            -1
    stock_8_18  warehouse_8           0.9
    stock_8_19  objective          0.86
    stock_8_19  balance_9_19             1
    stock_8_19  balance_8_19            -1
    stock_8_19  warehouse_8           1.4
    stock_8_20  objective          0.96
    stock_8_20  balance_9_20             1
    stock_8_20  balance_8_20            -1
    stock_8_20  warehouse_8           1.7
    stock_9_1  objective          1.18
    stock_9_1  balance_10_1             1
    stock_9_1  balance_9_1            -1
    stock_9_1  warehouse_9           1.4
    stock_9_2  objective          1.86
    stock_9_2  balance_10_2             1
    stock_9_2  balance_9_2            -1
    stock_9_2  warehouse_9           1.9
    stock_9_3  objective          1.54
    stock_9_3  balance_10_3             1
    stock_9_3  balance_9_3            -1
    stock_9_3  warehouse_9           0.7
    stock_9_4  objective          1.06
    stock_9_4  balance_10_4             1
    stock_9_4  balance_9_4            -1
    stock_9_4  warehouse_9           0.9
    stock_9_5  objective          0.99
    stock_9_5  balance_10_5             1
    stock_9_5  balance_9_5            -1
    stock_9_5  warehouse_9           1.8
    stock_9_6  objective          1.26
    stock_9_6  balance_10_6             1
    stock_9_6  balance_9_6            -1
    stock_9_6  warehouse_9           1.2
    stock_9_7  objective          1.78
    stock_9_7  balance_10_7             1
    stock_9_7  balance_9_7            -1
    stock_9_7  warehouse_9           1.8
    stock_9_8  objective          1.63
    stock_9_8  balance_10_8             1
    stock_9_8  balance_9_8            -1
    stock_9_8  warehouse_9           0.8
    stock_9_9  objective          0.42
    stock_9_9  balance_10_9             1
    stock_9_9  balance_9_9            -1
    stock_9_9  warehouse_9           1.3
    stock_9_10  objective          1.47
    stock_9_10  balance_10_10             1
    stock_9_10  balance_9_10            -1
    stock_9_10  warehouse_9             1
    stock_9_11  objective          1.87
    stock_9_11  balance_10_11             1
    stock_9_11  balance_9_11            -1
    stock_9_11  warehouse_9             1
    stock_9_12  objective          1.56
    stock_9_12  balance_10_12             1
    stock_9_12  balance_9_12            -1
    stock_9_12  warehouse_9           1.2
    stock_9_13  objective          0.69
    stock_9_13  balance_10_13             1
    stock_9_13  balance_9_13            -1
    stock_9_13  warehouse_9           1.1
    stock_9_14  objective           1.2
    stock_9_14  balance_10_14             1
    stock_9_14  balance_9_14            -1
    stock_9_14  warehouse_9             1
    stock_9_15  objective          0.64
    stock_9_15  balance_10_15             1
    stock_9_15  balance_9_15            -1
    stock_9_15  warehouse_9           1.9
    stock_9_16  objective          0.96
    stock_9_16  balance_10_16             1
    stock_9_16  balance_9_16            -1
    stock_9_16  warehouse_9           1.6
    stock_9_17  objective           1.9
    stock_9_17  balance_10_17             1
    stock_9_17  balance_9_17            -1
    stock_9_17  warehouse_9           1.6
    stock_9_18  objective           1.9
    stock_9_18  balance_10_18             1
    stock_9_18  balance_9_18            -1
    stock_9_18  warehouse_9           0.9
    stock_9_19  objective          0.83
    stock_9_19  balance_10_19             1
    stock_9_19  balance_9_19            -1
    stock_9_19  warehouse_9           1.4
    stock_9_20  objective          0.93
    stock_9_20  balance_10_20             1
    stock_9_20  balance_9_20            -1
    stock_9_20  warehouse_9           1.7
    stock_10_1  objective          1.16
    stock_10_1  balance_11_1             1
    stock_10_1  balance_10_1            -1
    stock_10_1  warehouse_10           1.4
    stock_10_2  objective          1.79
    stock_10_2  balance_11_2             1
    stock_10_2  balance_10_2            -1
    stock_10_2  warehouse_10           1.9
    stock_10_3  objective          1.61
    stock_10_3  balance_11_3             1
    stock_10_3  balance_10_3            -1
    stock_10_3  warehouse_10           0.7
    stock_10_4  objective          1.06
    stock_10_4  balance_11_4             1
    stock_10_4  balance_10_4            -1
    stock_10_4  warehouse_10           0.9
    stock_10_5  objective          0.99
    stock_10_5  balance_11_5             1
    stock_10_5  balance_10_5            -1
    stock_10_5  warehouse_10           1.8
    stock_10_6  objective          1.25
    stock_10_6  balance_11_6             1
    stock_10_6  balance_10_6            -1
    stock_10_6  warehouse_10           1.2
    stock_10_7  objective          1.86
    stock_10_7  balance_11_7             1
    stock_10_7  balance_10_7            -1
    stock_10_7  warehouse_10           1.8
    stock_10_8  objective          1.63
    stock_10_8  balance_11_8             1
    stock_10_8  balance_10_8            -1
    stock_10_8  warehouse_10           0.8
    stock_10_9  objective          0.42
    stock_10_9  balance_11_9             1
    stock_10_9  balance_10_9            -1
    stock_10_9  warehouse_10           1.3
    stock_10_10  objective           1.5
    stock_10_10  balance_11_10             1
    stock_10_10  balance_10_10            -1
    stock_10_10  warehouse_10             1
    stock_10_11  objective          1.83
    stock_10_11  balance_11_11             1
    stock_10_11  balance_10_11            -1
    stock_10_11  warehouse_10             1
    stock_10_12  objective          1.57
    stock_10_12  balance_11_12             1
    stock_10_12  balance_10_12            -1
    stock_10_12  warehouse_10           1.2
    stock_10_13  objective          0.67
    stock_10_13  balance_11_13             1
    stock_10_13  balance_10_13            -1
    stock_10_13  warehouse_10           1.1
    stock_10_14  objective          1.16
    stock_10_14  balance_11_14             1
    stock_10_14  balance_10_14            -1
    stock_10_14  warehouse_10             1
    stock_10_15  objective          0.64
    stock_10_15  balance_11_15             1
    stock_10_15  balance_10_15            -1
    stock_10_15  warehouse_10           1.9
    stock_10_16  objective             1
    stock_10_16  balance_11_16             1
    stock_10_16  balance_10_16            -1
    stock_10_16  warehouse_10           1.6
    stock_10_17  objective          1.92
    stock_10_17  balance_11_17             1
    stock_10_17  balance_10_17            -1
    stock_10_17  warehouse_10           1.6
    stock_10_18  objective           1.9
    stock_10_18  balance_11_18             1
    stock_10_18  balance_10_18            -1
    stock_10_18  warehouse_10           0.9
    stock_10_19  objective          0.83
    stock_10_19  balance_11_19             1
    stock_10_19  balance_10_19            -1
    stock_10_19  warehouse_10           1.4
    stock_10_20  objective          0.94
    stock_10_20  balance_11_20             1
    stock_10_20  balance_10_20            -1
    stock_10_20  warehouse_10           1.7
    stock_11_1  objective          1.16
    stock_11_1  balance_12_1             1
    stock_11_1  balance_11_1            -1
    stock_11_1  warehouse_11           1.4
    stock_11_2  objective          1.79
    stock_11_2  balance_12_2             1
    stock_11_2  balance_11_2            -1
    stock_11_2  warehouse_11           1.9
    stock_11_3  objective          1.53
    stock_11_3  balance_12_3             1
    stock_11_3  balance_11_3            -1
    stock_11_3  warehouse_11           0.7
    stock_11_4  objective          1.04
    stock_11_4  balance_12_4             1
    stock_11_4  balance_11_4            -1
    stock_11_4  warehouse_11           0.9
    stock_11_5  objective          0.99
    stock_11_5  balance_12_5             1
    stock_11_5  balance_11_5            -1
    stock_11_5  warehouse_11           1.8
    stock_11_6  objective          1.22
    stock_11_6  balance_12_6             1
    stock_11_6  balance_11_6            -1
    stock_11_6  warehouse_11           1.2
    stock_11_7  objective          1.83
    stock_11_7  balance_12_7             1
    stock_11_7  balance_11_7            -1
    stock_11_7  warehouse_11           1.8
    stock_11_8  objective           1.6
    stock_11_8  balance_12_8             1
    stock_11_8  balance_11_8            -1
    stock_11_8  warehouse_11           0.8
    stock_11_9  objective           0.4
    stock_11_9  balance_12_9             1
    stock_11_9  balance_11_9            -1
    stock_11_9  warehouse_11           1.3
    stock_11_10  objective           1.5
    stock_11_10  balance_12_10             1
    stock_11_10  balance_11_10            -1
    stock_11_10  warehouse_11             1
    stock_11_11  objective          1.82
    stock_11_11  balance_12_11             1
    stock_11_11  balance_11_11            -1
    stock_11_11  warehouse_11             1
    stock_11_12  objective          1.49
    stock_11_12  balance_12_12             1
    stock_11_12  balance_11_12            -1
    stock_11_12  warehouse_11           1.2
    stock_11_13  objective          0.67
    stock_11_13  balance_12_13             1
    stock_11_13  balance_11_13            -1
    stock_11_13  warehouse_11           1.1
    stock_11_14  objective          1.19
    stock_11_14  balance_12_14             1
    stock_11_14  balance_11_14            -1
    stock_11_14  warehouse_11             1
    stock_11_15  objective          0.63
    stock_11_15  balance_12_15             1
    stock_11_15  balance_11_15            -1
    stock_11_15  warehouse_11           1.9
    stock_11_16  objective          0.99
    stock_11_16  balance_12_16             1
    stock_11_16  balance_11_16            -1
    stock_11_16  warehouse_11           1.6
    stock_11_17  objective          1.93
    stock_11_17  balance_12_17             1
    stock_11_17  balance_11_17            -1
    stock_11_17  warehouse_11           1.6
    stock_11_18  objective          1.92
    stock_11_18  balance_12_18             1
    stock_11_18  balance_11_18            -1
    stock_11_18  warehouse_11           0.9
    stock_11_19  objective          0.86
    stock_11_19  balance_12_19             1
    stock_11_19  balance_11_19            -1
    stock_11_19  warehouse_11           1.4
    stock_11_20  objective          0.97
    stock_11_20  balance_12_20             1
    stock_11_20  balance_11_20            -1
    stock_11_20  warehouse_11           1.7
    stock_12_1  objective          1.18
    stock_12_1  balance_13_1             1
    stock_12_1  balance_12_1            -1
    stock_12_1  warehouse_12           1.4
    stock_12_2  objective          1.82
    stock_12_2  balance_13_2             1
    stock_12_2  balance_12_2            -1
    stock_12_2  warehouse_12           1.9
    stock_12_3  objective          1.58
    stock_12_3  balance_13_3             1
    stock_12_3  balance_12_3            -1
    stock_12_3  warehouse_12           0.7
    stock_12_4  objective          1.03
    stock_12_4  balance_13_4             1
    stock_12_4  balance_12_4            -1
    stock_12_4  warehouse_12           0.9
    stock_12_5  objective          1.03
    stock_12_5  balance_13_5             1
    stock_12_5  balance_12_5            -1
    stock_12_5  warehouse_12           1.8
    stock_12_6  objective           1.2
    stock_12_6  balance_13_6             1
    stock_12_6  balance_12_6            -1
    stock_12_6  warehouse_12           1.2
    stock_12_7  objective          1.85
    stock_12_7  balance_13_7             1
    stock_12_7  balance_12_7            -1
    stock_12_7  warehouse_12           1.8
    stock_12_8  objective          1.61
    stock_12_8  balance_13_8             1
    stock_12_8  balance_12_8            -1
    stock_12_8  warehouse_12           0.8
    stock_12_9  objective          0.41
    stock_12_9  balance_13_9             1
    stock_12_9  balance_12_9            -1
    stock_12_9  warehouse_12           1.3
    stock_12_10  objective          1.48
    stock_12_10  balance_13_10             1
    stock_12_10  balance_12_10            -1
    stock_12_10  warehouse_12             1
    stock_12_11  objective          1.83
    stock_12_11  balance_13_11             1
    stock_12_11  balance_12_11            -1
    stock_12_11  warehouse_12             1
    stock_12_12  objective          1.56
    stock_12_12  balance_13_12             1
    stock_12_12  balance_12_12            -1
    stock_12_12  warehouse_12           1.2
    stock_12_13  objective          0.68
    stock_12_13  balance_13_13             1
    stock_12_13  balance_12_13            -1
    stock_12_13  warehouse_12           1.1
    stock_12_14  objective          1.19
    stock_12_14  balance_13_14             1
    stock_12_14  balance_12_14            -1
    stock_12_14  warehouse_12             1
    stock_12_15  objective          0.64
    stock_12_15  balance_13_15             1
    stock_12_15  balance_12_15            -1
    stock_12_15  warehouse_12           1.9
    stock_12_16  objective          0.95
    stock_12_16  balance_13_16             1
    stock_12_16  balance_12_16            -1
    stock_12_16  warehouse_12           1.6
    stock_12_17  objective          1.95
    stock_12_17  balance_13_17             1
    stock_12_17  balance_12_17            -1
    stock_12_17  warehouse_12           1.6
    stock_12_18  objective          1.87
    stock_12_18  balance_13_18             1
    stock_12_18  balance_12_18            -1
    stock_12_18  warehouse_12           0.9
    stock_12_19  objective          0.84
    stock_12_19  balance_13_19             1
    stock_12_19  balance_12_19            -1
    stock_12_19  warehouse_12           1.4
    stock_12_20  objective          0.97
    stock_12_20  balance_13_20             1
    stock_12_20  balance_12_20            -1
    stock_12_20  warehouse_12           1.7
    stock_13_1  objective          1.19
    stock_13_1  balance_14_1             1
    stock_13_1  balance_13_1            -1
    stock_13_1  warehouse_13           1.4
    stock_13_2  objective          1.78
    stock_13_2  balance_14_2             1
    stock_13_2  balance_13_2            -1
    stock_13_2  warehouse_13           1.9
    stock_13_3  objective          1.59
    stock_13_3  balance_14_3             1
    stock_13_3  balance_13_3            -1
    stock_13_3  warehouse_13           0.7
    stock_13_4  objective          1.03
    stock_13_4  balance_14_4             1
    stock_13_4  balance_13_4            -1
    stock_13_4  warehouse_13           0.9
    stock_13_5  objective          1.01
    stock_13_5  balance_14_5             1
    stock_13_5  balance_13_5            -1
    stock_13_5  warehouse_13           1.8
    stock_13_6  objective          1.25
    stock_13_6  balance_14_6             1
    stock_13_6  balance_13_6            -1
    stock_13_6  warehouse_13           1.2
    stock_13_7  objective          1.84
    stock_13_7  balance_14_7             1
    stock_13_7  balance_13_7            -1
    stock_13_7  warehouse_13           1.8
    stock_13_8  objective          1.57
    stock_13_8  balance_14_8             1
    stock_13_8  balance_13_8            -1
    stock_13_8  warehouse_13           0.8
    stock_13_9  objective          0.41
    stock_13_9  balance_14_9             1
    stock_13_9  balance_13_9            -1
    stock_13_9  warehouse_13           1.3
    stock_13_10  objective           1.5
    stock_13_10  balance_14_10             1
    stock_13_10  balance_13_10            -1
    stock_13_10  warehouse_13             1
    stock_13_11  objective          1.88
    stock_13_11  balance_14_11             1
    stock_13_11  balance_13_11            -1
    stock_13_11  warehouse_13             1
    stock_13_12  objective          1.57
    stock_13_12  balance_14_12             1
    stock_13_12  balance_13_12            -1
    stock_13_12  warehouse_13           1.2
    stock_13_13  objective           0.7
    stock_13_13  balance_14_13             1
    stock_13_13  balance_13_13            -1
    stock_13_13  warehouse_13           1.1
    stock_13_14  objective          1.14
    stock_13_14  balance_14_14             1
    stock_13_14  balance_13_14            -1
    stock_13_14  warehouse_13             1
    stock_13_15  objective          0.61
    stock_13_15  balance_14_15             1
    stock_13_15  balance_13_15            -1
    stock_13_15  warehouse_13           1.9
    stock_13_16  objective          0.95
    stock_13_16  balance_14_16             1
    stock_13_16  balance_13_16            -1
    stock_13_16  warehouse_13           1.6
    stock_13_17  objective          1.86
    stock_13_17  balance_14_17             1
    stock_13_17  balance_13_17            -1
    stock_13_17  warehouse_13           1.6
    stock_13_18  objective          1.86
    stock_13_18  balance_14_18             1
    stock_13_18  balance_13_18            -1
    stock_13_18  warehouse_13           0.9
    stock_13_19  objective          0.85
    stock_13_19  balance_14_19             1
    stock_13_19  balance_13_19            -1
    stock_13_19  warehouse_13           1.4
    stock_13_20  objective          0.95
    stock_13_20  balance_14_20             1
    stock_13_20  balance_13_20            -1
    stock_13_20  warehouse_13           1.7
    stock_14_1  objective          1.17
    stock_14_1  balance_15_1             1
    stock_14_1  balance_14_1            -1
    stock_14_1  warehouse_14           1.4
    stock_14_2  objective          1.85
    stock_14_2  balance_15_2             1
    stock_14_2  balance_14_2            -1
    stock_14_2  warehouse_14           1.9
    stock_14_3  objective          1.62
    stock_14_3  balance_15_3             1
    stock_14_3  balance_14_3            -1
    stock_14_3  warehouse_14           0.7
    stock_14_4  objective          1.07
    stock_14_4  balance_15_4             1
    stock_14_4  balance_14_4            -1
    stock_14_4  warehouse_14           0.9
    stock_14_5  objective          1.02
    stock_14_5  balance_15_5             1
    stock_14_5  balance_14_5            -1
    stock_14_5  warehouse_14           1.8
    stock_14_6  objective          1.25
    stock_14_6  balance_15_6             1
    stock_14_6  balance_14_6            -1
    stock_14_6  warehouse_14           1.2
    stock_14_7  objective           1.8
    stock_14_7  balance_15_7             1
    stock_14_7  balance_14_7            -1
    stock_14_7  warehouse_14           1.8
    stock_14_8  objective          1.62
    stock_14_8  balance_15_8             1
    stock_14_8  balance_14_8            -1
    stock_14_8  warehouse_14           0.8
    stock_14_9  objective           0.4
    stock_14_9  balance_15_9             1
    stock_14_9  balance_14_9            -1
    stock_14_9  warehouse_14           1.3
    stock_14_10  objective          1.47
    stock_14_10  balance_15_10             1
    stock_14_10  balance_14_10            -1
    stock_14_10  warehouse_14             1
    stock_14_11  objective          1.85
    stock_14_11  balance_15_11             1
    stock_14_11  balance_14_11            -1
    stock_14_11  warehouse_14             1
    stock_14_12  objective          1.53
    stock_14_12  balance_15_12             1
    stock_14_12  balance_14_12            -1
    stock_14_12  warehouse_14           1.2
    stock_14_13  objective          0.69
    stock_14_13  balance_15_13             1
    stock_14_13  balance_14_13            -1
    stock_14_13  warehouse_14           1.1
    stock_14_14  objective          1.15
    stock_14_14  balance_15_14             1
    stock_14_14  balance_14_14            -1
    stock_14_14  warehouse_14             1
    stock_14_15  objective          0.63
    stock_14_15  balance_15_15             1
    stock_14_15  balance_14_15            -1
    stock_14_15  warehouse_14           1.9
    stock_14_16  objective          0.99
    stock_14_16  balance_15_16             1
    stock_14_16  balance_14_16            -1
    stock_14_16  warehouse_14           1.6
    stock_14_17  objective          1.86
    stock_14_17  balance_15_17             1
    stock_14_17  balance_14_17            -1
    stock_14_17  warehouse_14           1.6
    stock_14_18  objective          1.87
    stock_14_18  balance_15_18             1
    stock_14_18  balance_14_18            -1
    stock_14_18  warehouse_14           0.9
    stock_14_19  objective          0.85
    stock_14_19  balance_15_19             1
    stock_14_19  balance_14_19            -1
    stock_14_19  warehouse_14           1.4
    stock_14_20  objective          0.94
    stock_14_20  balance_15_20             1
    stock_14_20  balance_14_20            -1
    stock_14_20  warehouse_14           1.7
    stock_15_1  objective          1.18
    stock_15_1  balance_16_1             1
    stock_15_1  balance_15_1            -1
    stock_15_1  warehouse_15           1.4
    stock_15_2  objective          1.86
    stock_15_2  balance_16_2             1
    stock_15_2  balance_15_2            -1
    stock_15_2  warehouse_15           1.9
    stock_15_3  objective           1.6
    stock_15_3  balance_16_3             1
    stock_15_3  balance_15_3            -1
    stock_15_3  warehouse_15           0.7
    stock_15_4  objective          1.03
    stock_15_4  balance_16_4             1
    stock_15_4  balance_15_4            -1
    stock_15_4  warehouse_15           0.9
    stock_15_5  objective          1.02
    stock_15_5  balance_16_5             1
    stock_15_5  balance_15_5            -1
    stock_15_5  warehouse_15           1.8
    stock_15_6  objective          1.19
    stock_15_6  balance_16_6             1
    stock_15_6  balance_15_6            -1
    stock_15_6  warehouse_15           1.2
    stock_15_7  objective          1.79
    stock_15_7  balance_16_7             1
    stock_15_7  balance_15_7            -1
    stock_15_7  warehouse_15           1.8
    stock_15_8  objective          1.55
    stock_15_8  balance_16_8             1
    stock_15_8  balance_15_8            -1
    stock_15_8  warehouse_15           0.8
    stock_15_9  objective           0.4
    stock_15_9  balance_16_9             1
    stock_15_9  balance_15_9            -1
    stock_15_9  warehouse_15           1.3
    stock_15_10  objective          1.51
    stock_15_10  balance_16_10             1
    stock_15_10  balance_15_10            -1
    stock_15_10  warehouse_15             1
    stock_15_11  objective          1.89
    stock_15_11  balance_16_11             1
    stock_15_11  balance_15_11            -1
    stock_15_11  warehouse_15             1
    stock_15_12  objective          1.53
    stock_15_12  balance_16_12             1
    stock_15_12  balance_15_12            -1
    stock_15_12  warehouse_15           1.2
    stock_15_13  objective           0.7
    stock_15_13  balance_16_13             1
    stock_15_13  balance_15_13            -1
    stock_15_13  warehouse_15           1.1
    stock_15_14  objective          1.16
    stock_15_14  balance_16_14             1
    stock_15_14  balance_15_14            -1
    stock_15_14  warehouse_15             1
    stock_15_15  objective          0.63
    stock_15_15  balance_16_15             1
    stock_15_15  balance_15_15            -1
    stock_15_15  warehouse_15           1.9
    stock_15_16  objective             1
    stock_15_16  balance_16_16             1
    stock_15_16  balance_15_16            -1
    stock_15_16  warehouse_15           1.6
    stock_15_17  objective          1.91
    stock_15_17  balance_16_17             1
    stock_15_17  balance_15_17            -1
    stock_15_17  warehouse_15           1.6
    stock_15_18  objective          1.87
    stock_15_18  balance_16_18             1
    stock_15_18  balance_15_18            -1
    stock_15_18  warehouse_15           0.9
    stock_15_19  objective          0.86
    stock_15_19  balance_16_19             1
    stock_15_19  balance_15_19            -1
    stock_15_19  warehouse_15           1.4
    stock_15_20  objective          0.94
    stock_15_20  balance_16_20             1
    stock_15_20  balance_15_20            -1
    stock_15_20  warehouse_15           1.7
    stock_16_1  objective          1.16
    stock_16_1  balance_17_1             1
    stock_16_1  balance_16_1            -1
    stock_16_1  warehouse_16           1.4
    stock_16_2  objective           1.8
    stock_16_2  balance_17_2             1
    stock_16_2  balance_16_2            -1
    stock_16_2  warehouse_16           1.9
    stock_16_3  objective          1.56
    stock_16_3  balance_17_3             1
    stock_16_3  balance_16_3            -1
    stock_16_3  warehouse_16           0.7
    stock_16_4  objective          1.07
    stock_16_4  balance_17_4             1
    stock_16_4  balance_16_4            -1
    stock_16_4  warehouse_16           0.9
    stock_16_5  objective          0.97
    stock_16_5  balance_17_5             1
    stock_16_5  balance_16_5            -1
    stock_16_5  warehouse_16           1.8
    stock_16_6  objective           1.2
    stock_16_6  balance_17_6             1
    stock_16_6  balance_16_6            -1
    stock_16_6  warehouse_16           1.2
    stock_16_7  objective          1.86
    stock_16_7  balance_17_7             1
    stock_16_7  balance_16_7            -1
    stock_16_7  warehouse_16           1.8
    stock_16_8  objective          1.61
    stock_16_8  balance_17_8             1
    stock_16_8  balance_16_8            -1
    stock_16_8  warehouse_16           0.8
    stock_16_9  objective           0.4
    stock_16_9  balance_17_9             1
    stock_16_9  balance_16_9            -1
    stock_16_9  warehouse_16           1.3
    stock_16_10  objective           1.5
    stock_16_10  balance_17_10             1
    stock_16_10  balance_16_10            -1
    stock_16_10  warehouse_16             1
    stock_16_11  objective          1.92
    stock_16_11  balance_17_11             1
    stock_16_11  balance_16_11            -1
    stock_16_11  warehouse_16             1
    stock_16_12  objective          1.57
    stock_16_12  balance_17_12             1
    stock_16_12  balance_16_12            -1
    stock_16_12  warehouse_16           1.2
    stock_16_13  objective          0.69
    stock_16_13  balance_17_13             1
    stock_16_13  balance_16_13            -1
    stock_16_13  warehouse_16           1.1
    stock_16_14  objective          1.15
    stock_16_14  balance_17_14             1
    stock_16_14  balance_16_14            -1
    stock_16_14  warehouse_16             1
    stock_16_15  objective          0.61
    stock_16_15  balance_17_15             1
    stock_16_15  balance_16_15            -1
    stock_16_15  warehouse_16           1.9
    stock_16_16  objective          0.97
    stock_16_16  balance_17_16             1
    stock_16_16  balance_16_16            -1
    stock_16_16  warehouse_16           1.6
    stock_16_17  objective          1.92
    stock_16_17  balance_17_17             1
    stock_16_17  balance_16_17            -1
    stock_16_17  warehouse_16           1.6
    stock_16_18  objective          1.91
    stock_16_18  balance_17_18             1
    stock_16_18  balance_16_18            -1
    stock_16_18  warehouse_16           0.9
    stock_16_19  objective          0.87
    stock_16_19  balance_17_19             1
    stock_16_19  balance_16_19            -1
    stock_16_19  warehouse_16           1.4
    stock_16_20  objective          0.92
    stock_16_20  balance_17_20             1
    stock_16_20  balance_16_20            -1
    stock_16_20  warehouse_16           1.7
    stock_17_1  objective          1.14
    stock_17_1  balance_18_1             1
    stock_17_1  balance_17_1            -1
    stock_17_1  warehouse_17           1.4
    stock_17_2  objective          1.79
    stock_17_2  balance_18_2             1
    stock_17_2  balance_17_2            -1
    stock_17_2  warehouse_17           1.9
    stock_17_3  objective          1.54
    stock_17_3  balance_18_3             1
    stock_17_3  balance_17_3            -1
    stock_17_3  warehouse_17           0.7
    stock_17_4  objective          1.07
    stock_17_4  balance_18_4             1
    stock_17_4  balance_17_4            -1
    stock_17_4  warehouse_17           0.9
    stock_17_5  objective          1.01
    stock_17_5  balance_18_5             1
    stock_17_5  balance_17_5            -1
    stock_17_5  warehouse_17           1.8
    stock_17_6  objective          1.23
    stock_17_6  balance_18_6             1
    stock_17_6  balance_17_6            -1
    stock_17_6  warehouse_17           1.2
    stock_17_7  objective          1.88
    stock_17_7  balance_18_7             1
    stock_17_7  balance_17_7            -1
    stock_17_7  warehouse_17           1.8
    stock_17_8  objective          1.55
    stock_17_8  balance_18_8             1
    stock_17_8  balance_17_8            -1
    stock_17_8  warehouse_17           0.8
    stock_17_9  objective          0.42
    stock_17_9  balance_18_9             1
    stock_17_9  balance_17_9            -1
    stock_17_9  warehouse_17           1.3
    stock_17_10  objective          1.48
    stock_17_10  balance_18_10             1
    stock_17_10  balance_17_10            -1
    stock_17_10  warehouse_17             1
    stock_17_11  objective          1.83
    stock_17_11  balance_18_11             1
    stock_17_11  balance_17_11            -1
    stock_17_11  warehouse_17             1
    stock_17_12  objective          1.55
    stock_17_12  balance_18_12             1
    stock_17_12  balance_17_12            -1
    stock_17_12  warehouse_17           1.2
    stock_17_13  objective          0.67
    stock_17_13  balance_18_13             1
    stock_17_13  balance_17_13            -1
    stock_17_13  warehouse_17           1.1
    stock_17_14  objective          1.18
    stock_17_14  balance_18_14             1
    stock_17_14  balance_17_14            -1
    stock_17_14  warehouse_17             1
    stock_17_15  objective          0.62
    stock_17_15  balance_18_15             1
    stock_17_15  balance_17_15            -1
    stock_17_15  warehouse_17           1.9
    stock_17_16  objective          0.99
    stock_17_16  balance_18_16             1
    stock_17_16  balance_17_16            -1
    stock_17_16  warehouse_17           1.6
    stock_17_17  objective          1.95
    stock_17_17  balance_18_17             1
    stock_17_17  balance_17_17            -1
    stock_17_17  warehouse_17           1.6
    stock_17_18  objective          1.91
    stock_17_18  balance_18_18             1
    stock_17_18  balance_17_18            -1
    stock_17_18  warehouse_17           0.9
    stock_17_19  objective          0.87
    stock_17_19  balance_18_19             1
    stock_17_19  balance_17_19            -1
    stock_17_19  warehouse_17           1.4
    stock_17_20  objective          0.92
    stock_17_20  balance_18_20             1
    stock_17_20  balance_17_20            -1
    stock_17_20  warehouse_17           1.7
    stock_18_1  objective          1.14
    stock_18_1  balance_19_1             1
    stock_18_1  balance_18_1            -1
    stock_18_1  warehouse_18           1.4
    stock_18_2  objective          1.81
    stock_18_2  balance_19_2             1
    stock_18_2  balance_18_2            -1
    stock_18_2  warehouse_18           1.9
    stock_18_3  objective          1.57
    stock_18_3  balance_19_3             1
    stock_18_3  balance_18_3            -1
    stock_18_3  warehouse_18           0.7
    stock_18_4  objective          1.04
    stock_18_4  balance_19_4             1
    stock_18_4  balance_18_4            -1
    stock_18_4  warehouse_18           0.9
    stock_18_5  objective          0.99
    stock_18_5  balance_19_5             1
    stock_18_5  balance_18_5            -1
    stock_18_5  warehouse_18           1.8
    stock_18_6  objective          1.26
    stock_18_6  balance_19_6             1
    stock_18_6  balance_18_6            -1
    stock_18_6  warehouse_18           1.2
    stock_18_7  objective           1.8
    stock_18_7  balance_19_7             1
    stock_18_7  balance_18_7            -1
    stock_18_7  warehouse_18           1.8
    stock_18_8  objective          1.57
    stock_18_8  balance_19_8             1
    stock_18_8  balance_18_8            -1
    stock_18_8  warehouse_18           0.8
    stock_18_9  objective           0.4
    stock_18_9  balance_19_9             1
    stock_18_9  balance_18_9            -1
    stock_18_9  warehouse_18           1.3
    stock_18_10  objective          1.54
    stock_18_10  balance_19_10             1
    stock_18_10  balance_18_10            -1
    stock_18_10  warehouse_18             1
    stock_18_11  objective          1.83
    stock_18_11  balance_19_11             1
    stock_18_11  balance_18_11            -1
    stock_18_11  warehouse_18             1
    stock_18_12  objective          1.51
    stock_18_12  balance_19_12             1
    stock_18_12  balance_18_12            -1
    stock_18_12  warehouse_18           1.2
    stock_18_13  objective          0.67
    stock_18_13  balance_19_13             1
    stock_18_13  balance_18_13            -1
    stock_18_13  warehouse_18           1.1
    stock_18_14  objective           1.2
    stock_18_14  balance_19_14             1
    stock_18_14  balance_18_14            -1
    stock_18_14  warehouse_18             1
    stock_18_15  objective          0.61
    stock_18_15  balance_19_15             1
    stock_18_15  balance_18_15            -1
    stock_18_15  warehouse_18           1.9
    stock_18_16  objective          0.99
    stock_18_16  balance_19_16             1
    stock_18_16  balance_18_16            -1
    stock_18_16  warehouse_18           1.6
    stock_18_17  objective          1.93
    stock_18_17  balance_19_17             1
    stock_18_17  balance_18_17            -1
    stock_18_17  warehouse_18           1.6
    stock_18_18  objective          1.93
    stock_18_18  balance_19_18             1
    stock_18_18  balance_18_18            -1
    stock_18_18  warehouse_18           0.9
    stock_18_19  objective          0.83
    stock_18_19  balance_19_19             1
    stock_18_19  balance_18_19            -1
    stock_18_19  warehouse_18           1.4
    stock_18_20  objective          0.93
    stock_18_20  balance_19_20             1
    stock_18_20  balance_18_20            -1
    stock_18_20  warehouse_18           1.7
    stock_19_1  objective          1.17
    stock_19_1  balance_20_1             1
    stock_19_1  balance_19_1            -1
    stock_19_1  warehouse_19           1.4
    stock_19_2  objective          1.78
    stock_19_2  balance_20_2             1
    stock_19_2  balance_19_2            -1
    stock_19_2  warehouse_19           1.9
    stock_19_3  objective          1.55
    stock_19_3  balance_20_3             1
    stock_19_3  balance_19_3            -1
    stock_19_3  warehouse_19           0.7
    stock_19_4  objective          1.03
    stock_19_4  balance_20_4             1
    stock_19_4  balance_19_4            -1
    stock_19_4  warehouse_19           0.9
    stock_19_5  objective          0.98
    stock_19_5  balance_20_5             1
    stock_19_5  balance_19_5            -1
    stock_19_5  warehouse_19           1.8
    stock_19_6  objective          1.22
    stock_19_6  balance_20_6             1
    stock_19_6  balance_19_6            -1
    stock_19_6  warehouse_19           1.2
    stock_19_7  objective          1.78
    stock_19_7  balance_20_7             1
    stock_19_7  balance_19_7            -1
    stock_19_7  warehouse_19           1.8
    stock_19_8  objective          1.56
    stock_19_8  balance_20_8             1
    stock_19_8  balance_19_8            -1
    stock_19_8  warehouse_19           0.8
    stock_19_9  objective          0.41
    stock_19_9  balance_20_9             1
    stock_19_9  balance_19_9            -1
    stock_19_9  warehouse_19           1.3
    stock_19_10  objective          1.47
    stock_19_10  balance_20_10             1
    stock_19_10  balance_19_10            -1
    stock_19_10  warehouse_19             1
    stock_19_11  objective          1.86
    stock_19_11  balance_20_11             1
    stock_19_11  balance_19_11            -1
    stock_19_11  warehouse_19             1
    stock_19_12  objective           1.5
    stock_19_12  balance_20_12             1
    stock_19_12  balance_19_12            -1
    stock_19_12  warehouse_19           1.2
    stock_19_13  objective          0.68
    stock_19_13  balance_20_13             1
    stock_19_13  balance_19_13            -1
    stock_19_13  warehouse_19           1.1
    stock_19_14  objective           1.2
    stock_19_14  balance_20_14             1
    stock_19_14  balance_19_14            -1
    stock_19_14  warehouse_19             1
    stock_19_15  objective          0.64
    stock_19_15  balance_20_15             1
    stock_19_15  balance_19_15            -1
    stock_19_15  warehouse_19           1.9
    stock_19_16  objective          0.95
    stock_19_16  balance_20_16             1
    stock_19_16  balance_19_16            -1
    stock_19_16  warehouse_19           1.6
    stock_19_17  objective          1.91
    stock_19_17  balance_20_17             1
    stock_19_17  balance_19_17            -1
    stock_19_17  warehouse_19           1.6
    stock_19_18  objective          1.91
    stock_19_18  balance_20_18             1
    stock_19_18  balance_19_18            -1
    stock_19_18  warehouse_19           0.9
    stock_19_19  objective          0.84
    stock_19_19  balance_20_19             1
    stock_19_19  balance_19_19            -1
    stock_19_19  warehouse_19           1.4
    stock_19_20  objective          0.96
    stock_19_20  balance_20_20             1
    stock_19_20  balance_19_20            -1
    stock_19_20  warehouse_19           1.7
    stock_20_1  objective          1.18
    stock_20_1  balance_21_1             1
    stock_20_1  balance_20_1            -1
    stock_20_1  warehouse_20           1.4
    stock_20_2  objective          1.84
    stock_20_2  balance_21_2             1
    stock_20_2  balance_20_2            -1
    stock_20_2  warehouse_20           1.9
    stock_20_3  objective          1.54
    stock_20_3  balance_21_3             1
    stock_20_3  balance_20_3            -1
    stock_20_3  warehouse_20           0.7
    stock_20_4  objective          1.02
    stock_20_4  balance_21_4             1
    stock_20_4  balance_20_4            -1
    stock_20_4  warehouse_20           0.9
    stock_20_5  objective          0.98
    stock_20_5  balance_21_5             1
    stock_20_5  balance_20_5            -1
    stock_20_5  warehouse_20           1.8
    stock_20_6  objective          1.21
    stock_20_6  balance_21_6             1
    stock_20_6  balance_20_6            -1
    stock_20_6  warehouse_20           1.2
    stock_20_7  objective          1.84
    stock_20_7  balance_21_7             1
    stock_20_7  balance_20_7            -1
    stock_20_7  warehouse_20           1.8
    stock_20_8  objective          1.57
    stock_20_8  balance_21_8             1
    stock_20_8  balance_20_8            -1
    stock_20_8  warehouse_20           0.8
    stock_20_9  objective          0.41
    stock_20_9  balance_21_9             1
    stock_20_9  balance_20_9            -1
    stock_20_9  warehouse_20           1.3
    stock_20_10  objective           1.5
    stock_20_10  balance_21_10             1
    stock_20_10  balance_20_10            -1
    stock_20_10  warehouse_20             1
    stock_20_11  objective          1.83
    stock_20_11  balance_21_11             1
    stock_20_11  balance_20_11            -1
    stock_20_11  warehouse_20             1
    stock_20_12  objective          1.52
    stock_20_12  balance_21_12             1
    stock_20_12  balance_20_12            -1
    stock_20_12  warehouse_20           1.2
    stock_20_13  objective           0.7
    stock_20_13  balance_21_13             1
    stock_20_13  balance_20_13            -1
    stock_20_13  warehouse_20           1.1
    stock_20_14  objective          1.21
    stock_20_14  balance_21_14             1
    stock_20_14  balance_20_14            -1
    stock_20_14  warehouse_20             1
    stock_20_15  objective          0.61
    stock_20_15  balance_21_15             1
    stock_20_15  balance_20_15            -1
    stock_20_15  warehouse_20           1.9
    stock_20_16  objective          0.99
    stock_20_16  balance_21_16             1
    stock_20_16  balance_20_16            -1
    stock_20_16  warehouse_20           1.6
    stock_20_17  objective          1.87
    stock_20_17  balance_21_17             1
    stock_20_17  balance_20_17            -1
    stock_20_17  warehouse_20           1.6
    stock_20_18  objective          1.92
    stock_20_18  balance_21_18             1
    stock_20_18  balance_20_18            -1
    stock_20_18  warehouse_20           0.9
    stock_20_19  objective          0.84
    stock_20_19  balance_21_19             1
    stock_20_19  balance_20_19            -1
    stock_20_19  warehouse_20           1.4
    stock_20_20  objective          0.95
    stock_20_20  balance_21_20             1
    stock_20_20  balance_20_20            -1
    stock_20_20  warehouse_20           1.7
    stock_21_1  objective          1.13
    stock_21_1  balance_22_1             1
    stock_21_1  balance_21_1            -1
    stock_21_1  warehouse_21           1.4
    stock_21_2  objective          1.86
    stock_21_2  balance_22_2             1
    stock_21_2  balance_21_2            -1
    stock_21_2  warehouse_21           1.9
    stock_21_3  objective          1.59
    stock_21_3  balance_22_3             1
    stock_21_3  balance_21_3            -1
    stock_21_3  warehouse_21           0.7
    stock_21_4  objective          1.08
    stock_21_4  balance_22_4             1
    stock_21_4  balance_21_4            -1
    stock_21_4  warehouse_21           0.9
    stock_21_5  objective             1
    stock_21_5  balance_22_5             1
    stock_21_5  balance_21_5            -1
    stock_21_5  warehouse_21           1.8
    stock_21_6  objective          1.22
    stock_21_6  balance_22_6             1
    stock_21_6  balance_21_6            -1
    stock_21_6  warehouse_21           1.2
    stock_21_7  objective          1.84
    stock_21_7  balance_22_7             1
    stock_21_7  balance_21_7            -1
    stock_21_7  warehouse_21           1.8
    stock_21_8  objective          1.58
    stock_21_8  balance_22_8             1
    stock_21_8  balance_21_8            -1
    stock_21_8  warehouse_21           0.8
    stock_21_9  objective          0.41
    stock_21_9  balance_22_9             1
    stock_21_9  balance_21_9            -1
    stock_21_9  warehouse_21           1.3
    stock_21_10  objective          1.53
    stock_21_10  balance_22_10             1
    stock_21_10  balance_21_10            -1
    stock_21_10  warehouse_21             1
    stock_21_11  objective          1.84
    stock_21_11  balance_22_11             1
    stock_21_11  balance_21_11            -1
    stock_21_11  warehouse_21             1
    stock_21_12  objective          1.51
    stock_21_12  balance_22_12             1
    stock_21_12  balance_21_12            -1
    stock_21_12  warehouse_21           1.2
    stock_21_13  objective          0.68
    stock_21_13  balance_22_13             1
    stock_21_13  balance_21_13            -1
    stock_21_13  warehouse_21           1.1
    stock_21_14  objective          1.16
    stock_21_14  balance_22_14             1
    stock_21_14  balance_21_14            -1
    stock_21_14  warehouse_21             1
    stock_21_15  objective          0.61
    stock_21_15  balance_22_15             1
    stock_21_15  balance_21_15            -1
    stock_21_15  warehouse_21           1.9
    stock_21_16  objective          0.99
    stock_21_16  balance_22_16             1
    stock_21_16  balance_21_16            -1
    stock_21_16  warehouse_21           1.6
    stock_21_17  objective          1.93
    stock_21_17  balance_22_17             1
    stock_21_17  balance_21_17            -1
    stock_21_17  warehouse_21           1.6
    stock_21_18  objective          1.88
    stock_21_18  balance_22_18             1
    stock_21_18  balance_21_18            -1
    stock_21_18  warehouse_21           0.9
    stock_21_19  objective          0.88
    stock_21_19  balance_22_19             1
    stock_21_19  balance_21_19            -1
    stock_21_19  warehouse_21           1.4
    stock_21_20  objective          0.92
    stock_21_20  balance_22_20             1
    stock_21_20  balance_21_20            -1
    stock_21_20  warehouse_21           1.7
    stock_22_1  objective          1.18
    stock_22_1  balance_23_1             1
    stock_22_1  balance_22_1            -1
    stock_22_1  warehouse_22           1.4
    stock_22_2  objective          1.79
    stock_22_2  balance_23_2             1
    stock_22_2  balance_22_2            -1
    stock_22_2  warehouse_22           1.9
    stock_22_3  objective          1.56
    stock_22_3  balance_23_3             1
    stock_22_3  balance_22_3            -1
    stock_22_3  warehouse_22           0.7
    stock_22_4  objective          1.04
    stock_22_4  balance_23_4             1
    stock_22_4  balance_22_4            -1
    stock_22_4  warehouse_22           0.9
    stock_22_5  objective          1.01
    stock_22_5  balance_23_5             1
    stock_22_5  balance_22_5            -1
    stock_22_5  warehouse_22           1.8
    stock_22_6  objective           1.2
    stock_22_6  balance_23_6             1
    stock_22_6  balance_22_6            -1
    stock_22_6  warehouse_22           1.2
    stock_22_7  objective          1.86
    stock_22_7  balance_23_7             1
    stock_22_7  balance_22_7            -1
    stock_22_7  warehouse_22           1.8
    stock_22_8  objective          1.59
    stock_22_8  balance_23_8             1
    stock_22_8  balance_22_8            -1
    stock_22_8  warehouse_22           0.8
    stock_22_9  objective           0.4
    stock_22_9  balance_23_9             1
    stock_22_9  balance_22_9            -1
    stock_22_9  warehouse_22           1.3
    stock_22_10  objective          1.54
    stock_22_10  balance_23_10             1
    stock_22_10  balance_22_10            -1
    stock_22_10  warehouse_22             1
    stock_22_11  objective          1.89
    stock_22_11  balance_23_11             1
    stock_22_11  balance_22_11            -1
    stock_22_11  warehouse_22             1
    stock_22_12  objective          1.57
    stock_22_12  balance_23_12             1
    stock_22_12  balance_22_12            -1
    stock_22_12  warehouse_22           1.2
    stock_22_13  objective          0.69
    stock_22_13  balance_23_13             1
    stock_22_13  balance_22_13            -1
    stock_22_13  warehouse_22           1.1
    stock_22_14  objective          1.18
    stock_22_14  balance_23_14             1
    stock_22_14  balance_22_14            -1
    stock_22_14  warehouse_22             1
    stock_22_15  objective          0.64
    stock_22_15  balance_23_15             1
    stock_22_15  balance_22_15            -1
    stock_22_15  warehouse_22           1.9
    stock_22_16  objective          0.96
    stock_22_16  balance_23_16             1
    stock_22_16  balance_22_16            -1
    stock_22_16  warehouse_22           1.6
    stock_22_17  objective           1.9
    stock_22_17  balance_23_17             1
    stock_22_17  balance_22_17            -1
    stock_22_17  warehouse_22           1.6
    stock_22_18  objective          1.85
    stock_22_18  balance_23_18             1
    stock_22_18  balance_22_18            -1
    stock_22_18  warehouse_22           0.9
    stock_22_19  objective          0.88
    stock_22_19  balance_23_19             1
    stock_22_19  balance_22_19            -1
    stock_22_19  warehouse_22           1.4
    stock_22_20  objective          0.93
    stock_22_20  balance_23_20             1
    stock_22_20  balance_22_20            -1
    stock_22_20  warehouse_22           1.7
    stock_23_1  objective          1.12
    stock_23_1  balance_24_1             1
    stock_23_1  balance_23_1            -1
    stock_23_1  warehouse_23           1.4
    stock_23_2  objective          1.79
    stock_23_2  balance_24_2             1
    stock_23_2  balance_23_2            -1
    stock_23_2  warehouse_23           1.9
    stock_23_3  objective          1.57
    stock_23_3  balance_24_3             1
    stock_23_3  balance_23_3            -1
    stock_23_3  warehouse_23           0.7
    stock_23_4  objective          1.03
    stock_23_4  balance_24_4             1
    stock_23_4  balance_23_4            -1
    stock_23_4  warehouse_23           0.9
    stock_23_5  objective             1
    stock_23_5  balance_24_5             1
    stock_23_5  balance_23_5            -1
    stock_23_5  warehouse_23           1.8
    stock_23_6  objective          1.25
    stock_23_6  balance_24_6             1
    stock_23_6  balance_23_6            -1
    stock_23_6  warehouse_23           1.2
    stock_23_7  objective          1.84
    stock_23_7  balance_24_7             1
    stock_23_7  balance_23_7            -1
    stock_23_7  warehouse_23           1.8
    stock_23_8  objective          1.59
    stock_23_8  balance_24_8             1
    stock_23_8  balance_23_8            -1
    stock_23_8  warehouse_23           0.8
    stock_23_9  objective          0.42
    stock_23_9  balance_24_9             1
    stock_23_9  balance_23_9            -1
    stock_23_9  warehouse_23           1.3
    stock_23_10  objective          1.55
    stock_23_10  balance_24_10             1
    stock_23_10  balance_23_10            -1
    stock_23_10  warehouse_23             1
    stock_23_11  objective          1.91
    stock_23_11  balance_24_11             1
    stock_23_11  balance_23_11            -1
    stock_23_11  warehouse_23             1
    stock_23_12  objective          1.55
    stock_23_12  balance_24_12             1
    stock_23_12  balance_23_12            -1
    stock_23_12  warehouse_23           1.2
    stock_23_13  objective          0.68
    stock_23_13  balance_24_13             1
    stock_23_13  balance_23_13            -1
    stock_23_13  warehouse_23           1.1
    stock_23_14  objective          1.14
    stock_23_14  balance_24_14             1
    stock_23_14  balance_23_14            -1
    stock_23_14  warehouse_23             1
    stock_23_15  objective          0.63
    stock_23_15  balance_24_15             1
    stock_23_15  balance_23_15            -1
    stock_23_15  warehouse_23           1.9
    stock_23_16  objective             1
    stock_23_16  balance_24_16             1
    stock_23_16  balance_23_16            -1
    stock_23_16  warehouse_23           1.6
    stock_23_17  objective          1.94
    stock_23_17  balance_24_17             1
    stock_23_17  balance_23_17            -1
    stock_23_17  warehouse_23           1.6
    stock_23_18  objective          1.86
    stock_23_18  balance_24_18             1
    stock_23_18  balance_23_18            -1
    stock_23_18  warehouse_23           0.9
    stock_23_19  objective          0.83
    stock_23_19  balance_24_19             1
    stock_23_19  balance_23_19            -1
    stock_23_19  warehouse_23           1.4
    stock_23_20  objective          0.96
    stock_23_20  balance_24_20             1
    stock_23_20  balance_23_20            -1
    stock_23_20  warehouse_23           1.7
    stock_24_1  objective          1.17
    stock_24_1  balance_24_1            -1
    stock_24_1  warehouse_24           1.4
    stock_24_2  objective          1.86
    stock_24_2  balance_24_2            -1
    stock_24_2  warehouse_24           1.9
    stock_24_3  objective          1.61
    stock_24_3  balance_24_3            -1
    stock_24_3  warehouse_24           0.7
    stock_24_4  objective          1.06
    stock_24_4  balance_24_4            -1
    stock_24_4  warehouse_24           0.9
    stock_24_5  objective          0.97
    stock_24_5  balance_24_5            -1
    stock_24_5  warehouse_24           1.8
    stock_24_6  objective          1.22
    stock_24_6  balance_24_6            -1
    stock_24_6  warehouse_24           1.2
    stock_24_7  objective           1.8
    stock_24_7  balance_24_7            -1
    stock_24_7  warehouse_24           1.8
    stock_24_8  objective          1.58
    stock_24_8  balance_24_8            -1
    stock_24_8  warehouse_24           0.8
    stock_24_9  objective           0.4
    stock_24_9  balance_24_9            -1
    stock_24_9  warehouse_24           1.3
    stock_24_10  objective          1.54
    stock_24_10  balance_24_10            -1
    stock_24_10  warehouse_24             1
    stock_24_11  objective          1.91
    stock_24_11  balance_24_11            -1
    stock_24_11  warehouse_24             1
    stock_24_12  objective          1.52
    stock_24_12  balance_24_12            -1
    stock_24_12  warehouse_24           1.2
    stock_24_13  objective          0.69
    stock_24_13  balance_24_13            -1
    stock_24_13  warehouse_24           1.1
    stock_24_14  objective          1.17
    stock_24_14  balance_24_14            -1
    stock_24_14  warehouse_24             1
    stock_24_15  objective          0.64
    stock_24_15  balance_24_15            -1
    stock_24_15  warehouse_24           1.9
    stock_24_16  objective          0.96
    stock_24_16  balance_24_16            -1
    stock_24_16  warehouse_24           1.6
    stock_24_17  objective          1.92
    stock_24_17  balance_24_17            -1
    stock_24_17  warehouse_24           1.6
    stock_24_18  objective          1.93
    stock_24_18  balance_24_18            -1
    stock_24_18  warehouse_24           0.9
    stock_24_19  objective          0.84
    stock_24_19  balance_24_19            -1
    stock_24_19  warehouse_24           1.4
    stock_24_20  objective          0.93
    stock_24_20  balance_24_20            -1
    stock_24_20  warehouse_24           1.7
    buy_1_1   objective         58.52
    buy_1_1   balance_1_1             1
    buy_1_2   objective          92.1
    buy_1_2   balance_1_2             1
    buy_1_3   objective         78.62
    buy_1_3   balance_1_3             1
    buy_1_4   objective         53.13
    buy_1_4   balance_1_4             1
    buy_1_5   objective         49.02
    buy_1_5   balance_1_5             1
    buy_1_6   objective         61.17
    buy_1_6   balance_1_6             1
    buy_1_7   objective            89
    buy_1_7   balance_1_7             1
    buy_1_8   objective         78.14
    buy_1_8   balance_1_8             1
    buy_1_9   objective         20.15
    buy_1_9   balance_1_9             1
    buy_1_10  objective         75.28
    buy_1_10  balance_1_10             1
    buy_1_11  objective         95.98
    buy_1_11  balance_1_11             1
    buy_1_12  objective         75.37
    buy_1_12  balance_1_12             1
    buy_1_13  objective         33.96
    buy_1_13  balance_1_13             1
    buy_1_14  objective         59.09
    buy_1_14  balance_1_14             1
    buy_1_15  objective         32.06
    buy_1_15  balance_1_15             1
    buy_1_16  objective         47.65
    buy_1_16  balance_1_16             1
    buy_1_17  objective         97.35
    buy_1_17  balance_1_17             1
    buy_1_18  objective          91.5
    buy_1_18  balance_1_18             1
    buy_1_19  objective         42.58
    buy_1_19  balance_1_19             1
    buy_1_20  objective         47.04
    buy_1_20  balance_1_20             1
    buy_2_1   objective         56.84
    buy_2_1   balance_2_1             1
    buy_2_2   objective         89.75
    buy_2_2   balance_2_2             1
    buy_2_3   objective         78.45
    buy_2_3   balance_2_3             1
    buy_2_4   objective         53.93
    buy_2_4   balance_2_4             1
    buy_2_5   objective         51.24
    buy_2_5   balance_2_5             1
    buy_2_6   objective         61.32
    buy_2_6   balance_2_6             1
    buy_2_7   objective         93.15
    buy_2_7   balance_2_7             1
    buy_2_8   objective         79.49
    buy_2_8   balance_2_8             1
    buy_2_9   objective         20.23
    buy_2_9   balance_2_9             1
    buy_2_10  objective         74.15
    buy_2_10  balance_2_10             1
    buy_2_11  objective         93.07
    buy_2_11  balance_2_11             1
    buy_2_12  objective         76.94
    buy_2_12  balance_2_12             1
    buy_2_13  objective         33.23
    buy_2_13  balance_2_13             1
    buy_2_14  objective         57.43
    buy_2_14  balance_2_14             1
    buy_2_15  objective         31.41
    buy_2_15  balance_2_15             1
    buy_2_16  objective         47.92
    buy_2_16  balance_2_16             1
    buy_2_17  objective         96.89
    buy_2_17  balance_2_17             1
    buy_2_18  objective         92.89
    buy_2_18  balance_2_18             1
    buy_2_19  objective         41.62
    buy_2_19  balance_2_19             1
    buy_2_20  objective         45.99
    buy_2_20  balance_2_20             1
    buy_3_1   objective         59.37
    buy_3_1   balance_3_1             1
    buy_3_2   objective         88.51
    buy_3_2   balance_3_2             1
    buy_3_3   objective         76.97
    buy_3_3   balance_3_3             1
    buy_3_4   objective         53.93
    buy_3_4   balance_3_4             1
    buy_3_5   objective         49.15
    buy_3_5   balance_3_5             1
    buy_3_6   objective         61.86
    buy_3_6   balance_3_6             1
    buy_3_7   objective         92.86
    buy_3_7   balance_3_7             1
    buy_3_8   objective         79.49
    buy_3_8   balance_3_8             1
    buy_3_9   objective         20.97
    buy_3_9   balance_3_9             1
    buy_3_10  objective         76.48
    buy_3_10  balance_3_10             1
    buy_3_11  objective         91.39
    buy_3_11  balance_3_11             1
    buy_3_12  objective         77.11
    buy_3_12  balance_3_12             1
    buy_3_13  objective         34.61
    buy_3_13  balance_3_13             1
    buy_3_14  objective         59.74
    buy_3_14  balance_3_14             1
    buy_3_15  objective         30.34
    buy_3_15  balance_3_15             1
    buy_3_16  objective         49.36
    buy_3_16  balance_3_16             1
    buy_3_17  objective         96.83
    buy_3_17  balance_3_17             1
    buy_3_18  objective         95.25
    buy_3_18  balance_3_18             1
    buy_3_19  objective         42.66
    buy_3_19  balance_3_19             1
    buy_3_20  objective         47.05
    buy_3_20  balance_3_20             1
    buy_4_1   objective         58.02
    buy_4_1   balance_4_1             1
    buy_4_2   objective         91.69
    buy_4_2   balance_4_2             1
    buy_4_3   objective         80.66
    buy_4_3   balance_4_3             1
    buy_4_4   objective         53.15
    buy_4_4   balance_4_4             1
    buy_4_5   objective         51.04
    buy_4_5   balance_4_5             1
    buy_4_6   objective         61.99
    buy_4_6   balance_4_6             1
    buy_4_7   objective         88.76
    buy_4_7   balance_4_7             1
    buy_4_8   objective         78.99
    buy_4_8   balance_4_8             1
    buy_4_9   objective         20.15
    buy_4_9   balance_4_9             1
    buy_4_10  objective         74.56
    buy_4_10  balance_4_10             1
    buy_4_11  objective         92.75
    buy_4_11  balance_4_11             1
    buy_4_12  objective         75.98
    buy_4_12  balance_4_12             1
    buy_4_13  objective         34.32
    buy_4_13  balance_4_13             1
    buy_4_14  objective         59.33
    buy_4_14  balance_4_14             1
    buy_4_15  objective         30.79
    buy_4_15  balance_4_15             1
    buy_4_16  objective         47.64
    buy_4_16  balance_4_16             1
    buy_4_17  objective         92.46
    buy_4_17  balance_4_17             1
    buy_4_18  objective         94.29
    buy_4_18  balance_4_18             1
    buy_4_19  objective         41.82
    buy_4_19  balance_4_19             1
    buy_4_20  objective         45.78
    buy_4_20  balance_4_20             1
    buy_5_1   objective         59.34
    buy_5_1   balance_5_1             1
    buy_5_2   objective         90.78
    buy_5_2   balance_5_2             1
    buy_5_3   objective         76.74
    buy_5_3   balance_5_3             1
    buy_5_4   objective         53.86
    buy_5_4   balance_5_4             1
    buy_5_5   objective         51.33
    buy_5_5   balance_5_5             1
    buy_5_6   objective         61.06
    buy_5_6   balance_5_6             1
    buy_5_7   objective         88.62
    buy_5_7   balance_5_7             1
    buy_5_8   objective         77.17
    buy_5_8   balance_5_8             1
    buy_5_9   objective         20.27
    buy_5_9   balance_5_9             1
    buy_5_10  objective         77.28
    buy_5_10  balance_5_10             1
    buy_5_11  objective         91.58
    buy_5_11  balance_5_11             1
    buy_5_12  objective         78.33
    buy_5_12  balance_5_12             1
    buy_5_13  objective         33.17
    buy_5_13  balance_5_13             1
    buy_5_14  objective         58.53
    buy_5_14  balance_5_14             1
    buy_5_15  objective          31.5
    buy_5_15  balance_5_15             1
    buy_5_16  objective         47.43
    buy_5_16  balance_5_16             1
    buy_5_17  objective         95.62
    buy_5_17  balance_5_17             1
    buy_5_18  objective         96.37
    buy_5_18  balance_5_18             1
    buy_5_19  objective         41.76
    buy_5_19  balance_5_19             1
    buy_5_20  objective         47.82
    buy_5_20  balance_5_20             1
    buy_6_1   objective         58.23
    buy_6_1   balance_6_1             1
    buy_6_2   objective         88.87
    buy_6_2   balance_6_2             1
    buy_6_3   objective         76.33
    buy_6_3   balance_6_3             1
    buy_6_4   objective         51.22
    buy_6_4   balance_6_4             1
    buy_6_5   objective         49.98
    buy_6_5   balance_6_5             1
    buy_6_6   objective         62.88
    buy_6_6   balance_6_6             1
    buy_6_7   objective         91.91
    buy_6_7   balance_6_7             1
    buy_6_8   objective            80
    buy_6_8   balance_6_8             1
    buy_6_9   objective          20.4
    buy_6_9   balance_6_9             1
    buy_6_10  objective          75.9
    buy_6_10  balance_6_10             1
    buy_6_11  objective         91.46
    buy_6_11  balance_6_11             1
    buy_6_12  objective         78.57
    buy_6_12  balance_6_12             1
    buy_6_13  objective         34.69
    buy_6_13  balance_6_13             1
    buy_6_14  objective         60.44
    buy_6_14  balance_6_14             1
    buy_6_15  objective         30.85
    buy_6_15  balance_6_15             1
    buy_6_16  objective         47.92
    buy_6_16  balance_6_16             1
    buy_6_17  objective         92.83
    buy_6_17  balance_6_17             1
    buy_6_18  objective         96.48
    buy_6_18  balance_6_18             1
    buy_6_19  objective         43.35
    buy_6_19  balance_6_19             1
    buy_6_20  objective         46.23
    buy_6_20  balance_6_20             1
    buy_7_1   objective         58.03
    buy_7_1   balance_7_1             1
    buy_7_2   objective         90.11
    buy_7_2   balance_7_2             1
    buy_7_3   objective         77.02
    buy_7_3   balance_7_3             1
    buy_7_4   objective         51.71
    buy_7_4   balance_7_4             1
    buy_7_5   objective         51.27
    buy_7_5   balance_7_5             1
    buy_7_6   objective         60.53
    buy_7_6   balance_7_6             1
    buy_7_7   objective         93.54
    buy_7_7   balance_7_7             1
    buy_7_8   objective         76.97
    buy_7_8   balance_7_8             1
    buy_7_9   objective         20.36
    buy_7_9   balance_7_9             1
    buy_7_10  objective         73.85
    buy_7_10  balance_7_10             1
    buy_7_11  objective         90.78
    buy_7_11  balance_7_11             1
    buy_7_12  objective         77.08
    buy_7_12  balance_7_12             1
    buy_7_13  objective         33.37
    buy_7_13  balance_7_13             1
    buy_7_14  objective         59.46
    buy_7_14  balance_7_14             1
    buy_7_15  objective          31.6
    buy_7_15  balance_7_15             1
    buy_7_16  objective         47.77
    buy_7_16  balance_7_16             1
    buy_7_17  objective         97.49
    buy_7_17  balance_7_17             1
    buy_7_18  objective         95.11
    buy_7_18  balance_7_18             1
    buy_7_19  objective         42.11
    buy_7_19  balance_7_19             1
    buy_7_20  objective         47.76
    buy_7_20  balance_7_20             1
    buy_8_1   objective         58.66
    buy_8_1   balance_8_1             1
    buy_8_2   objective         89.73
    buy_8_2   balance_8_2             1
    buy_8_3   objective         78.08
    buy_8_3   balance_8_3             1
    buy_8_4   objective         52.33
    buy_8_4   balance_8_4             1
    buy_8_5   objective         50.23
    buy_8_5   balance_8_5             1
    buy_8_6   objective         62.72
    buy_8_6   balance_8_6             1
    buy_8_7   objective         89.34
    buy_8_7   balance_8_7             1
    buy_8_8   objective         80.76
    buy_8_8   balance_8_8             1
    buy_8_9   objective         19.83
    buy_8_9   balance_8_9             1
    buy_8_10  objective         76.26
    buy_8_10  balance_8_10             1
    buy_8_11  objective         93.08
    buy_8_11  balance_8_11             1
    buy_8_12  objective         78.18
    buy_8_12  balance_8_12             1
    buy_8_13  objective         34.61
    buy_8_13  balance_8_13             1
    buy_8_14  objective         58.61
    buy_8_14  balance_8_14             1
    buy_8_15  objective         31.49
    buy_8_15  balance_8_15             1
    buy_8_16  objective         48.72
    buy_8_16  balance_8_16             1
    buy_8_17  objective         96.74
    buy_8_17  balance_8_17             1
    buy_8_18  objective         93.73
    buy_8_18  balance_8_18             1
    buy_8_19  objective         42.69
    buy_8_19  balance_8_19             1
    buy_8_20  objective         46.46
    buy_8_20  balance_8_20             1
    buy_9_1   objective         58.22
    buy_9_1   balance_9_1             1
    buy_9_2   objective         89.51
    buy_9_2   balance_9_2             1
    buy_9_3   objective         79.03
    buy_9_3   balance_9_3             1
    buy_9_4   objective         51.73
    buy_9_4   balance_9_4             1
    buy_9_5   objective         48.86
    buy_9_5   balance_9_5             1
    buy_9_6   objective         60.95
    buy_9_6   balance_9_6             1
    buy_9_7   objective         90.72
    buy_9_7   balance_9_7             1
    buy_9_8   objective         77.88
    buy_9_8   balance_9_8             1
    buy_9_9   objective         19.96
    buy_9_9   balance_9_9             1
    buy_9_10  objective         73.44
    buy_9_10  balance_9_10             1
    buy_9_11  objective          90.9
    buy_9_11  balance_9_11             1
    buy_9_12  objective         75.78
    buy_9_12  balance_9_12             1
    buy_9_13  objective         34.08
    buy_9_13  balance_9_13             1
    buy_9_14  objective         59.48
    buy_9_14  balance_9_14             1
    buy_9_15  objective         31.18
    buy_9_15  balance_9_15             1
    buy_9_16  objective          49.9
    buy_9_16  balance_9_16             1
    buy_9_17  objective         92.32
    buy_9_17  balance_9_17             1
    buy_9_18  objective         92.07
    buy_9_18  balance_9_18             1
    buy_9_19  objective         42.21
    buy_9_19  balance_9_19             1
    buy_9_20  objective         47.39
    buy_9_20  balance_9_20             1
    buy_10_1  objective         59.08
    buy_10_1  balance_10_1             1
    buy_10_2  objective         89.77
    buy_10_2  balance_10_2             1
    buy_10_3  objective         77.57
    buy_10_3  balance_10_3             1
    buy_10_4  objective         51.39
    buy_10_4  balance_10_4             1
    buy_10_5  objective         50.84
    buy_10_5  balance_10_5             1
    buy_10_6  objective         60.81
    buy_10_6  balance_10_6             1
    buy_10_7  objective         91.52
    buy_10_7  balance_10_7             1
    buy_10_8  objective         81.27
    buy_10_8  balance_10_8             1
    buy_10_9  objective          19.8
    buy_10_9  balance_10_9             1
    buy_10_10  objective         73.93
    buy_10_10  balance_10_10             1
    buy_10_11  objective         95.13
    buy_10_11  balance_10_11             1
    buy_10_12  objective         78.24
    buy_10_12  balance_10_12             1
    buy_10_13  objective         34.71
    buy_10_13  balance_10_13             1
    buy_10_14  objective         58.81
    buy_10_14  balance_10_14             1
    buy_10_15  objective         32.12
    buy_10_15  balance_10_15             1
    buy_10_16  objective         48.42
    buy_10_16  balance_10_16             1
    buy_10_17  objective         95.55
    buy_10_17  balance_10_17             1
    buy_10_18  objective         91.41
    buy_10_18  balance_10_18             1
    buy_10_19  objective          42.4
    buy_10_19  balance_10_19             1
    buy_10_20  objective          47.8
    buy_10_20  balance_10_20             1
    buy_11_1  objective         56.94
    buy_11_1  balance_11_1             1
    buy_11_2  objective         92.99
    buy_11_2  balance_11_2             1
    buy_11_3  objective         79.54
    buy_11_3  balance_11_3             1
    buy_11_4  objective         52.11
    buy_11_4  balance_11_4             1
    buy_11_5  objective         50.69
    buy_11_5  balance_11_5             1
    buy_11_6  objective         59.72
    buy_11_6  balance_11_6             1
    buy_11_7  objective         93.72
    buy_11_7  balance_11_7             1
    buy_11_8  objective         76.85
    buy_11_8  balance_11_8             1
    buy_11_9  objective         20.94
    buy_11_9  balance_11_9             1
    buy_11_10  objective         74.41
    buy_11_10  balance_11_10             1
    buy_11_11  objective         95.01
    buy_11_11  balance_11_11             1
    buy_11_12  objective         74.53
    buy_11_12  balance_11_12             1
    buy_11_13  objective         33.66
    buy_11_13  balance_11_13             1
    buy_11_14  objective         59.56
    buy_11_14  balance_11_14             1
    buy_11_15  objective         31.29
    buy_11_15  balance_11_15             1
    buy_11_16  objective         47.59
    buy_11_16  balance_11_16             1
    buy_11_17  objective         94.36
    buy_11_17  balance_11_17             1
    buy_11_18  objective         93.16
    buy_11_18  balance_11_18             1
    buy_11_19  objective          42.8
    buy_11_19  balance_11_19             1
    buy_11_20  objective         47.65
    buy_11_20  balance_11_20             1
    buy_12_1  objective         59.03
    buy_12_1  balance_12_1             1
    buy_12_2  objective         90.57
    buy_12_2  balance_12_2             1
    buy_12_3  objective         78.15
    buy_12_3  balance_12_3             1
    buy_12_4  objective         51.65
    buy_12_4  balance_12_4             1
    buy_12_5  objective         50.79
    buy_12_5  balance_12_5             1
    buy_12_6  objective         62.04
    buy_12_6  balance_12_6             1
    buy_12_7  objective         90.63
    buy_12_7  balance_12_7             1
    buy_12_8  objective         79.07
    buy_12_8  balance_12_8             1
    buy_12_9  objective         20.61
    buy_12_9  balance_12_9             1
    buy_12_10  objective         74.01
    buy_12_10  balance_12_10             1
    buy_12_11  objective         90.91
    buy_12_11  balance_12_11             1
    buy_12_12  objective            76
    buy_12_12  balance_12_12             1
    buy_12_13  objective         34.36
    buy_12_13  balance_12_13             1
    buy_12_14  objective         58.63
    buy_12_14  balance_12_14             1
    buy_12_15  objective         31.59
    buy_12_15  balance_12_15             1
    buy_12_16  objective         49.65
    buy_12_16  balance_12_16             1
    buy_12_17  objective          94.9
    buy_12_17  balance_12_17             1
    buy_12_18  objective          91.8
    buy_12_18  balance_12_18             1
    buy_12_19  objective         43.52
    buy_12_19  balance_12_19             1
    buy_12_20  objective         47.38
    buy_12_20  balance_12_20             1
    buy_13_1  objective         58.68
    buy_13_1  balance_13_1             1
    buy_13_2  objective          91.7
    buy_13_2  balance_13_2             1
    buy_13_3  objective         80.87
    buy_13_3  balance_13_3             1
    buy_13_4  objective         52.13
    buy_13_4  balance_13_4             1
    buy_13_5  objective          50.5
    buy_13_5  balance_13_5             1
    buy_13_6  objective         60.76
    buy_13_6  balance_13_6             1
    buy_13_7  objective         90.55
    buy_13_7  balance_13_7             1
    buy_13_8  objective         77.71
    buy_13_8  balance_13_8             1
    buy_13_9  objective         20.22
    buy_13_9  balance_13_9             1
    buy_13_10  objective         77.56
    buy_13_10  balance_13_10             1
    buy_13_11  objective          92.4
    buy_13_11  balance_13_11             1
    buy_13_12  objective         75.67
    buy_13_12  balance_13_12             1
    buy_13_13  objective         34.33
    buy_13_13  balance_13_13             1
    buy_13_14  objective         57.83
    buy_13_14  balance_13_14             1
    buy_13_15  objective         31.18
    buy_13_15  balance_13_15             1
    buy_13_16  objective          49.7
    buy_13_16  balance_13_16             1
    buy_13_17  objective         93.43
    buy_13_17  balance_13_17             1
    buy_13_18  objective         93.45
    buy_13_18  balance_13_18             1
    buy_13_19  objective         42.91
    buy_13_19  balance_13_19             1
    buy_13_20  objective          47.3
    buy_13_20  balance_13_20             1
    buy_14_1  objective          59.5
    buy_14_1  balance_14_1             1
    buy_14_2  objective         91.56
    buy_14_2  balance_14_2             1
    buy_14_3  objective          79.8
    buy_14_3  balance_14_3             1
    buy_14_4  objective         54.26
    buy_14_4  balance_14_4             1
    buy_14_5  objective         49.62
    buy_14_5  balance_14_5             1
    buy_14_6  objective         60.72
    buy_14_6  balance_14_6             1
    buy_14_7  objective         88.63
    buy_14_7  balance_14_7             1
    buy_14_8  objective         77.49
    buy_14_8  balance_14_8             1
    buy_14_9  objective         20.09
    buy_14_9  balance_14_9             1
    buy_14_10  objective          74.1
    buy_14_10  balance_14_10             1
    buy_14_11  objective         94.99
    buy_14_11  balance_14_11             1
    buy_14_12  objective            77
    buy_14_12  balance_14_12             1
    buy_14_13  objective          34.5
    buy_14_13  balance_14_13             1
    buy_14_14  objective         59.81
    buy_14_14  balance_14_14             1
    buy_14_15  objective         30.72
    buy_14_15  balance_14_15             1
    buy_14_16  objective         48.21
    buy_14_16  balance_14_16             1
    buy_14_17  objective         96.16
    buy_14_17  balance_14_17             1
    buy_14_18  objective         93.26
    buy_14_18  balance_14_18             1
    buy_14_19  objective         41.42
    buy_14_19  balance_14_19             1
    buy_14_20  objective         46.99
    buy_14_20  balance_14_20             1
    buy_15_1  objective         59.27
    buy_15_1  balance_15_1             1
    buy_15_2  objective         90.09
    buy_15_2  balance_15_2             1
    buy_15_3  objective         77.87
    buy_15_3  balance_15_3             1
    buy_15_4  objective         54.33
    buy_15_4  balance_15_4             1
    buy_15_5  objective         50.31
    buy_15_5  balance_15_5             1
    buy_15_6  objective         60.76
    buy_15_6  balance_15_6             1
    buy_15_7  objective         88.95
    buy_15_7  balance_15_7             1
    buy_15_8  objective         80.35
    buy_15_8  balance_15_8             1
    buy_15_9  objective         20.67
    buy_15_9  balance_15_9             1
    buy_15_10  objective         77.44
    buy_15_10  balance_15_10             1
    buy_15_11  objective         91.97
    buy_15_11  balance_15_11             1
    buy_15_12  objective         75.06
    buy_15_12  balance_15_12             1
    buy_15_13  objective         34.62
    buy_15_13  balance_15_13             1
    buy_15_14  objective         57.64
    buy_15_14  balance_15_14             1
    buy_15_15  objective         30.62
    buy_15_15  balance_15_15             1
    buy_15_16  objective         48.19
    buy_15_16  balance_15_16             1
    buy_15_17  objective         96.77
    buy_15_17  balance_15_17             1
    buy_15_18  objective         94.09
    buy_15_18  balance_15_18             1
    buy_15_19  objective         41.47
    buy_15_19  balance_15_19             1
    buy_15_20  objective         47.07
    buy_15_20  balance_15_20             1
    buy_16_1  objective         58.49
    buy_16_1  balance_16_1             1
    buy_16_2  objective         90.79
    buy_16_2  balance_16_2             1
    buy_16_3  objective         79.01
    buy_16_3  balance_16_3             1
    buy_16_4  objective         51.91
    buy_16_4  balance_16_4             1
    buy_16_5  objective         50.92
    buy_16_5  balance_16_5             1
    buy_16_6  objective         61.48
    buy_16_6  balance_16_6             1
    buy_16_7  objective         92.29
    buy_16_7  balance_16_7             1
    buy_16_8  objective         81.27
    buy_16_8  balance_16_8             1
    buy_16_9  objective         20.32
    buy_16_9  balance_16_9             1
    buy_16_10  objective         77.26
    buy_16_10  balance_16_10             1
    buy_16_11  objective         90.79
    buy_16_11  balance_16_11             1
    buy_16_12  objective         74.69
    buy_16_12  balance_16_12             1
    buy_16_13  objective         34.35
    buy_16_13  balance_16_13             1
    buy_16_14  objective         58.02
    buy_16_14  balance_16_14             1
    buy_16_15  objective         30.75
    buy_16_15  balance_16_15             1
    buy_16_16  objective         48.07
    buy_16_16  balance_16_16             1
    buy_16_17  objective         93.93
    buy_16_17  balance_16_17             1
    buy_16_18  objective         95.15
    buy_16_18  balance_16_18             1
    buy_16_19  objective          42.8
    buy_16_19  balance_16_19             1
    buy_16_20  objective         47.99
    buy_16_20  balance_16_20             1
    buy_17_1  objective            59
    buy_17_1  balance_17_1             1
    buy_17_2  objective         92.45
    buy_17_2  balance_17_2             1
    buy_17_3  objective         78.26
    buy_17_3  balance_17_3             1
    buy_17_4  objective         52.53
    buy_17_4  balance_17_4             1
    buy_17_5  objective         51.16
    buy_17_5  balance_17_5             1
    buy_17_6  objective         61.85
    buy_17_6  balance_17_6             1
    buy_17_7  objective         88.83
    buy_17_7  balance_17_7             1
    buy_17_8  objective         79.18
    buy_17_8  balance_17_8             1
    buy_17_9  objective         20.24
    buy_17_9  balance_17_9             1
    buy_17_10  objective         77.74
    buy_17_10  balance_17_10             1
    buy_17_11  objective         90.83
    buy_17_11  balance_17_11             1
    buy_17_12  objective         77.35
    buy_17_12  balance_17_12             1
    buy_17_13  objective         34.62
    buy_17_13  balance_17_13             1
    buy_17_14  objective         57.94
    buy_17_14  balance_17_14             1
    buy_17_15  objective         32.11
    buy_17_15  balance_17_15             1
    buy_17_16  objective         49.77
    buy_17_16  balance_17_16             1
    buy_17_17  objective         97.34
    buy_17_17  balance_17_17             1
    buy_17_18  objective         91.16
    buy_17_18  balance_17_18             1
    buy_17_19  objective         42.81
    buy_17_19  balance_17_19             1
    buy_17_20  objective         46.59
    buy_17_20  balance_17_20             1
    buy_18_1  objective         59.06
    buy_18_1  balance_18_1             1
    buy_18_2  objective          91.3
    buy_18_2  balance_18_2             1
    buy_18_3  objective         78.85
    buy_18_3  balance_18_3             1
    buy_18_4  objective         51.56
    buy_18_4  balance_18_4             1
    buy_18_5  objective            50
    buy_18_5  balance_18_5             1
    buy_18_6  objective         61.74
    buy_18_6  balance_18_6             1
    buy_18_7  objective         93.62
    buy_18_7  balance_18_7             1
    buy_18_8  objective         79.39
    buy_18_8  balance_18_8             1
    buy_18_9  objective         20.98
    buy_18_9  balance_18_9             1
    buy_18_10  objective         77.62
    buy_18_10  balance_18_10             1
    buy_18_11  objective          94.4
    buy_18_11  balance_18_11             1
    buy_18_12  objective         76.86
    buy_18_12  balance_18_12             1
    buy_18_13  objective         34.09
    buy_18_13  balance_18_13             1
    buy_18_14  objective         60.06
    buy_18_14  balance_18_14             1
    buy_18_15  objective         30.34
    buy_18_15  balance_18_15             1
    buy_18_16  objective         47.59
    buy_18_16  balance_18_16             1
    buy_18_17  objective          92.7
    buy_18_17  balance_18_17             1
    buy_18_18  objective         95.31
    buy_18_18  balance_18_18             1
    buy_18_19  objective         42.22
    buy_18_19  balance_18_19             1
    buy_18_20  objective         47.56
    buy_18_20  balance_18_20             1
    buy_19_1  objective         58.21
    buy_19_1  balance_19_1             1
    buy_19_2  objective         89.96
    buy_19_2  balance_19_2             1
    buy_19_3  objective         78.81
    buy_19_3  balance_19_3             1
    buy_19_4  objective         53.24
    buy_19_4  balance_19_4             1
    buy_19_5  objective          51.2
    buy_19_5  balance_19_5             1
    buy_19_6  objective         61.53
    buy_19_6  balance_19_6             1
    buy_19_7  objective         91.75
    buy_19_7  balance_19_7             1
    buy_19_8  objective         76.93
    buy_19_8  balance_19_8             1
    buy_19_9  objective         20.97
    buy_19_9  balance_19_9             1
    buy_19_10  objective         75.66
    buy_19_10  balance_19_10             1
    buy_19_11  objective         95.25
    buy_19_11  balance_19_11             1
    buy_19_12  objective         74.76
    buy_19_12  balance_19_12             1
    buy_19_13  objective            34
    buy_19_13  balance_19_13             1
    buy_19_14  objective         57.83
    buy_19_14  balance_19_14             1
    buy_19_15  objective         30.79
    buy_19_15  balance_19_15             1
    buy_19_16  objective         49.57
    buy_19_16  balance_19_16             1
    buy_19_17  objective         95.68
    buy_19_17  balance_19_17             1
    buy_19_18  objective         93.53
    buy_19_18  balance_19_18             1
    buy_19_19  objective         41.38
    buy_19_19  balance_19_19             1
    buy_19_20  objective         48.49
    buy_19_20  balance_19_20             1
    buy_20_1  objective         59.46
    buy_20_1  balance_20_1             1
    buy_20_2  objective         89.05
    buy_20_2  balance_20_2             1
    buy_20_3  objective          76.5
    buy_20_3  balance_20_3             1
    buy_20_4  objective         52.87
    buy_20_4  balance_20_4             1
    buy_20_5  objective         51.23
    buy_20_5  balance_20_5             1
    buy_20_6  objective         62.76
    buy_20_6  balance_20_6             1
    buy_20_7  objective         91.59
    buy_20_7  balance_20_7             1
    buy_20_8  objective         78.05
    buy_20_8  balance_20_8             1
    buy_20_9  objective          20.2
    buy_20_9  balance_20_9             1
    buy_20_10  objective         77.34
    buy_20_10  balance_20_10             1
    buy_20_11  objective         93.51
    buy_20_11  balance_20_11             1
    buy_20_12  objective         75.14
    buy_20_12  balance_20_12             1
    buy_20_13  objective         33.64
    buy_20_13  balance_20_13             1
    buy_20_14  objective          57.9
    buy_20_14  balance_20_14             1
    buy_20_15  objective         30.52
    buy_20_15  balance_20_15             1
    buy_20_16  objective         48.61
    buy_20_16  balance_20_16             1
    buy_20_17  objective         97.34
    buy_20_17  balance_20_17             1
    buy_20_18  objective         94.81
    buy_20_18  balance_20_18             1
    buy_20_19  objective         41.53
    buy_20_19  balance_20_19             1
    buy_20_20  objective         45.77
    buy_20_20  balance_20_20             1
    buy_21_1  objective         57.07
    buy_21_1  balance_21_1             1
    buy_21_2  objective         89.84
    buy_21_2  balance_21_2             1
    buy_21_3  objective         79.97
    buy_21_3  balance_21_3             1
    buy_21_4  objective         54.26
    buy_21_4  balance_21_4             1
    buy_21_5  objective         49.54
    buy_21_5  balance_21_5             1
    buy_21_6  objective         61.94
    buy_21_6  balance_21_6             1
    buy_21_7  objective         93.83
    buy_21_7  balance_21_7             1
    buy_21_8  objective         80.15
    buy_21_8  balance_21_8             1
    buy_21_9  objective         20.58
    buy_21_9  balance_21_9             1
    buy_21_10  objective         73.62
    buy_21_10  balance_21_10             1
    buy_21_11  objective         92.57
    buy_21_11  balance_21_11             1
    buy_21_12  objective         78.74
    buy_21_12  balance_21_12             1
    buy_21_13  objective         33.55
    buy_21_13  balance_21_13             1
    buy_21_14  objective         59.89
    buy_21_14  balance_21_14             1
    buy_21_15  objective         31.59
    buy_21_15  balance_21_15             1
    buy_21_16  objective         48.33
    buy_21_16  balance_21_16             1
    buy_21_17  objective         95.14
    buy_21_17  balance_21_17             1
    buy_21_18  objective         94.11
    buy_21_18  balance_21_18             1
    buy_21_19  objective         43.17
    buy_21_19  balance_21_19             1
    buy_21_20  objective         47.22
    buy_21_20  balance_21_20             1
    buy_22_1  objective         56.58
    buy_22_1  balance_22_1             1
    buy_22_2  objective         92.07
    buy_22_2  balance_22_2             1
    buy_22_3  objective         78.22
    buy_22_3  balance_22_3             1
    buy_22_4  objective         54.24
    buy_22_4  balance_22_4             1
    buy_22_5  objective         49.23
    buy_22_5  balance_22_5             1
    buy_22_6  objective         60.38
    buy_22_6  balance_22_6             1
    buy_22_7  objective         90.21
    buy_22_7  balance_22_7             1
    buy_22_8  objective         79.32
    buy_22_8  balance_22_8             1
    buy_22_9  objective          20.9
    buy_22_9  balance_22_9             1
    buy_22_10  objective         74.07
    buy_22_10  balance_22_10             1
    buy_22_11  objective         92.32
    buy_22_11  balance_22_11             1
    buy_22_12  objective         77.21
    buy_22_12  balance_22_12             1
    buy_22_13  objective         34.07
    buy_22_13  balance_22_13             1
    buy_22_14  objective          58.5
    buy_22_14  balance_22_14             1
    buy_22_15  objective         31.83
    buy_22_15  balance_22_15             1
    buy_22_16  objective         49.96
    buy_22_16  balance_22_16             1
    buy_22_17  objective         94.86
    buy_22_17  balance_22_17             1
    buy_22_18  objective         94.92
    buy_22_18  balance_22_18             1
    buy_22_19  objective          43.4
    buy_22_19  balance_22_19             1
    buy_22_20  objective         47.22
    buy_22_20  balance_22_20             1
    buy_23_1  objective         57.14
    buy_23_1  balance_23_1             1
    buy_23_2  objective         91.33
    buy_23_2  balance_23_2             1
    buy_23_3  objective         79.06
    buy_23_3  balance_23_3             1
    buy_23_4  objective         54.05
    buy_23_4  balance_23_4             1
    buy_23_5  objective         48.54
    buy_23_5  balance_23_5             1
    buy_23_6  objective         62.76
    buy_23_6  balance_23_6             1
    buy_23_7  objective         91.31
    buy_23_7  balance_23_7             1
    buy_23_8  objective         76.69
    buy_23_8  balance_23_8             1
    buy_23_9  objective         20.22
    buy_23_9  balance_23_9             1
    buy_23_10  objective         76.55
    buy_23_10  balance_23_10             1
    buy_23_11  objective          93.5
    buy_23_11  balance_23_11             1
    buy_23_12  objective         79.05
    buy_23_12  balance_23_12             1
    buy_23_13  objective            34
    buy_23_13  balance_23_13             1
    buy_23_14  objective         58.07
    buy_23_14  balance_23_14             1
    buy_23_15  objective         31.83
    buy_23_15  balance_23_15             1
    buy_23_16  objective         48.86
    buy_23_16  balance_23_16             1
    buy_23_17  objective         96.01
    buy_23_17  balance_23_17             1
    buy_23_18  objective         95.59
    buy_23_18  balance_23_18             1
    buy_23_19  objective         43.07
    buy_23_19  balance_23_19             1
    buy_23_20  objective         46.95
    buy_23_20  balance_23_20             1
    buy_24_1  objective         56.55
    buy_24_1  balance_24_1             1
    buy_24_2  objective         91.02
    buy_24_2  balance_24_2             1
    buy_24_3  objective         80.54
    buy_24_3  balance_24_3             1
    buy_24_4  objective         52.52
    buy_24_4  balance_24_4             1
    buy_24_5  objective         51.11
    buy_24_5  balance_24_5             1
    buy_24_6  objective         61.26
    buy_24_6  balance_24_6             1
    buy_24_7  objective         91.79
    buy_24_7  balance_24_7             1
    buy_24_8  objective         80.56
    buy_24_8  balance_24_8             1
    buy_24_9  objective         20.49
    buy_24_9  balance_24_9             1
    buy_24_10  objective         73.68
    buy_24_10  balance_24_10             1
    buy_24_11  objective         96.26
    buy_24_11  balance_24_11             1
    buy_24_12  objective         75.66
    buy_24_12  balance_24_12             1
    buy_24_13  objective         34.59
    buy_24_13  balance_24_13             1
    buy_24_14  objective          58.7
    buy_24_14  balance_24_14             1
    buy_24_15  objective         31.19
    buy_24_15  balance_24_15             1
    buy_24_16  objective         47.97
    buy_24_16  balance_24_16             1
    buy_24_17  objective         96.24
    buy_24_17  balance_24_17             1
    buy_24_18  objective         91.68
    buy_24_18  balance_24_18             1
    buy_24_19  objective         43.88
    buy_24_19  balance_24_19             1
    buy_24_20  objective         48.15
    buy_24_20  balance_24_20             1
    overtime_1_1  objective          6.14
    overtime_1_1  machine_1_1            -1
    overtime_1_2  objective           5.7
    overtime_1_2  machine_1_2            -1
    overtime_1_3  objective          5.15
    overtime_1_3  machine_1_3            -1
    overtime_1_4  objective          6.01
    overtime_1_4  machine_1_4            -1
    overtime_1_5  objective          7.52
    overtime_1_5  machine_1_5            -1
    overtime_1_6  objective           5.1
    overtime_1_6  machine_1_6            -1
    overtime_2_1  objective             6
    overtime_2_1  machine_2_1            -1
    overtime_2_2  objective          4.94
    overtime_2_2  machine_2_2            -1
    overtime_2_3  objective          5.35
    overtime_2_3  machine_2_3            -1
    overtime_2_4  objective          4.76
    overtime_2_4  machine_2_4            -1
    overtime_2_5  objective          7.96
    overtime_2_5  machine_2_5            -1
    overtime_2_6  objective          6.29
    overtime_2_6  machine_2_6            -1
    overtime_3_1  objective          6.93
    overtime_3_1  machine_3_1            -1
    overtime_3_2  objective          4.39
    overtime_3_2  machine_3_2            -1
    overtime_3_3  objective          5.46
    overtime_3_3  machine_3_3            -1
    overtime_3_4  objective          7.57
    overtime_3_4  machine_3_4            -1
    overtime_3_5  objective          4.34
    overtime_3_5  machine_3_5            -1
    overtime_3_6  objective          4.66
    overtime_3_6  machine_3_6            -1
    overtime_4_1  objective           6.5
    overtime_4_1  machine_4_1            -1
    overtime_4_2  objective          6.49
    overtime_4_2  machine_4_2            -1
    overtime_4_3  objective          7.35
    overtime_4_3  machine_4_3            -1
    overtime_4_4  objective          7.74
    overtime_4_4  machine_4_4            -1
    overtime_4_5  objective          4.57
    overtime_4_5  machine_4_5            -1
    overtime_4_6  objective          5.04
    overtime_4_6  machine_4_6            -1
    overtime_5_1  objective          5.71
    overtime_5_1  machine_5_1            -1
    overtime_5_2  objective             4
    overtime_5_2  machine_5_2            -1
    overtime_5_3  objective          4.28
    overtime_5_3  machine_5_3            -1
    overtime_5_4  objective          4.91
    overtime_5_4  machine_5_4            -1
    overtime_5_5  objective          5.92
    overtime_5_5  machine_5_5            -1
    overtime_5_6  objective          5.01
    overtime_5_6  machine_5_6            -1
    overtime_6_1  objective          7.51
    overtime_6_1  machine_6_1            -1
    overtime_6_2  objective           5.3
    overtime_6_2  machine_6_2            -1
    overtime_6_3  objective           7.7
    overtime_6_3  machine_6_3            -1
    overtime_6_4  objective           7.9
    overtime_6_4  machine_6_4            -1
    overtime_6_5  objective           5.8
    overtime_6_5  machine_6_5            -1
    overtime_6_6  objective          4.91
    overtime_6_6  machine_6_6            -1
    overtime_7_1  objective          5.17
    overtime_7_1  machine_7_1            -1
    overtime_7_2  objective          7.11
    overtime_7_2  machine_7_2            -1
    overtime_7_3  objective          5.09
    overtime_7_3  machine_7_3            -1
    overtime_7_4  objective          5.52
    overtime_7_4  machine_7_4            -1
    overtime_7_5  objective          5.91
    overtime_7_5  machine_7_5            -1
    overtime_7_6  objective           6.3
    overtime_7_6  machine_7_6            -1
    overtime_8_1  objective          7.98
    overtime_8_1  machine_8_1            -1
    overtime_8_2  objective          4.93
    overtime_8_2  machine_8_2            -1
    overtime_8_3  objective          5.41
    overtime_8_3  machine_8_3            -1
    overtime_8_4  objective          5.05
    overtime_8_4  machine_8_4            -1
    overtime_8_5  objective          5.44
    overtime_8_5  machine_8_5            -1
    overtime_8_6  objective           4.4
    overtime_8_6  machine_8_6            -1
    overtime_9_1  objective          5.44
    overtime_9_1  machine_9_1            -1
    overtime_9_2  objective          7.55
    overtime_9_2  machine_9_2            -1
    overtime_9_3  objective          5.19
    overtime_9_3  machine_9_3            -1
    overtime_9_4  objective          5.49
    overtime_9_4  machine_9_4            -1
    overtime_9_5  objective          7.78
    overtime_9_5  machine_9_5            -1
    overtime_9_6  objective          6.91
    overtime_9_6  machine_9_6            -1
    overtime_10_1  objective          6.07
    overtime_10_1  machine_10_1            -1
    overtime_10_2  objective          7.11
    overtime_10_2  machine_10_2            -1
    overtime_10_3  objective          4.49
    overtime_10_3  machine_10_3            -1
    overtime_10_4  objective          5.86
    overtime_10_4  machine_10_4            -1
    overtime_10_5  objective          4.47
    overtime_10_5  machine_10_5            -1
    overtime_10_6  objective          4.93
    overtime_10_6  machine_10_6            -1
    overtime_11_1  objective          4.57
    overtime_11_1  machine_11_1            -1
    overtime_11_2  objective          5.45
    overtime_11_2  machine_11_2            -1
    overtime_11_3  objective          5.53
    overtime_11_3  machine_11_3            -1
    overtime_11_4  objective          7.79
    overtime_11_4  machine_11_4            -1
    overtime_11_5  objective          5.06
    overtime_11_5  machine_11_5            -1
    overtime_11_6  objective          5.89
    overtime_11_6  machine_11_6            -1
    overtime_12_1  objective          7.25
    overtime_12_1  machine_12_1            -1
    overtime_12_2  objective          7.26
    overtime_12_2  machine_12_2            -1
    overtime_12_3  objective             7
    overtime_12_3  machine_12_3            -1
    overtime_12_4  objective          5.15
    overtime_12_4  machine_12_4            -1
    overtime_12_5  objective          5.98
    overtime_12_5  machine_12_5            -1
    overtime_12_6  objective          4.74
    overtime_12_6  machine_12_6            -1
    overtime_13_1  objective          4.75
    overtime_13_1  machine_13_1            -1
    overtime_13_2  objective          5.74
    overtime_13_2  machine_13_2            -1
    overtime_13_3  objective          6.95
    overtime_13_3  machine_13_3            -1
    overtime_13_4  objective          6.11
    overtime_13_4  machine_13_4            -1
    overtime_13_5  objective          7.55
    overtime_13_5  machine_13_5            -1
    overtime_13_6  objective          7.32
    overtime_13_6  machine_13_6            -1
    overtime_14_1  objective          4.13
    overtime_14_1  machine_14_1            -1
    overtime_14_2  objective          6.27
    overtime_14_2  machine_14_2            -1
    overtime_14_3  objective          6.44
    overtime_14_3  machine_14_3            -1
    overtime_14_4  objective          7.85
    overtime_14_4  machine_14_4            -1
    overtime_14_5  objective          4.09
    overtime_14_5  machine_14_5            -1
    overtime_14_6  objective          6.12
    overtime_14_6  machine_14_6            -1
    overtime_15_1  objective          4.82
    overtime_15_1  machine_15_1            -1
    overtime_15_2  objective          4.21
    overtime_15_2  machine_15_2            -1
    overtime_15_3  objective          6.35
    overtime_15_3  machine_15_3            -1
    overtime_15_4  objective          7.09
    overtime_15_4  machine_15_4            -1
    overtime_15_5  objective           7.1
    overtime_15_5  machine_15_5            -1
    overtime_15_6  objective          4.12
    overtime_15_6  machine_15_6            -1
    overtime_16_1  objective          5.63
    overtime_16_1  machine_16_1            -1
    overtime_16_2  objective          4.18
    overtime_16_2  machine_16_2            -1
    overtime_16_3  objective          4.99
    overtime_16_3  machine_16_3            -1
    overtime_16_4  objective          4.77
    overtime_16_4  machine_16_4            -1
    overtime_16_5  objective          4.86
    overtime_16_5  machine_16_5            -1
    overtime_16_6  objective          5.36
    overtime_16_6  machine_16_6            -1
    overtime_17_1  objective          5.11
    overtime_17_1  machine_17_1            -1
    overtime_17_2  objective          7.85
    overtime_17_2  machine_17_2            -1
    overtime_17_3  objective          5.41
    overtime_17_3  machine_17_3            -1
    overtime_17_4  objective          7.58
    overtime_17_4  machine_17_4            -1
    overtime_17_5  objective          4.72
    overtime_17_5  machine_17_5            -1
    overtime_17_6  objective          7.05
    overtime_17_6  machine_17_6            -1
    overtime_18_1  objective          4.25
    overtime_18_1  machine_18_1            -1
    overtime_18_2  objective          5.85
    overtime_18_2  machine_18_2            -1
    overtime_18_3  objective          4.02
    overtime_18_3  machine_18_3            -1
    overtime_18_4  objective          7.24
    overtime_18_4  machine_18_4            -1
    overtime_18_5  objective           7.8
    overtime_18_5  machine_18_5            -1
    overtime_18_6  objective          4.14
    overtime_18_6  machine_18_6            -1
    overtime_19_1  objective          7.74
    overtime_19_1  machine_19_1            -1
    overtime_19_2  objective           7.1
    overtime_19_2  machine_19_2            -1
    overtime_19_3  objective          5.44
    overtime_19_3  machine_19_3            -1
    overtime_19_4  objective          7.64
    overtime_19_4  machine_19_4            -1
    overtime_19_5  objective          5.19
    overtime_19_5  machine_19_5            -1
    overtime_19_6  objective          5.64
    overtime_19_6  machine_19_6            -1
    overtime_20_1  objective          4.39
    overtime_20_1  machine_20_1            -1
    overtime_20_2  objective          6.63
    overtime_20_2  machine_20_2            -1
    overtime_20_3  objective          4.12
    overtime_20_3  machine_20_3            -1
    overtime_20_4  objective          5.94
    overtime_20_4  machine_20_4            -1
    overtime_20_5  objective          6.73
    overtime_20_5  machine_20_5            -1
    overtime_20_6  objective          7.28
    overtime_20_6  machine_20_6            -1
    overtime_21_1  objective           4.6
    overtime_21_1  machine_21_1            -1
    overtime_21_2  objective          7.02
    overtime_21_2  machine_21_2            -1
    overtime_21_3  objective          6.88
    overtime_21_3  machine_21_3            -1
    overtime_21_4  objective          6.24
    overtime_21_4  machine_21_4            -1
    overtime_21_5  objective          6.34
    overtime_21_5  machine_21_5            -1
    overtime_21_6  objective          4.37
    overtime_21_6  machine_21_6            -1
    overtime_22_1  objective           6.4
    overtime_22_1  machine_22_1            -1
    overtime_22_2  objective          5.53
    overtime_22_2  machine_22_2            -1
    overtime_22_3  objective          7.47
    overtime_22_3  machine_22_3            -1
    overtime_22_4  objective          5.25
    overtime_22_4  machine_22_4            -1
    overtime_22_5  objective          6.31
    overtime_22_5  machine_22_5            -1
    overtime_22_6  objective          5.71
    overtime_22_6  machine_22_6            -1
    overtime_23_1  objective          7.51
    overtime_23_1  machine_23_1            -1
    overtime_23_2  objective          5.02
    overtime_23_2  machine_23_2            -1
    overtime_23_3  objective          4.32
    overtime_23_3  machine_23_3            -1
    overtime_23_4  objective          6.99
    overtime_23_4  machine_23_4            -1
    overtime_23_5  objective          5.65
    overtime_23_5  machine_23_5            -1
    overtime_23_6  objective          6.36
    overtime_23_6  machine_23_6            -1
    overtime_24_1  objective          4.11
    overtime_24_1  machine_24_1            -1
    overtime_24_2  objective          7.81
    overtime_24_2  machine_24_2            -1
    overtime_24_3  objective          7.51
    overtime_24_3  machine_24_3            -1
    overtime_24_4  objective           6.5
    overtime_24_4  machine_24_4            -1
    overtime_24_5  objective          4.07
    overtime_24_5  machine_24_5            -1
    overtime_24_6  objective          5.51
    overtime_24_6  machine_24_6            -1
RHS
    RHS       balance_1_1            91
    RHS       balance_1_2           139
    RHS       balance_1_3           170
    RHS       balance_1_4            95
    RHS       balance_1_5           142
    RHS       balance_1_6           159
    RHS       balance_1_7           121
    RHS       balance_1_8           129
    RHS       balance_1_9           212
    RHS       balance_1_10           106
    RHS       balance_1_11           224
    RHS       balance_1_12           110
    RHS       balance_1_13           180
    RHS       balance_1_14           180
    RHS       balance_1_15            41
    RHS       balance_1_16            34
    RHS       balance_1_17            28
    RHS       balance_1_18           170
    RHS       balance_1_19           133
    RHS       balance_1_20           168
    RHS       balance_2_1           104
    RHS       balance_2_2           146
    RHS       balance_2_3           186
    RHS       balance_2_4           119
    RHS       balance_2_5           117
    RHS       balance_2_6           164
    RHS       balance_2_7           155
    RHS       balance_2_8           158
    RHS       balance_2_9           294
    RHS       balance_2_10           103
    RHS       balance_2_11           271
    RHS       balance_2_12           134
    RHS       balance_2_13           198
    RHS       balance_2_14           256
    RHS       balance_2_15            49
    RHS       balance_2_16            37
    RHS       balance_2_17            28
    RHS       balance_2_18           185
    RHS       balance_2_19           154
    RHS       balance_2_20           187
    RHS       balance_3_1           134
    RHS       balance_3_2           190
    RHS       balance_3_3           148
    RHS       balance_3_4           170
    RHS       balance_3_5           126
    RHS       balance_3_6           171
    RHS       balance_3_7           129
    RHS       balance_3_8           187
    RHS       balance_3_9           279
    RHS       balance_3_10           145
    RHS       balance_3_11           204
    RHS       balance_3_12           164
    RHS       balance_3_13           146
    RHS       balance_3_14           283
    RHS       balance_3_15            36
    RHS       balance_3_16            43
    RHS       balance_3_17            34
    RHS       balance_3_18           191
    RHS       balance_3_19           224
    RHS       balance_3_20           194
    RHS       balance_4_1           172
    RHS       balance_4_2           189
    RHS       balance_4_3           187
    RHS       balance_4_4           196
    RHS       balance_4_5            95
    RHS       balance_4_6           195
    RHS       balance_4_7           115
    RHS       balance_4_8           254
    RHS       balance_4_9           233
    RHS       balance_4_10           137
    RHS       balance_4_11           193
    RHS       balance_4_12           184
    RHS       balance_4_13           175
    RHS       balance_4_14           235
    RHS       balance_4_15            37
    RHS       balance_4_16            47
    RHS       balance_4_17            38
    RHS       balance_4_18           243
    RHS       balance_4_19           252
    RHS       balance_4_20           266
    RHS       balance_5_1           181
    RHS       balance_5_2           203
    RHS       balance_5_3           178
    RHS       balance_5_4           170
    RHS       balance_5_5            83
    RHS       balance_5_6           183
    RHS       balance_5_7            73
    RHS       balance_5_8           232
    RHS       balance_5_9           250
    RHS       balance_5_10            93
    RHS       balance_5_11           172
    RHS       balance_5_12           152
    RHS       balance_5_13           122
    RHS       balance_5_14           214
    RHS       balance_5_15            27
    RHS       balance_5_16            47
    RHS       balance_5_17            31
    RHS       balance_5_18           230
    RHS       balance_5_19           237
    RHS       balance_5_20           226
    RHS       balance_6_1           184
    RHS       balance_6_2           174
    RHS       balance_6_3           121
    RHS       balance_6_4           167
    RHS       balance_6_5            77
    RHS       balance_6_6           164
    RHS       balance_6_7            60
    RHS       balance_6_8           278
    RHS       balance_6_9           214
    RHS       balance_6_10            99
    RHS       balance_6_11           113
    RHS       balance_6_12           161
    RHS       balance_6_13           102
    RHS       balance_6_14           206
    RHS       balance_6_15            18
    RHS       balance_6_16            45
    RHS       balance_6_17            29
    RHS       balance_6_18           191
    RHS       balance_6_19           204
    RHS       balance_6_20           168
    RHS       balance_7_1           152
    RHS       balance_7_2           152
    RHS       balance_7_3           108
    RHS       balance_7_4           139
    RHS       balance_7_5            70
    RHS       balance_7_6           141
    RHS       balance_7_7            49
    RHS       balance_7_8           197
    RHS       balance_7_9           172
    RHS       balance_7_10            57
    RHS       balance_7_11           108
    RHS       balance_7_12            97
    RHS       balance_7_13            83
    RHS       balance_7_14           128
    RHS       balance_7_15            22
    RHS       balance_7_16            28
    RHS       balance_7_17            20
    RHS       balance_7_18           177
    RHS       balance_7_19           200
    RHS       balance_7_20           135
    RHS       balance_8_1           101
    RHS       balance_8_2           130
    RHS       balance_8_3            85
    RHS       balance_8_4            87
    RHS       balance_8_5            69
    RHS       balance_8_6           103
    RHS       balance_8_7            61
    RHS       balance_8_8           178
    RHS       balance_8_9           140
    RHS       balance_8_10            51
    RHS       balance_8_11            94
    RHS       balance_8_12            83
    RHS       balance_8_13            68
    RHS       balance_8_14           151
    RHS       balance_8_15            23
    RHS       balance_8_16            25
    RHS       balance_8_17            15
    RHS       balance_8_18           109
    RHS       balance_8_19           126
    RHS       balance_8_20           129
    RHS       balance_9_1            86
    RHS       balance_9_2           108
    RHS       balance_9_3            73
    RHS       balance_9_4            69
    RHS       balance_9_5            56
    RHS       balance_9_6            70
    RHS       balance_9_7            75
    RHS       balance_9_8           135
    RHS       balance_9_9           118
    RHS       balance_9_10            63
    RHS       balance_9_11           126
    RHS       balance_9_12            68
    RHS       balance_9_13            78
    RHS       balance_9_14           102
    RHS       balance_9_15            21
    RHS       balance_9_16            24
    RHS       balance_9_17            13
    RHS       balance_9_18            99
    RHS       balance_9_19           126
    RHS       balance_9_20           126
    RHS       balance_10_1            81
    RHS       balance_10_2           103
    RHS       balance_10_3            78
    RHS       balance_10_4            79
    RHS       balance_10_5            76
    RHS       balance_10_6            98
    RHS       balance_10_7            94
    RHS       balance_10_8           101
    RHS       balance_10_9           147
    RHS       balance_10_10            68
    RHS       balance_10_11           116
    RHS       balance_10_12            61
    RHS       balance_10_13            83
    RHS       balance_10_14            95
    RHS       balance_10_15            28
    RHS       balance_10_16            21
    RHS       balance_10_17            14
    RHS       balance_10_18           103
    RHS       balance_10_19            92
    RHS       balance_10_20           110
    RHS       balance_11_1            82
    RHS       balance_11_2            80
    RHS       balance_11_3           107
    RHS       balance_11_4            65
    RHS       balance_11_5           116
    RHS       balance_11_6            93
    RHS       balance_11_7           110
    RHS       balance_11_8            95
    RHS       balance_11_9           130
    RHS       balance_11_10            77
    RHS       balance_11_11           151
    RHS       balance_11_12            87
    RHS       balance_11_13           113
    RHS       balance_11_14           154
    RHS       balance_11_15            45
    RHS       balance_11_16            21
    RHS       balance_11_17            17
    RHS       balance_11_18           127
    RHS       balance_11_19           114
    RHS       balance_11_20           111
    RHS       balance_12_1            71
    RHS       balance_12_2            96
    RHS       balance_12_3           107
    RHS       balance_12_4           108
    RHS       balance_12_5           132
    RHS       balance_12_6           134
    RHS       balance_12_7           115
    RHS       balance_12_8           127
    RHS       balance_12_9           157
    RHS       balance_12_10            95
    RHS       balance_12_11           230
    RHS       balance_12_12           104
    RHS       balance_12_13           119
    RHS       balance_12_14           208
    RHS       balance_12_15            39
    RHS       balance_12_16            38
    RHS       balance_12_17            25
    RHS       balance_12_18           172
    RHS       balance_12_19           114
    RHS       balance_12_20           173
    RHS       balance_13_1            89
    RHS       balance_13_2           163
    RHS       balance_13_3           165
    RHS       balance_13_4            93
    RHS       balance_13_5           125
    RHS       balance_13_6           128
    RHS       balance_13_7           163
    RHS       balance_13_8           151
    RHS       balance_13_9           229
    RHS       balance_13_10           118
    RHS       balance_13_11           206
    RHS       balance_13_12            96
    RHS       balance_13_13           170
    RHS       balance_13_14           188
    RHS       balance_13_15            46
    RHS       balance_13_16            35
    RHS       balance_13_17            22
    RHS       balance_13_18           216
    RHS       balance_13_19           160
    RHS       balance_13_20           221
    RHS       balance_14_1           141
    RHS       balance_14_2           192
    RHS       balance_14_3           163
    RHS       balance_14_4           116
    RHS       balance_14_5           128
    RHS       balance_14_6           155
    RHS       balance_14_7           117
    RHS       balance_14_8           155
    RHS       balance_14_9           282
    RHS       balance_14_10            99
    RHS       balance_14_11           252
    RHS       balance_14_12           117
    RHS       balance_14_13           139
    RHS       balance_14_14           205
    RHS       balance_14_15            47
    RHS       balance_14_16            41
    RHS       balance_14_17            30
    RHS       balance_14_18           224
    RHS       balance_14_19           192
    RHS       balance_14_20           240
    RHS       balance_15_1           131
    RHS       balance_15_2           168
    RHS       balance_15_3           148
    RHS       balance_15_4           145
    RHS       balance_15_5           111
    RHS       balance_15_6           185
    RHS       balance_15_7           137
    RHS       balance_15_8           241
    RHS       balance_15_9           247
    RHS       balance_15_10           118
    RHS       balance_15_11           192
    RHS       balance_15_12           172
    RHS       balance_15_13           141
    RHS       balance_15_14           281
    RHS       balance_15_15            44
    RHS       balance_15_16            55
    RHS       balance_15_17            30
    RHS       balance_15_18           224
    RHS       balance_15_19           205
    RHS       balance_15_20           220
    RHS       balance_16_1           153
    RHS       balance_16_2           183
    RHS       balance_16_3           168
    RHS       balance_16_4           135
    RHS       balance_16_5           118
    RHS       balance_16_6           157
    RHS       balance_16_7           111
    RHS       balance_16_8           228
    RHS       balance_16_9           270
    RHS       balance_16_10           138
    RHS       balance_16_11           208
    RHS       balance_16_12           131
    RHS       balance_16_13           158
    RHS       balance_16_14           257
    RHS       balance_16_15            34
    RHS       balance_16_16            53
    RHS       balance_16_17            30
    RHS       balance_16_18           200
    RHS       balance_16_19           209
    RHS       balance_16_20           292
    RHS       balance_17_1           145
    RHS       balance_17_2           236
    RHS       balance_17_3           153
    RHS       balance_17_4           158
    RHS       balance_17_5            99
    RHS       balance_17_6           173
    RHS       balance_17_7            98
    RHS       balance_17_8           242
    RHS       balance_17_9           273
    RHS       balance_17_10           109
    RHS       balance_17_11           178
    RHS       balance_17_12           145
    RHS       balance_17_13           157
    RHS       balance_17_14           245
    RHS       balance_17_15            24
    RHS       balance_17_16            39
    RHS       balance_17_17            34
    RHS       balance_17_18           257
    RHS       balance_17_19           220
    RHS       balance_17_20           241
    RHS       balance_18_1           182
    RHS       balance_18_2           180
    RHS       balance_18_3           147
    RHS       balance_18_4           149
    RHS       balance_18_5            77
    RHS       balance_18_6           177
    RHS       balance_18_7            81
    RHS       balance_18_8           206
    RHS       balance_18_9           207
    RHS       balance_18_10            79
    RHS       balance_18_11           109
    RHS       balance_18_12           136
    RHS       balance_18_13           106
    RHS       balance_18_14           225
    RHS       balance_18_15            18
    RHS       balance_18_16            46
    RHS       balance_18_17            24
    RHS       balance_18_18           176
    RHS       balance_18_19           170
    RHS       balance_18_20           177
    RHS       balance_19_1           135
    RHS       balance_19_2           181
    RHS       balance_19_3            83
    RHS       balance_19_4           143
    RHS       balance_19_5            68
    RHS       balance_19_6           122
    RHS       balance_19_7            57
    RHS       balance_19_8           187
    RHS       balance_19_9           165
    RHS       balance_19_10            54
    RHS       balance_19_11            86
    RHS       balance_19_12           114
    RHS       balance_19_13            78
    RHS       balance_19_14           143
    RHS       balance_19_15            17
    RHS       balance_19_16            29
    RHS       balance_19_17            18
    RHS       balance_19_18           122
    RHS       balance_19_19           157
    RHS       balance_19_20           174
    RHS       balance_20_1           139
    RHS       balance_20_2           149
    RHS       balance_20_3            79
    RHS       balance_20_4            84
    RHS       balance_20_5            62
    RHS       balance_20_6            99
    RHS       balance_20_7            72
    RHS       balance_20_8           142
    RHS       balance_20_9           143
    RHS       balance_20_10            51
    RHS       balance_20_11            87
    RHS       balance_20_12           100
    RHS       balance_20_13            70
    RHS       balance_20_14           136
    RHS       balance_20_15            21
    RHS       balance_20_16            25
    RHS       balance_20_17            17
    RHS       balance_20_18           111
    RHS       balance_20_19           165
    RHS       balance_20_20           128
    RHS       balance_21_1            88
    RHS       balance_21_2           114
    RHS       balance_21_3            90
    RHS       balance_21_4            64
    RHS       balance_21_5            62
    RHS       balance_21_6            79
    RHS       balance_21_7            79
    RHS       balance_21_8           164
    RHS       balance_21_9           138
    RHS       balance_21_10            63
    RHS       balance_21_11            97
    RHS       balance_21_12            92
    RHS       balance_21_13            66
    RHS       balance_21_14            95
    RHS       balance_21_15            30
    RHS       balance_21_16            20
    RHS       balance_21_17            16
    RHS       balance_21_18            86
    RHS       balance_21_19           133
    RHS       balance_21_20           128
    RHS       balance_22_1            70
    RHS       balance_22_2            85
    RHS       balance_22_3            82
    RHS       balance_22_4            78
    RHS       balance_22_5            78
    RHS       balance_22_6            72
    RHS       balance_22_7            85
    RHS       balance_22_8           105
    RHS       balance_22_9           142
    RHS       balance_22_10            55
    RHS       balance_22_11           128
    RHS       balance_22_12            81
    RHS       balance_22_13            87
    RHS       balance_22_14           135
    RHS       balance_22_15            38
    RHS       balance_22_16            24
    RHS       balance_22_17            16
    RHS       balance_22_18           124
    RHS       balance_22_19           121
    RHS       balance_22_20           105
    RHS       balance_23_1            59
    RHS       balance_23_2            87
    RHS       balance_23_3            92
    RHS       balance_23_4            73
    RHS       balance_23_5            91
    RHS       balance_23_6           101
    RHS       balance_23_7           102
    RHS       balance_23_8           126
    RHS       balance_23_9           180
    RHS       balance_23_10            78
    RHS       balance_23_11           146
    RHS       balance_23_12            77
    RHS       balance_23_13           118
    RHS       balance_23_14           135
    RHS       balance_23_15            40
    RHS       balance_23_16            23
    RHS       balance_23_17            17
    RHS       balance_23_18           118
    RHS       balance_23_19            87
    RHS       balance_23_20           121
    RHS       balance_24_1            73
    RHS       balance_24_2           108
    RHS       balance_24_3           134
    RHS       balance_24_4           101
    RHS       balance_24_5           116
    RHS       balance_24_6           141
    RHS       balance_24_7           144
    RHS       balance_24_8           100
    RHS       balance_24_9           171
    RHS       balance_24_10            93
    RHS       balance_24_11           163
    RHS       balance_24_12            85
    RHS       balance_24_13           139
    RHS       balance_24_14           189
    RHS       balance_24_15            46
    RHS       balance_24_16            35
    RHS       balance_24_17            19
    RHS       balance_24_18           144
    RHS       balance_24_19           116
    RHS       balance_24_20           173
    RHS       machine_1_1           391
    RHS       machine_1_2          1076
    RHS       machine_1_3          1479
    RHS       machine_1_4           652
    RHS       machine_1_5          1337
    RHS       machine_1_6          1001
    RHS       machine_2_1           381
    RHS       machine_2_2          1034
    RHS       machine_2_3          1473
    RHS       machine_2_4           781
    RHS       machine_2_5          1317
    RHS       machine_2_6          1119
    RHS       machine_3_1           428
    RHS       machine_3_2          1138
    RHS       machine_3_3          1507
    RHS       machine_3_4           671
    RHS       machine_3_5          1407
    RHS       machine_3_6          1111
    RHS       machine_4_1           389
    RHS       machine_4_2          1225
    RHS       machine_4_3          1735
    RHS       machine_4_4           793
    RHS       machine_4_5          1273
    RHS       machine_4_6          1205
    RHS       machine_5_1           393
    RHS       machine_5_2          1251
    RHS       machine_5_3          1712
    RHS       machine_5_4           803
    RHS       machine_5_5          1516
    RHS       machine_5_6          1069
    RHS       machine_6_1           403
    RHS       machine_6_2          1117
    RHS       machine_6_3          1587
    RHS       machine_6_4           681
    RHS       machine_6_5          1428
    RHS       machine_6_6          1150
    RHS       machine_7_1           382
    RHS       machine_7_2          1156
    RHS       machine_7_3          1493
    RHS       machine_7_4           664
    RHS       machine_7_5          1279
    RHS       machine_7_6          1225
    RHS       machine_8_1           356
    RHS       machine_8_2          1064
    RHS       machine_8_3          1682
    RHS       machine_8_4           651
    RHS       machine_8_5          1556
    RHS       machine_8_6          1160
    RHS       machine_9_1           447
    RHS       machine_9_2          1152
    RHS       machine_9_3          1563
    RHS       machine_9_4           729
    RHS       machine_9_5          1573
    RHS       machine_9_6          1109
    RHS       machine_10_1           381
    RHS       machine_10_2          1251
    RHS       machine_10_3          1590
    RHS       machine_10_4           638
    RHS       machine_10_5          1346
    RHS       machine_10_6          1057
    RHS       machine_11_1           436
    RHS       machine_11_2          1139
    RHS       machine_11_3          1618
    RHS       machine_11_4           694
    RHS       machine_11_5          1556
    RHS       machine_11_6          1218
    RHS       machine_12_1           449
    RHS       machine_12_2          1117
    RHS       machine_12_3          1817
    RHS       machine_12_4           770
    RHS       machine_12_5          1488
    RHS       machine_12_6          1038
    RHS       machine_13_1           376
    RHS       machine_13_2          1061
    RHS       machine_13_3          1800
    RHS       machine_13_4           687
    RHS       machine_13_5          1414
    RHS       machine_13_6          1102
    RHS       machine_14_1           429
    RHS       machine_14_2          1242
    RHS       machine_14_3          1501
    RHS       machine_14_4           709
    RHS       machine_14_5          1543
    RHS       machine_14_6          1185
    RHS       machine_15_1           366
    RHS       machine_15_2          1058
    RHS       machine_15_3          1564
    RHS       machine_15_4           650
    RHS       machine_15_5          1404
    RHS       machine_15_6          1003
    RHS       machine_16_1           409
    RHS       machine_16_2          1082
    RHS       machine_16_3          1676
    RHS       machine_16_4           657
    RHS       machine_16_5          1588
    RHS       machine_16_6          1215
    RHS       machine_17_1           393
    RHS       machine_17_2          1081
    RHS       machine_17_3          1544
    RHS       machine_17_4           718
    RHS       machine_17_5          1277
    RHS       machine_17_6          1140
    RHS       machine_18_1           394
    RHS       machine_18_2          1117
    RHS       machine_18_3          1757
    RHS       machine_18_4           756
    RHS       machine_18_5          1580
    RHS       machine_18_6          1066
    RHS       machine_19_1           440
    RHS       machine_19_2          1222
    RHS       machine_19_3          1585
    RHS       machine_19_4           742
    RHS       machine_19_5          1359
    RHS       machine_19_6          1200
    RHS       machine_20_1           367
    RHS       machine_20_2          1073
    RHS       machine_20_3          1518
    RHS       machine_20_4           705
    RHS       machine_20_5          1511
    RHS       machine_20_6          1111
    RHS       machine_21_1           402
    RHS       machine_21_2          1016
    RHS       machine_21_3          1610
    RHS       machine_21_4           648
    RHS       machine_21_5          1333
    RHS       machine_21_6          1215
    RHS       machine_22_1           376
    RHS       machine_22_2          1246
    RHS       machine_22_3          1754
    RHS       machine_22_4           664
    RHS       machine_22_5          1465
    RHS       machine_22_6          1005
    RHS       machine_23_1           424
    RHS       machine_23_2          1187
    RHS       machine_23_3          1758
    RHS       machine_23_4           718
    RHS       machine_23_5          1567
    RHS       machine_23_6           988
    RHS       machine_24_1           384
    RHS       machine_24_2          1207
    RHS       machine_24_3          1608
    RHS       machine_24_4           666
    RHS       machine_24_5          1299
    RHS       machine_24_6          1185
    RHS       warehouse_1          1861
    RHS       warehouse_2          1861
    RHS       warehouse_3          1861
    RHS       warehouse_4          1861
    RHS       warehouse_5          1861
    RHS       warehouse_6          1861
    RHS       warehouse_7          1861
    RHS       warehouse_8          1861
    RHS       warehouse_9          1861
    RHS       warehouse_10          1861
    RHS       warehouse_11          1861
    RHS       warehouse_12          1861
    RHS       warehouse_13          1861
    RHS       warehouse_14          1861
    RHS       warehouse_15          1861
    RHS       warehouse_16          1861
    RHS       warehouse_17          1861
    RHS       warehouse_18          1861
    RHS       warehouse_19          1861
    RHS       warehouse_20          1861
    RHS       warehouse_21          1861
    RHS       warehouse_22          1861
    RHS       warehouse_23          1861
    RHS       warehouse_24          1861
BOUNDS
 UP BND       overtime_1_1            60
 UP BND       overtime_1_2           163
 UP BND       overtime_1_3           223
 UP BND       overtime_1_4            99
 UP BND       overtime_1_5           202
 UP BND       overtime_1_6           152
 UP BND       overtime_2_1            59
 UP BND       overtime_2_2           157
 UP BND       overtime_2_3           222
 UP BND       overtime_2_4           119
 UP BND       overtime_2_5           199
 UP BND       overtime_2_6           169
 UP BND       overtime_3_1            66
 UP BND       overtime_3_2           172
 UP BND       overtime_3_3           228
 UP BND       overtime_3_4           102
 UP BND       overtime_3_5           213
 UP BND       overtime_3_6           168
 UP BND       overtime_4_1            60
 UP BND       overtime_4_2           185
 UP BND       overtime_4_3           262
 UP BND       overtime_4_4           120
 UP BND       overtime_4_5           192
 UP BND       overtime_4_6           182
 UP BND       overtime_5_1            60
 UP BND       overtime_5_2           189
 UP BND       overtime_5_3           258
 UP BND       overtime_5_4           122
 UP BND       overtime_5_5           229
 UP BND       overtime_5_6           162
 UP BND       overtime_6_1            62
 UP BND       overtime_6_2           169
 UP BND       overtime_6_3           240
 UP BND       overtime_6_4           104
 UP BND       overtime_6_5           216
 UP BND       overtime_6_6           174
 UP BND       overtime_7_1            59
 UP BND       overtime_7_2           175
 UP BND       overtime_7_3           225
 UP BND       overtime_7_4           101
 UP BND       overtime_7_5           193
 UP BND       overtime_7_6           185
 UP BND       overtime_8_1            55
 UP BND       overtime_8_2           161
 UP BND       overtime_8_3           254
 UP BND       overtime_8_4            99
 UP BND       overtime_8_5           235
 UP BND       overtime_8_6           175
 UP BND       overtime_9_1            69
 UP BND       overtime_9_2           174
 UP BND       overtime_9_3           236
 UP BND       overtime_9_4           111
 UP BND       overtime_9_5           237
 UP BND       overtime_9_6           168
 UP BND       overtime_10_1            59
 UP BND       overtime_10_2           189
 UP BND       overtime_10_3           240
 UP BND       overtime_10_4            97
 UP BND       overtime_10_5           203
 UP BND       overtime_10_6           160
 UP BND       overtime_11_1            67
 UP BND       overtime_11_2           172
 UP BND       overtime_11_3           244
 UP BND       overtime_11_4           106
 UP BND       overtime_11_5           235
 UP BND       overtime_11_6           184
 UP BND       overtime_12_1            69
 UP BND       overtime_12_2           169
 UP BND       overtime_12_3           274
 UP BND       overtime_12_4           117
 UP BND       overtime_12_5           225
 UP BND       overtime_12_6           157
 UP BND       overtime_13_1            58
 UP BND       overtime_13_2           161
 UP BND       overtime_13_3           271
 UP BND       overtime_13_4           105
 UP BND       overtime_13_5           214
 UP BND       overtime_13_6           167
 UP BND       overtime_14_1            66
 UP BND       overtime_14_2           188
 UP BND       overtime_14_3           227
 UP BND       overtime_14_4           108
 UP BND       overtime_14_5           233
 UP BND       overtime_14_6           179
 UP BND       overtime_15_1            56
 UP BND       overtime_15_2           160
 UP BND       overtime_15_3           236
 UP BND       overtime_15_4            99
 UP BND       overtime_15_5           212
 UP BND       overtime_15_6           152
 UP BND       overtime_16_1            63
 UP BND       overtime_16_2           164
 UP BND       overtime_16_3           253
 UP BND       overtime_16_4           100
 UP BND       overtime_16_5           240
 UP BND       overtime_16_6           184
 UP BND       overtime_17_1            60
 UP BND       overtime_17_2           164
 UP BND       overtime_17_3           233
 UP BND       overtime_17_4           109
 UP BND       overtime_17_5           193
 UP BND       overtime_17_6           172
 UP BND       overtime_18_1            61
 UP BND       overtime_18_2           169
 UP BND       overtime_18_3           265
 UP BND       overtime_18_4           115
 UP BND       overtime_18_5           238
 UP BND       overtime_18_6           161
 UP BND       overtime_19_1            67
 UP BND       overtime_19_2           185
 UP BND       overtime_19_3           239
 UP BND       overtime_19_4           113
 UP BND       overtime_19_5           205
 UP BND       overtime_19_6           181
 UP BND       overtime_20_1            57
 UP BND       overtime_20_2           162
 UP BND       overtime_20_3           229
 UP BND       overtime_20_4           107
 UP BND       overtime_20_5           228
 UP BND       overtime_20_6           168
 UP BND       overtime_21_1            62
 UP BND       overtime_21_2           154
 UP BND       overtime_21_3           243
 UP BND       overtime_21_4            99
 UP BND       overtime_21_5           201
 UP BND       overtime_21_6           184
 UP BND       overtime_22_1            58
 UP BND       overtime_22_2           188
 UP BND       overtime_22_3           265
 UP BND       overtime_22_4           101
 UP BND       overtime_22_5           221
 UP BND       overtime_22_6           152
 UP BND       overtime_23_1            65
 UP BND       overtime_23_2           180
 UP BND       overtime_23_3           265
 UP BND       overtime_23_4           109
 UP BND       overtime_23_5           237
 UP BND       overtime_23_6           150
 UP BND       overtime_24_1            59
 UP BND       overtime_24_2           183
 UP BND       overtime_24_3           243
 UP BND       overtime_24_4           101
 UP BND       overtime_24_5           196
 UP BND       overtime_24_6           179
ENDATA
