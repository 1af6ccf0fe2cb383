"""`auto`: the choice of a method."""
