<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    onchange?: (checked: boolean) => unknown;
  }

  let { label, hint, checked = $bindable(), onchange }: Props = $props();
</script>

<label>
  <input type="checkbox" bind:checked onchange={(event) => onchange?.(event.currentTarget.checked)} />
  <span>
    {label}
    {#if hint}<span class="hint muted small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: var(--space-2);
    width: fit-content;
    cursor: pointer;
  }

  label input {
    margin-top: 3px;
  }

  .hint {
    display: block;
  }
</style>
