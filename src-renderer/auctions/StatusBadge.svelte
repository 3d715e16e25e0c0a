<script lang="ts" module>
  import type { SessionStatus } from '../../src-core/api/sessions.ts';

  export const STATUS_LABELS: Record<SessionStatus, string> = {
    draft: 'Draft',
    open: 'Open for bids',
    awarded: 'Awarded',
    cancelled: 'Cancelled',
  };
</script>

<script lang="ts">
  import Badge from '../components/Badge.svelte';

  let { status }: { status: SessionStatus } = $props();

  const TONES = { draft: 'neutral', open: 'warning', awarded: 'accent', cancelled: 'danger' } as const;
</script>

<Badge tone={TONES[status]}>{STATUS_LABELS[status]}</Badge>
