"""Opening a hostile page safely.

Chromium runs with a throw-away profile and reaches the network only through `gate.py`, a proxy that resolves each name
itself, refuses private addresses and connects to the very address that it checked. So a redirect, a frame, a worker or
a name that changes its address all meet the same check. `browser.py` adds the limits on time, size and redirects.
"""

from mailguard.sites.visit.browser import Visit, visit_page

__all__ = ["Visit", "visit_page"]
