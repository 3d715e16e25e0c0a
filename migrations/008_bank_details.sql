-- Bank details are identity, like a name: an erased person has none.
ALTER TABLE participant ADD COLUMN account_holder TEXT NOT NULL DEFAULT '' CHECK (erased = 0 OR account_holder = '');
ALTER TABLE participant ADD COLUMN iban TEXT NOT NULL DEFAULT '' CHECK (erased = 0 OR iban = '');
