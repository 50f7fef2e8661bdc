"""Lists of people: reading them, searching them, and finding the rows that are the same person."""
