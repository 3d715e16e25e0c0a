<script lang="ts">
  import type { ErasureReport } from '../../src-core/api/privacy.ts';
  import { formatMoney } from '../../src-core/money.ts';
  import type { Participant } from '../../src-core/participants/types.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { formatDateTime, formatList, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Await from '../components/Await.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';

  let { project, participant, onclose }: { project: Project; participant: Participant; onclose: () => void } =
    $props();

  const projectId = $derived(project.id);
  const { code, name } = $derived(participant);
  const preview = new Query(() => call('privacy.previewErasure', { projectId, code }), { live: false });
  let everywhere = $state(true);
  let report: ErasureReport | null = $state.raw(null);
  const task = new Task();

  async function erase(): Promise<void> {
    report = await call('privacy.erase', { projectId, code, everywhere });
  }
</script>

{#snippet files(heading: string, list: ErasureReport['backups'])}
  {#if list.length > 0}
    <h3>{heading}</h3>
    <ul class="small">
      {#each list as { path, at }, index (index)}<li>
          {path} <span class="muted">({formatDateTime(at)})</span>
        </li>{/each}
    </ul>
  {/if}
{/snippet}

{#if report}
  <Dialog title="{code} is erased" size="medium" {onclose}>
    {#if report.stillFound.length > 0}
      <Notice tone="warning">
        A search still finds the same {formatList(report.stillFound)} in the database. It may belong to someone
        else, or to a project that you left as it is, or be part of a code, a title or a covariate.
      </Notice>
    {:else}
      <Notice tone="accent">Their name and contact details are gone from the database file.</Notice>
    {/if}
    <p>
      CohortBid cannot reach paper, or copies that were made outside it. Nor does it change the files that it
      has saved, so delete any that must go.
    </p>
    {@render files(`${plural(report.backups.length, 'backup')} that may still hold them`, report.backups)}
    {@render files(
      `${plural(report.exports.length, 'export')} with people’s details, which may include theirs`,
      report.exports,
    )}
  </Dialog>
{:else}
  <Dialog
    title="Erase the identity of {code}?"
    action="Erase identity"
    danger
    busy={task.busy}
    error={task.failure?.message}
    onsubmit={() => task.run(erase)}
    {onclose}
  >
    <p>
      This removes the name{name ? ` (${name})` : ''}, e-mail, phone and bank details for good, stops their
      taking part, and withdraws any open bid. The last import can no longer be undone.
    </p>
    <p>
      Their code, covariates, past bids, payments and outcomes stay, so that the books balance and past
      auctions can still be checked.
    </p>
    <Await query={preview}>
      {#snippet children({ elsewhere, owed })}
        {#if owed > 0}
          <Notice tone="warning">
            They are still owed {formatMoney(owed, project.currency)}. Pay them first, while you can still
            reach them.
          </Notice>
        {/if}
        {#if elsewhere.length > 0}
          <Checkbox
            label="Erase them in other projects too"
            hint={formatList(
              elsewhere.map((match) => `${match.code} in “${match.project}”`),
              6,
            )}
            bind:checked={everywhere}
          />
        {/if}
      {/snippet}
    </Await>
  </Dialog>
{/if}

<style>
  ul {
    overflow-wrap: anywhere;
  }
</style>
