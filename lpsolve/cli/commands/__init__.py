"""One module for each command, holding its parsing and display only."""
