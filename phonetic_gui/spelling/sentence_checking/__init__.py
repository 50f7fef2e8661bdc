"""Running the detectors over a text's sentences. Start at `whole_text`."""
