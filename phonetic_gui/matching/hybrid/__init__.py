"""The default matcher. Start at `matcher`, which calls the other modules in order."""
