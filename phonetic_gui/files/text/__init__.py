"""Bytes to text and back: encodings and line ends. Start at `decoding`."""
