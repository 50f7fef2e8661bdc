"""The File menu's work: opening, saving, drafts and printing. Start at `current_file`."""
