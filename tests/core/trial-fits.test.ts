import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { bidCheckSentences } from '../../src-core/analysis/bid-check-text.ts';
import { analysisCharts, leadChart } from '../../src-core/analysis/charts.ts';
import { decimalPadding } from '../../src-core/analysis/decimals.ts';
import { summariseAnalysis } from '../../src-core/analysis/headline.ts';
import { describeMethod } from '../../src-core/analysis/method.ts';
import { predict, predictPool } from '../../src-core/analysis/predict.ts';
import { suggestFit } from '../../src-core/analysis/range.ts';
import { armText, coefficientTable, coefficientText, fitFigures } from '../../src-core/analysis/tables.ts';
import { encodeRows } from '../../src-core/design/encoding.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseNumber } from '../../src-core/tables/values/numbers.ts';
import { armsFrom, fit, normalDraws, studyOf } from '../support/simulated-study.ts';

const normal = normalDraws(3);
const age = Array.from({ length: 60 }, () => 40 + 10 * normal());
const dose = age.map(() => normal());
const site = age.map((_, row) => ['north', 'north', 'south', 'west', 'south'][row % 5]);
const arm = age.map((_, row) => ['placebo', 'low', 'high'][row % 3]);
const score = age.map((years, row) => 0.2 * years + 3 * (arm[row] === 'high') + normal());
const ill = age.map((years, row) => Number((years - 40) / 10 + (arm[row] === 'high') + 1.7 * normal() > 0));
const columns = { age, dose, site };
const trial = (outcomes, arms = arm) => ({ ...studyOf(columns, outcomes), arms: armsFrom(arms, 'placebo') });
const LOGISTIC = { family: 'logistic' };
const messages = ({ findings }, kind) =>
  findings.filter((finding) => finding.kind === kind).map(({ message }) => message);

describe('a fit with arms', () => {
  test.each([
    ['linear', score],
    ['logistic', ill],
  ])('%s: is the mode of the posterior, and its robust covariance is the sandwich', (family, outcomes) => {
    const input = trial(outcomes);
    const analysis = fit(input, { family, ridge: 5, robust: true });
    const people = input.pool.map(({ values }, row) => ({ values: [...values, arm[row]] }));
    const { count, width, data } = encodeRows(analysis.encoding, people);
    const design = Matrix.from1DArray(count, width, data);
    const penalty = [0, 5, 5, 5, 5, 0, 0];
    const { measured, posterior } = analysis;
    const residuals = measured.map(({ observed, fitted }) => observed - fitted);
    const gradient = Matrix.rowVector(residuals).mmul(design).getRow(0);
    gradient.forEach((slope, at) =>
      expect(slope).toBeCloseTo(penalty[at] * (posterior.slopes[at - 1] ?? 0), 7),
    );

    const weights = measured.map(({ fitted }) => (family === 'linear' ? 1 : fitted * (1 - fitted)));
    const gram = (diagonal) => design.transpose().mmul(Matrix.diag(diagonal)).mmul(design);
    const bread = inverse(gram(weights).add(Matrix.diag(penalty)));
    const hat = design.mmul(bread).mmul(design.transpose()).diag();
    const meat = gram(residuals.map((residual, row) => (residual / (1 - weights[row] * hat[row])) ** 2));
    const sandwich = bread.mmul(meat).mmul(bread);
    for (const at of [3, 4, 5, 6]) {
      expect(analysis.coefficients[at].sd).toBeCloseTo(analysis.sigma * Math.sqrt(bread.get(at, at)), 8);
      expect(analysis.coefficients[at].robustSd).toBeCloseTo(Math.sqrt(sandwich.get(at, at)), 8);
    }
  });

  test('gives the plain difference of means, however hard the covariates are shrunk', () => {
    const { treatment, coefficients } = fit(trial(score), { ridge: 1e15 });
    const [control, high] = treatment.arms;
    expect(coefficients[high.coefficient].estimate).toBeCloseTo(high.observed - control.observed, 9);
  });

  test.each([1, 30, 1000])('words each difference in the figures of its table, at a scale of %d', (scale) => {
    const analysis = fit(trial(score.map((value) => value * scale)));
    const worded = summariseAnalysis(analysis).match(/[\d,.]+(?= (lower|higher|to) ?)/g);
    const tabled = armText(analysis)
      .rows.slice(1)
      .flatMap((row) => row.slice(-3));
    expect(worded.toSorted()).toEqual(tabled.map((cell) => cell.replace('-', '')).toSorted());
  });

  test('leads with the effect, and allows for comparing two arms', () => {
    const analysis = fit(trial(score));
    expect(summariseAnalysis(analysis)).toMatch(
      /^Among 60 people measured, and against “placebo”, score is [23]\.\d+ higher in “high” .* Allowing for the 2 comparisons, the difference is clear only for “high”\.$/,
    );
    expect(leadChart(analysis).y.categories).toEqual(['placebo', 'high', 'low']);
    const ordered = {
      ...trial(score),
      arms: { ...armsFrom(arm, 'placebo'), order: ['placebo', 'low', 'high'] },
    };
    expect(armText(fit(ordered)).rows.map(([name]) => name)).toEqual(['placebo (control)', 'low', 'high']);
  });

  test('goes ahead without the arms until the control has been measured', () => {
    const analysis = fit(trial(score.map((value, row) => (arm[row] === 'placebo' ? null : value))));
    expect(analysis.treatment).toBeNull();
    expect(messages(analysis, 'unmeasured-arm')[0]).toContain('nobody in the control, “placebo”');
  });

  test('says so when a covariate repeats the arm', () => {
    const analysis = fit({ ...studyOf({ age, group: arm }, score), arms: armsFrom(arm, 'placebo') });
    expect(summariseAnalysis(analysis)).toContain(
      'cannot tell the effect of “high” and “low” from that of the covariates',
    );
  });
});

