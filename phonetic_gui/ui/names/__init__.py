"""The Names tab. Start at `tab`."""
