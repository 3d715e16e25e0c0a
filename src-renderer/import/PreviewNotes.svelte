<!-- What stops nothing, but should be seen before importing. -->
<script lang="ts">
  import type { ImportPreview } from '../../src-core/import/types.ts';
  import type { Answer } from '../../src-core/tables/types.ts';
  import { formatCount, plural } from '../../src-core/wording.ts';
  import Notice from '../components/Notice.svelte';

  let { preview, onanswer }: { preview: ImportPreview; onanswer: (answer: Answer) => unknown } = $props();

  const SHOWN_DOUBTS = 3;
  const { notes, doubts } = $derived(preview);
  const guesses = $derived(preview.file?.guesses ?? []);
</script>

{#if doubts.length > 0}
  <Notice
    tone="warning"
    title="{plural(doubts.length, 'thing')} to check. You can answer after importing, under Covariates."
  >
    {#each doubts.slice(0, SHOWN_DOUBTS) as { message, effect }, at (at)}<p>{message} {effect}</p>{/each}
    {#if doubts.length > SHOWN_DOUBTS}<p>And {formatCount(doubts.length - SHOWN_DOUBTS)} more.</p>{/if}
  </Notice>
{/if}
{#if notes.length > 0}
  <Notice tone="warning">
    {#each notes as note, at (at)}<p>{note}</p>{/each}
  </Notice>
{/if}
{#if guesses.length > 0}
  <Notice>
    {#each guesses as { message, answers }, at (at)}
      <p>
        {message}
        {#each answers as answer (answer.label)}
          <button type="button" class="link" onclick={() => onanswer(answer)}>{answer.label}</button>
        {/each}
      </p>
    {/each}
  </Notice>
{/if}

<style>
  button {
    margin-right: var(--space-2);
  }
</style>
