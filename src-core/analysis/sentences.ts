import type { DesignColumn } from '../design/encoding.ts';
import { formatList, formatNumber, formatPercent, isExtreme, LOCALE, people } from '../wording.ts';
import { entangledSets, isJointlyClear } from './joint.ts';
import type { Analysis, Association, Coefficient, Estimate, Finding } from './types.ts';

type Context = Pick<Analysis, 'outcome' | 'settings' | 'encoding' | 'coverage'>;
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
export function formatEstimate({
  estimate,
  lower,
  upper,
}: Omit<Estimate, 'sd'>): Record<'estimate' | 'lower' | 'upper', string> {
  const needed = Math.ceil(Math.log10(Math.abs(estimate) / (upper - lower))) + 2;
  const digits = Math.min(Math.max(needed || 0, 3), 8);
  const format = (value: number): string => formatNumber(value || 0, digits);
  return { estimate: format(estimate), lower: format(lower), upper: format(upper) };
}

/** For a column of values in the outcome's units: the decimals that give sigma three digits. */
export function outcomeFormat({ sigma }: Analysis): (value: number) => string {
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

/** What a term is judged by. Its slope at zero can lie far outside the data, where nothing is clear. */
export function judged(coefficient: Unworded): Association {
  return coefficient.atPoolMean ?? coefficient;
}

export function isClear(coefficient: Unworded): boolean {
  const { lower, upper, identified } = judged(coefficient);
  return identified && (lower > 0 || upper < 0);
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
  const text = formatEstimate(judged(coefficient));
  const within = (span: string): string => `(${formatLevel(settings.level)} interval: ${span})`;
  const interval = within(`${text.lower} to ${text.upper}`);
  if (column.kind === 'intercept') {
    const where =
      encoding.columns.length > 1
        ? 'With every number at 0 and every category at its reference level, the'
        : 'The';
    return `${where} expected ${outcome} is ${text.estimate} ${interval}.`;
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
  const change = inWords(text.estimate);
  const changes = within(spanInWords(text.lower, text.upper));
  const doubt = isClear(coefficient) ? '' : ', but the data do not settle the direction';
  if (column.kind !== 'product') {
    const opening = `On average, ${outcome} is ${change} ${comparison(context, column)}`;
    if (!coefficient.atPoolMean) return `${opening} ${changes}${doubt}.`;
    return `${opening}, at the pool’s mean ${changes}${doubt}; its coefficient, ${formatEstimate(coefficient).estimate}, applies when ${origins(context, index)}.`;
  }
  const [first, second] = column.factors.map((factor) => encoding.columns[factor]);
  if (first === second) {
    const bend =
      coefficient.estimate === 0
        ? 'does not bend'
        : `bends ${coefficient.estimate < 0 ? 'downward' : 'upward'}`;
    return `The curve of ${outcome} against ${first.term} ${bend}: ${outcome} is ${change} for each unit more of ${first.term} squared ${changes}${doubt}.`;
  }
  return `The difference in ${outcome} ${comparison(context, first)} is itself ${change} ${comparison(context, second)} ${changes}${doubt}.`;
}

export function summariseAnalysis(analysis: Analysis): string {
  const { coefficients, observations, outcome, settings, coverage } = analysis;
  const { columns } = analysis.encoding;
  const among = `Among ${people(observations)} measured,`;
  if (columns.length === 1)
    return `${among} the mean ${outcome} is ${formatEstimate(coefficients[0]).estimate}.`;
  const covariatesOf = (column: DesignColumn): string[] => {
    if (column.kind === 'product') return column.factors.flatMap((factor) => covariatesOf(columns[factor]));
    return 'covariate' in column ? [coverage[column.covariate].name] : [];
  };
  const clear = [
    ...new Set(columns.filter((_, index) => isClear(coefficients[index])).flatMap(covariatesOf)),
  ];
  const together = entangledSets(analysis)
    .filter((set) => !set.some((index) => isClear(coefficients[index])) && isJointlyClear(analysis, set))
    .map(
      (set) =>
        `${formatList(
          set.map((index) => columns[index].term),
          5,
        )} taken together, which cannot be separated`,
    );
  const [first, ...others] = [formatList(clear, 5), ...together].filter(Boolean);
  if (first) {
    const also = others.map((terms) => ` It is also clearly associated with ${terms}.`);
    return `${among} ${outcome} is clearly associated with ${first}.${also.join('')}`;
  }
  if (!coefficients.slice(1).some((slope) => judged(slope).identified))
    return `${among} the data cannot show how ${outcome} goes with any one covariate.`;
  return `${among} no covariate is clearly associated with ${outcome} at the ${formatLevel(settings.level)} level.`;
}

/** The sentences to read first, and the rest. Those that only point to the prior never lead. */
export function rankSentences({
  coefficients: [intercept, ...slopes],
}: Analysis): Record<'leading' | 'others', string[]> {
  const clear = slopes.filter(isClear);
  const shown = clear.length > 0 ? clear : slopes.filter((slope) => judged(slope).identified);
  const leading = slopes.length === 0 ? [intercept] : shown;
  const others = [...slopes, intercept].filter((coefficient) => !leading.includes(coefficient));
  return { leading: leading.map(({ sentence }) => sentence), others: others.map(({ sentence }) => sentence) };
}

export function describeReferences({ encoding }: Analysis): string {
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
