// Calls people from an auction's standby list, and keeps its seats and its overhead in step with attendance.
import type { Auction, AuctionKey } from '../../src-core/auctions/auction.ts';
import { capacityOf } from '../../src-core/auctions/market.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { formatMoney, money } from '../../src-core/money.ts';
import { accountsAfter, type Account } from '../../src-core/payments/accounts.ts';
import { overheadMoves } from '../../src-core/payments/auction-steps.ts';
import type { Move } from '../../src-core/payments/journal.ts';
import { costsOverhead, placeId } from '../../src-core/payments/places.ts';
import {
  callMove,
  checkRoomToReturn,
  passedOver,
  standbyStanding,
  type Seating,
  type StandbyList,
  type StandbyPerson,
} from '../../src-core/payments/standby.ts';
import { formatList } from '../../src-core/wording.ts';
import { getAuction, listAuctions, requireStandingAward } from '../auctions/auctions.ts';
import { placesHeld } from '../auctions/selections.ts';
import { addHistory } from '../history/history.ts';
import { currencyOf } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';
import { inStep, post, readAccounts, readJournal } from './books.ts';

function seatingOf(db: Db, projectId: number, auction: Auction, accounts: readonly Account[]): Seating {
  const groups = db.prepare<AuctionKey, [string, number]>(
    `SELECT code, quota_groups FROM award WHERE project_id = @projectId AND session = @auction
     UNION ALL SELECT code, quota_groups FROM standby WHERE project_id = @projectId AND auction = @auction`,
  );
  return {
    capacity: capacityOf({ ...auction, budget: auction.budget ?? money(0) }),
    accounts: accounts.filter((account) => account.auction === auction.number),
    groups: new Map(groups.raw().all({ projectId, auction: auction.number })),
  };
}

function listOf(db: Db, projectId: number, auction: Auction, accounts: readonly Account[]): StandbyList {
  const held = placesHeld(db, projectId);
  const list = db
    .prepare<[number, number], StandbyPerson & { isOut: number }>(
      `SELECT code, name, email, position, amount, stopped OR left_out OR erased AS isOut
       FROM standby JOIN participant USING (project_id, code) WHERE project_id = ? AND auction = ? ORDER BY position`,
    )
    .all(projectId, auction.number)
    .map(({ isOut, ...person }) => ({
      ...person,
      barred: isOut ? ('stopped' as const) : held.has(person.code) ? ('placed' as const) : null,
    }));
  const standing = standbyStanding(seatingOf(db, projectId, auction, accounts), list);
  return { auction: auction.number, title: auction.title, ...standing };
}

/** Of every auction whose award stands and has one. */
export function standbyLists(db: Db, projectId: number): StandbyList[] {
  const auctions = listAuctions(db, projectId).filter(
    (auction) => hasStandingAward(auction) && auction.standby,
  );
  const accounts = auctions.length > 0 ? readAccounts(db, projectId) : [];
  return auctions
    .map((auction) => listOf(db, projectId, auction, accounts))
    .filter(({ entries }) => entries.length > 0);
}

export function callStandby(db: Db, key: AuctionKey, code: string): void {
  const { projectId } = key;
  inStep(db, () => {
    const auction = requireStandingAward(db, key);
    const list = listOf(db, projectId, auction, readAccounts(db, projectId));
    const call = callMove(list, code);
    db.prepare('INSERT INTO place (project_id, auction, code, awarded) VALUES (?, ?, ?, ?)').run(
      projectId,
      key.auction,
      code,
      call.amount,
    );
    post(db, projectId, [call, ...overheadInStep(db, key, readAccounts(db, projectId))]);
    const amount = formatMoney(call.amount, currencyOf(db, projectId));
    const skipped = passedOver(list, code);
    const note = skipped.length > 0 ? ` Passed over as no longer taking part: ${formatList(skipped)}.` : '';
    addHistory(
      db,
      projectId,
      `Auction ${key.auction}, ${code}: called from the standby list, at ${amount}.${note}`,
    );
  });
}

/** The entry, if one is needed, that leaves an auction's overhead set aside for just those who cost it. */
export function overheadInStep(db: Db, key: AuctionKey, accounts: readonly Account[]): Move[] {
  const { overhead } = getAuction(db, key);
  if (!overhead) return [];
  const count = accounts.filter(
    ({ auction, attendance }) => auction === key.auction && costsOverhead(attendance),
  ).length;
  return overheadMoves(readJournal(db, key.projectId), key.auction, count * overhead);
}

/** Holds each auction to its limits when people get places or awards back. `accounts` have their new attendance. */
export function checkReturns(
  db: Db,
  projectId: number,
  returning: readonly Account[],
  accounts: readonly Account[],
  moves: readonly Move[],
): void {
  const restored = new Set(
    moves.filter(({ from, item }) => from === 'free' && item === 'award').map(placeId),
  );
  const gaining = [...returning, ...accounts.filter((account) => restored.has(placeId(account)))];
  const after = gaining.length > 0 ? accountsAfter(accounts, moves) : [];
  for (const [auction, code] of new Map(gaining.map((account) => [account.auction, account.code])))
    checkRoomToReturn(seatingOf(db, projectId, getAuction(db, { projectId, auction }), after), code);
}
