// How much each way to choose learns from five real rosters, at budgets of about 20, 60 and 150 median bids.
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { upperBound } from '../../src-core/auctions/relaxation/relaxation.ts';
import { efficiency, information } from '../../src-core/design/information.ts';
import { selectRows } from '../../src-core/design/rows.ts';
import { allocateBaseline, medianBid } from '../../src-core/planning/baselines.ts';
import { loadRoster } from '../../src-main/cli/roster.ts';
import { rulesOf } from '../support/pools.ts';
import { hasShared, sharedPath } from '../support/shared.ts';
import { markdownTable } from './report.ts';

const STUDIES = ['birthwt', 'cps1985', 'cps2004', 'pbc', 'psid1982'];
const BUDGETS_IN_BIDS = [20, 60, 150];
const BASELINES = {
  'lowest-bids': 'Lowest bids first, one price',
  'flat-rate': 'Flat rate at the median bid, first come',
};

export default async function efficiencies() {
  if (!hasShared) return 'Efficiency on the public rosters was skipped.';
  const auctions = [];
  for (const study of STUDIES) {
    const roster = await loadRoster(sharedPath('studies', `${study}.csv`), {}, { bids: 'required' });
    const middle = medianBid(roster.bids.map(({ amount }) => amount));
    for (const count of BUDGETS_IN_BIDS)
      auctions.push(judge(roster, 1000 * Math.round((count * middle) / 1000)));
  }
  const rows = auctions[0].map(({ label }, way) => {
    const outcomes = auctions.map((auction) => auction[way]);
    const scores = outcomes.map((outcome) => outcome.efficiency);
    const mean = (values) => values.reduce((total, value) => total + value) / values.length;
    return [
      label,
      mean(scores).toFixed(2),
      `${Math.min(...scores).toFixed(2)}–${Math.max(...scores).toFixed(2)}`,
      `${Math.round(100 * mean(outcomes.map(({ spent }) => spent)))}%`,
      `${outcomes.filter(({ winners }) => winners === 1).length} of ${outcomes.length}`,
    ];
  });
  return markdownTable('Efficiency', ['Way to choose', 'Mean', 'Range', 'Budget spent', 'One winner'], rows);
}

/** Each mechanism chooses at its own default ridge, and every choice is scored at a ridge of 1. */
function judge({ model, pool, bids }, budget) {
  const prepare = (rules) => prepareDesign({ rules, model, roster: pool, measured: [] });
  const limits = rulesOf({ budget, ridge: 1 });
  const design = prepare(limits);
  const amounts = alignBids(design, bids);
  const auctions = Object.entries(MECHANISMS).map(([mechanism, { label }]) => {
    const rules = rulesOf({ mechanism, budget });
    return { label, ...allocate(prepare(rules), rules, amounts) };
  });
  const baselines = Object.entries(BASELINES).map(([name, label]) => ({
    label,
    ...allocateBaseline(design, name, limits, amounts),
  }));
  const bound = upperBound(baselines[0].market);
  return [...auctions, ...baselines].map(({ label, winners, payments }) => ({
    label,
    efficiency: efficiency(information(selectRows(design.rows, winners)), bound, design.rows.width),
    spent: payments.reduce((total, payment) => total + payment, 0) / budget,
    winners: winners.length,
  }));
}
