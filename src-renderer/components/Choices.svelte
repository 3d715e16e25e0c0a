<script lang="ts" generics="Value extends string | number | boolean | null">
  import Badge from './Badge.svelte';

  interface Props {
    label: string;
    value: Value;
    /** A minor option takes one quiet line under the others. */
    options: readonly {
      value: Value;
      label: string;
      description: string;
      badge?: string;
      isMinor?: boolean;
    }[];
    onchange?: (value: Value) => unknown;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<fieldset class="field-grid">
  <legend class="visually-hidden">{label}</legend>
  {#each options as option (option.value)}
    <label class={{ minor: option.isMinor, small: option.isMinor }}>
      <input type="radio" {name} checked={option.value === value} onchange={() => choose(option.value)} />
      <span>
        <span class="row">
          <strong>{option.label}</strong>
          {#if option.badge}<Badge tone="accent">{option.badge}</Badge>{/if}
        </span>
        <span class="muted">{option.description}</span>
      </span>
    </label>
  {/each}
</fieldset>

<style>
  label {
    display: flex;
    gap: 10px;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  fieldset:has(.minor) {
    grid-template-columns: 1fr 1fr;
    row-gap: var(--space-2);
  }

  label.minor {
    grid-column: 1 / -1;
    align-items: center;
    padding-block: var(--space-2);
  }

  label.minor:not(:has(:checked)) {
    border-color: transparent;
  }

  label.minor input {
    margin-top: 0;
  }

  .minor .row {
    display: inline;
  }

  .minor strong {
    font-weight: 500;
  }

  label input {
    margin-top: 3px;
  }
</style>
