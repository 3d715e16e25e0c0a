<script lang="ts" module>
  export interface FieldProps {
    label: string;
    hint?: string;
    error?: string;
  }

  interface ControlAttributes {
    id: string;
    'aria-describedby': string | undefined;
    'aria-invalid': true | undefined;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hint, error, children }: FieldProps & { children: Snippet<[ControlAttributes]> } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({
    id,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  })}
  {#if error}
    <p id="{id}-note" class="small error" role="alert">{error}</p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }

  label {
    font-weight: 500;
  }

  .error {
    color: var(--danger);
  }
</style>
