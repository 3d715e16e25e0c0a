<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatCount, plural } from '../../../src-core/wording.ts';
  import Button from '../Button.svelte';

  let { offset = $bindable(), size, total }: { offset: number; size: number; total: number } = $props();

  const end = $derived(Math.min(offset + size, total));
</script>

<div class="row muted small">
  {#if total <= size}
    <span>{plural(total, 'row')}</span>
  {:else}
    <span>{formatCount(offset + 1)}–{formatCount(end)} of {formatCount(total)}</span>
    <Button
      variant="quiet"
      size="small"
      icon={ChevronLeft}
      label="Previous page"
      disabledReason={offset === 0 && 'This is the first page.'}
      onclick={() => (offset -= size)}
    />
    <Button
      variant="quiet"
      size="small"
      icon={ChevronRight}
      label="Next page"
      disabledReason={end === total && 'This is the last page.'}
      onclick={() => (offset += size)}
    />
  {/if}
</div>

<style>
  div {
    min-height: 36px;
    padding-inline: var(--space-3);
    border-top: 1px solid var(--border);
  }

  span {
    margin-right: auto;
  }
</style>
