-- One line for each award. A null `paid` is not settled yet; zero is settled with nothing paid.
CREATE TABLE ledger (
  project_id INTEGER NOT NULL,
  session INTEGER NOT NULL,
  code TEXT NOT NULL,
  attendance TEXT NOT NULL DEFAULT 'expected'
    CHECK (attendance IN ('expected', 'took-part', 'no-show', 'withdrew', 'declined-payment')),
  paid INTEGER CHECK (paid >= 0),
  PRIMARY KEY (project_id, session, code),
  FOREIGN KEY (project_id, session, code) REFERENCES award ON DELETE CASCADE
) STRICT;
