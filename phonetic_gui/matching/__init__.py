"""From a typed word to ranked words: by code, by distance, or hybrid. Start at `catalogue`."""
