<script lang="ts">
  import type { Plan } from '../../src-core/planning/plan.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import EthicsPackDialog from '../planning/EthicsPackDialog.svelte';

  let { project, isNext }: { project: ProjectOverview; isNext: boolean } = $props();

  let plan: Plan | null = $state(null);

  const open = (): Promise<boolean> =>
    attempt(async () => (plan = await call('plan.get', { projectId: project.id })));
</script>

<Card title="For the ethics board" description="The method, a forecast of payments, and consent wording.">
  {#snippet actions()}
    <Button variant={isNext ? 'primary' : 'secondary'} onclick={open}>Ethics pack…</Button>
  {/snippet}
</Card>
{#if plan}<EthicsPackDialog {project} bind:plan onclose={() => (plan = null)} />{/if}
