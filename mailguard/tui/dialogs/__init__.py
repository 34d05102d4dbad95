"""What opens over the main screen. Each dialog returns the user's choice, or None for Escape, and changes nothing."""
