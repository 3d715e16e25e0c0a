<!-- The roster check on a draft auction: the last moment to mend a mistake without an amendment. -->
<script lang="ts">
  import { plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import FindingList from './FindingList.svelte';

  interface Props {
    projectId: number;
    /** An answer has changed the people or the model. */
    onchange: () => void;
  }

  let { projectId, onchange }: Props = $props();

  const review = new Query((signal) => call('covariates.review', { projectId }, { signal }));
  const findings = $derived(review.value?.findings ?? []);
  const seen = $derived(review.value && JSON.stringify(review.value));

  let before: string | undefined;
  $effect(() => {
    if (before !== undefined && seen !== before) onchange();
    before = seen;
  });

  /** For the question before the roster is frozen. It asks afresh, as a large roster's check may still be running. */
  export async function warning(): Promise<string> {
    const { length } = (await call('covariates.review', { projectId })).findings;
    return length > 0 ? `The roster has ${plural(length, 'thing')} still to check.` : '';
  }
</script>

{#if review.failure}
  <Notice tone="danger">{review.failure.message}</Notice>
{:else if findings.length > 0}
  <Card
    title="{plural(findings.length, 'thing')} to check in the roster"
    description="Auctions pay most for whatever is unusual, and so for mistakes too."
  >
    <FindingList {projectId} {findings} />
  </Card>
{/if}
