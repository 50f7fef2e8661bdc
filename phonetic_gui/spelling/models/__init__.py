"""The models of a language's sentences. Start at `some`, which runs them."""
