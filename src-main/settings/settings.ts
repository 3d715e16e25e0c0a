// Stores the settings that belong to no one project.
import type { Preferences } from '../../src-core/api/preferences.ts';
import { scalar, type Db } from '../sql/connection.ts';

export function readSetting<Value>(db: Db, key: string, fallback: Value): Value {
  const json = scalar<string | undefined>(db, 'SELECT value FROM setting WHERE key = ?', key);
  return json === undefined ? fallback : (JSON.parse(json) as Value);
}

export function writeSetting(db: Db, key: string, value: unknown): void {
  db.prepare('INSERT OR REPLACE INTO setting (key, value) VALUES (?, ?)').run(key, JSON.stringify(value));
}

const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  paper: 'A4',
  csvDialect: 'comma',
  printNames: true,
};

export function getPreferences(db: Db): Preferences {
  return { ...DEFAULT_PREFERENCES, ...readSetting<Partial<Preferences>>(db, 'preferences', {}) };
}

export function updatePreferences(db: Db, changes: Partial<Preferences>): void {
  writeSetting(db, 'preferences', { ...getPreferences(db), ...changes });
}
