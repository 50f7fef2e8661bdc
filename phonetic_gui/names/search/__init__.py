"""Finding the rows that spell a name in any plausible way. Start at `name_search`."""
