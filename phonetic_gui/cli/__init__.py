"""The `phonetic` command. Start at `main`."""
