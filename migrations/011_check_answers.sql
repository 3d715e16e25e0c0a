-- The answers given to the roster check. One answer has a row for each value or person that it covers.
CREATE TABLE check_ruling (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  answer INTEGER NOT NULL,
  covariate TEXT NOT NULL,
  fault TEXT NOT NULL,
  -- Null where it holds for everyone.
  code TEXT,
  -- JSON, and JSON's null where it is about the whole covariate.
  value TEXT NOT NULL CHECK (json_valid(value)),
  -- JSON. Null where the value was accepted as right.
  replacement TEXT CHECK (replacement IS NULL OR json_valid(replacement)),
  FOREIGN KEY (project_id, code) REFERENCES participant ON DELETE CASCADE ON UPDATE CASCADE
) STRICT;

CREATE INDEX check_ruling_by_person ON check_ruling (project_id, code);
