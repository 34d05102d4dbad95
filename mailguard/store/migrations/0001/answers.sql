-- What the user has told mailguard. Times are Unix seconds. A brand is a company id, or 'none' for "none of these".

CREATE TABLE trusted_domains (
    brand TEXT NOT NULL,
    domain TEXT NOT NULL,
    saved_at INTEGER NOT NULL,
    PRIMARY KEY (brand, domain)
);

-- Only addresses that the reader's provider authenticated.
CREATE TABLE sender_answers (
    sender TEXT PRIMARY KEY,
    brand TEXT NOT NULL,
    saved_at INTEGER NOT NULL
);

-- The subject is there so that a person can tell the rows apart.
CREATE TABLE mail_answers (
    fingerprint TEXT PRIMARY KEY,
    subject TEXT NOT NULL,
    brand TEXT,
    mark TEXT CHECK (mark IN ('phishing', 'genuine')),
    saved_at INTEGER NOT NULL
);
