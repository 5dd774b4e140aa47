"""One panel for each job the dispatcher does beside the graph."""
