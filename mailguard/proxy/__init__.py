"""The warning proxy (Nakamura et al.): it gives each page its risk, and adds a bar to it or holds it.

It is a set of mitmproxy addons. `tunnels` decides what happens to an HTTPS connection and `pages` to a page; both ask
`judge`, which runs the signals of `mailguard.sites` off the event loop, and note the outcome in the `ledger`. `portal`
serves the reports and takes approvals on an origin of its own, which no page can read. Whatever goes wrong in here,
the traffic passes.
"""
