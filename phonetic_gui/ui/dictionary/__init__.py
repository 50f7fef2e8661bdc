"""The Dictionary tab. Start at `tab`."""
