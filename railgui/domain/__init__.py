"""The railway as frozen data. Times and durations are whole seconds."""
