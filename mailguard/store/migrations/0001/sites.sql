-- What registries, DNS and the archive said, as JSON. A failure is kept too, briefly.
CREATE TABLE site_lookups (
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    answer TEXT NOT NULL,
    expires_at INTEGER NOT NULL,
    PRIMARY KEY (kind, subject)
);
CREATE INDEX site_lookups_by_expiry ON site_lookups (expires_at);

-- How often the user has been to a domain through the proxy. No addresses of pages are kept.
CREATE TABLE site_visits (
    domain TEXT PRIMARY KEY,
    visits INTEGER NOT NULL,
    counted_at INTEGER NOT NULL
) WITHOUT ROWID;
