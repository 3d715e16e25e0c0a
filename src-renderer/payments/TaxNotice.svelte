<script lang="ts">
  import type { FlaggedAccount } from '../../src-core/payments/tax.ts';
  import { formatList } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';

  let { accounts }: { accounts: FlaggedAccount[] } = $props();

  const flagged = $derived(accounts.filter(({ taxFlags }) => taxFlags.length > 0));
  const codes = $derived(flagged.map(({ code }) => code));
</script>

{#if flagged.length > 0}
  <Notice tone="warning" title="Tax flag: {formatList(codes, 6)}">
    {flagged.length === 1 ? flagged[0].taxFlags.join(' ') : ''} Your finance office may need a form.
  </Notice>
{/if}
