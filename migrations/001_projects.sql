-- Every table that belongs to a project has a project_id, and keys that are local to that project, so that
-- a project moves between databases by changing one number. Amounts are whole minor units; times are ISO.

CREATE TABLE setting (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL CHECK (json_valid(value))
) STRICT;

CREATE TABLE project (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL CHECK (name <> ''),
  currency TEXT NOT NULL CHECK (length(currency) = 3),
  archived INTEGER NOT NULL DEFAULT 0 CHECK (archived IN (0, 1)),
  is_example INTEGER NOT NULL DEFAULT 0 CHECK (is_example IN (0, 1)),
  created_at TEXT NOT NULL,
  institution TEXT NOT NULL DEFAULT '',
  investigator TEXT NOT NULL DEFAULT '',
  ethics_number TEXT NOT NULL DEFAULT '',
  fund_code TEXT NOT NULL DEFAULT '',
  -- Squares and interactions, as pairs of covariate names.
  products TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(products))
) STRICT;

CREATE TABLE covariate (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  position INTEGER NOT NULL CHECK (position >= 0),
  name TEXT NOT NULL CHECK (name <> ''),
  type TEXT NOT NULL CHECK (type IN ('number', 'category')),
  in_model INTEGER NOT NULL CHECK (in_model IN (0, 1)),
  PRIMARY KEY (project_id, position),
  UNIQUE (project_id, name COLLATE NOCASE)
) STRICT;

CREATE TABLE participant (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  code TEXT NOT NULL CHECK (code <> ''),
  name TEXT NOT NULL DEFAULT '',
  email TEXT NOT NULL DEFAULT '',
  phone TEXT NOT NULL DEFAULT '',
  -- The bid on file: imported or typed, for an auction to take when it opens.
  bid INTEGER CHECK (bid >= 0),
  bid_used INTEGER NOT NULL DEFAULT 0 CHECK (bid_used IN (0, 1)),
  stopped INTEGER NOT NULL DEFAULT 0 CHECK (stopped IN (0, 1)),
  left_out INTEGER NOT NULL DEFAULT 0 CHECK (left_out IN (0, 1)),
  erased INTEGER NOT NULL DEFAULT 0 CHECK (erased IN (0, 1)),
  -- A JSON array by covariate position. Null, or past its end, is missing.
  covariates TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (project_id, code),
  CHECK (erased = 0 OR (name = '' AND email = '' AND phone = ''))
) STRICT;

CREATE TABLE history (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  at TEXT NOT NULL,
  event TEXT NOT NULL,
  PRIMARY KEY (project_id, number)
) STRICT;

CREATE TRIGGER history_no_update BEFORE UPDATE ON history
BEGIN SELECT RAISE(ABORT, 'The history cannot be changed.'); END;

-- Delete guards look for the project, which is already gone when its own deletion cascades.
CREATE TRIGGER history_no_delete BEFORE DELETE ON history
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'The history cannot be changed.'); END;

-- Files that were saved, so that an erasure can say which ones it could not reach.
CREATE TABLE saved_file (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  path TEXT NOT NULL,
  saved_at TEXT NOT NULL,
  holds_identity INTEGER NOT NULL CHECK (holds_identity IN (0, 1)),
  PRIMARY KEY (project_id, path)
) STRICT;
