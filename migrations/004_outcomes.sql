CREATE TABLE outcome (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  name TEXT NOT NULL CHECK (name <> ''),
  PRIMARY KEY (project_id, number),
  UNIQUE (project_id, name COLLATE NOCASE)
) STRICT;

-- A missing value has no row.
CREATE TABLE outcome_value (
  project_id INTEGER NOT NULL,
  outcome INTEGER NOT NULL,
  code TEXT NOT NULL,
  value REAL NOT NULL,
  PRIMARY KEY (project_id, code, outcome),
  FOREIGN KEY (project_id, outcome) REFERENCES outcome ON DELETE CASCADE,
  FOREIGN KEY (project_id, code) REFERENCES participant ON DELETE CASCADE ON UPDATE CASCADE
) STRICT;
