"""Text with markup in it: each format says which stretches are not prose."""
