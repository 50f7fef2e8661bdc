"""From a text to its misspellings: splitting, judging, and offering corrections. Start at `speller`."""
