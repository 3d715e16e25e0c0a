-- The settings that an outcome's current analysis uses, as JSON. Null takes the defaults.
ALTER TABLE outcome ADD COLUMN settings TEXT CHECK (settings IS NULL OR json_valid(settings));

-- It holds codes, covariates and outcomes, and no names or contact details.
CREATE TABLE saved_analysis (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  name TEXT NOT NULL CHECK (name <> ''),
  saved_at TEXT NOT NULL,
  -- Null once the outcome is deleted.
  outcome INTEGER,
  outcome_name TEXT NOT NULL,
  observations INTEGER NOT NULL,
  -- Hashes of the outcomes and of the model with its pool, which show when either has changed.
  outcomes_digest TEXT NOT NULL,
  pool_digest TEXT NOT NULL,
  -- JSON. The result holds the settings and the outcomes; the data is the model and the coded pool.
  result TEXT NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (project_id, number)
) STRICT;

-- Otherwise a later outcome that takes the same number would pass for the deleted one.
CREATE TRIGGER saved_analysis_outlives_outcome AFTER DELETE ON outcome
BEGIN UPDATE saved_analysis SET outcome = NULL WHERE project_id = OLD.project_id AND outcome = OLD.number; END;
