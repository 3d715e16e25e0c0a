-- A study's rules beyond money, as a JSON object of those that are set, and the standby list that they can bring.

ALTER TABLE session ADD COLUMN study_rules TEXT NOT NULL DEFAULT '{}' CHECK (json_valid(study_rules));
ALTER TABLE plan ADD COLUMN study_rules TEXT NOT NULL DEFAULT '{}' CHECK (json_valid(study_rules));

CREATE TRIGGER session_study_rules_frozen BEFORE UPDATE OF study_rules ON session
WHEN OLD.status <> 'draft'
BEGIN SELECT RAISE(ABORT, 'What was frozen when bidding opened cannot be changed.'); END;

CREATE TRIGGER plan_rules_follow_currency AFTER UPDATE OF currency ON project
WHEN NEW.currency <> OLD.currency
BEGIN
  UPDATE plan SET study_rules = json_remove(study_rules, '$.step', '$.overhead') WHERE project_id = NEW.id;
END;

-- Bit q says whether the person counts toward the auction's quota q. It saves reading the whole opening.
ALTER TABLE award ADD COLUMN quota_groups INTEGER NOT NULL DEFAULT 0;

-- Someone who is called from the list gets a place, and stays on it.
CREATE TABLE standby (
  project_id INTEGER NOT NULL,
  auction INTEGER NOT NULL,
  code TEXT NOT NULL,
  position INTEGER NOT NULL CHECK (position > 0),
  amount INTEGER NOT NULL CHECK (amount >= 0),
  quota_groups INTEGER NOT NULL,
  PRIMARY KEY (project_id, code, auction),
  UNIQUE (project_id, auction, position),
  FOREIGN KEY (project_id, code, auction) REFERENCES session_member ON DELETE CASCADE
) STRICT;

CREATE TRIGGER standby_insert_when_open BEFORE INSERT ON standby
WHEN (SELECT status FROM session WHERE project_id = NEW.project_id AND number = NEW.auction) IS NOT 'open'
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER standby_no_update BEFORE UPDATE ON standby
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER standby_no_delete BEFORE DELETE ON standby
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE UNIQUE INDEX journal_called_once ON journal (project_id, code, auction) WHERE kind = 'call';

CREATE TRIGGER journal_calls_at_offer BEFORE INSERT ON journal
WHEN NEW.kind = 'call' AND NEW.amount IS NOT (
  SELECT amount FROM standby WHERE project_id = NEW.project_id AND code = NEW.code AND auction = NEW.auction)
BEGIN SELECT RAISE(ABORT, 'Only someone on the standby list can be called, and only at their offer.'); END;

CREATE TRIGGER journal_within_overhead BEFORE INSERT ON journal
WHEN NEW.from_pot = 'overhead' AND NEW.amount > (
  SELECT total(amount * ((to_pot = 'overhead') - (from_pot = 'overhead'))) FROM journal
  WHERE project_id = NEW.project_id AND auction = NEW.auction)
BEGIN SELECT RAISE(ABORT, 'The auction does not have that much set aside for overhead.'); END;
