import type { DesignColumn } from '../design/encoding.ts';
import { formatList, formatNumber, formatPercent, formatSignificant, isExtreme, LOCALE } from '../wording.ts';
import { asEffect, inOwnUnits, scaleOf } from './scale.ts';
import { hasPlainSettings } from './settings.ts';
import type { Association, Coefficient, Finding, Fit, Interval } from './types.ts';
import { formatOutcome, YES_NO } from './yes-no.ts';

type Context = Pick<Fit, 'outcome' | 'labels' | 'settings' | 'encoding' | 'coverage'>;
type Unworded = Omit<Coefficient, 'sentence'>;

/** 0.95 gives "95%" and 0.995 gives "99.5%". */
export function formatLevel(level: number): string {
  return `${formatNumber(level * 100, 6)}%`;
}

/** A probability as a percentage, kept short of 0% and 100%. */
export function formatProbability(probability: number): string {
  if (probability > 0.99) return '>99%';
  return probability < 0.01 ? '<1%' : formatPercent(probability);
}

/** Three significant digits, or more where the interval is too narrow for three to show it. */
export function formatEstimate(
  { estimate, lower, upper }: Interval,
  keepsZeros: boolean = false,
): Record<'estimate' | 'lower' | 'upper', string> {
  const needed = Math.ceil(Math.log10(Math.abs(estimate) / (upper - lower))) + 2;
  const digits = Math.min(Math.max(needed || 0, 3), 8);
  const format = (value: number): string =>
    keepsZeros && value !== 0 && !isExtreme(value) && Math.abs(value) < 10 ** digits
      ? formatSignificant(value, digits, digits)
      : formatNumber(value || 0, digits);
  return { estimate: format(estimate), lower: format(lower), upper: format(upper) };
}

/** For a column of values in the outcome's units: the decimals that give its noise three digits. */
export function outcomeFormat(fit: Fit): (value: number) => string {
  const scale = scaleOf(fit.settings);
  if (scale === 'odds') return formatProbability;
  const sigma = scale === 'log' ? fit.sigma * Math.exp(fit.posterior.meanOutcome) : fit.sigma;
  const decimals = Math.max(2 - Math.floor(Math.log10(sigma)), 0);
  const scientific = (value: number): string => {
    const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(sigma)) + 3;
    return digits < 1 ? '0' : formatNumber(value, Math.min(digits, 8));
  };
  if (isExtreme(sigma)) return scientific;
  const fixed = new Intl.NumberFormat(LOCALE, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  }).format;
  return (value) => (Math.abs(value) > 1 && isExtreme(value) ? scientific(value) : fixed(value));
}

/** For a column of measured values: an outcome's words, or as many decimals as any value needs. */
export function observedFormat({ labels, measured }: Fit): (value: number) => string {
  const decimals = [0, 1, 2, 3, 4, 5, 6].find((count) =>
    measured.every(({ observed }) => Number(observed.toFixed(count)) === observed),
  );
  return (value) =>
    labels || decimals === undefined ? formatOutcome(value, labels) : value.toFixed(decimals);
}

/** What a term is judged by. Its slope at zero can lie far outside the data, where nothing is clear. */
export function judged(coefficient: Unworded): Association {
  return coefficient.atPoolMean ?? coefficient;
}

export function isClear(coefficient: Unworded): boolean {
  const { lower, upper, identified } = judged(coefficient);
  return identified && (lower > 0 || upper < 0);
}

/** The event of a yes/no outcome as a clause: smoker is “yes”. */
export function eventOf({ outcome, labels }: Pick<Fit, 'outcome' | 'labels'>): string {
  return `${outcome} is “${(labels ?? YES_NO).yes}”`;
}

/** What a fitted value is: a mean, a geometric mean or a probability. */
export function expectedName(context: Pick<Fit, 'outcome' | 'labels' | 'settings'>): string {
  const { outcome, labels } = context;
  return {
    plain: labels ? `probability that ${eventOf(context)}` : `mean ${outcome}`,
    log: `geometric mean ${outcome}`,
    odds: `probability that ${eventOf(context)}`,
  }[scaleOf(context.settings)];
}

/** A value in the outcome's units, or a probability, with its interval. */
export function describeExpected(
  { settings }: Pick<Fit, 'settings'>,
  interval: Interval,
  keepsZeros: boolean = !hasPlainSettings(settings),
): string {
  const { estimate, lower, upper } = interval;
  const [middle, low, high] =
    scaleOf(settings) === 'odds'
      ? [estimate, lower, upper].map(formatProbability)
      : Object.values(formatEstimate(interval, keepsZeros));
  return `${middle} (${formatLevel(settings.level)} interval: ${low} to ${high})`;
}

