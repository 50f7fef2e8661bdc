"""The models of a language's sentences. Start at `batch`, which runs them."""
