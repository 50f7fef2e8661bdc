"""The SQLite cache of each dictionary, and what is built in it. Start at `database`."""
