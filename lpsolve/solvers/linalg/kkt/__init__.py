"""The Newton system of the interior-point methods: the augmented system, or its normal equations.

`system.KktSystem` is the way in. It factorises the Schur complement (`schur`) that `plan` chooses.
`refined.RefinedKktSystem` adds static regularisation and iterative refinement to it.
"""
