-- One line for each award. A null `paid` is not settled yet; zero is settled with nothing paid.
CREATE TABLE ledger (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  attendance TEXT NOT NULL DEFAULT 'expected'
    CHECK (attendance IN ('expected', 'took-part', 'no-show', 'withdrew', 'declined-payment')),
  paid INTEGER CHECK (paid >= 0),
  reason TEXT NOT NULL DEFAULT '',
  method TEXT,
  paid_on TEXT,
  reference TEXT NOT NULL DEFAULT '',
  PRIMARY KEY (project_id, session, code),
  FOREIGN KEY (project_id, session, code) REFERENCES award ON DELETE CASCADE,
  CHECK (coalesce(paid, 0) = 0 OR (method IS NOT NULL AND paid_on IS NOT NULL))
) STRICT;

CREATE TRIGGER ledger_within_award BEFORE UPDATE ON ledger
WHEN NEW.paid > (
  SELECT amount FROM award WHERE project_id = NEW.project_id AND session = NEW.session AND code = NEW.code)
BEGIN SELECT RAISE(ABORT, 'Nobody can be paid more than they were awarded.'); END;

CREATE TRIGGER ledger_no_delete BEFORE DELETE ON ledger
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'A line of the ledger cannot be deleted.'); END;

-- Receipts are numbered PREFIX-0001. A project without a row here starts a new series at its next receipt.
CREATE TABLE receipt_series (
  project_id INTEGER PRIMARY KEY REFERENCES project ON DELETE CASCADE,
  prefix TEXT NOT NULL,
  issued INTEGER NOT NULL
) STRICT;

-- A copy of all that is printed but the name, so that a reprint matches and an erasure reaches it.
CREATE TABLE receipt (
  project_id INTEGER NOT NULL,
  number TEXT NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  amount INTEGER NOT NULL CHECK (amount > 0),
  method TEXT NOT NULL,
  paid_on TEXT NOT NULL,
  reference TEXT NOT NULL,
  study TEXT NOT NULL CHECK (json_valid(study)),
  replaces TEXT,
  issued_at TEXT NOT NULL,
  voided_at TEXT,
  void_reason TEXT,
  PRIMARY KEY (project_id, number),
  FOREIGN KEY (project_id, session, code) REFERENCES ledger ON DELETE CASCADE,
  CHECK ((voided_at IS NULL) = (void_reason IS NULL))
) STRICT;

CREATE INDEX receipt_by_line ON receipt (project_id, session, code);
CREATE UNIQUE INDEX receipt_one_valid ON receipt (project_id, session, code) WHERE voided_at IS NULL;

-- The two free texts are left out, since an erasure may have to blank a name in them.
CREATE TRIGGER receipt_no_update
BEFORE UPDATE OF project_id, number, session, code, amount, method, paid_on, study, replaces, issued_at ON receipt
BEGIN SELECT RAISE(ABORT, 'A receipt cannot be changed. Void it and issue a new one.'); END;

CREATE TRIGGER receipt_void_is_final BEFORE UPDATE OF voided_at ON receipt
WHEN OLD.voided_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'A void receipt stays void.'); END;

CREATE TRIGGER receipt_no_delete BEFORE DELETE ON receipt
WHEN EXISTS (SELECT 1 FROM project WHERE id = OLD.project_id)
BEGIN SELECT RAISE(ABORT, 'A receipt cannot be deleted. Void it instead.'); END;

CREATE TRIGGER ledger_agrees_with_receipt BEFORE UPDATE ON ledger
WHEN EXISTS (
  SELECT 1 FROM receipt
  WHERE project_id = OLD.project_id AND session = OLD.session AND code = OLD.code AND voided_at IS NULL
    AND (amount, method, paid_on, reference) IS NOT (NEW.paid, NEW.method, NEW.paid_on, NEW.reference))
BEGIN SELECT RAISE(ABORT, 'This payment has a receipt. Void the receipt before changing it.'); END;

CREATE TABLE payout_batch (
  project_id INTEGER NOT NULL,
  number INTEGER NOT NULL,
  session INTEGER NOT NULL,
  service TEXT NOT NULL,
  -- What the service pays each person anyway, and the file therefore leaves out.
  base_reward INTEGER NOT NULL CHECK (base_reward >= 0),
  created_at TEXT NOT NULL,
  -- Set when the manager says that its file was never uploaded.
  withdrawn_at TEXT,
  PRIMARY KEY (project_id, number),
  FOREIGN KEY (project_id, session) REFERENCES session ON DELETE CASCADE
) STRICT;

CREATE TABLE payout_item (
  project_id INTEGER NOT NULL,
  batch INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  -- The whole payment, base reward included.
  amount INTEGER NOT NULL CHECK (amount > 0),
  PRIMARY KEY (project_id, session, code, batch),
  FOREIGN KEY (project_id, batch) REFERENCES payout_batch ON DELETE CASCADE,
  FOREIGN KEY (project_id, session, code) REFERENCES ledger ON DELETE CASCADE
) STRICT;
