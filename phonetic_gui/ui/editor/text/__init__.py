"""The text itself: how it looks, and editing it. Start at `text_edit`."""
