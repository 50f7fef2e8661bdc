"""From a file to its rows, what each column holds, and the values in a form that can be compared."""
