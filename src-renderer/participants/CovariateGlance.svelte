<!-- One covariate's range or levels, its counts, and a small chart. -->
<script lang="ts">
  import type { CovariateSummary } from '../../src-core/check/types.ts';
  import type { CovariateType } from '../../src-core/design/model.ts';
  import { formatCount, people } from '../../src-core/wording.ts';

  let { summary, type, inModel }: { summary: CovariateSummary; type: CovariateType; inModel: boolean } =
    $props();

  const { name, description, present, missing, bars } = $derived(summary);
  const tallest = $derived(Math.max(...bars.map(({ count }) => count)));
  const inWords = $derived(
    bars.filter(({ count }) => count > 0).map(({ label, count }) => `${label}: ${people(count)}`),
  );
</script>

<div class="glance">
  {#if bars.length > 0}
    <div class="chart {type}" class:unused={!inModel} role="img" aria-label="{name}. {inWords.join('; ')}">
      {#each bars as { label, count }, at (at)}
        <span title="{label}: {people(count)}">
          {#if count > 0}<i style:height="{(100 * count) / tallest}%"></i>{/if}
        </span>
      {/each}
    </div>
  {/if}
  <div class="words">
    <p title={description}>{description}</p>
    <p class="muted small">
      {people(present)},
      <span class:gap={missing > 0 && inModel}>{missing > 0 ? formatCount(missing) : 'none'} missing</span>
    </p>
  </div>
</div>

<style>
  .glance {
    display: grid;
    grid-template-columns: 96px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-4);
  }

  .words {
    grid-column: 2;
    font-variant-numeric: tabular-nums;
  }

  .words p {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .gap {
    color: var(--warning);
    font-weight: 500;
  }

  .chart {
    display: flex;
    gap: 1px;
    height: 32px;
    border-bottom: 1px solid var(--border-strong);
    color: var(--accent);
  }

  .chart.category {
    justify-content: space-evenly;
  }

  .chart.unused {
    color: var(--border-strong);
  }

  .chart span {
    display: flex;
    flex: 1;
    align-items: flex-end;
  }

  .category span {
    max-width: 18px;
  }

  /* One person among thousands still shows. */
  i {
    flex: 1;
    min-height: 2px;
    border-radius: 1px 1px 0 0;
    background: currentColor;
  }
</style>
