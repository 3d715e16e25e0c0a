<script lang="ts" generics="Value extends string | number | boolean | null">
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    options: readonly (readonly [value: Value, label: string])[];
    disabled?: boolean;
    onchange?: (value: Value) => unknown;
  }

  let { label, hint, error, value = $bindable(), options, disabled, onchange }: Props = $props();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <select {...control} {disabled} bind:value={() => value, choose}>
      {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
