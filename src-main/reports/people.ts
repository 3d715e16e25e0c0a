// Who was in the study: their flow through it, and their characteristics.
import { armlessOf } from '../../src-core/analysis/treatment.ts';
import { isRandomised } from '../../src-core/arms/methods.ts';
import type { Bid } from '../../src-core/auctions/types.ts';
import { splitRoster } from '../../src-core/design/model.ts';
import type { Money } from '../../src-core/money.ts';
import { characteristics, type Group } from '../../src-core/reports/characteristics.ts';
import { isEnrolled, participantFlow, type Flow, type FlowShape } from '../../src-core/reports/flow.ts';
import { journeysOf, type Journey, type Round, type StudyFacts } from '../../src-core/reports/journeys.ts';
import { prose, type PaperTable } from '../../src-core/reports/paper.ts';
import { people } from '../../src-core/wording.ts';
import { listOutcomes, outcomeValues } from '../analysis/outcomes.ts';
import { armsOf } from '../arms/arms.ts';
import { loadAward } from '../auctions/awards.ts';
import { incompleteBidders } from '../bids/bidders.ts';
import { bidderCodes, unsealedBids } from '../bids/bids.ts';
import { loadPool } from '../participants/pool.ts';
import type { Db } from '../sql/connection.ts';
import { checkpoint } from '../sql/pace.ts';
import type { Study } from './study.ts';

export interface People {
  flow: Flow;
  /** How many have an arm, but neither a place nor an outcome: their award was voided, or their arm imported. */
  unenrolled: number;
  /** Null where the model has no covariates. */
  characteristics: PaperTable | null;
  /** The bids that counted in the auctions whose awards stand, and of those, the ones that got a place. */
  bids: Record<'all' | 'selected', Money[]>;
}

type Setting = Omit<Study, keyof People>;

/** The bids of each wave. */
type WaveBids = readonly (readonly Bid[])[];

function roundsOf(
  db: Db,
  { project: { id: projectId }, waves, unawarded }: Setting,
  bids: WaveBids,
): Round[] {
  return [
    ...waves.map(({ auction: { number: auction } }, at) => ({
      bidders: bids[at].map(({ id }) => id),
      withdrawn: [...bidderCodes(db, { projectId, auction }, 'withdrawn')],
      result: loadAward(db, { projectId, auction }).result,
    })),
    ...unawarded.map(({ number: auction, status }): Round => ({
      bidders: [...bidderCodes(db, { projectId, auction })],
      withdrawn: [],
      uncounted: incompleteBidders(db, { projectId, auction }),
      result: status === 'open' ? 'open' : 'void',
    })),
  ];
}

function factsOf(db: Db, setting: Setting, bids: WaveBids): Omit<StudyFacts, 'pool'> {
  const { project, waves, analyses } = setting;
  const reported = analyses.map(({ key, saved }) => (saved ? saved.outcome : key.source.number));
  const measured = listOutcomes(db, project.id).map(({ number }) => ({
    codes: [...outcomeValues(db, project.id, number).keys()],
    isReported: reported.includes(number),
  }));
  return {
    rounds: roundsOf(db, setting, bids),
    places: waves.flatMap(({ award, accounts }) => {
      const standby = new Set(award.standby.map(({ id }) => id));
      return accounts.map(({ code, attendance }) => ({ code, attendance, wasCalled: standby.has(code) }));
    }),
    arms: armsOf(db, project.id),
    measured: new Set(measured.flatMap(({ codes }) => codes)),
    reported: new Set(measured.flatMap(({ codes, isReported }) => (isReported ? codes : []))),
    analysed: new Set(analyses.flatMap(({ analysis }) => analysis.measured.map(({ id }) => id))),
    unusable: new Set(
      analyses.flatMap(({ analysis }) => [...analysis.excluded.map(({ id }) => id), ...armlessOf(analysis)]),
    ),
  };
}

function characteristicsTable(
  { model: { covariates }, pool }: ReturnType<typeof loadPool>,
  journeys: readonly Journey[],
  shape: FlowShape,
): PaperTable | null {
  if (covariates.length === 0) return null;
  const usable = pool.filter(({ leftOut }) => !leftOut);
  const group = (label: string, holds: (journey: Journey) => boolean): Group => {
    const codes = new Set(journeys.filter(holds).map(({ code }) => code));
    return { label, people: usable.filter(({ id }) => codes.has(id)) };
  };
  const { roster, excluded } = splitRoster(usable, covariates);
  const isInArm = (journey: Journey): boolean => journey.arm !== null && isEnrolled(journey, shape);
  const hasArms = shape.arms.length > 0;
  const groups = hasArms
    ? [
        ...shape.arms.map((name) => group(name, (journey) => journey.arm === name && isInArm(journey))),
        group('All arms', isInArm),
      ]
    : [
        shape.hasAuctions && group('Selected', ({ attendance }) => attendance !== null),
        shape.analyses.length > 0 && group('Analysed', ({ unanalysed }) => unanalysed === null),
      ].filter((one) => one !== false);
  const leftOut = pool.length - usable.length;
  return {
    name: 'Table 1',
    title: `Characteristics of the participants${hasArms ? ' by arm,' : ''} and of the pool.`,
    ...characteristics(covariates, [...groups, { label: 'Pool', people: roster }]),
    note: prose([
      shape.hasAuctions &&
        'The auction favours people with extreme values and those in rare groups, so the participants are not a sample of the pool.',
      excluded.length > 0 && `The pool’s column omits ${people(excluded.length)} with a covariate missing.`,
      leftOut > 0 && `The table omits ${people(leftOut)} left out of the analysis.`,
    ]),
  };
}

function amountsOf(db: Db, { project, waves }: Setting, bids: WaveBids): People['bids'] {
  const amounts: People['bids'] = { all: [], selected: [] };
  waves.forEach(({ auction, accounts }, at) => {
    const placed = new Set(accounts.map(({ code }) => code));
    const uncounted = new Set(incompleteBidders(db, { projectId: project.id, auction: auction.number }));
    for (const { id, amount } of bids[at]) {
      if (uncounted.has(id)) continue;
      amounts.all.push(amount);
      if (placed.has(id)) amounts.selected.push(amount);
    }
  });
  return amounts;
}

export function loadPeople(db: Db, setting: Setting): People {
  const { project, waves, arms, analyses } = setting;
  const data = loadPool(db, project.id);
  const bids = waves.map(({ auction }) =>
    unsealedBids(db, { projectId: project.id, auction: auction.number }),
  );
  const pool = data.pool.map(({ id, leftOut }) => ({ code: id, leftOut }));
  const journeys = journeysOf({ ...factsOf(db, setting, bids), pool });
  checkpoint();
  const shape: FlowShape = {
    hasAuctions: waves.length > 0,
    arms: arms?.names ?? [],
    isRandomised: arms !== null && isRandomised(arms),
    analyses: analyses.map(({ label, analysis }) => ({
      label,
      codes: new Set(analysis.measured.map(({ id }) => id)),
    })),
  };
  return {
    flow: participantFlow(journeys, shape),
    unenrolled: journeys.filter((journey) => journey.arm !== null && !isEnrolled(journey, shape)).length,
    characteristics: characteristicsTable(data, journeys, shape),
    bids: amountsOf(db, setting, bids),
  };
}
