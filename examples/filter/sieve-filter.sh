#!/bin/sh
# Save as /etc/dovecot/sieve-filter/mailguard, mode 755.

# One set-up for every mailbox: /etc/mailguard, /var/lib/mailguard and /var/cache/mailguard.
# Where each mailbox has a system user of its own, delete this line and each user's own set-up is used.
export XDG_CONFIG_HOME=/etc XDG_DATA_HOME=/var/lib XDG_CACHE_HOME=/var/cache

exec /usr/local/bin/mailguard filter
