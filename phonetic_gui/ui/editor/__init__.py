"""The Editor tab. Start at `tab`."""
