"""Where a link really goes.

A URL is parsed as a browser parses it, since that is where the click lands. Wrappers whose target can be read offline
are taken off, and the end is what gets judged.
"""
