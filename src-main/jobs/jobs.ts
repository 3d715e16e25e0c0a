// The long work that runs in worker threads.
import { analyse } from '../../src-core/analysis/analyse.ts';
import { predictPool } from '../../src-core/analysis/predict.ts';
import type { JobProgress } from '../../src-core/api/contract.ts';
import { drawArms, type DrawInput } from '../../src-core/arms/draw.ts';
import { readArmSheet } from '../../src-core/arms/read.ts';
import { groundsOf } from '../../src-core/auctions/grounds.ts';
import { verifyRecord } from '../../src-core/auctions/record.ts';
import { decideAward } from '../../src-core/auctions/results/award.ts';
import type { Bid, Opening } from '../../src-core/auctions/types.ts';
import { winningBidNote, type Bidding } from '../../src-core/auctions/winning-bid.ts';
import { reviewProject } from '../../src-core/check/review.ts';
import { reviewModel } from '../../src-core/import/model-review.ts';
import { proposeCopy, proposeImport } from '../../src-core/import/preview.ts';
import { lock, unlock } from '../database/age.ts';
import { writeWorkbook } from '../documents/workbook.ts';
import { planningJobs } from '../planning/jobs.ts';

export type Report = (progress: JobProgress) => void;

interface Auction {
  opening: Opening;
  bids: Bid[];
}

/** Long work. A job touches no database, so ending its worker at any moment loses nothing. */
export const jobs = {
  analyse,
  predict: (input: Parameters<typeof predictPool>) => predictPool(...input),
  award: ({ opening, bids }: Auction, report: Report) =>
    decideAward(opening, bids, (fraction) => report({ fraction })),
  grounds: ({ opening, bids }: Auction) => groundsOf(opening, bids),
  winningBid: ({ bidding, person }: { bidding: Bidding; person: number }, report: Report) =>
    winningBidNote(bidding, person, (fraction) => report({ fraction })),
  drawArms: (input: DrawInput, report: Report) => drawArms(input, (fraction) => report({ fraction })),
  lock,
  unlock,
  readArmSheet,
  proposeCopy,
  proposeImport,
  reviewModel: (input: Parameters<typeof reviewModel>) => reviewModel(...input),
  reviewRoster: reviewProject,
  verify: verifyRecord,
  ...planningJobs,
  workbook: writeWorkbook,
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
