"""Finding a pattern of crossings by letting trains overlap at a price that rises where they do."""