describe('a yes/no outcome', () => {
  test('gets probabilities that average to the share with the event, and a calibration chart', () => {
    const input = studyOf(columns, ill);
    const analysis = fit(input, LOGISTIC);
    const share = ill.filter(Boolean).length / 60;
    expect(analysis.poolMean.estimate).toBeCloseTo(share, 8);
    const { lower, upper } = predict(analysis, [400, 0, 'west']);
    expect([lower > 0, upper <= 1]).toEqual([true, true]);
    const [{ title, series }] = analysisCharts(analysis).checks;
    expect([title, series[0].points.length]).toEqual(['Calibration', 4]);
    expect(series[0].points.reduce((sum, { y }) => sum + y / 4, 0)).toBeCloseTo(share, 9);
    expect(analysis.findings).toEqual([]);
  });

  test.each([
    [/“yes” for everyone measured whose age is above 3\d/, age.map((years) => Number(years > 40))],
    [
      /“no” for everyone measured whose site is “west”/,
      ill.map((value, row) => (site[row] === 'west' ? 0 : value)),
    ],
    [/taken together, “age”(,| and) “dose”/, age.map((years, row) => Number(years / 10 + dose[row] > 4))],
  ])('has its separation named: %s', (message, outcomes) => {
    const input = studyOf(columns, outcomes);
    expect(messages(fit(input, LOGISTIC), 'separation')).toEqual([expect.stringMatching(message)]);
    expect(() => fit(input, { ...LOGISTIC, ridge: 0 })).toThrow(message);
  });

  test('is refused an odds ratio for an arm with one answer, and told what to do', () => {
    const input = trial(ill.map((value, row) => (arm[row] === 'high' ? 1 : value)));
    expect(() => fit(input, LOGISTIC)).toThrow(
      /Separation: .* whose arm is “high”.*difference between the arms’ shares/,
    );
    const linear = fit({ ...input, labels: { yes: 'ill', no: 'well' } }, { robust: true });
    expect(summariseAnalysis(linear)).toMatch(
      /the probability that score is “ill” is 0\.\d+ higher in “high”/,
    );
    expect([linear.treatment.arms[1].observed, suggestFit(linear)]).toEqual([1, null]);
  });

  test('gets a hard automatic ridge for noise, and a light one for signal', () => {
    const settings = { ...LOGISTIC, ridge: 'auto' };
    expect(fit(studyOf({ age }, ill), settings).ridge).toBeLessThan(5);
    expect(
      fit(
        studyOf(
          { age: age.map((_, row) => row >> 1) },
          age.map((_, row) => row % 2),
        ),
        settings,
      ).ridge,
    ).toBeGreaterThan(1e5);
  });
});

describe('the logarithm', () => {
  const skewed = studyOf(
    columns,
    score.map((value) => Math.exp(value / 2)),
  );

  test('is offered for a long tail, and not otherwise', () => {
    expect(suggestFit(fit(skewed)).setting).toBe('log');
    expect(messages(fit(skewed), 'impossible')[0]).toContain('predicts a negative value');
    expect([suggestFit(fit(skewed, { log: true })), suggestFit(fit(studyOf(columns, score)))]).toEqual([
      null,
      null,
    ]);
  });

  test('words effects as percentages, and predicts in the outcome’s units', () => {
    const analysis = fit(skewed, { log: true });
    const { estimate, sentence } = analysis.coefficients[1];
    expect(sentence).toContain(
      `score is ${(100 * Math.expm1(estimate)).toPrecision(3)}% higher for each unit more of age`,
    );
    const plain = predict(fit(studyOf(columns, score)), [50, 0, 'west']);
    expect(Math.log(predict(analysis, [50, 0, 'west']).upper)).toBeCloseTo(plain.upper / 2, 9);
  });
});

test('a chosen reference level turns the comparison round', () => {
  const input = studyOf(columns, score);
  const term = (level, name) =>
    fit(input, { ridge: 0, references: [{ covariate: 'site', level }] }).coefficients.find(
      ({ term }) => term === name,
    );
  expect(term('west', 'site=south').estimate).toBeCloseTo(-term('south', 'site=west').estimate, 9);
});

