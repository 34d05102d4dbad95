"""Fuzzing with atheris: `python -m fuzz TARGET`. See docs/formats.md."""
