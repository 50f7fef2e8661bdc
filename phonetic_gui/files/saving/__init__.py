"""Saving a file so that nothing is lost. Start at `atomic`."""
