"""From a file to its prose, and an edited text back to a file. Start at `registry`."""
