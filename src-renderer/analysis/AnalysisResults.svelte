<script lang="ts">
  import { analysisCharts } from '../../src-core/analysis/charts.ts';
  import { rankSentences } from '../../src-core/analysis/headline.ts';
  import { assumptionsOf, describeMethod } from '../../src-core/analysis/method.ts';
  import type { OutcomeSettings } from '../../src-core/analysis/outcomes.ts';
  import { coefficientNote, coefficientText, fitFigures } from '../../src-core/analysis/tables.ts';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import type { ChartSpec } from '../../src-core/chart.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import ChartCard from '../charts/ChartCard.svelte';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import Stats from '../components/Stats.svelte';
  import Tabs from '../components/Tabs.svelte';
  import AnalysisAnswer from './AnalysisAnswer.svelte';
  import BidCheckCard from './BidCheckCard.svelte';
  import FigureTable from './FigureTable.svelte';
  import InfluenceTable from './InfluenceTable.svelte';
  import PredictionForm from './PredictionForm.svelte';
  import PredictionTable from './PredictionTable.svelte';
  import RetentionCard from './RetentionCard.svelte';
  import Sentences from './Sentences.svelte';

  interface Props {
    projectId: number;
    source: AnalysisSource;
    /** Opens the setting that would let a refused fit go ahead. */
    onmend?: (field: 'ridge' | 'sigma') => void;
    onrefit?: (settings: Partial<OutcomeSettings>) => void;
    /** Hears whether a remedy is on offer, which is then the next step. */
    onrefusal?: (isRefused: boolean) => void;
  }

  let { projectId, source, onmend, onrefit, onrefusal }: Props = $props();

  const REMEDIES: Partial<Record<string, { label: string; run: () => void }>> = {
    sigma: { label: 'Give a known sigma…', run: () => onmend?.('sigma') },
    ridge: { label: 'Change the ridge…', run: () => onmend?.('ridge') },
    log: { label: 'Fit the plain values', run: () => onrefit?.({ log: false }) },
    family: { label: 'Compare the shares', run: () => onrefit?.({ family: 'linear', robust: true }) },
  };

  const key = $derived({ projectId, source: { ...source } });
  const fit = new Query((signal) => call('analyses.get', key, { signal }));
  const remedy = $derived(REMEDIES[fit.failure?.field ?? '']);
  let tab: 'coefficients' | 'checks' | 'predictions' = $state('coefficients');

  $effect(() => onrefusal?.(remedy !== undefined));
</script>

{#snippet chartGrid(specs: ChartSpec[])}
  <div class="charts">
    {#each specs as spec (spec.title)}<ChartCard {spec} height={300} />{/each}
  </div>
{/snippet}

{#if fit.failure?.field || fit.failure?.column}
  <Notice tone="warning" title="This cannot be fitted yet">
    {fit.failure.message}
    {#snippet actions()}
      {#if remedy}<Button variant="primary" onclick={remedy.run}>{remedy.label}</Button>{/if}
    {/snippet}
  </Notice>
{:else}
  <Await query={fit}>
    {#snippet children(view)}
      {@const { analysis } = view}
      {@const { leading, others } = rankSentences(analysis)}
      {@const charts = analysisCharts(analysis)}
      <div class="stack" aria-busy={fit.loading}>
        <AnalysisAnswer {view} {onrefit} />
        <BidCheckCard {analysis} />
        <Tabs
          label="Details"
          tabs={[
            ['coefficients', 'Coefficients'],
            ['checks', 'Checks'],
            ['predictions', 'Predictions'],
          ]}
          bind:current={tab}
        >
          {#if tab === 'coefficients'}
            <FigureTable
              label="Coefficients"
              table={coefficientText(analysis)}
              note={coefficientNote(analysis)}
            />
            <Fold
              title="{leading.length > 0 || analysis.treatment
                ? 'The other terms'
                : 'Each term'}, in words ({formatCount(others.length)})"
            >
              <Sentences texts={others} />
            </Fold>
            {#if analysis.treatment && analysis.comparisons > 0}{@render chartGrid(
                charts.coefficients.slice(0, 1),
              )}{/if}
          {:else if tab === 'checks'}
            {@render chartGrid([...charts.checks, ...charts.coefficients.slice(1)])}
            <RetentionCard {...key} />
            <InfluenceTable {analysis} />
          {:else}
            <PredictionForm {analysis} />
            <PredictionTable {...key} {analysis} />
          {/if}
        </Tabs>
        <Fold title="How this was worked out">
          <p class="prose">
            “{analysis.outcome}” was {describeMethod(analysis)}. Everyone with a value counts, whichever
            auction selected them. Numbers are standardised over the pool for fitting.
          </p>
          <Stats
            items={fitFigures(analysis).map(({ meaning, ...figure }) => ({ ...figure, note: meaning }))}
          />
          <Sentences texts={assumptionsOf(analysis)} />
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

  .charts > :global(:last-child:nth-child(odd)) {
    grid-column: 1 / -1;
  }

  [aria-busy='true'] {
    opacity: 0.6;
    transition: opacity 0.2s 0.4s;
  }
</style>
