<script lang="ts">
  let { text }: { text: string | null } = $props();
</script>

<p class={{ muted: text === null }} role="status">{text ?? 'The rule will be read back here.'}</p>

<style>
  p {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  p:not(.muted) {
    font-weight: 500;
  }
</style>
