"""Scoring algorithms on test pairs, the thesis's study, and their reports. Start at `scoring`."""
