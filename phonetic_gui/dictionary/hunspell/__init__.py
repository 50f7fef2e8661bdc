"""Hunspell's dictionaries. `rules` and `stems` read the two files, `lookup` checks words, and `expansion` lists them.

spylls, the Python port, parses both files at each launch and cannot list a dictionary's forms, so we have our own.
"""
