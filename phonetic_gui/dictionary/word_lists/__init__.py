"""Word lists as files: users', other checkers' and our own. Start at `reading`."""
