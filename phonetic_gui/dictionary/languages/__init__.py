"""What differs between languages. One language a file; start at `record`."""
