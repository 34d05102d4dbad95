"""What is known about companies and hosts.

A company has names and a whitelist of domains. Some hosts can never be on a whitelist, because anybody can publish or
get an address there. The files are in brands/, and docs/brands.md gives their format.
"""