test.each([{}, { log: true }])('the decimals of a column line up, with %o', (settings) => {
  const input = {
    ...trial(score),
    ...studyOf({ ...columns, dose: dose.map((value) => 3000 * value) }, score),
  };
  const analysis = fit(input, settings);
  expect(coefficientText(analysis).rows[1][1]).toMatch(/^\d\.\d{2,3}$/);
  for (const { header, rows } of [coefficientText(analysis), armText(analysis)]) {
    const padding = decimalPadding(rows);
    for (let column = 1; column < header.length; column++) {
      const figures = rows
        .map((row, at) => row[column] + padding[at][column])
        .filter((text) => !/[—e]/.test(text));
      expect(new Set(figures.map((text) => text.split('.')[1]?.length)).size).toBe(1);
    }
  }
});

test('the bid check takes a bid of zero, leaves out who has none, and gives no false comfort', () => {
  const bids = new Map(age.slice(2).map((_, row) => [`P${row}`, (row * 7) % 11]));
  const text = bidCheckSentences(fit({ ...trial(score), bids })).join(' ');
  expect(text).toMatch(/all 58 bidders.*no reassurance.*leaves out 2 people with no bid.*6 bids of zero/);
});

test('powers of one number, as in NIST’s Filip, are nearly collinear and can be fitted', () => {
  const x = Array.from({ length: 82 }, (_, row) => -8.8 + (5.7 * row) / 81);
  const y = x.map((value) => 0.85 + 0.07 * Math.tanh(value + 6.6) + 0.003 * normal());
  const powers = (shift) =>
    studyOf(
      Object.fromEntries(
        Array.from({ length: 10 }, (_, at) => [`x${at + 1}`, x.map((value) => (value + shift) ** (at + 1))]),
      ),
      y,
    );
  const [raw, centred] = [fit(powers(0), { ridge: 0 }), fit(powers(6), { ridge: 0 })];
  expect(raw.findings.map(({ kind }) => kind)).toContain('nearly-collinear');
  expect(JSON.stringify(raw.findings)).not.toContain('exactly');
  expect(raw.coefficients[10].estimate / centred.coefficients[10].estimate).toBeCloseTo(1, 4);
  expect(raw.sigma / centred.sigma).toBeCloseTo(1, 5);
});

test('a relation that is exact but for rounding is still collinear, far from zero too', () => {
  const second = age.map((years) => 1.7e6 + years / 3);
  expect(messages(fit(studyOf({ age, second }, score)), 'collinear')).toHaveLength(1);
});

test.each([
  [`0.${'3'.repeat(60)}`, 1 / 3],
  [`-12,${'5'.padEnd(1000, '0')} kg`, -12.5],
  [`1${'0'.repeat(70)}`, 1e70],
])('a decimal of any length is a number (%#)', (text, value) => {
  expect(parseNumber(text).value).toBe(value);
});

test('any small, awkward trial gives finite figures or a plain refusal', () => {
  const number = fc.constantFrom(0, 1, 1, 2, 0.1, -3, 1e9, 1e-9);
  const person = fc.tuple(
    number,
    fc.constantFrom('a', 'b', 'c'),
    fc.constantFrom('placebo', 'placebo', 'drug', 'drug', 'diet', null),
    fc.constantFrom(0, 1, 0, 1, null),
    fc.constantFrom(0, 5, 7, 900),
  );
  const settings = fc.record({ ridge: fc.constantFrom(0, 1e-12, 1, 1, 1e15), robust: fc.boolean() });
  let fitted = 0;
  fc.assert(
    fc.property(
      fc.array(person, { minLength: 3, maxLength: 24, size: 'max' }),
      settings,
      fc.constantFrom('linear', 'log', 'logistic'),
      fc.boolean(),
      (rows, chosen, kind, hasArms) => {
        const [x, group, arms, answers, bids] = [0, 1, 2, 3, 4].map((column) =>
          rows.map((row) => row[column]),
        );
        const outcomes = answers.map((answer, row) =>
          kind === 'log' && answer !== null ? 1e-6 + answer * bids[row] : answer,
        );
        const input = {
          ...studyOf({ x, group }, outcomes),
          arms: hasArms ? armsFrom(arms, 'placebo') : null,
          bids: new Map(bids.map((bid, row) => [`P${row}`, bid])),
        };
        let analysis;
        try {
          analysis = fit(input, {
            ...chosen,
            log: kind === 'log',
            family: kind === 'logistic' ? kind : 'linear',
          });
        } catch (error) {
          if (error instanceof InputError) return;
          throw error;
        }
        fitted++;
        const readers = [
          analysisCharts,
          leadChart,
          summariseAnalysis,
          coefficientText,
          coefficientTable,
          armText,
          fitFigures,
          bidCheckSentences,
          describeMethod,
        ];
        const text = JSON.stringify(
          [analysis, predictPool(analysis, input.pool), ...readers.map((read) => read(analysis))],
          (key, value) => {
            if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
            return value;
          },
        );
        expect(text).not.toMatch(/NaN|Infinity|∞|undefined/);
      },
    ),
    { seed: 4, numRuns: 250 },
  );
  expect(fitted).toBeGreaterThan(125);
});
