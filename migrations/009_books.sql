-- One journal a project takes the place of each auction's ledger. An entry moves an amount from one pot to
-- another, and every balance is a sum of entries. The rules live in src-core/payments; the triggers back them up.

ALTER TABLE project ADD COLUMN budget_to_confirm INTEGER NOT NULL DEFAULT 0 CHECK (budget_to_confirm IN (0, 1));
ALTER TABLE session ADD COLUMN voided_at TEXT;
ALTER TABLE session ADD COLUMN void_reason TEXT CHECK ((voided_at IS NULL) = (void_reason IS NULL));

DROP TRIGGER ledger_within_award;
DROP TRIGGER ledger_no_delete;
DROP TRIGGER ledger_agrees_with_receipt;
DROP TRIGGER receipt_no_update;
DROP TRIGGER receipt_void_is_final;
DROP TRIGGER receipt_no_delete;
DROP INDEX receipt_one_valid;
ALTER TABLE receipt RENAME TO old_receipt;
ALTER TABLE payout_batch RENAME TO old_batch;

-- One person's place in one auction.
CREATE TABLE place (
  project_id INTEGER NOT NULL,
  auction INTEGER NOT NULL,
  code TEXT NOT NULL,
  awarded INTEGER NOT NULL CHECK (awarded >= 0),
  attendance TEXT NOT NULL DEFAULT 'expected'
    CHECK (attendance IN ('expected', 'took-part', 'no-show', 'withdrew', 'declined-payment')),
  PRIMARY KEY (project_id, code, auction),
  FOREIGN KEY (project_id, code, auction) REFERENCES session_member ON DELETE CASCADE
) STRICT;

CREATE VIEW standing_place AS
SELECT * FROM place WHERE NOT EXISTS (
  SELECT 1 FROM session WHERE project_id = place.project_id AND number = place.auction AND voided_at NOT NULL);

CREATE TABLE journal (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  -- Entries that were made together share a step: the number of the last of them.
  step INTEGER NOT NULL,
  at TEXT NOT NULL,
  kind TEXT NOT NULL,
  from_pot TEXT NOT NULL,
  to_pot TEXT NOT NULL,
  amount INTEGER NOT NULL CHECK (amount >= 0),
  auction INTEGER,
  code TEXT,
  -- What the money is for: the award, expenses and so on.
  item TEXT,
  -- The entries of one payment share its number, from being sent to bouncing.
  payment INTEGER,
  batch INTEGER,
  method TEXT,
  day TEXT,
  reference TEXT NOT NULL DEFAULT '',
  reason TEXT NOT NULL DEFAULT '',
  reverses INTEGER,
  PRIMARY KEY (project_id, number),
  FOREIGN KEY (project_id, code, auction) REFERENCES place ON DELETE CASCADE,
  CHECK ((code NOT NULL AND auction NOT NULL AND item NOT NULL) = ('owed' IN (from_pot, to_pot) OR payment NOT NULL)),
  CHECK ((payment NOT NULL) = ('sending' IN (from_pot, to_pot) OR 'paid' IN (from_pot, to_pot))),
  CHECK ('paid' NOT IN (from_pot, to_pot) OR (method NOT NULL AND day NOT NULL))
) STRICT;

CREATE INDEX journal_by_place ON journal (project_id, code, auction);
CREATE UNIQUE INDEX journal_reversed_once ON journal (project_id, reverses) WHERE reverses NOT NULL;
CREATE UNIQUE INDEX journal_awarded_once ON journal (project_id, code, auction) WHERE kind = 'award';

