"""Edits of the input tables: pure functions from one project to the next, which keep it coherent."""
