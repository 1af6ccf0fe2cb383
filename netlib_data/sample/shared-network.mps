NAME          multicommodity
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
 E  balance_1_21
 E  balance_1_22
 E  balance_1_23
 E  balance_1_24
 E  balance_1_25
 E  balance_1_26
 E  balance_1_27
 E  balance_1_28
 E  balance_1_29
 E  balance_1_30
 E  balance_1_31
 E  balance_1_32
 E  balance_1_33
 E  balance_1_34
 E  balance_1_35
 E  balance_1_36
 E  balance_1_37
 E  balance_1_38
 E  balance_1_39
 E  balance_1_40
 E  balance_1_41
 E  balance_1_42
 E  balance_1_43
 E  balance_1_44
 E  balance_1_45
 E  balance_1_46
 E  balance_1_47
 E  balance_1_48
 E  balance_1_49
 E  balance_1_50
 E  balance_1_51
 E  balance_1_52
 E  balance_1_53
 E  balance_1_54
 E  balance_1_55
 E  balance_1_56
 E  balance_1_57
 E  balance_1_58
 E  balance_1_59
 E  balance_1_60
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
 E  balance_2_21
 E  balance_2_22
 E  balance_2_23
 E  balance_2_24
 E  balance_2_25
 E  balance_2_26
 E  balance_2_27
 E  balance_2_28
 E  balance_2_29
 E  balance_2_30
 E  balance_2_31
 E  balance_2_32
 E  balance_2_33
 E  balance_2_34
 E  balance_2_35
 E  balance_2_36
 E  balance_2_37
 E  balance_2_38
 E  balance_2_39
 E  balance_2_40
 E  balance_2_41
 E  balance_2_42
 E  balance_2_43
 E  balance_2_44
 E  balance_2_45
 E  balance_2_46
 E  balance_2_47
 E  balance_2_48
 E  balance_2_49
 E  balance_2_50
 E  balance_2_51
 E  balance_2_52
 E  balance_2_53
 E  balance_2_54
 E  balance_2_55
 E  balance_2_56
 E  balance_2_57
 E  balance_2_58
 E  balance_2_59
 E  balance_2_60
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
 E  balance_3_21
 E  balance_3_22
 E  balance_3_23
 E  balance_3_24
 E  balance_3_25
 E  balance_3_26
 E  balance_3_27
 E  balance_3_28
 E  balance_3_29
 E  balance_3_30
 E  balance_3_31
 E  balance_3_32
 E  balance_3_33
 E  balance_3_34
 E  balance_3_35
 E  balance_3_36
 E  balance_3_37
 E  balance_3_38
 E  balance_3_39
 E  balance_3_40
 E  balance_3_41
 E  balance_3_42
 E  balance_3_43
 E  balance_3_44
 E  balance_3_45
 E  balance_3_46
 E  balance_3_47
 E  balance_3_48
 E  balance_3_49
 E  balance_3_50
 E  balance_3_51
 E  balance_3_52
 E  balance_3_53
 E  balance_3_54
 E  balance_3_55
 E  balance_3_56
 E  balance_3_57
 E  balance_3_58
 E  balance_3_59
 E  balance_3_60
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
 E  balance_4_21
 E  balance_4_22
 E  balance_4_23
 E  balance_4_24
 E  balance_4_25
 E  balance_4_26
 E  balance_4_27
 E  balance_4_28
 E  balance_4_29
 E  balance_4_30
 E  balance_4_31
 E  balance_4_32
 E  balance_4_33
 E  balance_4_34
 E  balance_4_35
 E  balance_4_36
 E  balance_4_37
 E  balance_4_38
 E  balance_4_39
 E  balance_4_40
 E  balance_4_41
 E  balance_4_42
 E  balance_4_43
 E  balance_4_44
 E  balance_4_45
 E  balance_4_46
 E  balance_4_47
 E  balance_4_48
 E  balance_4_49
 E  balance_4_50
 E  balance_4_51
 E  balance_4_52
 E  balance_4_53
 E  balance_4_54
 E  balance_4_55
 E  balance_4_56
 E  balance_4_57
 E  balance_4_58
 E  balance_4_59
 E  balance_4_60
 L  capacity_1
 L  capacity_2
 L  capacity_3
 L  capacity_4
 L  capacity_5
 L  capacity_6
 L  capacity_7
 L  capacity_8
 L  capacity_9
 L  capacity_10
 L  capacity_11
 L  capacity_12
 L  capacity_13
 L  capacity_14
 L  capacity_15
 L  capacity_16
 L  capacity_17
 L  capacity_18
 L  capacity_19
 L  capacity_20
 L  capacity_21
 L  capacity_22
 L  capacity_23
 L  capacity_24
 L  capacity_25
 L  capacity_26
 L  capacity_27
 L  capacity_28
 L  capacity_29
 L  capacity_30
 L  capacity_31
 L  capacity_32
 L  capacity_33
 L  capacity_34
 L  capacity_35
 L  capacity_36
 L  capacity_37
 L  capacity_38
 L  capacity_39
 L  capacity_40
 L  capacity_41
 L  capacity_42
 L  capacity_43
 L  capacity_44
 L  capacity_45
 L  capacity_46
 L  capacity_47
 L  capacity_48
 L  capacity_49
 L  capacity_50
 L  capacity_51
 L  capacity_52
 L  capacity_53
 L  capacity_54
 L  capacity_55
 L  capacity_56
 L  capacity_57
 L  capacity_58
 L  capacity_59
 L  capacity_60
 L  capacity_61
 L  capacity_62
 L  capacity_63
 L  capacity_64
 L  capacity_65
 L  capacity_66
 L  capacity_67
 L  capacity_68
 L  capacity_69
 L  capacity_70
 L  capacity_71
 L  capacity_72
 L  capacity_73
 L  capacity_74
 L  capacity_75
 L  capacity_76
 L  capacity_77
 L  capacity_78
 L  capacity_79
 L  capacity_80
 L  capacity_81
 L  capacity_82
 L  capacity_83
 L  capacity_84
 L  capacity_85
 L  capacity_86
 L  capacity_87
 L  capacity_88
 L  capacity_89
 L  capacity_90
 L  capacity_91
 L  capacity_92
 L  capacity_93
 L  capacity_94
 L  capacity_95
 L  capacity_96
 L  capacity_97
 L  capacity_98
 L  capacity_99
 L  capacity_100
 L  capacity_101
 L  capacity_102
 L  capacity_103
 L  capacity_104
 L  capacity_105
 L  capacity_106
 L  capacity_107
 L  capacity_108
 L  capacity_109
 L  capacity_110
 L  capacity_111
 L  capacity_112
 L  capacity_113
 L  capacity_114
 L  capacity_115
 L  capacity_116
 L  capacity_117
 L  capacity_118
 L  capacity_119
 L  capacity_120
 L  capacity_121
 L  capacity_122
 L  capacity_123
 L  capacity_124
 L  capacity_125
 L  capacity_126
 L  capacity_127
 L  capacity_128
 L  capacity_129
 L  capacity_130
 L  capacity_131
 L  capacity_132
 L  capacity_133
 L  capacity_134
 L  capacity_135
 L  capacity_136
 L  capacity_137
 L  capacity_138
 L  capacity_139
 L  capacity_140
 L  capacity_141
 L  capacity_142
 L  capacity_143
 L  capacity_144
 L  capacity_145
 L  capacity_146
 L  capacity_147
 L  capacity_148
 L  capacity_149
 L  capacity_150
 L  capacity_151
 L  capacity_152
 L  capacity_153
 L  capacity_154
 L  capacity_155
 L  capacity_156
 L  capacity_157
 L  capacity_158
 L  capacity_159
 L  capacity_160
 L  capacity_161
 L  capacity_162
 L  capacity_163
 L  capacity_164
 L  capacity_165
 L  capacity_166
 L  capacity_167
 L  capacity_168
 L  capacity_169
 L  capacity_170
 L  capacity_171
 L  capacity_172
 L  capacity_173
 L  capacity_174
 L  capacity_175
 L  capacity_176
 L  capacity_177
 L  capacity_178
 L  capacity_179
 L  capacity_180
 L  capacity_181
 L  capacity_182
 L  capacity_183
 L  capacity_184
 L  capacity_185
 L  capacity_186
 L  capacity_187
 L  capacity_188
 L  capacity_189
 L  capacity_190
 L  capacity_191
 L  capacity_192
 L  capacity_193
 L  capacity_194
 L  capacity_195
 L  capacity_196
 L  capacity_197
 L  capacity_198
 L  capacity_199
 L  capacity_200
 L  capacity_201
 L  capacity_202
 L  capacity_203
 L  capacity_204
 L  capacity_205
 L  capacity_206
 L  capacity_207
 L  capacity_208
 L  capacity_209
 L  capacity_210
 L  capacity_211
 L  capacity_212
 L  capacity_213
 L  capacity_214
 L  capacity_215
 L  capacity_216
 L  capacity_217
 L  capacity_218
 L  capacity_219
 L  capacity_220
 L  capacity_221
 L  capacity_222
 L  capacity_223
 L  capacity_224
 L  capacity_225
 L  capacity_226
 L  capacity_227
 L  capacity_228
 L  capacity_229
 L  capacity_230
 L  capacity_231
 L  capacity_232
 L  capacity_233
 L  capacity_234
 L  capacity_235
 L  capacity_236
 L  capacity_237
 L  capacity_238
 L  capacity_239
 L  capacity_240
