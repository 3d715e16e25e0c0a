import type { Grounds } from '../auctions/grounds.ts';
import { efficiency, information } from '../design/information.ts';
import { selectRows } from '../design/rows.ts';

/** What an auction bought, against what was left once some winners gave no outcome. */
export interface Retention {
  selected: number;
  measured: number;
  plannedInformation: number;
  remainingInformation: number;
  /** The D-efficiency of those measured against the winners. Called standbys make up for a loss, and can pass 1. */
  precisionKept: number;
}

/** Uses the auction's own frozen rows and ridge, so that the planned figure is the one on its certificate. */
export function retention(
  { ids, rows }: Grounds,
  winners: readonly string[],
  called: readonly string[],
  measured: ReadonlySet<string>,
): Retention {
  const rowsOf = (codes: ReadonlySet<string>): number[] =>
    ids.flatMap((id, index) => (codes.has(id) ? [index] : []));
  const selected = rowsOf(new Set([...winners, ...called]));
  const remaining = selected.filter((index) => measured.has(ids[index]));
  const plannedInformation = information(selectRows(rows, rowsOf(new Set(winners))));
  const remainingInformation = information(selectRows(rows, remaining));
  return {
    selected: selected.length,
    measured: remaining.length,
    plannedInformation,
    remainingInformation,
    precisionKept: efficiency(remainingInformation, plannedInformation, rows.width),
  };
}
