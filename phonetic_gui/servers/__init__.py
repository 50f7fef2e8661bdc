"""Checking spelling for other programs: a server for LanguageTool's clients, and a language server."""
