"""The parts of the reviewer's main screen. Whatever can be long draws only the lines in view."""
