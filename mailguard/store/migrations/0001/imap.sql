-- `account` is always Account.key, and times are Unix seconds.

CREATE TABLE imap_folder (
    id          INTEGER PRIMARY KEY,
    account     TEXT NOT NULL,
    name        TEXT NOT NULL,
    uidvalidity INTEGER NOT NULL,
    UNIQUE (account, name)
);

-- One row a mail, not a highest UID: mail is scanned newest first, and --since leaves gaps to fill later.
CREATE TABLE imap_mail (
    folder_id     INTEGER NOT NULL REFERENCES imap_folder (id),
    uid           INTEGER NOT NULL,
    verdict       TEXT,                        -- NULL until it has been scanned
    interruptions INTEGER NOT NULL DEFAULT 0,  -- attempts that ended in a crash or a lost connection
    tried_at      INTEGER NOT NULL,
    PRIMARY KEY (folder_id, uid)
) WITHOUT ROWID;

-- What the daemon did to a mail, or is about to do.
CREATE TABLE imap_action (
    id           INTEGER PRIMARY KEY,
    account      TEXT NOT NULL,
    folder       TEXT NOT NULL,
    uidvalidity  INTEGER NOT NULL,
    uid          INTEGER NOT NULL,
    mail_key     TEXT NOT NULL,
    size         INTEGER NOT NULL,
    subject      TEXT NOT NULL,
    verdict      TEXT NOT NULL,
    marker       TEXT NOT NULL,     -- the keyword, label or flag
    marker_added INTEGER NOT NULL,  -- 0 if the mail had it already
    planned_at   REAL NOT NULL,
    stage        TEXT NOT NULL,
    moved_to     TEXT NOT NULL,
    -- The UIDVALIDITY and UIDNEXT of the target just before the move, and just before the move back.
    out_uidvalidity  INTEGER NOT NULL,
    out_uid          INTEGER NOT NULL,
    back_uidvalidity INTEGER NOT NULL,
    back_uid         INTEGER NOT NULL
);
CREATE INDEX imap_action_by_key ON imap_action (account, mail_key);

-- For `mailguard status`. `folder` is the name as configured, which is known before the server is reached.
CREATE TABLE imap_health (
    account      TEXT NOT NULL,
    folder       TEXT NOT NULL,
    folder_id    INTEGER REFERENCES imap_folder (id),
    last_contact REAL,
    waiting      INTEGER NOT NULL DEFAULT 0,
    failing      INTEGER NOT NULL DEFAULT 0,
    error_at     REAL,
    error_en     TEXT,
    error_ja     TEXT,
    notice_en    TEXT,
    notice_ja    TEXT,
    PRIMARY KEY (account, folder)
);
