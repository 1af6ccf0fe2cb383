"""What is built on a solved model."""
