"""The compiled search: ruin and recreate under simulated annealing. docs/search.md has its data and invariants."""
