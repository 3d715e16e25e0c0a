import Database from 'better-sqlite3';

function edited(bytes, sql) {
  const db = new Database(bytes);
  db.exec(sql);
  return db.serialize();
}

/** Ways to spoil a sound database's bytes, each with the problem that the app should name. */
export const BAD_FILES = [
  { what: 'cut short', kind: 'damaged', spoil: (bytes) => bytes.subarray(0, bytes.length / 2) },
  { what: 'emptied', kind: 'damaged', spoil: () => Buffer.alloc(0) },
  {
    what: 'with pages overwritten',
    kind: 'damaged',
    spoil: (bytes) => Buffer.from(bytes).fill(0x5a, bytes.length - 20_000),
  },
  { what: 'that is really a CSV', kind: 'foreign', spoil: () => Buffer.from('id,bid\n1,12.50\n'.repeat(50)) },
  {
    what: 'of another program',
    kind: 'foreign',
    spoil: () => edited(':memory:', 'CREATE TABLE project (id); PRAGMA user_version = 1'),
  },
  {
    what: 'from a newer version',
    kind: 'newer',
    spoil: (bytes) => edited(bytes, 'PRAGMA user_version = 9999'),
  },
];
