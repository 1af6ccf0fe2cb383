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
    make_1_1  objective         35.78
    make_1_1  balance_1_1             1
    make_1_1  machine_1_4          1.11
    make_1_1  machine_1_1          0.79
    make_1_1  machine_1_2          1.14
    make_1_2  objective         44.49
    make_1_2  balance_1_2             1
    make_1_2  machine_1_2          1.33
    make_1_2  machine_1_1          1.47
    make_1_2  machine_1_3          1.31
    make_1_3  objective         21.28
    make_1_3  balance_1_3             1
    make_1_3  machine_1_2          0.22
    make_1_3  machine_1_4          0.67
    make_1_3  machine_1_3          1.15
    make_1_4  objective         42.52
    make_1_4  balance_1_4             1
    make_1_4  machine_1_4          0.42
    make_1_4  machine_1_6          0.88
    make_1_4  machine_1_3          0.27
    make_1_5  objective         17.05
    make_1_5  balance_1_5             1
    make_1_5  machine_1_6          0.46
    make_1_5  machine_1_4          0.22
    make_1_5  machine_1_1          1.23
    make_1_6  objective         49.17
    make_1_6  balance_1_6             1
    make_1_6  machine_1_6          0.49
    make_1_6  machine_1_2          0.65
    make_1_6  machine_1_4          1.41
    make_1_7  objective         37.37
    make_1_7  balance_1_7             1
    make_1_7  machine_1_4          1.12
    make_1_7  machine_1_2          0.24
    make_1_7  machine_1_1          0.41
    make_1_8  objective         18.61
    make_1_8  balance_1_8             1
    make_1_8  machine_1_1          1.01
    make_1_8  machine_1_6          0.95
    make_1_8  machine_1_4          0.51
    make_1_9  objective         47.75
    make_1_9  balance_1_9             1
    make_1_9  machine_1_5          1.41
    make_1_9  machine_1_3             1
    make_1_9  machine_1_1           0.9
    make_1_10  objective         39.39
    make_1_10  balance_1_10             1
    make_1_10  machine_1_6          0.97
    make_1_10  machine_1_4          1.15
    make_1_10  machine_1_2          0.61
    make_1_11  objective          20.3
    make_1_11  balance_1_11             1
    make_1_11  machine_1_5          0.72
    make_1_11  machine_1_2          0.47
    make_1_11  machine_1_6          0.44
    make_1_12  objective         18.53
    make_1_12  balance_1_12             1
    make_1_12  machine_1_3          1.43
    make_1_12  machine_1_5          1.16
    make_1_12  machine_1_2          0.84
    make_1_13  objective          31.4
    make_1_13  balance_1_13             1
    make_1_13  machine_1_2           0.5
    make_1_13  machine_1_4          0.53
    make_1_13  machine_1_6          0.28
    make_1_14  objective         11.11
    make_1_14  balance_1_14             1
    make_1_14  machine_1_4          0.76
    make_1_14  machine_1_6          0.61
    make_1_14  machine_1_2          1.11
    make_1_15  objective         18.19
    make_1_15  balance_1_15             1
    make_1_15  machine_1_3          0.69
    make_1_15  machine_1_6          0.43
    make_1_15  machine_1_4          0.23
    make_1_16  objective         26.85
    make_1_16  balance_1_16             1
    make_1_16  machine_1_3          0.29
    make_1_16  machine_1_4          1.08
    make_1_16  machine_1_2          0.79
    make_1_17  objective         25.43
    make_1_17  balance_1_17             1
    make_1_17  machine_1_6           0.9
    make_1_17  machine_1_4          1.37
    make_1_17  machine_1_1          1.49
    make_1_18  objective         28.28
    make_1_18  balance_1_18             1
    make_1_18  machine_1_5          0.48
    make_1_18  machine_1_1          1.06
    make_1_18  machine_1_4          0.54
    make_1_19  objective         20.74
    make_1_19  balance_1_19             1
    make_1_19  machine_1_3          0.23
    make_1_19  machine_1_5          1.19
    make_1_19  machine_1_6          0.62
    make_1_20  objective         32.59
    make_1_20  balance_1_20             1
    make_1_20  machine_1_6           0.7
    make_1_20  machine_1_1          0.96
    make_1_20  machine_1_5          1.28
    make_2_1  objective         35.95
    make_2_1  balance_2_1             1
    make_2_1  machine_2_4          1.11
    make_2_1  machine_2_1          0.79
    make_2_1  machine_2_2          1.14
    make_2_2  objective         46.03
    make_2_2  balance_2_2             1
    make_2_2  machine_2_2          1.33
    make_2_2  machine_2_1          1.47
    make_2_2  machine_2_3          1.31
    make_2_3  objective         20.46
    make_2_3  balance_2_3             1
    make_2_3  machine_2_2          0.22
    make_2_3  machine_2_4          0.67
    make_2_3  machine_2_3          1.15
    make_2_4  objective         41.51
    make_2_4  balance_2_4             1
    make_2_4  machine_2_4          0.42
    make_2_4  machine_2_6          0.88
    make_2_4  machine_2_3          0.27
    make_2_5  objective         17.09
    make_2_5  balance_2_5             1
    make_2_5  machine_2_6          0.46
    make_2_5  machine_2_4          0.22
    make_2_5  machine_2_1          1.23
    make_2_6  objective            47
    make_2_6  balance_2_6             1
    make_2_6  machine_2_6          0.49
    make_2_6  machine_2_2          0.65
    make_2_6  machine_2_4          1.41
    make_2_7  objective          38.4
    make_2_7  balance_2_7             1
    make_2_7  machine_2_4          1.12
    make_2_7  machine_2_2          0.24
    make_2_7  machine_2_1          0.41
    make_2_8  objective         18.13
    make_2_8  balance_2_8             1
    make_2_8  machine_2_1          1.01
    make_2_8  machine_2_6          0.95
    make_2_8  machine_2_4          0.51
    make_2_9  objective         49.28
    make_2_9  balance_2_9             1
    make_2_9  machine_2_5          1.41
    make_2_9  machine_2_3             1
    make_2_9  machine_2_1           0.9
    make_2_10  objective         38.28
    make_2_10  balance_2_10             1
    make_2_10  machine_2_6          0.97
    make_2_10  machine_2_4          1.15
    make_2_10  machine_2_2          0.61
    make_2_11  objective          20.6
    make_2_11  balance_2_11             1
    make_2_11  machine_2_5          0.72
    make_2_11  machine_2_2          0.47
    make_2_11  machine_2_6          0.44
    make_2_12  objective         18.61
    make_2_12  balance_2_12             1
    make_2_12  machine_2_3          1.43
    make_2_12  machine_2_5          1.16
    make_2_12  machine_2_2          0.84
    make_2_13  objective         30.48
    make_2_13  balance_2_13             1
    make_2_13  machine_2_2           0.5
    make_2_13  machine_2_4          0.53
    make_2_13  machine_2_6          0.28
    make_2_14  objective         10.92
    make_2_14  balance_2_14             1
    make_2_14  machine_2_4          0.76
    make_2_14  machine_2_6          0.61
    make_2_14  machine_2_2          1.11
    make_2_15  objective         18.58
    make_2_15  balance_2_15             1
    make_2_15  machine_2_3          0.69
    make_2_15  machine_2_6          0.43
    make_2_15  machine_2_4          0.23
    make_2_16  objective         26.69
    make_2_16  balance_2_16             1
    make_2_16  machine_2_3          0.29
    make_2_16  machine_2_4          1.08
    make_2_16  machine_2_2          0.79
    make_2_17  objective          25.2
    make_2_17  balance_2_17             1
    make_2_17  machine_2_6           0.9
    make_2_17  machine_2_4          1.37
    make_2_17  machine_2_1          1.49
    make_2_18  objective         28.57
    make_2_18  balance_2_18             1
    make_2_18  machine_2_5          0.48
    make_2_18  machine_2_1          1.06
    make_2_18  machine_2_4          0.54
    make_2_19  objective         21.09
    make_2_19  balance_2_19             1
    make_2_19  machine_2_3          0.23
    make_2_19  machine_2_5          1.19
    make_2_19  machine_2_6          0.62
    make_2_20  objective         34.28
    make_2_20  balance_2_20             1
    make_2_20  machine_2_6           0.7
    make_2_20  machine_2_1          0.96
    make_2_20  machine_2_5          1.28
    make_3_1  objective         35.27
    make_3_1  balance_3_1             1
    make_3_1  machine_3_4          1.11
    make_3_1  machine_3_1          0.79
    make_3_1  machine_3_2          1.14
    make_3_2  objective         45.79
    make_3_2  balance_3_2             1
    make_3_2  machine_3_2          1.33
    make_3_2  machine_3_1          1.47
    make_3_2  machine_3_3          1.31
    make_3_3  objective         21.23
    make_3_3  balance_3_3             1
    make_3_3  machine_3_2          0.22
    make_3_3  machine_3_4          0.67
    make_3_3  machine_3_3          1.15
    make_3_4  objective         40.76
    make_3_4  balance_3_4             1
    make_3_4  machine_3_4          0.42
    make_3_4  machine_3_6          0.88
    make_3_4  machine_3_3          0.27
    make_3_5  objective         17.71
    make_3_5  balance_3_5             1
    make_3_5  machine_3_6          0.46
    make_3_5  machine_3_4          0.22
    make_3_5  machine_3_1          1.23
    make_3_6  objective         47.29
    make_3_6  balance_3_6             1
    make_3_6  machine_3_6          0.49
    make_3_6  machine_3_2          0.65
    make_3_6  machine_3_4          1.41
    make_3_7  objective         38.41
    make_3_7  balance_3_7             1
    make_3_7  machine_3_4          1.12
    make_3_7  machine_3_2          0.24
    make_3_7  machine_3_1          0.41
    make_3_8  objective         18.11
    make_3_8  balance_3_8             1
    make_3_8  machine_3_1          1.01
    make_3_8  machine_3_6          0.95
    make_3_8  machine_3_4          0.51
    make_3_9  objective         47.42
    make_3_9  balance_3_9             1
    make_3_9  machine_3_5          1.41
    make_3_9  machine_3_3             1
    make_3_9  machine_3_1           0.9
    make_3_10  objective         38.29
    make_3_10  balance_3_10             1
    make_3_10  machine_3_6          0.97
    make_3_10  machine_3_4          1.15
    make_3_10  machine_3_2          0.61
    make_3_11  objective         20.13
    make_3_11  balance_3_11             1
    make_3_11  machine_3_5          0.72
    make_3_11  machine_3_2          0.47
    make_3_11  machine_3_6          0.44
    make_3_12  objective         18.89
    make_3_12  balance_3_12             1
    make_3_12  machine_3_3          1.43
    make_3_12  machine_3_5          1.16
    make_3_12  machine_3_2          0.84
    make_3_13  objective         30.36
    make_3_13  balance_3_13             1
    make_3_13  machine_3_2           0.5
    make_3_13  machine_3_4          0.53
    make_3_13  machine_3_6          0.28
    make_3_14  objective          10.8
    make_3_14  balance_3_14             1
    make_3_14  machine_3_4          0.76
    make_3_14  machine_3_6          0.61
    make_3_14  machine_3_2          1.11
    make_3_15  objective         18.11
    make_3_15  balance_3_15             1
    make_3_15  machine_3_3          0.69
    make_3_15  machine_3_6          0.43
    make_3_15  machine_3_4          0.23
    make_3_16  objective          27.5
    make_3_16  balance_3_16             1
    make_3_16  machine_3_3          0.29
    make_3_16  machine_3_4          1.08
    make_3_16  machine_3_2          0.79
    make_3_17  objective         24.43
    make_3_17  balance_3_17             1
    make_3_17  machine_3_6           0.9
    make_3_17  machine_3_4          1.37
    make_3_17  machine_3_1          1.49
    make_3_18  objective         28.08
    make_3_18  balance_3_18             1
    make_3_18  machine_3_5          0.48
    make_3_18  machine_3_1          1.06
    make_3_18  machine_3_4          0.54
    make_3_19  objective         20.56
    make_3_19  balance_3_19             1
    make_3_19  machine_3_3          0.23
    make_3_19  machine_3_5          1.19
    make_3_19  machine_3_6          0.62
    make_3_20  objective         33.88
    make_3_20  balance_3_20             1
    make_3_20  machine_3_6           0.7
    make_3_20  machine_3_1          0.96
    make_3_20  machine_3_5          1.28
    make_4_1  objective         34.94
    make_4_1  balance_4_1             1
    make_4_1  machine_4_4          1.11
    make_4_1  machine_4_1          0.79
    make_4_1  machine_4_2          1.14
    make_4_2  objective          44.4
    make_4_2  balance_4_2             1
    make_4_2  machine_4_2          1.33
    make_4_2  machine_4_1          1.47
    make_4_2  machine_4_3          1.31
    make_4_3  objective         21.22
    make_4_3  balance_4_3             1
    make_4_3  machine_4_2          0.22
    make_4_3  machine_4_4          0.67
    make_4_3  machine_4_3          1.15
    make_4_4  objective         41.51
    make_4_4  balance_4_4             1
    make_4_4  machine_4_4          0.42
    make_4_4  machine_4_6          0.88
    make_4_4  machine_4_3          0.27
    make_4_5  objective         17.66
    make_4_5  balance_4_5             1
    make_4_5  machine_4_6          0.46
    make_4_5  machine_4_4          0.22
    make_4_5  machine_4_1          1.23
    make_4_6  objective         49.02
    make_4_6  balance_4_6             1
    make_4_6  machine_4_6          0.49
    make_4_6  machine_4_2          0.65
    make_4_6  machine_4_4          1.41
    make_4_7  objective         36.86
    make_4_7  balance_4_7             1
    make_4_7  machine_4_4          1.12
    make_4_7  machine_4_2          0.24
    make_4_7  machine_4_1          0.41
    make_4_8  objective         19.15
    make_4_8  balance_4_8             1
    make_4_8  machine_4_1          1.01
    make_4_8  machine_4_6          0.95
    make_4_8  machine_4_4          0.51
    make_4_9  objective         46.92
    make_4_9  balance_4_9             1
    make_4_9  machine_4_5          1.41
    make_4_9  machine_4_3             1
    make_4_9  machine_4_1           0.9
    make_4_10  objective         38.74
    make_4_10  balance_4_10             1
    make_4_10  machine_4_6          0.97
    make_4_10  machine_4_4          1.15
    make_4_10  machine_4_2          0.61
    make_4_11  objective         19.77
    make_4_11  balance_4_11             1
    make_4_11  machine_4_5          0.72
    make_4_11  machine_4_2          0.47
    make_4_11  machine_4_6          0.44
    make_4_12  objective         18.36
    make_4_12  balance_4_12             1
    make_4_12  machine_4_3          1.43
    make_4_12  machine_4_5          1.16
    make_4_12  machine_4_2          0.84
    make_4_13  objective         30.69
    make_4_13  balance_4_13             1
    make_4_13  machine_4_2           0.5
    make_4_13  machine_4_4          0.53
    make_4_13  machine_4_6          0.28
    make_4_14  objective         11.04
    make_4_14  balance_4_14             1
    make_4_14  machine_4_4          0.76
    make_4_14  machine_4_6          0.61
    make_4_14  machine_4_2          1.11
    make_4_15  objective         18.69
    make_4_15  balance_4_15             1
    make_4_15  machine_4_3          0.69
    make_4_15  machine_4_6          0.43
    make_4_15  machine_4_4          0.23
    make_4_16  objective         27.62
    make_4_16  balance_4_16             1
    make_4_16  machine_4_3          0.29
    make_4_16  machine_4_4          1.08
    make_4_16  machine_4_2          0.79
    make_4_17  objective         24.55
    make_4_17  balance_4_17             1
    make_4_17  machine_4_6           0.9
    make_4_17  machine_4_4          1.37
    make_4_17  machine_4_1          1.49
    make_4_18  objective         28.75
    make_4_18  balance_4_18             1
    make_4_18  machine_4_5          0.48
    make_4_18  machine_4_1          1.06
    make_4_18  machine_4_4          0.54
    make_4_19  objective         20.61
    make_4_19  balance_4_19             1
    make_4_19  machine_4_3          0.23
    make_4_19  machine_4_5          1.19
    make_4_19  machine_4_6          0.62
    make_4_20  objective         33.39
    make_4_20  balance_4_20             1
    make_4_20  machine_4_6           0.7
    make_4_20  machine_4_1          0.96
    make_4_20  machine_4_5          1.28
    make_5_1  objective         34.78
    make_5_1  balance_5_1             1
    make_5_1  machine_5_4          1.11
    make_5_1  machine_5_1          0.79
    make_5_1  machine_5_2          1.14
    make_5_2  objective         44.41
    make_5_2  balance_5_2             1
    make_5_2  machine_5_2          1.33
    make_5_2  machine_5_1          1.47
    make_5_2  machine_5_3          1.31
    make_5_3  objective         20.92
    make_5_3  balance_5_3             1
    make_5_3  machine_5_2          0.22
    make_5_3  machine_5_4          0.67
    make_5_3  machine_5_3          1.15
    make_5_4  objective          42.5
    make_5_4  balance_5_4             1
    make_5_4  machine_5_4          0.42
    make_5_4  machine_5_6          0.88
    make_5_4  machine_5_3          0.27
    make_5_5  objective         16.98
    make_5_5  balance_5_5             1
    make_5_5  machine_5_6          0.46
    make_5_5  machine_5_4          0.22
    make_5_5  machine_5_1          1.23
    make_5_6  objective         49.21
    make_5_6  balance_5_6             1
    make_5_6  machine_5_6          0.49
    make_5_6  machine_5_2          0.65
    make_5_6  machine_5_4          1.41
    make_5_7  objective         38.03
    make_5_7  balance_5_7             1
    make_5_7  machine_5_4          1.12
    make_5_7  machine_5_2          0.24
    make_5_7  machine_5_1          0.41
    make_5_8  objective         18.26
    make_5_8  balance_5_8             1
    make_5_8  machine_5_1          1.01
    make_5_8  machine_5_6          0.95
    make_5_8  machine_5_4          0.51
    make_5_9  objective         49.16
    make_5_9  balance_5_9             1
    make_5_9  machine_5_5          1.41
    make_5_9  machine_5_3             1
    make_5_9  machine_5_1           0.9
    make_5_10  objective         39.25
    make_5_10  balance_5_10             1
    make_5_10  machine_5_6          0.97
    make_5_10  machine_5_4          1.15
    make_5_10  machine_5_2          0.61
    make_5_11  objective         20.76
    make_5_11  balance_5_11             1
    make_5_11  machine_5_5          0.72
    make_5_11  machine_5_2          0.47
    make_5_11  machine_5_6          0.44
    make_5_12  objective          18.2
    make_5_12  balance_5_12             1
    make_5_12  machine_5_3          1.43
    make_5_12  machine_5_5          1.16
    make_5_12  machine_5_2          0.84
    make_5_13  objective         30.79
    make_5_13  balance_5_13             1
    make_5_13  machine_5_2           0.5
    make_5_13  machine_5_4          0.53
    make_5_13  machine_5_6          0.28
    make_5_14  objective         10.89
    make_5_14  balance_5_14             1
    make_5_14  machine_5_4          0.76
    make_5_14  machine_5_6          0.61
    make_5_14  machine_5_2          1.11
    make_5_15  objective         18.08
    make_5_15  balance_5_15             1
    make_5_15  machine_5_3          0.69
    make_5_15  machine_5_6          0.43
    make_5_15  machine_5_4          0.23
    make_5_16  objective         27.13
    make_5_16  balance_5_16             1
    make_5_16  machine_5_3          0.29
    make_5_16  machine_5_4          1.08
    make_5_16  machine_5_2          0.79
    make_5_17  objective          25.6
    make_5_17  balance_5_17             1
    make_5_17  machine_5_6           0.9
    make_5_17  machine_5_4          1.37
    make_5_17  machine_5_1          1.49
    make_5_18  objective         29.07
    make_5_18  balance_5_18             1
    make_5_18  machine_5_5          0.48
    make_5_18  machine_5_1          1.06
    make_5_18  machine_5_4          0.54
    make_5_19  objective         21.39
    make_5_19  balance_5_19             1
    make_5_19  machine_5_3          0.23
    make_5_19  machine_5_5          1.19
    make_5_19  machine_5_6          0.62
    make_5_20  objective         33.59
    make_5_20  balance_5_20             1
    make_5_20  machine_5_6           0.7
    make_5_20  machine_5_1          0.96
    make_5_20  machine_5_5          1.28
    make_6_1  objective         36.05
    make_6_1  balance_6_1             1
    make_6_1  machine_6_4          1.11
    make_6_1  machine_6_1          0.79
    make_6_1  machine_6_2          1.14
    make_6_2  objective         44.89
    make_6_2  balance_6_2             1
    make_6_2  machine_6_2          1.33
    make_6_2  machine_6_1          1.47
    make_6_2  machine_6_3          1.31
    make_6_3  objective         21.41
    make_6_3  balance_6_3             1
    make_6_3  machine_6_2          0.22
    make_6_3  machine_6_4          0.67
    make_6_3  machine_6_3          1.15
    make_6_4  objective         42.76
    make_6_4  balance_6_4             1
    make_6_4  machine_6_4          0.42
    make_6_4  machine_6_6          0.88
    make_6_4  machine_6_3          0.27
    make_6_5  objective         17.13
    make_6_5  balance_6_5             1
    make_6_5  machine_6_6          0.46
    make_6_5  machine_6_4          0.22
    make_6_5  machine_6_1          1.23
    make_6_6  objective         48.89
    make_6_6  balance_6_6             1
    make_6_6  machine_6_6          0.49
    make_6_6  machine_6_2          0.65
    make_6_6  machine_6_4          1.41
    make_6_7  objective          36.4
    make_6_7  balance_6_7             1
    make_6_7  machine_6_4          1.12
    make_6_7  machine_6_2          0.24
    make_6_7  machine_6_1          0.41
    make_6_8  objective         18.42
    make_6_8  balance_6_8             1
    make_6_8  machine_6_1          1.01
    make_6_8  machine_6_6          0.95
    make_6_8  machine_6_4          0.51
    make_6_9  objective         47.12
    make_6_9  balance_6_9             1
    make_6_9  machine_6_5          1.41
    make_6_9  machine_6_3             1
    make_6_9  machine_6_1           0.9
    make_6_10  objective         39.25
    make_6_10  balance_6_10             1
    make_6_10  machine_6_6          0.97
    make_6_10  machine_6_4          1.15
    make_6_10  machine_6_2          0.61
    make_6_11  objective         20.44
    make_6_11  balance_6_11             1
    make_6_11  machine_6_5          0.72
    make_6_11  machine_6_2          0.47
    make_6_11  machine_6_6          0.44
    make_6_12  objective         18.09
    make_6_12  balance_6_12             1
    make_6_12  machine_6_3          1.43
    make_6_12  machine_6_5          1.16
    make_6_12  machine_6_2          0.84
    make_6_13  objective         30.76
    make_6_13  balance_6_13             1
    make_6_13  machine_6_2           0.5
    make_6_13  machine_6_4          0.53
    make_6_13  machine_6_6          0.28
    make_6_14  objective         11.32
    make_6_14  balance_6_14             1
    make_6_14  machine_6_4          0.76
    make_6_14  machine_6_6          0.61
    make_6_14  machine_6_2          1.11
    make_6_15  objective            18
    make_6_15  balance_6_15             1
    make_6_15  machine_6_3          0.69
    make_6_15  machine_6_6          0.43
    make_6_15  machine_6_4          0.23
    make_6_16  objective         27.27
    make_6_16  balance_6_16             1
    make_6_16  machine_6_3          0.29
    make_6_16  machine_6_4          1.08
    make_6_16  machine_6_2          0.79
    make_6_17  objective         25.11
    make_6_17  balance_6_17             1
    make_6_17  machine_6_6           0.9
    make_6_17  machine_6_4          1.37
    make_6_17  machine_6_1          1.49
    make_6_18  objective          27.7
    make_6_18  balance_6_18             1
    make_6_18  machine_6_5          0.48
    make_6_18  machine_6_1          1.06
    make_6_18  machine_6_4          0.54
    make_6_19  objective         21.07
    make_6_19  balance_6_19             1
    make_6_19  machine_6_3          0.23
    make_6_19  machine_6_5          1.19
    make_6_19  machine_6_6          0.62
    make_6_20  objective         33.89
    make_6_20  balance_6_20             1
    make_6_20  machine_6_6           0.7
    make_6_20  machine_6_1          0.96
    make_6_20  machine_6_5          1.28
    make_7_1  objective          34.2
    make_7_1  balance_7_1             1
    make_7_1  machine_7_4          1.11
    make_7_1  machine_7_1          0.79
    make_7_1  machine_7_2          1.14
    make_7_2  objective         45.93
    make_7_2  balance_7_2             1
    make_7_2  machine_7_2          1.33
    make_7_2  machine_7_1          1.47
    make_7_2  machine_7_3          1.31
    make_7_3  objective         20.97
    make_7_3  balance_7_3             1
    make_7_3  machine_7_2          0.22
    make_7_3  machine_7_4          0.67
    make_7_3  machine_7_3          1.15
    make_7_4  objective         40.74
    make_7_4  balance_7_4             1
    make_7_4  machine_7_4          0.42
    make_7_4  machine_7_6          0.88
    make_7_4  machine_7_3          0.27
    make_7_5  objective         17.14
    make_7_5  balance_7_5             1
    make_7_5  machine_7_6          0.46
    make_7_5  machine_7_4          0.22
    make_7_5  machine_7_1          1.23
    make_7_6  objective         49.42
    make_7_6  balance_7_6             1
    make_7_6  machine_7_6          0.49
    make_7_6  machine_7_2          0.65
    make_7_6  machine_7_4          1.41
    make_7_7  objective         37.68
    make_7_7  balance_7_7             1
    make_7_7  machine_7_4          1.12
    make_7_7  machine_7_2          0.24
    make_7_7  machine_7_1          0.41
    make_7_8  objective         18.18
    make_7_8  balance_7_8             1
    make_7_8  machine_7_1          1.01
    make_7_8  machine_7_6          0.95
    make_7_8  machine_7_4          0.51
    make_7_9  objective         47.28
    make_7_9  balance_7_9             1
    make_7_9  machine_7_5          1.41
    make_7_9  machine_7_3             1
    make_7_9  machine_7_1           0.9
    make_7_10  objective         39.13
    make_7_10  balance_7_10             1
    make_7_10  machine_7_6          0.97
    make_7_10  machine_7_4          1.15
    make_7_10  machine_7_2          0.61
    make_7_11  objective         19.58
    make_7_11  balance_7_11             1
    make_7_11  machine_7_5          0.72
    make_7_11  machine_7_2          0.47
    make_7_11  machine_7_6          0.44
    make_7_12  objective         18.43
    make_7_12  balance_7_12             1
    make_7_12  machine_7_3          1.43
    make_7_12  machine_7_5          1.16
    make_7_12  machine_7_2          0.84
    make_7_13  objective         30.71
    make_7_13  balance_7_13             1
    make_7_13  machine_7_2           0.5
    make_7_13  machine_7_4          0.53
    make_7_13  machine_7_6          0.28
    make_7_14  objective         10.86
    make_7_14  balance_7_14             1
    make_7_14  machine_7_4          0.76
    make_7_14  machine_7_6          0.61
    make_7_14  machine_7_2          1.11
    make_7_15  objective          18.4
    make_7_15  balance_7_15             1
    make_7_15  machine_7_3          0.69
    make_7_15  machine_7_6          0.43
    make_7_15  machine_7_4          0.23
    make_7_16  objective          27.4
    make_7_16  balance_7_16             1
    make_7_16  machine_7_3          0.29
    make_7_16  machine_7_4          1.08
    make_7_16  machine_7_2          0.79
    make_7_17  objective         24.57
    make_7_17  balance_7_17             1
    make_7_17  machine_7_6           0.9
    make_7_17  machine_7_4          1.37
    make_7_17  machine_7_1          1.49
    make_7_18  objective         28.75
    make_7_18  balance_7_18             1
    make_7_18  machine_7_5          0.48
    make_7_18  machine_7_1          1.06
    make_7_18  machine_7_4          0.54
    make_7_19  objective         21.28
    make_7_19  balance_7_19             1
    make_7_19  machine_7_3          0.23
    make_7_19  machine_7_5          1.19
    make_7_19  machine_7_6          0.62
    make_7_20  objective         34.37
    make_7_20  balance_7_20             1
    make_7_20  machine_7_6           0.7
    make_7_20  machine_7_1          0.96
    make_7_20  machine_7_5          1.28
    make_8_1  objective         35.75
    make_8_1  balance_8_1             1
    make_8_1  machine_8_4          1.11
    make_8_1  machine_8_1          0.79
    make_8_1  machine_8_2          1.14
    make_8_2  objective         45.84
    make_8_2  balance_8_2             1
    make_8_2  machine_8_2          1.33
    make_8_2  machine_8_1          1.47
    make_8_2  machine_8_3          1.31
    make_8_3  objective         20.93
    make_8_3  balance_8_3             1
    make_8_3  machine_8_2          0.22
    make_8_3  machine_8_4          0.67
    make_8_3  machine_8_3          1.15
    make_8_4  objective         41.13
    make_8_4  balance_8_4             1
    make_8_4  machine_8_4          0.42
    make_8_4  machine_8_6          0.88
    make_8_4  machine_8_3          0.27
    make_8_5  objective         17.94
    make_8_5  balance_8_5             1
    make_8_5  machine_8_6          0.46
    make_8_5  machine_8_4          0.22
    make_8_5  machine_8_1          1.23
    make_8_6  objective         47.04
    make_8_6  balance_8_6             1
    make_8_6  machine_8_6          0.49
    make_8_6  machine_8_2          0.65
    make_8_6  machine_8_4          1.41
    make_8_7  objective         37.44
    make_8_7  balance_8_7             1
    make_8_7  machine_8_4          1.12
    make_8_7  machine_8_2          0.24
    make_8_7  machine_8_1          0.41
    make_8_8  objective         18.14
    make_8_8  balance_8_8             1
    make_8_8  machine_8_1          1.01
    make_8_8  machine_8_6          0.95
    make_8_8  machine_8_4          0.51
    make_8_9  objective         49.17
    make_8_9  balance_8_9             1
    make_8_9  machine_8_5          1.41
    make_8_9  machine_8_3             1
    make_8_9  machine_8_1           0.9
    make_8_10  objective         40.33
    make_8_10  balance_8_10             1
    make_8_10  machine_8_6          0.97
    make_8_10  machine_8_4          1.15
    make_8_10  machine_8_2          0.61
    make_8_11  objective         20.42
    make_8_11  balance_8_11             1
    make_8_11  machine_8_5          0.72
    make_8_11  machine_8_2          0.47
    make_8_11  machine_8_6          0.44
    make_8_12  objective         18.37
    make_8_12  balance_8_12             1
    make_8_12  machine_8_3          1.43
    make_8_12  machine_8_5          1.16
    make_8_12  machine_8_2          0.84
    make_8_13  objective         30.28
    make_8_13  balance_8_13             1
    make_8_13  machine_8_2           0.5
    make_8_13  machine_8_4          0.53
    make_8_13  machine_8_6          0.28
    make_8_14  objective         10.87
    make_8_14  balance_8_14             1
    make_8_14  machine_8_4          0.76
    make_8_14  machine_8_6          0.61
    make_8_14  machine_8_2          1.11
    make_8_15  objective         17.89
    make_8_15  balance_8_15             1
    make_8_15  machine_8_3          0.69
    make_8_15  machine_8_6          0.43
    make_8_15  machine_8_4          0.23
    make_8_16  objective         27.03
    make_8_16  balance_8_16             1
    make_8_16  machine_8_3          0.29
    make_8_16  machine_8_4          1.08
    make_8_16  machine_8_2          0.79
    make_8_17  objective         24.43
    make_8_17  balance_8_17             1
    make_8_17  machine_8_6           0.9
    make_8_17  machine_8_4          1.37
    make_8_17  machine_8_1          1.49
    make_8_18  objective         28.23
    make_8_18  balance_8_18             1
    make_8_18  machine_8_5          0.48
    make_8_18  machine_8_1          1.06
    make_8_18  machine_8_4          0.54
    make_8_19  objective         21.27
    make_8_19  balance_8_19             1
    make_8_19  machine_8_3          0.23
    make_8_19  machine_8_5          1.19
    make_8_19  machine_8_6          0.62
    make_8_20  objective         33.93
    make_8_20  balance_8_20             1
    make_8_20  machine_8_6           0.7
    make_8_20  machine_8_1          0.96
    make_8_20  machine_8_5          1.28
    make_9_1  objective         34.16
    make_9_1  balance_9_1             1
    make_9_1  machine_9_4          1.11
    make_9_1  machine_9_1          0.79
    make_9_1  machine_9_2          1.14
    make_9_2  objective         44.72
    make_9_2  balance_9_2             1
    make_9_2  machine_9_2          1.33
    make_9_2  machine_9_1          1.47
    make_9_2  machine_9_3          1.31
    make_9_3  objective         21.13
    make_9_3  balance_9_3             1
    make_9_3  machine_9_2          0.22
    make_9_3  machine_9_4          0.67
    make_9_3  machine_9_3          1.15
    make_9_4  objective         42.81
    make_9_4  balance_9_4             1
    make_9_4  machine_9_4          0.42
    make_9_4  machine_9_6          0.88
    make_9_4  machine_9_3          0.27
    make_9_5  objective          17.4
    make_9_5  balance_9_5             1
    make_9_5  machine_9_6          0.46
    make_9_5  machine_9_4          0.22
    make_9_5  machine_9_1          1.23
    make_9_6  objective         49.47
    make_9_6  balance_9_6             1
    make_9_6  machine_9_6          0.49
    make_9_6  machine_9_2          0.65
    make_9_6  machine_9_4          1.41
    make_9_7  objective         36.97
    make_9_7  balance_9_7             1
    make_9_7  machine_9_4          1.12
    make_9_7  machine_9_2          0.24
    make_9_7  machine_9_1          0.41
    make_9_8  objective         18.08
    make_9_8  balance_9_8             1
    make_9_8  machine_9_1          1.01
    make_9_8  machine_9_6          0.95
    make_9_8  machine_9_4          0.51
    make_9_9  objective         47.85
    make_9_9  balance_9_9             1
    make_9_9  machine_9_5          1.41
    make_9_9  machine_9_3             1
    make_9_9  machine_9_1           0.9
    make_9_10  objective         38.66
    make_9_10  balance_9_10             1
    make_9_10  machine_9_6          0.97
    make_9_10  machine_9_4          1.15
    make_9_10  machine_9_2          0.61
    make_9_11  objective         20.55
    make_9_11  balance_9_11             1
    make_9_11  machine_9_5          0.72
    make_9_11  machine_9_2          0.47
    make_9_11  machine_9_6          0.44
    make_9_12  objective         18.24
    make_9_12  balance_9_12             1
    make_9_12  machine_9_3          1.43
    make_9_12  machine_9_5          1.16
    make_9_12  machine_9_2          0.84
    make_9_13  objective         30.38
    make_9_13  balance_9_13             1
    make_9_13  machine_9_2           0.5
    make_9_13  machine_9_4          0.53
    make_9_13  machine_9_6          0.28
    make_9_14  objective         11.22
    make_9_14  balance_9_14             1
    make_9_14  machine_9_4          0.76
    make_9_14  machine_9_6          0.61
    make_9_14  machine_9_2          1.11
    make_9_15  objective         18.54
    make_9_15  balance_9_15             1
    make_9_15  machine_9_3          0.69
    make_9_15  machine_9_6          0.43
    make_9_15  machine_9_4          0.23
    make_9_16  objective         27.08
    make_9_16  balance_9_16             1
    make_9_16  machine_9_3          0.29
    make_9_16  machine_9_4          1.08
    make_9_16  machine_9_2          0.79
    make_9_17  objective         25.27
    make_9_17  balance_9_17             1
    make_9_17  machine_9_6           0.9
    make_9_17  machine_9_4          1.37
    make_9_17  machine_9_1          1.49
    make_9_18  objective          28.4
    make_9_18  balance_9_18             1
    make_9_18  machine_9_5          0.48
    make_9_18  machine_9_1          1.06
    make_9_18  machine_9_4          0.54
    make_9_19  objective         20.48
    make_9_19  balance_9_19             1
    make_9_19  machine_9_3          0.23
    make_9_19  machine_9_5          1.19
    make_9_19  machine_9_6          0.62
    make_9_20  objective         32.49
    make_9_20  balance_9_20             1
    make_9_20  machine_9_6           0.7
    make_9_20  machine_9_1          0.96
    make_9_20  machine_9_5          1.28
    make_10_1  objective         35.18
    make_10_1  balance_10_1             1
    make_10_1  machine_10_4          1.11
    make_10_1  machine_10_1          0.79
    make_10_1  machine_10_2          1.14
    make_10_2  objective         43.78
    make_10_2  balance_10_2             1
    make_10_2  machine_10_2          1.33
    make_10_2  machine_10_1          1.47
    make_10_2  machine_10_3          1.31
    make_10_3  objective         20.38
    make_10_3  balance_10_3             1
    make_10_3  machine_10_2          0.22
    make_10_3  machine_10_4          0.67
    make_10_3  machine_10_3          1.15
    make_10_4  objective         43.09
    make_10_4  balance_10_4             1
    make_10_4  machine_10_4          0.42
    make_10_4  machine_10_6          0.88
    make_10_4  machine_10_3          0.27
    make_10_5  objective          17.8
    make_10_5  balance_10_5             1
    make_10_5  machine_10_6          0.46
    make_10_5  machine_10_4          0.22
    make_10_5  machine_10_1          1.23
    make_10_6  objective         47.11
    make_10_6  balance_10_6             1
    make_10_6  machine_10_6          0.49
    make_10_6  machine_10_2          0.65
    make_10_6  machine_10_4          1.41
    make_10_7  objective         36.38
    make_10_7  balance_10_7             1
    make_10_7  machine_10_4          1.12
    make_10_7  machine_10_2          0.24
    make_10_7  machine_10_1          0.41
    make_10_8  objective         19.11
    make_10_8  balance_10_8             1
    make_10_8  machine_10_1          1.01
    make_10_8  machine_10_6          0.95
    make_10_8  machine_10_4          0.51
    make_10_9  objective         47.26
    make_10_9  balance_10_9             1
    make_10_9  machine_10_5          1.41
    make_10_9  machine_10_3             1
    make_10_9  machine_10_1           0.9
    make_10_10  objective         38.49
    make_10_10  balance_10_10             1
    make_10_10  machine_10_6          0.97
    make_10_10  machine_10_4          1.15
    make_10_10  machine_10_2          0.61
    make_10_11  objective         20.39
    make_10_11  balance_10_11             1
    make_10_11  machine_10_5          0.72
    make_10_11  machine_10_2          0.47
    make_10_11  machine_10_6          0.44
    make_10_12  objective          18.1
    make_10_12  balance_10_12             1
    make_10_12  machine_10_3          1.43
    make_10_12  machine_10_5          1.16
    make_10_12  machine_10_2          0.84
    make_10_13  objective         30.29
    make_10_13  balance_10_13             1
    make_10_13  machine_10_2           0.5
    make_10_13  machine_10_4          0.53
    make_10_13  machine_10_6          0.28
    make_10_14  objective         11.34
    make_10_14  balance_10_14             1
    make_10_14  machine_10_4          0.76
    make_10_14  machine_10_6          0.61
    make_10_14  machine_10_2          1.11
    make_10_15  objective         18.45
    make_10_15  balance_10_15             1
    make_10_15  machine_10_3          0.69
    make_10_15  machine_10_6          0.43
    make_10_15  machine_10_4          0.23
    make_10_16  objective         27.02
    make_10_16  balance_10_16             1
    make_10_16  machine_10_3          0.29
    make_10_16  machine_10_4          1.08
    make_10_16  machine_10_2          0.79
    make_10_17  objective         24.81
    make_10_17  balance_10_17             1
    make_10_17  machine_10_6           0.9
    make_10_17  machine_10_4          1.37
    make_10_17  machine_10_1          1.49
    make_10_18  objective         29.01
    make_10_18  balance_10_18             1
    make_10_18  machine_10_5          0.48
    make_10_18  machine_10_1          1.06
    make_10_18  machine_10_4          0.54
    make_10_19  objective         20.65
    make_10_19  balance_10_19             1
    make_10_19  machine_10_3          0.23
    make_10_19  machine_10_5          1.19
    make_10_19  machine_10_6          0.62
    make_10_20  objective         34.41
    make_10_20  balance_10_20             1
    make_10_20  machine_10_6           0.7
    make_10_20  machine_10_1          0.96
    make_10_20  machine_10_5          1.28
    make_11_1  objective         35.92
    make_11_1  balance_11_1             1
    make_11_1  machine_11_4          1.11
    make_11_1  machine_11_1          0.79
    make_11_1  machine_11_2          1.14
    make_11_2  objective         45.22
    make_11_2  balance_11_2             1
    make_11_2  machine_11_2          1.33
    make_11_2  machine_11_1          1.47
    make_11_2  machine_11_3          1.31
    make_11_3  objective         20.37
    make_11_3  balance_11_3             1
    make_11_3  machine_11_2          0.22
    make_11_3  machine_11_4          0.67
    make_11_3  machine_11_3          1.15
    make_11_4  objective         42.43
    make_11_4  balance_11_4             1
    make_11_4  machine_11_4          0.42
    make_11_4  machine_11_6          0.88
    make_11_4  machine_11_3          0.27
    make_11_5  objective         17.86
    make_11_5  balance_11_5             1
    make_11_5  machine_11_6          0.46
    make_11_5  machine_11_4          0.22
    make_11_5  machine_11_1          1.23
    make_11_6  objective         48.18
    make_11_6  balance_11_6             1
    make_11_6  machine_11_6          0.49
    make_11_6  machine_11_2          0.65
    make_11_6  machine_11_4          1.41
    make_11_7  objective         37.17
    make_11_7  balance_11_7             1
    make_11_7  machine_11_4          1.12
    make_11_7  machine_11_2          0.24
    make_11_7  machine_11_1          0.41
    make_11_8  objective          18.2
    make_11_8  balance_11_8             1
    make_11_8  machine_11_1          1.01
    make_11_8  machine_11_6          0.95
    make_11_8  machine_11_4          0.51
    make_11_9  objective         48.63
    make_11_9  balance_11_9             1
    make_11_9  machine_11_5          1.41
    make_11_9  machine_11_3             1
    make_11_9  machine_11_1           0.9
    make_11_10  objective         40.14
    make_11_10  balance_11_10             1
    make_11_10  machine_11_6          0.97
    make_11_10  machine_11_4          1.15
    make_11_10  machine_11_2          0.61
    make_11_11  objective         19.67
    make_11_11  balance_11_11             1
    make_11_11  machine_11_5          0.72
    make_11_11  machine_11_2          0.47
    make_11_11  machine_11_6          0.44
    make_11_12  objective         18.82
    make_11_12  balance_11_12             1
    make_11_12  machine_11_3          1.43
    make_11_12  machine_11_5          1.16
    make_11_12  machine_11_2          0.84
    make_11_13  objective         29.84
    make_11_13  balance_11_13             1
    make_11_13  machine_11_2           0.5
    make_11_13  machine_11_4          0.53
    make_11_13  machine_11_6          0.28
    make_11_14  objective         11.34
    make_11_14  balance_11_14             1
    make_11_14  machine_11_4          0.76
    make_11_14  machine_11_6          0.61
    make_11_14  machine_11_2          1.11
    make_11_15  objective         18.43
    make_11_15  balance_11_15             1
    make_11_15  machine_11_3          0.69
    make_11_15  machine_11_6          0.43
    make_11_15  machine_11_4          0.23
    make_11_16  objective         27.07
    make_11_16  balance_11_16             1
    make_11_16  machine_11_3          0.29
    make_11_16  machine_11_4          1.08
    make_11_16  machine_11_2          0.79
    make_11_17  objective         24.66
    make_11_17  balance_11_17             1
    make_11_17  machine_11_6           0.9
    make_11_17  machine_11_4          1.37
    make_11_17  machine_11_1          1.49
    make_11_18  objective         29.28
    make_11_18  balance_11_18             1
    make_11_18  machine_11_5          0.48
    make_11_18  machine_11_1          1.06
    make_11_18  machine_11_4          0.54
    make_11_19  objective         20.81
    make_11_19  balance_11_19             1
    make_11_19  machine_11_3          0.23
    make_11_19  machine_11_5          1.19
    make_11_19  machine_11_6          0.62
    make_11_20  objective         34.13
    make_11_20  balance_11_20             1
    make_11_20  machine_11_6           0.7
    make_11_20  machine_11_1          0.96
    make_11_20  machine_11_5          1.28
    make_12_1  objective         36.18
    make_12_1  balance_12_1             1
    make_12_1  machine_12_4          1.11
    make_12_1  machine_12_1          0.79
    make_12_1  machine_12_2          1.14
    make_12_2  objective         45.67
    make_12_2  balance_12_2             1
    make_12_2  machine_12_2          1.33
    make_12_2  machine_12_1          1.47
    make_12_2  machine_12_3          1.31
    make_12_3  objective         20.97
    make_12_3  balance_12_3             1
    make_12_3  machine_12_2          0.22
    make_12_3  machine_12_4          0.67
    make_12_3  machine_12_3          1.15
    make_12_4  objective         40.83
    make_12_4  balance_12_4             1
    make_12_4  machine_12_4          0.42
    make_12_4  machine_12_6          0.88
    make_12_4  machine_12_3          0.27
    make_12_5  objective          17.4
    make_12_5  balance_12_5             1
    make_12_5  machine_12_6          0.46
    make_12_5  machine_12_4          0.22
    make_12_5  machine_12_1          1.23
    make_12_6  objective         47.93
    make_12_6  balance_12_6             1
    make_12_6  machine_12_6          0.49
    make_12_6  machine_12_2          0.65
    make_12_6  machine_12_4          1.41
    make_12_7  objective         36.83
    make_12_7  balance_12_7             1
    make_12_7  machine_12_4          1.12
    make_12_7  machine_12_2          0.24
    make_12_7  machine_12_1          0.41
    make_12_8  objective         18.53
    make_12_8  balance_12_8             1
    make_12_8  machine_12_1          1.01
    make_12_8  machine_12_6          0.95
    make_12_8  machine_12_4          0.51
    make_12_9  objective         47.49
    make_12_9  balance_12_9             1
    make_12_9  machine_12_5          1.41
    make_12_9  machine_12_3             1
    make_12_9  machine_12_1           0.9
    make_12_10  objective         38.44
    make_12_10  balance_12_10             1
    make_12_10  machine_12_6          0.97
    make_12_10  machine_12_4          1.15
    make_12_10  machine_12_2          0.61
    make_12_11  objective         20.09
    make_12_11  balance_12_11             1
    make_12_11  machine_12_5          0.72
    make_12_11  machine_12_2          0.47
    make_12_11  machine_12_6          0.44
    make_12_12  objective         18.27
    make_12_12  balance_12_12             1
    make_12_12  machine_12_3          1.43
    make_12_12  machine_12_5          1.16
    make_12_12  machine_12_2          0.84
    make_12_13  objective         30.77
    make_12_13  balance_12_13             1
    make_12_13  machine_12_2           0.5
    make_12_13  machine_12_4          0.53
    make_12_13  machine_12_6          0.28
    make_12_14  objective         10.72
    make_12_14  balance_12_14             1
    make_12_14  machine_12_4          0.76
    make_12_14  machine_12_6          0.61
    make_12_14  machine_12_2          1.11
    make_12_15  objective         18.74
    make_12_15  balance_12_15             1
    make_12_15  machine_12_3          0.69
    make_12_15  machine_12_6          0.43
    make_12_15  machine_12_4          0.23
    make_12_16  objective          27.5
    make_12_16  balance_12_16             1
    make_12_16  machine_12_3          0.29
    make_12_16  machine_12_4          1.08
    make_12_16  machine_12_2          0.79
    make_12_17  objective         25.05
    make_12_17  balance_12_17             1
    make_12_17  machine_12_6           0.9
    make_12_17  machine_12_4          1.37
    make_12_17  machine_12_1          1.49
    make_12_18  objective         29.15
    make_12_18  balance_12_18             1
    make_12_18  machine_12_5          0.48
    make_12_18  machine_12_1          1.06
    make_12_18  machine_12_4          0.54
    make_12_19  objective         21.69
    make_12_19  balance_12_19             1
    make_12_19  machine_12_3          0.23
    make_12_19  machine_12_5          1.19
    make_12_19  machine_12_6          0.62
    make_12_20  objective         32.69
    make_12_20  balance_12_20             1
    make_12_20  machine_12_6           0.7
    make_12_20  machine_12_1          0.96
    make_12_20  machine_12_5          1.28
    make_13_1  objective         35.44
    make_13_1  balance_13_1             1
    make_13_1  machine_13_4          1.11
    make_13_1  machine_13_1          0.79
    make_13_1  machine_13_2          1.14
    make_13_2  objective         46.25
    make_13_2  balance_13_2             1
    make_13_2  machine_13_2          1.33
    make_13_2  machine_13_1          1.47
    make_13_2  machine_13_3          1.31
    make_13_3  objective         21.55
    make_13_3  balance_13_3             1
    make_13_3  machine_13_2          0.22
    make_13_3  machine_13_4          0.67
    make_13_3  machine_13_3          1.15
    make_13_4  objective         42.18
    make_13_4  balance_13_4             1
    make_13_4  machine_13_4          0.42
    make_13_4  machine_13_6          0.88
    make_13_4  machine_13_3          0.27
    make_13_5  objective         17.04
    make_13_5  balance_13_5             1
    make_13_5  machine_13_6          0.46
    make_13_5  machine_13_4          0.22
    make_13_5  machine_13_1          1.23
    make_13_6  objective         48.35
    make_13_6  balance_13_6             1
    make_13_6  machine_13_6          0.49
    make_13_6  machine_13_2          0.65
    make_13_6  machine_13_4          1.41
    make_13_7  objective         36.38
    make_13_7  balance_13_7             1
    make_13_7  machine_13_4          1.12
    make_13_7  machine_13_2          0.24
    make_13_7  machine_13_1          0.41
    make_13_8  objective         18.28
    make_13_8  balance_13_8             1
    make_13_8  machine_13_1          1.01
    make_13_8  machine_13_6          0.95
    make_13_8  machine_13_4          0.51
    make_13_9  objective         49.21
    make_13_9  balance_13_9             1
    make_13_9  machine_13_5          1.41
    make_13_9  machine_13_3             1
    make_13_9  machine_13_1           0.9
    make_13_10  objective         38.84
    make_13_10  balance_13_10             1
    make_13_10  machine_13_6          0.97
    make_13_10  machine_13_4          1.15
    make_13_10  machine_13_2          0.61
    make_13_11  objective         20.33
    make_13_11  balance_13_11             1
    make_13_11  machine_13_5          0.72
    make_13_11  machine_13_2          0.47
    make_13_11  machine_13_6          0.44
    make_13_12  objective         18.29
    make_13_12  balance_13_12             1
    make_13_12  machine_13_3          1.43
    make_13_12  machine_13_5          1.16
    make_13_12  machine_13_2          0.84
    make_13_13  objective         31.55
    make_13_13  balance_13_13             1
    make_13_13  machine_13_2           0.5
    make_13_13  machine_13_4          0.53
    make_13_13  machine_13_6          0.28
    make_13_14  objective         11.18
    make_13_14  balance_13_14             1
    make_13_14  machine_13_4          0.76
    make_13_14  machine_13_6          0.61
    make_13_14  machine_13_2          1.11
    make_13_15  objective         18.11
    make_13_15  balance_13_15             1
    make_13_15  machine_13_3          0.69
    make_13_15  machine_13_6          0.43
    make_13_15  machine_13_4          0.23
    make_13_16  objective         27.46
    make_13_16  balance_13_16             1
    make_13_16  machine_13_3          0.29
    make_13_16  machine_13_4          1.08
    make_13_16  machine_13_2          0.79
    make_13_17  objective         24.38
    make_13_17  balance_13_17             1
    make_13_17  machine_13_6           0.9
    make_13_17  machine_13_4          1.37
    make_13_17  machine_13_1          1.49
    make_13_18  objective         28.36
    make_13_18  balance_13_18             1
    make_13_18  machine_13_5          0.48
    make_13_18  machine_13_1          1.06
    make_13_18  machine_13_4          0.54
    make_13_19  objective         20.75
    make_13_19  balance_13_19             1
    make_13_19  machine_13_3          0.23
    make_13_19  machine_13_5          1.19
    make_13_19  machine_13_6          0.62
    make_13_20  objective         33.84
    make_13_20  balance_13_20             1
    make_13_20  machine_13_6           0.7
    make_13_20  machine_13_1          0.96
    make_13_20  machine_13_5          1.28
    make_14_1  objective         34.32
    make_14_1  balance_14_1             1
    make_14_1  machine_14_4          1.11
    make_14_1  machine_14_1          0.79
    make_14_1  machine_14_2          1.14
    make_14_2  objective         44.63
    make_14_2  balance_14_2             1
    make_14_2  machine_14_2          1.33
    make_14_2  machine_14_1          1.47
    make_14_2  machine_14_3          1.31
    make_14_3  objective         20.66
    make_14_3  balance_14_3             1
    make_14_3  machine_14_2          0.22
    make_14_3  machine_14_4          0.67
    make_14_3  machine_14_3          1.15
    make_14_4  objective         41.94
    make_14_4  balance_14_4             1
    make_14_4  machine_14_4          0.42
    make_14_4  machine_14_6          0.88
    make_14_4  machine_14_3          0.27
    make_14_5  objective         17.27
    make_14_5  balance_14_5             1
    make_14_5  machine_14_6          0.46
    make_14_5  machine_14_4          0.22
    make_14_5  machine_14_1          1.23
    make_14_6  objective         48.71
    make_14_6  balance_14_6             1
    make_14_6  machine_14_6          0.49
    make_14_6  machine_14_2          0.65
    make_14_6  machine_14_4          1.41
    make_14_7  objective         36.43
    make_14_7  balance_14_7             1
    make_14_7  machine_14_4          1.12
    make_14_7  machine_14_2          0.24
    make_14_7  machine_14_1          0.41
    make_14_8  objective         18.77
    make_14_8  balance_14_8             1
    make_14_8  machine_14_1          1.01
    make_14_8  machine_14_6          0.95
    make_14_8  machine_14_4          0.51
    make_14_9  objective         47.12
    make_14_9  balance_14_9             1
    make_14_9  machine_14_5          1.41
    make_14_9  machine_14_3             1
    make_14_9  machine_14_1           0.9
    make_14_10  objective         38.69
    make_14_10  balance_14_10             1
    make_14_10  machine_14_6          0.97
    make_14_10  machine_14_4          1.15
    make_14_10  machine_14_2          0.61
    make_14_11  objective         20.52
    make_14_11  balance_14_11             1
    make_14_11  machine_14_5          0.72
    make_14_11  machine_14_2          0.47
    make_14_11  machine_14_6          0.44
    make_14_12  objective         19.04
    make_14_12  balance_14_12             1
    make_14_12  machine_14_3          1.43
    make_14_12  machine_14_5          1.16
    make_14_12  machine_14_2          0.84
    make_14_13  objective         30.39
    make_14_13  balance_14_13             1
    make_14_13  machine_14_2           0.5
    make_14_13  machine_14_4          0.53
    make_14_13  machine_14_6          0.28
    make_14_14  objective         11.24
    make_14_14  balance_14_14             1
    make_14_14  machine_14_4          0.76
    make_14_14  machine_14_6          0.61
    make_14_14  machine_14_2          1.11
    make_14_15  objective         17.86
    make_14_15  balance_14_15             1
    make_14_15  machine_14_3          0.69
    make_14_15  machine_14_6          0.43
    make_14_15  machine_14_4          0.23
    make_14_16  objective          27.2
    make_14_16  balance_14_16             1
    make_14_16  machine_14_3          0.29
    make_14_16  machine_14_4          1.08
    make_14_16  machine_14_2          0.79
    make_14_17  objective         25.34
    make_14_17  balance_14_17             1
    make_14_17  machine_14_6           0.9
    make_14_17  machine_14_4          1.37
    make_14_17  machine_14_1          1.49
    make_14_18  objective         27.95
    make_14_18  balance_14_18             1
    make_14_18  machine_14_5          0.48
    make_14_18  machine_14_1          1.06
    make_14_18  machine_14_4          0.54
    make_14_19  objective         21.01
    make_14_19  balance_14_19             1
    make_14_19  machine_14_3          0.23
    make_14_19  machine_14_5          1.19
    make_14_19  machine_14_6          0.62
    make_14_20  objective         34.26
    make_14_20  balance_14_20             1
    make_14_20  machine_14_6           0.7
    make_14_20  machine_14_1          0.96
    make_14_20  machine_14_5          1.28
    make_15_1  objective         34.32
    make_15_1  balance_15_1             1
    make_15_1  machine_15_4          1.11
    make_15_1  machine_15_1          0.79
    make_15_1  machine_15_2          1.14
    make_15_2  objective         43.61
    make_15_2  balance_15_2             1
    make_15_2  machine_15_2          1.33
    make_15_2  machine_15_1          1.47
    make_15_2  machine_15_3          1.31
    make_15_3  objective         21.06
    make_15_3  balance_15_3             1
    make_15_3  machine_15_2          0.22
    make_15_3  machine_15_4          0.67
    make_15_3  machine_15_3          1.15
    make_15_4  objective         41.76
    make_15_4  balance_15_4             1
    make_15_4  machine_15_4          0.42
    make_15_4  machine_15_6          0.88
    make_15_4  machine_15_3          0.27
    make_15_5  objective         17.74
    make_15_5  balance_15_5             1
    make_15_5  machine_15_6          0.46
    make_15_5  machine_15_4          0.22
    make_15_5  machine_15_1          1.23
    make_15_6  objective         49.33
    make_15_6  balance_15_6             1
    make_15_6  machine_15_6          0.49
    make_15_6  machine_15_2          0.65
    make_15_6  machine_15_4          1.41
    make_15_7  objective         37.05
    make_15_7  balance_15_7             1
    make_15_7  machine_15_4          1.12
    make_15_7  machine_15_2          0.24
    make_15_7  machine_15_1          0.41
    make_15_8  objective          18.5
    make_15_8  balance_15_8             1
    make_15_8  machine_15_1          1.01
    make_15_8  machine_15_6          0.95
    make_15_8  machine_15_4          0.51
    make_15_9  objective         47.86
    make_15_9  balance_15_9             1
    make_15_9  machine_15_5          1.41
    make_15_9  machine_15_3             1
    make_15_9  machine_15_1           0.9
    make_15_10  objective         39.44
    make_15_10  balance_15_10             1
    make_15_10  machine_15_6          0.97
    make_15_10  machine_15_4          1.15
    make_15_10  machine_15_2          0.61
    make_15_11  objective         20.74
    make_15_11  balance_15_11             1
    make_15_11  machine_15_5          0.72
    make_15_11  machine_15_2          0.47
    make_15_11  machine_15_6          0.44
    make_15_12  objective         18.75
    make_15_12  balance_15_12             1
    make_15_12  machine_15_3          1.43
    make_15_12  machine_15_5          1.16
    make_15_12  machine_15_2          0.84
    make_15_13  objective         30.52
    make_15_13  balance_15_13             1
    make_15_13  machine_15_2           0.5
    make_15_13  machine_15_4          0.53
    make_15_13  machine_15_6          0.28
    make_15_14  objective         10.87
    make_15_14  balance_15_14             1
    make_15_14  machine_15_4          0.76
    make_15_14  machine_15_6          0.61
    make_15_14  machine_15_2          1.11
    make_15_15  objective         18.79
    make_15_15  balance_15_15             1
    make_15_15  machine_15_3          0.69
    make_15_15  machine_15_6          0.43
    make_15_15  machine_15_4          0.23
    make_15_16  objective          26.4
    make_15_16  balance_15_16             1
    make_15_16  machine_15_3          0.29
    make_15_16  machine_15_4          1.08
    make_15_16  machine_15_2          0.79
    make_15_17  objective          25.3
    make_15_17  balance_15_17             1
    make_15_17  machine_15_6           0.9
    make_15_17  machine_15_4          1.37
    make_15_17  machine_15_1          1.49
    make_15_18  objective         29.27
    make_15_18  balance_15_18             1
    make_15_18  machine_15_5          0.48
    make_15_18  machine_15_1          1.06
    make_15_18  machine_15_4          0.54
    make_15_19  objective         21.31
    make_15_19  balance_15_19             1
    make_15_19  machine_15_3          0.23
    make_15_19  machine_15_5          1.19
    make_15_19  machine_15_6          0.62
    make_15_20  objective         33.32
    make_15_20  balance_15_20             1
    make_15_20  machine_15_6           0.7
    make_15_20  machine_15_1          0.96
    make_15_20  machine_15_5          1.28
    make_16_1  objective         34.52
    make_16_1  balance_16_1             1
    make_16_1  machine_16_4          1.11
    make_16_1  machine_16_1          0.79
    make_16_1  machine_16_2          1.14
    make_16_2  objective         44.55
    make_16_2  balance_16_2             1
    make_16_2  machine_16_2          1.33
    make_16_2  machine_16_1          1.47
    make_16_2  machine_16_3          1.31
    make_16_3  objective          21.2
    make_16_3  balance_16_3             1
    make_16_3  machine_16_2          0.22
    make_16_3  machine_16_4          0.67
    make_16_3  machine_16_3          1.15
    make_16_4  objective          42.3
    make_16_4  balance_16_4             1
    make_16_4  machine_16_4          0.42
    make_16_4  machine_16_6          0.88
    make_16_4  machine_16_3          0.27
    make_16_5  objective         17.87
    make_16_5  balance_16_5             1
    make_16_5  machine_16_6          0.46
    make_16_5  machine_16_4          0.22
    make_16_5  machine_16_1          1.23
    make_16_6  objective         49.17
    make_16_6  balance_16_6             1
    make_16_6  machine_16_6          0.49
    make_16_6  machine_16_2          0.65
    make_16_6  machine_16_4          1.41
    make_16_7  objective         38.21
    make_16_7  balance_16_7             1
    make_16_7  machine_16_4          1.12
    make_16_7  machine_16_2          0.24
    make_16_7  machine_16_1          0.41
    make_16_8  objective         19.08
    make_16_8  balance_16_8             1
    make_16_8  machine_16_1          1.01
    make_16_8  machine_16_6          0.95
    make_16_8  machine_16_4          0.51
    make_16_9  objective         47.25
    make_16_9  balance_16_9             1
    make_16_9  machine_16_5          1.41
    make_16_9  machine_16_3             1
    make_16_9  machine_16_1           0.9
    make_16_10  objective         38.93
    make_16_10  balance_16_10             1
    make_16_10  machine_16_6          0.97
    make_16_10  machine_16_4          1.15
    make_16_10  machine_16_2          0.61
    make_16_11  objective         20.01
    make_16_11  balance_16_11             1
    make_16_11  machine_16_5          0.72
    make_16_11  machine_16_2          0.47
    make_16_11  machine_16_6          0.44
    make_16_12  objective          18.6
    make_16_12  balance_16_12             1
    make_16_12  machine_16_3          1.43
    make_16_12  machine_16_5          1.16
    make_16_12  machine_16_2          0.84
    make_16_13  objective         31.04
    make_16_13  balance_16_13             1
    make_16_13  machine_16_2           0.5
    make_16_13  machine_16_4          0.53
    make_16_13  machine_16_6          0.28
    make_16_14  objective         10.89
    make_16_14  balance_16_14             1
    make_16_14  machine_16_4          0.76
    make_16_14  machine_16_6          0.61
    make_16_14  machine_16_2          1.11
    make_16_15  objective         17.77
    make_16_15  balance_16_15             1
    make_16_15  machine_16_3          0.69
    make_16_15  machine_16_6          0.43
    make_16_15  machine_16_4          0.23
    make_16_16  objective         26.82
    make_16_16  balance_16_16             1
    make_16_16  machine_16_3          0.29
    make_16_16  machine_16_4          1.08
    make_16_16  machine_16_2          0.79
    make_16_17  objective         24.68
    make_16_17  balance_16_17             1
    make_16_17  machine_16_6           0.9
    make_16_17  machine_16_4          1.37
    make_16_17  machine_16_1          1.49
    make_16_18  objective          29.3
    make_16_18  balance_16_18             1
    make_16_18  machine_16_5          0.48
    make_16_18  machine_16_1          1.06
    make_16_18  machine_16_4          0.54
    make_16_19  objective          21.6
    make_16_19  balance_16_19             1
    make_16_19  machine_16_3          0.23
    make_16_19  machine_16_5          1.19
    make_16_19  machine_16_6          0.62
    make_16_20  objective         34.19
    make_16_20  balance_16_20             1
    make_16_20  machine_16_6           0.7
    make_16_20  machine_16_1          0.96
    make_16_20  machine_16_5          1.28
    make_17_1  objective         35.48
    make_17_1  balance_17_1             1
    make_17_1  machine_17_4          1.11
    make_17_1  machine_17_1          0.79
    make_17_1  machine_17_2          1.14
    make_17_2  objective         44.49
    make_17_2  balance_17_2             1
    make_17_2  machine_17_2          1.33
    make_17_2  machine_17_1          1.47
    make_17_2  machine_17_3          1.31
    make_17_3  objective            21
    make_17_3  balance_17_3             1
    make_17_3  machine_17_2          0.22
    make_17_3  machine_17_4          0.67
    make_17_3  machine_17_3          1.15
    make_17_4  objective         42.71
    make_17_4  balance_17_4             1
    make_17_4  machine_17_4          0.42
    make_17_4  machine_17_6          0.88
    make_17_4  machine_17_3          0.27
    make_17_5  objective         17.01
    make_17_5  balance_17_5             1
    make_17_5  machine_17_6          0.46
    make_17_5  machine_17_4          0.22
    make_17_5  machine_17_1          1.23
    make_17_6  objective         48.98
    make_17_6  balance_17_6             1
    make_17_6  machine_17_6          0.49
    make_17_6  machine_17_2          0.65
    make_17_6  machine_17_4          1.41
    make_17_7  objective         36.47
    make_17_7  balance_17_7             1
    make_17_7  machine_17_4          1.12
    make_17_7  machine_17_2          0.24
    make_17_7  machine_17_1          0.41
    make_17_8  objective         18.97
    make_17_8  balance_17_8             1
    make_17_8  machine_17_1          1.01
    make_17_8  machine_17_6          0.95
    make_17_8  machine_17_4          0.51
    make_17_9  objective         48.78
    make_17_9  balance_17_9             1
    make_17_9  machine_17_5          1.41
    make_17_9  machine_17_3             1
    make_17_9  machine_17_1           0.9
    make_17_10  objective         38.18
    make_17_10  balance_17_10             1
    make_17_10  machine_17_6          0.97
    make_17_10  machine_17_4          1.15
    make_17_10  machine_17_2          0.61
    make_17_11  objective         20.31
    make_17_11  balance_17_11             1
    make_17_11  machine_17_5          0.72
    make_17_11  machine_17_2          0.47
    make_17_11  machine_17_6          0.44
    make_17_12  objective         18.54
    make_17_12  balance_17_12             1
    make_17_12  machine_17_3          1.43
    make_17_12  machine_17_5          1.16
    make_17_12  machine_17_2          0.84
    make_17_13  objective         30.12
    make_17_13  balance_17_13             1
    make_17_13  machine_17_2           0.5
    make_17_13  machine_17_4          0.53
    make_17_13  machine_17_6          0.28
    make_17_14  objective         10.79
    make_17_14  balance_17_14             1
    make_17_14  machine_17_4          0.76
    make_17_14  machine_17_6          0.61
    make_17_14  machine_17_2          1.11
    make_17_15  objective          18.6
    make_17_15  balance_17_15             1
    make_17_15  machine_17_3          0.69
    make_17_15  machine_17_6          0.43
    make_17_15  machine_17_4          0.23
    make_17_16  objective          27.1
    make_17_16  balance_17_16             1
    make_17_16  machine_17_3          0.29
    make_17_16  machine_17_4          1.08
    make_17_16  machine_17_2          0.79
    make_17_17  objective         25.69
    make_17_17  balance_17_17             1
    make_17_17  machine_17_6           0.9
    make_17_17  machine_17_4          1.37
    make_17_17  machine_17_1          1.49
    make_17_18  objective         29.37
    make_17_18  balance_17_18             1
    make_17_18  machine_17_5          0.48
    make_17_18  machine_17_1          1.06
    make_17_18  machine_17_4          0.54
    make_17_19  objective         21.73
    make_17_19  balance_17_19             1
    make_17_19  machine_17_3          0.23
    make_17_19  machine_17_5          1.19
    make_17_19  machine_17_6          0.62
    make_17_20  objective         32.71
    make_17_20  balance_17_20             1
    make_17_20  machine_17_6           0.7
    make_17_20  machine_17_1          0.96
    make_17_20  machine_17_5          1.28
    make_18_1  objective         36.08
    make_18_1  balance_18_1             1
    make_18_1  machine_18_4          1.11
    make_18_1  machine_18_1          0.79
    make_18_1  machine_18_2          1.14
    make_18_2  objective         44.22
    make_18_2  balance_18_2             1
    make_18_2  machine_18_2          1.33
    make_18_2  machine_18_1          1.47
    make_18_2  machine_18_3          1.31
    make_18_3  objective         20.89
    make_18_3  balance_18_3             1
    make_18_3  machine_18_2          0.22
    make_18_3  machine_18_4          0.67
    make_18_3  machine_18_3          1.15
    make_18_4  objective         42.57
    make_18_4  balance_18_4             1
    make_18_4  machine_18_4          0.42
    make_18_4  machine_18_6          0.88
    make_18_4  machine_18_3          0.27
    make_18_5  objective         17.12
    make_18_5  balance_18_5             1
    make_18_5  machine_18_6          0.46
    make_18_5  machine_18_4          0.22
    make_18_5  machine_18_1          1.23
    make_18_6  objective          48.3
    make_18_6  balance_18_6             1
    make_18_6  machine_18_6          0.49
    make_18_6  machine_18_2          0.65
    make_18_6  machine_18_4          1.41
    make_18_7  objective         36.79
    make_18_7  balance_18_7             1
    make_18_7  machine_18_4          1.12
    make_18_7  machine_18_2          0.24
    make_18_7  machine_18_1          0.41
    make_18_8  objective         18.18
    make_18_8  balance_18_8             1
    make_18_8  machine_18_1          1.01
    make_18_8  machine_18_6          0.95
    make_18_8  machine_18_4          0.51
    make_18_9  objective         46.79
    make_18_9  balance_18_9             1
    make_18_9  machine_18_5          1.41
    make_18_9  machine_18_3             1
    make_18_9  machine_18_1           0.9
    make_18_10  objective          38.9
    make_18_10  balance_18_10             1
    make_18_10  machine_18_6          0.97
    make_18_10  machine_18_4          1.15
    make_18_10  machine_18_2          0.61
    make_18_11  objective         19.56
    make_18_11  balance_18_11             1
    make_18_11  machine_18_5          0.72
    make_18_11  machine_18_2          0.47
    make_18_11  machine_18_6          0.44
    make_18_12  objective         18.45
    make_18_12  balance_18_12             1
    make_18_12  machine_18_3          1.43
    make_18_12  machine_18_5          1.16
    make_18_12  machine_18_2          0.84
    make_18_13  objective         31.03
    make_18_13  balance_18_13             1
    make_18_13  machine_18_2           0.5
    make_18_13  machine_18_4          0.53
    make_18_13  machine_18_6          0.28
    make_18_14  objective         10.96
    make_18_14  balance_18_14             1
    make_18_14  machine_18_4          0.76
    make_18_14  machine_18_6          0.61
    make_18_14  machine_18_2          1.11
    make_18_15  objective         17.84
    make_18_15  balance_18_15             1
    make_18_15  machine_18_3          0.69
    make_18_15  machine_18_6          0.43
    make_18_15  machine_18_4          0.23
    make_18_16  objective         26.28
    make_18_16  balance_18_16             1
    make_18_16  machine_18_3          0.29
    make_18_16  machine_18_4          1.08
    make_18_16  machine_18_2          0.79
    make_18_17  objective         24.63
    make_18_17  balance_18_17             1
    make_18_17  machine_18_6           0.9
    make_18_17  machine_18_4          1.37
    make_18_17  machine_18_1          1.49
    make_18_18  objective         27.98
    make_18_18  balance_18_18             1
    make_18_18  machine_18_5          0.48
    make_18_18  machine_18_1          1.06
    make_18_18  machine_18_4          0.54
    make_18_19  objective         21.69
    make_18_19  balance_18_19             1
    make_18_19  machine_18_3          0.23
    make_18_19  machine_18_5          1.19
    make_18_19  machine_18_6          0.62
    make_18_20  objective         32.77
    make_18_20  balance_18_20             1
    make_18_20  machine_18_6           0.7
    make_18_20  machine_18_1          0.96
    make_18_20  machine_18_5          1.28
    make_19_1  objective          35.8
    make_19_1  balance_19_1             1
    make_19_1  machine_19_4          1.11
    make_19_1  machine_19_1          0.79
    make_19_1  machine_19_2          1.14
    make_19_2  objective         45.14
    make_19_2  balance_19_2             1
    make_19_2  machine_19_2          1.33
    make_19_2  machine_19_1          1.47
    make_19_2  machine_19_3          1.31
    make_19_3  objective         21.03
    make_19_3  balance_19_3             1
    make_19_3  machine_19_2          0.22
    make_19_3  machine_19_4          0.67
    make_19_3  machine_19_3          1.15
    make_19_4  objective         41.95
    make_19_4  balance_19_4             1
    make_19_4  machine_19_4          0.42
    make_19_4  machine_19_6          0.88
    make_19_4  machine_19_3          0.27
    make_19_5  objective         17.92
    make_19_5  balance_19_5             1
    make_19_5  machine_19_6          0.46
    make_19_5  machine_19_4          0.22
    make_19_5  machine_19_1          1.23
    make_19_6  objective         47.72
    make_19_6  balance_19_6             1
    make_19_6  machine_19_6          0.49
    make_19_6  machine_19_2          0.65
    make_19_6  machine_19_4          1.41
    make_19_7  objective         38.15
    make_19_7  balance_19_7             1
    make_19_7  machine_19_4          1.12
    make_19_7  machine_19_2          0.24
    make_19_7  machine_19_1          0.41
    make_19_8  objective         18.68
    make_19_8  balance_19_8             1
    make_19_8  machine_19_1          1.01
    make_19_8  machine_19_6          0.95
    make_19_8  machine_19_4          0.51
    make_19_9  objective         47.59
    make_19_9  balance_19_9             1
    make_19_9  machine_19_5          1.41
    make_19_9  machine_19_3             1
    make_19_9  machine_19_1           0.9
    make_19_10  objective         40.31
    make_19_10  balance_19_10             1
    make_19_10  machine_19_6          0.97
    make_19_10  machine_19_4          1.15
    make_19_10  machine_19_2          0.61
    make_19_11  objective         20.28
    make_19_11  balance_19_11             1
    make_19_11  machine_19_5          0.72
    make_19_11  machine_19_2          0.47
    make_19_11  machine_19_6          0.44
    make_19_12  objective         18.11
    make_19_12  balance_19_12             1
    make_19_12  machine_19_3          1.43
    make_19_12  machine_19_5          1.16
    make_19_12  machine_19_2          0.84
    make_19_13  objective         30.58
    make_19_13  balance_19_13             1
    make_19_13  machine_19_2           0.5
    make_19_13  machine_19_4          0.53
    make_19_13  machine_19_6          0.28
    make_19_14  objective         11.21
    make_19_14  balance_19_14             1
    make_19_14  machine_19_4          0.76
    make_19_14  machine_19_6          0.61
    make_19_14  machine_19_2          1.11
    make_19_15  objective         18.51
    make_19_15  balance_19_15             1
    make_19_15  machine_19_3          0.69
    make_19_15  machine_19_6          0.43
    make_19_15  machine_19_4          0.23
    make_19_16  objective         27.66
    make_19_16  balance_19_16             1
    make_19_16  machine_19_3          0.29
    make_19_16  machine_19_4          1.08
    make_19_16  machine_19_2          0.79
    make_19_17  objective         24.61
    make_19_17  balance_19_17             1
    make_19_17  machine_19_6           0.9
    make_19_17  machine_19_4          1.37
    make_19_17  machine_19_1          1.49
    make_19_18  objective         28.99
    make_19_18  balance_19_18             1
    make_19_18  machine_19_5          0.48
    make_19_18  machine_19_1          1.06
    make_19_18  machine_19_4          0.54
    make_19_19  objective         21.05
    make_19_19  balance_19_19             1
    make_19_19  machine_19_3          0.23
    make_19_19  machine_19_5          1.19
    make_19_19  machine_19_6          0.62
    make_19_20  objective         33.62
    make_19_20  balance_19_20             1
    make_19_20  machine_19_6           0.7
    make_19_20  machine_19_1          0.96
    make_19_20  machine_19_5          1.28
    make_20_1  objective         36.12
    make_20_1  balance_20_1             1
    make_20_1  machine_20_4          1.11
    make_20_1  machine_20_1          0.79
    make_20_1  machine_20_2          1.14
    make_20_2  objective          46.2
    make_20_2  balance_20_2             1
    make_20_2  machine_20_2          1.33
    make_20_2  machine_20_1          1.47
    make_20_2  machine_20_3          1.31
    make_20_3  objective          21.4
    make_20_3  balance_20_3             1
    make_20_3  machine_20_2          0.22
    make_20_3  machine_20_4          0.67
    make_20_3  machine_20_3          1.15
    make_20_4  objective         41.57
    make_20_4  balance_20_4             1
    make_20_4  machine_20_4          0.42
    make_20_4  machine_20_6          0.88
    make_20_4  machine_20_3          0.27
    make_20_5  objective         17.83
    make_20_5  balance_20_5             1
    make_20_5  machine_20_6          0.46
    make_20_5  machine_20_4          0.22
    make_20_5  machine_20_1          1.23
    make_20_6  objective         48.51
    make_20_6  balance_20_6             1
    make_20_6  machine_20_6          0.49
    make_20_6  machine_20_2          0.65
    make_20_6  machine_20_4          1.41
    make_20_7  objective         37.34
    make_20_7  balance_20_7             1
    make_20_7  machine_20_4          1.12
    make_20_7  machine_20_2          0.24
    make_20_7  machine_20_1          0.41
    make_20_8  objective          18.1
    make_20_8  balance_20_8             1
    make_20_8  machine_20_1          1.01
    make_20_8  machine_20_6          0.95
    make_20_8  machine_20_4          0.51
    make_20_9  objective         48.67
    make_20_9  balance_20_9             1
    make_20_9  machine_20_5          1.41
    make_20_9  machine_20_3             1
    make_20_9  machine_20_1           0.9
    make_20_10  objective         39.24
    make_20_10  balance_20_10             1
    make_20_10  machine_20_6          0.97
    make_20_10  machine_20_4          1.15
    make_20_10  machine_20_2          0.61
    make_20_11  objective          20.5
    make_20_11  balance_20_11             1
    make_20_11  machine_20_5          0.72
    make_20_11  machine_20_2          0.47
    make_20_11  machine_20_6          0.44
    make_20_12  objective         18.81
    make_20_12  balance_20_12             1
    make_20_12  machine_20_3          1.43
    make_20_12  machine_20_5          1.16
    make_20_12  machine_20_2          0.84
    make_20_13  objective         31.27
    make_20_13  balance_20_13             1
    make_20_13  machine_20_2           0.5
    make_20_13  machine_20_4          0.53
    make_20_13  machine_20_6          0.28
    make_20_14  objective         10.89
    make_20_14  balance_20_14             1
    make_20_14  machine_20_4          0.76
    make_20_14  machine_20_6          0.61
    make_20_14  machine_20_2          1.11
    make_20_15  objective         18.63
    make_20_15  balance_20_15             1
    make_20_15  machine_20_3          0.69
    make_20_15  machine_20_6          0.43
    make_20_15  machine_20_4          0.23
    make_20_16  objective         27.07
    make_20_16  balance_20_16             1
    make_20_16  machine_20_3          0.29
    make_20_16  machine_20_4          1.08
    make_20_16  machine_20_2          0.79
    make_20_17  objective         24.93
    make_20_17  balance_20_17             1
    make_20_17  machine_20_6           0.9
    make_20_17  machine_20_4          1.37
    make_20_17  machine_20_1          1.49
    make_20_18  objective         28.84
    make_20_18  balance_20_18             1
    make_20_18  machine_20_5          0.48
    make_20_18  machine_20_1          1.06
    make_20_18  machine_20_4          0.54
    make_20_19  objective          20.5
    make_20_19  balance_20_19             1
    make_20_19  machine_20_3          0.23
    make_20_19  machine_20_5          1.19
    make_20_19  machine_20_6          0.62
    make_20_20  objective         32.67
    make_20_20  balance_20_20             1
    make_20_20  machine_20_6           0.7
    make_20_20  machine_20_1          0.96
    make_20_20  machine_20_5          1.28
    make_21_1  objective         34.72
    make_21_1  balance_21_1             1
    make_21_1  machine_21_4          1.11
    make_21_1  machine_21_1          0.79
    make_21_1  machine_21_2          1.14
    make_21_2  objective         46.21
    make_21_2  balance_21_2             1
    make_21_2  machine_21_2          1.33
    make_21_2  machine_21_1          1.47
    make_21_2  machine_21_3          1.31
    make_21_3  objective         20.49
    make_21_3  balance_21_3             1
    make_21_3  machine_21_2          0.22
    make_21_3  machine_21_4          0.67
    make_21_3  machine_21_3          1.15
    make_21_4  objective          41.5
    make_21_4  balance_21_4             1
    make_21_4  machine_21_4          0.42
    make_21_4  machine_21_6          0.88
    make_21_4  machine_21_3          0.27
    make_21_5  objective         16.96
    make_21_5  balance_21_5             1
    make_21_5  machine_21_6          0.46
    make_21_5  machine_21_4          0.22
    make_21_5  machine_21_1          1.23
    make_21_6  objective         47.62
    make_21_6  balance_21_6             1
    make_21_6  machine_21_6          0.49
    make_21_6  machine_21_2          0.65
    make_21_6  machine_21_4          1.41
    make_21_7  objective          37.1
    make_21_7  balance_21_7             1
    make_21_7  machine_21_4          1.12
    make_21_7  machine_21_2          0.24
    make_21_7  machine_21_1          0.41
    make_21_8  objective         19.12
    make_21_8  balance_21_8             1
    make_21_8  machine_21_1          1.01
    make_21_8  machine_21_6          0.95
    make_21_8  machine_21_4          0.51
    make_21_9  objective         48.89
    make_21_9  balance_21_9             1
    make_21_9  machine_21_5          1.41
    make_21_9  machine_21_3             1
    make_21_9  machine_21_1           0.9
    make_21_10  objective         38.96
    make_21_10  balance_21_10             1
    make_21_10  machine_21_6          0.97
    make_21_10  machine_21_4          1.15
    make_21_10  machine_21_2          0.61
    make_21_11  objective         19.58
    make_21_11  balance_21_11             1
    make_21_11  machine_21_5          0.72
    make_21_11  machine_21_2          0.47
    make_21_11  machine_21_6          0.44
    make_21_12  objective          18.9
    make_21_12  balance_21_12             1
    make_21_12  machine_21_3          1.43
    make_21_12  machine_21_5          1.16
    make_21_12  machine_21_2          0.84
    make_21_13  objective         31.02
    make_21_13  balance_21_13             1
    make_21_13  machine_21_2           0.5
    make_21_13  machine_21_4          0.53
    make_21_13  machine_21_6          0.28
    make_21_14  objective          10.8
    make_21_14  balance_21_14             1
    make_21_14  machine_21_4          0.76
    make_21_14  machine_21_6          0.61
    make_21_14  machine_21_2          1.11
    make_21_15  objective         18.84
    make_21_15  balance_21_15             1
    make_21_15  machine_21_3          0.69
    make_21_15  machine_21_6          0.43
    make_21_15  machine_21_4          0.23
    make_21_16  objective         26.34
    make_21_16  balance_21_16             1
    make_21_16  machine_21_3          0.29
    make_21_16  machine_21_4          1.08
    make_21_16  machine_21_2          0.79
    make_21_17  objective         25.52
    make_21_17  balance_21_17             1
    make_21_17  machine_21_6           0.9
    make_21_17  machine_21_4          1.37
    make_21_17  machine_21_1          1.49
    make_21_18  objective         28.19
    make_21_18  balance_21_18             1
    make_21_18  machine_21_5          0.48
    make_21_18  machine_21_1          1.06
    make_21_18  machine_21_4          0.54
    make_21_19  objective         21.02
    make_21_19  balance_21_19             1
    make_21_19  machine_21_3          0.23
    make_21_19  machine_21_5          1.19
    make_21_19  machine_21_6          0.62
    make_21_20  objective         34.06
    make_21_20  balance_21_20             1
    make_21_20  machine_21_6           0.7
    make_21_20  machine_21_1          0.96
    make_21_20  machine_21_5          1.28
    make_22_1  objective         35.53
    make_22_1  balance_22_1             1
    make_22_1  machine_22_4          1.11
    make_22_1  machine_22_1          0.79
    make_22_1  machine_22_2          1.14
    make_22_2  objective         46.09
    make_22_2  balance_22_2             1
    make_22_2  machine_22_2          1.33
    make_22_2  machine_22_1          1.47
    make_22_2  machine_22_3          1.31
    make_22_3  objective         21.09
    make_22_3  balance_22_3             1
    make_22_3  machine_22_2          0.22
    make_22_3  machine_22_4          0.67
    make_22_3  machine_22_3          1.15
    make_22_4  objective         40.91
    make_22_4  balance_22_4             1
    make_22_4  machine_22_4          0.42
    make_22_4  machine_22_6          0.88
    make_22_4  machine_22_3          0.27
    make_22_5  objective         17.83
    make_22_5  balance_22_5             1
    make_22_5  machine_22_6          0.46
    make_22_5  machine_22_4          0.22
    make_22_5  machine_22_1          1.23
    make_22_6  objective         48.89
    make_22_6  balance_22_6             1
    make_22_6  machine_22_6          0.49
    make_22_6  machine_22_2          0.65
    make_22_6  machine_22_4          1.41
    make_22_7  objective         37.98
    make_22_7  balance_22_7             1
    make_22_7  machine_22_4          1.12
    make_22_7  machine_22_2          0.24
    make_22_7  machine_22_1          0.41
    make_22_8  objective         18.12
    make_22_8  balance_22_8             1
    make_22_8  machine_22_1          1.01
    make_22_8  machine_22_6          0.95
    make_22_8  machine_22_4          0.51
    make_22_9  objective          47.6
    make_22_9  balance_22_9             1
    make_22_9  machine_22_5          1.41
    make_22_9  machine_22_3             1
    make_22_9  machine_22_1           0.9
    make_22_10  objective         38.45
    make_22_10  balance_22_10             1
    make_22_10  machine_22_6          0.97
    make_22_10  machine_22_4          1.15
    make_22_10  machine_22_2          0.61
    make_22_11  objective         20.55
    make_22_11  balance_22_11             1
    make_22_11  machine_22_5          0.72
    make_22_11  machine_22_2          0.47
    make_22_11  machine_22_6          0.44
    make_22_12  objective         18.76
    make_22_12  balance_22_12             1
    make_22_12  machine_22_3          1.43
    make_22_12  machine_22_5          1.16
    make_22_12  machine_22_2          0.84
    make_22_13  objective         31.43
    make_22_13  balance_22_13             1
    make_22_13  machine_22_2           0.5
    make_22_13  machine_22_4          0.53
    make_22_13  machine_22_6          0.28
    make_22_14  objective         11.34
    make_22_14  balance_22_14             1
    make_22_14  machine_22_4          0.76
    make_22_14  machine_22_6          0.61
    make_22_14  machine_22_2          1.11
    make_22_15  objective          18.6
    make_22_15  balance_22_15             1
    make_22_15  machine_22_3          0.69
    make_22_15  machine_22_6          0.43
    make_22_15  machine_22_4          0.23
    make_22_16  objective         27.79
    make_22_16  balance_22_16             1
    make_22_16  machine_22_3          0.29
    make_22_16  machine_22_4          1.08
    make_22_16  machine_22_2          0.79
    make_22_17  objective         25.14
    make_22_17  balance_22_17             1
    make_22_17  machine_22_6           0.9
    make_22_17  machine_22_4          1.37
    make_22_17  machine_22_1          1.49
    make_22_18  objective         27.75
    make_22_18  balance_22_18             1
    make_22_18  machine_22_5          0.48
    make_22_18  machine_22_1          1.06
    make_22_18  machine_22_4          0.54
    make_22_19  objective         20.49
    make_22_19  balance_22_19             1
    make_22_19  machine_22_3          0.23
    make_22_19  machine_22_5          1.19
    make_22_19  machine_22_6          0.62
    make_22_20  objective         33.15
    make_22_20  balance_22_20             1
    make_22_20  machine_22_6           0.7
    make_22_20  machine_22_1          0.96
    make_22_20  machine_22_5          1.28
    make_23_1  objective         35.84
    make_23_1  balance_23_1             1
    make_23_1  machine_23_4          1.11
    make_23_1  machine_23_1          0.79
    make_23_1  machine_23_2          1.14
    make_23_2  objective         45.89
    make_23_2  balance_23_2             1
    make_23_2  machine_23_2          1.33
    make_23_2  machine_23_1          1.47
    make_23_2  machine_23_3          1.31
    make_23_3  objective         21.52
    make_23_3  balance_23_3             1
    make_23_3  machine_23_2          0.22
    make_23_3  machine_23_4          0.67
    make_23_3  machine_23_3          1.15
    make_23_4  objective         40.83
    make_23_4  balance_23_4             1
    make_23_4  machine_23_4          0.42
    make_23_4  machine_23_6          0.88
    make_23_4  machine_23_3          0.27
    make_23_5  objective         16.95
    make_23_5  balance_23_5             1
    make_23_5  machine_23_6          0.46
    make_23_5  machine_23_4          0.22
    make_23_5  machine_23_1          1.23
    make_23_6  objective          49.3
    make_23_6  balance_23_6             1
    make_23_6  machine_23_6          0.49
    make_23_6  machine_23_2          0.65
    make_23_6  machine_23_4          1.41
    make_23_7  objective         37.06
    make_23_7  balance_23_7             1
    make_23_7  machine_23_4          1.12
    make_23_7  machine_23_2          0.24
    make_23_7  machine_23_1          0.41
    make_23_8  objective         18.69
    make_23_8  balance_23_8             1
    make_23_8  machine_23_1          1.01
    make_23_8  machine_23_6          0.95
    make_23_8  machine_23_4          0.51
    make_23_9  objective         49.28
    make_23_9  balance_23_9             1
    make_23_9  machine_23_5          1.41
    make_23_9  machine_23_3             1
    make_23_9  machine_23_1           0.9
    make_23_10  objective            39
    make_23_10  balance_23_10             1
    make_23_10  machine_23_6          0.97
    make_23_10  machine_23_4          1.15
    make_23_10  machine_23_2          0.61
    make_23_11  objective         20.36
    make_23_11  balance_23_11             1
    make_23_11  machine_23_5          0.72
    make_23_11  machine_23_2          0.47
    make_23_11  machine_23_6          0.44
    make_23_12  objective         18.42
    make_23_12  balance_23_12             1
    make_23_12  machine_23_3          1.43
    make_23_12  machine_23_5          1.16
    make_23_12  machine_23_2          0.84
    make_23_13  objective         31.22
    make_23_13  balance_23_13             1
    make_23_13  machine_23_2           0.5
    make_23_13  machine_23_4          0.53
    make_23_13  machine_23_6          0.28
    make_23_14  objective         11.04
    make_23_14  balance_23_14             1
    make_23_14  machine_23_4          0.76
    make_23_14  machine_23_6          0.61
    make_23_14  machine_23_2          1.11
    make_23_15  objective         18.01
    make_23_15  balance_23_15             1
    make_23_15  machine_23_3          0.69
    make_23_15  machine_23_6          0.43
    make_23_15  machine_23_4          0.23
    make_23_16  objective         26.62
    make_23_16  balance_23_16             1
    make_23_16  machine_23_3          0.29
    make_23_16  machine_23_4          1.08
    make_23_16  machine_23_2          0.79
    make_23_17  objective          24.6
    make_23_17  balance_23_17             1
    make_23_17  machine_23_6           0.9
    make_23_17  machine_23_4          1.37
    make_23_17  machine_23_1          1.49
    make_23_18  objective          28.6
    make_23_18  balance_23_18             1
    make_23_18  machine_23_5          0.48
    make_23_18  machine_23_1          1.06
    make_23_18  machine_23_4          0.54
    make_23_19  objective         21.36
    make_23_19  balance_23_19             1
    make_23_19  machine_23_3          0.23
    make_23_19  machine_23_5          1.19
    make_23_19  machine_23_6          0.62
    make_23_20  objective         34.37
    make_23_20  balance_23_20             1
    make_23_20  machine_23_6           0.7
    make_23_20  machine_23_1          0.96
    make_23_20  machine_23_5          1.28
    make_24_1  objective         35.57
    make_24_1  balance_24_1             1
    make_24_1  machine_24_4          1.11
    make_24_1  machine_24_1          0.79
    make_24_1  machine_24_2          1.14
    make_24_2  objective         45.66
    make_24_2  balance_24_2             1
    make_24_2  machine_24_2          1.33
    make_24_2  machine_24_1          1.47
    make_24_2  machine_24_3          1.31
    make_24_3  objective         20.53
    make_24_3  balance_24_3             1
    make_24_3  machine_24_2          0.22
    make_24_3  machine_24_4          0.67
    make_24_3  machine_24_3          1.15
    make_24_4  objective         41.61
    make_24_4  balance_24_4             1
    make_24_4  machine_24_4          0.42
    make_24_4  machine_24_6          0.88
    make_24_4  machine_24_3          0.27
    make_24_5  objective         17.34
    make_24_5  balance_24_5             1
    make_24_5  machine_24_6          0.46
    make_24_5  machine_24_4          0.22
    make_24_5  machine_24_1          1.23
    make_24_6  objective         48.65
    make_24_6  balance_24_6             1
    make_24_6  machine_24_6          0.49
    make_24_6  machine_24_2          0.65
    make_24_6  machine_24_4          1.41
    make_24_7  objective         37.04
    make_24_7  balance_24_7             1
    make_24_7  machine_24_4          1.12
    make_24_7  machine_24_2          0.24
    make_24_7  machine_24_1          0.41
    make_24_8  objective          18.4
    make_24_8  balance_24_8             1
    make_24_8  machine_24_1          1.01
    make_24_8  machine_24_6          0.95
    make_24_8  machine_24_4          0.51
    make_24_9  objective         47.48
    make_24_9  balance_24_9             1
    make_24_9  machine_24_5          1.41
    make_24_9  machine_24_3             1
    make_24_9  machine_24_1           0.9
    make_24_10  objective         39.96
    make_24_10  balance_24_10             1
    make_24_10  machine_24_6          0.97
    make_24_10  machine_24_4          1.15
    make_24_10  machine_24_2          0.61
    make_24_11  objective         20.25
    make_24_11  balance_24_11             1
    make_24_11  machine_24_5          0.72
    make_24_11  machine_24_2          0.47
    make_24_11  machine_24_6          0.44
    make_24_12  objective         18.06
    make_24_12  balance_24_12             1
    make_24_12  machine_24_3          1.43
    make_24_12  machine_24_5          1.16
    make_24_12  machine_24_2          0.84
    make_24_13  objective         29.95
    make_24_13  balance_24_13             1
    make_24_13  machine_24_2           0.5
    make_24_13  machine_24_4          0.53
    make_24_13  machine_24_6          0.28
    make_24_14  objective         10.94
    make_24_14  balance_24_14             1
    make_24_14  machine_24_4          0.76
    make_24_14  machine_24_6          0.61
    make_24_14  machine_24_2          1.11
    make_24_15  objective         18.59
    make_24_15  balance_24_15             1
    make_24_15  machine_24_3          0.69
    make_24_15  machine_24_6          0.43
    make_24_15  machine_24_4          0.23
    make_24_16  objective         27.29
    make_24_16  balance_24_16             1
    make_24_16  machine_24_3          0.29
    make_24_16  machine_24_4          1.08
    make_24_16  machine_24_2          0.79
    make_24_17  objective         25.28
    make_24_17  balance_24_17             1
    make_24_17  machine_24_6           0.9
    make_24_17  machine_24_4          1.37
    make_24_17  machine_24_1          1.49
    make_24_18  objective            29
    make_24_18  balance_24_18             1
    make_24_18  machine_24_5          0.48
    make_24_18  machine_24_1          1.06
    make_24_18  machine_24_4          0.54
    make_24_19  objective         20.84
    make_24_19  balance_24_19             1
    make_24_19  machine_24_3          0.23
    make_24_19  machine_24_5          1.19
    make_24_19  machine_24_6          0.62
    make_24_20  objective         33.57
    make_24_20  balance_24_20             1
    make_24_20  machine_24_6           0.7
    make_24_20  machine_24_1          0.96
    make_24_20  machine_24_5          1.28
    stock_1_1  objective          1.41
    stock_1_1  balance_2_1             1
    stock_1_1  balance_1_1            -1
    stock_1_1  warehouse_1           1.8
    stock_1_2  objective          1.82
    stock_1_2  balance_2_2             1
    stock_1_2  balance_1_2            -1
    stock_1_2  warehouse_1           0.7
    stock_1_3  objective          0.86
    stock_1_3  balance_2_3             1
    stock_1_3  balance_1_3            -1
    stock_1_3  warehouse_1           1.3
    stock_1_4  objective          1.65
    stock_1_4  balance_2_4             1
    stock_1_4  balance_1_4            -1
    stock_1_4  warehouse_1           0.7
    stock_1_5  objective          0.71
    stock_1_5  balance_2_5             1
    stock_1_5  balance_1_5            -1
    stock_1_5  warehouse_1           1.6
    stock_1_6  objective          1.94
    stock_1_6  balance_2_6             1
    stock_1_6  balance_1_6            -1
    stock_1_6  warehouse_1           1.1
    stock_1_7  objective          1.51
    stock_1_7  balance_2_7             1
    stock_1_7  balance_1_7            -1
    stock_1_7  warehouse_1           1.3
    stock_1_8  objective          0.76
    stock_1_8  balance_2_8             1
    stock_1_8  balance_1_8            -1
    stock_1_8  warehouse_1           0.8
    stock_1_9  objective          1.97
    stock_1_9  balance_2_9             1
    stock_1_9  balance_1_9            -1
    stock_1_9  warehouse_1           0.7
    stock_1_10  objective          1.53
    stock_1_10  balance_2_10             1
    stock_1_10  balance_1_10            -1
    stock_1_10  warehouse_1           1.2
    stock_1_11  objective          0.79
    stock_1_11  balance_2_11             1
    stock_1_11  balance_1_11            -1
    stock_1_11  warehouse_1             1
    stock_1_12  objective          0.75
    stock_1_12  balance_2_12             1
    stock_1_12  balance_1_12            -1
    stock_1_12  warehouse_1           1.9
    stock_1_13  objective           1.2
    stock_1_13  balance_2_13             1
    stock_1_13  balance_1_13            -1
    stock_1_13  warehouse_1           1.6
    stock_1_14  objective          0.44
    stock_1_14  balance_2_14             1
    stock_1_14  balance_1_14            -1
    stock_1_14  warehouse_1           1.6
    stock_1_15  objective          0.72
    stock_1_15  balance_2_15             1
    stock_1_15  balance_1_15            -1
    stock_1_15  warehouse_1           1.9
    stock_1_16  objective          1.06
    stock_1_16  balance_2_16             1
    stock_1_16  balance_1_16            -1
    stock_1_16  warehouse_1           0.6
    stock_1_17  objective          1.01
    stock_1_17  balance_2_17             1
    stock_1_17  balance_1_17            -1
    stock_1_17  warehouse_1           1.3
    stock_1_18  objective          1.11
    stock_1_18  balance_2_18             1
    stock_1_18  balance_1_18            -1
    stock_1_18  warehouse_1           1.4
    stock_1_19  objective          0.86
    stock_1_19  balance_2_19             1
    stock_1_19  balance_1_19            -1
    stock_1_19  warehouse_1           1.9
    stock_1_20  objective          1.33
    stock_1_20  balance_2_20             1
    stock_1_20  balance_1_20            -1
    stock_1_20  warehouse_1           0.9
    stock_2_1  objective          1.41
    stock_2_1  balance_3_1             1
    stock_2_1  balance_2_1            -1
    stock_2_1  warehouse_2           1.8
    stock_2_2  objective           1.8
    stock_2_2  balance_3_2             1
    stock_2_2  balance_2_2            -1
    stock_2_2  warehouse_2           0.7
    stock_2_3  objective          0.84
    stock_2_3  balance_3_3             1
    stock_2_3  balance_2_3            -1
    stock_2_3  warehouse_2           1.3
    stock_2_4  objective          1.66
    stock_2_4  balance_3_4             1
    stock_2_4  balance_2_4            -1
    stock_2_4  warehouse_2           0.7
    stock_2_5  objective          0.68
    stock_2_5  balance_3_5             1
    stock_2_5  balance_2_5            -1
    stock_2_5  warehouse_2           1.6
    stock_2_6  objective           1.9
    stock_2_6  balance_3_6             1
    stock_2_6  balance_2_6            -1
    stock_2_6  warehouse_2           1.1
    stock_2_7  objective          1.47
    stock_2_7  balance_3_7             1
    stock_2_7  balance_2_7            -1
    stock_2_7  warehouse_2           1.3
    stock_2_8  objective          0.75
    stock_2_8  balance_3_8             1
    stock_2_8  balance_2_8            -1
    stock_2_8  warehouse_2           0.8
    stock_2_9  objective          1.89
    stock_2_9  balance_3_9             1
    stock_2_9  balance_2_9            -1
    stock_2_9  warehouse_2           0.7
    stock_2_10  objective          1.61
    stock_2_10  balance_3_10             1
    stock_2_10  balance_2_10            -1
    stock_2_10  warehouse_2           1.2
    stock_2_11  objective          0.83
    stock_2_11  balance_3_11             1
    stock_2_11  balance_2_11            -1
    stock_2_11  warehouse_2             1
    stock_2_12  objective          0.75
    stock_2_12  balance_3_12             1
    stock_2_12  balance_2_12            -1
    stock_2_12  warehouse_2           1.9
    stock_2_13  objective          1.24
    stock_2_13  balance_3_13             1
    stock_2_13  balance_2_13            -1
    stock_2_13  warehouse_2           1.6
    stock_2_14  objective          0.45
    stock_2_14  balance_3_14             1
    stock_2_14  balance_2_14            -1
    stock_2_14  warehouse_2           1.6
    stock_2_15  objective          0.75
    stock_2_15  balance_3_15             1
    stock_2_15  balance_2_15            -1
    stock_2_15  warehouse_2           1.9
    stock_2_16  objective           1.1
    stock_2_16  balance_3_16             1
    stock_2_16  balance_2_16            -1
    stock_2_16  warehouse_2           0.6
    stock_2_17  objective          0.99
    stock_2_17  balance_3_17             1
    stock_2_17  balance_2_17            -1
    stock_2_17  warehouse_2           1.3
    stock_2_18  objective          1.13
    stock_2_18  balance_3_18             1
    stock_2_18  balance_2_18            -1
    stock_2_18  warehouse_2           1.4
    stock_2_19  objective          0.83
    stock_2_19  balance_3_19             1
    stock_2_19  balance_2_19            -1
    stock_2_19  warehouse_2           1.9
    stock_2_20  objective          1.34
    stock_2_20  balance_3_20             1
    stock_2_20  balance_2_20            -1
    stock_2_20  warehouse_2           0.9
    stock_3_1  objective          1.45
    stock_3_1  balance_4_1             1
    stock_3_1  balance_3_1            -1
    stock_3_1  warehouse_3           1.8
    stock_3_2  objective          1.84
    stock_3_2  balance_4_2             1
    stock_3_2  balance_3_2            -1
    stock_3_2  warehouse_3           0.7
    stock_3_3  objective          0.82
    stock_3_3  balance_4_3             1
    stock_3_3  balance_3_3            -1
    stock_3_3  warehouse_3           1.3
    stock_3_4  objective          1.63
    stock_3_4  balance_4_4             1
    stock_3_4  balance_3_4            -1
    stock_3_4  warehouse_3           0.7
    stock_3_5  objective          0.71
    stock_3_5  balance_4_5             1
    stock_3_5  balance_3_5            -1
    stock_3_5  warehouse_3           1.6
    stock_3_6  objective          1.93
    stock_3_6  balance_4_6             1
    stock_3_6  balance_3_6            -1
    stock_3_6  warehouse_3           1.1
    stock_3_7  objective          1.47
    stock_3_7  balance_4_7             1
    stock_3_7  balance_3_7            -1
    stock_3_7  warehouse_3           1.3
    stock_3_8  objective          0.75
    stock_3_8  balance_4_8             1
    stock_3_8  balance_3_8            -1
    stock_3_8  warehouse_3           0.8
    stock_3_9  objective          1.93
    stock_3_9  balance_4_9             1
    stock_3_9  balance_3_9            -1
    stock_3_9  warehouse_3           0.7
    stock_3_10  objective          1.53
    stock_3_10  balance_4_10             1
    stock_3_10  balance_3_10            -1
    stock_3_10  warehouse_3           1.2
    stock_3_11  objective          0.79
    stock_3_11  balance_4_11             1
    stock_3_11  balance_3_11            -1
    stock_3_11  warehouse_3             1
    stock_3_12  objective          0.72
    stock_3_12  balance_4_12             1
    stock_3_12  balance_3_12            -1
    stock_3_12  warehouse_3           1.9
    stock_3_13  objective          1.21
    stock_3_13  balance_4_13             1
    stock_3_13  balance_3_13            -1
    stock_3_13  warehouse_3           1.6
    stock_3_14  objective          0.43
    stock_3_14  balance_4_14             1
    stock_3_14  balance_3_14            -1
    stock_3_14  warehouse_3           1.6
    stock_3_15  objective          0.72
    stock_3_15  balance_4_15             1
    stock_3_15  balance_3_15            -1
    stock_3_15  warehouse_3           1.9
    stock_3_16  objective          1.09
    stock_3_16  balance_4_16             1
    stock_3_16  balance_3_16            -1
    stock_3_16  warehouse_3           0.6
    stock_3_17  objective          0.97
    stock_3_17  balance_4_17             1
    stock_3_17  balance_3_17            -1
    stock_3_17  warehouse_3           1.3
    stock_3_18  objective          1.11
    stock_3_18  balance_4_18             1
    stock_3_18  balance_3_18            -1
    stock_3_18  warehouse_3           1.4
    stock_3_19  objective          0.83
    stock_3_19  balance_4_19             1
    stock_3_19  balance_3_19            -1
    stock_3_19  warehouse_3           1.9
    stock_3_20  objective          1.32
    stock_3_20  balance_4_20             1
    stock_3_20  balance_3_20            -1
    stock_3_20  warehouse_3           0.9
    stock_4_1  objective          1.39
    stock_4_1  balance_5_1             1
    stock_4_1  balance_4_1            -1
    stock_4_1  warehouse_4           1.8
    stock_4_2  objective          1.77
    stock_4_2  balance_5_2             1
    stock_4_2  balance_4_2            -1
    stock_4_2  warehouse_4           0.7
    stock_4_3  objective          0.85
    stock_4_3  balance_5_3             1
    stock_4_3  balance_4_3            -1
    stock_4_3  warehouse_4           1.3
    stock_4_4  objective          1.73
    stock_4_4  balance_5_4             1
    stock_4_4  balance_4_4            -1
    stock_4_4  warehouse_4           0.7
    stock_4_5  objective           0.7
    stock_4_5  balance_5_5             1
    stock_4_5  balance_4_5            -1
    stock_4_5  warehouse_4           1.6
    stock_4_6  objective          1.98
    stock_4_6  balance_5_6             1
    stock_4_6  balance_4_6            -1
    stock_4_6  warehouse_4           1.1
    stock_4_7  objective          1.49
    stock_4_7  balance_5_7             1
    stock_4_7  balance_4_7            -1
    stock_4_7  warehouse_4           1.3
    stock_4_8  objective          0.73
    stock_4_8  balance_5_8             1
    stock_4_8  balance_4_8            -1
    stock_4_8  warehouse_4           0.8
    stock_4_9  objective          1.91
    stock_4_9  balance_5_9             1
    stock_4_9  balance_4_9            -1
    stock_4_9  warehouse_4           0.7
    stock_4_10  objective          1.55
    stock_4_10  balance_5_10             1
    stock_4_10  balance_4_10            -1
    stock_4_10  warehouse_4           1.2
    stock_4_11  objective          0.81
    stock_4_11  balance_5_11             1
    stock_4_11  balance_4_11            -1
    stock_4_11  warehouse_4             1
    stock_4_12  objective          0.75
    stock_4_12  balance_5_12             1
    stock_4_12  balance_4_12            -1
    stock_4_12  warehouse_4           1.9
    stock_4_13  objective          1.23
    stock_4_13  balance_5_13             1
    stock_4_13  balance_4_13            -1
    stock_4_13  warehouse_4           1.6
    stock_4_14  objective          0.45
    stock_4_14  balance_5_14             1
    stock_4_14  balance_4_14            -1
    stock_4_14  warehouse_4           1.6
    stock_4_15  objective          0.75
    stock_4_15  balance_5_15             1
    stock_4_15  balance_4_15            -1
    stock_4_15  warehouse_4           1.9
    stock_4_16  objective          1.09
    stock_4_16  balance_5_16             1
    stock_4_16  balance_4_16            -1
    stock_4_16  warehouse_4           0.6
    stock_4_17  objective             1
    stock_4_17  balance_5_17             1
    stock_4_17  balance_4_17            -1
    stock_4_17  warehouse_4           1.3
    stock_4_18  objective          1.12
    stock_4_18  balance_5_18             1
    stock_4_18  balance_4_18            -1
    stock_4_18  warehouse_4           1.4
    stock_4_19  objective          0.84
    stock_4_19  balance_5_19             1
    stock_4_19  balance_4_19            -1
    stock_4_19  warehouse_4           1.9
    stock_4_20  objective          1.36
    stock_4_20  balance_5_20             1
    stock_4_20  balance_4_20            -1
    stock_4_20  warehouse_4           0.9
    stock_5_1  objective          1.39
    stock_5_1  balance_6_1             1
    stock_5_1  balance_5_1            -1
    stock_5_1  warehouse_5           1.8
    stock_5_2  objective          1.75
    stock_5_2  balance_6_2             1
    stock_5_2  balance_5_2            -1
    stock_5_2  warehouse_5           0.7
    stock_5_3  objective          0.86
    stock_5_3  balance_6_3             1
    stock_5_3  balance_5_3            -1
    stock_5_3  warehouse_5           1.3
    stock_5_4  objective           1.7
    stock_5_4  balance_6_4             1
    stock_5_4  balance_5_4            -1
    stock_5_4  warehouse_5           0.7
    stock_5_5  objective           0.7
    stock_5_5  balance_6_5             1
    stock_5_5  balance_5_5            -1
    stock_5_5  warehouse_5           1.6
    stock_5_6  objective          1.96
    stock_5_6  balance_6_6             1
    stock_5_6  balance_5_6            -1
    stock_5_6  warehouse_5           1.1
    stock_5_7  objective          1.53
    stock_5_7  balance_6_7             1
    stock_5_7  balance_5_7            -1
    stock_5_7  warehouse_5           1.3
    stock_5_8  objective          0.74
    stock_5_8  balance_6_8             1
    stock_5_8  balance_5_8            -1
    stock_5_8  warehouse_5           0.8
    stock_5_9  objective          1.96
    stock_5_9  balance_6_9             1
    stock_5_9  balance_5_9            -1
    stock_5_9  warehouse_5           0.7
    stock_5_10  objective          1.61
    stock_5_10  balance_6_10             1
    stock_5_10  balance_5_10            -1
    stock_5_10  warehouse_5           1.2
    stock_5_11  objective           0.8
    stock_5_11  balance_6_11             1
    stock_5_11  balance_5_11            -1
    stock_5_11  warehouse_5             1
    stock_5_12  objective          0.75
    stock_5_12  balance_6_12             1
    stock_5_12  balance_5_12            -1
    stock_5_12  warehouse_5           1.9
    stock_5_13  objective          1.23
    stock_5_13  balance_6_13             1
    stock_5_13  balance_5_13            -1
    stock_5_13  warehouse_5           1.6
    stock_5_14  objective          0.44
    stock_5_14  balance_6_14             1
    stock_5_14  balance_5_14            -1
    stock_5_14  warehouse_5           1.6
    stock_5_15  objective          0.75
    stock_5_15  balance_6_15             1
    stock_5_15  balance_5_15            -1
    stock_5_15  warehouse_5           1.9
    stock_5_16  objective          1.07
    stock_5_16  balance_6_16             1
    stock_5_16  balance_5_16            -1
    stock_5_16  warehouse_5           0.6
    stock_5_17  objective          1.03
    stock_5_17  balance_6_17             1
    stock_5_17  balance_5_17            -1
    stock_5_17  warehouse_5           1.3
    stock_5_18  objective          1.17
    stock_5_18  balance_6_18             1
    stock_5_18  balance_5_18            -1
    stock_5_18  warehouse_5           1.4
    stock_5_19  objective          0.84
    stock_5_19  balance_6_19             1
    stock_5_19  balance_5_19            -1
    stock_5_19  warehouse_5           1.9
    stock_5_20  objective          1.36
    stock_5_20  balance_6_20             1
    stock_5_20  balance_5_20            -1
    stock_5_20  warehouse_5           0.9
    stock_6_1  objective          1.43
    stock_6_1  balance_7_1             1
    stock_6_1  balance_6_1            -1
    stock_6_1  warehouse_6           1.8
    stock_6_2  objective          1.82
    stock_6_2  balance_7_2             1
    stock_6_2  balance_6_2            -1
    stock_6_2  warehouse_6           0.7
    stock_6_3  objective          0.83
    stock_6_3  balance_7_3             1
    stock_6_3  balance_6_3            -1
    stock_6_3  warehouse_6           1.3
    stock_6_4  objective          1.65
    stock_6_4  balance_7_4             1
    stock_6_4  balance_6_4            -1
    stock_6_4  warehouse_6           0.7
    stock_6_5  objective           0.7
    stock_6_5  balance_7_5             1
    stock_6_5  balance_6_5            -1
    stock_6_5  warehouse_6           1.6
    stock_6_6  objective          1.96
    stock_6_6  balance_7_6             1
    stock_6_6  balance_6_6            -1
    stock_6_6  warehouse_6           1.1
    stock_6_7  objective          1.46
    stock_6_7  balance_7_7             1
    stock_6_7  balance_6_7            -1
    stock_6_7  warehouse_6           1.3
    stock_6_8  objective          0.75
    stock_6_8  balance_7_8             1
    stock_6_8  balance_6_8            -1
    stock_6_8  warehouse_6           0.8
    stock_6_9  objective          1.91
    stock_6_9  balance_7_9             1
    stock_6_9  balance_6_9            -1
    stock_6_9  warehouse_6           0.7
    stock_6_10  objective          1.61
    stock_6_10  balance_7_10             1
    stock_6_10  balance_6_10            -1
    stock_6_10  warehouse_6           1.2
    stock_6_11  objective           0.8
    stock_6_11  balance_7_11             1
    stock_6_11  balance_6_11            -1
    stock_6_11  warehouse_6             1
    stock_6_12  objective          0.74
    stock_6_12  balance_7_12             1
    stock_6_12  balance_6_12            -1
    stock_6_12  warehouse_6           1.9
    stock_6_13  objective          1.23
    stock_6_13  balance_7_13             1
    stock_6_13  balance_6_13            -1
    stock_6_13  warehouse_6           1.6
    stock_6_14  objective          0.43
    stock_6_14  balance_7_14             1
    stock_6_14  balance_6_14            -1
    stock_6_14  warehouse_6           1.6
    stock_6_15  objective          0.74
    stock_6_15  balance_7_15             1
    stock_6_15  balance_6_15            -1
    stock_6_15  warehouse_6           1.9
    stock_6_16  objective           1.1
    stock_6_16  balance_7_16             1
    stock_6_16  balance_6_16            -1
    stock_6_16  warehouse_6           0.6
    stock_6_17  objective          0.97
    stock_6_17  balance_7_17             1
    stock_6_17  balance_6_17            -1
    stock_6_17  warehouse_6           1.3
    stock_6_18  objective          1.13
    stock_6_18  balance_7_18             1
    stock_6_18  balance_6_18            -1
    stock_6_18  warehouse_6           1.4
    stock_6_19  objective          0.82
    stock_6_19  balance_7_19             1
    stock_6_19  balance_6_19            -1
    stock_6_19  warehouse_6           1.9
    stock_6_20  objective          1.38
    stock_6_20  balance_7_20             1
    stock_6_20  balance_6_20            -1
    stock_6_20  warehouse_6           0.9
    stock_7_1  objective          1.42
    stock_7_1  balance_8_1             1
    stock_7_1  balance_7_1            -1
    stock_7_1  warehouse_7           1.8
    stock_7_2  objective          1.85
    stock_7_2  balance_8_2             1
    stock_7_2  balance_7_2            -1
    stock_7_2  warehouse_7           0.7
    stock_7_3  objective          0.84
    stock_7_3  balance_8_3             1
    stock_7_3  balance_7_3            -1
    stock_7_3  warehouse_7           1.3
    stock_7_4  objective          1.71
    stock_7_4  balance_8_4             1
    stock_7_4  balance_7_4            -1
    stock_7_4  warehouse_7           0.7
    stock_7_5  objective          0.69
    stock_7_5  balance_8_5             1
    stock_7_5  balance_7_5            -1
    stock_7_5  warehouse_7           1.6
    stock_7_6  objective          1.91
    stock_7_6  balance_8_6             1
    stock_7_6  balance_7_6            -1
    stock_7_6  warehouse_7           1.1
    stock_7_7  objective          1.49
    stock_7_7  balance_8_7             1
    stock_7_7  balance_7_7            -1
    stock_7_7  warehouse_7           1.3
    stock_7_8  objective          0.75
    stock_7_8  balance_8_8             1
    stock_7_8  balance_7_8            -1
    stock_7_8  warehouse_7           0.8
    stock_7_9  objective           1.9
    stock_7_9  balance_8_9             1
    stock_7_9  balance_7_9            -1
    stock_7_9  warehouse_7           0.7
    stock_7_10  objective          1.61
    stock_7_10  balance_8_10             1
    stock_7_10  balance_7_10            -1
    stock_7_10  warehouse_7           1.2
    stock_7_11  objective          0.83
    stock_7_11  balance_8_11             1
    stock_7_11  balance_7_11            -1
    stock_7_11  warehouse_7             1
    stock_7_12  objective          0.72
    stock_7_12  balance_8_12             1
    stock_7_12  balance_7_12            -1
    stock_7_12  warehouse_7           1.9
    stock_7_13  objective          1.21
    stock_7_13  balance_8_13             1
    stock_7_13  balance_7_13            -1
    stock_7_13  warehouse_7           1.6
    stock_7_14  objective          0.43
    stock_7_14  balance_8_14             1
    stock_7_14  balance_7_14            -1
    stock_7_14  warehouse_7           1.6
    stock_7_15  objective          0.71
    stock_7_15  balance_8_15             1
    stock_7_15  balance_7_15            -1
    stock_7_15  warehouse_7           1.9
    stock_7_16  objective          1.06
    stock_7_16  balance_8_16             1
    stock_7_16  balance_7_16            -1
    stock_7_16  warehouse_7           0.6
    stock_7_17  objective             1
    stock_7_17  balance_8_17             1
    stock_7_17  balance_7_17            -1
    stock_7_17  warehouse_7           1.3
    stock_7_18  objective          1.16
    stock_7_18  balance_8_18             1
    stock_7_18  balance_7_18            -1
    stock_7_18  warehouse_7           1.4
    stock_7_19  objective          0.83
    stock_7_19  balance_8_19             1
    stock_7_19  balance_7_19            -1
    stock_7_19  warehouse_7           1.9
    stock_7_20  objective          1.34
    stock_7_20  balance_8_20             1
    stock_7_20  balance_7_20            -1
    stock_7_20  warehouse_7           0.9
    stock_8_1  objective          1.44
    stock_8_1  balance_9_1             1
    stock_8_1  balance_8_1            -1
    stock_8_1  warehouse_8           1.8
    stock_8_2  objective          1.81
    stock_8_2  balance_9_2             1
    stock_8_2  balance_8_2            -1
    stock_8_2  warehouse_8           0.7
    stock_8_3  objective          0.85
    stock_8_3  balance_9_3             1
    stock_8_3  balance_8_3            -1
    stock_8_3  warehouse_8           1.3
    stock_8_4  objective          1.68
    stock_8_4  balance_9_4             1
    stock_8_4  balance_8_4            -1
    stock_8_4  warehouse_8           0.7
    stock_8_5  objective          0.72
    stock_8_5  balance_9_5             1
    stock_8_5  balance_8_5            -1
    stock_8_5  warehouse_8           1.6
    stock_8_6  objective          1.93
    stock_8_6  balance_9_6             1
    stock_8_6  balance_8_6            -1
    stock_8_6  warehouse_8           1.1
    stock_8_7  objective          1.46
    stock_8_7  balance_9_7             1
    stock_8_7  balance_8_7            -1
    stock_8_7  warehouse_8           1.3
    stock_8_8  objective          0.73
    stock_8_8  balance_9_8             1
    stock_8_8  balance_8_8            -1
    stock_8_8  warehouse_8           0.8
    stock_8_9  objective           1.9
    stock_8_9  balance_9_9             1
    stock_8_9  balance_8_9            -1
    stock_8_9  warehouse_8           0.7
    stock_8_10  objective          1.58
    stock_8_10  balance_9_10             1
    stock_8_10  balance_8_10            -1
    stock_8_10  warehouse_8           1.2
    stock_8_11  objective          0.82
    stock_8_11  balance_9_11             1
    stock_8_11  balance_8_11            -1
    stock_8_11  warehouse_8             1
    stock_8_12  objective          0.74
    stock_8_12  balance_9_12             1
    stock_8_12  balance_8_12            -1
    stock_8_12  warehouse_8           1.9
    stock_8_13  objective          1.24
    stock_8_13  balance_9_13             1
    stock_8_13  balance_8_13            -1
    stock_8_13  warehouse_8           1.6
    stock_8_14  objective          0.45
    stock_8_14  balance_9_14             1
    stock_8_14  balance_8_14            -1
    stock_8_14  warehouse_8           1.6
    stock_8_15  objective          0.72
    stock_8_15  balance_9_15             1
    stock_8_15  balance_8_15            -1
    stock_8_15  warehouse_8           1.9
    stock_8_16  objective          1.11
    stock_8_16  balance_9_16             1
    stock_8_16  balance_8_16            -1
    stock_8_16  warehouse_8           0.6
    stock_8_17  objective          1.01
    stock_8_17  balance_9_17             1
    stock_8_17  balance_8_17            -1
    stock_8_17  warehouse_8           1.3
    stock_8_18  objective          1.17
    stock_8_18  balance_9_18             1
    stock_8_18  balance_8_18            -1
    stock_8_18  warehouse_8           1.4
    stock_8_19  objective          0.85
    stock_8_19  balance_9_19             1
    stock_8_19  balance_8_19            -1
    stock_8_19  warehouse_8           1.9
    stock_8_20  objective          1.36
    stock_8_20  balance_9_20             1
    stock_8_20  balance_8_20            -1
    stock_8_20  warehouse_8           0.9
    stock_9_1  objective          1.43
    stock_9_1  balance_10_1             1
    stock_9_1  balance_9_1            -1
    stock_9_1  warehouse_9           1.8
    stock_9_2  objective          1.84
    stock_9_2  balance_10_2             1
    stock_9_2  balance_9_2            -1
    stock_9_2  warehouse_9           0.7
    stock_9_3  objective          0.82
    stock_9_3  balance_10_3             1
    stock_9_3  balance_9_3            -1
    stock_9_3  warehouse_9           1.3
    stock_9_4  objective          1.68
    stock_9_4  balance_10_4             1
    stock_9_4  balance_9_4            -1
    stock_9_4  warehouse_9           0.7
    stock_9_5  objective          0.69
    stock_9_5  balance_10_5             1
    stock_9_5  balance_9_5            -1
    stock_9_5  warehouse_9           1.6
    stock_9_6  objective          1.97
    stock_9_6  balance_10_6             1
    stock_9_6  balance_9_6            -1
    stock_9_6  warehouse_9           1.1
    stock_9_7  objective          1.46
    stock_9_7  balance_10_7             1
    stock_9_7  balance_9_7            -1
    stock_9_7  warehouse_9           1.3
    stock_9_8  objective          0.77
    stock_9_8  balance_10_8             1
    stock_9_8  balance_9_8            -1
    stock_9_8  warehouse_9           0.8
    stock_9_9  objective          1.96
    stock_9_9  balance_10_9             1
    stock_9_9  balance_9_9            -1
    stock_9_9  warehouse_9           0.7
    stock_9_10  objective          1.53
    stock_9_10  balance_10_10             1
    stock_9_10  balance_9_10            -1
    stock_9_10  warehouse_9           1.2
    stock_9_11  objective          0.81
    stock_9_11  balance_10_11             1
    stock_9_11  balance_9_11            -1
    stock_9_11  warehouse_9             1
    stock_9_12  objective          0.75
    stock_9_12  balance_10_12             1
    stock_9_12  balance_9_12            -1
    stock_9_12  warehouse_9           1.9
    stock_9_13  objective          1.25
    stock_9_13  balance_10_13             1
    stock_9_13  balance_9_13            -1
    stock_9_13  warehouse_9           1.6
    stock_9_14  objective          0.45
    stock_9_14  balance_10_14             1
    stock_9_14  balance_9_14            -1
    stock_9_14  warehouse_9           1.6
    stock_9_15  objective          0.75
    stock_9_15  balance_10_15             1
    stock_9_15  balance_9_15            -1
    stock_9_15  warehouse_9           1.9
    stock_9_16  objective          1.07
    stock_9_16  balance_10_16             1
    stock_9_16  balance_9_16            -1
    stock_9_16  warehouse_9           0.6
    stock_9_17  objective             1
    stock_9_17  balance_10_17             1
    stock_9_17  balance_9_17            -1
    stock_9_17  warehouse_9           1.3
    stock_9_18  objective          1.16
    stock_9_18  balance_10_18             1
    stock_9_18  balance_9_18            -1
    stock_9_18  warehouse_9           1.4
    stock_9_19  objective          0.83
    stock_9_19  balance_10_19             1
    stock_9_19  balance_9_19            -1
    stock_9_19  warehouse_9           1.9
    stock_9_20  objective          1.31
    stock_9_20  balance_10_20             1
    stock_9_20  balance_9_20            -1
    stock_9_20  warehouse_9           0.9
    stock_10_1  objective           1.4
    stock_10_1  balance_11_1             1
    stock_10_1  balance_10_1            -1
    stock_10_1  warehouse_10           1.8
    stock_10_2  objective          1.77
    stock_10_2  balance_11_2             1
    stock_10_2  balance_10_2            -1
    stock_10_2  warehouse_10           0.7
    stock_10_3  objective          0.86
    stock_10_3  balance_11_3             1
    stock_10_3  balance_10_3            -1
    stock_10_3  warehouse_10           1.3
    stock_10_4  objective          1.69
    stock_10_4  balance_11_4             1
    stock_10_4  balance_10_4            -1
    stock_10_4  warehouse_10           0.7
    stock_10_5  objective          0.69
    stock_10_5  balance_11_5             1
    stock_10_5  balance_10_5            -1
    stock_10_5  warehouse_10           1.6
    stock_10_6  objective          1.96
    stock_10_6  balance_11_6             1
    stock_10_6  balance_10_6            -1
    stock_10_6  warehouse_10           1.1
    stock_10_7  objective          1.53
    stock_10_7  balance_11_7             1
    stock_10_7  balance_10_7            -1
    stock_10_7  warehouse_10           1.3
    stock_10_8  objective          0.77
    stock_10_8  balance_11_8             1
    stock_10_8  balance_10_8            -1
    stock_10_8  warehouse_10           0.8
    stock_10_9  objective          1.96
    stock_10_9  balance_11_9             1
    stock_10_9  balance_10_9            -1
    stock_10_9  warehouse_10           0.7
    stock_10_10  objective          1.56
    stock_10_10  balance_11_10             1
    stock_10_10  balance_10_10            -1
    stock_10_10  warehouse_10           1.2
    stock_10_11  objective          0.79
    stock_10_11  balance_11_11             1
    stock_10_11  balance_10_11            -1
    stock_10_11  warehouse_10             1
    stock_10_12  objective          0.76
    stock_10_12  balance_11_12             1
    stock_10_12  balance_10_12            -1
    stock_10_12  warehouse_10           1.9
    stock_10_13  objective           1.2
    stock_10_13  balance_11_13             1
    stock_10_13  balance_10_13            -1
    stock_10_13  warehouse_10           1.6
    stock_10_14  objective          0.44
    stock_10_14  balance_11_14             1
    stock_10_14  balance_10_14            -1
    stock_10_14  warehouse_10           1.6
    stock_10_15  objective          0.75
    stock_10_15  balance_11_15             1
    stock_10_15  balance_10_15            -1
    stock_10_15  warehouse_10           1.9
    stock_10_16  objective          1.11
    stock_10_16  balance_11_16             1
    stock_10_16  balance_10_16            -1
    stock_10_16  warehouse_10           0.6
    stock_10_17  objective          1.01
    stock_10_17  balance_11_17             1
    stock_10_17  balance_10_17            -1
    stock_10_17  warehouse_10           1.3
    stock_10_18  objective          1.15
    stock_10_18  balance_11_18             1
    stock_10_18  balance_10_18            -1
    stock_10_18  warehouse_10           1.4
    stock_10_19  objective          0.82
    stock_10_19  balance_11_19             1
    stock_10_19  balance_10_19            -1
    stock_10_19  warehouse_10           1.9
    stock_10_20  objective          1.34
    stock_10_20  balance_11_20             1
    stock_10_20  balance_10_20            -1
    stock_10_20  warehouse_10           0.9
    stock_11_1  objective          1.41
    stock_11_1  balance_12_1             1
    stock_11_1  balance_11_1            -1
    stock_11_1  warehouse_11           1.8
    stock_11_2  objective          1.78
    stock_11_2  balance_12_2             1
    stock_11_2  balance_11_2            -1
    stock_11_2  warehouse_11           0.7
    stock_11_3  objective          0.82
    stock_11_3  balance_12_3             1
    stock_11_3  balance_11_3            -1
    stock_11_3  warehouse_11           1.3
    stock_11_4  objective          1.65
    stock_11_4  balance_12_4             1
    stock_11_4  balance_11_4            -1
    stock_11_4  warehouse_11           0.7
    stock_11_5  objective          0.69
    stock_11_5  balance_12_5             1
    stock_11_5  balance_11_5            -1
    stock_11_5  warehouse_11           1.6
    stock_11_6  objective          1.92
    stock_11_6  balance_12_6             1
    stock_11_6  balance_11_6            -1
    stock_11_6  warehouse_11           1.1
    stock_11_7  objective          1.51
    stock_11_7  balance_12_7             1
    stock_11_7  balance_11_7            -1
    stock_11_7  warehouse_11           1.3
    stock_11_8  objective          0.75
    stock_11_8  balance_12_8             1
    stock_11_8  balance_11_8            -1
    stock_11_8  warehouse_11           0.8
    stock_11_9  objective          1.89
    stock_11_9  balance_12_9             1
    stock_11_9  balance_11_9            -1
    stock_11_9  warehouse_11           0.7
    stock_11_10  objective          1.55
    stock_11_10  balance_12_10             1
    stock_11_10  balance_11_10            -1
    stock_11_10  warehouse_11           1.2
    stock_11_11  objective          0.78
    stock_11_11  balance_12_11             1
    stock_11_11  balance_11_11            -1
    stock_11_11  warehouse_11             1
    stock_11_12  objective          0.72
    stock_11_12  balance_12_12             1
    stock_11_12  balance_11_12            -1
    stock_11_12  warehouse_11           1.9
    stock_11_13  objective          1.21
    stock_11_13  balance_12_13             1
    stock_11_13  balance_11_13            -1
    stock_11_13  warehouse_11           1.6
    stock_11_14  objective          0.45
    stock_11_14  balance_12_14             1
    stock_11_14  balance_11_14            -1
    stock_11_14  warehouse_11           1.6
    stock_11_15  objective          0.74
    stock_11_15  balance_12_15             1
    stock_11_15  balance_11_15            -1
    stock_11_15  warehouse_11           1.9
    stock_11_16  objective           1.1
    stock_11_16  balance_12_16             1
    stock_11_16  balance_11_16            -1
    stock_11_16  warehouse_11           0.6
    stock_11_17  objective          1.01
    stock_11_17  balance_12_17             1
    stock_11_17  balance_11_17            -1
    stock_11_17  warehouse_11           1.3
    stock_11_18  objective          1.17
    stock_11_18  balance_12_18             1
    stock_11_18  balance_11_18            -1
    stock_11_18  warehouse_11           1.4
    stock_11_19  objective          0.86
    stock_11_19  balance_12_19             1
    stock_11_19  balance_11_19            -1
    stock_11_19  warehouse_11           1.9
    stock_11_20  objective          1.38
    stock_11_20  balance_12_20             1
    stock_11_20  balance_11_20            -1
    stock_11_20  warehouse_11           0.9
    stock_12_1  objective          1.44
    stock_12_1  balance_13_1             1
    stock_12_1  balance_12_1            -1
    stock_12_1  warehouse_12           1.8
    stock_12_2  objective          1.81
    stock_12_2  balance_13_2             1
    stock_12_2  balance_12_2            -1
    stock_12_2  warehouse_12           0.7
    stock_12_3  objective          0.84
    stock_12_3  balance_13_3             1
    stock_12_3  balance_12_3            -1
    stock_12_3  warehouse_12           1.3
    stock_12_4  objective          1.63
    stock_12_4  balance_13_4             1
    stock_12_4  balance_12_4            -1
    stock_12_4  warehouse_12           0.7
    stock_12_5  objective          0.72
    stock_12_5  balance_13_5             1
    stock_12_5  balance_12_5            -1
    stock_12_5  warehouse_12           1.6
    stock_12_6  objective          1.88
    stock_12_6  balance_13_6             1
    stock_12_6  balance_12_6            -1
    stock_12_6  warehouse_12           1.1
    stock_12_7  objective          1.52
    stock_12_7  balance_13_7             1
    stock_12_7  balance_12_7            -1
    stock_12_7  warehouse_12           1.3
    stock_12_8  objective          0.76
    stock_12_8  balance_13_8             1
    stock_12_8  balance_12_8            -1
    stock_12_8  warehouse_12           0.8
    stock_12_9  objective           1.9
    stock_12_9  balance_13_9             1
    stock_12_9  balance_12_9            -1
    stock_12_9  warehouse_12           0.7
    stock_12_10  objective          1.54
    stock_12_10  balance_13_10             1
    stock_12_10  balance_12_10            -1
    stock_12_10  warehouse_12           1.2
    stock_12_11  objective          0.79
    stock_12_11  balance_13_11             1
    stock_12_11  balance_12_11            -1
    stock_12_11  warehouse_12             1
    stock_12_12  objective          0.75
    stock_12_12  balance_13_12             1
    stock_12_12  balance_12_12            -1
    stock_12_12  warehouse_12           1.9
    stock_12_13  objective          1.23
    stock_12_13  balance_13_13             1
    stock_12_13  balance_12_13            -1
    stock_12_13  warehouse_12           1.6
    stock_12_14  objective          0.45
    stock_12_14  balance_13_14             1
    stock_12_14  balance_12_14            -1
    stock_12_14  warehouse_12           1.6
    stock_12_15  objective          0.75
    stock_12_15  balance_13_15             1
    stock_12_15  balance_12_15            -1
    stock_12_15  warehouse_12           1.9
    stock_12_16  objective          1.06
    stock_12_16  balance_13_16             1
    stock_12_16  balance_12_16            -1
    stock_12_16  warehouse_12           0.6
    stock_12_17  objective          1.02
    stock_12_17  balance_13_17             1
    stock_12_17  balance_12_17            -1
    stock_12_17  warehouse_12           1.3
    stock_12_18  objective          1.14
    stock_12_18  balance_13_18             1
    stock_12_18  balance_12_18            -1
    stock_12_18  warehouse_12           1.4
    stock_12_19  objective          0.83
    stock_12_19  balance_13_19             1
    stock_12_19  balance_12_19            -1
    stock_12_19  warehouse_12           1.9
    stock_12_20  objective          1.37
    stock_12_20  balance_13_20             1
    stock_12_20  balance_12_20            -1
    stock_12_20  warehouse_12           0.9
    stock_13_1  objective          1.45
    stock_13_1  balance_14_1             1
    stock_13_1  balance_13_1            -1
    stock_13_1  warehouse_13           1.8
    stock_13_2  objective          1.76
    stock_13_2  balance_14_2             1
    stock_13_2  balance_13_2            -1
    stock_13_2  warehouse_13           0.7
    stock_13_3  objective          0.85
    stock_13_3  balance_14_3             1
    stock_13_3  balance_13_3            -1
    stock_13_3  warehouse_13           1.3
    stock_13_4  objective          1.64
    stock_13_4  balance_14_4             1
    stock_13_4  balance_13_4            -1
    stock_13_4  warehouse_13           0.7
    stock_13_5  objective           0.7
    stock_13_5  balance_14_5             1
    stock_13_5  balance_13_5            -1
    stock_13_5  warehouse_13           1.6
    stock_13_6  objective          1.96
    stock_13_6  balance_14_6             1
    stock_13_6  balance_13_6            -1
    stock_13_6  warehouse_13           1.1
    stock_13_7  objective          1.52
    stock_13_7  balance_14_7             1
    stock_13_7  balance_13_7            -1
    stock_13_7  warehouse_13           1.3
    stock_13_8  objective          0.74
    stock_13_8  balance_14_8             1
    stock_13_8  balance_13_8            -1
    stock_13_8  warehouse_13           0.8
    stock_13_9  objective           1.9
    stock_13_9  balance_14_9             1
    stock_13_9  balance_13_9            -1
    stock_13_9  warehouse_13           0.7
    stock_13_10  objective          1.56
    stock_13_10  balance_14_10             1
    stock_13_10  balance_13_10            -1
    stock_13_10  warehouse_13           1.2
    stock_13_11  objective          0.81
    stock_13_11  balance_14_11             1
    stock_13_11  balance_13_11            -1
    stock_13_11  warehouse_13             1
    stock_13_12  objective          0.76
    stock_13_12  balance_14_12             1
    stock_13_12  balance_13_12            -1
    stock_13_12  warehouse_13           1.9
    stock_13_13  objective          1.26
    stock_13_13  balance_14_13             1
    stock_13_13  balance_13_13            -1
    stock_13_13  warehouse_13           1.6
    stock_13_14  objective          0.43
    stock_13_14  balance_14_14             1
    stock_13_14  balance_13_14            -1
    stock_13_14  warehouse_13           1.6
    stock_13_15  objective          0.72
    stock_13_15  balance_14_15             1
    stock_13_15  balance_13_15            -1
    stock_13_15  warehouse_13           1.9
    stock_13_16  objective          1.05
    stock_13_16  balance_14_16             1
    stock_13_16  balance_13_16            -1
    stock_13_16  warehouse_13           0.6
    stock_13_17  objective          0.98
    stock_13_17  balance_14_17             1
    stock_13_17  balance_13_17            -1
    stock_13_17  warehouse_13           1.3
    stock_13_18  objective          1.13
    stock_13_18  balance_14_18             1
    stock_13_18  balance_13_18            -1
    stock_13_18  warehouse_13           1.4
    stock_13_19  objective          0.84
    stock_13_19  balance_14_19             1
    stock_13_19  balance_13_19            -1
    stock_13_19  warehouse_13           1.9
    stock_13_20  objective          1.35
    stock_13_20  balance_14_20             1
    stock_13_20  balance_13_20            -1
    stock_13_20  warehouse_13           0.9
    stock_14_1  objective          1.43
    stock_14_1  balance_15_1             1
    stock_14_1  balance_14_1            -1
    stock_14_1  warehouse_14           1.8
    stock_14_2  objective          1.84
    stock_14_2  balance_15_2             1
    stock_14_2  balance_14_2            -1
    stock_14_2  warehouse_14           0.7
    stock_14_3  objective          0.86
    stock_14_3  balance_15_3             1
    stock_14_3  balance_14_3            -1
    stock_14_3  warehouse_14           1.3
    stock_14_4  objective          1.69
    stock_14_4  balance_15_4             1
    stock_14_4  balance_14_4            -1
    stock_14_4  warehouse_14           0.7
    stock_14_5  objective          0.71
    stock_14_5  balance_15_5             1
    stock_14_5  balance_14_5            -1
    stock_14_5  warehouse_14           1.6
    stock_14_6  objective          1.96
    stock_14_6  balance_15_6             1
    stock_14_6  balance_14_6            -1
    stock_14_6  warehouse_14           1.1
    stock_14_7  objective          1.48
    stock_14_7  balance_15_7             1
    stock_14_7  balance_14_7            -1
    stock_14_7  warehouse_14           1.3
    stock_14_8  objective          0.76
    stock_14_8  balance_15_8             1
    stock_14_8  balance_14_8            -1
    stock_14_8  warehouse_14           0.8
    stock_14_9  objective          1.86
    stock_14_9  balance_15_9             1
    stock_14_9  balance_14_9            -1
    stock_14_9  warehouse_14           0.7
    stock_14_10  objective          1.52
    stock_14_10  balance_15_10             1
    stock_14_10  balance_14_10            -1
    stock_14_10  warehouse_14           1.2
    stock_14_11  objective           0.8
    stock_14_11  balance_15_11             1
    stock_14_11  balance_14_11            -1
    stock_14_11  warehouse_14             1
    stock_14_12  objective          0.74
    stock_14_12  balance_15_12             1
    stock_14_12  balance_14_12            -1
    stock_14_12  warehouse_14           1.9
    stock_14_13  objective          1.24
    stock_14_13  balance_15_13             1
    stock_14_13  balance_14_13            -1
    stock_14_13  warehouse_14           1.6
    stock_14_14  objective          0.43
    stock_14_14  balance_15_14             1
    stock_14_14  balance_14_14            -1
    stock_14_14  warehouse_14           1.6
    stock_14_15  objective          0.74
    stock_14_15  balance_15_15             1
    stock_14_15  balance_14_15            -1
    stock_14_15  warehouse_14           1.9
    stock_14_16  objective           1.1
    stock_14_16  balance_15_16             1
    stock_14_16  balance_14_16            -1
    stock_14_16  warehouse_14           0.6
    stock_14_17  objective          0.98
    stock_14_17  balance_15_17             1
    stock_14_17  balance_14_17            -1
    stock_14_17  warehouse_14           1.3
    stock_14_18  objective          1.14
    stock_14_18  balance_15_18             1
    stock_14_18  balance_14_18            -1
    stock_14_18  warehouse_14           1.4
    stock_14_19  objective          0.85
    stock_14_19  balance_15_19             1
    stock_14_19  balance_14_19            -1
    stock_14_19  warehouse_14           1.9
    stock_14_20  objective          1.33
    stock_14_20  balance_15_20             1
    stock_14_20  balance_14_20            -1
    stock_14_20  warehouse_14           0.9
    stock_15_1  objective          1.43
    stock_15_1  balance_16_1             1
    stock_15_1  balance_15_1            -1
    stock_15_1  warehouse_15           1.8
    stock_15_2  objective          1.85
    stock_15_2  balance_16_2             1
    stock_15_2  balance_15_2            -1
    stock_15_2  warehouse_15           0.7
    stock_15_3  objective          0.85
    stock_15_3  balance_16_3             1
    stock_15_3  balance_15_3            -1
    stock_15_3  warehouse_15           1.3
    stock_15_4  objective          1.63
    stock_15_4  balance_16_4             1
    stock_15_4  balance_15_4            -1
    stock_15_4  warehouse_15           0.7
    stock_15_5  objective          0.71
    stock_15_5  balance_16_5             1
    stock_15_5  balance_15_5            -1
    stock_15_5  warehouse_15           1.6
    stock_15_6  objective          1.87
    stock_15_6  balance_16_6             1
    stock_15_6  balance_15_6            -1
    stock_15_6  warehouse_15           1.1
    stock_15_7  objective          1.48
    stock_15_7  balance_16_7             1
    stock_15_7  balance_15_7            -1
    stock_15_7  warehouse_15           1.3
    stock_15_8  objective          0.73
    stock_15_8  balance_16_8             1
    stock_15_8  balance_15_8            -1
    stock_15_8  warehouse_15           0.8
    stock_15_9  objective          1.88
    stock_15_9  balance_16_9             1
    stock_15_9  balance_15_9            -1
    stock_15_9  warehouse_15           0.7
    stock_15_10  objective          1.57
    stock_15_10  balance_16_10             1
    stock_15_10  balance_15_10            -1
    stock_15_10  warehouse_15           1.2
    stock_15_11  objective          0.81
    stock_15_11  balance_16_11             1
    stock_15_11  balance_15_11            -1
    stock_15_11  warehouse_15             1
    stock_15_12  objective          0.74
    stock_15_12  balance_16_12             1
    stock_15_12  balance_15_12            -1
    stock_15_12  warehouse_15           1.9
    stock_15_13  objective          1.26
    stock_15_13  balance_16_13             1
    stock_15_13  balance_15_13            -1
    stock_15_13  warehouse_15           1.6
    stock_15_14  objective          0.43
    stock_15_14  balance_16_14             1
    stock_15_14  balance_15_14            -1
    stock_15_14  warehouse_15           1.6
    stock_15_15  objective          0.74
    stock_15_15  balance_16_15             1
    stock_15_15  balance_15_15            -1
    stock_15_15  warehouse_15           1.9
    stock_15_16  objective           1.1
    stock_15_16  balance_16_16             1
    stock_15_16  balance_15_16            -1
    stock_15_16  warehouse_15           0.6
    stock_15_17  objective             1
    stock_15_17  balance_16_17             1
    stock_15_17  balance_15_17            -1
    stock_15_17  warehouse_15           1.3
    stock_15_18  objective          1.14
    stock_15_18  balance_16_18             1
    stock_15_18  balance_15_18            -1
    stock_15_18  warehouse_15           1.4
    stock_15_19  objective          0.85
    stock_15_19  balance_16_19             1
    stock_15_19  balance_15_19            -1
    stock_15_19  warehouse_15           1.9
    stock_15_20  objective          1.33
    stock_15_20  balance_16_20             1
    stock_15_20  balance_15_20            -1
    stock_15_20  warehouse_15           0.9
    stock_16_1  objective          1.41
    stock_16_1  balance_17_1             1
    stock_16_1  balance_16_1            -1
    stock_16_1  warehouse_16           1.8
    stock_16_2  objective          1.79
    stock_16_2  balance_17_2             1
    stock_16_2  balance_16_2            -1
    stock_16_2  warehouse_16           0.7
    stock_16_3  objective          0.83
    stock_16_3  balance_17_3             1
    stock_16_3  balance_16_3            -1
    stock_16_3  warehouse_16           1.3
    stock_16_4  objective           1.7
    stock_16_4  balance_17_4             1
    stock_16_4  balance_16_4            -1
    stock_16_4  warehouse_16           0.7
    stock_16_5  objective          0.68
    stock_16_5  balance_17_5             1
    stock_16_5  balance_16_5            -1
    stock_16_5  warehouse_16           1.6
    stock_16_6  objective          1.89
    stock_16_6  balance_17_6             1
    stock_16_6  balance_16_6            -1
    stock_16_6  warehouse_16           1.1
    stock_16_7  objective          1.53
    stock_16_7  balance_17_7             1
    stock_16_7  balance_16_7            -1
    stock_16_7  warehouse_16           1.3
    stock_16_8  objective          0.76
    stock_16_8  balance_17_8             1
    stock_16_8  balance_16_8            -1
    stock_16_8  warehouse_16           0.8
    stock_16_9  objective          1.89
    stock_16_9  balance_17_9             1
    stock_16_9  balance_16_9            -1
    stock_16_9  warehouse_16           0.7
    stock_16_10  objective          1.56
    stock_16_10  balance_17_10             1
    stock_16_10  balance_16_10            -1
    stock_16_10  warehouse_16           1.2
    stock_16_11  objective          0.83
    stock_16_11  balance_17_11             1
    stock_16_11  balance_16_11            -1
    stock_16_11  warehouse_16             1
    stock_16_12  objective          0.76
    stock_16_12  balance_17_12             1
    stock_16_12  balance_16_12            -1
    stock_16_12  warehouse_16           1.9
    stock_16_13  objective          1.24
    stock_16_13  balance_17_13             1
    stock_16_13  balance_16_13            -1
    stock_16_13  warehouse_16           1.6
    stock_16_14  objective          0.43
    stock_16_14  balance_17_14             1
    stock_16_14  balance_16_14            -1
    stock_16_14  warehouse_16           1.6
    stock_16_15  objective          0.71
    stock_16_15  balance_17_15             1
    stock_16_15  balance_16_15            -1
    stock_16_15  warehouse_16           1.9
    stock_16_16  objective          1.08
    stock_16_16  balance_17_16             1
    stock_16_16  balance_16_16            -1
    stock_16_16  warehouse_16           0.6
    stock_16_17  objective          1.01
    stock_16_17  balance_17_17             1
    stock_16_17  balance_16_17            -1
    stock_16_17  warehouse_16           1.3
    stock_16_18  objective          1.16
    stock_16_18  balance_17_18             1
    stock_16_18  balance_16_18            -1
    stock_16_18  warehouse_16           1.4
    stock_16_19  objective          0.86
    stock_16_19  balance_17_19             1
    stock_16_19  balance_16_19            -1
    stock_16_19  warehouse_16           1.9
    stock_16_20  objective           1.3
    stock_16_20  balance_17_20             1
    stock_16_20  balance_16_20            -1
    stock_16_20  warehouse_16           0.9
    stock_17_1  objective          1.38
    stock_17_1  balance_18_1             1
    stock_17_1  balance_17_1            -1
    stock_17_1  warehouse_17           1.8
    stock_17_2  objective          1.78
    stock_17_2  balance_18_2             1
    stock_17_2  balance_17_2            -1
    stock_17_2  warehouse_17           0.7
    stock_17_3  objective          0.82
    stock_17_3  balance_18_3             1
    stock_17_3  balance_17_3            -1
    stock_17_3  warehouse_17           1.3
    stock_17_4  objective          1.71
    stock_17_4  balance_18_4             1
    stock_17_4  balance_17_4            -1
    stock_17_4  warehouse_17           0.7
    stock_17_5  objective          0.71
    stock_17_5  balance_18_5             1
    stock_17_5  balance_17_5            -1
    stock_17_5  warehouse_17           1.6
    stock_17_6  objective          1.93
    stock_17_6  balance_18_6             1
    stock_17_6  balance_17_6            -1
    stock_17_6  warehouse_17           1.1
    stock_17_7  objective          1.54
    stock_17_7  balance_18_7             1
    stock_17_7  balance_17_7            -1
    stock_17_7  warehouse_17           1.3
    stock_17_8  objective          0.73
    stock_17_8  balance_18_8             1
    stock_17_8  balance_17_8            -1
    stock_17_8  warehouse_17           0.8
    stock_17_9  objective          1.96
    stock_17_9  balance_18_9             1
    stock_17_9  balance_17_9            -1
    stock_17_9  warehouse_17           0.7
    stock_17_10  objective          1.53
    stock_17_10  balance_18_10             1
    stock_17_10  balance_17_10            -1
    stock_17_10  warehouse_17           1.2
    stock_17_11  objective          0.79
    stock_17_11  balance_18_11             1
    stock_17_11  balance_17_11            -1
    stock_17_11  warehouse_17             1
    stock_17_12  objective          0.75
    stock_17_12  balance_18_12             1
    stock_17_12  balance_17_12            -1
    stock_17_12  warehouse_17           1.9
    stock_17_13  objective           1.2
    stock_17_13  balance_18_13             1
    stock_17_13  balance_17_13            -1
    stock_17_13  warehouse_17           1.6
    stock_17_14  objective          0.44
    stock_17_14  balance_18_14             1
    stock_17_14  balance_17_14            -1
    stock_17_14  warehouse_17           1.6
    stock_17_15  objective          0.73
    stock_17_15  balance_18_15             1
    stock_17_15  balance_17_15            -1
    stock_17_15  warehouse_17           1.9
    stock_17_16  objective          1.09
    stock_17_16  balance_18_16             1
    stock_17_16  balance_17_16            -1
    stock_17_16  warehouse_17           0.6
    stock_17_17  objective          1.02
    stock_17_17  balance_18_17             1
    stock_17_17  balance_17_17            -1
    stock_17_17  warehouse_17           1.3
    stock_17_18  objective          1.16
    stock_17_18  balance_18_18             1
    stock_17_18  balance_17_18            -1
    stock_17_18  warehouse_17           1.4
    stock_17_19  objective          0.86
    stock_17_19  balance_18_19             1
    stock_17_19  balance_17_19            -1
    stock_17_19  warehouse_17           1.9
    stock_17_20  objective           1.3
    stock_17_20  balance_18_20             1
    stock_17_20  balance_17_20            -1
    stock_17_20  warehouse_17           0.9
    stock_18_1  objective          1.39
    stock_18_1  balance_19_1             1
    stock_18_1  balance_18_1            -1
    stock_18_1  warehouse_18           1.8
    stock_18_2  objective           1.8
    stock_18_2  balance_19_2             1
    stock_18_2  balance_18_2            -1
    stock_18_2  warehouse_18           0.7
    stock_18_3  objective          0.83
    stock_18_3  balance_19_3             1
    stock_18_3  balance_18_3            -1
    stock_18_3  warehouse_18           1.3
    stock_18_4  objective          1.65
    stock_18_4  balance_19_4             1
    stock_18_4  balance_18_4            -1
    stock_18_4  warehouse_18           0.7
    stock_18_5  objective          0.69
    stock_18_5  balance_19_5             1
    stock_18_5  balance_18_5            -1
    stock_18_5  warehouse_18           1.6
    stock_18_6  objective          1.98
    stock_18_6  balance_19_6             1
    stock_18_6  balance_18_6            -1
    stock_18_6  warehouse_18           1.1
    stock_18_7  objective          1.48
    stock_18_7  balance_19_7             1
    stock_18_7  balance_18_7            -1
    stock_18_7  warehouse_18           1.3
    stock_18_8  objective          0.74
    stock_18_8  balance_19_8             1
    stock_18_8  balance_18_8            -1
    stock_18_8  warehouse_18           0.8
    stock_18_9  objective          1.86
    stock_18_9  balance_19_9             1
    stock_18_9  balance_18_9            -1
    stock_18_9  warehouse_18           0.7
    stock_18_10  objective           1.6
    stock_18_10  balance_19_10             1
    stock_18_10  balance_18_10            -1
    stock_18_10  warehouse_18           1.2
    stock_18_11  objective          0.79
    stock_18_11  balance_19_11             1
    stock_18_11  balance_18_11            -1
    stock_18_11  warehouse_18             1
    stock_18_12  objective          0.73
    stock_18_12  balance_19_12             1
    stock_18_12  balance_18_12            -1
    stock_18_12  warehouse_18           1.9
    stock_18_13  objective          1.21
    stock_18_13  balance_19_13             1
    stock_18_13  balance_18_13            -1
    stock_18_13  warehouse_18           1.6
    stock_18_14  objective          0.45
    stock_18_14  balance_19_14             1
    stock_18_14  balance_18_14            -1
    stock_18_14  warehouse_18           1.6
    stock_18_15  objective          0.72
    stock_18_15  balance_19_15             1
    stock_18_15  balance_18_15            -1
    stock_18_15  warehouse_18           1.9
    stock_18_16  objective           1.1
    stock_18_16  balance_19_16             1
    stock_18_16  balance_18_16            -1
    stock_18_16  warehouse_18           0.6
    stock_18_17  objective          1.02
    stock_18_17  balance_19_17             1
    stock_18_17  balance_18_17            -1
    stock_18_17  warehouse_18           1.3
    stock_18_18  objective          1.17
    stock_18_18  balance_19_18             1
    stock_18_18  balance_18_18            -1
    stock_18_18  warehouse_18           1.4
    stock_18_19  objective          0.82
    stock_18_19  balance_19_19             1
    stock_18_19  balance_18_19            -1
    stock_18_19  warehouse_18           1.9
    stock_18_20  objective          1.32
    stock_18_20  balance_19_20             1
    stock_18_20  balance_18_20            -1
    stock_18_20  warehouse_18           0.9
    stock_19_1  objective          1.43
    stock_19_1  balance_20_1             1
    stock_19_1  balance_19_1            -1
    stock_19_1  warehouse_19           1.8
    stock_19_2  objective          1.76
    stock_19_2  balance_20_2             1
    stock_19_2  balance_19_2            -1
    stock_19_2  warehouse_19           0.7
    stock_19_3  objective          0.83
    stock_19_3  balance_20_3             1
    stock_19_3  balance_19_3            -1
    stock_19_3  warehouse_19           1.3
    stock_19_4  objective          1.64
    stock_19_4  balance_20_4             1
    stock_19_4  balance_19_4            -1
    stock_19_4  warehouse_19           0.7
    stock_19_5  objective          0.68
    stock_19_5  balance_20_5             1
    stock_19_5  balance_19_5            -1
    stock_19_5  warehouse_19           1.6
    stock_19_6  objective          1.92
    stock_19_6  balance_20_6             1
    stock_19_6  balance_19_6            -1
    stock_19_6  warehouse_19           1.1
    stock_19_7  objective          1.46
    stock_19_7  balance_20_7             1
    stock_19_7  balance_19_7            -1
    stock_19_7  warehouse_19           1.3
    stock_19_8  objective          0.74
    stock_19_8  balance_20_8             1
    stock_19_8  balance_19_8            -1
    stock_19_8  warehouse_19           0.8
    stock_19_9  objective          1.91
    stock_19_9  balance_20_9             1
    stock_19_9  balance_19_9            -1
    stock_19_9  warehouse_19           0.7
    stock_19_10  objective          1.52
    stock_19_10  balance_20_10             1
    stock_19_10  balance_19_10            -1
    stock_19_10  warehouse_19           1.2
    stock_19_11  objective           0.8
    stock_19_11  balance_20_11             1
    stock_19_11  balance_19_11            -1
    stock_19_11  warehouse_19             1
    stock_19_12  objective          0.72
    stock_19_12  balance_20_12             1
    stock_19_12  balance_19_12            -1
    stock_19_12  warehouse_19           1.9
    stock_19_13  objective          1.23
    stock_19_13  balance_20_13             1
    stock_19_13  balance_19_13            -1
    stock_19_13  warehouse_19           1.6
    stock_19_14  objective          0.45
    stock_19_14  balance_20_14             1
    stock_19_14  balance_19_14            -1
    stock_19_14  warehouse_19           1.6
    stock_19_15  objective          0.75
    stock_19_15  balance_20_15             1
    stock_19_15  balance_19_15            -1
    stock_19_15  warehouse_19           1.9
    stock_19_16  objective          1.05
    stock_19_16  balance_20_16             1
    stock_19_16  balance_19_16            -1
    stock_19_16  warehouse_19           0.6
    stock_19_17  objective             1
    stock_19_17  balance_20_17             1
    stock_19_17  balance_19_17            -1
    stock_19_17  warehouse_19           1.3
    stock_19_18  objective          1.16
    stock_19_18  balance_20_18             1
    stock_19_18  balance_19_18            -1
    stock_19_18  warehouse_19           1.4
    stock_19_19  objective          0.83
    stock_19_19  balance_20_19             1
    stock_19_19  balance_19_19            -1
    stock_19_19  warehouse_19           1.9
    stock_19_20  objective          1.36
    stock_19_20  balance_20_20             1
    stock_19_20  balance_19_20            -1
    stock_19_20  warehouse_19           0.9
    stock_20_1  objective          1.44
    stock_20_1  balance_21_1             1
    stock_20_1  balance_20_1            -1
    stock_20_1  warehouse_20           1.8
    stock_20_2  objective          1.83
    stock_20_2  balance_21_2             1
    stock_20_2  balance_20_2            -1
    stock_20_2  warehouse_20           0.7
    stock_20_3  objective          0.82
    stock_20_3  balance_21_3             1
    stock_20_3  balance_20_3            -1
    stock_20_3  warehouse_20           1.3
    stock_20_4  objective          1.63
    stock_20_4  balance_21_4             1
    stock_20_4  balance_20_4            -1
    stock_20_4  warehouse_20           0.7
    stock_20_5  objective          0.68
    stock_20_5  balance_21_5             1
    stock_20_5  balance_20_5            -1
    stock_20_5  warehouse_20           1.6
    stock_20_6  objective           1.9
    stock_20_6  balance_21_6             1
    stock_20_6  balance_20_6            -1
    stock_20_6  warehouse_20           1.1
    stock_20_7  objective          1.51
    stock_20_7  balance_21_7             1
    stock_20_7  balance_20_7            -1
    stock_20_7  warehouse_20           1.3
    stock_20_8  objective          0.74
    stock_20_8  balance_21_8             1
    stock_20_8  balance_20_8            -1
    stock_20_8  warehouse_20           0.8
    stock_20_9  objective          1.94
    stock_20_9  balance_21_9             1
    stock_20_9  balance_20_9            -1
    stock_20_9  warehouse_20           0.7
    stock_20_10  objective          1.56
    stock_20_10  balance_21_10             1
    stock_20_10  balance_20_10            -1
    stock_20_10  warehouse_20           1.2
    stock_20_11  objective          0.79
    stock_20_11  balance_21_11             1
    stock_20_11  balance_20_11            -1
    stock_20_11  warehouse_20             1
    stock_20_12  objective          0.73
    stock_20_12  balance_21_12             1
    stock_20_12  balance_20_12            -1
    stock_20_12  warehouse_20           1.9
    stock_20_13  objective          1.26
    stock_20_13  balance_21_13             1
    stock_20_13  balance_20_13            -1
    stock_20_13  warehouse_20           1.6
    stock_20_14  objective          0.45
    stock_20_14  balance_21_14             1
    stock_20_14  balance_20_14            -1
    stock_20_14  warehouse_20           1.6
    stock_20_15  objective          0.72
    stock_20_15  balance_21_15             1
    stock_20_15  balance_20_15            -1
    stock_20_15  warehouse_20           1.9
    stock_20_16  objective           1.1
    stock_20_16  balance_21_16             1
    stock_20_16  balance_20_16            -1
    stock_20_16  warehouse_20           0.6
    stock_20_17  objective          0.99
    stock_20_17  balance_21_17             1
    stock_20_17  balance_20_17            -1
    stock_20_17  warehouse_20           1.3
    stock_20_18  objective          1.17
    stock_20_18  balance_21_18             1
    stock_20_18  balance_20_18            -1
    stock_20_18  warehouse_20           1.4
    stock_20_19  objective          0.83
    stock_20_19  balance_21_19             1
    stock_20_19  balance_20_19            -1
    stock_20_19  warehouse_20           1.9
    stock_20_20  objective          1.35
    stock_20_20  balance_21_20             1
    stock_20_20  balance_20_20            -1
    stock_20_20  warehouse_20           0.9
    stock_21_1  objective          1.37
    stock_21_1  balance_22_1             1
    stock_21_1  balance_21_1            -1
    stock_21_1  warehouse_21           1.8
    stock_21_2  objective          1.85
    stock_21_2  balance_22_2             1
    stock_21_2  balance_21_2            -1
    stock_21_2  warehouse_21           0.7
    stock_21_3  objective          0.85
    stock_21_3  balance_22_3             1
    stock_21_3  balance_21_3            -1
    stock_21_3  warehouse_21           1.3
    stock_21_4  objective          1.71
    stock_21_4  balance_22_4             1
    stock_21_4  balance_21_4            -1
    stock_21_4  warehouse_21           0.7
    stock_21_5  objective           0.7
    stock_21_5  balance_22_5             1
    stock_21_5  balance_21_5            -1
    stock_21_5  warehouse_21           1.6
    stock_21_6  objective          1.92
    stock_21_6  balance_22_6             1
    stock_21_6  balance_21_6            -1
    stock_21_6  warehouse_21           1.1
    stock_21_7  objective          1.51
    stock_21_7  balance_22_7             1
    stock_21_7  balance_21_7            -1
    stock_21_7  warehouse_21           1.3
    stock_21_8  objective          0.75
    stock_21_8  balance_22_8             1
    stock_21_8  balance_21_8            -1
    stock_21_8  warehouse_21           0.8
    stock_21_9  objective          1.91
    stock_21_9  balance_22_9             1
    stock_21_9  balance_21_9            -1
    stock_21_9  warehouse_21           0.7
    stock_21_10  objective          1.59
    stock_21_10  balance_22_10             1
    stock_21_10  balance_21_10            -1
    stock_21_10  warehouse_21           1.2
    stock_21_11  objective          0.79
    stock_21_11  balance_22_11             1
    stock_21_11  balance_21_11            -1
    stock_21_11  warehouse_21             1
    stock_21_12  objective          0.73
    stock_21_12  balance_22_12             1
    stock_21_12  balance_21_12            -1
    stock_21_12  warehouse_21           1.9
    stock_21_13  objective          1.22
    stock_21_13  balance_22_13             1
    stock_21_13  balance_21_13            -1
    stock_21_13  warehouse_21           1.6
    stock_21_14  objective          0.44
    stock_21_14  balance_22_14             1
    stock_21_14  balance_21_14            -1
    stock_21_14  warehouse_21           1.6
    stock_21_15  objective          0.71
    stock_21_15  balance_22_15             1
    stock_21_15  balance_21_15            -1
    stock_21_15  warehouse_21           1.9
    stock_21_16  objective           1.1
    stock_21_16  balance_22_16             1
    stock_21_16  balance_21_16            -1
    stock_21_16  warehouse_21           0.6
    stock_21_17  objective          1.01
    stock_21_17  balance_22_17             1
    stock_21_17  balance_21_17            -1
    stock_21_17  warehouse_21           1.3
    stock_21_18  objective          1.14
    stock_21_18  balance_22_18             1
    stock_21_18  balance_21_18            -1
    stock_21_18  warehouse_21           1.4
    stock_21_19  objective          0.87
    stock_21_19  balance_22_19             1
    stock_21_19  balance_21_19            -1
    stock_21_19  warehouse_21           1.9
    stock_21_20  objective           1.3
    stock_21_20  balance_22_20             1
    stock_21_20  balance_21_20            -1
    stock_21_20  warehouse_21           0.9
    stock_22_1  objective          1.43
    stock_22_1  balance_23_1             1
    stock_22_1  balance_22_1            -1
    stock_22_1  warehouse_22           1.8
    stock_22_2  objective          1.77
    stock_22_2  balance_23_2             1
    stock_22_2  balance_22_2            -1
    stock_22_2  warehouse_22           0.7
    stock_22_3  objective          0.83
    stock_22_3  balance_23_3             1
    stock_22_3  balance_22_3            -1
    stock_22_3  warehouse_22           1.3
    stock_22_4  objective          1.65
    stock_22_4  balance_23_4             1
    stock_22_4  balance_22_4            -1
    stock_22_4  warehouse_22           0.7
    stock_22_5  objective          0.71
    stock_22_5  balance_23_5             1
    stock_22_5  balance_22_5            -1
    stock_22_5  warehouse_22           1.6
    stock_22_6  objective          1.88
    stock_22_6  balance_23_6             1
    stock_22_6  balance_22_6            -1
    stock_22_6  warehouse_22           1.1
    stock_22_7  objective          1.53
    stock_22_7  balance_23_7             1
    stock_22_7  balance_22_7            -1
    stock_22_7  warehouse_22           1.3
    stock_22_8  objective          0.75
    stock_22_8  balance_23_8             1
    stock_22_8  balance_22_8            -1
    stock_22_8  warehouse_22           0.8
    stock_22_9  objective          1.87
    stock_22_9  balance_23_9             1
    stock_22_9  balance_22_9            -1
    stock_22_9  warehouse_22           0.7
    stock_22_10  objective           1.6
    stock_22_10  balance_23_10             1
    stock_22_10  balance_22_10            -1
    stock_22_10  warehouse_22           1.2
    stock_22_11  objective          0.81
    stock_22_11  balance_23_11             1
    stock_22_11  balance_22_11            -1
    stock_22_11  warehouse_22             1
    stock_22_12  objective          0.76
    stock_22_12  balance_23_12             1
    stock_22_12  balance_22_12            -1
    stock_22_12  warehouse_22           1.9
    stock_22_13  objective          1.25
    stock_22_13  balance_23_13             1
    stock_22_13  balance_22_13            -1
    stock_22_13  warehouse_22           1.6
    stock_22_14  objective          0.44
    stock_22_14  balance_23_14             1
    stock_22_14  balance_22_14            -1
    stock_22_14  warehouse_22           1.6
    stock_22_15  objective          0.75
    stock_22_15  balance_23_15             1
    stock_22_15  balance_22_15            -1
    stock_22_15  warehouse_22           1.9
    stock_22_16  objective          1.07
    stock_22_16  balance_23_16             1
    stock_22_16  balance_22_16            -1
    stock_22_16  warehouse_22           0.6
    stock_22_17  objective             1
    stock_22_17  balance_23_17             1
    stock_22_17  balance_22_17            -1
    stock_22_17  warehouse_22           1.3
    stock_22_18  objective          1.13
    stock_22_18  balance_23_18             1
    stock_22_18  balance_22_18            -1
    stock_22_18  warehouse_22           1.4
    stock_22_19  objective          0.87
    stock_22_19  balance_23_19             1
    stock_22_19  balance_22_19            -1
    stock_22_19  warehouse_22           1.9
    stock_22_20  objective          1.32
    stock_22_20  balance_23_20             1
    stock_22_20  balance_22_20            -1
    stock_22_20  warehouse_22           0.9
    stock_23_1  objective          1.37
    stock_23_1  balance_24_1             1
    stock_23_1  balance_23_1            -1
    stock_23_1  warehouse_23           1.8
    stock_23_2  objective          1.78
    stock_23_2  balance_24_2             1
    stock_23_2  balance_23_2            -1
    stock_23_2  warehouse_23           0.7
    stock_23_3  objective          0.84
    stock_23_3  balance_24_3             1
    stock_23_3  balance_23_3            -1
    stock_23_3  warehouse_23           1.3
    stock_23_4  objective          1.63
    stock_23_4  balance_24_4             1
    stock_23_4  balance_23_4            -1
    stock_23_4  warehouse_23           0.7
    stock_23_5  objective           0.7
    stock_23_5  balance_24_5             1
    stock_23_5  balance_23_5            -1
    stock_23_5  warehouse_23           1.6
    stock_23_6  objective          1.97
    stock_23_6  balance_24_6             1
    stock_23_6  balance_23_6            -1
    stock_23_6  warehouse_23           1.1
    stock_23_7  objective          1.52
    stock_23_7  balance_24_7             1
    stock_23_7  balance_23_7            -1
    stock_23_7  warehouse_23           1.3
    stock_23_8  objective          0.75
    stock_23_8  balance_24_8             1
    stock_23_8  balance_23_8            -1
    stock_23_8  warehouse_23           0.8
    stock_23_9  objective          1.97
    stock_23_9  balance_24_9             1
    stock_23_9  balance_23_9            -1
    stock_23_9  warehouse_23           0.7
    stock_23_10  objective          1.61
    stock_23_10  balance_24_10             1
    stock_23_10  balance_23_10            -1
    stock_23_10  warehouse_23           1.2
    stock_23_11  objective          0.82
    stock_23_11  balance_24_11             1
    stock_23_11  balance_23_11            -1
    stock_23_11  warehouse_23             1
    stock_23_12  objective          0.75
    stock_23_12  balance_24_12             1
    stock_23_12  balance_23_12            -1
    stock_23_12  warehouse_23           1.9
    stock_23_13  objective          1.23
    stock_23_13  balance_24_13             1
    stock_23_13  balance_23_13            -1
    stock_23_13  warehouse_23           1.6
    stock_23_14  objective          0.43
    stock_23_14  balance_24_14             1
    stock_23_14  balance_23_14            -1
    stock_23_14  warehouse_23           1.6
    stock_23_15  objective          0.74
    stock_23_15  balance_24_15             1
    stock_23_15  balance_23_15            -1
    stock_23_15  warehouse_23           1.9
    stock_23_16  objective          1.11
    stock_23_16  balance_24_16             1
    stock_23_16  balance_23_16            -1
    stock_23_16  warehouse_23           0.6
    stock_23_17  objective          1.02
    stock_23_17  balance_24_17             1
    stock_23_17  balance_23_17            -1
    stock_23_17  warehouse_23           1.3
    stock_23_18  objective          1.13
    stock_23_18  balance_24_18             1
    stock_23_18  balance_23_18            -1
    stock_23_18  warehouse_23           1.4
    stock_23_19  objective          0.83
    stock_23_19  balance_24_19             1
    stock_23_19  balance_23_19            -1
    stock_23_19  warehouse_23           1.9
    stock_23_20  objective          1.36
    stock_23_20  balance_24_20             1
    stock_23_20  balance_23_20            -1
    stock_23_20  warehouse_23           0.9
    stock_24_1  objective          1.43
    stock_24_1  balance_24_1            -1
    stock_24_1  warehouse_24           1.8
    stock_24_2  objective          1.85
    stock_24_2  balance_24_2            -1
    stock_24_2  warehouse_24           0.7
    stock_24_3  objective          0.86
    stock_24_3  balance_24_3            -1
    stock_24_3  warehouse_24           1.3
    stock_24_4  objective          1.68
    stock_24_4  balance_24_4            -1
    stock_24_4  warehouse_24           0.7
    stock_24_5  objective          0.68
    stock_24_5  balance_24_5            -1
    stock_24_5  warehouse_24           1.6
    stock_24_6  objective          1.92
    stock_24_6  balance_24_6            -1
    stock_24_6  warehouse_24           1.1
    stock_24_7  objective          1.48
    stock_24_7  balance_24_7            -1
    stock_24_7  warehouse_24           1.3
    stock_24_8  objective          0.75
    stock_24_8  balance_24_8            -1
    stock_24_8  warehouse_24           0.8
    stock_24_9  objective          1.89
    stock_24_9  balance_24_9            -1
    stock_24_9  warehouse_24           0.7
    stock_24_10  objective           1.6
    stock_24_10  balance_24_10            -1
    stock_24_10  warehouse_24           1.2
    stock_24_11  objective          0.82
    stock_24_11  balance_24_11            -1
    stock_24_11  warehouse_24             1
    stock_24_12  objective          0.73
    stock_24_12  balance_24_12            -1
    stock_24_12  warehouse_24           1.9
    stock_24_13  objective          1.24
    stock_24_13  balance_24_13            -1
    stock_24_13  warehouse_24           1.6
    stock_24_14  objective          0.44
    stock_24_14  balance_24_14            -1
    stock_24_14  warehouse_24           1.6
    stock_24_15  objective          0.75
    stock_24_15  balance_24_15            -1
    stock_24_15  warehouse_24           1.9
    stock_24_16  objective          1.06
    stock_24_16  balance_24_16            -1
    stock_24_16  warehouse_24           0.6
    stock_24_17  objective          1.01
    stock_24_17  balance_24_17            -1
    stock_24_17  warehouse_24           1.3
    stock_24_18  objective          1.17
    stock_24_18  balance_24_18            -1
    stock_24_18  warehouse_24           1.4
    stock_24_19  objective          0.83
    stock_24_19  balance_24_19            -1
    stock_24_19  warehouse_24           1.9
    stock_24_20  objective          1.31
    stock_24_20  balance_24_20            -1
    stock_24_20  warehouse_24           0.9
    buy_1_1   objective         71.14
    buy_1_1   balance_1_1             1
    buy_1_2   objective         91.32
    buy_1_2   balance_1_2             1
    buy_1_3   objective         41.86
    buy_1_3   balance_1_3             1
    buy_1_4   objective          84.4
    buy_1_4   balance_1_4             1
    buy_1_5   objective         34.25
    buy_1_5   balance_1_5             1
    buy_1_6   objective         96.09
    buy_1_6   balance_1_6             1
    buy_1_7   objective         73.25
    buy_1_7   balance_1_7             1
    buy_1_8   objective         36.84
    buy_1_8   balance_1_8             1
    buy_1_9   objective         94.55
    buy_1_9   balance_1_9             1
    buy_1_10  objective         78.21
    buy_1_10  balance_1_10             1
    buy_1_11  objective         41.36
    buy_1_11  balance_1_11             1
    buy_1_12  objective         36.36
    buy_1_12  balance_1_12             1
    buy_1_13  objective         61.09
    buy_1_13  balance_1_13             1
    buy_1_14  objective         22.21
    buy_1_14  balance_1_14             1
    buy_1_15  objective         37.58
    buy_1_15  balance_1_15             1
    buy_1_16  objective         52.79
    buy_1_16  balance_1_16             1
    buy_1_17  objective         51.19
    buy_1_17  balance_1_17             1
    buy_1_18  objective         55.65
    buy_1_18  balance_1_18             1
    buy_1_19  objective         42.16
    buy_1_19  balance_1_19             1
    buy_1_20  objective         66.76
    buy_1_20  balance_1_20             1
    buy_2_1   objective         69.09
    buy_2_1   balance_2_1             1
    buy_2_2   objective         88.99
    buy_2_2   balance_2_2             1
    buy_2_3   objective         41.77
    buy_2_3   balance_2_3             1
    buy_2_4   objective         85.68
    buy_2_4   balance_2_4             1
    buy_2_5   objective          35.8
    buy_2_5   balance_2_5             1
    buy_2_6   objective         96.33
    buy_2_6   balance_2_6             1
    buy_2_7   objective         76.66
    buy_2_7   balance_2_7             1
    buy_2_8   objective         37.48
    buy_2_8   balance_2_8             1
    buy_2_9   objective         94.92
    buy_2_9   balance_2_9             1
    buy_2_10  objective         77.03
    buy_2_10  balance_2_10             1
    buy_2_11  objective         40.11
    buy_2_11  balance_2_11             1
    buy_2_12  objective         37.12
    buy_2_12  balance_2_12             1
    buy_2_13  objective         59.78
    buy_2_13  balance_2_13             1
    buy_2_14  objective         21.58
    buy_2_14  balance_2_14             1
    buy_2_15  objective         36.82
    buy_2_15  balance_2_15             1
    buy_2_16  objective         53.08
    buy_2_16  balance_2_16             1
    buy_2_17  objective         50.94
    buy_2_17  balance_2_17             1
    buy_2_18  objective         56.49
    buy_2_18  balance_2_18             1
    buy_2_19  objective         41.21
    buy_2_19  balance_2_19             1
    buy_2_20  objective         65.27
    buy_2_20  balance_2_20             1
    buy_3_1   objective         72.16
    buy_3_1   balance_3_1             1
    buy_3_2   objective         87.75
    buy_3_2   balance_3_2             1
    buy_3_3   objective         40.98
    buy_3_3   balance_3_3             1
    buy_3_4   objective         85.67
    buy_3_4   balance_3_4             1
    buy_3_5   objective         34.34
    buy_3_5   balance_3_5             1
    buy_3_6   objective         97.18
    buy_3_6   balance_3_6             1
    buy_3_7   objective         76.42
    buy_3_7   balance_3_7             1
    buy_3_8   objective         37.48
    buy_3_8   balance_3_8             1
    buy_3_9   objective         98.42
    buy_3_9   balance_3_9             1
    buy_3_10  objective         79.45
    buy_3_10  balance_3_10             1
    buy_3_11  objective         39.38
    buy_3_11  balance_3_11             1
    buy_3_12  objective         37.19
    buy_3_12  balance_3_12             1
    buy_3_13  objective         62.26
    buy_3_13  balance_3_13             1
    buy_3_14  objective         22.45
    buy_3_14  balance_3_14             1
    buy_3_15  objective         35.56
    buy_3_15  balance_3_15             1
    buy_3_16  objective         54.68
    buy_3_16  balance_3_16             1
    buy_3_17  objective         50.91
    buy_3_17  balance_3_17             1
    buy_3_18  objective         57.93
    buy_3_18  balance_3_18             1
    buy_3_19  objective         42.24
    buy_3_19  balance_3_19             1
    buy_3_20  objective         66.77
    buy_3_20  balance_3_20             1
    buy_4_1   objective         70.53
    buy_4_1   balance_4_1             1
    buy_4_2   objective         90.91
    buy_4_2   balance_4_2             1
    buy_4_3   objective         42.95
    buy_4_3   balance_4_3             1
    buy_4_4   objective         84.43
    buy_4_4   balance_4_4             1
    buy_4_5   objective         35.66
    buy_4_5   balance_4_5             1
    buy_4_6   objective         97.39
    buy_4_6   balance_4_6             1
    buy_4_7   objective         73.06
    buy_4_7   balance_4_7             1
    buy_4_8   objective         37.24
    buy_4_8   balance_4_8             1
    buy_4_9   objective         94.56
    buy_4_9   balance_4_9             1
    buy_4_10  objective         77.46
    buy_4_10  balance_4_10             1
    buy_4_11  objective         39.97
    buy_4_11  balance_4_11             1
    buy_4_12  objective         36.65
    buy_4_12  balance_4_12             1
    buy_4_13  objective         61.75
    buy_4_13  balance_4_13             1
    buy_4_14  objective          22.3
    buy_4_14  balance_4_14             1
    buy_4_15  objective         36.09
    buy_4_15  balance_4_15             1
    buy_4_16  objective         52.78
    buy_4_16  balance_4_16             1
    buy_4_17  objective         48.61
    buy_4_17  balance_4_17             1
    buy_4_18  objective         57.35
    buy_4_18  balance_4_18             1
    buy_4_19  objective         41.42
    buy_4_19  balance_4_19             1
    buy_4_20  objective         64.97
    buy_4_20  balance_4_20             1
    buy_5_1   objective         72.12
    buy_5_1   balance_5_1             1
    buy_5_2   objective         90.01
    buy_5_2   balance_5_2             1
    buy_5_3   objective         40.86
    buy_5_3   balance_5_3             1
    buy_5_4   objective         85.57
    buy_5_4   balance_5_4             1
    buy_5_5   objective         35.86
    buy_5_5   balance_5_5             1
    buy_5_6   objective         95.93
    buy_5_6   balance_5_6             1
    buy_5_7   objective         72.94
    buy_5_7   balance_5_7             1
    buy_5_8   objective         36.39
    buy_5_8   balance_5_8             1
    buy_5_9   objective         95.11
    buy_5_9   balance_5_9             1
    buy_5_10  objective         80.28
    buy_5_10  balance_5_10             1
    buy_5_11  objective         39.46
    buy_5_11  balance_5_11             1
    buy_5_12  objective         37.79
    buy_5_12  balance_5_12             1
    buy_5_13  objective         59.67
    buy_5_13  balance_5_13             1
    buy_5_14  objective            22
    buy_5_14  balance_5_14             1
    buy_5_15  objective         36.91
    buy_5_15  balance_5_15             1
    buy_5_16  objective         52.55
    buy_5_16  balance_5_16             1
    buy_5_17  objective         50.28
    buy_5_17  balance_5_17             1
    buy_5_18  objective         58.61
    buy_5_18  balance_5_18             1
    buy_5_19  objective         41.35
    buy_5_19  balance_5_19             1
    buy_5_20  objective         67.86
    buy_5_20  balance_5_20             1
    buy_6_1   objective         70.78
    buy_6_1   balance_6_1             1
    buy_6_2   objective         88.12
    buy_6_2   balance_6_2             1
    buy_6_3   objective         40.64
    buy_6_3   balance_6_3             1
    buy_6_4   objective         81.38
    buy_6_4   balance_6_4             1
    buy_6_5   objective         34.92
    buy_6_5   balance_6_5             1
    buy_6_6   objective         98.78
    buy_6_6   balance_6_6             1
    buy_6_7   objective         75.65
    buy_6_7   balance_6_7             1
    buy_6_8   objective         37.72
    buy_6_8   balance_6_8             1
    buy_6_9   objective         95.75
    buy_6_9   balance_6_9             1
    buy_6_10  objective         78.85
    buy_6_10  balance_6_10             1
    buy_6_11  objective         39.41
    buy_6_11  balance_6_11             1
    buy_6_12  objective          37.9
    buy_6_12  balance_6_12             1
    buy_6_13  objective         62.42
    buy_6_13  balance_6_13             1
    buy_6_14  objective         22.71
    buy_6_14  balance_6_14             1
    buy_6_15  objective         36.15
    buy_6_15  balance_6_15             1
    buy_6_16  objective         53.09
    buy_6_16  balance_6_16             1
    buy_6_17  objective         48.81
    buy_6_17  balance_6_17             1
    buy_6_18  objective         58.68
    buy_6_18  balance_6_18             1
    buy_6_19  objective         42.92
    buy_6_19  balance_6_19             1
    buy_6_20  objective          65.6
    buy_6_20  balance_6_20             1
    buy_7_1   objective         70.54
    buy_7_1   balance_7_1             1
    buy_7_2   objective         89.35
    buy_7_2   balance_7_2             1
    buy_7_3   objective         41.01
    buy_7_3   balance_7_3             1
    buy_7_4   objective         82.14
    buy_7_4   balance_7_4             1
    buy_7_5   objective         35.82
    buy_7_5   balance_7_5             1
    buy_7_6   objective          95.1
    buy_7_6   balance_7_6             1
    buy_7_7   objective         76.99
    buy_7_7   balance_7_7             1
    buy_7_8   objective         36.29
    buy_7_8   balance_7_8             1
    buy_7_9   objective         95.56
    buy_7_9   balance_7_9             1
    buy_7_10  objective         76.72
    buy_7_10  balance_7_10             1
    buy_7_11  objective         39.12
    buy_7_11  balance_7_11             1
    buy_7_12  objective         37.18
    buy_7_12  balance_7_12             1
    buy_7_13  objective         60.03
    buy_7_13  balance_7_13             1
    buy_7_14  objective         22.35
    buy_7_14  balance_7_14             1
    buy_7_15  objective         37.03
    buy_7_15  balance_7_15             1
    buy_7_16  objective         52.93
    buy_7_16  balance_7_16             1
    buy_7_17  objective         51.26
    buy_7_17  balance_7_17             1
    buy_7_18  objective         57.84
    buy_7_18  balance_7_18             1
    buy_7_19  objective          41.7
    buy_7_19  balance_7_19             1
    buy_7_20  objective         67.78
    buy_7_20  balance_7_20             1
    buy_8_1   objective          71.3
    buy_8_1   balance_8_1             1
    buy_8_2   objective         88.96
    buy_8_2   balance_8_2             1
    buy_8_3   objective         41.57
    buy_8_3   balance_8_3             1
    buy_8_4   objective         83.13
    buy_8_4   balance_8_4             1
    buy_8_5   objective         35.09
    buy_8_5   balance_8_5             1
    buy_8_6   objective         98.54
    buy_8_6   balance_8_6             1
    buy_8_7   objective         73.53
    buy_8_7   balance_8_7             1
    buy_8_8   objective         38.08
    buy_8_8   balance_8_8             1
    buy_8_9   objective         93.07
    buy_8_9   balance_8_9             1
    buy_8_10  objective         79.22
    buy_8_10  balance_8_10             1
    buy_8_11  objective         40.11
    buy_8_11  balance_8_11             1
    buy_8_12  objective         37.71
    buy_8_12  balance_8_12             1
    buy_8_13  objective         62.27
    buy_8_13  balance_8_13             1
    buy_8_14  objective         22.03
    buy_8_14  balance_8_14             1
    buy_8_15  objective         36.91
    buy_8_15  balance_8_15             1
    buy_8_16  objective         53.98
    buy_8_16  balance_8_16             1
    buy_8_17  objective         50.87
    buy_8_17  balance_8_17             1
    buy_8_18  objective            57
    buy_8_18  balance_8_18             1
    buy_8_19  objective         42.27
    buy_8_19  balance_8_19             1
    buy_8_20  objective         65.94
    buy_8_20  balance_8_20             1
    buy_9_1   objective         70.76
    buy_9_1   balance_9_1             1
    buy_9_2   objective         88.75
    buy_9_2   balance_9_2             1
    buy_9_3   objective         42.08
    buy_9_3   balance_9_3             1
    buy_9_4   objective         82.18
    buy_9_4   balance_9_4             1
    buy_9_5   objective         34.14
    buy_9_5   balance_9_5             1
    buy_9_6   objective         95.74
    buy_9_6   balance_9_6             1
    buy_9_7   objective         74.67
    buy_9_7   balance_9_7             1
    buy_9_8   objective         36.72
    buy_9_8   balance_9_8             1
    buy_9_9   objective         93.67
    buy_9_9   balance_9_9             1
    buy_9_10  objective          76.3
    buy_9_10  balance_9_10             1
    buy_9_11  objective         39.17
    buy_9_11  balance_9_11             1
    buy_9_12  objective         36.56
    buy_9_12  balance_9_12             1
    buy_9_13  objective         61.32
    buy_9_13  balance_9_13             1
    buy_9_14  objective         22.35
    buy_9_14  balance_9_14             1
    buy_9_15  objective         36.54
    buy_9_15  balance_9_15             1
    buy_9_16  objective         55.28
    buy_9_16  balance_9_16             1
    buy_9_17  objective         48.54
    buy_9_17  balance_9_17             1
    buy_9_18  objective         55.99
    buy_9_18  balance_9_18             1
    buy_9_19  objective          41.8
    buy_9_19  balance_9_19             1
    buy_9_20  objective         67.25
    buy_9_20  balance_9_20             1
    buy_10_1  objective         71.81
    buy_10_1  balance_10_1             1
    buy_10_2  objective            89
    buy_10_2  balance_10_2             1
    buy_10_3  objective          41.3
    buy_10_3  balance_10_3             1
    buy_10_4  objective         81.64
    buy_10_4  balance_10_4             1
    buy_10_5  objective         35.52
    buy_10_5  balance_10_5             1
    buy_10_6  objective         95.53
    buy_10_6  balance_10_6             1
    buy_10_7  objective         75.32
    buy_10_7  balance_10_7             1
    buy_10_8  objective         38.32
    buy_10_8  balance_10_8             1
    buy_10_9  objective         92.93
    buy_10_9  balance_10_9             1
    buy_10_10  objective          76.8
    buy_10_10  balance_10_10             1
    buy_10_11  objective         40.99
    buy_10_11  balance_10_11             1
    buy_10_12  objective         37.74
    buy_10_12  balance_10_12             1
    buy_10_13  objective         62.45
    buy_10_13  balance_10_13             1
    buy_10_14  objective          22.1
    buy_10_14  balance_10_14             1
    buy_10_15  objective         37.65
    buy_10_15  balance_10_15             1
    buy_10_16  objective         53.64
    buy_10_16  balance_10_16             1
    buy_10_17  objective         50.24
    buy_10_17  balance_10_17             1
    buy_10_18  objective         55.59
    buy_10_18  balance_10_18             1
    buy_10_19  objective         41.98
    buy_10_19  balance_10_19             1
    buy_10_20  objective         67.84
    buy_10_20  balance_10_20             1
    buy_11_1  objective         69.22
    buy_11_1  balance_11_1             1
    buy_11_2  objective          92.2
    buy_11_2  balance_11_2             1
    buy_11_3  objective         42.35
    buy_11_3  balance_11_3             1
    buy_11_4  objective         82.78
    buy_11_4  balance_11_4             1
    buy_11_5  objective         35.41
    buy_11_5  balance_11_5             1
    buy_11_6  objective         93.82
    buy_11_6  balance_11_6             1
    buy_11_7  objective         77.14
    buy_11_7  balance_11_7             1
    buy_11_8  objective         36.23
    buy_11_8  balance_11_8             1
    buy_11_9  objective         98.28
    buy_11_9  balance_11_9             1
    buy_11_10  objective          77.3
    buy_11_10  balance_11_10             1
    buy_11_11  objective         40.94
    buy_11_11  balance_11_11             1
    buy_11_12  objective         35.95
    buy_11_12  balance_11_12             1
    buy_11_13  objective         60.55
    buy_11_13  balance_11_13             1
    buy_11_14  objective         22.38
    buy_11_14  balance_11_14             1
    buy_11_15  objective         36.67
    buy_11_15  balance_11_15             1
    buy_11_16  objective         52.73
    buy_11_16  balance_11_16             1
    buy_11_17  objective         49.61
    buy_11_17  balance_11_17             1
    buy_11_18  objective         56.66
    buy_11_18  balance_11_18             1
    buy_11_19  objective         42.38
    buy_11_19  balance_11_19             1
    buy_11_20  objective         67.62
    buy_11_20  balance_11_20             1
    buy_12_1  objective         71.76
    buy_12_1  balance_12_1             1
    buy_12_2  objective          89.8
    buy_12_2  balance_12_2             1
    buy_12_3  objective         41.61
    buy_12_3  balance_12_3             1
    buy_12_4  objective         82.05
    buy_12_4  balance_12_4             1
    buy_12_5  objective         35.49
    buy_12_5  balance_12_5             1
    buy_12_6  objective         97.46
    buy_12_6  balance_12_6             1
    buy_12_7  objective         74.59
    buy_12_7  balance_12_7             1
    buy_12_8  objective         37.28
    buy_12_8  balance_12_8             1
    buy_12_9  objective         96.74
    buy_12_9  balance_12_9             1
    buy_12_10  objective         76.89
    buy_12_10  balance_12_10             1
    buy_12_11  objective         39.17
    buy_12_11  balance_12_11             1
    buy_12_12  objective         36.66
    buy_12_12  balance_12_12             1
    buy_12_13  objective         61.81
    buy_12_13  balance_12_13             1
    buy_12_14  objective         22.04
    buy_12_14  balance_12_14             1
    buy_12_15  objective         37.02
    buy_12_15  balance_12_15             1
    buy_12_16  objective         55.01
    buy_12_16  balance_12_16             1
    buy_12_17  objective          49.9
    buy_12_17  balance_12_17             1
    buy_12_18  objective         55.83
    buy_12_18  balance_12_18             1
    buy_12_19  objective          43.1
    buy_12_19  balance_12_19             1
    buy_12_20  objective         67.24
    buy_12_20  balance_12_20             1
    buy_13_1  objective         71.33
    buy_13_1  balance_13_1             1
    buy_13_2  objective         90.91
    buy_13_2  balance_13_2             1
    buy_13_3  objective         43.06
    buy_13_3  balance_13_3             1
    buy_13_4  objective         82.81
    buy_13_4  balance_13_4             1
    buy_13_5  objective         35.28
    buy_13_5  balance_13_5             1
    buy_13_6  objective         95.45
    buy_13_6  balance_13_6             1
    buy_13_7  objective         74.53
    buy_13_7  balance_13_7             1
    buy_13_8  objective         36.64
    buy_13_8  balance_13_8             1
    buy_13_9  objective         94.89
    buy_13_9  balance_13_9             1
    buy_13_10  objective         80.58
    buy_13_10  balance_13_10             1
    buy_13_11  objective         39.81
    buy_13_11  balance_13_11             1
    buy_13_12  objective          36.5
    buy_13_12  balance_13_12             1
    buy_13_13  objective         61.76
    buy_13_13  balance_13_13             1
    buy_13_14  objective         21.73
    buy_13_14  balance_13_14             1
    buy_13_15  objective         36.54
    buy_13_15  balance_13_15             1
    buy_13_16  objective         55.06
    buy_13_16  balance_13_16             1
    buy_13_17  objective         49.13
    buy_13_17  balance_13_17             1
    buy_13_18  objective         56.83
    buy_13_18  balance_13_18             1
    buy_13_19  objective         42.49
    buy_13_19  balance_13_19             1
    buy_13_20  objective         67.13
    buy_13_20  balance_13_20             1
    buy_14_1  objective         72.32
    buy_14_1  balance_14_1             1
    buy_14_2  objective         90.78
    buy_14_2  balance_14_2             1
    buy_14_3  objective         42.49
    buy_14_3  balance_14_3             1
    buy_14_4  objective         86.19
    buy_14_4  balance_14_4             1
    buy_14_5  objective         34.67
    buy_14_5  balance_14_5             1
    buy_14_6  objective         95.39
    buy_14_6  balance_14_6             1
    buy_14_7  objective         72.95
    buy_14_7  balance_14_7             1
    buy_14_8  objective         36.53
    buy_14_8  balance_14_8             1
    buy_14_9  objective         94.28
    buy_14_9  balance_14_9             1
    buy_14_10  objective         76.98
    buy_14_10  balance_14_10             1
    buy_14_11  objective         40.93
    buy_14_11  balance_14_11             1
    buy_14_12  objective         37.14
    buy_14_12  balance_14_12             1
    buy_14_13  objective         62.07
    buy_14_13  balance_14_13             1
    buy_14_14  objective         22.48
    buy_14_14  balance_14_14             1
    buy_14_15  objective         36.01
    buy_14_15  balance_14_15             1
    buy_14_16  objective         53.41
    buy_14_16  balance_14_16             1
    buy_14_17  objective         50.56
    buy_14_17  balance_14_17             1
    buy_14_18  objective         56.72
    buy_14_18  balance_14_18             1
    buy_14_19  objective         41.02
    buy_14_19  balance_14_19             1
    buy_14_20  objective         66.68
    buy_14_20  balance_14_20             1
    buy_15_1  objective         72.04
    buy_15_1  balance_15_1             1
    buy_15_2  objective         89.32
    buy_15_2  balance_15_2             1
    buy_15_3  objective         41.46
    buy_15_3  balance_15_3             1
    buy_15_4  objective         86.31
    buy_15_4  balance_15_4             1
    buy_15_5  objective         35.15
    buy_15_5  balance_15_5             1
    buy_15_6  objective         95.45
    buy_15_6  balance_15_6             1
    buy_15_7  objective         73.21
    buy_15_7  balance_15_7             1
    buy_15_8  objective         37.88
    buy_15_8  balance_15_8             1
    buy_15_9  objective         96.99
    buy_15_9  balance_15_9             1
    buy_15_10  objective         80.45
    buy_15_10  balance_15_10             1
    buy_15_11  objective         39.63
    buy_15_11  balance_15_11             1
    buy_15_12  objective         36.21
    buy_15_12  balance_15_12             1
    buy_15_13  objective         62.28
    buy_15_13  balance_15_13             1
    buy_15_14  objective         21.66
    buy_15_14  balance_15_14             1
    buy_15_15  objective         35.89
    buy_15_15  balance_15_15             1
    buy_15_16  objective         53.39
    buy_15_16  balance_15_16             1
    buy_15_17  objective         50.88
    buy_15_17  balance_15_17             1
    buy_15_18  objective         57.22
    buy_15_18  balance_15_18             1
    buy_15_19  objective         41.06
    buy_15_19  balance_15_19             1
    buy_15_20  objective          66.8
    buy_15_20  balance_15_20             1
    buy_16_1  objective         71.09
    buy_16_1  balance_16_1             1
    buy_16_2  objective         90.02
    buy_16_2  balance_16_2             1
    buy_16_3  objective         42.07
    buy_16_3  balance_16_3             1
    buy_16_4  objective         82.46
    buy_16_4  balance_16_4             1
    buy_16_5  objective         35.58
    buy_16_5  balance_16_5             1
    buy_16_6  objective         96.58
    buy_16_6  balance_16_6             1
    buy_16_7  objective         75.96
    buy_16_7  balance_16_7             1
    buy_16_8  objective         38.32
    buy_16_8  balance_16_8             1
    buy_16_9  objective         95.38
    buy_16_9  balance_16_9             1
    buy_16_10  objective         80.26
    buy_16_10  balance_16_10             1
    buy_16_11  objective         39.12
    buy_16_11  balance_16_11             1
    buy_16_12  objective         36.03
    buy_16_12  balance_16_12             1
    buy_16_13  objective         61.79
    buy_16_13  balance_16_13             1
    buy_16_14  objective          21.8
    buy_16_14  balance_16_14             1
    buy_16_15  objective         36.04
    buy_16_15  balance_16_15             1
    buy_16_16  objective         53.26
    buy_16_16  balance_16_16             1
    buy_16_17  objective         49.39
    buy_16_17  balance_16_17             1
    buy_16_18  objective         57.87
    buy_16_18  balance_16_18             1
    buy_16_19  objective         42.39
    buy_16_19  balance_16_19             1
    buy_16_20  objective          68.1
    buy_16_20  balance_16_20             1
    buy_17_1  objective         71.71
    buy_17_1  balance_17_1             1
    buy_17_2  objective         91.66
    buy_17_2  balance_17_2             1
    buy_17_3  objective         41.67
    buy_17_3  balance_17_3             1
    buy_17_4  objective         83.45
    buy_17_4  balance_17_4             1
    buy_17_5  objective         35.74
    buy_17_5  balance_17_5             1
    buy_17_6  objective         97.16
    buy_17_6  balance_17_6             1
    buy_17_7  objective         73.11
    buy_17_7  balance_17_7             1
    buy_17_8  objective         37.33
    buy_17_8  balance_17_8             1
    buy_17_9  objective         94.96
    buy_17_9  balance_17_9             1
    buy_17_10  objective         80.76
    buy_17_10  balance_17_10             1
    buy_17_11  objective         39.14
    buy_17_11  balance_17_11             1
    buy_17_12  objective         37.31
    buy_17_12  balance_17_12             1
    buy_17_13  objective         62.28
    buy_17_13  balance_17_13             1
    buy_17_14  objective         21.77
    buy_17_14  balance_17_14             1
    buy_17_15  objective         37.64
    buy_17_15  balance_17_15             1
    buy_17_16  objective         55.14
    buy_17_16  balance_17_16             1
    buy_17_17  objective         51.18
    buy_17_17  balance_17_17             1
    buy_17_18  objective         55.44
    buy_17_18  balance_17_18             1
    buy_17_19  objective         42.39
    buy_17_19  balance_17_19             1
    buy_17_20  objective         66.12
    buy_17_20  balance_17_20             1
    buy_18_1  objective         71.79
    buy_18_1  balance_18_1             1
    buy_18_2  objective         90.53
    buy_18_2  balance_18_2             1
    buy_18_3  objective         41.98
    buy_18_3  balance_18_3             1
    buy_18_4  objective          81.9
    buy_18_4  balance_18_4             1
    buy_18_5  objective         34.93
    buy_18_5  balance_18_5             1
    buy_18_6  objective         96.98
    buy_18_6  balance_18_6             1
    buy_18_7  objective         77.05
    buy_18_7  balance_18_7             1
    buy_18_8  objective         37.43
    buy_18_8  balance_18_8             1
    buy_18_9  objective         98.48
    buy_18_9  balance_18_9             1
    buy_18_10  objective         80.64
    buy_18_10  balance_18_10             1
    buy_18_11  objective         40.68
    buy_18_11  balance_18_11             1
    buy_18_12  objective         37.08
    buy_18_12  balance_18_12             1
    buy_18_13  objective         61.33
    buy_18_13  balance_18_13             1
    buy_18_14  objective         22.57
    buy_18_14  balance_18_14             1
    buy_18_15  objective         35.56
    buy_18_15  balance_18_15             1
    buy_18_16  objective         52.72
    buy_18_16  balance_18_16             1
    buy_18_17  objective         48.74
    buy_18_17  balance_18_17             1
    buy_18_18  objective         57.97
    buy_18_18  balance_18_18             1
    buy_18_19  objective          41.8
    buy_18_19  balance_18_19             1
    buy_18_20  objective          67.5
    buy_18_20  balance_18_20             1
    buy_19_1  objective         70.76
    buy_19_1  balance_19_1             1
    buy_19_2  objective          89.2
    buy_19_2  balance_19_2             1
    buy_19_3  objective         41.96
    buy_19_3  balance_19_3             1
    buy_19_4  objective         84.57
    buy_19_4  balance_19_4             1
    buy_19_5  objective         35.77
    buy_19_5  balance_19_5             1
    buy_19_6  objective         96.66
    buy_19_6  balance_19_6             1
    buy_19_7  objective         75.51
    buy_19_7  balance_19_7             1
    buy_19_8  objective         36.28
    buy_19_8  balance_19_8             1
    buy_19_9  objective         98.39
    buy_19_9  balance_19_9             1
    buy_19_10  objective          78.6
    buy_19_10  balance_19_10             1
    buy_19_11  objective         41.04
    buy_19_11  balance_19_11             1
    buy_19_12  objective         36.06
    buy_19_12  balance_19_12             1
    buy_19_13  objective         61.16
    buy_19_13  balance_19_13             1
    buy_19_14  objective         21.73
    buy_19_14  balance_19_14             1
    buy_19_15  objective         36.09
    buy_19_15  balance_19_15             1
    buy_19_16  objective         54.92
    buy_19_16  balance_19_16             1
    buy_19_17  objective          50.3
    buy_19_17  balance_19_17             1
    buy_19_18  objective         56.88
    buy_19_18  balance_19_18             1
    buy_19_19  objective         40.97
    buy_19_19  balance_19_19             1
    buy_19_20  objective         68.81
    buy_19_20  balance_19_20             1
    buy_20_1  objective         72.27
    buy_20_1  balance_20_1             1
    buy_20_2  objective         88.29
    buy_20_2  balance_20_2             1
    buy_20_3  objective         40.73
    buy_20_3  balance_20_3             1
    buy_20_4  objective            84
    buy_20_4  balance_20_4             1
    buy_20_5  objective         35.79
    buy_20_5  balance_20_5             1
    buy_20_6  objective         98.59
    buy_20_6  balance_20_6             1
    buy_20_7  objective         75.38
    buy_20_7  balance_20_7             1
    buy_20_8  objective          36.8
    buy_20_8  balance_20_8             1
    buy_20_9  objective         94.81
    buy_20_9  balance_20_9             1
    buy_20_10  objective         80.34
    buy_20_10  balance_20_10             1
    buy_20_11  objective          40.3
    buy_20_11  balance_20_11             1
    buy_20_12  objective         36.24
    buy_20_12  balance_20_12             1
    buy_20_13  objective         60.53
    buy_20_13  balance_20_13             1
    buy_20_14  objective         21.76
    buy_20_14  balance_20_14             1
    buy_20_15  objective         35.77
    buy_20_15  balance_20_15             1
    buy_20_16  objective         53.86
    buy_20_16  balance_20_16             1
    buy_20_17  objective         51.18
    buy_20_17  balance_20_17             1
    buy_20_18  objective         57.66
    buy_20_18  balance_20_18             1
    buy_20_19  objective         41.13
    buy_20_19  balance_20_19             1
    buy_20_20  objective         64.96
    buy_20_20  balance_20_20             1
    buy_21_1  objective         69.37
    buy_21_1  balance_21_1             1
    buy_21_2  objective         89.07
    buy_21_2  balance_21_2             1
    buy_21_3  objective         42.58
    buy_21_3  balance_21_3             1
    buy_21_4  objective         86.19
    buy_21_4  balance_21_4             1
    buy_21_5  objective         34.62
    buy_21_5  balance_21_5             1
    buy_21_6  objective          97.3
    buy_21_6  balance_21_6             1
    buy_21_7  objective         77.23
    buy_21_7  balance_21_7             1
    buy_21_8  objective         37.79
    buy_21_8  balance_21_8             1
    buy_21_9  objective         96.57
    buy_21_9  balance_21_9             1
    buy_21_10  objective         76.48
    buy_21_10  balance_21_10             1
    buy_21_11  objective         39.89
    buy_21_11  balance_21_11             1
    buy_21_12  objective         37.98
    buy_21_12  balance_21_12             1
    buy_21_13  objective         60.35
    buy_21_13  balance_21_13             1
    buy_21_14  objective         22.51
    buy_21_14  balance_21_14             1
    buy_21_15  objective         37.03
    buy_21_15  balance_21_15             1
    buy_21_16  objective         53.54
    buy_21_16  balance_21_16             1
    buy_21_17  objective         50.02
    buy_21_17  balance_21_17             1
    buy_21_18  objective         57.23
    buy_21_18  balance_21_18             1
    buy_21_19  objective         42.75
    buy_21_19  balance_21_19             1
    buy_21_20  objective         67.01
    buy_21_20  balance_21_20             1
    buy_22_1  objective         68.77
    buy_22_1  balance_22_1             1
    buy_22_2  objective         91.29
    buy_22_2  balance_22_2             1
    buy_22_3  objective         41.65
    buy_22_3  balance_22_3             1
    buy_22_4  objective         86.17
    buy_22_4  balance_22_4             1
    buy_22_5  objective          34.4
    buy_22_5  balance_22_5             1
    buy_22_6  objective         94.86
    buy_22_6  balance_22_6             1
    buy_22_7  objective         74.25
    buy_22_7  balance_22_7             1
    buy_22_8  objective          37.4
    buy_22_8  balance_22_8             1
    buy_22_9  objective         98.06
    buy_22_9  balance_22_9             1
    buy_22_10  objective         76.94
    buy_22_10  balance_22_10             1
    buy_22_11  objective         39.78
    buy_22_11  balance_22_11             1
    buy_22_12  objective         37.25
    buy_22_12  balance_22_12             1
    buy_22_13  objective         61.29
    buy_22_13  balance_22_13             1
    buy_22_14  objective         21.98
    buy_22_14  balance_22_14             1
    buy_22_15  objective          37.3
    buy_22_15  balance_22_15             1
    buy_22_16  objective         55.35
    buy_22_16  balance_22_16             1
    buy_22_17  objective         49.88
    buy_22_17  balance_22_17             1
    buy_22_18  objective         57.73
    buy_22_18  balance_22_18             1
    buy_22_19  objective         42.97
    buy_22_19  balance_22_19             1
    buy_22_20  objective         67.02
    buy_22_20  balance_22_20             1
    buy_23_1  objective         69.45
    buy_23_1  balance_23_1             1
    buy_23_2  objective         90.56
    buy_23_2  balance_23_2             1
    buy_23_3  objective          42.1
    buy_23_3  balance_23_3             1
    buy_23_4  objective         85.86
    buy_23_4  balance_23_4             1
    buy_23_5  objective         33.91
    buy_23_5  balance_23_5             1
    buy_23_6  objective         98.59
    buy_23_6  balance_23_6             1
    buy_23_7  objective         75.15
    buy_23_7  balance_23_7             1
    buy_23_8  objective         36.16
    buy_23_8  balance_23_8             1
    buy_23_9  objective          94.9
    buy_23_9  balance_23_9             1
    buy_23_10  objective         79.52
    buy_23_10  balance_23_10             1
    buy_23_11  objective         40.29
    buy_23_11  balance_23_11             1
    buy_23_12  objective         38.13
    buy_23_12  balance_23_12             1
    buy_23_13  objective         61.17
    buy_23_13  balance_23_13             1
    buy_23_14  objective         21.82
    buy_23_14  balance_23_14             1
    buy_23_15  objective          37.3
    buy_23_15  balance_23_15             1
    buy_23_16  objective         54.13
    buy_23_16  balance_23_16             1
    buy_23_17  objective         50.48
    buy_23_17  balance_23_17             1
    buy_23_18  objective         58.13
    buy_23_18  balance_23_18             1
    buy_23_19  objective         42.64
    buy_23_19  balance_23_19             1
    buy_23_20  objective         66.63
    buy_23_20  balance_23_20             1
    buy_24_1  objective         68.74
    buy_24_1  balance_24_1             1
    buy_24_2  objective         90.24
    buy_24_2  balance_24_2             1
    buy_24_3  objective         42.88
    buy_24_3  balance_24_3             1
    buy_24_4  objective         83.44
    buy_24_4  balance_24_4             1
    buy_24_5  objective         35.71
    buy_24_5  balance_24_5             1
    buy_24_6  objective         96.24
    buy_24_6  balance_24_6             1
    buy_24_7  objective         75.54
    buy_24_7  balance_24_7             1
    buy_24_8  objective         37.98
    buy_24_8  balance_24_8             1
    buy_24_9  objective         96.16
    buy_24_9  balance_24_9             1
    buy_24_10  objective         76.54
    buy_24_10  balance_24_10             1
    buy_24_11  objective         41.48
    buy_24_11  balance_24_11             1
    buy_24_12  objective          36.5
    buy_24_12  balance_24_12             1
    buy_24_13  objective         62.23
    buy_24_13  balance_24_13             1
    buy_24_14  objective         22.06
    buy_24_14  balance_24_14             1
    buy_24_15  objective         36.55
    buy_24_15  balance_24_15             1
    buy_24_16  objective         53.15
    buy_24_16  balance_24_16             1
    buy_24_17  objective          50.6
    buy_24_17  balance_24_17             1
    buy_24_18  objective         55.76
    buy_24_18  balance_24_18             1
    buy_24_19  objective         43.45
    buy_24_19  balance_24_19             1
    buy_24_20  objective         68.33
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
    RHS       balance_1_1            87
    RHS       balance_1_2           120
    RHS       balance_1_3           127
    RHS       balance_1_4           135
    RHS       balance_1_5           143
    RHS       balance_1_6           166
    RHS       balance_1_7           125
    RHS       balance_1_8           157
    RHS       balance_1_9           189
    RHS       balance_1_10           111
    RHS       balance_1_11           259
    RHS       balance_1_12           130
    RHS       balance_1_13           141
    RHS       balance_1_14           254
    RHS       balance_1_15            41
    RHS       balance_1_16            47
    RHS       balance_1_17            31
    RHS       balance_1_18           211
    RHS       balance_1_19           142
    RHS       balance_1_20           215
    RHS       balance_2_1           111
    RHS       balance_2_2           197
    RHS       balance_2_3           183
    RHS       balance_2_4           112
    RHS       balance_2_5           125
    RHS       balance_2_6           149
    RHS       balance_2_7           164
    RHS       balance_2_8           187
    RHS       balance_2_9           258
    RHS       balance_2_10           129
    RHS       balance_2_11           216
    RHS       balance_2_12           116
    RHS       balance_2_13           188
    RHS       balance_2_14           215
    RHS       balance_2_15            45
    RHS       balance_2_16            41
    RHS       balance_2_17            26
    RHS       balance_2_18           250
    RHS       balance_2_19           199
    RHS       balance_2_20           261
    RHS       balance_3_1           168
    RHS       balance_3_2           219
    RHS       balance_3_3           168
    RHS       balance_3_4           131
    RHS       balance_3_5           119
    RHS       balance_3_6           168
    RHS       balance_3_7           109
    RHS       balance_3_8           184
    RHS       balance_3_9           295
    RHS       balance_3_10           100
    RHS       balance_3_11           244
    RHS       balance_3_12           132
    RHS       balance_3_13           142
    RHS       balance_3_14           218
    RHS       balance_3_15            43
    RHS       balance_3_16            44
    RHS       balance_3_17            32
    RHS       balance_3_18           241
    RHS       balance_3_19           227
    RHS       balance_3_20           264
    RHS       balance_4_1           146
    RHS       balance_4_2           177
    RHS       balance_4_3           140
    RHS       balance_4_4           152
    RHS       balance_4_5            96
    RHS       balance_4_6           186
    RHS       balance_4_7           119
    RHS       balance_4_8           266
    RHS       balance_4_9           239
    RHS       balance_4_10           111
    RHS       balance_4_11           172
    RHS       balance_4_12           180
    RHS       balance_4_13           133
    RHS       balance_4_14           276
    RHS       balance_4_15            37
    RHS       balance_4_16            55
    RHS       balance_4_17            30
    RHS       balance_4_18           223
    RHS       balance_4_19           227
    RHS       balance_4_20           224
    RHS       balance_5_1           158
    RHS       balance_5_2           178
    RHS       balance_5_3           148
    RHS       balance_5_4           131
    RHS       balance_5_5            96
    RHS       balance_5_6           146
    RHS       balance_5_7            91
    RHS       balance_5_8           233
    RHS       balance_5_9           242
    RHS       balance_5_10           120
    RHS       balance_5_11           174
    RHS       balance_5_12           127
    RHS       balance_5_13           139
    RHS       balance_5_14           234
    RHS       balance_5_15            27
    RHS       balance_5_16            49
    RHS       balance_5_17            27
    RHS       balance_5_18           185
    RHS       balance_5_19           214
    RHS       balance_5_20           275
    RHS       balance_6_1           139
    RHS       balance_6_2           213
    RHS       balance_6_3           127
    RHS       balance_6_4           142
    RHS       balance_6_5            79
    RHS       balance_6_6           149
    RHS       balance_6_7            78
    RHS       balance_6_8           229
    RHS       balance_6_9           229
    RHS       balance_6_10            89
    RHS       balance_6_11           142
    RHS       balance_6_12           131
    RHS       balance_6_13           130
    RHS       balance_6_14           208
    RHS       balance_6_15            19
    RHS       balance_6_16            34
    RHS       balance_6_17            29
    RHS       balance_6_18           221
    RHS       balance_6_19           208
    RHS       balance_6_20           210
    RHS       balance_7_1           161
    RHS       balance_7_2           152
    RHS       balance_7_3           117
    RHS       balance_7_4           125
    RHS       balance_7_5            66
    RHS       balance_7_6           144
    RHS       balance_7_7            69
    RHS       balance_7_8           181
    RHS       balance_7_9           166
    RHS       balance_7_10            63
    RHS       balance_7_11            88
    RHS       balance_7_12           114
    RHS       balance_7_13            85
    RHS       balance_7_14           181
    RHS       balance_7_15            16
    RHS       balance_7_16            38
    RHS       balance_7_17            20
    RHS       balance_7_18           143
    RHS       balance_7_19           149
    RHS       balance_7_20           146
    RHS       balance_8_1           112
    RHS       balance_8_2           146
    RHS       balance_8_3            69
    RHS       balance_8_4           114
    RHS       balance_8_5            68
    RHS       balance_8_6            97
    RHS       balance_8_7            56
    RHS       balance_8_8           154
    RHS       balance_8_9           134
    RHS       balance_8_10            45
    RHS       balance_8_11            79
    RHS       balance_8_12            92
    RHS       balance_8_13            64
    RHS       balance_8_14           115
    RHS       balance_8_15            19
    RHS       balance_8_16            23
    RHS       balance_8_17            14
    RHS       balance_8_18            97
    RHS       balance_8_19           129
    RHS       balance_8_20           139
    RHS       balance_9_1           111
    RHS       balance_9_2           120
    RHS       balance_9_3            74
    RHS       balance_9_4            68
    RHS       balance_9_5            73
    RHS       balance_9_6            84
    RHS       balance_9_7            83
    RHS       balance_9_8           114
    RHS       balance_9_9           129
    RHS       balance_9_10            49
    RHS       balance_9_11            94
    RHS       balance_9_12            81
    RHS       balance_9_13            66
    RHS       balance_9_14           120
    RHS       balance_9_15            26
    RHS       balance_9_16            21
    RHS       balance_9_17            15
    RHS       balance_9_18            95
    RHS       balance_9_19           132
    RHS       balance_9_20           107
    RHS       balance_10_1            72
    RHS       balance_10_2           101
    RHS       balance_10_3           101
    RHS       balance_10_4            58
    RHS       balance_10_5            78
    RHS       balance_10_6            78
    RHS       balance_10_7            98
    RHS       balance_10_8           136
    RHS       balance_10_9           148
    RHS       balance_10_10            72
    RHS       balance_10_11           118
    RHS       balance_10_12            83
    RHS       balance_10_13            74
    RHS       balance_10_14            99
    RHS       balance_10_15            38
    RHS       balance_10_16            20
    RHS       balance_10_17            16
    RHS       balance_10_18            86
    RHS       balance_10_19           111
    RHS       balance_10_20           123
    RHS       balance_11_1            65
    RHS       balance_11_2            90
    RHS       balance_11_3           101
    RHS       balance_11_4            83
    RHS       balance_11_5            96
    RHS       balance_11_6            84
    RHS       balance_11_7           105
    RHS       balance_11_8           100
    RHS       balance_11_9           172
    RHS       balance_11_10            69
    RHS       balance_11_11           161
    RHS       balance_11_12            87
    RHS       balance_11_13           107
    RHS       balance_11_14           161
    RHS       balance_11_15            46
    RHS       balance_11_16            28
    RHS       balance_11_17            19
    RHS       balance_11_18           146
    RHS       balance_11_19           116
    RHS       balance_11_20           119
    RHS       balance_12_1            65
    RHS       balance_12_2           104
    RHS       balance_12_3           114
    RHS       balance_12_4            89
    RHS       balance_12_5           106
    RHS       balance_12_6           126
    RHS       balance_12_7           120
    RHS       balance_12_8           142
    RHS       balance_12_9           225
    RHS       balance_12_10            97
    RHS       balance_12_11           176
    RHS       balance_12_12            93
    RHS       balance_12_13           147
    RHS       balance_12_14           169
    RHS       balance_12_15            45
    RHS       balance_12_16            29
    RHS       balance_12_17            21
    RHS       balance_12_18           147
    RHS       balance_12_19            98
    RHS       balance_12_20           151
    RHS       balance_13_1            90
    RHS       balance_13_2           135
    RHS       balance_13_3           159
    RHS       balance_13_4           127
    RHS       balance_13_5           125
    RHS       balance_13_6           174
    RHS       balance_13_7           156
    RHS       balance_13_8           124
    RHS       balance_13_9           206
    RHS       balance_13_10           110
    RHS       balance_13_11           183
    RHS       balance_13_12           106
    RHS       balance_13_13           165
    RHS       balance_13_14           230
    RHS       balance_13_15            48
    RHS       balance_13_16            43
    RHS       balance_13_17            23
    RHS       balance_13_18           177
    RHS       balance_13_19           144
    RHS       balance_13_20           215
    RHS       balance_14_1           123
    RHS       balance_14_2           158
    RHS       balance_14_3           142
    RHS       balance_14_4           151
    RHS       balance_14_5           107
    RHS       balance_14_6           165
    RHS       balance_14_7           139
    RHS       balance_14_8           221
    RHS       balance_14_9           216
    RHS       balance_14_10           118
    RHS       balance_14_11           184
    RHS       balance_14_12           128
    RHS       balance_14_13           175
    RHS       balance_14_14           224
    RHS       balance_14_15            39
    RHS       balance_14_16            39
    RHS       balance_14_17            31
    RHS       balance_14_18           236
    RHS       balance_14_19           179
    RHS       balance_14_20           260
    RHS       balance_15_1           116
    RHS       balance_15_2           209
    RHS       balance_15_3           187
    RHS       balance_15_4           163
    RHS       balance_15_5           146
    RHS       balance_15_6           152
    RHS       balance_15_7           138
    RHS       balance_15_8           252
    RHS       balance_15_9           272
    RHS       balance_15_10           116
    RHS       balance_15_11           245
    RHS       balance_15_12           129
    RHS       balance_15_13           167
    RHS       balance_15_14           263
    RHS       balance_15_15            43
    RHS       balance_15_16            41
    RHS       balance_15_17            29
    RHS       balance_15_18           227
    RHS       balance_15_19           208
    RHS       balance_15_20           280
    RHS       balance_16_1           169
    RHS       balance_16_2           177
    RHS       balance_16_3           204
    RHS       balance_16_4           190
    RHS       balance_16_5           106
    RHS       balance_16_6           221
    RHS       balance_16_7           112
    RHS       balance_16_8           289
    RHS       balance_16_9           297
    RHS       balance_16_10           138
    RHS       balance_16_11           230
    RHS       balance_16_12           131
    RHS       balance_16_13           141
    RHS       balance_16_14           245
    RHS       balance_16_15            39
    RHS       balance_16_16            45
    RHS       balance_16_17            28
    RHS       balance_16_18           272
    RHS       balance_16_19           214
    RHS       balance_16_20           287
    RHS       balance_17_1           144
    RHS       balance_17_2           216
    RHS       balance_17_3           147
    RHS       balance_17_4           133
    RHS       balance_17_5            93
    RHS       balance_17_6           158
    RHS       balance_17_7            73
    RHS       balance_17_8           208
    RHS       balance_17_9           194
    RHS       balance_17_10           118
    RHS       balance_17_11           180
    RHS       balance_17_12           181
    RHS       balance_17_13           153
    RHS       balance_17_14           235
    RHS       balance_17_15            25
    RHS       balance_17_16            55
    RHS       balance_17_17            28
    RHS       balance_17_18           215
    RHS       balance_17_19           213
    RHS       balance_17_20           277
    RHS       balance_18_1           138
    RHS       balance_18_2           171
    RHS       balance_18_3           133
    RHS       balance_18_4           119
    RHS       balance_18_5            72
    RHS       balance_18_6           151
    RHS       balance_18_7            66
    RHS       balance_18_8           214
    RHS       balance_18_9           198
    RHS       balance_18_10            78
    RHS       balance_18_11           129
    RHS       balance_18_12           131
    RHS       balance_18_13           140
    RHS       balance_18_14           168
    RHS       balance_18_15            18
    RHS       balance_18_16            37
    RHS       balance_18_17            27
    RHS       balance_18_18           198
    RHS       balance_18_19           203
    RHS       balance_18_20           243
    RHS       balance_19_1           132
    RHS       balance_19_2           169
    RHS       balance_19_3           105
    RHS       balance_19_4           136
    RHS       balance_19_5            70
    RHS       balance_19_6           143
    RHS       balance_19_7            67
    RHS       balance_19_8           226
    RHS       balance_19_9           147
    RHS       balance_19_10            57
    RHS       balance_19_11            88
    RHS       balance_19_12           105
    RHS       balance_19_13            91
    RHS       balance_19_14           160
    RHS       balance_19_15            22
    RHS       balance_19_16            38
    RHS       balance_19_17            18
    RHS       balance_19_18           127
    RHS       balance_19_19           192
    RHS       balance_19_20           183
    RHS       balance_20_1           133
    RHS       balance_20_2           146
    RHS       balance_20_3            98
    RHS       balance_20_4            93
    RHS       balance_20_5            56
    RHS       balance_20_6            85
    RHS       balance_20_7            65
    RHS       balance_20_8           183
    RHS       balance_20_9           147
    RHS       balance_20_10            47
    RHS       balance_20_11            97
    RHS       balance_20_12            97
    RHS       balance_20_13            70
    RHS       balance_20_14           111
    RHS       balance_20_15            24
    RHS       balance_20_16            21
    RHS       balance_20_17            17
    RHS       balance_20_18           102
    RHS       balance_20_19           150
    RHS       balance_20_20           158
    RHS       balance_21_1            90
    RHS       balance_21_2           115
    RHS       balance_21_3            65
    RHS       balance_21_4            72
    RHS       balance_21_5            67
    RHS       balance_21_6            81
    RHS       balance_21_7            75
    RHS       balance_21_8           129
    RHS       balance_21_9           126
    RHS       balance_21_10            57
    RHS       balance_21_11           101
    RHS       balance_21_12            74
    RHS       balance_21_13            77
    RHS       balance_21_14            93
    RHS       balance_21_15            29
    RHS       balance_21_16            23
    RHS       balance_21_17            16
    RHS       balance_21_18           105
    RHS       balance_21_19           103
    RHS       balance_21_20           107
    RHS       balance_22_1            74
    RHS       balance_22_2            83
    RHS       balance_22_3            70
    RHS       balance_22_4            78
    RHS       balance_22_5            73
    RHS       balance_22_6            87
    RHS       balance_22_7            94
    RHS       balance_22_8           120
    RHS       balance_22_9           148
    RHS       balance_22_10            52
    RHS       balance_22_11           147
    RHS       balance_22_12            56
    RHS       balance_22_13            83
    RHS       balance_22_14           113
    RHS       balance_22_15            33
    RHS       balance_22_16            21
    RHS       balance_22_17            13
    RHS       balance_22_18            84
    RHS       balance_22_19           102
    RHS       balance_22_20           121
    RHS       balance_23_1            68
    RHS       balance_23_2            84
    RHS       balance_23_3            89
    RHS       balance_23_4            63
    RHS       balance_23_5            95
    RHS       balance_23_6            81
    RHS       balance_23_7            97
    RHS       balance_23_8            90
    RHS       balance_23_9           125
    RHS       balance_23_10            88
    RHS       balance_23_11           139
    RHS       balance_23_12            76
    RHS       balance_23_13           113
    RHS       balance_23_14           138
    RHS       balance_23_15            33
    RHS       balance_23_16            23
    RHS       balance_23_17            17
    RHS       balance_23_18           124
    RHS       balance_23_19            91
    RHS       balance_23_20           135
    RHS       balance_24_1            87
    RHS       balance_24_2           133
    RHS       balance_24_3           108
    RHS       balance_24_4           106
    RHS       balance_24_5           119
    RHS       balance_24_6           139
    RHS       balance_24_7           135
    RHS       balance_24_8           146
    RHS       balance_24_9           210
    RHS       balance_24_10            90
    RHS       balance_24_11           193
    RHS       balance_24_12            86
    RHS       balance_24_13           120
    RHS       balance_24_14           159
    RHS       balance_24_15            44
    RHS       balance_24_16            35
    RHS       balance_24_17            20
    RHS       balance_24_18           155
    RHS       balance_24_19            92
    RHS       balance_24_20           130
    RHS       machine_1_1          1167
    RHS       machine_1_2          1190
    RHS       machine_1_3           764
    RHS       machine_1_4          1157
    RHS       machine_1_5          1127
    RHS       machine_1_6           923
    RHS       machine_2_1          1420
    RHS       machine_2_2          1128
    RHS       machine_2_3           957
    RHS       machine_2_4          1253
    RHS       machine_2_5          1048
    RHS       machine_2_6          1034
    RHS       machine_3_1          1435
    RHS       machine_3_2          1078
    RHS       machine_3_3           816
    RHS       machine_3_4          1360
    RHS       machine_3_5          1066
    RHS       machine_3_6           904
    RHS       machine_4_1          1228
    RHS       machine_4_2          1028
    RHS       machine_4_3           935
    RHS       machine_4_4          1238
    RHS       machine_4_5          1084
    RHS       machine_4_6           983
    RHS       machine_5_1          1419
    RHS       machine_5_2          1184
    RHS       machine_5_3           962
    RHS       machine_5_4          1215
    RHS       machine_5_5          1218
    RHS       machine_5_6          1092
    RHS       machine_6_1          1357
    RHS       machine_6_2          1009
    RHS       machine_6_3           806
    RHS       machine_6_4          1153
    RHS       machine_6_5          1207
    RHS       machine_6_6           973
    RHS       machine_7_1          1290
    RHS       machine_7_2          1071
    RHS       machine_7_3           919
    RHS       machine_7_4          1350
    RHS       machine_7_5          1006
    RHS       machine_7_6          1005
    RHS       machine_8_1          1408
    RHS       machine_8_2          1152
    RHS       machine_8_3           783
    RHS       machine_8_4          1151
    RHS       machine_8_5          1049
    RHS       machine_8_6           921
    RHS       machine_9_1          1281
    RHS       machine_9_2           975
    RHS       machine_9_3           877
    RHS       machine_9_4          1177
    RHS       machine_9_5          1123
    RHS       machine_9_6           931
    RHS       machine_10_1          1448
    RHS       machine_10_2          1181
    RHS       machine_10_3           841
    RHS       machine_10_4          1175
    RHS       machine_10_5          1035
    RHS       machine_10_6          1018
    RHS       machine_11_1          1165
    RHS       machine_11_2          1108
    RHS       machine_11_3           845
    RHS       machine_11_4          1215
    RHS       machine_11_5          1178
    RHS       machine_11_6          1072
    RHS       machine_12_1          1442
    RHS       machine_12_2          1036
    RHS       machine_12_3           943
    RHS       machine_12_4          1329
    RHS       machine_12_5          1062
    RHS       machine_12_6          1051
    RHS       machine_13_1          1240
    RHS       machine_13_2          1166
    RHS       machine_13_3           785
    RHS       machine_13_4          1167
    RHS       machine_13_5          1018
    RHS       machine_13_6           999
    RHS       machine_14_1          1378
    RHS       machine_14_2          1080
    RHS       machine_14_3           861
    RHS       machine_14_4          1105
    RHS       machine_14_5          1080
    RHS       machine_14_6           919
    RHS       machine_15_1          1216
    RHS       machine_15_2          1181
    RHS       machine_15_3           806
    RHS       machine_15_4          1355
    RHS       machine_15_5          1176
    RHS       machine_15_6           941
    RHS       machine_16_1          1336
    RHS       machine_16_2           977
    RHS       machine_16_3           909
    RHS       machine_16_4          1290
    RHS       machine_16_5          1178
    RHS       machine_16_6          1017
    RHS       machine_17_1          1430
    RHS       machine_17_2           961
    RHS       machine_17_3           822
    RHS       machine_17_4          1313
    RHS       machine_17_5          1078
    RHS       machine_17_6           945
    RHS       machine_18_1          1185
    RHS       machine_18_2          1152
    RHS       machine_18_3           858
    RHS       machine_18_4          1362
    RHS       machine_18_5          1158
    RHS       machine_18_6          1001
    RHS       machine_19_1          1266
    RHS       machine_19_2          1077
    RHS       machine_19_3           941
    RHS       machine_19_4          1319
    RHS       machine_19_5           972
    RHS       machine_19_6          1069
    RHS       machine_20_1          1431
    RHS       machine_20_2          1125
    RHS       machine_20_3           798
    RHS       machine_20_4          1246
    RHS       machine_20_5          1007
    RHS       machine_20_6           989
    RHS       machine_21_1          1437
    RHS       machine_21_2          1179
    RHS       machine_21_3           820
    RHS       machine_21_4          1204
    RHS       machine_21_5          1124
    RHS       machine_21_6          1132
    RHS       machine_22_1          1197
    RHS       machine_22_2          1012
    RHS       machine_22_3           938
    RHS       machine_22_4          1248
    RHS       machine_22_5          1200
    RHS       machine_22_6           948
    RHS       machine_23_1          1314
    RHS       machine_23_2          1030
    RHS       machine_23_3           826
    RHS       machine_23_4          1235
    RHS       machine_23_5          1082
    RHS       machine_23_6           988
    RHS       machine_24_1          1430
    RHS       machine_24_2          1131
    RHS       machine_24_3           909
    RHS       machine_24_4          1189
    RHS       machine_24_5          1118
    RHS       machine_24_6          1089
    RHS       warehouse_1          1847
    RHS       warehouse_2          1847
    RHS       warehouse_3          1847
    RHS       warehouse_4          1847
    RHS       warehouse_5          1847
    RHS       warehouse_6          1847
    RHS       warehouse_7          1847
    RHS       warehouse_8          1847
    RHS       warehouse_9          1847
    RHS       warehouse_10          1847
    RHS       warehouse_11          1847
    RHS       warehouse_12          1847
    RHS       warehouse_13          1847
    RHS       warehouse_14          1847
    RHS       warehouse_15          1847
    RHS       warehouse_16          1847
    RHS       warehouse_17          1847
    RHS       warehouse_18          1847
    RHS       warehouse_19          1847
    RHS       warehouse_20          1847
    RHS       warehouse_21          1847
    RHS       warehouse_22          1847
    RHS       warehouse_23          1847
    RHS       warehouse_24          1847
