"""The five decision models and what they share."""
