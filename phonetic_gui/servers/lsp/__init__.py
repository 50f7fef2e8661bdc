"""The Language Server Protocol. Start reading at `server`."""
