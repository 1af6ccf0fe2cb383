\ These comments let lpsolve restore what the format cannot say. Other solvers need none of them.
\ lpsolve format [1]
\ lpsolve row ["total_use", "total use"]
\ lpsolve column ["steel_bars", "steel bars"]
\ lpsolve column ["_end", "end"]
\ lpsolve column ["_t_", "\u00e9t\u00e9"]
\ lpsolve constant ["~constant"]
\ lpsolve range ["~gap"]
Maximize
 objective: 3 steel_bars + 2 _end - _t_ + 10 ~constant
Subject To
 total_use: steel_bars + _end + _t_ <= 4
 gap: steel_bars - _end - ~gap = 0
Bounds
 0 <= steel_bars <= 3
 ~constant = 1
 -0.7 <= ~gap <= 2.9
End
