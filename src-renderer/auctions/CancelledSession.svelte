<script lang="ts">
  import { ruleFacts } from '../../src-core/results/rule-facts.ts';
  import Card from '../components/Card.svelte';
  import Facts from '../components/Facts.svelte';
  import BiddersTable from './BiddersTable.svelte';
  import type { SessionProps } from './session-props.ts';
  import SessionPage from './SessionPage.svelte';

  let { project, session, key }: SessionProps = $props();
</script>

<SessionPage {session}>
  <Card>
    <p class="lead">Cancelled. Nobody was selected.</p>
    <Facts items={[['Reason', session.cancelReason ?? ''], ...ruleFacts(session, project.currency)]} />
  </Card>
  <BiddersTable {project} {session} {key} />
</SessionPage>
