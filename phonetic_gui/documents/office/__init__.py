"""Word and OpenDocument files, whose corrected text is written back into them. Start at `office_text`."""
