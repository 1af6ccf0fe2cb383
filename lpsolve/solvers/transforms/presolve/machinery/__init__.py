"""What the rules work on and with. Nothing here reduces a model."""
