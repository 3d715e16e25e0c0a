import { covariatesOf } from '../../src-core/tables/columns/covariates.ts';
import { readCommonGrid, readGrid } from '../../src-core/tables/formats/grid.ts';
import { readPeople } from '../../src-core/tables/read.ts';
import { findTable } from '../../src-core/tables/rows/table.ts';

const ROSTER = {
  guess: ['name', 'email', 'phone', 'bid', 'covariate'],
  currency: 'USD',
  today: '2026-06-15',
};

/** Reads text or bytes as a roster. `values` holds the columns in use, by name. */
export function read(file, choices = {}, purpose = {}) {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  return readRoster(readCommonGrid(bytes, choices), choices, purpose);
}

/** As `read`, for .xls too. */
export async function readAny(bytes, choices = {}, purpose = {}) {
  return readRoster(await readGrid(bytes, choices), choices, purpose);
}

function readRoster(grid, choices, purpose) {
  const reading = readPeople(findTable(grid, choices), choices, { ...ROSTER, ...purpose });
  const used = reading.columns.filter(({ role }) => role !== 'id' && role !== 'ignored');
  return {
    ...reading,
    values: Object.fromEntries(used.flatMap(covariatesOf).map(({ name, values }) => [name, values])),
    roles: Object.fromEntries(reading.columns.map(({ name, role }) => [name, role])),
    messages: reading.problems.map(({ message }) => message),
  };
}

/** As `read`, for a file that must raise no problem. */
export function readClean(file, choices = {}, purpose = {}) {
  const reading = read(file, choices, purpose);
  if (reading.messages.length > 0) throw new Error(reading.messages.join('\n'));
  return reading;
}

/** A file of IDs and one further column. */
export function oneColumn(name, cells, delimiter = '\t') {
  const rows = cells.map((cell, index) => `p${index + 1}${delimiter}"${cell}"`);
  return [`id${delimiter}${name}`, ...rows].join('\n');
}
