<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { predict } from '../../src-core/analysis/predict.ts';
  import { formatLevel, outcomeFormat, referenceOf } from '../../src-core/analysis/sentences.ts';
  import type { Analysis, Coverage, Prediction } from '../../src-core/analysis/types.ts';
  import type { Failure } from '../../src-core/api/contract.ts';
  import type { Value } from '../../src-core/design/model.ts';
  import { parseTypedNumber } from '../../src-core/design/typed-value.ts';
  import { formatList, formatNumber } from '../../src-core/wording.ts';
  import { failureOf } from '../app/calls.ts';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  let { analysis }: { analysis: Analysis } = $props();

  const typed = new SvelteMap<string, string>();
  const inUnits = $derived(outcomeFormat(analysis));

  /** Until something is typed, a typical measured person. */
  function textOf(covered: Coverage, index: number): string {
    const typical =
      covered.type === 'category'
        ? (referenceOf(analysis, index) ?? covered.levels[0].level)
        : covered.isBinary
          ? String(Math.round(covered.mean))
          : formatNumber(covered.mean).replaceAll(',', '');
    return typed.get(covered.name) ?? typical;
  }

  function valueOf(covered: Coverage, index: number): Value {
    const text = textOf(covered, index);
    if (covered.type === 'category') return text;
    return text.trim() ? parseTypedNumber(text, { field: covered.name }) : null;
  }

  const { prediction, failure } = $derived.by((): { prediction?: Prediction; failure?: Failure } => {
    try {
      return { prediction: predict(analysis, analysis.coverage.map(valueOf)) };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  });
</script>

<Card title="Predict for values that you type">
  <div class="field-grid">
    {#each analysis.coverage as covered, index (covered.name)}
      {@const error = failure?.field === covered.name ? failure.message : undefined}
      {#if covered.type === 'category'}
        <SelectField
          label={covered.name}
          {error}
          options={covered.levels.map(({ level }) => [level, level] as const)}
          bind:value={() => textOf(covered, index), (text) => typed.set(covered.name, text)}
        />
      {:else}
        <TextField
          label={covered.name}
          {error}
          inputmode="decimal"
          hint="Measured: {formatNumber(covered.min, 4)} to {formatNumber(covered.max, 4)}"
          bind:value={() => textOf(covered, index), (text) => typed.set(covered.name, text)}
        />
      {/if}
    {/each}
  </div>
  <div class="stack tight" role="status">
    {#if prediction}
      <p class="lead">Predicted {analysis.outcome}: {inUnits(prediction.estimate)}</p>
      <p class="muted">
        With {formatLevel(analysis.settings.level)} probability, one such person measures
        {inUnits(prediction.lower)} to {inUnits(prediction.upper)}, and the mean of many is
        {inUnits(prediction.meanLower)} to {inUnits(prediction.meanUpper)}.
      </p>
    {/if}
  </div>
  {#if prediction?.beyondMeasured.length}
    <Notice tone="warning">
      Nobody was measured at such a value of {formatList(prediction.beyondMeasured)}, so this is an
      extrapolation.
    </Notice>
  {:else if failure && !failure.field}
    <Notice tone="danger">{failure.message}</Notice>
  {/if}
</Card>

<style>
  .field-grid {
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  }
</style>
