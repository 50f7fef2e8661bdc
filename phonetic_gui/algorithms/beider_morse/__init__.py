"""Beider-Morse Phonetic Matching (2008), as in Apache Commons Codec 1.15 with its defaults. Start at `encoder`."""
