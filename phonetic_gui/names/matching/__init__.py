"""Which rows are the same person.

Start at `probabilistic`, which runs `blocking`, `comparisons`, `model`, and then `clustering` or `one_to_one`.
`passes` is the other method of linking. Both take `records` and give an `outcome`.
"""
