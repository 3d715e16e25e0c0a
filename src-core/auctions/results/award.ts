// Gathers what is kept and shown of an auction once it is awarded.
import { closingFingerprint, openingFingerprint } from '../record.ts';
import { runAuction } from '../run.ts';
import type { AuctionResult, Bid, OnProgress, Opening } from '../types.ts';
import { covariateBalance, type CovariateBalance } from './balance.ts';

/** All that is kept when an auction closes. */
export interface Award {
  result: AuctionResult;
  balance: CovariateBalance[];
  closingFingerprint: string;
}

export function decideAward(opening: Opening, bids: readonly Bid[], onProgress?: OnProgress): Award {
  const result = runAuction(opening, bids, onProgress);
  const selected = new Set(result.winners.map(({ id }) => id));
  return {
    result,
    balance: covariateBalance(opening.roster, opening.model.covariates, selected),
    closingFingerprint: closingFingerprint(openingFingerprint(opening), bids),
  };
}
