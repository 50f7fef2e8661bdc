"""Errors that a rule of English decides."""
