"""Checking the text as it is typed, and correcting it. Start at `live_check`."""
