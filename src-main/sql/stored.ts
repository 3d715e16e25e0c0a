/** A record as SQLite returns it: booleans as 0 or 1, and arrays as JSON text. */
export type Stored<Record> = {
  [Key in keyof Record]: Record[Key] extends boolean
    ? number
    : Record[Key] extends unknown[]
      ? string
      : Record[Key];
};
