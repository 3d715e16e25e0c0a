import type { Auction, AuctionKey } from '../../src-core/auctions/auction.ts';
import type { ProjectOverview } from '../../src-core/projects/types.ts';

export interface AuctionProps {
  project: ProjectOverview;
  auction: Auction;
  /** Unlike the other two, it stays the same object when data reloads. */
  key: AuctionKey;
}
