const SPLITTER = 2097153; // 2²¹ + 1

/**
 * Rounds a score to 32 significant bits (Veltkamp's splitting). Scores that are equal in exact arithmetic,
 * as in balanced categories, then come out equal, and the draw decides between them instead of rounding noise.
 */
export function roundScore(score: number): number {
  const spread = score * SPLITTER;
  return spread - (spread - score);
}

/**
 * The largest whole bid up to `most` with bid / score under `level`, or at it for someone who wins the tie;
 * -1 if there is none. It uses the very division that ranks bids, so rounding cannot put it under a winning bid.
 */
export function largestBid(score: number, level: number, winsTie: boolean, most: number): number {
  let bid = Math.min(most, Math.floor(level * score) + 1);
  while (bid / score > level || (bid / score === level && !winsTie)) bid--;
  return bid;
}
