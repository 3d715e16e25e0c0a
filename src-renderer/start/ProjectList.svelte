<script lang="ts">
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { formatCount, formatDate, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Menu from '../components/Menu.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import { deleteProject, setArchived } from './project-actions.ts';

  let { projects }: { projects: ProjectOverview[] } = $props();

  let renaming: ProjectOverview | null = $state.raw(null);
</script>

<ul>
  {#each projects as project (project.id)}
    {@const { participants, auctions, openAuctions, unsettled } = project.progress}
    <li>
      <button onclick={() => route.openProject(project.id)}>
        <strong>{project.name}</strong>
        <span class="muted small">
          {plural(participants, 'participant')} · {plural(auctions, 'auction')} · {project.currency} · started {formatDate(
            project.createdAt,
          )}
        </span>
      </button>
      {#if openAuctions > 0}<Badge tone="accent">Open for bids</Badge>{/if}
      {#if unsettled > 0}<Badge tone="warning">{formatCount(unsettled)} to settle</Badge>{/if}
      <Menu
        label="Actions for {project.name}"
        items={[
          { label: 'Rename…', run: () => (renaming = project) },
          {
            label: project.archived ? 'Unarchive' : 'Archive',
            run: () => setArchived(project, !project.archived),
          },
          { label: 'Delete…', danger: true, run: () => deleteProject(project) },
        ]}
      />
    </li>
  {/each}
</ul>

{#if renaming}
  {@const { id, name } = renaming}
  <PromptDialog
    title="Rename project"
    label="Project name"
    initial={name}
    action="Rename"
    onsubmit={(text) => call('projects.update', { projectId: id, name: text })}
    onclose={() => (renaming = null)}
  />
{/if}

<style>
  ul {
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-right: var(--space-3);
  }

  li + li {
    border-top: 1px solid var(--border);
  }

  button {
    display: grid;
    flex: 1;
    padding: 14px var(--space-4);
    border: 0;
    border-radius: var(--radius-large);
    background: none;
    overflow-wrap: anywhere;
    text-align: left;
    cursor: pointer;
  }

  button:hover strong {
    color: var(--accent);
  }
</style>
