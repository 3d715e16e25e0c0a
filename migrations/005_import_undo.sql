-- What it takes to undo a project's latest import. `before` can hold names and contact details, so an
-- erasure clears both tables (forgetImportUndo), and removing a person removes their row.

CREATE TABLE import_undo (
  project_id INTEGER PRIMARY KEY REFERENCES project ON DELETE CASCADE,
  kind TEXT NOT NULL CHECK (kind IN ('roster', 'bids', 'outcomes')),
  session INTEGER,
  at TEXT NOT NULL,
  summary TEXT NOT NULL,
  -- The covariates or outcomes that the import added or filled.
  columns TEXT NOT NULL CHECK (json_valid(columns))
) STRICT;

CREATE TABLE import_undo_person (
  project_id INTEGER NOT NULL REFERENCES import_undo ON DELETE CASCADE,
  code TEXT NOT NULL,
  -- JSON. Null where the import added the person.
  before TEXT,
  -- Enough of what the import left to tell whether it has changed since.
  after TEXT NOT NULL,
  PRIMARY KEY (project_id, code),
  FOREIGN KEY (project_id, code) REFERENCES participant ON DELETE CASCADE ON UPDATE CASCADE
) STRICT, WITHOUT ROWID;
