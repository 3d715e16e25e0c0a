// What the model would be after an import, and what is doubtful about it. Only this depends on the columns ticked.
import { checkProject, type CodedValues, type ProjectModel } from '../check/review.ts';
import type { Finding } from '../check/types.ts';
import { MAX_MODEL_COLUMNS } from '../limits.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import type { Findings } from '../tables/types.ts';
import { formatList, people as peopleText } from '../wording.ts';

export interface NewCovariate {
  position: number;
  /** The file's column, if it comes from a file. */
  source?: number;
  /** Why it stays out of the model even if it is ticked. */
  bar: string | null;
}

/** The pool as an import would leave it. */
export interface MergedPool extends ProjectModel {
  added: NewCovariate[];
  /** The codes of those who have stopped or are left out. */
  inactive: ReadonlySet<string>;
  /** The import brings people or covariates, so gaps are worth a word. */
  mayAddGaps: boolean;
  /** `CodedValues` for everyone, as JSON, which passes between threads many times faster than arrays do. */
  people: string;
}

export interface ModelReview extends Findings {
  covariates: ProjectCovariate[];
  doubts: Finding[];
}

/** `unticked` holds the file's columns that are stored, but stay out of the model. */
export function reviewModel(pool: MergedPool, unticked: readonly number[]): ModelReview {
  const covariates = [...pool.covariates];
  const bars: string[] = [];
  for (const { position, source = -1, bar } of pool.added) {
    const isWanted = covariates[position].inModel && !unticked.includes(source);
    if (isWanted && bar) bars.unshift(bar);
    covariates[position] = { ...covariates[position], inModel: isWanted && !bar };
  }
  const modelled = covariates.filter(({ inModel }) => inModel).length;
  if (modelled === 0) return { covariates, doubts: [], notes: bars, problems: [] };

  const people = JSON.parse(pool.people) as CodedValues[];
  const message = `The model would have ${modelled} covariates, and the limit is ${MAX_MODEL_COLUMNS}. Ignore some columns.`;
  return {
    covariates,
    doubts: checkProject(
      { ...pool, covariates },
      people.filter(([code]) => !pool.inactive.has(code)),
    ),
    notes: [...(pool.mayAddGaps ? gapNotes(people, covariates) : []), ...bars],
    problems:
      pool.added.length > 0 && modelled > MAX_MODEL_COLUMNS ? [{ message, place: {}, answers: [] }] : [],
  };
}

function gapNotes(people: readonly CodedValues[], covariates: readonly ProjectCovariate[]): string[] {
  const lacking = new Set<string>();
  const incomplete = people.filter(([, values]) => {
    const gaps = covariates.filter(({ inModel }, position) => inModel && (values[position] ?? null) === null);
    for (const { name } of gaps) lacking.add(name);
    return gaps.length > 0;
  });
  if (incomplete.length === 0) return [];
  return [
    `${peopleText(incomplete.length)} will be missing a covariate (${formatList([...lacking], 4)}), and left out of auctions until it is filled in.`,
  ];
}
