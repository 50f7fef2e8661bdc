"""Errors that a rule of Spanish decides."""
