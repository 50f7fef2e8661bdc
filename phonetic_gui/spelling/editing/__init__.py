"""Findings in a text that is being changed: their marks, and the edits that correct them."""
