-- The Plan screen's inputs. They hold nothing about any participant.
CREATE TABLE plan (
  project_id INTEGER PRIMARY KEY REFERENCES project ON DELETE CASCADE,
  mechanism TEXT NOT NULL,
  -- Fees included.
  budget INTEGER CHECK (budget >= 0),
  floor INTEGER CHECK (floor >= 0),
  cap INTEGER CHECK (cap >= 0),
  follow_up INTEGER NOT NULL CHECK (follow_up IN (0, 1)),
  low INTEGER CHECK (low >= 0),
  high INTEGER CHECK (high >= 0),
  -- An awarded auction whose bids take the place of low and high.
  past_session INTEGER,
  bidders INTEGER CHECK (bidders > 0),
  no_show_percent REAL NOT NULL CHECK (no_show_percent BETWEEN 0 AND 99),
  fee_percent REAL NOT NULL CHECK (fee_percent BETWEEN 0 AND 100),
  sigma REAL CHECK (sigma > 0),
  term TEXT,
  margin REAL CHECK (margin > 0),
  -- Null is the standard wording.
  consent TEXT
) STRICT;

-- Minor units of the old currency would mean something else in the new one.
CREATE TRIGGER plan_amounts_follow_currency AFTER UPDATE OF currency ON project
WHEN NEW.currency <> OLD.currency
BEGIN
  UPDATE plan SET budget = NULL, floor = NULL, cap = NULL, low = NULL, high = NULL WHERE project_id = NEW.id;
END;
