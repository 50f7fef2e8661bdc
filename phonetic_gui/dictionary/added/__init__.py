"""Languages that the user adds from a Hunspell dictionary. Start at `adding`."""
