"""The compiled search: trains are taken out, put back by their best path, and their neighbours re-timed."""
