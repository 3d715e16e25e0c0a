import { explainPerson } from '../../src-core/auctions/explain.ts';
import { groundsOf, placeIn } from '../../src-core/auctions/grounds.ts';
import { winningBidNote } from '../../src-core/auctions/winning-bid.ts';

/** Both parts of an explanation, as the window shows them. */
export function explainFully(opening, bids, result, id) {
  const grounds = groundsOf(opening, bids);
  const { isLoss, details, ...explanation } = explainPerson(grounds, result, id);
  return {
    ...explanation,
    details: isLoss ? [...details, winningBidNote(grounds, placeIn(grounds, id))] : details,
  };
}
