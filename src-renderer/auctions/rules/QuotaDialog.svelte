<script lang="ts">
  import { untrack } from 'svelte';
  import { TEST_WORDS, type Quota, type QuotaColumn } from '../../../src-core/auctions/quotas/quota.ts';
  import { ruleSentences } from '../../../src-core/auctions/results/rule-sentences.ts';
  import Dialog from '../../components/Dialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import NumberField from '../../planning/NumberField.svelte';
  import ReadBack from './ReadBack.svelte';
  import { RULE_KINDS } from './rule-kinds.ts';

  interface Props {
    bound: Quota['bound'];
    /** The quota to change, if it is not a new one. */
    start: Quota | undefined;
    /** At least one. */
    columns: QuotaColumn[];
    currency: string;
    onsave: (quota: Quota) => void;
    onclose: () => void;
  }

  let { bound, start, columns, currency, onsave, onclose }: Props = $props();

  const first = untrack(() => start);
  const startColumn = untrack(
    () =>
      columns.find(({ name }) => name === first?.column) ??
      columns.find(({ type }) => type === 'category') ??
      columns[0],
  );
  let name = $state(startColumn.name);
  let chosenLevel = $state(String(first?.value ?? ''));
  let test: Quota['test'] = $state(typeof first?.value === 'number' ? first.test : '>=');
  let threshold: number | null = $state(typeof first?.value === 'number' ? first.value : null);
  let count: number | null = $state(first?.count ?? null);

  const column = $derived(columns.find((candidate) => candidate.name === name) ?? startColumn);
  const level = $derived(column.levels.includes(chosenLevel) ? chosenLevel : (column.levels.at(0) ?? null));
  const quota = $derived.by((): Quota | null => {
    const value = column.type === 'category' ? level : threshold;
    if (value === null || count === null) return null;
    return { bound, column: name, test: column.type === 'category' ? '=' : test, value, count };
  });
  const least = $derived(bound === 'at-least' ? 1 : 0);
</script>

<Dialog
  title={RULE_KINDS[bound].title}
  size="medium"
  action={start ? 'Save' : 'Add rule'}
  disabledReason={!quota && 'Enter the group and the number of people.'}
  onsubmit={() => quota && onsave(quota)}
  {onclose}
>
  <p class="muted">{RULE_KINDS[bound].purpose}</p>
  <div class="fields">
    <NumberField
      label="People"
      wanted="a whole number, {least} or more"
      isAllowed={(value) => Number.isSafeInteger(value) && value >= least}
      bind:value={count}
    />
    <SelectField label="Whose" options={columns.map((one) => [one.name, one.name])} bind:value={name} />
    {#if column.type === 'category'}
      <SelectField
        label="Is"
        options={column.levels.map((one) => [one, one])}
        bind:value={() => level, (chosen) => (chosenLevel = chosen ?? '')}
      />
    {:else}
      <SelectField
        label="Comparison"
        options={Object.entries(TEST_WORDS) as [Quota['test'], string][]}
        bind:value={test}
      />
      <NumberField label="Value" wanted="a number" isAllowed={Number.isFinite} bind:value={threshold} />
    {/if}
  </div>
  <ReadBack text={quota && ruleSentences({ quotas: [quota] }, currency)[0].text} />
</Dialog>

<style>
  .fields {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: var(--space-3);
  }
</style>
