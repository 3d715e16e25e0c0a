<script lang="ts">
  import { changesSentence, leftOutSentence } from '../../src-core/analysis/notes.ts';
  import { isClear, summariseAnalysis } from '../../src-core/analysis/sentences.ts';
  import type { Coefficient } from '../../src-core/analysis/types.ts';
  import type { AnalysisView } from '../../src-core/api/analyses.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';

  let { view }: { view: AnalysisView } = $props();

  const { analysis, saved } = $derived(view);
  const clear = $derived(analysis.coefficients.slice(1).filter(isClear));
  const others = $derived([
    ...analysis.coefficients.slice(1).filter((slope) => !isClear(slope)),
    analysis.coefficients[0],
  ]);
</script>

{#snippet sentences(coefficients: Coefficient[])}
  <ul class="stack tight">
    {#each coefficients as { sentence }, index (index)}<li>{sentence}</li>{/each}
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
  {@render sentences(clear.length > 0 ? clear : others)}
  {#if clear.length > 0}
    <Fold title="The other terms, in words ({formatCount(others.length)})">{@render sentences(others)}</Fold>
  {/if}
  {#each analysis.findings as { message }, index (index)}<Notice tone="warning">{message}</Notice>{/each}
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
