<script lang="ts" module>
  import type { AuctionStatus } from '../../src-core/auctions/auction.ts';

  export const STATUS_LABELS: Record<AuctionStatus, string> = {
    draft: 'Draft',
    open: 'Open for bids',
    awarded: 'Awarded',
    cancelled: 'Cancelled',
  };
</script>

<script lang="ts">
  import Badge from '../components/Badge.svelte';

  let { status }: { status: AuctionStatus } = $props();

  const TONES = { draft: 'neutral', open: 'warning', awarded: 'accent', cancelled: 'danger' } as const;
</script>

<Badge tone={TONES[status]}>{STATUS_LABELS[status]}</Badge>
