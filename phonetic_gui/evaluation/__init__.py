"""Test pairs, synthetic errors, metrics, charts and reports. Start at `inputs`, then `scoring`."""
