<script lang="ts">
  import type { FlaggedLine } from '../../src-core/api/payments.ts';
  import { formatList } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';

  let { lines }: { lines: FlaggedLine[] } = $props();

  const exported = $derived(lines.filter(({ batch, paid }) => batch !== null && paid === null));
  const flagged = $derived(lines.filter(({ taxFlags }) => taxFlags.length > 0));
  const named = (some: FlaggedLine[]): string =>
    formatList(
      some.map(({ code }) => code),
      6,
    );
</script>

{#if exported.length > 0}
  <Notice tone="warning" title="Already in a payout file: {named(exported)}">
    If that file was uploaded, paying here pays twice. Mark the batch as paid instead.
  </Notice>
{/if}
{#if flagged.length > 0}
  <Notice tone="warning" title="Tax flag: {named(flagged)}">
    {flagged.length === 1 ? flagged[0].taxFlags.join(' ') : ''} Your finance office may need a form.
  </Notice>
{/if}