-- A copy of all that is printed but the name, so that a reprint matches and an erasure reaches it.
CREATE TABLE receipt (
  project_id INTEGER NOT NULL,
  number TEXT NOT NULL,
  auction INTEGER NOT NULL,
  code TEXT NOT NULL,
  -- Null for a receipt from before the journal, whose payment was taken back.
  payment INTEGER,
  amount INTEGER NOT NULL CHECK (amount > 0),
  items TEXT NOT NULL CHECK (json_valid(items)),
  still_owed INTEGER NOT NULL CHECK (still_owed >= 0),
  method TEXT NOT NULL,
  paid_on TEXT NOT NULL,
  reference TEXT NOT NULL,
  study TEXT NOT NULL CHECK (json_valid(study)),
  replaces TEXT,
  issued_at TEXT NOT NULL,
  voided_at TEXT,
  void_reason TEXT,
  PRIMARY KEY (project_id, number),
  FOREIGN KEY (project_id, code, auction) REFERENCES place ON DELETE CASCADE,
  CHECK ((voided_at IS NULL) = (void_reason IS NULL))
) STRICT;

CREATE INDEX receipt_by_place ON receipt (project_id, code, auction);
CREATE UNIQUE INDEX receipt_one_valid ON receipt (project_id, payment) WHERE voided_at IS NULL;

-- With its lines, all that its file holds, so that saving it again gives the same file.
CREATE TABLE payout_batch (
  project_id INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
  number INTEGER NOT NULL,
  -- JSON: the service, and what was chosen for it.
  choices TEXT NOT NULL CHECK (json_valid(choices)),
  study TEXT NOT NULL,
  created_at TEXT NOT NULL,
  -- Set when the manager says that its file was never uploaded.
  withdrawn_at TEXT,
  PRIMARY KEY (project_id, number)
) STRICT;

CREATE TABLE payout_line (
  project_id INTEGER NOT NULL,
  batch INTEGER NOT NULL,
  auction INTEGER NOT NULL,
  code TEXT NOT NULL,
  -- What the file asks the service to send.
  amount INTEGER NOT NULL CHECK (amount >= 0),
  -- Null for a line from before the journal that was recorded some other way, or not at all.
  payment INTEGER,
  -- An e-mail address or an IBAN, and the account's holder. An erasure empties both.
  recipient TEXT NOT NULL,
  holder TEXT NOT NULL,
  -- What a base reward from before the journal paid beyond the amount that was recorded.
  unrecorded INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (project_id, code, auction, batch),
  FOREIGN KEY (project_id, batch) REFERENCES payout_batch ON DELETE CASCADE,
  FOREIGN KEY (project_id, code, auction) REFERENCES place ON DELETE CASCADE
) STRICT;

-- The old ledgers, as entries. A line's rowid numbers its payment.

INSERT INTO place SELECT project_id, session, code, amount, attendance FROM ledger JOIN award USING (project_id, session, code);

CREATE TABLE old_line AS
WITH exported AS (
  SELECT project_id, session, code, batch, amount, service
  FROM payout_item JOIN old_batch USING (project_id, session) WHERE batch = number AND withdrawn_at IS NULL)
SELECT ledger.*, ledger.rowid AS payment, award.amount AS awarded, closed_at, batch, service,
  iif(paid IS NULL, min(exported.amount, award.amount), NULL) AS sending
FROM ledger JOIN award USING (project_id, session, code)
JOIN session AS auction ON auction.project_id = ledger.project_id AND auction.number = ledger.session
LEFT JOIN exported ON (exported.project_id, exported.session, exported.code) = (ledger.project_id, ledger.session, ledger.code)
  AND batch = (
    SELECT max(batch) FROM payout_item JOIN old_batch USING (project_id, session)
    WHERE (project_id, session, code) = (ledger.project_id, ledger.session, ledger.code)
      AND batch = number AND withdrawn_at IS NULL
      AND (paid IS NULL OR (method = service AND reference = 'Batch ' || batch)));

INSERT INTO journal (project_id, number, step, at, kind, from_pot, to_pot, amount, auction, code, item, payment, batch,
  method, day, reference, reason)
