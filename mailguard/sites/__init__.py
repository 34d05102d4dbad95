"""A second opinion on the site behind a link, for links that the whitelist cannot settle.

Each signal (the domain's age, the form of the URL, a company's logo on the page, ...) gets points from 0 to 100 and a
weight from keywords/sites/scoring.yaml. The risk is their weighted mean, and a signal that could not be found out
drops out of it. A low risk never clears a flagged mail: kits show scanners a harmless page.

    inspector = Inspector(checker, config, offline=False)      # mailguard.sites.inspector; share it among threads
    inspector.inspect("https://bait.example/login")            # asks registries and DNS; returns a SiteReport
    inspector.inspect(url, Page(html, headers), wait=1.2)      # with a page in hand, waiting at most 1.2 s for look-ups
    inspector.inspect(url, Page(load=page_load), wait=0)       # with its requests; look-ups only from the cache
    inspector.visit(url)                                       # opens the page in a throw-away browser
    inspector.official(url)                                    # the company whose own site it is, or None; no I/O
    inspector.record_visit(url)                                # the user opened a page there

Look-ups that miss `wait` carry on in the background and fill the cache. `report.py` holds the result, `signals/` turns
facts into findings, `lookups/` asks the network, `visit/` drives the browser, `look/` matches logos and `fingerprint/`
matches resource statistics.
"""
