"""The spelling panel beside the text. Start at `spelling_panel`."""
