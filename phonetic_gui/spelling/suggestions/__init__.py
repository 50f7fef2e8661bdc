"""Which suggestions a finding gets, and in what order. Start at `in_context`."""
