<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps, Omit<HTMLInputAttributes, 'value' | 'onchange'> {
    value: string;
    element?: HTMLInputElement;
    suggestions?: readonly string[];
    /** When the user is done with a new value. */
    onchange?: (value: string) => unknown;
  }

  let {
    label,
    hint,
    error,
    value = $bindable(),
    element = $bindable(),
    suggestions,
    onchange,
    ...rest
  }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <input
      autocomplete="off"
      list={suggestions && `${control.id}-suggestions`}
      {...control}
      {...rest}
      bind:value
      bind:this={element}
      onchange={(event) => onchange?.(event.currentTarget.value)}
    />
    {#if suggestions}
      <datalist id="{control.id}-suggestions">
        {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
      </datalist>
    {/if}
  {/snippet}
</Field>
