"""From a file to its prose, and corrections back. Start at `registry`.

A file's bytes hold a text, its `Content`. Lines and columns count in that text, and the editor shows it. Taking
any markup out of it gives the `Prose`, which is what gets checked.
"""
