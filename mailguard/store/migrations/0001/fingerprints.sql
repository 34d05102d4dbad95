-- counts, domains and image_sizes are whole numbers separated by spaces.
CREATE TABLE phishing_kits (
    counts TEXT NOT NULL,
    image_bytes INTEGER NOT NULL,
    domains TEXT NOT NULL,
    host TEXT NOT NULL,
    brand TEXT NOT NULL,
    images INTEGER NOT NULL,
    image_sizes TEXT NOT NULL,
    PRIMARY KEY (counts, image_bytes, domains, host)
);
CREATE INDEX phishing_kits_by_images ON phishing_kits (images);

-- Ordinary browsing, by host and day. No path or query is kept.
CREATE TABLE browsed_pages (
    host TEXT NOT NULL,
    day TEXT NOT NULL,
    counts TEXT NOT NULL,
    domains TEXT NOT NULL,
    host_visits INTEGER NOT NULL,
    PRIMARY KEY (host, day, counts, domains)
) WITHOUT ROWID;
CREATE INDEX browsed_pages_by_counts ON browsed_pages (counts);
CREATE INDEX browsed_pages_by_day ON browsed_pages (day);
