<script lang="ts">
  import type { FlaggedLine } from '../../src-core/api/payments.ts';
  import { awaitingBatchSentence, isAwaitingBatch } from '../../src-core/payments/ledger.ts';
  import { formatList } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';

  let { lines }: { lines: FlaggedLine[] } = $props();

  const awaiting = $derived(lines.find(isAwaitingBatch));
  const flagged = $derived(lines.filter(({ taxFlags }) => taxFlags.length > 0));
  const named = (some: FlaggedLine[]): string =>
    formatList(
      some.map(({ code }) => code),
      6,
    );
</script>

{#if awaiting}<Notice tone="warning">{awaitingBatchSentence(awaiting)}</Notice>{/if}
{#if flagged.length > 0}
  <Notice tone="warning" title="Tax flag: {named(flagged)}">
    {flagged.length === 1 ? flagged[0].taxFlags.join(' ') : ''} Your finance office may need a form.
  </Notice>
{/if}
