-- An auction session: draft, then open for bids, then awarded or cancelled. The triggers hold every
-- writer to that order, and their messages are shown to the user.

CREATE TABLE session (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  name TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'open', 'awarded', 'cancelled')),
  mechanism TEXT NOT NULL,
  constant TEXT NOT NULL,
  budget INTEGER CHECK (budget >= 0),
  floor INTEGER CHECK (floor >= 0),
  cap INTEGER CHECK (cap >= 0),
  -- Null takes the mechanism's own default.
  ridge REAL CHECK (ridge > 0),
  follow_up INTEGER NOT NULL CHECK (follow_up IN (0, 1)),
  created_at TEXT NOT NULL,
  opened_at TEXT,
  closed_at TEXT,
  cancel_reason TEXT,
  PRIMARY KEY (project_id, number),
  CHECK ((status = 'cancelled') = (cancel_reason IS NOT NULL))
) STRICT;

CREATE TRIGGER session_rules_frozen
BEFORE UPDATE OF project_id, number, mechanism, constant, budget, floor, cap, ridge, follow_up, opened_at ON session
WHEN OLD.status <> 'draft'
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER session_status_order BEFORE UPDATE OF status, closed_at ON session
WHEN (OLD.status, NEW.status) NOT IN (VALUES ('draft', 'open'), ('open', 'awarded'), ('open', 'cancelled'))
BEGIN SELECT RAISE(ABORT, 'An auction goes from draft to open, then to awarded or cancelled, and never back.'); END;

CREATE TRIGGER session_within_budget BEFORE UPDATE OF status ON session
WHEN (SELECT sum(amount) FROM award WHERE project_id = NEW.project_id AND session = NEW.number) > NEW.budget
BEGIN SELECT RAISE(ABORT, 'The awards exceed the budget.'); END;

CREATE TRIGGER session_no_delete BEFORE DELETE ON session
WHEN OLD.status <> 'draft' AND EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'Only a draft auction can be deleted.'); END;

CREATE TRIGGER project_currency_fixed BEFORE UPDATE OF currency ON project
WHEN NEW.currency <> OLD.currency AND (
  EXISTS (SELECT 1 FROM session WHERE project_id = OLD.id)
  OR EXISTS (SELECT 1 FROM participant WHERE project_id = OLD.id AND bid IS NOT NULL))
BEGIN SELECT RAISE(ABORT, 'The currency cannot change once a project has bids or auctions.'); END;

CREATE TABLE session_opening (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  -- Passcodes are derived from it. Unlike the seed, it is never in a record.
  passcode_secret TEXT NOT NULL,
  -- Rules, seed, model, coded roster and earlier measurements, as JSON. Last, because it is large.
  opening TEXT NOT NULL,
  PRIMARY KEY (project_id, session),
  FOREIGN KEY (project_id, session) REFERENCES session ON DELETE CASCADE
) STRICT;

CREATE TRIGGER session_opening_insert_when_draft BEFORE INSERT ON session_opening
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.session) IS NOT 'draft'
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER session_opening_no_update BEFORE UPDATE ON session_opening
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER session_opening_no_delete BEFORE DELETE ON session_opening
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

-- Everyone on the frozen roster. Those with a missing covariate, or measured earlier, may not bid.
CREATE TABLE session_member (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  may_bid INTEGER NOT NULL CHECK (may_bid IN (0, 1)),
  PRIMARY KEY (project_id, code, session),
  FOREIGN KEY (project_id, session) REFERENCES session ON DELETE CASCADE,
  FOREIGN KEY (project_id, code) REFERENCES participant ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TRIGGER session_member_insert_when_draft BEFORE INSERT ON session_member
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.session) IS NOT 'draft'
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER session_member_no_update BEFORE UPDATE ON session_member
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER session_member_no_delete BEFORE DELETE ON session_member
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

-- A person's highest revision counts. A null amount withdraws the bid.
CREATE TABLE bid (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  revision INTEGER NOT NULL,
  amount INTEGER CHECK (amount >= 0),
  source TEXT NOT NULL CHECK (source IN ('kiosk', 'slip', 'file', 'manager')),
  at TEXT NOT NULL,
  PRIMARY KEY (project_id, session, code, revision),
  FOREIGN KEY (project_id, code, session) REFERENCES session_member ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE TRIGGER bid_insert_when_open BEFORE INSERT ON bid
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.session) IS NOT 'open'
BEGIN SELECT RAISE(ABORT, 'This auction is not open for bids.'); END;

CREATE TRIGGER bid_no_update BEFORE UPDATE ON bid
BEGIN SELECT RAISE(ABORT, 'A bid is replaced by a new one, never changed.'); END;

CREATE TRIGGER bid_no_delete BEFORE DELETE ON bid
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'A bid is replaced by a new one, never changed.'); END;

CREATE VIEW current_bid AS
SELECT * FROM bid WHERE NOT EXISTS (
  SELECT 1 FROM bid AS later
  WHERE later.project_id = bid.project_id AND later.session = bid.session AND later.code = bid.code
    AND later.revision > bid.revision);

CREATE TABLE session_result (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  closing_fingerprint TEXT NOT NULL,
  -- Selected against pool for each covariate, and the mechanism's whole result, as JSON.
  balance TEXT NOT NULL,
  result TEXT NOT NULL,
  PRIMARY KEY (project_id, session),
  FOREIGN KEY (project_id, session) REFERENCES session ON DELETE CASCADE
) STRICT;

CREATE TRIGGER session_result_insert_when_open BEFORE INSERT ON session_result
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.session) IS NOT 'open'
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER session_result_no_update BEFORE UPDATE ON session_result
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER session_result_no_delete BEFORE DELETE ON session_result
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TABLE award (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  bid INTEGER NOT NULL CHECK (bid >= 0),
  amount INTEGER NOT NULL CHECK (amount >= bid),
  PRIMARY KEY (project_id, session, code),
  FOREIGN KEY (project_id, code, session) REFERENCES session_member ON DELETE CASCADE
) STRICT;

CREATE TRIGGER award_insert_when_open BEFORE INSERT ON award
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.session) IS NOT 'open'
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER award_no_update BEFORE UPDATE ON award
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER award_no_delete BEFORE DELETE ON award
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;
