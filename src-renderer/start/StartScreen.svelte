<!-- The first screen: projects, and ways to start one. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Plus from '@lucide/svelte/icons/plus';
  import Settings from '@lucide/svelte/icons/settings';
  import { call } from '../app/calls.ts';
  import { overlays } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Fold from '../components/Fold.svelte';
  import ImportProjectButton from '../database/ImportProjectButton.svelte';
  import RestoreFileButton from '../database/RestoreFileButton.svelte';
  import DropZone from '../import/DropZone.svelte';
  import FileDrop from '../import/FileDrop.svelte';
  import { TABLE_FILES } from '../import/SourcePicker.svelte';
  import FileStarter from './FileStarter.svelte';
  import ProjectList from './ProjectList.svelte';

  const projects = new Query(() => call('projects.list', {}));

  const STEPS = [
    ['List your pool', 'Import the people who could take part, with what you know about them.'],
    ['Take sealed bids', 'Each person names their price. An honest bid is always their best one.'],
    ['Select and pay', 'Those who teach the study most are chosen, and the budget is never exceeded.'],
  ];

  let roster: FileStarter;
  let project: ImportProjectButton;
  let backup: RestoreFileButton;

  /** By its name, since a locked file shows nothing else. */
  function take(file: File): unknown {
    if (/\.sqlite(\b.*\.age)?$/i.test(file.name)) return backup.take(file);
    return (/\.(cohortbid|age)$/i.test(file.name) ? project : roster).take(file);
  }

  function openExample(): Promise<boolean> {
    return attempt(async () => route.openProject(await call('projects.openExample', {})));
  }
</script>

<main class="stack">
  <header class="row spread">
    <h1>CohortBid</h1>
    <Button variant="quiet" icon={Settings} onclick={() => route.go('settings')}>Settings</Button>
  </header>
  <p class="muted tagline">Learn the most from a fixed participant budget.</p>
  <DropZone
    title="Drop your list of people here to start a project"
    text="One person a row, with their bid if you have it. Excel, CSV, SPSS or a survey tool’s export."
  >
    <FileButton accept="{TABLE_FILES},.cohortbid,.sqlite,.age" variant="primary" onfile={take}>
      Start from a file…
    </FileButton>
  </DropZone>
  <div class="row">
    <Button icon={Plus} onclick={() => (overlays.dialog = 'new-project')}>New project</Button>
    <Button icon={FlaskConical} onclick={openExample}>Try the example study</Button>
    <ImportProjectButton bind:this={project} />
  </div>

  <Await query={projects}>
    {#snippet children(all)}
      {@const active = all.filter(({ archived }) => !archived)}
      {@const archived = all.filter(({ archived }) => archived)}
      {#if active.length > 0}
        <h2>Your projects</h2>
        <ProjectList projects={active} />
      {:else}
        <h2>How a study goes</h2>
        <div class="field-grid">
          {#each STEPS as [title, description], index (title)}<Card
              title="{index + 1}. {title}"
              {description}
            />{/each}
        </div>
      {/if}
      {#if archived.length > 0}
        <Fold title="Archived projects ({archived.length})"><ProjectList projects={archived} /></Fold>
      {/if}
    {/snippet}
  </Await>
  <p class="muted small">Everything stays on this computer. CohortBid never uses the network.</p>
</main>

<FileDrop
  text="Drop the file to start a project"
  accepts={() => !document.querySelector('dialog[open]')}
  onfile={take}
/>
<FileStarter bind:this={roster} />
<RestoreFileButton withButton={false} bind:this={backup} />

<style>
  main {
    max-width: 820px;
    margin-inline: auto;
    padding: 6vh var(--space-5) var(--space-6);
  }

  h1 {
    color: var(--accent);
    font-size: var(--text-display);
    letter-spacing: -0.02em;
  }

  .tagline {
    margin: calc(-1 * var(--space-3)) 0 var(--space-2);
    font-size: var(--text-large);
  }

  h2 {
    margin-top: var(--space-3);
  }
</style>
