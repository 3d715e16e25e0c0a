import type { DesignColumn, Encoding } from '../design/encoding.ts';
import { formatList, formatNumber, people, plural } from '../wording.ts';
import { connectedSets } from './joint.ts';
import { blindDirections, sumOver, type Spectrum } from './spectrum.ts';
import type { Coverage, Finding } from './types.ts';

const HIGH_VARIANCE_INFLATION = 10;

export function quoteList(names: readonly string[]): string {
  return formatList(
    names.map((name) => `“${name}”`),
    8,
  );
}

export function droppedTerms({ dropped }: Encoding): Finding[] {
  return dropped.map((term) => ({
    kind: 'constant',
    subjects: [term],
    message: `“${term}” is the same for everyone in the pool, so it was left out of the model.`,
  }));
}

/** Why least squares would have no single answer. Empty when it has one. */
export function blindSpots(encoding: Encoding, coverage: readonly Coverage[], spectrum: Spectrum): Finding[] {
  const { observations } = spectrum;
  const { columns } = encoding;
  const findings = coverage.flatMap(unmeasuredLevels);
  if (observations < columns.length) {
    const message = `${people(observations)} cannot determine ${plural(columns.length, 'coefficient')}.`;
    return [{ kind: 'few-outcomes', subjects: [], message }, ...findings];
  }
  const hasGap = (column: DesignColumn): boolean => {
    const covered = column.kind === 'level' ? coverage[column.covariate] : null;
    return covered !== null && unmeasuredLevels(covered).length > 0;
  };
  for (const group of dependentGroups(spectrum)) {
    const members = group.map((slope) => columns[slope + 1]);
    const covariates = new Set(members.map((column) => ('covariate' in column ? column.covariate : -1)));
    if (covariates.size === 1 && members.every(hasGap)) continue;
    const subjects = members.map(({ term }) => term);
    const names = quoteList(subjects);
    findings.push(
      members.length === 1
        ? { kind: 'constant', subjects, message: `${names} is the same for every measured person.` }
        : {
            kind: 'collinear',
            subjects,
            message: `${names} are collinear: among the measured people, each follows exactly from the rest.`,
          },
    );
  }
  return findings;
}

export function nearlyCollinear({ columns }: Encoding, spectrum: Spectrum): Finding[] {
  const dependent = new Set(dependentGroups(spectrum).flat());
  const seen = spectrum.directions.filter(({ spread }) => spread > 0);
  const inflated = columns
    .slice(1)
    .map(({ term }, slope) => ({
      term,
      inflation:
        sumOver(seen, ({ spread, vector }) => (vector[slope] * spread) ** 2) *
        sumOver(seen, ({ spread, vector }) => (vector[slope] / spread) ** 2),
    }))
    .filter(({ inflation }, slope) => inflation > HIGH_VARIANCE_INFLATION && !dependent.has(slope));
  if (inflated.length === 0) return [];
  const subjects = inflated.map(({ term }) => term);
  const worst = formatNumber(Math.max(...inflated.map(({ inflation }) => inflation)));
  const message =
    `${quoteList(subjects)} ${subjects.length === 1 ? 'is' : 'are'} nearly collinear with other terms ` +
    `(variance inflation up to ${worst}). Their separate coefficients are uncertain; predictions suffer less.`;
  return [{ kind: 'nearly-collinear', subjects, message }];
}

function unmeasuredLevels(covered: Coverage): Finding[] {
  if (covered.type === 'number') return [];
  const levels = covered.levels.filter(({ measured }) => measured === 0).map(({ level }) => level);
  if (levels.length === 0) return [];
  return [
    {
      kind: 'unmeasured-level',
      subjects: levels.map((level) => `${covered.name}=${level}`),
      message: `No measured person has the ${levels.length === 1 ? 'level' : 'levels'} ${quoteList(levels)} of “${covered.name}”.`,
    },
  ];
}

/** Sets of slopes tied by an exact linear relation: the connected parts of the null space's projector. */
function dependentGroups(spectrum: Spectrum): number[][] {
  const blind = blindDirections(spectrum);
  const areTied = (first: number, second: number): boolean =>
    Math.abs(sumOver(blind, ({ vector }) => vector[first] * vector[second])) > 1e-12;
  return connectedSets(
    [...spectrum.meanRow.keys()].filter((slope) => areTied(slope, slope)),
    areTied,
  );
}
