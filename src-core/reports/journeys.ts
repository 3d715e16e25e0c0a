// How far each person got, across all of a study's auctions.
import type { AuctionResult } from '../auctions/types.ts';
import type { Attendance } from '../payments/places.ts';

/** From the least far to the furthest. A person counts at the furthest that any auction took them. */
export const BIDDING = {
  absent: 'Not on the roster when bidding opened',
  incomplete: 'Lacked a covariate',
  silent: 'Did not bid',
  void: 'Bid only in a cancelled or voided auction',
  open: 'Bid in an auction that is still open',
  withdrawn: 'Bid was withdrawn',
  'too-dear': 'Asked more than could be paid',
  passed: 'Not chosen by the auction',
  standby: 'On the standby list, not called',
} as const;
export type Bidding = keyof typeof BIDDING;

/** Likewise. Someone who stayed away once and came another time has come. */
const ATTENDANCE_RANKS: Record<Attendance, number> = {
  declined: 0,
  'no-show': 1,
  expected: 2,
  withdrew: 3,
  'declined-payment': 4,
  'took-part': 5,
};

export const UNANALYSED = {
  'left-out': 'Left out of the analysis',
  withdrew: 'Withdrew',
  unmeasured: 'No outcome recorded',
  incomplete: 'Lacked a covariate or an arm',
  unused: 'Outcome not in the analysis reported',
} as const;
export type Unanalysed = keyof typeof UNANALYSED;

export interface Journey {
  code: string;
  bidding: Bidding;
  /** Null for someone who never had a place. */
  attendance: Attendance | null;
  places: number;
  /** Every place of theirs came from a standby list. */
  wasCalled: boolean;
  arm: string | null;
  isMeasured: boolean;
  /** Null for someone who is in an analysis. */
  unanalysed: Unanalysed | null;
}

/** Who bid in an auction, and never how much. */
export interface Round {
  bidders: readonly string[];
  /** Those whose last bid was taken back. */
  withdrawn: readonly string[];
  /** Bidders who lack a covariate, so that their bid does not count. An award lists them itself. */
  uncounted?: readonly string[];
  /** The award, where one stands. */
  result: Pick<AuctionResult, 'excluded' | 'standby'> | 'open' | 'void';
}

export interface StudyFacts {
  pool: readonly { code: string; leftOut: boolean }[];
  rounds: readonly Round[];
  places: readonly { code: string; attendance: Attendance; wasCalled: boolean }[];
  arms: ReadonlyMap<string, string>;
  /** Those with a value of any outcome, and of one that is reported. */
  measured: ReadonlySet<string>;
  reported: ReadonlySet<string>;
  /** Those whom some reported analysis holds, and those whom one could not use. */
  analysed: ReadonlySet<string>;
  unusable: ReadonlySet<string>;
}

const BIDDING_ORDER: readonly string[] = Object.keys(BIDDING);

export function hasBid({ bidding }: Journey): boolean {
  return BIDDING_ORDER.indexOf(bidding) >= BIDDING_ORDER.indexOf('too-dear');
}

function biddingIn({ bidders, withdrawn, uncounted = [], result }: Round): Map<string, Bidding> {
  const reached = new Map<string, Bidding>();
  for (const code of bidders) reached.set(code, typeof result === 'string' ? result : 'passed');
  for (const code of uncounted) reached.set(code, 'incomplete');
  if (typeof result === 'string') return reached;
  for (const code of withdrawn) reached.set(code, 'withdrawn');
  for (const { id, reason } of result.excluded) {
    if (reason.startsWith('missing')) reached.set(id, 'incomplete');
    else if (reason.startsWith('bid over')) reached.set(id, 'too-dear');
    else if (!reached.has(id)) reached.set(id, 'silent');
  }
  for (const { id } of result.standby) reached.set(id, 'standby');
  return reached;
}

function whyUnanalysed(facts: StudyFacts, journey: Journey, leftOut: boolean): Unanalysed | null {
  const { code, attendance } = journey;
  if (facts.analysed.has(code)) return null;
  if (leftOut) return 'left-out';
  if (facts.reported.has(code)) return facts.unusable.has(code) ? 'incomplete' : 'unused';
  return attendance === 'withdrew' ? 'withdrew' : 'unmeasured';
}

/** One for each person. A saved analysis may hold someone who has since been deleted, and they count too. */
export function journeysOf(facts: StudyFacts): Journey[] {
  const leftOut = new Set(facts.pool.filter((person) => person.leftOut).map(({ code }) => code));
  const journeys = new Map<string, Journey>();
  for (const code of [...facts.pool.map((person) => person.code), ...facts.analysed]) {
    journeys.set(code, {
      code,
      bidding: 'absent',
      attendance: null,
      places: 0,
      wasCalled: false,
      arm: facts.arms.get(code) ?? null,
      isMeasured: facts.measured.has(code) || facts.analysed.has(code),
      unanalysed: null,
    });
  }
  for (const round of facts.rounds) {
    for (const [code, bidding] of biddingIn(round)) {
      const journey = journeys.get(code);
      if (journey && BIDDING_ORDER.indexOf(bidding) > BIDDING_ORDER.indexOf(journey.bidding))
        journey.bidding = bidding;
    }
  }
  for (const { code, attendance, wasCalled } of facts.places) {
    const journey = journeys.get(code);
    if (!journey) continue;
    journey.wasCalled = wasCalled && (journey.places === 0 || journey.wasCalled);
    journey.places++;
    if (!journey.attendance || ATTENDANCE_RANKS[attendance] > ATTENDANCE_RANKS[journey.attendance])
      journey.attendance = attendance;
  }
  for (const journey of journeys.values())
    journey.unanalysed = whyUnanalysed(facts, journey, leftOut.has(journey.code));
  return [...journeys.values()];
}
