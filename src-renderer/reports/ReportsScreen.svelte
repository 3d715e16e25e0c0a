<!-- The study report and every export. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FileText from '@lucide/svelte/icons/file-text';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { AnalysisSource } from '../../src-core/api/analyses.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatDate, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { previewPdf } from '../app/files.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import AuctionDocuments from './AuctionDocuments.svelte';
  import CopyDialog from './CopyDialog.svelte';
  import EthicsPackCard from './EthicsPackCard.svelte';
  import TableExports from './TableExports.svelte';

  let { project }: { project: ProjectOverview } = $props();

  interface Offer {
    source: AnalysisSource;
    label: string;
    hint: string;
  }

  const projectId = untrack(() => project.id);
  const offers = new Query(async (): Promise<Offer[]> => {
    const [outcomes, saved] = await Promise.all([
      call('outcomes.list', { projectId }),
      call('analyses.list', { projectId }),
    ]);
    return [
      ...outcomes
        .filter(({ count }) => count > 0)
        .map(({ number, name, count }): Offer => ({
          source: { kind: 'current', number },
          label: name,
          hint: `Current results, from ${plural(count, 'value')}`,
        })),
      ...saved.map(({ number, name, savedAt, changes }): Offer => ({
        source: { kind: 'saved', number },
        label: name,
        hint: `Saved on ${formatDate(savedAt)}${changes.length > 0 ? ', out of date' : ''}`,
      })),
    ];
  });

  const ticks = new SvelteMap<string, boolean>();
  let withAppendix = $state(false);
  let withNames = $state(false);
  let isCopying = $state(false);

  const keyOf = ({ kind, number }: AnalysisSource): string => `${kind} ${number}`;
  const isIncluded = (source: AnalysisSource): boolean =>
    ticks.get(keyOf(source)) ?? source.kind === 'current';
  const analyses = $derived((offers.value ?? []).map(({ source }) => source).filter(isIncluded));
  const nothingToReport = $derived(
    project.progress.awardedAuctions + analyses.length === 0 &&
      'Award an auction or include an analysis first.',
  );
</script>

<Page title="Reports">
  {#if project.progress.participants === 0}
    <EmptyState
      icon={FileText}
      title="Nothing to report yet"
      text="The ethics pack, the study report, and tables for Excel, R, JASP and jamovi, are made here once the project has participants."
    >
      <Button variant="primary" onclick={() => route.go('participants')}>Add participants</Button>
    </EmptyState>
  {:else}
    <Await query={offers}>
      {#snippet children(choices)}
        {@const isEarly = Boolean(nothingToReport) && choices.length === 0}
        {#if isEarly}<EthicsPackCard {project} isNext />{/if}
        <Card
          title="Study report"
          description="About four pages for a reviewer: summary, participant flow, characteristics, results and methods."
        >
          {#snippet actions()}
            <Button icon={Copy} disabledReason={nothingToReport} onclick={() => (isCopying = true)}>
              Copy into Word…
            </Button>
            <Button
              variant={isEarly ? 'secondary' : 'primary'}
              icon={FileText}
              disabledReason={nothingToReport}
              onclick={() =>
                previewPdf('Study report', 'file.studyReport', {
                  projectId,
                  analyses,
                  withAppendix,
                  withNames,
                })}
            >
              Preview report
            </Button>
          {/snippet}
          {#if choices.length > 0}
            <div class="stack tight" role="group" aria-labelledby="included-analyses">
              <strong id="included-analyses">What to include</strong>
              <div class="field-grid">
                {#each choices as { source, label, hint } (keyOf(source))}
                  <Checkbox
                    {label}
                    {hint}
                    checked={isIncluded(source)}
                    onchange={(isOn) => ticks.set(keyOf(source), isOn)}
                  />
                {/each}
              </div>
            </div>
          {:else}
            <p>
              It has no results yet: <button class="link" onclick={() => route.go('analysis')}>
                enter outcomes
              </button> to add them.
            </p>
          {/if}
          <div class="field-grid">
            <Checkbox
              label="Add the audit appendix"
              hint="Rules, fingerprints, each payment, and the checks of each fit."
              bind:checked={withAppendix}
            />
            {#if withAppendix}
              <Checkbox
                label="Name the people paid"
                hint="Otherwise they appear by code alone."
                bind:checked={withNames}
              />
            {/if}
          </div>
        </Card>
        <TableExports {project} {analyses} />
        <AuctionDocuments {projectId} />
        {#if !isEarly}<EthicsPackCard {project} isNext={false} />{/if}
      {/snippet}
    </Await>
  {/if}
</Page>

{#if isCopying}<CopyDialog {projectId} {analyses} onclose={() => (isCopying = false)} />{/if}