/** A slope in words: "score is" "4.1 higher" "(95% interval: 0.3 to 7.9 higher)". `format` is that of a table beside it. */
export function describeChange(
  context: Context,
  slope: Interval,
  format?: (value: number) => string,
): Record<'subject' | 'change' | 'interval', string> {
  const { outcome, settings } = context;
  const scale = scaleOf(settings);
  const effect = asEffect(settings, slope);
  const precise = formatEstimate(effect, !hasPlainSettings(settings));
  const [estimate, lower, upper] = (['estimate', 'lower', 'upper'] as const).map((end) => {
    const text = format?.(effect[end]) ?? '';
    // Rounded to zero, it would lose the sign that makes it "lower" or "higher".
    return /[1-9]/.test(text) ? text : precise[end];
  });
  const within = (span: string): string => `(${formatLevel(settings.level)} interval: ${span})`;
  if (scale === 'odds') {
    return {
      subject: `the odds that ${eventOf(context)} are`,
      change: `${estimate} times as high`,
      interval: within(`${lower} to ${upper}`),
    };
  }
  const unit = scale === 'log' ? '%' : '';
  return {
    subject: context.labels ? `the ${expectedName(context)} is` : `${outcome} is`,
    change: inWords(estimate + unit),
    interval: within(spanInWords(lower + unit, upper + unit)),
  };
}

/** One sentence on an association. It says "goes with" and "on average", never "causes" or "effect". */
export function describeCoefficient(
  context: Context,
  index: number,
  coefficient: Unworded,
  gaps: readonly Finding[],
): string {
  const { outcome, settings, encoding } = context;
  const column = encoding.columns[index];
  const scale = scaleOf(settings);
  if (column.kind === 'intercept') {
    const where =
      encoding.columns.length > 1
        ? 'With every number at 0 and every category at its reference level, the'
        : 'The';
    const name = scale === 'plain' && !context.labels ? `expected ${outcome}` : expectedName(context);
    return `${where} ${name} is ${describeExpected(context, inOwnUnits(settings, coefficient))}.`;
  }
  if (!judged(coefficient).identified) {
    const tied = gaps.find(({ kind, subjects }) => kind === 'collinear' && subjects.includes(column.term));
    if (tied) {
      const others = formatList(
        tied.subjects.filter((term) => term !== column.term),
        5,
      );
      return `Among the measured people, ${column.term} cannot be separated from ${others}, so its own estimate rests on the prior.`;
    }
    return `The measured people cannot show how ${outcome} goes with ${column.term} on its own, so this estimate rests on the prior.`;
  }
  const { subject, change, interval } = describeChange(context, judged(coefficient));
  const doubt = isClear(coefficient) ? '' : ', but the data do not settle the direction';
  if (column.kind !== 'product') {
    const opening = `On average, ${subject} ${change} ${comparison(context, column)}`;
    if (!coefficient.atPoolMean) return `${opening} ${interval}${doubt}.`;
    return `${opening}, at the pool’s mean ${interval}${doubt}; its coefficient, ${formatEstimate(coefficient).estimate}, applies when ${origins(context, index)}.`;
  }
  const [first, second] = column.factors.map((factor) => encoding.columns[factor]);
  if (first === second) {
    const curve = { plain: outcome, log: `log ${outcome}`, odds: 'the log-odds' }[scale];
    const bend =
      coefficient.estimate === 0
        ? 'does not bend'
        : `bends ${coefficient.estimate < 0 ? 'downward' : 'upward'}`;
    return `The curve of ${curve} against ${first.term} ${bend}: ${subject} ${change} for each unit more of ${first.term} squared ${interval}${doubt}.`;
  }
  const contrast = { plain: 'difference in', log: 'ratio of', odds: 'odds ratio of' }[scale];
  return `The ${contrast} ${outcome} ${comparison(context, first)} is itself ${change} ${comparison(context, second)} ${interval}${doubt}.`;
}

export function describeReferences({ encoding }: Fit): string {
  if (encoding.references.length === 0) return '';
  return `Reference levels: ${encoding.references.map(({ covariate, level }) => `${covariate} = ${level}`).join('; ')}.`;
}

function inWords(signed: string): string {
  return signed.startsWith('-') ? `${signed.slice(1)} lower` : `${signed} higher`;
}

function spanInWords(lower: string, upper: string): string {
  if (upper.startsWith('-')) return `${upper.slice(1)} to ${inWords(lower)}`;
  return `${lower.startsWith('-') ? inWords(lower) : lower} to ${inWords(upper)}`;
}

export function referenceOf({ coverage, encoding }: Context, covariate: number): string | undefined {
  return encoding.references.find((reference) => reference.covariate === coverage[covariate].name)?.level;
}

function comparison(context: Context, column: DesignColumn): string {
  if (!('covariate' in column)) return `for each unit more of ${column.term}`;
  const covered = context.coverage[column.covariate];
  if (column.kind === 'level') {
    return `where ${covered.name} is “${column.level}” rather than “${referenceOf(context, column.covariate)}”`;
  }
  const isBinary = covered.type === 'number' && covered.isBinary;
  return isBinary ? `where ${covered.name} is 1 rather than 0` : `for each unit more of ${covered.name}`;
}

/** A term that is also in a product has its own coefficient only where its partners are at their origin. */
function origins(context: Context, index: number): string {
  const { columns } = context.encoding;
  const partners = columns.flatMap((column) =>
    column.kind === 'product' && column.factors.includes(index)
      ? [columns[column.factors[0] === index ? column.factors[1] : column.factors[0]]]
      : [],
  );
  const places = partners.map((partner) =>
    partner.kind === 'level'
      ? `${context.coverage[partner.covariate].name} is “${referenceOf(context, partner.covariate)}”`
      : `${partner.term} is 0`,
  );
  return formatList([...new Set(places)]);
}
