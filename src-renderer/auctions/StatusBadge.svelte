<script lang="ts" module>
  import type { Auction, AuctionStatus } from '../../src-core/auctions/auction.ts';

  const STATUS_LABELS: Record<AuctionStatus | 'void', string> = {
    draft: 'Draft',
    open: 'Open for bids',
    awarded: 'Awarded',
    cancelled: 'Cancelled',
    void: 'Void',
  };

  const shownStatus = ({ status, voidedAt }: Auction): AuctionStatus | 'void' =>
    voidedAt === null ? status : 'void';
  export const statusLabel = (auction: Auction): string => STATUS_LABELS[shownStatus(auction)];
</script>

<script lang="ts">
  import Badge from '../components/Badge.svelte';

  let { auction }: { auction: Auction } = $props();

  const TONES = {
    draft: 'neutral',
    open: 'warning',
    awarded: 'accent',
    cancelled: 'danger',
    void: 'danger',
  } as const;
</script>

<Badge tone={TONES[shownStatus(auction)]}>{statusLabel(auction)}</Badge>
