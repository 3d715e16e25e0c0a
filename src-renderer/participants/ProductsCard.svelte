<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { productName, type Product } from '../../src-core/design/model.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import SelectField from '../components/SelectField.svelte';

  let { project }: { project: Project } = $props();

  const names = $derived(project.covariates.filter(({ inModel }) => inModel).map(({ name }) => name));
  const options = $derived(names.map((name) => [name, name] as const));
  let first = $derived(names[0]);
  let second = $derived(names[0]);
  const task = new Task();

  function store(products: Product[]): Promise<boolean> {
    return task.run(() => call('covariates.setProducts', { projectId: project.id, products }));
  }
</script>

<Card
  title="Squares and interactions"
  description="A number times itself allows a curved trend. Two covariates multiplied let the trend in one depend on the other. They count in auctions and in the analysis alike."
>
  {#if project.products.length > 0}
    <div class="row">
      {#each project.products as product, at (productName(product))}
        <Button
          size="small"
          icon={X}
          label="Remove {productName(product)}"
          onclick={() => store(project.products.toSpliced(at, 1))}
        >
          {productName(product)}
        </Button>
      {/each}
    </div>
  {/if}
  <div class="adder">
    <SelectField label="Multiply" {options} bind:value={first} />
    <SelectField label="By" {options} bind:value={second} />
    <Button onclick={() => store([...project.products, [first, second]])}>Add term</Button>
  </div>
  {#if task.failure}<Notice tone="danger">{task.failure.message}</Notice>{/if}
</Card>

<style>
  .adder {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 220px)) max-content;
    align-items: end;
    gap: var(--space-3);
  }
</style>