COLUMNS
    flow_1_1  objective          6.28
    flow_1_1  balance_1_1             1
    flow_1_1  balance_1_2            -1
    flow_1_1  capacity_1             1
    flow_1_2  objective          7.46
    flow_1_2  balance_1_2             1
    flow_1_2  balance_1_3            -1
    flow_1_2  capacity_2             1
    flow_1_3  objective          6.94
    flow_1_3  balance_1_3             1
    flow_1_3  balance_1_4            -1
    flow_1_3  capacity_3             1
    flow_1_4  objective          8.11
    flow_1_4  balance_1_4             1
    flow_1_4  balance_1_5            -1
    flow_1_4  capacity_4             1
    flow_1_5  objective          5.89
    flow_1_5  balance_1_5             1
    flow_1_5  balance_1_6            -1
    flow_1_5  capacity_5             1
    flow_1_6  objective          9.62
    flow_1_6  balance_1_6             1
    flow_1_6  balance_1_7            -1
    flow_1_6  capacity_6             1
    flow_1_7  objective          4.49
    flow_1_7  balance_1_7             1
    flow_1_7  balance_1_8            -1
    flow_1_7  capacity_7             1
    flow_1_8  objective         10.44
    flow_1_8  balance_1_8             1
    flow_1_8  balance_1_9            -1
    flow_1_8  capacity_8             1
    flow_1_9  objective          8.49
    flow_1_9  balance_1_9             1
    flow_1_9  balance_1_10            -1
    flow_1_9  capacity_9             1
    flow_1_10  objective          8.18
    flow_1_10  balance_1_10             1
    flow_1_10  balance_1_11            -1
    flow_1_10  capacity_10             1
    flow_1_11  objective           7.2
    flow_1_11  balance_1_11             1
    flow_1_11  balance_1_12            -1
    flow_1_11  capacity_11             1
    flow_1_12  objective          6.12
    flow_1_12  balance_1_12             1
    flow_1_12  balance_1_13            -1
    flow_1_12  capacity_12             1
    flow_1_13  objective           6.5
    flow_1_13  balance_1_13             1
    flow_1_13  balance_1_14            -1
    flow_1_13  capacity_13             1
    flow_1_14  objective          7.47
    flow_1_14  balance_1_14             1
    flow_1_14  balance_1_15            -1
    flow_1_14  capacity_14             1
    flow_1_15  objective          6.65
    flow_1_15  balance_1_15             1
    flow_1_15  balance_1_16            -1
    flow_1_15  capacity_15             1
    flow_1_16  objective          5.12
    flow_1_16  balance_1_16             1
    flow_1_16  balance_1_17            -1
    flow_1_16  capacity_16             1
    flow_1_17  objective         10.08
    flow_1_17  balance_1_17             1
    flow_1_17  balance_1_18            -1
    flow_1_17  capacity_17             1
    flow_1_18  objective          5.67
    flow_1_18  balance_1_18             1
    flow_1_18  balance_1_19            -1
    flow_1_18  capacity_18             1
    flow_1_19  objective          9.08
    flow_1_19  balance_1_19             1
    flow_1_19  balance_1_20            -1
    flow_1_19  capacity_19             1
    flow_1_20  objective          9.28
    flow_1_20  balance_1_20             1
    flow_1_20  balance_1_21            -1
    flow_1_20  capacity_20             1
    flow_1_21  objective          6.67
    flow_1_21  balance_1_21             1
    flow_1_21  balance_1_22            -1
    flow_1_21  capacity_21             1
    flow_1_22  objective         10.87
    flow_1_22  balance_1_22             1
    flow_1_22  balance_1_23            -1
    flow_1_22  capacity_22             1
    flow_1_23  objective          4.89
    flow_1_23  balance_1_23             1
    flow_1_23  balance_1_24            -1
    flow_1_23  capacity_23             1
    flow_1_24  objective         10.84
    flow_1_24  balance_1_24             1
    flow_1_24  balance_1_25            -1
    flow_1_24  capacity_24             1
    flow_1_25  objective          4.21
    flow_1_25  balance_1_25             1
    flow_1_25  balance_1_26            -1
    flow_1_25  capacity_25             1
    flow_1_26  objective          7.16
    flow_1_26  balance_1_26             1
    flow_1_26  balance_1_27            -1
    flow_1_26  capacity_26             1
    flow_1_27  objective           5.9
    flow_1_27  balance_1_27             1
    flow_1_27  balance_1_28            -1
    flow_1_27  capacity_27             1
    flow_1_28  objective          7.55
    flow_1_28  balance_1_28             1
    flow_1_28  balance_1_29            -1
    flow_1_28  capacity_28             1
    flow_1_29  objective           7.7
    flow_1_29  balance_1_29             1
    flow_1_29  balance_1_30            -1
    flow_1_29  capacity_29             1
    flow_1_30  objective          5.47
    flow_1_30  balance_1_30             1
    flow_1_30  balance_1_31            -1
    flow_1_30  capacity_30             1
    flow_1_31  objective          4.38
    flow_1_31  balance_1_31             1
    flow_1_31  balance_1_32            -1
    flow_1_31  capacity_31             1
    flow_1_32  objective          7.08
    flow_1_32  balance_1_32             1
    flow_1_32  balance_1_33            -1
    flow_1_32  capacity_32             1
    flow_1_33  objective         10.37
    flow_1_33  balance_1_33             1
    flow_1_33  balance_1_34            -1
    flow_1_33  capacity_33             1
    flow_1_34  objective          5.88
    flow_1_34  balance_1_34             1
    flow_1_34  balance_1_35            -1
    flow_1_34  capacity_34             1
    flow_1_35  objective          5.45
    flow_1_35  balance_1_35             1
    flow_1_35  balance_1_36            -1
    flow_1_35  capacity_35             1
    flow_1_36  objective          4.47
    flow_1_36  balance_1_36             1
    flow_1_36  balance_1_37            -1
    flow_1_36  capacity_36             1
    flow_1_37  objective          5.87
    flow_1_37  balance_1_37             1
    flow_1_37  balance_1_38            -1
    flow_1_37  capacity_37             1
    flow_1_38  objective          5.85
    flow_1_38  balance_1_38             1
    flow_1_38  balance_1_39            -1
    flow_1_38  capacity_38             1
    flow_1_39  objective          5.08
    flow_1_39  balance_1_39             1
    flow_1_39  balance_1_40            -1
    flow_1_39  capacity_39             1
    flow_1_40  objective          6.88
    flow_1_40  balance_1_40             1
    flow_1_40  balance_1_41            -1
    flow_1_40  capacity_40             1
    flow_1_41  objective          4.98
    flow_1_41  balance_1_41             1
    flow_1_41  balance_1_42            -1
    flow_1_41  capacity_41             1
    flow_1_42  objective          5.81
    flow_1_42  balance_1_42             1
    flow_1_42  balance_1_43            -1
    flow_1_42  capacity_42             1
    flow_1_43  objective         10.45
    flow_1_43  balance_1_43             1
    flow_1_43  balance_1_44            -1
    flow_1_43  capacity_43             1
    flow_1_44  objective          5.15
    flow_1_44  balance_1_44             1
    flow_1_44  balance_1_45            -1
    flow_1_44  capacity_44             1
    flow_1_45  objective          9.28
    flow_1_45  balance_1_45             1
    flow_1_45  balance_1_46            -1
    flow_1_45  capacity_45             1
    flow_1_46  objective          7.67
    flow_1_46  balance_1_46             1
    flow_1_46  balance_1_47            -1
    flow_1_46  capacity_46             1
    flow_1_47  objective          6.67
    flow_1_47  balance_1_47             1
    flow_1_47  balance_1_48            -1
    flow_1_47  capacity_47             1
    flow_1_48  objective          5.03
    flow_1_48  balance_1_48             1
    flow_1_48  balance_1_49            -1
    flow_1_48  capacity_48             1
    flow_1_49  objective          5.63
    flow_1_49  balance_1_49             1
    flow_1_49  balance_1_50            -1
    flow_1_49  capacity_49             1
    flow_1_50  objective          7.11
    flow_1_50  balance_1_50             1
    flow_1_50  balance_1_51            -1
    flow_1_50  capacity_50             1
    flow_1_51  objective          7.71
    flow_1_51  balance_1_51             1
    flow_1_51  balance_1_52            -1
    flow_1_51  capacity_51             1
    flow_1_52  objective           7.7
    flow_1_52  balance_1_52             1
    flow_1_52  balance_1_53            -1
    flow_1_52  capacity_52             1
    flow_1_53  objective         10.29
    flow_1_53  balance_1_53             1
    flow_1_53  balance_1_54            -1
    flow_1_53  capacity_53             1
    flow_1_54  objective          7.77
    flow_1_54  balance_1_54             1
    flow_1_54  balance_1_55            -1
    flow_1_54  capacity_54             1
    flow_1_55  objective         10.11
    flow_1_55  balance_1_55             1
    flow_1_55  balance_1_56            -1
    flow_1_55  capacity_55             1
    flow_1_56  objective          4.35
    flow_1_56  balance_1_56             1
    flow_1_56  balance_1_57            -1
    flow_1_56  capacity_56             1
    flow_1_57  objective          9.32
    flow_1_57  balance_1_57             1
    flow_1_57  balance_1_58            -1
    flow_1_57  capacity_57             1
    flow_1_58  objective          6.47
    flow_1_58  balance_1_58             1
    flow_1_58  balance_1_59            -1
    flow_1_58  capacity_58             1
    flow_1_59  objective           8.7
    flow_1_59  balance_1_59             1
    flow_1_59  balance_1_60            -1
    flow_1_59  capacity_59             1
    flow_1_60  objective           8.4
    flow_1_60  balance_1_60             1
    flow_1_60  balance_1_1            -1
    flow_1_60  capacity_60             1
    flow_1_61  objective         10.85
    flow_1_61  balance_1_1             1
    flow_1_61  balance_1_60            -1
    flow_1_61  capacity_61             1
    flow_1_62  objective          7.28
    flow_1_62  balance_1_2             1
    flow_1_62  balance_1_1            -1
    flow_1_62  capacity_62             1
    flow_1_63  objective          7.86
    flow_1_63  balance_1_3             1
    flow_1_63  balance_1_2            -1
    flow_1_63  capacity_63             1
    flow_1_64  objective          8.21
    flow_1_64  balance_1_4             1
    flow_1_64  balance_1_3            -1
    flow_1_64  capacity_64             1
    flow_1_65  objective          5.99
    flow_1_65  balance_1_5             1
    flow_1_65  balance_1_4            -1
    flow_1_65  capacity_65             1
    flow_1_66  objective          8.02
    flow_1_66  balance_1_6             1
    flow_1_66  balance_1_5            -1
    flow_1_66  capacity_66             1
    flow_1_67  objective          6.32
    flow_1_67  balance_1_7             1
    flow_1_67  balance_1_6            -1
    flow_1_67  capacity_67             1
    flow_1_68  objective          8.98
    flow_1_68  balance_1_8             1
    flow_1_68  balance_1_7            -1
    flow_1_68  capacity_68             1
    flow_1_69  objective          7.39
    flow_1_69  balance_1_9             1
    flow_1_69  balance_1_8            -1
    flow_1_69  capacity_69             1
    flow_1_70  objective          6.48
    flow_1_70  balance_1_10             1
    flow_1_70  balance_1_9            -1
    flow_1_70  capacity_70             1
    flow_1_71  objective          6.98
    flow_1_71  balance_1_11             1
    flow_1_71  balance_1_10            -1
    flow_1_71  capacity_71             1
    flow_1_72  objective          5.15
    flow_1_72  balance_1_12             1
    flow_1_72  balance_1_11            -1
    flow_1_72  capacity_72             1
    flow_1_73  objective          6.01
    flow_1_73  balance_1_13             1
    flow_1_73  balance_1_12            -1
    flow_1_73  capacity_73             1
    flow_1_74  objective          6.12
    flow_1_74  balance_1_14             1
    flow_1_74  balance_1_13            -1
    flow_1_74  capacity_74             1
    flow_1_75  objective         11.06
    flow_1_75  balance_1_15             1
    flow_1_75  balance_1_14            -1
    flow_1_75  capacity_75             1
    flow_1_76  objective          5.47
    flow_1_76  balance_1_16             1
    flow_1_76  balance_1_15            -1
    flow_1_76  capacity_76             1
    flow_1_77  objective          6.03
    flow_1_77  balance_1_17             1
    flow_1_77  balance_1_16            -1
    flow_1_77  capacity_77             1
    flow_1_78  objective          9.43
    flow_1_78  balance_1_18             1
    flow_1_78  balance_1_17            -1
    flow_1_78  capacity_78             1
    flow_1_79  objective          5.39
    flow_1_79  balance_1_19             1
    flow_1_79  balance_1_18            -1
    flow_1_79  capacity_79             1
    flow_1_80  objective         10.82
    flow_1_80  balance_1_20             1
    flow_1_80  balance_1_19            -1
    flow_1_80  capacity_80             1
    flow_1_81  objective          9.75
    flow_1_81  balance_1_21             1
    flow_1_81  balance_1_20            -1
    flow_1_81  capacity_81             1
    flow_1_82  objective          8.71
    flow_1_82  balance_1_22             1
    flow_1_82  balance_1_21            -1
    flow_1_82  capacity_82             1
    flow_1_83  objective          8.36
    flow_1_83  balance_1_23             1
    flow_1_83  balance_1_22            -1
    flow_1_83  capacity_83             1
    flow_1_84  objective          5.23
    flow_1_84  balance_1_24             1
    flow_1_84  balance_1_23            -1
    flow_1_84  capacity_84             1
    flow_1_85  objective           7.2
    flow_1_85  balance_1_25             1
    flow_1_85  balance_1_24            -1
    flow_1_85  capacity_85             1
    flow_1_86  objective          8.61
    flow_1_86  balance_1_26             1
    flow_1_86  balance_1_25            -1
    flow_1_86  capacity_86             1
    flow_1_87  objective          7.62
    flow_1_87  balance_1_27             1
    flow_1_87  balance_1_26            -1
    flow_1_87  capacity_87             1
    flow_1_88  objective          6.94
    flow_1_88  balance_1_28             1
    flow_1_88  balance_1_27            -1
    flow_1_88  capacity_88             1
    flow_1_89  objective          7.88
    flow_1_89  balance_1_29             1
    flow_1_89  balance_1_28            -1
    flow_1_89  capacity_89             1
    flow_1_90  objective           6.9
    flow_1_90  balance_1_30             1
    flow_1_90  balance_1_29            -1
    flow_1_90  capacity_90             1
    flow_1_91  objective          5.88
    flow_1_91  balance_1_31             1
    flow_1_91  balance_1_30            -1
    flow_1_91  capacity_91             1
    flow_1_92  objective          5.56
    flow_1_92  balance_1_32             1
    flow_1_92  balance_1_31            -1
    flow_1_92  capacity_92             1
    flow_1_93  objective          7.06
    flow_1_93  balance_1_33             1
    flow_1_93  balance_1_32            -1
    flow_1_93  capacity_93             1
    flow_1_94  objective          9.64
    flow_1_94  balance_1_34             1
    flow_1_94  balance_1_33            -1
    flow_1_94  capacity_94             1
    flow_1_95  objective          5.86
    flow_1_95  balance_1_35             1
    flow_1_95  balance_1_34            -1
    flow_1_95  capacity_95             1
    flow_1_96  objective          7.15
    flow_1_96  balance_1_36             1
    flow_1_96  balance_1_35            -1
    flow_1_96  capacity_96             1
    flow_1_97  objective          7.24
    flow_1_97  balance_1_37             1
    flow_1_97  balance_1_36            -1
    flow_1_97  capacity_97             1
    flow_1_98  objective          7.69
    flow_1_98  balance_1_38             1
    flow_1_98  balance_1_37            -1
    flow_1_98  capacity_98             1
    flow_1_99  objective          11.2
    flow_1_99  balance_1_39             1
    flow_1_99  balance_1_38            -1
    flow_1_99  capacity_99             1
    flow_1_100  objective         10.04
    flow_1_100  balance_1_40             1
    flow_1_100  balance_1_39            -1
    flow_1_100  capacity_100             1
    flow_1_101  objective          5.59
    flow_1_101  balance_1_41             1
    flow_1_101  balance_1_40            -1
    flow_1_101  capacity_101             1
    flow_1_102  objective          8.75
    flow_1_102  balance_1_42             1
    flow_1_102  balance_1_41            -1
    flow_1_102  capacity_102             1
    flow_1_103  objective         10.59
    flow_1_103  balance_1_43             1
    flow_1_103  balance_1_42            -1
    flow_1_103  capacity_103             1
    flow_1_104  objective          8.65
    flow_1_104  balance_1_44             1
    flow_1_104  balance_1_43            -1
    flow_1_104  capacity_104             1
    flow_1_105  objective          5.25
    flow_1_105  balance_1_45             1
    flow_1_105  balance_1_44            -1
    flow_1_105  capacity_105             1
    flow_1_106  objective          5.57
    flow_1_106  balance_1_46             1
    flow_1_106  balance_1_45            -1
    flow_1_106  capacity_106             1
    flow_1_107  objective          5.73
    flow_1_107  balance_1_47             1
    flow_1_107  balance_1_46            -1
    flow_1_107  capacity_107             1
    flow_1_108  objective          7.77
    flow_1_108  balance_1_48             1
    flow_1_108  balance_1_47            -1
    flow_1_108  capacity_108             1
    flow_1_109  objective          6.24
    flow_1_109  balance_1_49             1
    flow_1_109  balance_1_48            -1
    flow_1_109  capacity_109             1
    flow_1_110  objective          7.23
    flow_1_110  balance_1_50             1
    flow_1_110  balance_1_49            -1
    flow_1_110  capacity_110             1
    flow_1_111  objective           6.7
    flow_1_111  balance_1_51             1
    flow_1_111  balance_1_50            -1
    flow_1_111  capacity_111             1
    flow_1_112  objective          9.21
    flow_1_112  balance_1_52             1
    flow_1_112  balance_1_51            -1
    flow_1_112  capacity_112             1
    flow_1_113  objective         10.16
    flow_1_113  balance_1_53             1
    flow_1_113  balance_1_52            -1
    flow_1_113  capacity_113             1
    flow_1_114  objective          5.09
    flow_1_114  balance_1_54             1
    flow_1_114  balance_1_53            -1
    flow_1_114  capacity_114             1
    flow_1_115  objective          7.48
    flow_1_115  balance_1_55             1
    flow_1_115  balance_1_54            -1
    flow_1_115  capacity_115             1
    flow_1_116  objective          9.73
    flow_1_116  balance_1_56             1
    flow_1_116  balance_1_55            -1
    flow_1_116  capacity_116             1
    flow_1_117  objective         10.72
    flow_1_117  balance_1_57             1
    flow_1_117  balance_1_56            -1
    flow_1_117  capacity_117             1
    flow_1_118  objective          6.13
    flow_1_118  balance_1_58             1
    flow_1_118  balance_1_57            -1
    flow_1_118  capacity_118             1
    flow_1_119  objective          6.59
    flow_1_119  balance_1_59             1
    flow_1_119  balance_1_58            -1
    flow_1_119  capacity_119             1
    flow_1_120  objective           6.5
    flow_1_120  balance_1_60             1
    flow_1_120  balance_1_59            -1
    flow_1_120  capacity_120             1
    flow_1_121  objective          2.14
    flow_1_121  balance_1_1             1
    flow_1_121  balance_1_4            -1
    flow_1_121  capacity_121             1
    flow_1_122  objective          5.45
    flow_1_122  balance_1_2             1
    flow_1_122  balance_1_9            -1
    flow_1_122  capacity_122             1
    flow_1_123  objective          2.25
    flow_1_123  balance_1_3             1
    flow_1_123  balance_1_13            -1
    flow_1_123  capacity_123             1
    flow_1_124  objective          5.35
    flow_1_124  balance_1_4             1
    flow_1_124  balance_1_7            -1
    flow_1_124  capacity_124             1
    flow_1_125  objective          2.88
    flow_1_125  balance_1_5             1
    flow_1_125  balance_1_10            -1
    flow_1_125  capacity_125             1
    flow_1_126  objective          6.57
    flow_1_126  balance_1_6             1
    flow_1_126  balance_1_19            -1
    flow_1_126  capacity_126             1
    flow_1_127  objective          3.21
    flow_1_127  balance_1_7             1
    flow_1_127  balance_1_17            -1
    flow_1_127  capacity_127             1
    flow_1_128  objective          8.54
    flow_1_128  balance_1_8             1
    flow_1_128  balance_1_18            -1
    flow_1_128  capacity_128             1
    flow_1_129  objective          7.14
    flow_1_129  balance_1_9             1
    flow_1_129  balance_1_22            -1
    flow_1_129  capacity_129             1
    flow_1_130  objective          3.92
    flow_1_130  balance_1_10             1
    flow_1_130  balance_1_16            -1
    flow_1_130  capacity_130             1
    flow_1_131  objective          3.13
    flow_1_131  balance_1_11             1
    flow_1_131  balance_1_16            -1
    flow_1_131  capacity_131             1
    flow_1_132  objective          2.98
    flow_1_132  balance_1_12             1
    flow_1_132  balance_1_23            -1
    flow_1_132  capacity_132             1
    flow_1_133  objective          4.95
    flow_1_133  balance_1_13             1
    flow_1_133  balance_1_18            -1
    flow_1_133  capacity_133             1
    flow_1_134  objective          1.92
    flow_1_134  balance_1_14             1
    flow_1_134  balance_1_24            -1
    flow_1_134  capacity_134             1
    flow_1_135  objective          5.41
    flow_1_135  balance_1_15             1
    flow_1_135  balance_1_26            -1
    flow_1_135  capacity_135             1
    flow_1_136  objective          4.68
    flow_1_136  balance_1_16             1
    flow_1_136  balance_1_29            -1
    flow_1_136  capacity_136             1
    flow_1_137  objective          4.65
    flow_1_137  balance_1_17             1
    flow_1_137  balance_1_26            -1
    flow_1_137  capacity_137             1
    flow_1_138  objective          5.55
    flow_1_138  balance_1_18             1
    flow_1_138  balance_1_20            -1
    flow_1_138  capacity_138             1
    flow_1_139  objective          6.08
    flow_1_139  balance_1_19             1
    flow_1_139  balance_1_25            -1
    flow_1_139  capacity_139             1
    flow_1_140  objective           8.2
    flow_1_140  balance_1_20             1
    flow_1_140  balance_1_28            -1
    flow_1_140  capacity_140             1
    flow_1_141  objective          4.69
    flow_1_141  balance_1_21             1
    flow_1_141  balance_1_22            -1
    flow_1_141  capacity_141             1
    flow_1_142  objective          7.31
    flow_1_142  balance_1_22             1
    flow_1_142  balance_1_33            -1
    flow_1_142  capacity_142             1
    flow_1_143  objective          7.86
    flow_1_143  balance_1_23             1
    flow_1_143  balance_1_25            -1
    flow_1_143  capacity_143             1
    flow_1_144  objective          3.76
    flow_1_144  balance_1_24             1
    flow_1_144  balance_1_35            -1
    flow_1_144  capacity_144             1
    flow_1_145  objective          4.61
    flow_1_145  balance_1_25             1
    flow_1_145  balance_1_29            -1
    flow_1_145  capacity_145             1
    flow_1_146  objective          3.71
    flow_1_146  balance_1_26             1
    flow_1_146  balance_1_36            -1
    flow_1_146  capacity_146             1
    flow_1_147  objective          6.54
    flow_1_147  balance_1_27             1
    flow_1_147  balance_1_30            -1
    flow_1_147  capacity_147             1
    flow_1_148  objective          3.02
    flow_1_148  balance_1_28             1
    flow_1_148  balance_1_37            -1
    flow_1_148  capacity_148             1
    flow_1_149  objective          2.92
    flow_1_149  balance_1_29             1
    flow_1_149  balance_1_32            -1
    flow_1_149  capacity_149             1
    flow_1_150  objective          2.86
    flow_1_150  balance_1_30             1
    flow_1_150  balance_1_35            -1
    flow_1_150  capacity_150             1
    flow_1_151  objective          4.93
    flow_1_151  balance_1_31             1
    flow_1_151  balance_1_44            -1
    flow_1_151  capacity_151             1
    flow_1_152  objective          7.03
    flow_1_152  balance_1_32             1
    flow_1_152  balance_1_41            -1
    flow_1_152  capacity_152             1
    flow_1_153  objective          5.28
    flow_1_153  balance_1_33             1
    flow_1_153  balance_1_36            -1
    flow_1_153  capacity_153             1
    flow_1_154  objective          5.33
    flow_1_154  balance_1_34             1
    flow_1_154  balance_1_44            -1
    flow_1_154  capacity_154             1
    flow_1_155  objective          1.94
    flow_1_155  balance_1_35             1
    flow_1_155  balance_1_44            -1
    flow_1_155  capacity_155             1
    flow_1_156  objective          3.65
    flow_1_156  balance_1_36             1
    flow_1_156  balance_1_44            -1
    flow_1_156  capacity_156             1
    flow_1_157  objective          1.92
    flow_1_157  balance_1_37             1
    flow_1_157  balance_1_48            -1
    flow_1_157  capacity_157             1
    flow_1_158  objective          3.26
    flow_1_158  balance_1_38             1
    flow_1_158  balance_1_50            -1
    flow_1_158  capacity_158             1
    flow_1_159  objective          6.33
    flow_1_159  balance_1_39             1
    flow_1_159  balance_1_52            -1
    flow_1_159  capacity_159             1
    flow_1_160  objective           2.7
    flow_1_160  balance_1_40             1
    flow_1_160  balance_1_49            -1
    flow_1_160  capacity_160             1
    flow_1_161  objective          8.48
    flow_1_161  balance_1_41             1
    flow_1_161  balance_1_44            -1
    flow_1_161  capacity_161             1
    flow_1_162  objective           7.8
    flow_1_162  balance_1_42             1
    flow_1_162  balance_1_46            -1
    flow_1_162  capacity_162             1
    flow_1_163  objective          2.54
    flow_1_163  balance_1_43             1
    flow_1_163  balance_1_56            -1
    flow_1_163  capacity_163             1
    flow_1_164  objective          4.51
    flow_1_164  balance_1_44             1
    flow_1_164  balance_1_48            -1
    flow_1_164  capacity_164             1
    flow_1_165  objective          3.17
    flow_1_165  balance_1_45             1
    flow_1_165  balance_1_59            -1
    flow_1_165  capacity_165             1
    flow_1_166  objective           5.8
    flow_1_166  balance_1_46             1
    flow_1_166  balance_1_53            -1
    flow_1_166  capacity_166             1
    flow_1_167  objective          5.09
    flow_1_167  balance_1_47             1
    flow_1_167  balance_1_48            -1
    flow_1_167  capacity_167             1
    flow_1_168  objective           7.4
    flow_1_168  balance_1_48             1
    flow_1_168  balance_1_59            -1
    flow_1_168  capacity_168             1
    flow_1_169  objective          4.11
    flow_1_169  balance_1_49             1
    flow_1_169  balance_1_53            -1
    flow_1_169  capacity_169             1
    flow_1_170  objective          6.78
    flow_1_170  balance_1_50             1
    flow_1_170  balance_1_57            -1
    flow_1_170  capacity_170             1
    flow_1_171  objective          2.73
    flow_1_171  balance_1_51             1
    flow_1_171  balance_1_3            -1
    flow_1_171  capacity_171             1
    flow_1_172  objective          3.97
    flow_1_172  balance_1_52             1
    flow_1_172  balance_1_56            -1
    flow_1_172  capacity_172             1
    flow_1_173  objective          6.34
    flow_1_173  balance_1_53             1
    flow_1_173  balance_1_3            -1
    flow_1_173  capacity_173             1
    flow_1_174  objective          4.32
    flow_1_174  balance_1_54             1
    flow_1_174  balance_1_1            -1
    flow_1_174  capacity_174             1
    flow_1_175  objective          3.37
    flow_1_175  balance_1_55             1
    flow_1_175  balance_1_59            -1
    flow_1_175  capacity_175             1
    flow_1_176  objective          2.26
    flow_1_176  balance_1_56             1
    flow_1_176  balance_1_59            -1
    flow_1_176  capacity_176             1
    flow_1_177  objective          8.19
    flow_1_177  balance_1_57             1
    flow_1_177  balance_1_60            -1
    flow_1_177  capacity_177             1
    flow_1_178  objective          5.54
    flow_1_178  balance_1_58             1
    flow_1_178  balance_1_1            -1
    flow_1_178  capacity_178             1
    flow_1_179  objective          7.64
    flow_1_179  balance_1_59             1
    flow_1_179  balance_1_6            -1
    flow_1_179  capacity_179             1
    flow_1_180  objective          5.23
    flow_1_180  balance_1_60             1
    flow_1_180  balance_1_5            -1
    flow_1_180  capacity_180             1
    flow_1_181  objective          4.82
    flow_1_181  balance_1_1             1
    flow_1_181  balance_1_49            -1
    flow_1_181  capacity_181             1
    flow_1_182  objective          4.94
    flow_1_182  balance_1_2             1
    flow_1_182  balance_1_55            -1
    flow_1_182  capacity_182             1
    flow_1_183  objective          5.14
    flow_1_183  balance_1_3             1
    flow_1_183  balance_1_2            -1
    flow_1_183  capacity_183             1
    flow_1_184  objective          6.91
    flow_1_184  balance_1_4             1
    flow_1_184  balance_1_59            -1
    flow_1_184  capacity_184             1
    flow_1_185  objective          5.45
    flow_1_185  balance_1_5             1
    flow_1_185  balance_1_51            -1
    flow_1_185  capacity_185             1
    flow_1_186  objective          2.24
    flow_1_186  balance_1_6             1
    flow_1_186  balance_1_56            -1
    flow_1_186  capacity_186             1
    flow_1_187  objective          7.11
    flow_1_187  balance_1_7             1
    flow_1_187  balance_1_4            -1
    flow_1_187  capacity_187             1
    flow_1_188  objective          6.32
    flow_1_188  balance_1_8             1
    flow_1_188  balance_1_6            -1
    flow_1_188  capacity_188             1
    flow_1_189  objective          6.91
    flow_1_189  balance_1_9             1
    flow_1_189  balance_1_56            -1
    flow_1_189  capacity_189             1
    flow_1_190  objective          2.47
    flow_1_190  balance_1_10             1
    flow_1_190  balance_1_3            -1
    flow_1_190  capacity_190             1
    flow_1_191  objective          5.82
    flow_1_191  balance_1_11             1
    flow_1_191  balance_1_9            -1
    flow_1_191  capacity_191             1
    flow_1_192  objective          2.97
    flow_1_192  balance_1_12             1
    flow_1_192  balance_1_4            -1
    flow_1_192  capacity_192             1
    flow_1_193  objective          4.24
    flow_1_193  balance_1_13             1
    flow_1_193  balance_1_60            -1
    flow_1_193  capacity_193             1
    flow_1_194  objective             7
    flow_1_194  balance_1_14             1
    flow_1_194  balance_1_8            -1
    flow_1_194  capacity_194             1
    flow_1_195  objective          8.83
    flow_1_195  balance_1_15             1
    flow_1_195  balance_1_8            -1
    flow_1_195  capacity_195             1
    flow_1_196  objective          3.35
    flow_1_196  balance_1_16             1
    flow_1_196  balance_1_14            -1
    flow_1_196  capacity_196             1
    flow_1_197  objective          4.57
    flow_1_197  balance_1_17             1
    flow_1_197  balance_1_6            -1
    flow_1_197  capacity_197             1
    flow_1_198  objective          6.69
    flow_1_198  balance_1_18             1
    flow_1_198  balance_1_11            -1
    flow_1_198  capacity_198             1
    flow_1_199  objective          8.66
    flow_1_199  balance_1_19             1
    flow_1_199  balance_1_5            -1
    flow_1_199  capacity_199             1
    flow_1_200  objective          2.91
    flow_1_200  balance_1_20             1
    flow_1_200  balance_1_13            -1
    flow_1_200  capacity_200             1
    flow_1_201  objective          2.93
    flow_1_201  balance_1_21             1
    flow_1_201  balance_1_14            -1
    flow_1_201  capacity_201             1
    flow_1_202  objective          7.16
    flow_1_202  balance_1_22             1
    flow_1_202  balance_1_15            -1
    flow_1_202  capacity_202             1
    flow_1_203  objective          4.83
    flow_1_203  balance_1_23             1
    flow_1_203  balance_1_11            -1
    flow_1_203  capacity_203             1
    flow_1_204  objective          6.51
    flow_1_204  balance_1_24             1
    flow_1_204  balance_1_21            -1
    flow_1_204  capacity_204             1
    flow_1_205  objective          3.02
    flow_1_205  balance_1_25             1
    flow_1_205  balance_1_19            -1
    flow_1_205  capacity_205             1
    flow_1_206  objective           4.9
    flow_1_206  balance_1_26             1
    flow_1_206  balance_1_23            -1
    flow_1_206  capacity_206             1
    flow_1_207  objective          3.43
    flow_1_207  balance_1_27             1
    flow_1_207  balance_1_24            -1
    flow_1_207  capacity_207             1
    flow_1_208  objective          3.81
    flow_1_208  balance_1_28             1
    flow_1_208  balance_1_24            -1
    flow_1_208  capacity_208             1
    flow_1_209  objective          4.24
    flow_1_209  balance_1_29             1
    flow_1_209  balance_1_26            -1
    flow_1_209  capacity_209             1
    flow_1_210  objective          4.64
    flow_1_210  balance_1_30             1
    flow_1_210  balance_1_17            -1
    flow_1_210  capacity_210             1
    flow_1_211  objective          3.37
    flow_1_211  balance_1_31             1
    flow_1_211  balance_1_17            -1
    flow_1_211  capacity_211             1
    flow_1_212  objective          8.71
    flow_1_212  balance_1_32             1
    flow_1_212  balance_1_22            -1
    flow_1_212  capacity_212             1
    flow_1_213  objective           7.2
    flow_1_213  balance_1_33             1
    flow_1_213  balance_1_29            -1
    flow_1_213  capacity_213             1
    flow_1_214  objective           6.5
    flow_1_214  balance_1_34             1
    flow_1_214  balance_1_25            -1
    flow_1_214  capacity_214             1
    flow_1_215  objective          4.27
    flow_1_215  balance_1_35             1
    flow_1_215  balance_1_29            -1
    flow_1_215  capacity_215             1
    flow_1_216  objective          6.48
    flow_1_216  balance_1_36             1
    flow_1_216  balance_1_31            -1
    flow_1_216  capacity_216             1
    flow_1_217  objective          5.64
    flow_1_217  balance_1_37             1
    flow_1_217  balance_1_31            -1
    flow_1_217  capacity_217             1
    flow_1_218  objective          7.13
    flow_1_218  balance_1_38             1
    flow_1_218  balance_1_26            -1
    flow_1_218  capacity_218             1
    flow_1_219  objective          4.88
    flow_1_219  balance_1_39             1
    flow_1_219  balance_1_37            -1
    flow_1_219  capacity_219             1
    flow_1_220  objective          7.92
    flow_1_220  balance_1_40             1
    flow_1_220  balance_1_28            -1
    flow_1_220  capacity_220             1
    flow_1_221  objective          6.68
    flow_1_221  balance_1_41             1
    flow_1_221  balance_1_28            -1
    flow_1_221  capacity_221             1
    flow_1_222  objective          2.43
    flow_1_222  balance_1_42             1
    flow_1_222  balance_1_29            -1
    flow_1_222  capacity_222             1
    flow_1_223  objective          7.44
    flow_1_223  balance_1_43             1
    flow_1_223  balance_1_37            -1
    flow_1_223  capacity_223             1
    flow_1_224  objective          3.72
    flow_1_224  balance_1_44             1
    flow_1_224  balance_1_35            -1
    flow_1_224  capacity_224             1
    flow_1_225  objective          4.33
    flow_1_225  balance_1_45             1
    flow_1_225  balance_1_42            -1
    flow_1_225  capacity_225             1
    flow_1_226  objective          5.55
    flow_1_226  balance_1_46             1
    flow_1_226  balance_1_36            -1
    flow_1_226  capacity_226             1
    flow_1_227  objective          5.04
    flow_1_227  balance_1_47             1
    flow_1_227  balance_1_33            -1
    flow_1_227  capacity_227             1
    flow_1_228  objective          6.04
    flow_1_228  balance_1_48             1
    flow_1_228  balance_1_35            -1
    flow_1_228  capacity_228             1
    flow_1_229  objective          4.55
    flow_1_229  balance_1_49             1
    flow_1_229  balance_1_36            -1
    flow_1_229  capacity_229             1
    flow_1_230  objective          8.49
    flow_1_230  balance_1_50             1
    flow_1_230  balance_1_40            -1
    flow_1_230  capacity_230             1
    flow_1_231  objective          6.29
    flow_1_231  balance_1_51             1
    flow_1_231  balance_1_45            -1
    flow_1_231  capacity_231             1
    flow_1_232  objective          4.11
    flow_1_232  balance_1_52             1
    flow_1_232  balance_1_45            -1
    flow_1_232  capacity_232             1
    flow_1_233  objective          5.03
    flow_1_233  balance_1_53             1
    flow_1_233  balance_1_48            -1
    flow_1_233  capacity_233             1
    flow_1_234  objective          5.79
    flow_1_234  balance_1_54             1
    flow_1_234  balance_1_53            -1
    flow_1_234  capacity_234             1
    flow_1_235  objective          3.91
    flow_1_235  balance_1_55             1
    flow_1_235  balance_1_46            -1
    flow_1_235  capacity_235             1
    flow_1_236  objective           2.9
    flow_1_236  balance_1_56             1
    flow_1_236  balance_1_45            -1
    flow_1_236  capacity_236             1
    flow_1_237  objective          2.53
    flow_1_237  balance_1_57             1
    flow_1_237  balance_1_51            -1
    flow_1_237  capacity_237             1
    flow_1_238  objective           6.1
    flow_1_238  balance_1_58             1
    flow_1_238  balance_1_52            -1
    flow_1_238  capacity_238             1
    flow_1_239  objective           7.2
    flow_1_239  balance_1_59             1
    flow_1_239  balance_1_53            -1
    flow_1_239  capacity_239             1
    flow_1_240  objective          2.48
    flow_1_240  balance_1_60             1
    flow_1_240  balance_1_48            -1
    flow_1_240  capacity_240             1
    flow_2_1  objective          6.74
    flow_2_1  balance_2_1             1
    flow_2_1  balance_2_2            -1
    flow_2_1  capacity_1             1
    flow_2_2  objective          8.05
    flow_2_2  balance_2_2             1
    flow_2_2  balance_2_3            -1
    flow_2_2  capacity_2             1
    flow_2_3  objective          8.87
    flow_2_3  balance_2_3             1
    flow_2_3  balance_2_4            -1
    flow_2_3  capacity_3             1
    flow_2_4  objective          5.67
    flow_2_4  balance_2_4             1
    flow_2_4  balance_2_5            -1
    flow_2_4  capacity_4             1
    flow_2_5  objective          7.54
    flow_2_5  balance_2_5             1
    flow_2_5  balance_2_6            -1
    flow_2_5  capacity_5             1
    flow_2_6  objective           7.2
    flow_2_6  balance_2_6             1
    flow_2_6  balance_2_7            -1
    flow_2_6  capacity_6             1
    flow_2_7  objective          4.86
    flow_2_7  balance_2_7             1
    flow_2_7  balance_2_8            -1
    flow_2_7  capacity_7             1
    flow_2_8  objective         10.21
    flow_2_8  balance_2_8             1
    flow_2_8  balance_2_9            -1
    flow_2_8  capacity_8             1
    flow_2_9  objective          9.77
    flow_2_9  balance_2_9             1
    flow_2_9  balance_2_10            -1
    flow_2_9  capacity_9             1
    flow_2_10  objective             8
    flow_2_10  balance_2_10             1
    flow_2_10  balance_2_11            -1
    flow_2_10  capacity_10             1
    flow_2_11  objective          8.69
    flow_2_11  balance_2_11             1
    flow_2_11  balance_2_12            -1
    flow_2_11  capacity_11             1
    flow_2_12  objective          4.67
    flow_2_12  balance_2_12             1
    flow_2_12  balance_2_13            -1
    flow_2_12  capacity_12             1
    flow_2_13  objective           7.4
    flow_2_13  balance_2_13             1
    flow_2_13  balance_2_14            -1
    flow_2_13  capacity_13             1
    flow_2_14  objective          7.73
    flow_2_14  balance_2_14             1
    flow_2_14  balance_2_15            -1
    flow_2_14  capacity_14             1
    flow_2_15  objective           5.7
    flow_2_15  balance_2_15             1
    flow_2_15  balance_2_16            -1
    flow_2_15  capacity_15             1
    flow_2_16  objective             5
    flow_2_16  balance_2_16             1
    flow_2_16  balance_2_17            -1
    flow_2_16  capacity_16             1
    flow_2_17  objective         10.05
    flow_2_17  balance_2_17             1
    flow_2_17  balance_2_18            -1
    flow_2_17  capacity_17             1
    flow_2_18  objective          4.67
    flow_2_18  balance_2_18             1
    flow_2_18  balance_2_19            -1
    flow_2_18  capacity_18             1
    flow_2_19  objective          6.48
    flow_2_19  balance_2_19             1
    flow_2_19  balance_2_20            -1
    flow_2_19  capacity_19             1
    flow_2_20  objective          8.82
    flow_2_20  balance_2_20             1
    flow_2_20  balance_2_21            -1
    flow_2_20  capacity_20             1
    flow_2_21  objective          7.96
    flow_2_21  balance_2_21             1
    flow_2_21  balance_2_22            -1
    flow_2_21  capacity_21             1
    flow_2_22  objective         10.97
    flow_2_22  balance_2_22             1
    flow_2_22  balance_2_23            -1
    flow_2_22  capacity_22             1
    flow_2_23  objective          6.45
    flow_2_23  balance_2_23             1
    flow_2_23  balance_2_24            -1
    flow_2_23  capacity_23             1
    flow_2_24  objective          8.59
    flow_2_24  balance_2_24             1
    flow_2_24  balance_2_25            -1
    flow_2_24  capacity_24             1
    flow_2_25  objective          4.92
    flow_2_25  balance_2_25             1
    flow_2_25  balance_2_26            -1
    flow_2_25  capacity_25             1
    flow_2_26  objective          7.63
    flow_2_26  balance_2_26             1
    flow_2_26  balance_2_27            -1
    flow_2_26  capacity_26             1
    flow_2_27  objective          7.27
    flow_2_27  balance_2_27             1
    flow_2_27  balance_2_28            -1
    flow_2_27  capacity_27             1
    flow_2_28  objective           9.1
    flow_2_28  balance_2_28             1
    flow_2_28  balance_2_29            -1
    flow_2_28  capacity_28             1
    flow_2_29  objective          7.36
    flow_2_29  balance_2_29             1
    flow_2_29  balance_2_30            -1
    flow_2_29  capacity_29             1
    flow_2_30  objective          5.69
    flow_2_30  balance_2_30             1
    flow_2_30  balance_2_31            -1
    flow_2_30  capacity_30             1
    flow_2_31  objective          4.61
    flow_2_31  balance_2_31             1
    flow_2_31  balance_2_32            -1
    flow_2_31  capacity_31             1
    flow_2_32  objective          8.94
    flow_2_32  balance_2_32             1
    flow_2_32  balance_2_33            -1
    flow_2_32  capacity_32             1
    flow_2_33  objective          7.87
    flow_2_33  balance_2_33             1
    flow_2_33  balance_2_34            -1
    flow_2_33  capacity_33             1
    flow_2_34  objective          7.47
    flow_2_34  balance_2_34             1
    flow_2_34  balance_2_35            -1
    flow_2_34  capacity_34             1
    flow_2_35  objective          7.15
    flow_2_35  balance_2_35             1
    flow_2_35  balance_2_36            -1
    flow_2_35  capacity_35             1
    flow_2_36  objective          5.76
    flow_2_36  balance_2_36             1
    flow_2_36  balance_2_37            -1
    flow_2_36  capacity_36             1
    flow_2_37  objective          5.26
    flow_2_37  balance_2_37             1
    flow_2_37  balance_2_38            -1
    flow_2_37  capacity_37             1
    flow_2_38  objective          5.37
    flow_2_38  balance_2_38             1
    flow_2_38  balance_2_39            -1
    flow_2_38  capacity_38             1
    flow_2_39  objective          5.21
    flow_2_39  balance_2_39             1
    flow_2_39  balance_2_40            -1
    flow_2_39  capacity_39             1
    flow_2_40  objective          6.85
    flow_2_40  balance_2_40             1
    flow_2_40  balance_2_41            -1
    flow_2_40  capacity_40             1
    flow_2_41  objective          5.65
    flow_2_41  balance_2_41             1
    flow_2_41  balance_2_42            -1
    flow_2_41  capacity_41             1
    flow_2_42  objective          6.24
    flow_2_42  balance_2_42             1
    flow_2_42  balance_2_43            -1
    flow_2_42  capacity_42             1
    flow_2_43  objective         10.64
    flow_2_43  balance_2_43             1
    flow_2_43  balance_2_44            -1
    flow_2_43  capacity_43             1
    flow_2_44  objective          6.55
    flow_2_44  balance_2_44             1
    flow_2_44  balance_2_45            -1
    flow_2_44  capacity_44             1
    flow_2_45  objective          9.08
    flow_2_45  balance_2_45             1
    flow_2_45  balance_2_46            -1
    flow_2_45  capacity_45             1
    flow_2_46  objective          8.07
    flow_2_46  balance_2_46             1
    flow_2_46  balance_2_47            -1
    flow_2_46  capacity_46             1
    flow_2_47  objective           6.9
    flow_2_47  balance_2_47             1
    flow_2_47  balance_2_48            -1
    flow_2_47  capacity_47             1
    flow_2_48  objective          5.49
    flow_2_48  balance_2_48             1
    flow_2_48  balance_2_49            -1
    flow_2_48  capacity_48             1
    flow_2_49  objective          6.14
    flow_2_49  balance_2_49             1
    flow_2_49  balance_2_50            -1
    flow_2_49  capacity_49             1
    flow_2_50  objective          7.65
    flow_2_50  balance_2_50             1
    flow_2_50  balance_2_51            -1
    flow_2_50  capacity_50             1
    flow_2_51  objective          6.99
    flow_2_51  balance_2_51             1
    flow_2_51  balance_2_52            -1
    flow_2_51  capacity_51             1
    flow_2_52  objective          5.45
    flow_2_52  balance_2_52             1
    flow_2_52  balance_2_53            -1
    flow_2_52  capacity_52             1
    flow_2_53  objective          8.55
    flow_2_53  balance_2_53             1
    flow_2_53  balance_2_54            -1
    flow_2_53  capacity_53             1
    flow_2_54  objective          8.08
    flow_2_54  balance_2_54             1
    flow_2_54  balance_2_55            -1
    flow_2_54  capacity_54             1
    flow_2_55  objective         11.34
    flow_2_55  balance_2_55             1
    flow_2_55  balance_2_56            -1
    flow_2_55  capacity_55             1
    flow_2_56  objective          5.94
    flow_2_56  balance_2_56             1
    flow_2_56  balance_2_57            -1
    flow_2_56  capacity_56             1
    flow_2_57  objective         10.84
    flow_2_57  balance_2_57             1
    flow_2_57  balance_2_58            -1
    flow_2_57  capacity_57             1
    flow_2_58  objective          7.39
    flow_2_58  balance_2_58             1
    flow_2_58  balance_2_59            -1
    flow_2_58  capacity_58             1
    flow_2_59  objective          8.81
    flow_2_59  balance_2_59             1
    flow_2_59  balance_2_60            -1
    flow_2_59  capacity_59             1
    flow_2_60  objective          8.62
    flow_2_60  balance_2_60             1
    flow_2_60  balance_2_1            -1
    flow_2_60  capacity_60             1
    flow_2_61  objective         11.19
    flow_2_61  balance_2_1             1
    flow_2_61  balance_2_60            -1
    flow_2_61  capacity_61             1
    flow_2_62  objective          7.38
    flow_2_62  balance_2_2             1
    flow_2_62  balance_2_1            -1
    flow_2_62  capacity_62             1
    flow_2_63  objective          7.64
    flow_2_63  balance_2_3             1
    flow_2_63  balance_2_2            -1
    flow_2_63  capacity_63             1
    flow_2_64  objective          6.13
    flow_2_64  balance_2_4             1
    flow_2_64  balance_2_3            -1
    flow_2_64  capacity_64             1
    flow_2_65  objective          7.75
    flow_2_65  balance_2_5             1
    flow_2_65  balance_2_4            -1
    flow_2_65  capacity_65             1
    flow_2_66  objective          7.66
    flow_2_66  balance_2_6             1
    flow_2_66  balance_2_5            -1
    flow_2_66  capacity_66             1
    flow_2_67  objective          5.17
    flow_2_67  balance_2_7             1
    flow_2_67  balance_2_6            -1
    flow_2_67  capacity_67             1
    flow_2_68  objective          7.86
    flow_2_68  balance_2_8             1
    flow_2_68  balance_2_7            -1
    flow_2_68  capacity_68             1
    flow_2_69  objective          8.42
    flow_2_69  balance_2_9             1
    flow_2_69  balance_2_8            -1
    flow_2_69  capacity_69             1
    flow_2_70  objective          5.54
    flow_2_70  balance_2_10             1
    flow_2_70  balance_2_9            -1
    flow_2_70  capacity_70             1
    flow_2_71  objective          6.55
    flow_2_71  balance_2_11             1
    flow_2_71  balance_2_10            -1
    flow_2_71  capacity_71             1
    flow_2_72  objective           6.2
    flow_2_72  balance_2_12             1
    flow_2_72  balance_2_11            -1
    flow_2_72  capacity_72             1
    flow_2_73  objective          5.96
    flow_2_73  balance_2_13             1
    flow_2_73  balance_2_12            -1
    flow_2_73  capacity_73             1
    flow_2_74  objective          6.25
    flow_2_74  balance_2_14             1
    flow_2_74  balance_2_13            -1
    flow_2_74  capacity_74             1
    flow_2_75  objective         11.75
    flow_2_75  balance_2_15             1
    flow_2_75  balance_2_14            -1
    flow_2_75  capacity_75             1
    flow_2_76  objective          6.01
    flow_2_76  balance_2_16             1
    flow_2_76  balance_2_15            -1
    flow_2_76  capacity_76             1
    flow_2_77  objective          4.99
    flow_2_77  balance_2_17             1
    flow_2_77  balance_2_16            -1
    flow_2_77  capacity_77             1
    flow_2_78  objective          9.48
    flow_2_78  balance_2_18             1
    flow_2_78  balance_2_17            -1
    flow_2_78  capacity_78             1
    flow_2_79  objective          4.85
    flow_2_79  balance_2_19             1
    flow_2_79  balance_2_18            -1
    flow_2_79  capacity_79             1
    flow_2_80  objective          9.25
    flow_2_80  balance_2_20             1
    flow_2_80  balance_2_19            -1
    flow_2_80  capacity_80             1
    flow_2_81  objective          9.48
    flow_2_81  balance_2_21             1
    flow_2_81  balance_2_20            -1
    flow_2_81  capacity_81             1
    flow_2_82  objective          8.67
    flow_2_82  balance_2_22             1
    flow_2_82  balance_2_21            -1
    flow_2_82  capacity_82             1
    flow_2_83  objective          7.74
    flow_2_83  balance_2_23             1
    flow_2_83  balance_2_22            -1
    flow_2_83  capacity_83             1
    flow_2_84  objective          5.68
    flow_2_84  balance_2_24             1
    flow_2_84  balance_2_23            -1
    flow_2_84  capacity_84             1
    flow_2_85  objective          6.52
    flow_2_85  balance_2_25             1
    flow_2_85  balance_2_24            -1
    flow_2_85  capacity_85             1
    flow_2_86  objective          8.17
    flow_2_86  balance_2_26             1
    flow_2_86  balance_2_25            -1
    flow_2_86  capacity_86             1
    flow_2_87  objective          7.17
    flow_2_87  balance_2_27             1
    flow_2_87  balance_2_26            -1
    flow_2_87  capacity_87             1
    flow_2_88  objective          5.08
    flow_2_88  balance_2_28             1
    flow_2_88  balance_2_27            -1
    flow_2_88  capacity_88             1
    flow_2_89  objective           9.1
    flow_2_89  balance_2_29             1
    flow_2_89  balance_2_28            -1
    flow_2_89  capacity_89             1
    flow_2_90  objective          7.31
    flow_2_90  balance_2_30             1
    flow_2_90  balance_2_29            -1
    flow_2_90  capacity_90             1
    flow_2_91  objective          4.81
    flow_2_91  balance_2_31             1
    flow_2_91  balance_2_30            -1
    flow_2_91  capacity_91             1
    flow_2_92  objective           5.2
    flow_2_92  balance_2_32             1
    flow_2_92  balance_2_31            -1
    flow_2_92  capacity_92             1
    flow_2_93  objective          5.44
    flow_2_93  balance_2_33             1
    flow_2_93  balance_2_32            -1
    flow_2_93  capacity_93             1
    flow_2_94  objective          8.47
    flow_2_94  balance_2_34             1
    flow_2_94  balance_2_33            -1
    flow_2_94  capacity_94             1
    flow_2_95  objective          6.33
    flow_2_95  balance_2_35             1
    flow_2_95  balance_2_34            -1
    flow_2_95  capacity_95             1
    flow_2_96  objective          8.57
    flow_2_96  balance_2_36             1
    flow_2_96  balance_2_35            -1
    flow_2_96  capacity_96             1
    flow_2_97  objective          5.75
    flow_2_97  balance_2_37             1
    flow_2_97  balance_2_36            -1
    flow_2_97  capacity_97             1
    flow_2_98  objective         10.55
    flow_2_98  balance_2_38             1
    flow_2_98  balance_2_37            -1
    flow_2_98  capacity_98             1
    flow_2_99  objective         10.06
    flow_2_99  balance_2_39             1
    flow_2_99  balance_2_38            -1
    flow_2_99  capacity_99             1
    flow_2_100  objective         10.24
    flow_2_100  balance_2_40             1
    flow_2_100  balance_2_39            -1
    flow_2_100  capacity_100             1
    flow_2_101  objective          6.92
    flow_2_101  balance_2_41             1
    flow_2_101  balance_2_40            -1
    flow_2_101  capacity_101             1
    flow_2_102  objective         11.69
    flow_2_102  balance_2_42             1
    flow_2_102  balance_2_41            -1
    flow_2_102  capacity_102             1
    flow_2_103  objective          8.47
    flow_2_103  balance_2_43             1
    flow_2_103  balance_2_42            -1
    flow_2_103  capacity_103             1
    flow_2_104  objective          9.34
    flow_2_104  balance_2_44             1
    flow_2_104  balance_2_43            -1
    flow_2_104  capacity_104             1
    flow_2_105  objective          6.36
    flow_2_105  balance_2_45             1
    flow_2_105  balance_2_44            -1
    flow_2_105  capacity_105             1
    flow_2_106  objective          5.83
    flow_2_106  balance_2_46             1
    flow_2_106  balance_2_45            -1
    flow_2_106  capacity_106             1
    flow_2_107  objective          6.89
    flow_2_107  balance_2_47             1
    flow_2_107  balance_2_46            -1
    flow_2_107  capacity_107             1
    flow_2_108  objective          9.99
    flow_2_108  balance_2_48             1
    flow_2_108  balance_2_47            -1
    flow_2_108  capacity_108             1
    flow_2_109  objective          5.48
    flow_2_109  balance_2_49             1
    flow_2_109  balance_2_48            -1
    flow_2_109  capacity_109             1
    flow_2_110  objective          7.03
    flow_2_110  balance_2_50             1
    flow_2_110  balance_2_49            -1
    flow_2_110  capacity_110             1
    flow_2_111  objective          8.31
    flow_2_111  balance_2_51             1
    flow_2_111  balance_2_50            -1
    flow_2_111  capacity_111             1
    flow_2_112  objective          9.58
    flow_2_112  balance_2_52             1
    flow_2_112  balance_2_51            -1
    flow_2_112  capacity_112             1
    flow_2_113  objective         10.76
    flow_2_113  balance_2_53             1
    flow_2_113  balance_2_52            -1
    flow_2_113  capacity_113             1
    flow_2_114  objective          5.15
    flow_2_114  balance_2_54             1
    flow_2_114  balance_2_53            -1
    flow_2_114  capacity_114             1
    flow_2_115  objective          7.87
    flow_2_115  balance_2_55             1
    flow_2_115  balance_2_54            -1
    flow_2_115  capacity_115             1
    flow_2_116  objective          9.07
    flow_2_116  balance_2_56             1
    flow_2_116  balance_2_55            -1
    flow_2_116  capacity_116             1
    flow_2_117  objective          9.36
    flow_2_117  balance_2_57             1
    flow_2_117  balance_2_56            -1
    flow_2_117  capacity_117             1
    flow_2_118  objective          6.52
    flow_2_118  balance_2_58             1
    flow_2_118  balance_2_57            -1
    flow_2_118  capacity_118             1
    flow_2_119  objective          6.89
    flow_2_119  balance_2_59             1
    flow_2_119  balance_2_58            -1
    flow_2_119  capacity_119             1
    flow_2_120  objective          7.46
    flow_2_120  balance_2_60             1
    flow_2_120  balance_2_59            -1
    flow_2_120  capacity_120             1
    flow_2_121  objective          2.31
    flow_2_121  balance_2_1             1
    flow_2_121  balance_2_4            -1
    flow_2_121  capacity_121             1
    flow_2_122  objective          5.25
    flow_2_122  balance_2_2             1
    flow_2_122  balance_2_9            -1
    flow_2_122  capacity_122             1
    flow_2_123  objective          2.79
    flow_2_123  balance_2_3             1
    flow_2_123  balance_2_13            -1
    flow_2_123  capacity_123             1
    flow_2_124  objective          5.26
    flow_2_124  balance_2_4             1
    flow_2_124  balance_2_7            -1
    flow_2_124  capacity_124             1
    flow_2_125  objective          2.83
    flow_2_125  balance_2_5             1
    flow_2_125  balance_2_10            -1
    flow_2_125  capacity_125             1
    flow_2_126  objective          6.18
    flow_2_126  balance_2_6             1
    flow_2_126  balance_2_19            -1
    flow_2_126  capacity_126             1
    flow_2_127  objective          2.71
    flow_2_127  balance_2_7             1
    flow_2_127  balance_2_17            -1
    flow_2_127  capacity_127             1
    flow_2_128  objective          8.75
    flow_2_128  balance_2_8             1
    flow_2_128  balance_2_18            -1
    flow_2_128  capacity_128             1
    flow_2_129  objective          8.35
    flow_2_129  balance_2_9             1
    flow_2_129  balance_2_22            -1
    flow_2_129  capacity_129             1
    flow_2_130  objective          4.86
    flow_2_130  balance_2_10             1
    flow_2_130  balance_2_16            -1
    flow_2_130  capacity_130             1
    flow_2_131  objective          3.18
    flow_2_131  balance_2_11             1
    flow_2_131  balance_2_16            -1
    flow_2_131  capacity_131             1
    flow_2_132  objective          3.92
    flow_2_132  balance_2_12             1
    flow_2_132  balance_2_23            -1
    flow_2_132  capacity_132             1
    flow_2_133  objective             5
    flow_2_133  balance_2_13             1
    flow_2_133  balance_2_18            -1
    flow_2_133  capacity_133             1
    flow_2_134  objective          2.22
    flow_2_134  balance_2_14             1
    flow_2_134  balance_2_24            -1
    flow_2_134  capacity_134             1
    flow_2_135  objective          6.25
    flow_2_135  balance_2_15             1
    flow_2_135  balance_2_26            -1
    flow_2_135  capacity_135             1
    flow_2_136  objective           3.6
    flow_2_136  balance_2_16             1
    flow_2_136  balance_2_29            -1
    flow_2_136  capacity_136             1
    flow_2_137  objective          3.59
    flow_2_137  balance_2_17             1
    flow_2_137  balance_2_26            -1
    flow_2_137  capacity_137             1
    flow_2_138  objective          6.29
    flow_2_138  balance_2_18             1
    flow_2_138  balance_2_20            -1
    flow_2_138  capacity_138             1
    flow_2_139  objective          7.46
    flow_2_139  balance_2_19             1
    flow_2_139  balance_2_25            -1
    flow_2_139  capacity_139             1
    flow_2_140  objective          6.61
    flow_2_140  balance_2_20             1
    flow_2_140  balance_2_28            -1
    flow_2_140  capacity_140             1
    flow_2_141  objective          3.83
    flow_2_141  balance_2_21             1
    flow_2_141  balance_2_22            -1
    flow_2_141  capacity_141             1
    flow_2_142  objective          6.06
    flow_2_142  balance_2_22             1
    flow_2_142  balance_2_33            -1
    flow_2_142  capacity_142             1
    flow_2_143  objective          6.17
    flow_2_143  balance_2_23             1
    flow_2_143  balance_2_25            -1
    flow_2_143  capacity_143             1
    flow_2_144  objective          3.85
    flow_2_144  balance_2_24             1
    flow_2_144  balance_2_35            -1
    flow_2_144  capacity_144             1
    flow_2_145  objective          6.75
    flow_2_145  balance_2_25             1
    flow_2_145  balance_2_29            -1
    flow_2_145  capacity_145             1
    flow_2_146  objective          4.25
    flow_2_146  balance_2_26             1
    flow_2_146  balance_2_36            -1
    flow_2_146  capacity_146             1
    flow_2_147  objective          6.91
    flow_2_147  balance_2_27             1
    flow_2_147  balance_2_30            -1
    flow_2_147  capacity_147             1
    flow_2_148  objective          2.17
    flow_2_148  balance_2_28             1
    flow_2_148  balance_2_37            -1
    flow_2_148  capacity_148             1
    flow_2_149  objective          3.71
    flow_2_149  balance_2_29             1
    flow_2_149  balance_2_32            -1
    flow_2_149  capacity_149             1
    flow_2_150  objective           3.3
    flow_2_150  balance_2_30             1
    flow_2_150  balance_2_35            -1
    flow_2_150  capacity_150             1
    flow_2_151  objective           3.8
    flow_2_151  balance_2_31             1
    flow_2_151  balance_2_44            -1
    flow_2_151  capacity_151             1
    flow_2_152  objective          7.76
    flow_2_152  balance_2_32             1
    flow_2_152  balance_2_41            -1
    flow_2_152  capacity_152             1
    flow_2_153  objective          4.34
    flow_2_153  balance_2_33             1
    flow_2_153  balance_2_36            -1
    flow_2_153  capacity_153             1
    flow_2_154  objective          5.65
    flow_2_154  balance_2_34             1
    flow_2_154  balance_2_44            -1
    flow_2_154  capacity_154             1
    flow_2_155  objective          1.84
    flow_2_155  balance_2_35             1
    flow_2_155  balance_2_44            -1
    flow_2_155  capacity_155             1
    flow_2_156  objective          4.43
    flow_2_156  balance_2_36             1
    flow_2_156  balance_2_44            -1
    flow_2_156  capacity_156             1
    flow_2_157  objective          2.66
    flow_2_157  balance_2_37             1
    flow_2_157  balance_2_48            -1
    flow_2_157  capacity_157             1
    flow_2_158  objective          3.48
    flow_2_158  balance_2_38             1
    flow_2_158  balance_2_50            -1
    flow_2_158  capacity_158             1
    flow_2_159  objective          8.92
    flow_2_159  balance_2_39             1
    flow_2_159  balance_2_52            -1
    flow_2_159  capacity_159             1
    flow_2_160  objective          3.45
    flow_2_160  balance_2_40             1
    flow_2_160  balance_2_49            -1
    flow_2_160  capacity_160             1
    flow_2_161  objective             6
    flow_2_161  balance_2_41             1
    flow_2_161  balance_2_44            -1
    flow_2_161  capacity_161             1
    flow_2_162  objective          7.87
    flow_2_162  balance_2_42             1
    flow_2_162  balance_2_46            -1
    flow_2_162  capacity_162             1
    flow_2_163  objective          3.27
    flow_2_163  balance_2_43             1
    flow_2_163  balance_2_56            -1
    flow_2_163  capacity_163             1
    flow_2_164  objective          6.11
    flow_2_164  balance_2_44             1
    flow_2_164  balance_2_48            -1
    flow_2_164  capacity_164             1
    flow_2_165  objective          2.21
    flow_2_165  balance_2_45             1
    flow_2_165  balance_2_59            -1
    flow_2_165  capacity_165             1
    flow_2_166  objective           6.1
    flow_2_166  balance_2_46             1
    flow_2_166  balance_2_53            -1
    flow_2_166  capacity_166             1
    flow_2_167  objective          5.05
    flow_2_167  balance_2_47             1
    flow_2_167  balance_2_48            -1
    flow_2_167  capacity_167             1
    flow_2_168  objective          7.76
    flow_2_168  balance_2_48             1
    flow_2_168  balance_2_59            -1
    flow_2_168  capacity_168             1
    flow_2_169  objective          5.27
    flow_2_169  balance_2_49             1
    flow_2_169  balance_2_53            -1
    flow_2_169  capacity_169             1
    flow_2_170  objective          8.64
    flow_2_170  balance_2_50             1
    flow_2_170  balance_2_57            -1
    flow_2_170  capacity_170             1
    flow_2_171  objective          2.72
    flow_2_171  balance_2_51             1
    flow_2_171  balance_2_3            -1
    flow_2_171  capacity_171             1
    flow_2_172  objective          4.17
    flow_2_172  balance_2_52             1
    flow_2_172  balance_2_56            -1
    flow_2_172  capacity_172             1
    flow_2_173  objective          7.53
    flow_2_173  balance_2_53             1
    flow_2_173  balance_2_3            -1
    flow_2_173  capacity_173             1
    flow_2_174  objective          4.72
    flow_2_174  balance_2_54             1
    flow_2_174  balance_2_1            -1
    flow_2_174  capacity_174             1
    flow_2_175  objective          2.48
    flow_2_175  balance_2_55             1
    flow_2_175  balance_2_59            -1
    flow_2_175  capacity_175             1
    flow_2_176  objective          2.13
    flow_2_176  balance_2_56             1
    flow_2_176  balance_2_59            -1
    flow_2_176  capacity_176             1
    flow_2_177  objective          6.47
    flow_2_177  balance_2_57             1
    flow_2_177  balance_2_60            -1
    flow_2_177  capacity_177             1
    flow_2_178  objective          5.46
    flow_2_178  balance_2_58             1
    flow_2_178  balance_2_1            -1
    flow_2_178  capacity_178             1
    flow_2_179  objective          8.36
    flow_2_179  balance_2_59             1
    flow_2_179  balance_2_6            -1
    flow_2_179  capacity_179             1
    flow_2_180  objective          7.58
    flow_2_180  balance_2_60             1
    flow_2_180  balance_2_5            -1
    flow_2_180  capacity_180             1
    flow_2_181  objective          3.68
    flow_2_181  balance_2_1             1
    flow_2_181  balance_2_49            -1
    flow_2_181  capacity_181             1
    flow_2_182  objective          3.47
    flow_2_182  balance_2_2             1
    flow_2_182  balance_2_55            -1
    flow_2_182  capacity_182             1
    flow_2_183  objective          5.94
    flow_2_183  balance_2_3             1
    flow_2_183  balance_2_2            -1
    flow_2_183  capacity_183             1
    flow_2_184  objective          6.76
    flow_2_184  balance_2_4             1
    flow_2_184  balance_2_59            -1
    flow_2_184  capacity_184             1
    flow_2_185  objective          6.57
    flow_2_185  balance_2_5             1
    flow_2_185  balance_2_51            -1
    flow_2_185  capacity_185             1
    flow_2_186  objective          2.42
    flow_2_186  balance_2_6             1
    flow_2_186  balance_2_56            -1
    flow_2_186  capacity_186             1
    flow_2_187  objective          5.92
    flow_2_187  balance_2_7             1
    flow_2_187  balance_2_4            -1
    flow_2_187  capacity_187             1
    flow_2_188  objective          8.02
    flow_2_188  balance_2_8             1
    flow_2_188  balance_2_6            -1
    flow_2_188  capacity_188             1
    flow_2_189  objective          6.01
    flow_2_189  balance_2_9             1
    flow_2_189  balance_2_56            -1
    flow_2_189  capacity_189             1
    flow_2_190  objective          3.39
    flow_2_190  balance_2_10             1
    flow_2_190  balance_2_3            -1
    flow_2_190  capacity_190             1
    flow_2_191  objective          4.96
    flow_2_191  balance_2_11             1
    flow_2_191  balance_2_9            -1
    flow_2_191  capacity_191             1
    flow_2_192  objective          2.54
    flow_2_192  balance_2_12             1
    flow_2_192  balance_2_4            -1
    flow_2_192  capacity_192             1
    flow_2_193  objective          3.77
    flow_2_193  balance_2_13             1
    flow_2_193  balance_2_60            -1
    flow_2_193  capacity_193             1
    flow_2_194  objective          6.89
    flow_2_194  balance_2_14             1
    flow_2_194  balance_2_8            -1
    flow_2_194  capacity_194             1
    flow_2_195  objective          7.64
    flow_2_195  balance_2_15             1
    flow_2_195  balance_2_8            -1
    flow_2_195  capacity_195             1
    flow_2_196  objective             4
    flow_2_196  balance_2_16             1
    flow_2_196  balance_2_14            -1
    flow_2_196  capacity_196             1
    flow_2_197  objective          4.76
    flow_2_197  balance_2_17             1
    flow_2_197  balance_2_6            -1
    flow_2_197  capacity_197             1
    flow_2_198  objective          6.04
    flow_2_198  balance_2_18             1
    flow_2_198  balance_2_11            -1
    flow_2_198  capacity_198             1
    flow_2_199  objective          8.65
    flow_2_199  balance_2_19             1
    flow_2_199  balance_2_5            -1
    flow_2_199  capacity_199             1
    flow_2_200  objective           2.5
    flow_2_200  balance_2_20             1
    flow_2_200  balance_2_13            -1
    flow_2_200  capacity_200             1
    flow_2_201  objective          3.36
    flow_2_201  balance_2_21             1
    flow_2_201  balance_2_14            -1
    flow_2_201  capacity_201             1
    flow_2_202  objective          6.99
    flow_2_202  balance_2_22             1
    flow_2_202  balance_2_15            -1
    flow_2_202  capacity_202             1
    flow_2_203  objective          5.32
    flow_2_203  balance_2_23             1
    flow_2_203  balance_2_11            -1
    flow_2_203  capacity_203             1
    flow_2_204  objective          6.79
    flow_2_204  balance_2_24             1
    flow_2_204  balance_2_21            -1
    flow_2_204  capacity_204             1
    flow_2_205  objective          2.87
    flow_2_205  balance_2_25             1
    flow_2_205  balance_2_19            -1
    flow_2_205  capacity_205             1
    flow_2_206  objective           4.9
    flow_2_206  balance_2_26             1
    flow_2_206  balance_2_23            -1
    flow_2_206  capacity_206             1
    flow_2_207  objective          4.45
    flow_2_207  balance_2_27             1
    flow_2_207  balance_2_24            -1
    flow_2_207  capacity_207             1
    flow_2_208  objective          4.02
    flow_2_208  balance_2_28             1
    flow_2_208  balance_2_24            -1
    flow_2_208  capacity_208             1
    flow_2_209  objective          3.89
    flow_2_209  balance_2_29             1
    flow_2_209  balance_2_26            -1
    flow_2_209  capacity_209             1
    flow_2_210  objective          3.82
    flow_2_210  balance_2_30             1
    flow_2_210  balance_2_17            -1
    flow_2_210  capacity_210             1
    flow_2_211  objective          3.93
    flow_2_211  balance_2_31             1
    flow_2_211  balance_2_17            -1
    flow_2_211  capacity_211             1
    flow_2_212  objective          8.29
    flow_2_212  balance_2_32             1
    flow_2_212  balance_2_22            -1
    flow_2_212  capacity_212             1
    flow_2_213  objective          6.87
    flow_2_213  balance_2_33             1
    flow_2_213  balance_2_29            -1
    flow_2_213  capacity_213             1
    flow_2_214  objective          6.89
    flow_2_214  balance_2_34             1
    flow_2_214  balance_2_25            -1
    flow_2_214  capacity_214             1
    flow_2_215  objective          4.14
    flow_2_215  balance_2_35             1
    flow_2_215  balance_2_29            -1
    flow_2_215  capacity_215             1
    flow_2_216  objective             5
    flow_2_216  balance_2_36             1
    flow_2_216  balance_2_31            -1
    flow_2_216  capacity_216             1
    flow_2_217  objective           6.8
    flow_2_217  balance_2_37             1
    flow_2_217  balance_2_31            -1
    flow_2_217  capacity_217             1
    flow_2_218  objective          6.89
    flow_2_218  balance_2_38             1
    flow_2_218  balance_2_26            -1
    flow_2_218  capacity_218             1
    flow_2_219  objective          4.46
    flow_2_219  balance_2_39             1
    flow_2_219  balance_2_37            -1
    flow_2_219  capacity_219             1
    flow_2_220  objective          7.84
    flow_2_220  balance_2_40             1
    flow_2_220  balance_2_28            -1
    flow_2_220  capacity_220             1
    flow_2_221  objective          5.85
    flow_2_221  balance_2_41             1
    flow_2_221  balance_2_28            -1
    flow_2_221  capacity_221             1
    flow_2_222  objective          3.18
    flow_2_222  balance_2_42             1
    flow_2_222  balance_2_29            -1
    flow_2_222  capacity_222             1
    flow_2_223  objective          7.66
    flow_2_223  balance_2_43             1
    flow_2_223  balance_2_37            -1
    flow_2_223  capacity_223             1
    flow_2_224  objective           4.8
    flow_2_224  balance_2_44             1
    flow_2_224  balance_2_35            -1
    flow_2_224  capacity_224             1
    flow_2_225  objective          5.46
    flow_2_225  balance_2_45             1
    flow_2_225  balance_2_42            -1
    flow_2_225  capacity_225             1
    flow_2_226  objective          5.52
    flow_2_226  balance_2_46             1
    flow_2_226  balance_2_36            -1
    flow_2_226  capacity_226             1
    flow_2_227  objective          4.41
    flow_2_227  balance_2_47             1
    flow_2_227  balance_2_33            -1
    flow_2_227  capacity_227             1
    flow_2_228  objective          4.92
    flow_2_228  balance_2_48             1
    flow_2_228  balance_2_35            -1
    flow_2_228  capacity_228             1
    flow_2_229  objective           5.5
    flow_2_229  balance_2_49             1
    flow_2_229  balance_2_36            -1
    flow_2_229  capacity_229             1
    flow_2_230  objective             6
    flow_2_230  balance_2_50             1
    flow_2_230  balance_2_40            -1
    flow_2_230  capacity_230             1
    flow_2_231  objective           5.8
    flow_2_231  balance_2_51             1
    flow_2_231  balance_2_45            -1
    flow_2_231  capacity_231             1
    flow_2_232  objective          3.91
    flow_2_232  balance_2_52             1
    flow_2_232  balance_2_45            -1
    flow_2_232  capacity_232             1
    flow_2_233  objective          4.09
    flow_2_233  balance_2_53             1
    flow_2_233  balance_2_48            -1
    flow_2_233  capacity_233             1
    flow_2_234  objective          7.42
    flow_2_234  balance_2_54             1
    flow_2_234  balance_2_53            -1
    flow_2_234  capacity_234             1
    flow_2_235  objective          3.32
    flow_2_235  balance_2_55             1
    flow_2_235  balance_2_46            -1
    flow_2_235  capacity_235             1
    flow_2_236  objective          3.76
    flow_2_236  balance_2_56             1
    flow_2_236  balance_2_45            -1
    flow_2_236  capacity_236             1
    flow_2_237  objective           2.3
    flow_2_237  balance_2_57             1
    flow_2_237  balance_2_51            -1
    flow_2_237  capacity_237             1
    flow_2_238  objective          7.26
    flow_2_238  balance_2_58             1
    flow_2_238  balance_2_52            -1
    flow_2_238  capacity_238             1
    flow_2_239  objective          7.63
    flow_2_239  balance_2_59             1
    flow_2_239  balance_2_53            -1
    flow_2_239  capacity_239             1
    flow_2_240  objective          2.88
    flow_2_240  balance_2_60             1
    flow_2_240  balance_2_48            -1
    flow_2_240  capacity_240             1
    flow_3_1  objective          6.31
    flow_3_1  balance_3_1             1
    flow_3_1  balance_3_2            -1
    flow_3_1  capacity_1             1
    flow_3_2  objective           7.2
    flow_3_2  balance_3_2             1
    flow_3_2  balance_3_3            -1
    flow_3_2  capacity_2             1
    flow_3_3  objective           7.6
    flow_3_3  balance_3_3             1
    flow_3_3  balance_3_4            -1
    flow_3_3  capacity_3             1
    flow_3_4  objective          6.07
    flow_3_4  balance_3_4             1
    flow_3_4  balance_3_5            -1
    flow_3_4  capacity_4             1
    flow_3_5  objective          7.32
    flow_3_5  balance_3_5             1
    flow_3_5  balance_3_6            -1
    flow_3_5  capacity_5             1
    flow_3_6  objective          7.49
    flow_3_6  balance_3_6             1
    flow_3_6  balance_3_7            -1
    flow_3_6  capacity_6             1
    flow_3_7  objective          6.33
    flow_3_7  balance_3_7             1
    flow_3_7  balance_3_8            -1
    flow_3_7  capacity_7             1
    flow_3_8  objective         10.81
    flow_3_8  balance_3_8             1
    flow_3_8  balance_3_9            -1
    flow_3_8  capacity_8             1
    flow_3_9  objective          8.66
    flow_3_9  balance_3_9             1
    flow_3_9  balance_3_10            -1
    flow_3_9  capacity_9             1
    flow_3_10  objective          9.04
    flow_3_10  balance_3_10             1
    flow_3_10  balance_3_11            -1
    flow_3_10  capacity_10             1
    flow_3_11  objective          9.18
    flow_3_11  balance_3_11             1
    flow_3_11  balance_3_12            -1
    flow_3_11  capacity_11             1
    flow_3_12  objective          6.41
    flow_3_12  balance_3_12             1
    flow_3_12  balance_3_13            -1
    flow_3_12  capacity_12             1
    flow_3_13  objective          7.77
    flow_3_13  balance_3_13             1
    flow_3_13  balance_3_14            -1
    flow_3_13  capacity_13             1
    flow_3_14  objective           6.5
    flow_3_14  balance_3_14             1
    flow_3_14  balance_3_15            -1
    flow_3_14  capacity_14             1
    flow_3_15  objective          6.25
    flow_3_15  balance_3_15             1
    flow_3_15  balance_3_16            -1
    flow_3_15  capacity_15             1
    flow_3_16  objective          4.53
    flow_3_16  balance_3_16             1
    flow_3_16  balance_3_17            -1
    flow_3_16  capacity_16             1
    flow_3_17  objective          8.64
    flow_3_17  balance_3_17             1
    flow_3_17  balance_3_18            -1
    flow_3_17  capacity_17             1
    flow_3_18  objective          6.64
    flow_3_18  balance_3_18             1
    flow_3_18  balance_3_19            -1
    flow_3_18  capacity_18             1
    flow_3_19  objective          9.36
    flow_3_19  balance_3_19             1
    flow_3_19  balance_3_20            -1
    flow_3_19  capacity_19             1
    flow_3_20  objective          7.22
    flow_3_20  balance_3_20             1
    flow_3_20  balance_3_21            -1
    flow_3_20  capacity_20             1
    flow_3_21  objective          6.62
    flow_3_21  balance_3_21             1
    flow_3_21  balance_3_22            -1
    flow_3_21  capacity_21             1
    flow_3_22  objective         11.36
    flow_3_22  balance_3_22             1
    flow_3_22  balance_3_23            -1
    flow_3_22  capacity_22             1
    flow_3_23  objective           5.6
    flow_3_23  balance_3_23             1
    flow_3_23  balance_3_24            -1
    flow_3_23  capacity_23             1
    flow_3_24  objective          8.22
    flow_3_24  balance_3_24             1
    flow_3_24  balance_3_25            -1
    flow_3_24  capacity_24             1
    flow_3_25  objective           5.5
    flow_3_25  balance_3_25             1
    flow_3_25  balance_3_26            -1
    flow_3_25  capacity_25             1
    flow_3_26  objective          8.12
    flow_3_26  balance_3_26             1
    flow_3_26  balance_3_27            -1
    flow_3_26  capacity_26             1
    flow_3_27  objective          5.96
    flow_3_27  balance_3_27             1
    flow_3_27  balance_3_28            -1
    flow_3_27  capacity_27             1
    flow_3_28  objective          6.89
    flow_3_28  balance_3_28             1
    flow_3_28  balance_3_29            -1
    flow_3_28  capacity_28             1
    flow_3_29  objective          5.62
    flow_3_29  balance_3_29             1
    flow_3_29  balance_3_30            -1
    flow_3_29  capacity_29             1
    flow_3_30  objective          5.26
    flow_3_30  balance_3_30             1
    flow_3_30  balance_3_31            -1
    flow_3_30  capacity_30             1
    flow_3_31  objective          4.35
    flow_3_31  balance_3_31             1
    flow_3_31  balance_3_32            -1
    flow_3_31  capacity_31             1
    flow_3_32  objective          6.66
    flow_3_32  balance_3_32             1
    flow_3_32  balance_3_33            -1
    flow_3_32  capacity_32             1
    flow_3_33  objective           9.9
    flow_3_33  balance_3_33             1
    flow_3_33  balance_3_34            -1
    flow_3_33  capacity_33             1
    flow_3_34  objective          5.63
    flow_3_34  balance_3_34             1
    flow_3_34  balance_3_35            -1
    flow_3_34  capacity_34             1
    flow_3_35  objective          5.14
    flow_3_35  balance_3_35             1
    flow_3_35  balance_3_36            -1
    flow_3_35  capacity_35             1
    flow_3_36  objective          4.61
    flow_3_36  balance_3_36             1
    flow_3_36  balance_3_37            -1
    flow_3_36  capacity_36             1
    flow_3_37  objective          5.03
    flow_3_37  balance_3_37             1
    flow_3_37  balance_3_38            -1
    flow_3_37  capacity_37             1
    flow_3_38  objective          5.62
    flow_3_38  balance_3_38             1
    flow_3_38  balance_3_39            -1
    flow_3_38  capacity_38             1
    flow_3_39  objective          4.96
    flow_3_39  balance_3_39             1
    flow_3_39  balance_3_40            -1
    flow_3_39  capacity_39             1
    flow_3_40  objective          6.96
    flow_3_40  balance_3_40             1
    flow_3_40  balance_3_41            -1
    flow_3_40  capacity_40             1
    flow_3_41  objective          6.39
    flow_3_41  balance_3_41             1
    flow_3_41  balance_3_42            -1
    flow_3_41  capacity_41             1
    flow_3_42  objective           5.4
    flow_3_42  balance_3_42             1
    flow_3_42  balance_3_43            -1
    flow_3_42  capacity_42             1
    flow_3_43  objective         10.93
    flow_3_43  balance_3_43             1
    flow_3_43  balance_3_44            -1
    flow_3_43  capacity_43             1
    flow_3_44  objective          5.57
    flow_3_44  balance_3_44             1
    flow_3_44  balance_3_45            -1
    flow_3_44  capacity_44             1
    flow_3_45  objective          6.57
    flow_3_45  balance_3_45             1
    flow_3_45  balance_3_46            -1
    flow_3_45  capacity_45             1
    flow_3_46  objective          8.54
    flow_3_46  balance_3_46             1
    flow_3_46  balance_3_47            -1
    flow_3_46  capacity_46             1
    flow_3_47  objective          6.69
    flow_3_47  balance_3_47             1
    flow_3_47  balance_3_48            -1
    flow_3_47  capacity_47             1
    flow_3_48  objective          5.75
    flow_3_48  balance_3_48             1
    flow_3_48  balance_3_49            -1
    flow_3_48  capacity_48             1
    flow_3_49  objective          6.37
    flow_3_49  balance_3_49             1
    flow_3_49  balance_3_50            -1
    flow_3_49  capacity_49             1
    flow_3_50  objective          7.05
    flow_3_50  balance_3_50             1
    flow_3_50  balance_3_51            -1
    flow_3_50  capacity_50             1
    flow_3_51  objective          8.97
    flow_3_51  balance_3_51             1
    flow_3_51  balance_3_52            -1
    flow_3_51  capacity_51             1
    flow_3_52  objective          7.79
    flow_3_52  balance_3_52             1
    flow_3_52  balance_3_53            -1
    flow_3_52  capacity_52             1
    flow_3_53  objective          9.63
    flow_3_53  balance_3_53             1
    flow_3_53  balance_3_54            -1
    flow_3_53  capacity_53             1
    flow_3_54  objective          8.72
    flow_3_54  balance_3_54             1
    flow_3_54  balance_3_55            -1
    flow_3_54  capacity_54             1
    flow_3_55  objective          8.22
    flow_3_55  balance_3_55             1
    flow_3_55  balance_3_56            -1
    flow_3_55  capacity_55             1
    flow_3_56  objective          4.93
    flow_3_56  balance_3_56             1
    flow_3_56  balance_3_57            -1
    flow_3_56  capacity_56             1
    flow_3_57  objective         10.25
    flow_3_57  balance_3_57             1
    flow_3_57  balance_3_58            -1
    flow_3_57  capacity_57             1
    flow_3_58  objective          6.36
    flow_3_58  balance_3_58             1
    flow_3_58  balance_3_59            -1
    flow_3_58  capacity_58             1
    flow_3_59  objective           7.9
    flow_3_59  balance_3_59             1
    flow_3_59  balance_3_60            -1
    flow_3_59  capacity_59             1
    flow_3_60  objective          9.83
    flow_3_60  balance_3_60             1
    flow_3_60  balance_3_1            -1
    flow_3_60  capacity_60             1
    flow_3_61  objective         10.77
    flow_3_61  balance_3_1             1
    flow_3_61  balance_3_60            -1
    flow_3_61  capacity_61             1
    flow_3_62  objective           9.2
    flow_3_62  balance_3_2             1
    flow_3_62  balance_3_1            -1
    flow_3_62  capacity_62             1
    flow_3_63  objective          7.62
    flow_3_63  balance_3_3             1
    flow_3_63  balance_3_2            -1
    flow_3_63  capacity_63             1
    flow_3_64  objective          8.51
    flow_3_64  balance_3_4             1
    flow_3_64  balance_3_3            -1
    flow_3_64  capacity_64             1
    flow_3_65  objective          6.84
    flow_3_65  balance_3_5             1
    flow_3_65  balance_3_4            -1
    flow_3_65  capacity_65             1
    flow_3_66  objective          7.87
    flow_3_66  balance_3_6             1
    flow_3_66  balance_3_5            -1
    flow_3_66  capacity_66             1
    flow_3_67  objective          7.35
    flow_3_67  balance_3_7             1
    flow_3_67  balance_3_6            -1
    flow_3_67  capacity_67             1
    flow_3_68  objective           6.8
    flow_3_68  balance_3_8             1
    flow_3_68  balance_3_7            -1
    flow_3_68  capacity_68             1
    flow_3_69  objective          8.77
    flow_3_69  balance_3_9             1
    flow_3_69  balance_3_8            -1
    flow_3_69  capacity_69             1
    flow_3_70  objective          6.45
    flow_3_70  balance_3_10             1
    flow_3_70  balance_3_9            -1
    flow_3_70  capacity_70             1
    flow_3_71  objective          7.74
    flow_3_71  balance_3_11             1
    flow_3_71  balance_3_10            -1
    flow_3_71  capacity_71             1
    flow_3_72  objective          6.56
    flow_3_72  balance_3_12             1
    flow_3_72  balance_3_11            -1
    flow_3_72  capacity_72             1
    flow_3_73  objective          5.35
    flow_3_73  balance_3_13             1
    flow_3_73  balance_3_12            -1
    flow_3_73  capacity_73             1
    flow_3_74  objective          6.25
    flow_3_74  balance_3_14             1
    flow_3_74  balance_3_13            -1
    flow_3_74  capacity_74             1
    flow_3_75  objective         11.44
    flow_3_75  balance_3_15             1
    flow_3_75  balance_3_14            -1
    flow_3_75  capacity_75             1
    flow_3_76  objective          4.94
    flow_3_76  balance_3_16             1
    flow_3_76  balance_3_15            -1
    flow_3_76  capacity_76             1
    flow_3_77  objective          6.64
    flow_3_77  balance_3_17             1
    flow_3_77  balance_3_16            -1
    flow_3_77  capacity_77             1
    flow_3_78  objective          8.93
    flow_3_78  balance_3_18             1
    flow_3_78  balance_3_17            -1
    flow_3_78  capacity_78             1
    flow_3_79  objective          5.79
    flow_3_79  balance_3_19             1
    flow_3_79  balance_3_18            -1
    flow_3_79  capacity_79             1
    flow_3_80  objective          8.73
    flow_3_80  balance_3_20             1
    flow_3_80  balance_3_19            -1
    flow_3_80  capacity_80             1
    flow_3_81  objective          7.55
    flow_3_81  balance_3_21             1
    flow_3_81  balance_3_20            -1
    flow_3_81  capacity_81             1
    flow_3_82  objective         10.51
    flow_3_82  balance_3_22             1
    flow_3_82  balance_3_21            -1
    flow_3_82  capacity_82             1
    flow_3_83  objective          8.57
    flow_3_83  balance_3_23             1
    flow_3_83  balance_3_22            -1
    flow_3_83  capacity_83             1
    flow_3_84  objective          5.24
    flow_3_84  balance_3_24             1
    flow_3_84  balance_3_23            -1
    flow_3_84  capacity_84             1
    flow_3_85  objective          8.19
    flow_3_85  balance_3_25             1
    flow_3_85  balance_3_24            -1
    flow_3_85  capacity_85             1
    flow_3_86  objective          9.43
    flow_3_86  balance_3_26             1
    flow_3_86  balance_3_25            -1
    flow_3_86  capacity_86             1
    flow_3_87  objective          8.81
    flow_3_87  balance_3_27             1
    flow_3_87  balance_3_26            -1
    flow_3_87  capacity_87             1
    flow_3_88  objective          5.88
    flow_3_88  balance_3_28             1
    flow_3_88  balance_3_27            -1
    flow_3_88  capacity_88             1
    flow_3_89  objective          9.29
    flow_3_89  balance_3_29             1
    flow_3_89  balance_3_28            -1
    flow_3_89  capacity_89             1
    flow_3_90  objective           6.9
    flow_3_90  balance_3_30             1
    flow_3_90  balance_3_29            -1
    flow_3_90  capacity_90             1
    flow_3_91  objective          4.29
    flow_3_91  balance_3_31             1
    flow_3_91  balance_3_30            -1
    flow_3_91  capacity_91             1
    flow_3_92  objective          6.77
    flow_3_92  balance_3_32             1
    flow_3_92  balance_3_31            -1
    flow_3_92  capacity_92             1
    flow_3_93  objective          7.46
    flow_3_93  balance_3_33             1
    flow_3_93  balance_3_32            -1
    flow_3_93  capacity_93             1
    flow_3_94  objective          7.65
    flow_3_94  balance_3_34             1
    flow_3_94  balance_3_33            -1
    flow_3_94  capacity_94             1
    flow_3_95  objective          6.68
    flow_3_95  balance_3_35             1
    flow_3_95  balance_3_34            -1
    flow_3_95  capacity_95             1
    flow_3_96  objective          5.89
    flow_3_96  balance_3_36             1
    flow_3_96  balance_3_35            -1
    flow_3_96  capacity_96             1
    flow_3_97  objective           7.9
    flow_3_97  balance_3_37             1
    flow_3_97  balance_3_36            -1
    flow_3_97  capacity_97             1
    flow_3_98  objective         10.03
    flow_3_98  balance_3_38             1
    flow_3_98  balance_3_37            -1
    flow_3_98  capacity_98             1
    flow_3_99  objective         11.53
    flow_3_99  balance_3_39             1
    flow_3_99  balance_3_38            -1
    flow_3_99  capacity_99             1
    flow_3_100  objective         10.08
    flow_3_100  balance_3_40             1
    flow_3_100  balance_3_39            -1
    flow_3_100  capacity_100             1
    flow_3_101  objective          7.72
    flow_3_101  balance_3_41             1
    flow_3_101  balance_3_40            -1
    flow_3_101  capacity_101             1
    flow_3_102  objective          9.34
    flow_3_102  balance_3_42             1
    flow_3_102  balance_3_41            -1
    flow_3_102  capacity_102             1
    flow_3_103  objective          8.44
    flow_3_103  balance_3_43             1
    flow_3_103  balance_3_42            -1
    flow_3_103  capacity_103             1
    flow_3_104  objective          7.97
    flow_3_104  balance_3_44             1
    flow_3_104  balance_3_43            -1
    flow_3_104  capacity_104             1
    flow_3_105  objective          6.62
    flow_3_105  balance_3_45             1
    flow_3_105  balance_3_44            -1
    flow_3_105  capacity_105             1
    flow_3_106  objective          5.74
    flow_3_106  balance_3_46             1
    flow_3_106  balance_3_45            -1
    flow_3_106  capacity_106             1
    flow_3_107  objective          6.76
    flow_3_107  balance_3_47             1
    flow_3_107  balance_3_46            -1
    flow_3_107  capacity_107             1
    flow_3_108  objective         11.47
    flow_3_108  balance_3_48             1
    flow_3_108  balance_3_47            -1
    flow_3_108  capacity_108             1
    flow_3_109  objective          5.26
    flow_3_109  balance_3_49             1
    flow_3_109  balance_3_48            -1
    flow_3_109  capacity_109             1
    flow_3_110  objective          6.38
    flow_3_110  balance_3_50             1
    flow_3_110  balance_3_49            -1
    flow_3_110  capacity_110             1
    flow_3_111  objective          6.31
    flow_3_111  balance_3_51             1
    flow_3_111  balance_3_50            -1
    flow_3_111  capacity_111             1
    flow_3_112  objective          7.26
    flow_3_112  balance_3_52             1
    flow_3_112  balance_3_51            -1
    flow_3_112  capacity_112             1
    flow_3_113  objective          8.22
    flow_3_113  balance_3_53             1
    flow_3_113  balance_3_52            -1
    flow_3_113  capacity_113             1
    flow_3_114  objective          5.57
    flow_3_114  balance_3_54             1
    flow_3_114  balance_3_53            -1
    flow_3_114  capacity_114             1
    flow_3_115  objective           8.1
    flow_3_115  balance_3_55             1
    flow_3_115  balance_3_54            -1
    flow_3_115  capacity_115             1
    flow_3_116  objective          8.19
    flow_3_116  balance_3_56             1
    flow_3_116  balance_3_55            -1
    flow_3_116  capacity_116             1
    flow_3_117  objective          9.07
    flow_3_117  balance_3_57             1
    flow_3_117  balance_3_56            -1
    flow_3_117  capacity_117             1
    flow_3_118  objective          6.46
    flow_3_118  balance_3_58             1
    flow_3_118  balance_3_57            -1
    flow_3_118  capacity_118             1
    flow_3_119  objective          6.17
    flow_3_119  balance_3_59             1
    flow_3_119  balance_3_58            -1
    flow_3_119  capacity_119             1
    flow_3_120  objective           7.3
    flow_3_120  balance_3_60             1
    flow_3_120  balance_3_59            -1
    flow_3_120  capacity_120             1
    flow_3_121  objective           2.5
    flow_3_121  balance_3_1             1
    flow_3_121  balance_3_4            -1
    flow_3_121  capacity_121             1
    flow_3_122  objective          5.42
    flow_3_122  balance_3_2             1
    flow_3_122  balance_3_9            -1
    flow_3_122  capacity_122             1
    flow_3_123  objective          2.74
    flow_3_123  balance_3_3             1
    flow_3_123  balance_3_13            -1
    flow_3_123  capacity_123             1
    flow_3_124  objective          4.43
    flow_3_124  balance_3_4             1
    flow_3_124  balance_3_7            -1
    flow_3_124  capacity_124             1
    flow_3_125  objective          3.06
    flow_3_125  balance_3_5             1
    flow_3_125  balance_3_10            -1
    flow_3_125  capacity_125             1
    flow_3_126  objective          5.37
    flow_3_126  balance_3_6             1
    flow_3_126  balance_3_19            -1
    flow_3_126  capacity_126             1
    flow_3_127  objective          2.81
    flow_3_127  balance_3_7             1
    flow_3_127  balance_3_17            -1
    flow_3_127  capacity_127             1
    flow_3_128  objective          8.71
    flow_3_128  balance_3_8             1
    flow_3_128  balance_3_18            -1
    flow_3_128  capacity_128             1
    flow_3_129  objective          7.33
    flow_3_129  balance_3_9             1
    flow_3_129  balance_3_22            -1
    flow_3_129  capacity_129             1
    flow_3_130  objective          4.72
    flow_3_130  balance_3_10             1
    flow_3_130  balance_3_16            -1
    flow_3_130  capacity_130             1
    flow_3_131  objective          3.85
    flow_3_131  balance_3_11             1
    flow_3_131  balance_3_16            -1
    flow_3_131  capacity_131             1
    flow_3_132  objective          3.25
    flow_3_132  balance_3_12             1
    flow_3_132  balance_3_23            -1
    flow_3_132  capacity_132             1
    flow_3_133  objective          5.84
    flow_3_133  balance_3_13             1
    flow_3_133  balance_3_18            -1
    flow_3_133  capacity_133             1
    flow_3_134  objective          2.37
    flow_3_134  balance_3_14             1
    flow_3_134  balance_3_24            -1
    flow_3_134  capacity_134             1
    flow_3_135  objective          6.73
    flow_3_135  balance_3_15             1
    flow_3_135  balance_3_26            -1
    flow_3_135  capacity_135             1
    flow_3_136  objective          4.55
    flow_3_136  balance_3_16             1
    flow_3_136  balance_3_29            -1
    flow_3_136  capacity_136             1
    flow_3_137  objective          4.68
    flow_3_137  balance_3_17             1
    flow_3_137  balance_3_26            -1
    flow_3_137  capacity_137             1
    flow_3_138  objective           7.6
    flow_3_138  balance_3_18             1
    flow_3_138  balance_3_20            -1
    flow_3_138  capacity_138             1
    flow_3_139  objective          7.28
    flow_3_139  balance_3_19             1
    flow_3_139  balance_3_25            -1
    flow_3_139  capacity_139             1
    flow_3_140  objective          6.65
    flow_3_140  balance_3_20             1
    flow_3_140  balance_3_28            -1
    flow_3_140  capacity_140             1
    flow_3_141  objective          4.21
    flow_3_141  balance_3_21             1
    flow_3_141  balance_3_22            -1
    flow_3_141  capacity_141             1
    flow_3_142  objective          7.17
    flow_3_142  balance_3_22             1
    flow_3_142  balance_3_33            -1
    flow_3_142  capacity_142             1
    flow_3_143  objective          7.74
    flow_3_143  balance_3_23             1
    flow_3_143  balance_3_25            -1
    flow_3_143  capacity_143             1
    flow_3_144  objective          3.49
    flow_3_144  balance_3_24             1
    flow_3_144  balance_3_35            -1
    flow_3_144  capacity_144             1
    flow_3_145  objective          6.84
    flow_3_145  balance_3_25             1
    flow_3_145  balance_3_29            -1
    flow_3_145  capacity_145             1
    flow_3_146  objective          4.29
    flow_3_146  balance_3_26             1
    flow_3_146  balance_3_36            -1
    flow_3_146  capacity_146             1
    flow_3_147  objective          6.01
    flow_3_147  balance_3_27             1
    flow_3_147  balance_3_30            -1
    flow_3_147  capacity_147             1
    flow_3_148  objective          2.66
    flow_3_148  balance_3_28             1
    flow_3_148  balance_3_37            -1
    flow_3_148  capacity_148             1
    flow_3_149  objective          3.56
    flow_3_149  balance_3_29             1
    flow_3_149  balance_3_32            -1
    flow_3_149  capacity_149             1
    flow_3_150  objective          3.39
    flow_3_150  balance_3_30             1
    flow_3_150  balance_3_35            -1
    flow_3_150  capacity_150             1
    flow_3_151  objective          5.14
    flow_3_151  balance_3_31             1
    flow_3_151  balance_3_44            -1
    flow_3_151  capacity_151             1
    flow_3_152  objective          7.25
    flow_3_152  balance_3_32             1
    flow_3_152  balance_3_41            -1
    flow_3_152  capacity_152             1
    flow_3_153  objective          4.77
    flow_3_153  balance_3_33             1
    flow_3_153  balance_3_36            -1
    flow_3_153  capacity_153             1
    flow_3_154  objective          4.92
    flow_3_154  balance_3_34             1
    flow_3_154  balance_3_44            -1
    flow_3_154  capacity_154             1
    flow_3_155  objective          2.16
    flow_3_155  balance_3_35             1
    flow_3_155  balance_3_44            -1
    flow_3_155  capacity_155             1
    flow_3_156  objective          3.89
    flow_3_156  balance_3_36             1
    flow_3_156  balance_3_44            -1
    flow_3_156  capacity_156             1
    flow_3_157  objective          2.09
    flow_3_157  balance_3_37             1
    flow_3_157  balance_3_48            -1
    flow_3_157  capacity_157             1
    flow_3_158  objective          3.22
    flow_3_158  balance_3_38             1
    flow_3_158  balance_3_50            -1
    flow_3_158  capacity_158             1
    flow_3_159  objective          6.98
    flow_3_159  balance_3_39             1
    flow_3_159  balance_3_52            -1
    flow_3_159  capacity_159             1
    flow_3_160  objective          3.77
    flow_3_160  balance_3_40             1
    flow_3_160  balance_3_49            -1
    flow_3_160  capacity_160             1
    flow_3_161  objective           7.4
    flow_3_161  balance_3_41             1
    flow_3_161  balance_3_44            -1
    flow_3_161  capacity_161             1
    flow_3_162  objective           6.4
    flow_3_162  balance_3_42             1
    flow_3_162  balance_3_46            -1
    flow_3_162  capacity_162             1
    flow_3_163  objective          3.37
    flow_3_163  balance_3_43             1
    flow_3_163  balance_3_56            -1
    flow_3_163  capacity_163             1
    flow_3_164  objective          6.32
    flow_3_164  balance_3_44             1
    flow_3_164  balance_3_48            -1
    flow_3_164  capacity_164             1
    flow_3_165  objective          3.23
    flow_3_165  balance_3_45             1
    flow_3_165  balance_3_59            -1
    flow_3_165  capacity_165             1
    flow_3_166  objective          7.25
    flow_3_166  balance_3_46             1
    flow_3_166  balance_3_53            -1
    flow_3_166  capacity_166             1
    flow_3_167  objective          5.63
    flow_3_167  balance_3_47             1
    flow_3_167  balance_3_48            -1
    flow_3_167  capacity_167             1
    flow_3_168  objective          5.85
    flow_3_168  balance_3_48             1
    flow_3_168  balance_3_59            -1
    flow_3_168  capacity_168             1
    flow_3_169  objective          5.54
    flow_3_169  balance_3_49             1
    flow_3_169  balance_3_53            -1
    flow_3_169  capacity_169             1
    flow_3_170  objective          6.17
    flow_3_170  balance_3_50             1
    flow_3_170  balance_3_57            -1
    flow_3_170  capacity_170             1
    flow_3_171  objective          2.16
    flow_3_171  balance_3_51             1
    flow_3_171  balance_3_3            -1
    flow_3_171  capacity_171             1
    flow_3_172  objective          4.39
    flow_3_172  balance_3_52             1
    flow_3_172  balance_3_56            -1
    flow_3_172  capacity_172             1
    flow_3_173  objective          7.45
    flow_3_173  balance_3_53             1
    flow_3_173  balance_3_3            -1
    flow_3_173  capacity_173             1
    flow_3_174  objective          4.76
    flow_3_174  balance_3_54             1
    flow_3_174  balance_3_1            -1
    flow_3_174  capacity_174             1
    flow_3_175  objective          3.27
    flow_3_175  balance_3_55             1
    flow_3_175  balance_3_59            -1
    flow_3_175  capacity_175             1
    flow_3_176  objective          2.16
    flow_3_176  balance_3_56             1
    flow_3_176  balance_3_59            -1
    flow_3_176  capacity_176             1
    flow_3_177  objective          6.94
    flow_3_177  balance_3_57             1
    flow_3_177  balance_3_60            -1
    flow_3_177  capacity_177             1
    flow_3_178  objective          4.93
    flow_3_178  balance_3_58             1
    flow_3_178  balance_3_1            -1
    flow_3_178  capacity_178             1
    flow_3_179  objective          6.83
    flow_3_179  balance_3_59             1
    flow_3_179  balance_3_6            -1
    flow_3_179  capacity_179             1
    flow_3_180  objective           5.3
    flow_3_180  balance_3_60             1
    flow_3_180  balance_3_5            -1
    flow_3_180  capacity_180             1
    flow_3_181  objective          3.97
    flow_3_181  balance_3_1             1
    flow_3_181  balance_3_49            -1
    flow_3_181  capacity_181             1
    flow_3_182  objective             4
    flow_3_182  balance_3_2             1
    flow_3_182  balance_3_55            -1
    flow_3_182  capacity_182             1
    flow_3_183  objective          4.96
    flow_3_183  balance_3_3             1
    flow_3_183  balance_3_2            -1
    flow_3_183  capacity_183             1
    flow_3_184  objective           7.6
    flow_3_184  balance_3_4             1
    flow_3_184  balance_3_59            -1
    flow_3_184  capacity_184             1
    flow_3_185  objective             7
    flow_3_185  balance_3_5             1
    flow_3_185  balance_3_51            -1
    flow_3_185  capacity_185             1
    flow_3_186  objective          1.88
    flow_3_186  balance_3_6             1
    flow_3_186  balance_3_56            -1
    flow_3_186  capacity_186             1
    flow_3_187  objective          5.74
    flow_3_187  balance_3_7             1
    flow_3_187  balance_3_4            -1
    flow_3_187  capacity_187             1
    flow_3_188  objective          6.07
    flow_3_188  balance_3_8             1
    flow_3_188  balance_3_6            -1
    flow_3_188  capacity_188             1
    flow_3_189  objective          5.11
    flow_3_189  balance_3_9             1
    flow_3_189  balance_3_56            -1
    flow_3_189  capacity_189             1
    flow_3_190  objective          2.77
    flow_3_190  balance_3_10             1
    flow_3_190  balance_3_3            -1
    flow_3_190  capacity_190             1
    flow_3_191  objective          5.37
    flow_3_191  balance_3_11             1
    flow_3_191  balance_3_9            -1
    flow_3_191  capacity_191             1
    flow_3_192  objective          2.99
    flow_3_192  balance_3_12             1
    flow_3_192  balance_3_4            -1
    flow_3_192  capacity_192             1
    flow_3_193  objective           4.6
    flow_3_193  balance_3_13             1
    flow_3_193  balance_3_60            -1
    flow_3_193  capacity_193             1
    flow_3_194  objective          8.44
    flow_3_194  balance_3_14             1
    flow_3_194  balance_3_8            -1
    flow_3_194  capacity_194             1
    flow_3_195  objective          8.62
    flow_3_195  balance_3_15             1
    flow_3_195  balance_3_8            -1
    flow_3_195  capacity_195             1
    flow_3_196  objective          4.02
    flow_3_196  balance_3_16             1
    flow_3_196  balance_3_14            -1
    flow_3_196  capacity_196             1
    flow_3_197  objective          4.81
    flow_3_197  balance_3_17             1
    flow_3_197  balance_3_6            -1
    flow_3_197  capacity_197             1
    flow_3_198  objective          6.49
    flow_3_198  balance_3_18             1
    flow_3_198  balance_3_11            -1
    flow_3_198  capacity_198             1
    flow_3_199  objective          8.05
    flow_3_199  balance_3_19             1
    flow_3_199  balance_3_5            -1
    flow_3_199  capacity_199             1
    flow_3_200  objective          2.99
    flow_3_200  balance_3_20             1
    flow_3_200  balance_3_13            -1
    flow_3_200  capacity_200             1
    flow_3_201  objective          2.88
    flow_3_201  balance_3_21             1
    flow_3_201  balance_3_14            -1
    flow_3_201  capacity_201             1
    flow_3_202  objective          8.69
    flow_3_202  balance_3_22             1
    flow_3_202  balance_3_15            -1
    flow_3_202  capacity_202             1
    flow_3_203  objective          4.22
    flow_3_203  balance_3_23             1
    flow_3_203  balance_3_11            -1
    flow_3_203  capacity_203             1
    flow_3_204  objective           8.1
    flow_3_204  balance_3_24             1
    flow_3_204  balance_3_21            -1
    flow_3_204  capacity_204             1
    flow_3_205  objective          3.51
    flow_3_205  balance_3_25             1
    flow_3_205  balance_3_19            -1
    flow_3_205  capacity_205             1
    flow_3_206  objective          4.93
    flow_3_206  balance_3_26             1
    flow_3_206  balance_3_23            -1
    flow_3_206  capacity_206             1
    flow_3_207  objective          3.48
    flow_3_207  balance_3_27             1
    flow_3_207  balance_3_24            -1
    flow_3_207  capacity_207             1
    flow_3_208  objective          3.27
    flow_3_208  balance_3_28             1
    flow_3_208  balance_3_24            -1
    flow_3_208  capacity_208             1
    flow_3_209  objective          5.15
    flow_3_209  balance_3_29             1
    flow_3_209  balance_3_26            -1
    flow_3_209  capacity_209             1
    flow_3_210  objective          4.51
    flow_3_210  balance_3_30             1
    flow_3_210  balance_3_17            -1
    flow_3_210  capacity_210             1
    flow_3_211  objective           4.5
    flow_3_211  balance_3_31             1
    flow_3_211  balance_3_17            -1
    flow_3_211  capacity_211             1
    flow_3_212  objective          8.73
    flow_3_212  balance_3_32             1
    flow_3_212  balance_3_22            -1
    flow_3_212  capacity_212             1
    flow_3_213  objective          5.49
    flow_3_213  balance_3_33             1
    flow_3_213  balance_3_29            -1
    flow_3_213  capacity_213             1
    flow_3_214  objective          7.43
    flow_3_214  balance_3_34             1
    flow_3_214  balance_3_25            -1
    flow_3_214  capacity_214             1
    flow_3_215  objective          3.61
    flow_3_215  balance_3_35             1
    flow_3_215  balance_3_29            -1
    flow_3_215  capacity_215             1
    flow_3_216  objective          5.04
    flow_3_216  balance_3_36             1
    flow_3_216  balance_3_31            -1
    flow_3_216  capacity_216             1
    flow_3_217  objective          7.86
    flow_3_217  balance_3_37             1
    flow_3_217  balance_3_31            -1
    flow_3_217  capacity_217             1
    flow_3_218  objective           8.1
    flow_3_218  balance_3_38             1
    flow_3_218  balance_3_26            -1
    flow_3_218  capacity_218             1
    flow_3_219  objective          3.58
    flow_3_219  balance_3_39             1
    flow_3_219  balance_3_37            -1
    flow_3_219  capacity_219             1
    flow_3_220  objective          7.04
    flow_3_220  balance_3_40             1
    flow_3_220  balance_3_28            -1
    flow_3_220  capacity_220             1
    flow_3_221  objective          5.41
    flow_3_221  balance_3_41             1
    flow_3_221  balance_3_28            -1
    flow_3_221  capacity_221             1
    flow_3_222  objective          3.02
    flow_3_222  balance_3_42             1
    flow_3_222  balance_3_29            -1
    flow_3_222  capacity_222             1
    flow_3_223  objective          8.14
    flow_3_223  balance_3_43             1
    flow_3_223  balance_3_37            -1
    flow_3_223  capacity_223             1
    flow_3_224  objective          4.99
    flow_3_224  balance_3_44             1
    flow_3_224  balance_3_35            -1
    flow_3_224  capacity_224             1
    flow_3_225  objective          4.76
    flow_3_225  balance_3_45             1
    flow_3_225  balance_3_42            -1
    flow_3_225  capacity_225             1
    flow_3_226  objective          4.47
    flow_3_226  balance_3_46             1
    flow_3_226  balance_3_36            -1
    flow_3_226  capacity_226             1
    flow_3_227  objective          5.18
    flow_3_227  balance_3_47             1
    flow_3_227  balance_3_33            -1
    flow_3_227  capacity_227             1
    flow_3_228  objective          5.93
    flow_3_228  balance_3_48             1
    flow_3_228  balance_3_35            -1
    flow_3_228  capacity_228             1
    flow_3_229  objective          5.75
    flow_3_229  balance_3_49             1
    flow_3_229  balance_3_36            -1
    flow_3_229  capacity_229             1
    flow_3_230  objective          8.44
    flow_3_230  balance_3_50             1
    flow_3_230  balance_3_40            -1
    flow_3_230  capacity_230             1
    flow_3_231  objective          4.74
    flow_3_231  balance_3_51             1
    flow_3_231  balance_3_45            -1
    flow_3_231  capacity_231             1
    flow_3_232  objective          3.85
    flow_3_232  balance_3_52             1
    flow_3_232  balance_3_45            -1
    flow_3_232  capacity_232             1
    flow_3_233  objective           3.8
    flow_3_233  balance_3_53             1
    flow_3_233  balance_3_48            -1
    flow_3_233  capacity_233             1
    flow_3_234  objective          6.02
    flow_3_234  balance_3_54             1
    flow_3_234  balance_3_53            -1
    flow_3_234  capacity_234             1
    flow_3_235  objective          3.84
    flow_3_235  balance_3_55             1
    flow_3_235  balance_3_46            -1
    flow_3_235  capacity_235             1
    flow_3_236  objective          3.28
    flow_3_236  balance_3_56             1
    flow_3_236  balance_3_45            -1
    flow_3_236  capacity_236             1
    flow_3_237  objective          2.48
    flow_3_237  balance_3_57             1
    flow_3_237  balance_3_51            -1
    flow_3_237  capacity_237             1
    flow_3_238  objective          7.93
    flow_3_238  balance_3_58             1
    flow_3_238  balance_3_52            -1
    flow_3_238  capacity_238             1
    flow_3_239  objective          8.68
    flow_3_239  balance_3_59             1
    flow_3_239  balance_3_53            -1
    flow_3_239  capacity_239             1
    flow_3_240  objective          3.25
    flow_3_240  balance_3_60             1
    flow_3_240  balance_3_48            -1
    flow_3_240  capacity_240             1
    flow_4_1  objective          7.16
    flow_4_1  balance_4_1             1
    flow_4_1  balance_4_2            -1
    flow_4_1  capacity_1             1
    flow_4_2  objective          9.75
    flow_4_2  balance_4_2             1
    flow_4_2  balance_4_3            -1
    flow_4_2  capacity_2             1
    flow_4_3  objective          9.11
    flow_4_3  balance_4_3             1
    flow_4_3  balance_4_4            -1
    flow_4_3  capacity_3             1
    flow_4_4  objective          6.46
    flow_4_4  balance_4_4             1
    flow_4_4  balance_4_5            -1
    flow_4_4  capacity_4             1
    flow_4_5  objective          8.23
    flow_4_5  balance_4_5             1
    flow_4_5  balance_4_6            -1
    flow_4_5  capacity_5             1
    flow_4_6  objective           6.6
    flow_4_6  balance_4_6             1
    flow_4_6  balance_4_7            -1
    flow_4_6  capacity_6             1
    flow_4_7  objective          4.28
    flow_4_7  balance_4_7             1
    flow_4_7  balance_4_8            -1
    flow_4_7  capacity_7             1
    flow_4_8  objective          8.29
    flow_4_8  balance_4_8             1
    flow_4_8  balance_4_9            -1
    flow_4_8  capacity_8             1
    flow_4_9  objective          8.14
    flow_4_9  balance_4_9             1
    flow_4_9  balance_4_10            -1
    flow_4_9  capacity_9             1
    flow_4_10  objective          9.11
    flow_4_10  balance_4_10             1
    flow_4_10  balance_4_11            -1
    flow_4_10  capacity_10             1
    flow_4_11  objective          6.46
    flow_4_11  balance_4_11             1
    flow_4_11  balance_4_12            -1
    flow_4_11  capacity_11             1
    flow_4_12  objective          5.94
    flow_4_12  balance_4_12             1
    flow_4_12  balance_4_13            -1
    flow_4_12  capacity_12             1
    flow_4_13  objective          7.87
    flow_4_13  balance_4_13             1
    flow_4_13  balance_4_14            -1
    flow_4_13  capacity_13             1
    flow_4_14  objective          6.14
    flow_4_14  balance_4_14             1
    flow_4_14  balance_4_15            -1
    flow_4_14  capacity_14             1
    flow_4_15  objective          6.38
    flow_4_15  balance_4_15             1
    flow_4_15  balance_4_16            -1
    flow_4_15  capacity_15             1
    flow_4_16  objective          5.19
    flow_4_16  balance_4_16             1
    flow_4_16  balance_4_17            -1
    flow_4_16  capacity_16             1
    flow_4_17  objective          8.52
    flow_4_17  balance_4_17             1
    flow_4_17  balance_4_18            -1
    flow_4_17  capacity_17             1
    flow_4_18  objective          6.21
    flow_4_18  balance_4_18             1
    flow_4_18  balance_4_19            -1
    flow_4_18  capacity_18             1
    flow_4_19  objective          9.51
    flow_4_19  balance_4_19             1
    flow_4_19  balance_4_20            -1
    flow_4_19  capacity_19             1
    flow_4_20  objective          9.53
    flow_4_20  balance_4_20             1
    flow_4_20  balance_4_21            -1
    flow_4_20  capacity_20             1
    flow_4_21  objective          6.79
    flow_4_21  balance_4_21             1
    flow_4_21  balance_4_22            -1
    flow_4_21  capacity_21             1
    flow_4_22  objective         10.99
    flow_4_22  balance_4_22             1
    flow_4_22  balance_4_23            -1
    flow_4_22  capacity_22             1
    flow_4_23  objective          4.56
    flow_4_23  balance_4_23             1
    flow_4_23  balance_4_24            -1
    flow_4_23  capacity_23             1
    flow_4_24  objective          8.35
    flow_4_24  balance_4_24             1
    flow_4_24  balance_4_25            -1
    flow_4_24  capacity_24             1
    flow_4_25  objective          4.43
    flow_4_25  balance_4_25             1
    flow_4_25  balance_4_26            -1
    flow_4_25  capacity_25             1
    flow_4_26  objective          6.75
    flow_4_26  balance_4_26             1
    flow_4_26  balance_4_27            -1
    flow_4_26  capacity_26             1
    flow_4_27  objective           7.1
    flow_4_27  balance_4_27             1
    flow_4_27  balance_4_28            -1
    flow_4_27  capacity_27             1
    flow_4_28  objective          8.14
    flow_4_28  balance_4_28             1
    flow_4_28  balance_4_29            -1
    flow_4_28  capacity_28             1
    flow_4_29  objective          6.74
    flow_4_29  balance_4_29             1
    flow_4_29  balance_4_30            -1
    flow_4_29  capacity_29             1
    flow_4_30  objective          7.05
    flow_4_30  balance_4_30             1
    flow_4_30  balance_4_31            -1
    flow_4_30  capacity_30             1
    flow_4_31  objective          4.57
    flow_4_31  balance_4_31             1
    flow_4_31  balance_4_32            -1
    flow_4_31  capacity_31             1
    flow_4_32  objective          8.39
    flow_4_32  balance_4_32             1
    flow_4_32  balance_4_33            -1
    flow_4_32  capacity_32             1
    flow_4_33  objective         10.58
    flow_4_33  balance_4_33             1
    flow_4_33  balance_4_34            -1
    flow_4_33  capacity_33             1
    flow_4_34  objective          7.04
    flow_4_34  balance_4_34             1
    flow_4_34  balance_4_35            -1
    flow_4_34  capacity_34             1
    flow_4_35  objective          6.01
    flow_4_35  balance_4_35             1
    flow_4_35  balance_4_36            -1
    flow_4_35  capacity_35             1
    flow_4_36  objective          5.61
    flow_4_36  balance_4_36             1
    flow_4_36  balance_4_37            -1
    flow_4_36  capacity_36             1
    flow_4_37  objective          5.27
    flow_4_37  balance_4_37             1
    flow_4_37  balance_4_38            -1
    flow_4_37  capacity_37             1
    flow_4_38  objective          6.24
    flow_4_38  balance_4_38             1
    flow_4_38  balance_4_39            -1
    flow_4_38  capacity_38             1
    flow_4_39  objective          5.32
    flow_4_39  balance_4_39             1
    flow_4_39  balance_4_40            -1
    flow_4_39  capacity_39             1
    flow_4_40  objective          6.07
    flow_4_40  balance_4_40             1
    flow_4_40  balance_4_41            -1
    flow_4_40  capacity_40             1
    flow_4_41  objective          5.75
    flow_4_41  balance_4_41             1
    flow_4_41  balance_4_42            -1
    flow_4_41  capacity_41             1
    flow_4_42  objective          4.46
    flow_4_42  balance_4_42             1
    flow_4_42  balance_4_43            -1
    flow_4_42  capacity_42             1
    flow_4_43  objective          8.04
    flow_4_43  balance_4_43             1
    flow_4_43  balance_4_44            -1
    flow_4_43  capacity_43             1
    flow_4_44  objective          6.63
    flow_4_44  balance_4_44             1
    flow_4_44  balance_4_45            -1
    flow_4_44  capacity_44             1
    flow_4_45  objective          8.64
    flow_4_45  balance_4_45             1
    flow_4_45  balance_4_46            -1
    flow_4_45  capacity_45             1
    flow_4_46  objective          8.09
    flow_4_46  balance_4_46             1
    flow_4_46  balance_4_47            -1
    flow_4_46  capacity_46             1
    flow_4_47  objective          6.92
    flow_4_47  balance_4_47             1
    flow_4_47  balance_4_48            -1
    flow_4_47  capacity_47             1
    flow_4_48  objective          6.75
    flow_4_48  balance_4_48             1
    flow_4_48  balance_4_49            -1
    flow_4_48  capacity_48             1
    flow_4_49  objective          6.76
    flow_4_49  balance_4_49             1
    flow_4_49  balance_4_50            -1
    flow_4_49  capacity_49             1
    flow_4_50  objective          7.49
    flow_4_50  balance_4_50             1
    flow_4_50  balance_4_51            -1
    flow_4_50  capacity_50             1
    flow_4_51  objective          6.79
    flow_4_51  balance_4_51             1
    flow_4_51  balance_4_52            -1
    flow_4_51  capacity_51             1
    flow_4_52  objective          5.52
    flow_4_52  balance_4_52             1
    flow_4_52  balance_4_53            -1
    flow_4_52  capacity_52             1
    flow_4_53  objective          8.66
    flow_4_53  balance_4_53             1
    flow_4_53  balance_4_54            -1
    flow_4_53  capacity_53             1
    flow_4_54  objective          9.36
    flow_4_54  balance_4_54             1
    flow_4_54  balance_4_55            -1
    flow_4_54  capacity_54             1
    flow_4_55  objective          10.9
    flow_4_55  balance_4_55             1
    flow_4_55  balance_4_56            -1
    flow_4_55  capacity_55             1
    flow_4_56  objective          5.87
    flow_4_56  balance_4_56             1
    flow_4_56  balance_4_57            -1
    flow_4_56  capacity_56             1
    flow_4_57  objective          7.71
    flow_4_57  balance_4_57             1
    flow_4_57  balance_4_58            -1
    flow_4_57  capacity_57             1
    flow_4_58  objective          6.25
    flow_4_58  balance_4_58             1
    flow_4_58  balance_4_59            -1
    flow_4_58  capacity_58             1
    flow_4_59  objective          8.79
    flow_4_59  balance_4_59             1
    flow_4_59  balance_4_60            -1
    flow_4_59  capacity_59             1
    flow_4_60  objective           7.4
    flow_4_60  balance_4_60             1
    flow_4_60  balance_4_1            -1
    flow_4_60  capacity_60             1
    flow_4_61  objective         11.14
    flow_4_61  balance_4_1             1
    flow_4_61  balance_4_60            -1
    flow_4_61  capacity_61             1
    flow_4_62  objective          9.74
    flow_4_62  balance_4_2             1
    flow_4_62  balance_4_1            -1
    flow_4_62  capacity_62             1
    flow_4_63  objective          6.87
    flow_4_63  balance_4_3             1
    flow_4_63  balance_4_2            -1
    flow_4_63  capacity_63             1
    flow_4_64  objective          8.96
    flow_4_64  balance_4_4             1
    flow_4_64  balance_4_3            -1
    flow_4_64  capacity_64             1
    flow_4_65  objective           5.9
    flow_4_65  balance_4_5             1
    flow_4_65  balance_4_4            -1
    flow_4_65  capacity_65             1
    flow_4_66  objective          7.92
    flow_4_66  balance_4_6             1
    flow_4_66  balance_4_5            -1
    flow_4_66  capacity_66             1
    flow_4_67  objective          5.34
    flow_4_67  balance_4_7             1
    flow_4_67  balance_4_6            -1
    flow_4_67  capacity_67             1
    flow_4_68  objective          6.47
    flow_4_68  balance_4_8             1
    flow_4_68  balance_4_7            -1
    flow_4_68  capacity_68             1
    flow_4_69  objective          9.07
    flow_4_69  balance_4_9             1
    flow_4_69  balance_4_8            -1
    flow_4_69  capacity_69             1
    flow_4_70  objective          5.39
    flow_4_70  balance_4_10             1
    flow_4_70  balance_4_9            -1
    flow_4_70  capacity_70             1
    flow_4_71  objective          7.82
    flow_4_71  balance_4_11             1
    flow_4_71  balance_4_10            -1
    flow_4_71  capacity_71             1
    flow_4_72  objective          5.41
    flow_4_72  balance_4_12             1
    flow_4_72  balance_4_11            -1
    flow_4_72  capacity_72             1
    flow_4_73  objective          6.33
    flow_4_73  balance_4_13             1
    flow_4_73  balance_4_12            -1
    flow_4_73  capacity_73             1
    flow_4_74  objective          6.07
    flow_4_74  balance_4_14             1
    flow_4_74  balance_4_13            -1
    flow_4_74  capacity_74             1
    flow_4_75  objective         10.92
    flow_4_75  balance_4_15             1
    flow_4_75  balance_4_14            -1
    flow_4_75  capacity_75             1
    flow_4_76  objective          5.72
    flow_4_76  balance_4_16             1
    flow_4_76  balance_4_15            -1
    flow_4_76  capacity_76             1
    flow_4_77  objective          4.79
    flow_4_77  balance_4_17             1
    flow_4_77  balance_4_16            -1
    flow_4_77  capacity_77             1
    flow_4_78  objective          7.45
    flow_4_78  balance_4_18             1
    flow_4_78  balance_4_17            -1
    flow_4_78  capacity_78             1
    flow_4_79  objective          5.44
    flow_4_79  balance_4_19             1
    flow_4_79  balance_4_18            -1
    flow_4_79  capacity_79             1
    flow_4_80  objective          9.09
    flow_4_80  balance_4_20             1
    flow_4_80  balance_4_19            -1
    flow_4_80  capacity_80             1
    flow_4_81  objective          7.67
    flow_4_81  balance_4_21             1
    flow_4_81  balance_4_20            -1
    flow_4_81  capacity_81             1
    flow_4_82  objective          9.08
    flow_4_82  balance_4_22             1
    flow_4_82  balance_4_21            -1
    flow_4_82  capacity_82             1
    flow_4_83  objective          8.88
    flow_4_83  balance_4_23             1
    flow_4_83  balance_4_22            -1
    flow_4_83  capacity_83             1
    flow_4_84  objective          5.97
    flow_4_84  balance_4_24             1
    flow_4_84  balance_4_23            -1
    flow_4_84  capacity_84             1
    flow_4_85  objective          7.29
    flow_4_85  balance_4_25             1
    flow_4_85  balance_4_24            -1
    flow_4_85  capacity_85             1
    flow_4_86  objective          7.74
    flow_4_86  balance_4_26             1
    flow_4_86  balance_4_25            -1
    flow_4_86  capacity_86             1
    flow_4_87  objective          8.65
    flow_4_87  balance_4_27             1
    flow_4_87  balance_4_26            -1
    flow_4_87  capacity_87             1
    flow_4_88  objective          5.46
    flow_4_88  balance_4_28             1
    flow_4_88  balance_4_27            -1
    flow_4_88  capacity_88             1
    flow_4_89  objective          8.28
    flow_4_89  balance_4_29             1
    flow_4_89  balance_4_28            -1
    flow_4_89  capacity_89             1
    flow_4_90  objective          6.19
    flow_4_90  balance_4_30             1
    flow_4_90  balance_4_29            -1
    flow_4_90  capacity_90             1
    flow_4_91  objective          5.78
    flow_4_91  balance_4_31             1
    flow_4_91  balance_4_30            -1
    flow_4_91  capacity_91             1
    flow_4_92  objective          5.51
    flow_4_92  balance_4_32             1
    flow_4_92  balance_4_31            -1
    flow_4_92  capacity_92             1
    flow_4_93  objective          7.38
    flow_4_93  balance_4_33             1
    flow_4_93  balance_4_32            -1
    flow_4_93  capacity_93             1
    flow_4_94  objective         10.44
    flow_4_94  balance_4_34             1
    flow_4_94  balance_4_33            -1
    flow_4_94  capacity_94             1
    flow_4_95  objective          8.54
    flow_4_95  balance_4_35             1
    flow_4_95  balance_4_34            -1
    flow_4_95  capacity_95             1
    flow_4_96  objective          6.11
    flow_4_96  balance_4_36             1
    flow_4_96  balance_4_35            -1
    flow_4_96  capacity_96             1
    flow_4_97  objective          5.93
    flow_4_97  balance_4_37             1
    flow_4_97  balance_4_36            -1
    flow_4_97  capacity_97             1
    flow_4_98  objective         10.32
    flow_4_98  balance_4_38             1
    flow_4_98  balance_4_37            -1
    flow_4_98  capacity_98             1
    flow_4_99  objective          8.54
    flow_4_99  balance_4_39             1
    flow_4_99  balance_4_38            -1
    flow_4_99  capacity_99             1
    flow_4_100  objective          9.11
    flow_4_100  balance_4_40             1
    flow_4_100  balance_4_39            -1
    flow_4_100  capacity_100             1
    flow_4_101  objective          5.97
    flow_4_101  balance_4_41             1
    flow_4_101  balance_4_40            -1
    flow_4_101  capacity_101             1
    flow_4_102  objective          8.54
    flow_4_102  balance_4_42             1
    flow_4_102  balance_4_41            -1
    flow_4_102  capacity_102             1
    flow_4_103  objective          8.89
    flow_4_103  balance_4_43             1
    flow_4_103  balance_4_42            -1
    flow_4_103  capacity_103             1
    flow_4_104  objective          7.07
    flow_4_104  balance_4_44             1
    flow_4_104  balance_4_43            -1
    flow_4_104  capacity_104             1
    flow_4_105  objective          5.78
    flow_4_105  balance_4_45             1
    flow_4_105  balance_4_44            -1
    flow_4_105  capacity_105             1
    flow_4_106  objective           5.9
    flow_4_106  balance_4_46             1
    flow_4_106  balance_4_45            -1
    flow_4_106  capacity_106             1
    flow_4_107  objective          4.72
    flow_4_107  balance_4_47             1
    flow_4_107  balance_4_46            -1
    flow_4_107  capacity_107             1
    flow_4_108  objective          9.18
    flow_4_108  balance_4_48             1
    flow_4_108  balance_4_47            -1
    flow_4_108  capacity_108             1
    flow_4_109  objective          5.42
    flow_4_109  balance_4_49             1
    flow_4_109  balance_4_48            -1
    flow_4_109  capacity_109             1
    flow_4_110  objective          7.25
    flow_4_110  balance_4_50             1
    flow_4_110  balance_4_49            -1
    flow_4_110  capacity_110             1
    flow_4_111  objective          8.44
    flow_4_111  balance_4_51             1
    flow_4_111  balance_4_50            -1
    flow_4_111  capacity_111             1
    flow_4_112  objective         10.02
    flow_4_112  balance_4_52             1
    flow_4_112  balance_4_51            -1
    flow_4_112  capacity_112             1
    flow_4_113  objective          7.67
    flow_4_113  balance_4_53             1
    flow_4_113  balance_4_52            -1
    flow_4_113  capacity_113             1
    flow_4_114  objective          5.93
    flow_4_114  balance_4_54             1
    flow_4_114  balance_4_53            -1
    flow_4_114  capacity_114             1
    flow_4_115  objective          8.09
    flow_4_115  balance_4_55             1
    flow_4_115  balance_4_54            -1
    flow_4_115  capacity_115             1
    flow_4_116  objective          8.25
    flow_4_116  balance_4_56             1
    flow_4_116  balance_4_55            -1
    flow_4_116  capacity_116             1
    flow_4_117  objective         10.04
    flow_4_117  balance_4_57             1
    flow_4_117  balance_4_56            -1
    flow_4_117  capacity_117             1
    flow_4_118  objective          6.37
    flow_4_118  balance_4_58             1
    flow_4_118  balance_4_57            -1
    flow_4_118  capacity_118             1
    flow_4_119  objective          6.49
    flow_4_119  balance_4_59             1
    flow_4_119  balance_4_58            -1
    flow_4_119  capacity_119             1
    flow_4_120  objective           5.5
    flow_4_120  balance_4_60             1
    flow_4_120  balance_4_59            -1
    flow_4_120  capacity_120             1
    flow_4_121  objective          1.97
    flow_4_121  balance_4_1             1
    flow_4_121  balance_4_4            -1
    flow_4_121  capacity_121             1
    flow_4_122  objective          3.99
    flow_4_122  balance_4_2             1
    flow_4_122  balance_4_9            -1
    flow_4_122  capacity_122             1
    flow_4_123  objective           2.4
    flow_4_123  balance_4_3             1
    flow_4_123  balance_4_13            -1
    flow_4_123  capacity_123             1
    flow_4_124  objective          5.66
    flow_4_124  balance_4_4             1
    flow_4_124  balance_4_7            -1
    flow_4_124  capacity_124             1
    flow_4_125  objective          3.32
    flow_4_125  balance_4_5             1
    flow_4_125  balance_4_10            -1
    flow_4_125  capacity_125             1
    flow_4_126  objective          6.03
    flow_4_126  balance_4_6             1
    flow_4_126  balance_4_19            -1
    flow_4_126  capacity_126             1
    flow_4_127  objective          2.55
    flow_4_127  balance_4_7             1
    flow_4_127  balance_4_17            -1
    flow_4_127  capacity_127             1
    flow_4_128  objective          6.77
    flow_4_128  balance_4_8             1
    flow_4_128  balance_4_18            -1
    flow_4_128  capacity_128             1
    flow_4_129  objective          7.03
    flow_4_129  balance_4_9             1
    flow_4_129  balance_4_22            -1
    flow_4_129  capacity_129             1
    flow_4_130  objective          5.02
    flow_4_130  balance_4_10             1
    flow_4_130  balance_4_16            -1
    flow_4_130  capacity_130             1
    flow_4_131  objective          4.09
    flow_4_131  balance_4_11             1
    flow_4_131  balance_4_16            -1
    flow_4_131  capacity_131             1
    flow_4_132  objective          3.09
    flow_4_132  balance_4_12             1
    flow_4_132  balance_4_23            -1
    flow_4_132  capacity_132             1
    flow_4_133  objective          5.47
    flow_4_133  balance_4_13             1
    flow_4_133  balance_4_18            -1
    flow_4_133  capacity_133             1
    flow_4_134  objective          2.04
    flow_4_134  balance_4_14             1
    flow_4_134  balance_4_24            -1
    flow_4_134  capacity_134             1
    flow_4_135  objective          6.74
    flow_4_135  balance_4_15             1
    flow_4_135  balance_4_26            -1
    flow_4_135  capacity_135             1
    flow_4_136  objective          3.85
    flow_4_136  balance_4_16             1
    flow_4_136  balance_4_29            -1
    flow_4_136  capacity_136             1
    flow_4_137  objective          4.55
    flow_4_137  balance_4_17             1
    flow_4_137  balance_4_26            -1
    flow_4_137  capacity_137             1
    flow_4_138  objective          5.72
    flow_4_138  balance_4_18             1
    flow_4_138  balance_4_20            -1
    flow_4_138  capacity_138             1
    flow_4_139  objective          7.44
    flow_4_139  balance_4_19             1
    flow_4_139  balance_4_25            -1
    flow_4_139  capacity_139             1
    flow_4_140  objective          8.35
    flow_4_140  balance_4_20             1
    flow_4_140  balance_4_28            -1
    flow_4_140  capacity_140             1
    flow_4_141  objective          4.67
    flow_4_141  balance_4_21             1
    flow_4_141  balance_4_22            -1
    flow_4_141  capacity_141             1
    flow_4_142  objective          7.58
    flow_4_142  balance_4_22             1
    flow_4_142  balance_4_33            -1
    flow_4_142  capacity_142             1
    flow_4_143  objective          6.56
    flow_4_143  balance_4_23             1
    flow_4_143  balance_4_25            -1
    flow_4_143  capacity_143             1
    flow_4_144  objective          4.35
    flow_4_144  balance_4_24             1
    flow_4_144  balance_4_35            -1
    flow_4_144  capacity_144             1
    flow_4_145  objective           5.8
    flow_4_145  balance_4_25             1
    flow_4_145  balance_4_29            -1
    flow_4_145  capacity_145             1
    flow_4_146  objective          3.69
    flow_4_146  balance_4_26             1
    flow_4_146  balance_4_36            -1
    flow_4_146  capacity_146             1
    flow_4_147  objective             8
    flow_4_147  balance_4_27             1
    flow_4_147  balance_4_30            -1
    flow_4_147  capacity_147             1
    flow_4_148  objective          2.33
    flow_4_148  balance_4_28             1
    flow_4_148  balance_4_37            -1
    flow_4_148  capacity_148             1
    flow_4_149  objective          2.84
    flow_4_149  balance_4_29             1
    flow_4_149  balance_4_32            -1
    flow_4_149  capacity_149             1
    flow_4_150  objective          3.01
    flow_4_150  balance_4_30             1
    flow_4_150  balance_4_35            -1
    flow_4_150  capacity_150             1
    flow_4_151  objective           4.1
    flow_4_151  balance_4_31             1
    flow_4_151  balance_4_44            -1
    flow_4_151  capacity_151             1
    flow_4_152  objective          5.37
    flow_4_152  balance_4_32             1
    flow_4_152  balance_4_41            -1
    flow_4_152  capacity_152             1
    flow_4_153  objective          5.87
    flow_4_153  balance_4_33             1
    flow_4_153  balance_4_36            -1
    flow_4_153  capacity_153             1
    flow_4_154  objective          5.46
    flow_4_154  balance_4_34             1
    flow_4_154  balance_4_44            -1
    flow_4_154  capacity_154             1
    flow_4_155  objective          2.04
    flow_4_155  balance_4_35             1
    flow_4_155  balance_4_44            -1
    flow_4_155  capacity_155             1
    flow_4_156  objective          5.43
    flow_4_156  balance_4_36             1
    flow_4_156  balance_4_44            -1
    flow_4_156  capacity_156             1
    flow_4_157  objective          1.97
    flow_4_157  balance_4_37             1
    flow_4_157  balance_4_48            -1
    flow_4_157  capacity_157             1
    flow_4_158  objective           3.6
    flow_4_158  balance_4_38             1
    flow_4_158  balance_4_50            -1
    flow_4_158  capacity_158             1
    flow_4_159  objective          6.88
    flow_4_159  balance_4_39             1
    flow_4_159  balance_4_52            -1
    flow_4_159  capacity_159             1
    flow_4_160  objective          3.12
    flow_4_160  balance_4_40             1
    flow_4_160  balance_4_49            -1
    flow_4_160  capacity_160             1
    flow_4_161  objective          6.35
    flow_4_161  balance_4_41             1
    flow_4_161  balance_4_44            -1
    flow_4_161  capacity_161             1
    flow_4_162  objective          7.61
    flow_4_162  balance_4_42             1
    flow_4_162  balance_4_46            -1
    flow_4_162  capacity_162             1
    flow_4_163  objective          2.53
    flow_4_163  balance_4_43             1
    flow_4_163  balance_4_56            -1
    flow_4_163  capacity_163             1
    flow_4_164  objective           6.4
    flow_4_164  balance_4_44             1
    flow_4_164  balance_4_48            -1
    flow_4_164  capacity_164             1
    flow_4_165  objective          2.87
    flow_4_165  balance_4_45             1
    flow_4_165  balance_4_59            -1
    flow_4_165  capacity_165             1
    flow_4_166  objective          5.24
    flow_4_166  balance_4_46             1
    flow_4_166  balance_4_53            -1
    flow_4_166  capacity_166             1
    flow_4_167  objective          6.55
    flow_4_167  balance_4_47             1
    flow_4_167  balance_4_48            -1
    flow_4_167  capacity_167             1
    flow_4_168  objective          7.22
    flow_4_168  balance_4_48             1
    flow_4_168  balance_4_59            -1
    flow_4_168  capacity_168             1
    flow_4_169  objective          5.67
    flow_4_169  balance_4_49             1
    flow_4_169  balance_4_53            -1
    flow_4_169  capacity_169             1
    flow_4_170  objective          8.23
    flow_4_170  balance_4_50             1
    flow_4_170  balance_4_57            -1
    flow_4_170  capacity_170             1
    flow_4_171  objective          2.35
    flow_4_171  balance_4_51             1
    flow_4_171  balance_4_3            -1
    flow_4_171  capacity_171             1
    flow_4_172  objective          4.26
    flow_4_172  balance_4_52             1
    flow_4_172  balance_4_56            -1
    flow_4_172  capacity_172             1
    flow_4_173  objective          5.73
    flow_4_173  balance_4_53             1
    flow_4_173  balance_4_3            -1
    flow_4_173  capacity_173             1
    flow_4_174  objective          4.59
    flow_4_174  balance_4_54             1
    flow_4_174  balance_4_1            -1
    flow_4_174  capacity_174             1
    flow_4_175  objective          2.79
    flow_4_175  balance_4_55             1
    flow_4_175  balance_4_59            -1
    flow_4_175  capacity_175             1
    flow_4_176  objective          3.14
    flow_4_176  balance_4_56             1
    flow_4_176  balance_4_59            -1
    flow_4_176  capacity_176             1
    flow_4_177  objective          6.15
    flow_4_177  balance_4_57             1
    flow_4_177  balance_4_60            -1
    flow_4_177  capacity_177             1
    flow_4_178  objective           3.9
    flow_4_178  balance_4_58             1
    flow_4_178  balance_4_1            -1
    flow_4_178  capacity_178             1
    flow_4_179  objective          6.79
    flow_4_179  balance_4_59             1
    flow_4_179  balance_4_6            -1
    flow_4_179  capacity_179             1
    flow_4_180  objective          6.41
    flow_4_180  balance_4_60             1
    flow_4_180  balance_4_5            -1
    flow_4_180  capacity_180             1
    flow_4_181  objective          3.62
    flow_4_181  balance_4_1             1
    flow_4_181  balance_4_49            -1
    flow_4_181  capacity_181             1
    flow_4_182  objective          4.34
    flow_4_182  balance_4_2             1
    flow_4_182  balance_4_55            -1
    flow_4_182  capacity_182             1
    flow_4_183  objective          5.86
    flow_4_183  balance_4_3             1
    flow_4_183  balance_4_2            -1
    flow_4_183  capacity_183             1
    flow_4_184  objective          7.93
    flow_4_184  balance_4_4             1
    flow_4_184  balance_4_59            -1
    flow_4_184  capacity_184             1
    flow_4_185  objective          6.74
    flow_4_185  balance_4_5             1
    flow_4_185  balance_4_51            -1
    flow_4_185  capacity_185             1
    flow_4_186  objective           2.4
    flow_4_186  balance_4_6             1
    flow_4_186  balance_4_56            -1
    flow_4_186  capacity_186             1
    flow_4_187  objective           7.3
    flow_4_187  balance_4_7             1
    flow_4_187  balance_4_4            -1
    flow_4_187  capacity_187             1
    flow_4_188  objective          8.49
    flow_4_188  balance_4_8             1
    flow_4_188  balance_4_6            -1
    flow_4_188  capacity_188             1
    flow_4_189  objective          6.53
    flow_4_189  balance_4_9             1
    flow_4_189  balance_4_56            -1
    flow_4_189  capacity_189             1
    flow_4_190  objective          3.05
    flow_4_190  balance_4_10             1
    flow_4_190  balance_4_3            -1
    flow_4_190  capacity_190             1
    flow_4_191  objective          3.95
    flow_4_191  balance_4_11             1
    flow_4_191  balance_4_9            -1
    flow_4_191  capacity_191             1
    flow_4_192  objective          2.96
    flow_4_192  balance_4_12             1
    flow_4_192  balance_4_4            -1
    flow_4_192  capacity_192             1
    flow_4_193  objective          4.97
    flow_4_193  balance_4_13             1
    flow_4_193  balance_4_60            -1
    flow_4_193  capacity_193             1
    flow_4_194  objective          8.59
    flow_4_194  balance_4_14             1
    flow_4_194  balance_4_8            -1
    flow_4_194  capacity_194             1
    flow_4_195  objective          7.06
    flow_4_195  balance_4_15             1
    flow_4_195  balance_4_8            -1
    flow_4_195  capacity_195             1
    flow_4_196  objective          3.18
    flow_4_196  balance_4_16             1
    flow_4_196  balance_4_14            -1
    flow_4_196  capacity_196             1
    flow_4_197  objective           4.5
    flow_4_197  balance_4_17             1
    flow_4_197  balance_4_6            -1
    flow_4_197  capacity_197             1
    flow_4_198  objective          6.15
    flow_4_198  balance_4_18             1
    flow_4_198  balance_4_11            -1
    flow_4_198  capacity_198             1
    flow_4_199  objective          9.23
    flow_4_199  balance_4_19             1
    flow_4_199  balance_4_5            -1
    flow_4_199  capacity_199             1
    flow_4_200  objective          3.32
    flow_4_200  balance_4_20             1
    flow_4_200  balance_4_13            -1
    flow_4_200  capacity_200             1
    flow_4_201  objective          3.62
    flow_4_201  balance_4_21             1
    flow_4_201  balance_4_14            -1
    flow_4_201  capacity_201             1
    flow_4_202  objective          6.09
    flow_4_202  balance_4_22             1
    flow_4_202  balance_4_15            -1
    flow_4_202  capacity_202             1
    flow_4_203  objective          4.92
    flow_4_203  balance_4_23             1
    flow_4_203  balance_4_11            -1
    flow_4_203  capacity_203             1
    flow_4_204  objective          6.84
    flow_4_204  balance_4_24             1
    flow_4_204  balance_4_21            -1
    flow_4_204  capacity_204             1
    flow_4_205  objective          3.13
    flow_4_205  balance_4_25             1
    flow_4_205  balance_4_19            -1
    flow_4_205  capacity_205             1
    flow_4_206  objective          4.78
    flow_4_206  balance_4_26             1
    flow_4_206  balance_4_23            -1
    flow_4_206  capacity_206             1
    flow_4_207  objective          4.53
    flow_4_207  balance_4_27             1
    flow_4_207  balance_4_24            -1
    flow_4_207  capacity_207             1
    flow_4_208  objective          4.44
    flow_4_208  balance_4_28             1
    flow_4_208  balance_4_24            -1
    flow_4_208  capacity_208             1
    flow_4_209  objective          4.34
    flow_4_209  balance_4_29             1
    flow_4_209  balance_4_26            -1
    flow_4_209  capacity_209             1
    flow_4_210  objective          4.78
    flow_4_210  balance_4_30             1
    flow_4_210  balance_4_17            -1
    flow_4_210  capacity_210             1
    flow_4_211  objective          4.03
    flow_4_211  balance_4_31             1
    flow_4_211  balance_4_17            -1
    flow_4_211  capacity_211             1
    flow_4_212  objective          8.72
    flow_4_212  balance_4_32             1
    flow_4_212  balance_4_22            -1
    flow_4_212  capacity_212             1
    flow_4_213  objective          5.59
    flow_4_213  balance_4_33             1
    flow_4_213  balance_4_29            -1
    flow_4_213  capacity_213             1
    flow_4_214  objective          6.87
    flow_4_214  balance_4_34             1
    flow_4_214  balance_4_25            -1
    flow_4_214  capacity_214             1
    flow_4_215  objective          4.44
    flow_4_215  balance_4_35             1
    flow_4_215  balance_4_29            -1
    flow_4_215  capacity_215             1
    flow_4_216  objective          4.76
    flow_4_216  balance_4_36             1
    flow_4_216  balance_4_31            -1
    flow_4_216  capacity_216             1
    flow_4_217  objective          5.88
    flow_4_217  balance_4_37             1
    flow_4_217  balance_4_31            -1
    flow_4_217  capacity_217             1
    flow_4_218  objective           7.3
    flow_4_218  balance_4_38             1
    flow_4_218  balance_4_26            -1
    flow_4_218  capacity_218             1
    flow_4_219  objective          4.52
    flow_4_219  balance_4_39             1
    flow_4_219  balance_4_37            -1
    flow_4_219  capacity_219             1
    flow_4_220  objective           6.6
    flow_4_220  balance_4_40             1
    flow_4_220  balance_4_28            -1
    flow_4_220  capacity_220             1
    flow_4_221  objective           6.7
    flow_4_221  balance_4_41             1
    flow_4_221  balance_4_28            -1
    flow_4_221  capacity_221             1
    flow_4_222  objective          2.52
    flow_4_222  balance_4_42             1
    flow_4_222  balance_4_29            -1
    flow_4_222  capacity_222             1
    flow_4_223  objective          7.13
    flow_4_223  balance_4_43             1
    flow_4_223  balance_4_37            -1
    flow_4_223  capacity_223             1
    flow_4_224  objective          3.93
    flow_4_224  balance_4_44             1
    flow_4_224  balance_4_35            -1
    flow_4_224  capacity_224             1
    flow_4_225  objective          4.57
    flow_4_225  balance_4_45             1
    flow_4_225  balance_4_42            -1
    flow_4_225  capacity_225             1
    flow_4_226  objective          4.29
    flow_4_226  balance_4_46             1
    flow_4_226  balance_4_36            -1
    flow_4_226  capacity_226             1
    flow_4_227  objective          5.29
    flow_4_227  balance_4_47             1
    flow_4_227  balance_4_33            -1
    flow_4_227  capacity_227             1
    flow_4_228  objective          6.71
    flow_4_228  balance_4_48             1
    flow_4_228  balance_4_35            -1
    flow_4_228  capacity_228             1
    flow_4_229  objective          4.35
    flow_4_229  balance_4_49             1
    flow_4_229  balance_4_36            -1
    flow_4_229  capacity_229             1
    flow_4_230  objective          6.92
    flow_4_230  balance_4_50             1
    flow_4_230  balance_4_40            -1
    flow_4_230  capacity_230             1
    flow_4_231  objective          6.03
    flow_4_231  balance_4_51             1
    flow_4_231  balance_4_45            -1
    flow_4_231  capacity_231             1
    flow_4_232  objective           5.2
    flow_4_232  balance_4_52             1
    flow_4_232  balance_4_45            -1
    flow_4_232  capacity_232             1
    flow_4_233  objective          3.84
    flow_4_233  balance_4_53             1
    flow_4_233  balance_4_48            -1
    flow_4_233  capacity_233             1
    flow_4_234  objective          8.01
    flow_4_234  balance_4_54             1
    flow_4_234  balance_4_53            -1
    flow_4_234  capacity_234             1
    flow_4_235  objective           3.4
    flow_4_235  balance_4_55             1
    flow_4_235  balance_4_46            -1
    flow_4_235  capacity_235             1
    flow_4_236  objective          3.24
    flow_4_236  balance_4_56             1
    flow_4_236  balance_4_45            -1
    flow_4_236  capacity_236             1
    flow_4_237  objective          2.31
    flow_4_237  balance_4_57             1
    flow_4_237  balance_4_51            -1
    flow_4_237  capacity_237             1
    flow_4_238  objective          6.41
    flow_4_238  balance_4_58             1
    flow_4_238  balance_4_52            -1
    flow_4_238  capacity_238             1
    flow_4_239  objective          7.05
    flow_4_239  balance_4_59             1
    flow_4_239  balance_4_53            -1
    flow_4_239  capacity_239             1
    flow_4_240  objective          2.67
    flow_4_240  balance_4_60             1
    flow_4_240  balance_4_48            -1
    flow_4_240  capacity_240             1
