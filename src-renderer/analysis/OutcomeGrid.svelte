<script lang="ts">
  import { untrack } from 'svelte';
  import type { OutcomeOverview, OutcomeRow } from '../../src-core/analysis/outcomes.ts';
  import { labelsAfter, readOutcome } from '../../src-core/analysis/paste.ts';
  import { formatOutcome } from '../../src-core/analysis/yes-no.ts';
  import type { PageQuery } from '../../src-core/api/define.ts';
  import type { OutcomeView, Paste } from '../../src-core/api/outcomes.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Menu from '../components/Menu.svelte';
  import CellInput from '../components/table/CellInput.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import OutcomeDialog from './OutcomeDialog.svelte';
  import PasteDialog from './PasteDialog.svelte';

  let { project, outcomes }: { project: ProjectOverview; outcomes: OutcomeOverview[] } = $props();

  const projectId = $derived(project.id);
  let view: OutcomeView = $state(untrack(() => (project.progress.winners > 0 ? 'selected' : 'all')));
  let filter = $state('');
  let sort: PageQuery['sort'] = $state.raw(null);
  let pasted: Paste | null = $state.raw(null);
  const arms = new Query(() => call('outcomes.hasArms', { projectId }));
  let editing: OutcomeOverview | null = $state.raw(null);

  const columns: Column<OutcomeRow>[] = $derived([
    { key: 'code', label: 'Code', value: ({ code }) => code, cell: codeCell },
    { key: 'name', label: 'Name', value: ({ name }) => name },
    ...(project.progress.awardedAuctions > 1 || view === 'all'
      ? [{ key: 'auction', label: 'Auction', value: ({ auction }: OutcomeRow) => auction, numeric: true }]
      : []),
    ...(arms.value ? [{ key: 'arm', label: 'Arm', value: ({ arm }: OutcomeRow) => arm }] : []),
    ...outcomes.map(({ number, name, labels }, position): Column<OutcomeRow> => ({
      key: String(number),
      label: name,
      numeric: true,
      value({ values }) {
        const value = values[position] ?? null;
        return labels && value !== null ? formatOutcome(value, labels) : value;
      },
      cell: valueCell,
    })),
  ]);

  function save(code: string, outcome: number, text: string): Promise<unknown> {
    const target = outcomes.find(({ number }) => number === outcome);
    const labels = target ? labelsAfter(target, [text]) : null;
    const entries = [{ code, outcome, value: readOutcome(text, labels) }];
    return call('outcomes.enter', { projectId, entries, kinds: labels ? [{ number: outcome, labels }] : [] });
  }

  /** A single value pastes into its cell as usual. */
  function takeBlock(event: ClipboardEvent, code: string, outcome: number): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n\r]/.test(text.replace(/\r?\n$/, ''))) return;
    event.preventDefault();
    pasted = { text, code, outcome, view, order: { filter, sort }, byCode: null };
  }

  async function remove({ number, name, count }: OutcomeOverview): Promise<void> {
    const agreed = await confirm({
      title: `Delete “${name}”?`,
      message: `Its ${plural(count, 'value')} will be deleted. Saved analyses keep their own copy.`,
      action: 'Delete',
      danger: true,
    });
    if (agreed) await attempt(() => call('outcomes.remove', { projectId, outcome: number }));
  }
</script>

{#snippet codeCell({ code, absent, leftOut }: OutcomeRow)}
  {code}
  {#if absent}<Badge tone="warning">Absent</Badge>{/if}
  {#if leftOut}<Badge>Not analysed</Badge>{/if}
{/snippet}

{#snippet valueCell(row: OutcomeRow, { key, label, value }: Column<OutcomeRow>)}
  <CellInput
    label="{label} of {row.code}"
    value={String(value?.(row) ?? '')}
    onsave={(text) => save(row.code, Number(key), text)}
    onpaste={(event) => takeBlock(event, row.code, Number(key))}
  />
{/snippet}

<ul class="row" aria-label="Outcomes in this project">
  {#each outcomes as outcome (outcome.number)}
    <li class="row">
      <strong>{outcome.name}</strong>
      <span class="muted">
        {plural(outcome.count, 'value')}{outcome.labels
          ? `, ${outcome.labels.yes} or ${outcome.labels.no}`
          : ''}
      </span>
      <Menu
        label="Actions for {outcome.name}"
        items={[
          { label: 'Edit…', run: () => (editing = outcome) },
          { label: 'Delete…', danger: true, run: () => remove(outcome) },
        ]}
      />
    </li>
  {/each}
</ul>
<p class="muted">
  Type a value, or paste cells from a spreadsheet, with or without their codes. Leave a cell empty where
  nothing was measured.
</p>

<DataTable
  label="Outcomes"
  {columns}
  rows={(query) => call('outcomes.page', { projectId, view, query })}
  rowKey={({ code }) => code}
  bind:filter
  bind:sort
  empty="Nobody has been selected or measured yet. Choose “Everyone” to enter values."
  maxHeight="max(240px, 100vh - 390px)"
>
  {#snippet toolbar()}
    <select aria-label="Show" bind:value={view}>
      <option value="selected">Selected or measured</option>
      <option value="all">Everyone</option>
    </select>
  {/snippet}
</DataTable>

{#if pasted}<PasteDialog {projectId} {outcomes} paste={pasted} onclose={() => (pasted = null)} />{/if}
{#if editing}<OutcomeDialog {projectId} outcome={editing} onclose={() => (editing = null)} />{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
  }

  li {
    padding: 2px var(--space-1) 2px var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
</style>
