<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { RosterReview } from '../../src-core/check/types.ts';
  import type { CovariateType } from '../../src-core/design/model.ts';
  import type { ProjectCovariate, ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import type { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import CheckCard from './CheckCard.svelte';
  import CovariateGlance from './CovariateGlance.svelte';
  import ProductsCard from './ProductsCard.svelte';

  let { project, review }: { project: ProjectOverview; review: Query<RosterReview> } = $props();

  const projectId = $derived(project.id);
  const hasModel = $derived(project.covariates.some(({ inModel }) => inModel));
  const summaries = $derived(new Map(review.value?.summaries.map((summary) => [summary.name, summary])));
  let task = $state.raw(new Task());
  let adding = $state(false);
  let newType: CovariateType = $state('number');
  let renaming: string | null = $state(null);

  /** Each edit has a task of its own, so that a quick second one is not dropped. */
  function edit(work: () => Promise<unknown>): Promise<boolean> {
    task = new Task();
    return task.run(work);
  }

  async function retype({ name, type }: ProjectCovariate, select: HTMLSelectElement): Promise<void> {
    const chosen = select.value as CovariateType;
    if (!(await edit(() => call('covariates.setType', { projectId, name, type: chosen }))))
      select.value = type;
  }

  async function remove(name: string): Promise<void> {
    const message =
      'Everyone’s value for it will be deleted. Past auctions keep their own copy. To keep the values, untick it instead.';
    if (await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true })) {
      await edit(() => call('covariates.remove', { projectId, name }));
    }
  }
</script>

{#if hasModel && project.progress.participants > 0}<CheckCard {projectId} {review} />{/if}

<Card
  title="Covariates"
  description="What you know about people before they take part. Auctions select for a good spread on the ticked ones, and the analysis estimates how each relates to the outcome."
>
  {#snippet actions()}
    <Button icon={Plus} onclick={() => (adding = true)}>Add covariate</Button>
  {/snippet}
  {#if task.failure}<Notice tone="danger">{task.failure.message}</Notice>{/if}
  {#if !hasModel}
    <Notice>With no covariates everyone looks alike, so an auction simply takes the lowest bids.</Notice>
  {/if}
  {#if project.covariates.length > 0}
    <ul>
      {#each project.covariates as covariate (covariate.name)}
        {@const { name } = covariate}
        {@const summary = summaries.get(name)}
        <li>
          <Checkbox
            label={name}
            checked={covariate.inModel}
            onchange={(inModel) => edit(() => call('covariates.setInModel', { projectId, name, inModel }))}
          />
          <div>
            {#if summary}<CovariateGlance {summary} type={covariate.type} inModel={covariate.inModel} />{/if}
          </div>
          <select
            aria-label="Type of {name}"
            value={covariate.type}
            onchange={(event) => retype(covariate, event.currentTarget)}
          >
            <option value="number">Number</option>
            <option value="category">Category</option>
          </select>
          <Menu
            label="Actions for {name}"
            items={[
              { label: 'Rename…', run: () => (renaming = name) },
              { label: 'Delete…', danger: true, run: () => remove(name) },
            ]}
          />
        </li>
      {/each}
    </ul>
  {/if}
</Card>

{#if hasModel}<ProductsCard {project} />{/if}

{#if adding}
  <PromptDialog
    title="Add a covariate"
    label="Covariate name"
    action="Add"
    onsubmit={(name) => call('covariates.add', { projectId, name, type: newType })}
    onclose={() => (adding = false)}
  >
    <SelectField
      label="Type"
      options={[
        ['number', 'Number, such as age'],
        ['category', 'Category, such as site'],
      ]}
      bind:value={newType}
    />
  </PromptDialog>
{:else if renaming !== null}
  {@const name = renaming}
  <PromptDialog
    title="Rename covariate"
    label="Covariate name"
    initial={name}
    action="Rename"
    onsubmit={(newName) => call('covariates.rename', { projectId, name, newName })}
    onclose={() => (renaming = null)}
  />
{/if}

<style>
  ul {
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 5fr) 116px auto;
    align-items: center;
    gap: var(--space-3);
    min-height: 56px;
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
</style>
