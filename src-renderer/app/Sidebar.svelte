<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import Badge from '../components/Badge.svelte';
  import { route } from './route.svelte.ts';
  import { EXTRAS, STEPS, type Screen } from './screens.ts';

  let { project }: { project: ProjectOverview } = $props();
</script>

{#snippet item(screen: Screen)}
  <button
    aria-current={route.screen === screen.name ? 'page' : undefined}
    onclick={() => route.go(screen.name)}
  >
    <screen.icon size={17} />
    <span class="words">{screen.label} <span class="status">{screen.status?.(project.progress)}</span></span>
  </button>
{/snippet}

<nav aria-label="Project">
  <button class="back" onclick={() => route.openProject(null)}><ChevronLeft size={16} /> All projects</button>
  <div class="project">
    <strong title={project.name}>{project.name}</strong>
    {#if project.isExample}<Badge tone="warning">Made-up data</Badge>{/if}
    {#if project.archived}<Badge>Archived</Badge>{/if}
  </div>
  {#each STEPS as screen (screen.name)}{@render item(screen)}{/each}
  <div class="gap"></div>
  {#each EXTRAS as screen (screen.name)}{@render item(screen)}{/each}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
    overflow-y: auto;
    padding: var(--space-3) var(--space-2);
    border-right: 1px solid var(--border);
    background: var(--surface);
  }

  button {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: var(--space-2) 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-sunken);
  }

  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .back {
    gap: var(--space-1);
    padding-left: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-small);
  }

  .project {
    padding: var(--space-2) 10px var(--space-4);
  }

  .project strong {
    display: -webkit-box;
    margin-bottom: var(--space-1);
    overflow: hidden;
    font-size: var(--text-large);
    line-height: 1.3;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }

  /* A long count goes under its label. */
  .words {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    column-gap: var(--space-1);
  }

  .status {
    color: var(--text-muted);
    font-size: 0.75rem;
    font-weight: 400;
  }

  .gap {
    flex: 1;
  }
</style>
