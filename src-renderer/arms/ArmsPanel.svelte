<!-- A study's treatment arms: drawing or importing them, and who is in which. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import Upload from '@lucide/svelte/icons/upload';
  import type { ArmListRow, ArmsOverview } from '../../src-core/arms/types.ts';
  import { formatCount, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Fold from '../components/Fold.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import Stats from '../components/Stats.svelte';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import FigureTable from '../planning/FigureTable.svelte';
  import ArmOrigins from './ArmOrigins.svelte';
  import DrawDialog from './DrawDialog.svelte';
  import EditArmsDialog from './EditArmsDialog.svelte';
  import ImportArmsDialog from './ImportArmsDialog.svelte';

  let { projectId }: { projectId: number } = $props();

  const query = new Query(() => call('arms.overview', { projectId }));
  let dialog: 'draw' | 'import' | 'edit' | null = $state(null);
  const onclose = (): void => void (dialog = null);

  const columns: Column<ArmListRow>[] = [
    { key: 'code', label: 'Code', value: ({ code }) => code },
    { key: 'name', label: 'Name', value: ({ name }) => name || null },
    { key: 'arm', label: 'Arm', value: ({ arm }) => arm, text: ({ arm }) => arm ?? 'None yet' },
    { key: 'standing', label: 'Attendance', value: ({ standing }) => standing },
    { key: 'origin', label: 'Assigned by', value: ({ origin }) => origin || null },
  ];

  async function discard({ allocations, whyFinal, treated }: ArmsOverview): Promise<void> {
    if (whyFinal) return toast(whyFinal);
    const count = people(allocations.reduce((total, allocation) => total + allocation.people, 0));
    const wasDrawn = allocations.some(({ seed }) => seed !== null);
    const agreed = await confirm({
      title: 'Discard the arms?',
      message: wasDrawn
        ? `The arms of ${count} will be lost. Do this to mend a mistake, never for a draw that you like better: that is no longer random. The history and the report’s methods will say that a draw was discarded.`
        : `The arms of ${count} will be lost, and the analysis will no longer compare them.`,
      warnings:
        treated > 0
          ? [`${people(treated)} already took part. A new draw will not match what they were given.`]
          : [],
      action: 'Discard the arms',
      danger: true,
    });
    if (agreed) await attempt(() => call('arms.discard', { projectId }));
  }
</script>

<Await {query}>
  {#snippet children(overview)}
    {@const { arms, waiting } = overview}
    {#if arms.length === 0}
      <EmptyState
        icon={Shuffle}
        title="Does this study compare treatments?"
        text="Draw the selected people at random into balanced arms before they come, or import arms that were assigned elsewhere. A study without a treatment needs none."
      >
        <Button
          variant="primary"
          icon={Shuffle}
          disabledReason={waiting === 0 && 'Arms are drawn once an auction has selected people.'}
          onclick={() => (dialog = 'draw')}
        >
          Draw arms…
        </Button>
        <Button icon={Upload} onclick={() => (dialog = 'import')}>Import arms…</Button>
      </EmptyState>
    {:else}
      {#if waiting > 0}
        <Notice
          tone="warning"
          title="{people(waiting)} {waiting === 1 ? 'has' : 'have'} a place, but no arm yet."
        >
          A draw for them keeps the balance, and moves nobody else.
          {#snippet actions()}
            <Button size="small" variant="primary" onclick={() => (dialog = 'draw')}>
              Draw their {waiting === 1 ? 'arm' : 'arms'}…
            </Button>
          {/snippet}
        </Notice>
      {/if}
      <Card title="{people(arms.reduce((total, arm) => total + arm.people, 0))} in {arms.length} arms">
        {#snippet actions()}
          <Button
            icon={Download}
            variant={waiting > 0 ? 'secondary' : 'primary'}
            onclick={() => saveFile('file.armList', { projectId })}
          >
            Save the list…
          </Button>
          <Menu
            label="More for the arms"
            items={[
              { label: 'Rename, or change the control…', run: () => (dialog = 'edit') },
              { label: 'Import arms…', run: () => (dialog = 'import') },
              { label: 'Discard the arms…', danger: true, run: () => discard(overview) },
            ]}
          />
        {/snippet}
        <Stats
          items={arms.map(({ name, isControl, people: count, others }) => ({
            label: isControl && !/control/i.test(name) ? `${name} (control)` : name,
            value: formatCount(count),
            note: others > 0 ? `and ${formatCount(others)} absent or no longer selected` : undefined,
          }))}
        />
        <div class="stack tight">
          {#if overview.balance.length > 0}
            <Fold title="How the arms compare">
              <FigureTable
                label="Balance"
                heading="Covariate"
                columns={arms.map(({ name }) => name)}
                rows={overview.balance}
              />
            </Fold>
          {/if}
          <Fold title="How they were assigned"><ArmOrigins {projectId} {overview} /></Fold>
        </div>
      </Card>
      <DataTable label="Allocation list" {columns} rows={overview.list} rowKey={({ code }) => code} />
    {/if}

    {#if dialog === 'draw'}
      <DrawDialog {projectId} {overview} {onclose} />
    {:else if dialog === 'import'}
      <ImportArmsDialog {projectId} {overview} {onclose} />
    {:else if dialog === 'edit'}
      <EditArmsDialog {projectId} {arms} {onclose} />
    {/if}
  {/snippet}
</Await>
