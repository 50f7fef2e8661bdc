"""A long text with no errors."""

CAREFUL = " ".join(
    f"In {year} the committee met twice, read the report with care and agreed on a budget for the library."
    for year in range(1700, 1900)
)
