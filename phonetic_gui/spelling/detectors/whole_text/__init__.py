"""Detectors that revise each sentence's findings in the light of the whole text."""