WITH entry (project_id, stage, at, kind, from_pot, to_pot, amount, auction, code, payment, batch, method, day, reference, reason) AS (
  SELECT project_id, 0, min(opened_at), 'budget', 'budget', 'free', sum(budget), NULL, NULL, NULL, NULL, NULL, NULL, '',
    'The budgets of the first waves'
  FROM session WHERE status IN ('open', 'awarded')
    AND (NOT follow_up OR number = (
      SELECT min(number) FROM session AS earliest WHERE project_id = session.project_id AND status IN ('open', 'awarded')))
  GROUP BY project_id
  UNION ALL
  SELECT project_id, 1, opened_at, 'reserve', 'free', 'reserved', budget, number, NULL, NULL, NULL, NULL, NULL, '', ''
  FROM session WHERE status IN ('open', 'awarded')
  UNION ALL
  SELECT project_id, 2, closed_at, 'award', 'reserved', 'owed', awarded, session, code, NULL, NULL, NULL, NULL, '', ''
  FROM old_line
  UNION ALL
  SELECT project_id, 3, closed_at, 'release', 'reserved', 'free',
    budget - (SELECT coalesce(sum(amount), 0) FROM award WHERE project_id = auction.project_id AND session = auction.number),
    number, NULL, NULL, NULL, NULL, NULL, '', ''
  FROM session AS auction WHERE status = 'awarded'
  UNION ALL
  SELECT project_id, 4, closed_at, 'send', 'owed', 'sending', coalesce(paid, sending), session, code, payment, batch,
    service, NULL, 'Batch ' || batch, ''
  FROM old_line WHERE batch NOT NULL
  UNION ALL
  SELECT project_id, 5, closed_at, iif(batch IS NULL, 'pay', 'sent'), iif(batch IS NULL, 'owed', 'sending'), 'paid', paid,
    session, code, payment, batch, method, paid_on, reference, ''
  FROM old_line WHERE paid > 0
  UNION ALL
  SELECT project_id, 6, closed_at, iif(attendance IN ('no-show', 'declined-payment'), 'lapse', 'prorate'), 'owed', 'free',
    awarded - paid, session, code, NULL, NULL, NULL, NULL, '', reason
  FROM old_line WHERE paid < awarded)
SELECT project_id, row_number() OVER in_order, row_number() OVER in_order, at, kind, from_pot, to_pot, amount, auction, code,
  iif(code IS NULL, NULL, 'award'), payment, batch, method, day, reference, reason
FROM entry WINDOW in_order AS (PARTITION BY project_id ORDER BY auction, stage, code);

UPDATE project SET budget_to_confirm = 1 WHERE id IN (SELECT project_id FROM journal);

INSERT INTO receipt
SELECT project_id, number, session, code, iif(paid > 0, payment, NULL), amount, json_object('award', amount), 0,
  old_receipt.method, old_receipt.paid_on, old_receipt.reference, study, replaces, issued_at, voided_at, void_reason
FROM old_receipt JOIN old_line USING (project_id, session, code) ORDER BY old_receipt.rowid;

INSERT INTO payout_batch
SELECT project_id, number,
  iif(service = 'prolific', json_object('service', service, 'baseReward', base_reward),
    json_object('service', service, 'decimalMark', 'point')),
  name, old_batch.created_at, withdrawn_at
FROM old_batch JOIN project ON project.id = project_id;

INSERT INTO payout_line
SELECT project_id, item.batch, session, code, max(0, amount - base_reward), iif(old_line.batch = item.batch, payment, NULL),
  iif(old_batch.service = 'paypal', email, ''), '', max(0, base_reward - amount)
FROM payout_item AS item JOIN old_line USING (project_id, session, code) JOIN old_batch USING (project_id, session)
JOIN participant USING (project_id, code) WHERE item.batch = old_batch.number;

DROP TABLE old_line;
DROP TABLE payout_item;
DROP TABLE old_batch;
DROP TABLE old_receipt;
DROP TABLE ledger;

-- The free texts are left out of the guards against updates, since an erasure may have to blank a name in them.
CREATE TRIGGER journal_no_update
BEFORE UPDATE OF project_id, number, step, at, kind, from_pot, to_pot, amount, auction, code, item, payment, batch, method,
  day, reverses ON journal
BEGIN SELECT RAISE(ABORT, 'An entry in the journal is reversed by another, never changed.'); END;