BOUNDS
 UP BND       overtime_1_1           177
 UP BND       overtime_1_2           180
 UP BND       overtime_1_3           116
 UP BND       overtime_1_4           175
 UP BND       overtime_1_5           171
 UP BND       overtime_1_6           140
 UP BND       overtime_2_1           214
 UP BND       overtime_2_2           171
 UP BND       overtime_2_3           145
 UP BND       overtime_2_4           189
 UP BND       overtime_2_5           159
 UP BND       overtime_2_6           157
 UP BND       overtime_3_1           217
 UP BND       overtime_3_2           163
 UP BND       overtime_3_3           124
 UP BND       overtime_3_4           205
 UP BND       overtime_3_5           161
 UP BND       overtime_3_6           137
 UP BND       overtime_4_1           186
 UP BND       overtime_4_2           156
 UP BND       overtime_4_3           142
 UP BND       overtime_4_4           187
 UP BND       overtime_4_5           164
 UP BND       overtime_4_6           149
 UP BND       overtime_5_1           214
 UP BND       overtime_5_2           179
 UP BND       overtime_5_3           146
 UP BND       overtime_5_4           184
 UP BND       overtime_5_5           184
 UP BND       overtime_5_6           165
 UP BND       overtime_6_1           205
 UP BND       overtime_6_2           153
 UP BND       overtime_6_3           122
 UP BND       overtime_6_4           174
 UP BND       overtime_6_5           183
 UP BND       overtime_6_6           147
 UP BND       overtime_7_1           195
 UP BND       overtime_7_2           162
 UP BND       overtime_7_3           139
 UP BND       overtime_7_4           204
 UP BND       overtime_7_5           152
 UP BND       overtime_7_6           152
 UP BND       overtime_8_1           213
 UP BND       overtime_8_2           174
 UP BND       overtime_8_3           119
 UP BND       overtime_8_4           174
 UP BND       overtime_8_5           159
 UP BND       overtime_8_6           140
 UP BND       overtime_9_1           194
 UP BND       overtime_9_2           148
 UP BND       overtime_9_3           133
 UP BND       overtime_9_4           178
 UP BND       overtime_9_5           170
 UP BND       overtime_9_6           141
 UP BND       overtime_10_1           219
 UP BND       overtime_10_2           179
 UP BND       overtime_10_3           128
 UP BND       overtime_10_4           178
 UP BND       overtime_10_5           157
 UP BND       overtime_10_6           154
 UP BND       overtime_11_1           176
 UP BND       overtime_11_2           168
 UP BND       overtime_11_3           128
 UP BND       overtime_11_4           184
 UP BND       overtime_11_5           178
 UP BND       overtime_11_6           162
 UP BND       overtime_12_1           218
 UP BND       overtime_12_2           157
 UP BND       overtime_12_3           143
 UP BND       overtime_12_4           201
 UP BND       overtime_12_5           161
 UP BND       overtime_12_6           159
 UP BND       overtime_13_1           187
 UP BND       overtime_13_2           176
 UP BND       overtime_13_3           119
 UP BND       overtime_13_4           177
 UP BND       overtime_13_5           154
 UP BND       overtime_13_6           151
 UP BND       overtime_14_1           208
 UP BND       overtime_14_2           163
 UP BND       overtime_14_3           131
 UP BND       overtime_14_4           167
 UP BND       overtime_14_5           163
 UP BND       overtime_14_6           139
 UP BND       overtime_15_1           184
 UP BND       overtime_15_2           179
 UP BND       overtime_15_3           122
 UP BND       overtime_15_4           205
 UP BND       overtime_15_5           178
 UP BND       overtime_15_6           143
 UP BND       overtime_16_1           202
 UP BND       overtime_16_2           148
 UP BND       overtime_16_3           138
 UP BND       overtime_16_4           195
 UP BND       overtime_16_5           178
 UP BND       overtime_16_6           154
 UP BND       overtime_17_1           216
 UP BND       overtime_17_2           146
 UP BND       overtime_17_3           125
 UP BND       overtime_17_4           198
 UP BND       overtime_17_5           163
 UP BND       overtime_17_6           143
 UP BND       overtime_18_1           179
 UP BND       overtime_18_2           174
 UP BND       overtime_18_3           130
 UP BND       overtime_18_4           206
 UP BND       overtime_18_5           175
 UP BND       overtime_18_6           152
 UP BND       overtime_19_1           191
 UP BND       overtime_19_2           163
 UP BND       overtime_19_3           143
 UP BND       overtime_19_4           199
 UP BND       overtime_19_5           147
 UP BND       overtime_19_6           162
 UP BND       overtime_20_1           216
 UP BND       overtime_20_2           170
 UP BND       overtime_20_3           121
 UP BND       overtime_20_4           188
 UP BND       overtime_20_5           153
 UP BND       overtime_20_6           150
 UP BND       overtime_21_1           217
 UP BND       overtime_21_2           178
 UP BND       overtime_21_3           124
 UP BND       overtime_21_4           182
 UP BND       overtime_21_5           170
 UP BND       overtime_21_6           171
 UP BND       overtime_22_1           181
 UP BND       overtime_22_2           153
 UP BND       overtime_22_3           142
 UP BND       overtime_22_4           189
 UP BND       overtime_22_5           181
 UP BND       overtime_22_6           144
 UP BND       overtime_23_1           199
 UP BND       overtime_23_2           156
 UP BND       overtime_23_3           125
 UP BND       overtime_23_4           187
 UP BND       overtime_23_5           164
 UP BND       overtime_23_6           150
 UP BND       overtime_24_1           216
 UP BND       overtime_24_2           171
 UP BND       overtime_24_3           138
 UP BND       overtime_24_4           180
 UP BND       overtime_24_5           169
 UP BND       overtime_24_6           165
ENDATA
