"""Word to codes. Start at `registry`; `stages` is what every encoder is made of."""
