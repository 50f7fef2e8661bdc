"""Errors in their sentences, which score checking in context."""
