"""Asking registries, DNS and the Wayback Machine about a domain. None of it talks to the site itself.

Each client returns a small record or raises `LookupFailed`. `runner.py` runs them side by side behind a cache.
"""