RHS
    RHS       balance_1_2           -11
    RHS       balance_1_6           -18
    RHS       balance_1_7           -19
    RHS       balance_1_14            -3
    RHS       balance_1_20           -16
    RHS       balance_1_21           -10
    RHS       balance_1_27           -11
    RHS       balance_1_42            -2
    RHS       balance_1_44           -14
    RHS       balance_1_45           139
    RHS       balance_1_46           -10
    RHS       balance_1_50            -9
    RHS       balance_1_52            -3
    RHS       balance_1_55           -13
    RHS       balance_2_2            -4
    RHS       balance_2_5           -17
    RHS       balance_2_6            -3
    RHS       balance_2_8            -3
    RHS       balance_2_10           -10
    RHS       balance_2_11           -20
    RHS       balance_2_12           -12
    RHS       balance_2_20            -9
    RHS       balance_2_21            -2
    RHS       balance_2_29            -7
    RHS       balance_2_31            -4
    RHS       balance_2_40            -6
    RHS       balance_2_42           -19
    RHS       balance_2_44           -12
    RHS       balance_2_48           182
    RHS       balance_2_49           -10
    RHS       balance_2_50           -17
    RHS       balance_2_56           -12
    RHS       balance_2_59           -15
    RHS       balance_3_14           -12
    RHS       balance_3_26           -18
    RHS       balance_3_29            -4
    RHS       balance_3_33            -3
    RHS       balance_3_37            -9
    RHS       balance_3_38            -2
    RHS       balance_3_41           -15
    RHS       balance_3_48            -4
    RHS       balance_3_49           -11
    RHS       balance_3_51            -5
    RHS       balance_3_54           134
    RHS       balance_3_55           -18
    RHS       balance_3_56           -19
    RHS       balance_3_57           -14
    RHS       balance_4_1            82
    RHS       balance_4_2           -16
    RHS       balance_4_6           -12
    RHS       balance_4_22            -4
    RHS       balance_4_32            -6
    RHS       balance_4_36            -8
    RHS       balance_4_44           -19
    RHS       balance_4_59           -17
    RHS       capacity_1           537
    RHS       capacity_2           537
    RHS       capacity_3           537
    RHS       capacity_4           537
    RHS       capacity_5           537
    RHS       capacity_6           537
    RHS       capacity_7           537
    RHS       capacity_8           537
    RHS       capacity_9           537
    RHS       capacity_10           537
    RHS       capacity_11           537
    RHS       capacity_12           537
    RHS       capacity_13           537
    RHS       capacity_14           537
    RHS       capacity_15           537
    RHS       capacity_16           537
    RHS       capacity_17           537
    RHS       capacity_18           537
    RHS       capacity_19           537
    RHS       capacity_20           537
    RHS       capacity_21           537
    RHS       capacity_22           537
    RHS       capacity_23           537
    RHS       capacity_24           537
    RHS       capacity_25           537
    RHS       capacity_26           537
    RHS       capacity_27           537
    RHS       capacity_28           537
    RHS       capacity_29           537
    RHS       capacity_30           537
    RHS       capacity_31           537
    RHS       capacity_32           537
    RHS       capacity_33           537
    RHS       capacity_34           537
    RHS       capacity_35           537
    RHS       capacity_36           537
    RHS       capacity_37           537
    RHS       capacity_38           537
    RHS       capacity_39           537
    RHS       capacity_40           537
    RHS       capacity_41           537
    RHS       capacity_42           537
    RHS       capacity_43           537
    RHS       capacity_44           537
    RHS       capacity_45           537
    RHS       capacity_46           537
    RHS       capacity_47           537
    RHS       capacity_48           537
    RHS       capacity_49           537
    RHS       capacity_50           537
    RHS       capacity_51           537
    RHS       capacity_52           537
    RHS       capacity_53           537
    RHS       capacity_54           537
    RHS       capacity_55           537
    RHS       capacity_56           537
    RHS       capacity_57           537
    RHS       capacity_58           537
    RHS       capacity_59           537
    RHS       capacity_60           537
    RHS       capacity_61           537
    RHS       capacity_62           537
    RHS       capacity_63           537
    RHS       capacity_64           537
    RHS       capacity_65           537
    RHS       capacity_66           537
    RHS       capacity_67           537
    RHS       capacity_68           537
    RHS       capacity_69           537
    RHS       capacity_70           537
    RHS       capacity_71           537
    RHS       capacity_72           537
    RHS       capacity_73           537
    RHS       capacity_74           537
    RHS       capacity_75           537
    RHS       capacity_76           537
    RHS       capacity_77           537
    RHS       capacity_78           537
    RHS       capacity_79           537
    RHS       capacity_80           537
    RHS       capacity_81           537
    RHS       capacity_82           537
    RHS       capacity_83           537
    RHS       capacity_84           537
    RHS       capacity_85           537
    RHS       capacity_86           537
    RHS       capacity_87           537
    RHS       capacity_88           537
    RHS       capacity_89           537
    RHS       capacity_90           537
    RHS       capacity_91           537
    RHS       capacity_92           537
    RHS       capacity_93           537
    RHS       capacity_94           537
    RHS       capacity_95           537
    RHS       capacity_96           537
    RHS       capacity_97           537
    RHS       capacity_98           537
    RHS       capacity_99           537
    RHS       capacity_100           537
    RHS       capacity_101           537
    RHS       capacity_102           537
    RHS       capacity_103           537
    RHS       capacity_104           537
    RHS       capacity_105           537
    RHS       capacity_106           537
    RHS       capacity_107           537
    RHS       capacity_108           537
    RHS       capacity_109           537
    RHS       capacity_110           537
    RHS       capacity_111           537
    RHS       capacity_112           537
    RHS       capacity_113           537
    RHS       capacity_114           537
    RHS       capacity_115           537
    RHS       capacity_116           537
    RHS       capacity_117           537
    RHS       capacity_118           537
    RHS       capacity_119           537
    RHS       capacity_120           537
    RHS       capacity_121            32
    RHS       capacity_122            22
    RHS       capacity_123            16
    RHS       capacity_124            32
    RHS       capacity_125             8
    RHS       capacity_126            20
    RHS       capacity_127            22
    RHS       capacity_128            28
    RHS       capacity_129             7
    RHS       capacity_130            12
    RHS       capacity_131            18
    RHS       capacity_132            26
    RHS       capacity_133            35
    RHS       capacity_134            26
    RHS       capacity_135             9
    RHS       capacity_136            38
    RHS       capacity_137            34
    RHS       capacity_138            22
    RHS       capacity_139            36
    RHS       capacity_140            23
    RHS       capacity_141            36
    RHS       capacity_142            33
    RHS       capacity_143            38
    RHS       capacity_144            36
    RHS       capacity_145             6
    RHS       capacity_146            10
    RHS       capacity_147            18
    RHS       capacity_148            37
    RHS       capacity_149            15
    RHS       capacity_150            10
    RHS       capacity_151            35
    RHS       capacity_152            20
    RHS       capacity_153            36
    RHS       capacity_154            10
    RHS       capacity_155            27
    RHS       capacity_156            20
    RHS       capacity_157             7
    RHS       capacity_158            28
    RHS       capacity_159            13
    RHS       capacity_160             6
    RHS       capacity_161             6
    RHS       capacity_162             6
    RHS       capacity_163            36
    RHS       capacity_164            30
    RHS       capacity_165            35
    RHS       capacity_166            28
    RHS       capacity_167            23
    RHS       capacity_168            15
    RHS       capacity_169            39
    RHS       capacity_170            17
    RHS       capacity_171            21
    RHS       capacity_172            17
    RHS       capacity_173            38
    RHS       capacity_174            10
    RHS       capacity_175            16
    RHS       capacity_176            28
    RHS       capacity_177             7
    RHS       capacity_178            25
    RHS       capacity_179            21
    RHS       capacity_180            14
    RHS       capacity_181            13
    RHS       capacity_182            22
    RHS       capacity_183            17
    RHS       capacity_184            20
    RHS       capacity_185            16
    RHS       capacity_186            38
    RHS       capacity_187             9
    RHS       capacity_188             8
    RHS       capacity_189            16
    RHS       capacity_190            25
    RHS       capacity_191            27
    RHS       capacity_192            18
    RHS       capacity_193            39
    RHS       capacity_194            16
    RHS       capacity_195            29
    RHS       capacity_196            26
    RHS       capacity_197            32
    RHS       capacity_198            38
    RHS       capacity_199            35
    RHS       capacity_200            31
    RHS       capacity_201            28
    RHS       capacity_202            16
    RHS       capacity_203             9
    RHS       capacity_204             6
    RHS       capacity_205            13
    RHS       capacity_206            19
    RHS       capacity_207            22
    RHS       capacity_208            31
    RHS       capacity_209            37
    RHS       capacity_210             8
    RHS       capacity_211             8
    RHS       capacity_212            25
    RHS       capacity_213            30
    RHS       capacity_214            34
    RHS       capacity_215            37
    RHS       capacity_216            38
    RHS       capacity_217            18
    RHS       capacity_218            17
    RHS       capacity_219             9
    RHS       capacity_220            28
    RHS       capacity_221            27
    RHS       capacity_222            34
    RHS       capacity_223             8
    RHS       capacity_224            22
    RHS       capacity_225            24
    RHS       capacity_226            13
    RHS       capacity_227            10
    RHS       capacity_228            34
    RHS       capacity_229             6
    RHS       capacity_230            21
    RHS       capacity_231             8
    RHS       capacity_232            20
    RHS       capacity_233            38
    RHS       capacity_234            19
    RHS       capacity_235            34
    RHS       capacity_236             8
    RHS       capacity_237            14
    RHS       capacity_238            18
    RHS       capacity_239            18
    RHS       capacity_240            28
ENDATA
