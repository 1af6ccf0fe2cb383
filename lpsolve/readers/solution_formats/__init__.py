"""One module for each solver's solution files. Each has `read(text, draft)`, which fills the draft."""
