"""Charts, PDF pages and spreadsheets, for whoever has results. Start at `pages`."""
