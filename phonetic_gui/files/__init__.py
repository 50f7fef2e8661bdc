"""Decoding users' files, saving safely, and where data lives."""
