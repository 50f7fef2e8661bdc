"""What follows from an author's declarations: which language each passage is checked in, and what is left alone."""