CREATE TRIGGER journal_no_delete BEFORE DELETE ON journal
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'An entry in the journal is reversed by another, never changed.'); END;

-- Once a step, since summing the journal for each of a thousand entries would be slow.
CREATE TRIGGER journal_within_free AFTER INSERT ON journal
WHEN NEW.number = NEW.step
  AND EXISTS (SELECT 1 FROM journal WHERE project_id = NEW.project_id AND step = NEW.step AND from_pot = 'free' AND amount > 0)
  AND (SELECT total(amount * ((to_pot = 'free') - (from_pot = 'free'))) FROM journal WHERE project_id = NEW.project_id) < 0
BEGIN SELECT RAISE(ABORT, 'The study does not have that much free.'); END;

-- Awards are not summed one by one, which would be slow: the release that follows them finds any excess.
CREATE TRIGGER journal_within_reserved BEFORE INSERT ON journal
WHEN NEW.from_pot = 'reserved' AND NEW.amount > iif(NEW.kind = 'award',
  (SELECT awarded FROM place WHERE project_id = NEW.project_id AND code = NEW.code AND auction = NEW.auction),
  (SELECT total(amount * ((to_pot = 'reserved') - (from_pot = 'reserved'))) FROM journal
   WHERE project_id = NEW.project_id AND auction = NEW.auction))
BEGIN SELECT RAISE(ABORT, 'The auction does not have that much reserved.'); END;

CREATE TRIGGER journal_within_place BEFORE INSERT ON journal
WHEN NEW.from_pot IN ('owed', 'sending', 'paid') AND NEW.amount > (
  SELECT total(amount * ((to_pot = NEW.from_pot) - (from_pot = NEW.from_pot))) FROM journal INDEXED BY journal_by_place
  WHERE project_id = NEW.project_id AND code = NEW.code AND auction = NEW.auction AND item = NEW.item
    AND (NEW.from_pot = 'owed' OR payment = NEW.payment))
BEGIN SELECT RAISE(ABORT, 'Nobody can be paid more than they are owed, and no payment is taken back twice.'); END;

CREATE TRIGGER journal_agrees_with_receipt BEFORE INSERT ON journal
WHEN NEW.from_pot = 'paid' AND EXISTS (
  SELECT 1 FROM receipt WHERE project_id = NEW.project_id AND payment = NEW.payment AND voided_at IS NULL)
BEGIN SELECT RAISE(ABORT, 'A payment cannot be taken back while its receipt is valid.'); END;

CREATE TRIGGER place_award_fixed BEFORE UPDATE OF project_id, auction, code, awarded ON place
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER place_no_delete BEFORE DELETE ON place
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'An award cannot be changed.'); END;

CREATE TRIGGER auction_void_is_final BEFORE UPDATE OF voided_at ON session
WHEN OLD.voided_at IS NOT NULL OR OLD.status <> 'awarded'
BEGIN SELECT RAISE(ABORT, 'Only an award can be voided, and it then stays void.'); END;

CREATE TRIGGER receipt_no_update
BEFORE UPDATE OF project_id, number, auction, code, payment, amount, items, still_owed, method, paid_on, study, replaces,
  issued_at ON receipt
BEGIN SELECT RAISE(ABORT, 'A receipt cannot be changed. Void it and issue a new one.'); END;

CREATE TRIGGER receipt_void_is_final BEFORE UPDATE OF voided_at ON receipt
WHEN OLD.voided_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'A void receipt stays void.'); END;

CREATE TRIGGER receipt_no_delete BEFORE DELETE ON receipt
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'A receipt cannot be deleted. Void it instead.'); END;

CREATE TRIGGER project_currency_fixed_by_books BEFORE UPDATE OF currency ON project
WHEN NEW.currency <> OLD.currency AND EXISTS (SELECT 1 FROM journal WHERE project_id = OLD.id)
BEGIN SELECT RAISE(ABORT, 'The currency cannot change once a project has a budget, bids or auctions.'); END;
