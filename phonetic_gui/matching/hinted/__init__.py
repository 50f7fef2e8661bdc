"""`hybrid` for a language that has no model of its own, by the hints in its dictionary. Start at `matcher`."""
