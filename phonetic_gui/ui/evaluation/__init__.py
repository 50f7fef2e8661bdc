"""The Evaluation tab. Start at `tab`."""
