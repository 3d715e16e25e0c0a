<script lang="ts">
  import { analysisCharts } from '../../src-core/analysis/charts.ts';
  import { ASSUMPTIONS } from '../../src-core/analysis/notes.ts';
  import { fitFigures } from '../../src-core/analysis/tables.ts';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import ChartCard from '../charts/ChartCard.svelte';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Facts from '../components/Facts.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import Stats from '../components/Stats.svelte';
  import Tabs from '../components/Tabs.svelte';
  import AnalysisAnswer from './AnalysisAnswer.svelte';
  import CoefficientTable from './CoefficientTable.svelte';
  import InfluenceTable from './InfluenceTable.svelte';
  import PredictionForm from './PredictionForm.svelte';
  import PredictionTable from './PredictionTable.svelte';
  import RetentionCard from './RetentionCard.svelte';

  interface Props {
    projectId: number;
    source: AnalysisSource;
    /** Opens the setting that would let a refused fit go ahead. */
    onmend?: (field: string) => void;
  }

  let { projectId, source, onmend }: Props = $props();

  const key = $derived({ projectId, source: { ...source } });
  const fit = new Query((signal) => call('analyses.get', key, { signal }));
  const field = $derived(fit.failure?.field);
  let tab: 'coefficients' | 'checks' | 'predictions' = $state('coefficients');
</script>

{#if fit.failure && field && onmend}
  <Notice tone="warning" title="This cannot be fitted yet">
    {fit.failure.message}
    {#snippet actions()}
      <Button onclick={() => onmend(field)}>
        {field === 'sigma' ? 'Give a known sigma…' : 'Change the ridge…'}
      </Button>
    {/snippet}
  </Notice>
{:else}
  <Await query={fit}>
    {#snippet children(view)}
      {@const { analysis } = view}
      {@const figures = fitFigures(analysis)}
      {@const charts = analysisCharts(analysis)}
      <div class="stack" aria-busy={fit.loading}>
        <AnalysisAnswer {view} />
        <Stats items={figures} />
        <Tabs
          label="Details"
          tabs={[
            ['coefficients', 'Coefficients'],
            ['checks', 'Checks'],
            ['predictions', 'Predictions'],
          ]}
          bind:current={tab}
        >
          {#if tab === 'predictions'}
            <PredictionForm {analysis} />
            <PredictionTable {...key} {analysis} />
          {:else}
            {#if tab === 'coefficients'}<CoefficientTable {analysis} />{:else}<RetentionCard {...key} />{/if}
            <div class="charts">
              {#each charts[tab] as spec (spec.title)}<ChartCard {spec} height={300} />{/each}
            </div>
            {#if tab === 'checks'}<InfluenceTable {analysis} />{/if}
          {/if}
        </Tabs>
        <Fold title="How this was worked out">
          <p class="prose">
            This is a Bayesian linear model of everyone with a value, from all auctions together. Numbers are
            standardised over the pool, and each slope has a normal prior around zero with variance σ² /
            ridge. The intercept is not shrunk. Intervals come from Student’s t, or from the normal curve when
            sigma is known.
          </p>
          <Facts items={figures.map(({ label, meaning }) => [label, meaning])} />
          <ul class="prose">
            {#each ASSUMPTIONS as assumption (assumption)}<li>{assumption}</li>{/each}
          </ul>
        </Fold>
      </div>
    {/snippet}
  </Await>
{/if}

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(min(430px, 100%), 40%), 1fr));
    gap: var(--space-4);
  }

  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0.2s 0.4s;
  }
</style>
