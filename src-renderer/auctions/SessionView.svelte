<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProjectOverview } from '../../src-core/api/projects.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Await from '../components/Await.svelte';
  import AwardedSession from './AwardedSession.svelte';
  import CancelledSession from './CancelledSession.svelte';
  import DraftSession from './DraftSession.svelte';
  import OpenSession from './OpenSession.svelte';

  let { project, number }: { project: ProjectOverview; number: number } = $props();

  const VIEWS = {
    draft: DraftSession,
    open: OpenSession,
    awarded: AwardedSession,
    cancelled: CancelledSession,
  };
  const key = untrack(() => ({ projectId: project.id, session: number }));
  const stored = new Query(() => call('sessions.get', key));
</script>

<Await query={stored}>
  {#snippet children(session)}
    {@const View = VIEWS[session.status]}
    <View {project} {session} {key} />
  {/snippet}
</Await>
