<script lang="ts">
  import { changesSentence, leftOutSentence } from '../../src-core/analysis/notes.ts';
  import { rankSentences, summariseAnalysis } from '../../src-core/analysis/sentences.ts';
  import type { AnalysisView } from '../../src-core/analysis/views.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';

  let { view }: { view: AnalysisView } = $props();

  const { analysis, saved } = $derived(view);
  const { leading, others } = $derived(rankSentences(analysis));
</script>

{#snippet sentences(texts: string[])}
  <ul class="stack tight">
    {#each texts as text, index (index)}<li>{text}</li>{/each}
  </ul>
{/snippet}

{#if saved?.changes.length}
  <Notice tone="warning" title="Out of date">
    {changesSentence(saved.changes)} It shows the data as they were. {leftOutSentence(view)}
  </Notice>
{/if}
<Card>
  <div class="stack tight">
    <p class="lead">{summariseAnalysis(analysis)}</p>
    <p class="muted">
      Each comparison is between people who are alike in the other covariates. It shows an association, not a
      cause.
      {saved ? '' : leftOutSentence(view)}
    </p>
  </div>
  {#each analysis.findings as { message }, index (index)}<Notice tone="warning">{message}</Notice>{/each}
  {#if leading.length > 0}{@render sentences(leading)}{/if}
  {#if others.length > 0}
    <Fold
      title="{leading.length > 0 ? 'The other terms' : 'Each term'}, in words ({formatCount(others.length)})"
    >
      {@render sentences(others)}
    </Fold>
  {/if}
</Card>

<style>
  ul {
    max-width: 110ch;
    margin: 0;
    padding-left: var(--space-4);
  }

  li::marker {
    color: var(--accent);
  }
</style>
