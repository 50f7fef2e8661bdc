"""Reading and generating pairs of a misspelling and its word. Start at `inputs`."""
