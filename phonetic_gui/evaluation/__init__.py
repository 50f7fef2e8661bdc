"""Test pairs, metrics, charts and reports. Start at `run`."""
