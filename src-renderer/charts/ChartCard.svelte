<!-- A chart, with its figures as a table and a way to save it. -->
<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import Table from '@lucide/svelte/icons/table';
  import { MediaQuery } from 'svelte/reactivity';
  import type { ChartSpec } from '../../src-core/chart.ts';
  import { saveFile } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import ChartTable from './ChartTable.svelte';
  import { chartHeight, drawChart } from './draw.ts';
  import { DARK, LIGHT } from './palette.ts';

  let { spec, height = 260 }: { spec: ChartSpec; height?: number } = $props();

  const isDark = new MediaQuery('prefers-color-scheme: dark');
  let showsTable = $state(false);

  function draw(canvas: HTMLCanvasElement): () => void {
    const chart = drawChart(canvas, spec, isDark.current ? DARK : LIGHT);
    return () => chart.destroy();
  }

  /** Always light and sharp, since it is bound for a paper or a slide. */
  async function savePng(): Promise<void> {
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [720, chartHeight(spec, 420)];
    const chart = drawChart(canvas, spec, LIGHT, 3);
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    chart.destroy();
    if (blob)
      await saveFile('file.chartImage', { title: spec.title, png: new Uint8Array(await blob.arrayBuffer()) });
  }
</script>

<figure class="stack tight" aria-label={spec.title}>
  <figcaption>
    <div class="titles">
      <h2>{spec.title}</h2>
      <p class="muted small">{spec.description}</p>
    </div>
    <Button
      variant="quiet"
      size="small"
      icon={Table}
      label="Show {spec.title} as a {showsTable ? 'chart' : 'table'}"
      onclick={() => (showsTable = !showsTable)}
    />
    <Button
      variant="quiet"
      size="small"
      icon={ImageDown}
      label="Save {spec.title} as PNG"
      onclick={savePng}
    />
  </figcaption>
  {#if showsTable}
    <ChartTable {spec} />
  {:else}
    <div
      class="plot"
      role="img"
      aria-label="{spec.title}. {spec.description}"
      style:height="{chartHeight(spec, height)}px"
    >
      <canvas {@attach draw}></canvas>
    </div>
  {/if}
</figure>

<style>
  figure {
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  figcaption {
    display: flex;
    align-items: flex-start;
  }

  .titles {
    flex: 1;
    min-width: 0;
  }

  h2 {
    font-size: var(--text-body);
  }

  .plot {
    position: relative;
    margin-top: auto;
  }
</style>
