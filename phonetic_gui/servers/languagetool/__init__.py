"""LanguageTool's HTTP API. Start reading at `server`."""
