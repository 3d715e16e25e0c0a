import { analyse } from '../../src-core/analysis/analyse.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { decideAward } from '../../src-core/auctions/results/award.ts';
import {
  EXAMPLE_ARMS,
  EXAMPLE_COVARIATES,
  EXAMPLE_OUTCOMES,
  EXAMPLE_RULES,
  examplePeople,
} from '../../src-core/example/roster.ts';
import { money } from '../../src-core/money.ts';
import type { PlaceKey } from '../../src-core/payments/places.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { analysisInput, saveAnalysis } from '../analysis/analyses.ts';
import { ensureOutcome, saveOutcomeValues } from '../analysis/outcomes.ts';
import { armsOf } from '../arms/arms.ts';
import { drawWithSeed } from '../arms/draws.ts';
import { createDraft } from '../auctions/auctions.ts';
import { storeAward } from '../auctions/awards.ts';
import { prepareOpening, storeOpening } from '../auctions/openings.ts';
import { writeDraftBids } from '../bids/draft-bids.ts';
import { addHistory } from '../history/history.ts';
import { mailingOf } from '../messages/files.ts';
import { noteMailing } from '../messages/mailings.ts';
import { chooseAddressees, countDue } from '../messages/recipients.ts';
import { writeCovariates } from '../participants/covariates.ts';
import { saveParticipants } from '../participants/participants.ts';
import { setBudget } from '../payments/books.ts';
import { addExtra, pay, setAttendance } from '../payments/payments.ts';
import { issueReceipts, voidReceipt } from '../payments/receipts.ts';
import { callStandby, standbyLists } from '../payments/standby.ts';
import { inTransaction, scalar, type Db } from '../sql/connection.ts';
import { createProject, updateProject } from './projects.ts';

const KEPT_FOR_A_SECOND_WAVE = 40_000;
const STILL_TO_COME = 6;
const BUS_FARE = money(450);

/** The example study, made if it is not there yet. */
export function openExample(db: Db): number {
  const existing = scalar<number | null>(db, 'SELECT max(id) FROM project WHERE is_example AND NOT archived');
  return existing ?? inTransaction(db, () => createExample(db));
}

function createExample(db: Db): number {
  const { currency, budget, floor, cap, step, standby, seed } = EXAMPLE_RULES;
  const projectId = createProject(db, 'Sleep and reaction time (made-up example)', currency, true);
  updateProject(db, projectId, {
    institution: 'Example University (made up)',
    investigator: 'Example Investigator',
    ethicsNumber: 'EXAMPLE-001',
    fundCode: 'EX-0000',
  });
  const pool = examplePeople();
  writeCovariates(
    db,
    projectId,
    EXAMPLE_COVARIATES.map((covariate) => ({ ...covariate, inModel: true })),
  );
  saveParticipants(db, projectId, pool);
  addHistory(db, projectId, `${pool.length} made-up participants added.`);

  setBudget(db, projectId, money(budget + KEPT_FOR_A_SECOND_WAVE), '');
  const settings = { name: 'First wave', budget, floor, cap, step, standby };
  const key = { projectId, auction: createDraft(db, projectId, settings) };
  writeDraftBids(
    db,
    key,
    pool.map(({ code, bid }) => ({ id: code, amount: bid })),
  );
  const prepared = prepareOpening(db, key, seed);
  const award = decideAward(prepared.opening, prepared.bids);
  storeOpening(db, key, prepared);
  storeAward(db, key, award);

  const attended = runSessions(
    db,
    key,
    award.result.winners.map(({ id }) => id),
  );
  const measured = pool.filter(({ code }) => attended.includes(code));
  const arms = armsOf(db, projectId);
  EXAMPLE_OUTCOMES.forEach((name, index) => {
    const values = measured.map(({ code, outcomes }): [string, number] => [
      code,
      outcomes[index] + EXAMPLE_ARMS[arms.get(code) as string][index],
    ]);
    saveOutcomeValues(db, projectId, ensureOutcome(db, projectId, name), values);
  });
  const input = analysisInput(db, projectId, 1);
  saveAnalysis(db, projectId, {
    outcome: 1,
    name: 'First look at reaction time',
    input,
    analysis: analyse(input),
  });
  return projectId;
}

/** Gives those who took part. Work is left: a few have yet to come, and one place is free for a standby. */
function runSessions(db: Db, key: AuctionKey, winners: string[]): string[] {
  const { projectId, auction } = key;
  const placesOf = (codes: string[]): PlaceKey[] => codes.map((code) => ({ auction, code }));
  tellEveryone(db, key);
  drawWithSeed(db, { projectId, names: Object.keys(EXAMPLE_ARMS) }, 'example');

  const invited = winners.slice(0, -STILL_TO_COME);
  const noShows = invited.filter((_, index) => index % 17 === 5);
  setAttendance(db, projectId, placesOf(noShows), 'no-show');
  const called = noShows.slice(1).flatMap(() => callNextStandby(db, key));
  tellEveryone(db, key);
  drawWithSeed(db, { projectId }, 'example-standbys');

  const attended = [...invited.filter((code) => !noShows.includes(code)), ...called];
  const travellers = attended.filter((_, index) => index % 9 === 2);
  addExtra(db, projectId, placesOf(travellers), 'expenses', BUS_FARE, 'Bus fare (made up)');
  const payments = pay(db, projectId, placesOf(attended), null, {
    method: 'cash',
    paidOn: calendarDay(),
    reference: '',
  });
  const [firstReceipt] = issueReceipts(db, projectId, payments);
  voidReceipt(db, projectId, firstReceipt, 'Signed in the wrong place', true);
  return attended;
}

function tellEveryone(db: Db, key: AuctionKey): void {
  for (const { kind } of countDue(db, key).filter(({ due }) => due > 0)) {
    const message = { ...key, kind };
    noteMailing(db, mailingOf(message, 'other', chooseAddressees(db, message)));
  }
}

function callNextStandby(db: Db, key: AuctionKey): string[] {
  const next = standbyLists(db, key.projectId)[0].entries.find(({ state }) => state === 'next');
  if (!next) return [];
  callStandby(db, key, next.code);
  return [next.code];
}
