<script lang="ts">
  import type { ProjectOverview } from '../../src-core/api/projects.ts';
  import { route } from '../app/route.svelte.ts';
  import SessionList from './SessionList.svelte';
  import SessionView from './SessionView.svelte';

  let { project }: { project: ProjectOverview } = $props();

  // The shell makes a new screen for each session.
  const number = route.session;
</script>

{#if number === null}<SessionList {project} />{:else}<SessionView {project} {number} />{/if}
