<script lang="ts">
  let { items }: { items: { label: string; value: string; note?: string }[] } = $props();
</script>

<dl>
  {#each items as { label, value, note } (label)}
    <div>
      <dt class="muted small">{label}</dt>
      <dd class="value">{value}</dd>
      {#if note}<dd class="muted small">{note}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 1px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--border);
  }

  div {
    flex: 1 1 80px;
    padding: var(--space-3) var(--space-4);
    background: var(--surface);
  }

  dt {
    white-space: nowrap;
  }

  .value {
    font-size: 1.125rem;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
