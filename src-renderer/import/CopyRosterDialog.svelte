<script lang="ts">
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import SelectField from '../components/SelectField.svelte';
  import { applyImport } from './actions.ts';
  import PreviewDialog from './PreviewDialog.svelte';

  interface Props {
    projectId: number;
    /** The projects to copy from. There is at least one. */
    others: ProjectOverview[];
    onclose: () => void;
  }

  let { projectId, others, onclose }: Props = $props();

  let picked: number | undefined = $state();
  const fromProjectId = $derived(picked ?? others[0].id);
  let withWinners = $state(true);
  let choices: Choices = $state.raw({});
</script>

<PreviewDialog
  title="Copy people from another project"
  apply={(token) => applyImport(projectId, token)}
  kind="roster"
  bind:choices
  load={(signal) =>
    call('imports.previewCopy', { projectId, fromProjectId, withWinners, choices }, { signal })}
  {onclose}
>
  {#snippet fields()}
    <div class="field-grid">
      <SelectField
        label="Project"
        hint="People and covariates are copied; bids and outcomes are not."
        value={fromProjectId}
        options={others.map(({ id, name, progress }) => [id, `${name} (${people(progress.participants)})`])}
        onchange={(id) => ([picked, choices] = [id, {}])}
      />
      <SelectField
        label="Its past winners"
        hint="Leave them out if this study needs people who have not taken part."
        bind:value={withWinners}
        options={[
          [true, 'Copy them too'],
          [false, 'Leave them out'],
        ]}
      />
    </div>
  {/snippet}
</PreviewDialog>
