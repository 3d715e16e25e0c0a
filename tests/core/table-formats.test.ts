// The fixtures are made up. LibreOffice 7.4 saved one workbook three ways, and GNU PSPP 1.6 one data set.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readCommonGrid } from '../../src-core/tables/formats/grid.ts';
import { read, readAny, readClean } from '../support/tables.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));

describe.each(['xlsx', 'xls', 'ods'])('a workbook saved as .%s', (format) => {
  const file = fixture(`libreoffice.${format}`);

  it('reads as it is shown, with durations past a day', async () => {
    const { ids, rows, values, notes, messages } = await readAny(file);
    expect([ids, rows, messages]).toEqual([['007', '008', '009'], [4, 5, 6], []]);
    expect(values).toMatchObject({
      bid: [1250, 125000, 1714],
      age: [35, 26, 40],
      share: [7, 100, 50],
      awake: [26.5, 7.25, 48],
      lap: [1.5, 2.25, 12],
      site: ['Zürich', 'Zürich', 'Москва'],
      smoker: ['TRUE', 'FALSE', 'FALSE'],
    });
    expect(notes.join()).toMatch(/only “People” was read.*hides 1 row \(6\)/);
  });

  it('names an error value and another currency', async () => {
    expect((await readAny(file, { sheet: 'Broken' })).messages[0]).toMatch(
      /Row 3, column “x”.*spreadsheet error/,
    );
    expect((await readAny(file, {}, { currency: 'EUR' })).messages[0]).toMatch(/is not in EUR/);
  });

  it('is refused when cut short', () =>
    expect(readAny(file.subarray(0, file.length / 2))).rejects.toThrow(/damaged/));
});

it('refuses a file that only starts like an .xls', () =>
  expect(readAny(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow(/not a workbook/));

it('finds a workbook’s parts wherever its links point', () => {
  const parts = Object.entries(unzipSync(fixture('libreoffice.xlsx'))).map(([name, part]) => [
    name.replace('xl/', 'Book/'),
    name.endsWith('.rels')
      ? strToU8(strFromU8(part).replace('"xl/', '"/book/').replaceAll('"worksheets/', '"../book/worksheets/'))
      : part,
  ]);
  expect(readClean(zipSync(Object.fromEntries(parts))).values.bid).toEqual([1250, 125000, 1714]);
});

describe('an .ods', () => {
  const ods = (rows) =>
    zipSync({
      'content.xml': strToU8(
        `<office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet>`,
      ),
    });
  const cell = (text, repeats = 1) =>
    `<table:table-cell table:number-columns-repeated="${repeats}">${text && `<text:p>${text}</text:p>`}</table:table-cell>`;
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;

  it('unfolds repeats, and skips comments and the empty rest of the sheet', () => {
    const commented =
      '<table:table-cell><office:annotation><text:p>ask</text:p></office:annotation><text:p>a<text:s/>b</text:p></table:table-cell>';
    const file = ods(
      row(cell('x', 2) + cell('', 16_000), 2) + row(cell('') + commented) + row(cell('', 16_384), 1_048_000),
    );
    expect(readCommonGrid(file, {}).rows).toEqual([
      ['x', 'x'],
      ['x', 'x'],
      ['', 'a b'],
    ]);
  });

  it.each([
    [row(cell('x', 3000)), /2,000 columns/],
    [row(cell('x'), 2e9), /1,048,576 rows/],
    [row(cell('x', 2000), 1e6), /25,000,000 cells/],
  ])('stops at the limits (%#)', (rows, message) => expect(() => read(ods(rows))).toThrow(message));
});

describe.each(['plain.sav', 'compressed.sav', 'zipped.zsav'])('an SPSS file, %s,', (name) => {
  const file = fixture(`pspp-${name}`);

  it('reads with its labels, formats and missing values', () => {
    const { ids, values, columns } = readClean(file);
    expect(ids).toEqual(['007', '008', '009', '010']);
    expect(values).toEqual({
      bid: [1250, 900, 2025, null],
      sex: ['female', 'männlich', 'female', null],
      mood: [1, 3, null, 5],
      hometown: ['ZH', 'GE', null, 'ZH'],
      smoker: ['smokes', 'does not', 'does not', 'smokes'],
      age: [35, 26, 40, 56],
      sleep: [7.5, 26.25, 6, 8.75],
      income: [52000, null, 310.5, null],
    });
    expect(columns[2].label).toBe('Sex at birth');
    expect(columns[8].sample[0]).toBe(`a${'b'.repeat(253)}cde${'f'.repeat(299)}g`);
  });

  it.each([{ type: 'number' }, { asWritten: true }])('gives the codes for %j', (choice) => {
    expect(readClean(file, { columns: { 2: choice } }).values.sex).toEqual([1, 2, 1, null]);
  });

  it('is refused wherever it is cut short', () => {
    for (let length = 4; length < file.length - 8; length += 37)
      expect(() => read(file.subarray(0, length))).toThrow(/SPSS file is damaged/);
  });
});
