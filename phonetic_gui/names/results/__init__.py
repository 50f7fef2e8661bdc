"""What was found, for people to read: side by side, in words, as a spreadsheet and as a PDF."""
