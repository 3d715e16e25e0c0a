import { describe, expect, it } from 'vitest';
import { oneColumn, read, readClean } from '../support/tables.ts';

const valuesOf = (name, cells, choices = {}, purpose = {}) =>
  readClean(oneColumn(name, cells), choices, purpose).values[name];

describe('tick boxes', () => {
  it.each(['x', 'X', '✓', '✔️', 'Yes', 'checked', 'Smoker'])('read %s and a blank as yes and no', (mark) => {
    expect(valuesOf('smoker', [mark, '', '', mark, '', '-'])).toEqual(['yes', 'no', 'no', 'yes', 'no', 'no']);
  });

  it('read 1 and a blank as 1 and 0', () =>
    expect(valuesOf('q', ['1', '', '', '1', '', ''])).toEqual([1, 0, 0, 1, 0, 0]));

  it('can be overruled', () => {
    const file = oneColumn('smoker', ['x', '']);
    expect(readClean(file, readClean(file).guesses[0].answers[0].choices).values.smoker).toEqual(['x', null]);
  });

  it('leave blanks missing beside a no, among outcomes, and in a correction to stored values', () => {
    const blanks = Array(5).fill('');
    expect(valuesOf('q', ['yes', 'no', ...blanks])[2]).toBeNull();
    expect(valuesOf('q', ['1', ...blanks], {}, { guess: ['outcome'] })[1]).toBeNull();
    const known = (isYesNo) => ({ known: [{ name: 'q', type: 'category', isYesNo }] });
    expect(valuesOf('q', ['yes', ...blanks], {}, known(true))[1]).toBeNull();
    expect(valuesOf('q', ['x', ''], {}, known(false))).toEqual(['x', null]);
    expect(valuesOf('q', ['x', 'x'], {}, known(true))).toEqual(['yes', 'yes']);
  });
});

describe('check-all answers', () => {
  it.each([
    [
      ['1', '2', '1,2', '3', '1,3'],
      ['1', '2', '1,2', '3', '1,3'],
    ],
    [
      ['1,2,10', '10,2,1', '2', '1'],
      ['1,2,10', '1,2,10', '2', '1'],
    ],
    [
      ['dog;cat;', 'cat;', 'cat;dog', 'dog', ''],
      ['cat;dog', 'cat', 'cat;dog', 'dog', null],
    ],
    [
      ['Tea, Coffee', 'Tea', 'Coffee', 'Coffee, Tea'],
      ['Coffee, Tea', 'Tea', 'Coffee', 'Coffee, Tea'],
    ],
  ])('%j are levels, in any order', (cells, expected) => expect(valuesOf('q', cells)).toEqual(expected));

  it.each([
    [
      ['1,5', '2,5', '5', '3'],
      [1.5, 2.5, 5, 3],
    ],
    [
      ['1,3', '1,7', '2', '3'],
      [1.3, 1.7, 2, 3],
    ],
    [
      ['2,1', '1,2', '1', '2'],
      [2.1, 1.2, 1, 2],
    ],
    [
      ['Yes, daily', 'Yes, weekly', 'No', 'No'],
      ['Yes, daily', 'Yes, weekly', 'No', 'No'],
    ],
  ])('are not seen in %j', (cells, expected) => expect(valuesOf('q', cells)).toEqual(expected));

  it('are offered where decimals could be codes', () => {
    const file = oneColumn('q', ['1,3', '2', '1']);
    expect(readClean(file, readClean(file).guesses[0].answers[0].choices).values.q).toEqual([
      '1,3',
      '2',
      '1',
    ]);
  });

  it('become a covariate for each option when the combinations are many, and stay so in the next file', () => {
    const { values } = readClean(oneColumn('q', ['a', 'b', 'c', 'a;b', 'a;c', 'b;c', 'a;b;c', '']));
    expect(Object.keys(values)).toEqual(['q: a', 'q: b', 'q: c']);
    expect(values['q: b']).toEqual(['no', 'yes', 'no', 'yes', 'no', 'yes', 'yes', null]);
    const known = Object.keys(values).map((name) => ({ name, type: 'category' }));
    for (const [cell, b] of [
      ['a;b', 'yes'],
      ['a', 'no'],
    ]) {
      expect(readClean(oneColumn('q', [cell]), {}, { known }).values).toEqual({
        'q: a': ['yes'],
        'q: b': [b],
        'q: c': ['no'],
      });
    }
  });
});

describe('lengths and durations', () => {
  it('reads feet and inches as inches', () => {
    const cells = [`5'8""`, '5′ 10″', '5 ft 2 in', `6'`, `5’11`, `5'7.5''`, '170 cm', ''];
    expect(valuesOf('height', cells)).toEqual([68, 70, 62, 72, 71, 67.5, 66.9, null]);
    expect(read(oneColumn('height', [`5'8`, `5'9`, `5'13`])).messages[0]).toMatch(/“5'13” is not a number/);
  });

  it.each([
    ['sleep', ['7:30', '6:15'], [7.5, 6.25]],
    ['q', ['26:30:00', '1:00:36'], [26.5, 1.01]],
    ['q', ['1h 30m', '45 min', '2 h'], [90, 45, 120]],
    ['q', ['1h 30m', '2 h'], [1.5, 2]],
    ['sleep onset', ['23:30', '22:15'], undefined],
    ['slot', ['9:00', '14:30'], undefined],
  ])('reads %s of %j as %j', (name, cells, expected) => expect(valuesOf(name, cells)).toEqual(expected));

  it('does not guess between minutes and hours', () => {
    expect(read(oneColumn('duration', ['1:02:10', '1:10:00', '59:30'])).messages[0]).toMatch(
      /“59:30” is not a number/,
    );
  });
});

describe('missing values', () => {
  const file = 'id,age,mood,region\na,99,99,NA\nb,30,2,EU\nc,NA,3,AS';

  it('can be named for one column', () => {
    expect(readClean(file, { missing: ['Mood=99'] }).values).toMatchObject({
      age: [99, 30, null],
      mood: [null, 2, 3],
    });
    expect(readClean(file, { missing: ['mod=99'] }).notes[0]).toMatch(/no column “mod”/);
  });

  it('give NA back as a level, and leave it missing among numbers', () => {
    const [{ answers }] = readClean(file).guesses;
    for (const choices of [answers[0].choices, { notMissing: ['NA'] }])
      expect(readClean(file, choices).values).toMatchObject({
        age: [99, 30, null],
        region: ['NA', 'EU', 'AS'],
      });
  });
});
