<script lang="ts">
  let { items }: { items: readonly (readonly [label: string, value: string])[] } = $props();
</script>

<dl>
  {#each items as [label, value] (label)}
    <dt class="muted">{label}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 6px var(--space-5);
    overflow-wrap: anywhere;
  }
</style>
