"""The documents and the wall graph as pages: previewed, printed, and written as PDF."""
