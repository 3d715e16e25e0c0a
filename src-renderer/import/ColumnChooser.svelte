<!-- Asks which of a file's many columns the study is about. -->
<script lang="ts">
  import type { FilePreview } from '../../src-core/import/types.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';

  let { file, choices = $bindable() }: { file: FilePreview; choices: Choices } = $props();

  const columns = $derived(file.toChooseFrom.map((index) => file.columns[index]));
  const chosen = $derived(choices.modelled ?? []);

  function hintFor(index: number): string | undefined {
    if (chosen.includes(index) && file.barred.includes(index)) return 'Stored only. The note below says why.';
    const { label, target } = file.columns[index];
    return label === target ? undefined : label.replace(` - ${target}`, '');
  }

  function choose(modelled: number[]): void {
    choices = { ...choices, modelled };
  }
</script>

<Card
  title="Which of these {formatCount(columns.length)} columns is the study about?"
  description="Auctions select for a good spread on the ones you tick. The others are stored, and can be ticked later under Covariates."
>
  {#snippet actions()}
    <Button size="small" onclick={() => choose(file.toChooseFrom)}>All</Button>
    <Button size="small" onclick={() => choose([])}>None</Button>
  {/snippet}
  <div class="columns">
    {#each columns as { index, target } (index)}
      <Checkbox
        label={target}
        hint={hintFor(index)}
        checked={chosen.includes(index)}
        onchange={(isOn) => choose(isOn ? [...chosen, index] : chosen.filter((other) => other !== index))}
      />
    {/each}
  </div>
</Card>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: var(--space-2) var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
