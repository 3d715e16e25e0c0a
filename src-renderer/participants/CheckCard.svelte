<script lang="ts">
  import type { RosterReview } from '../../src-core/check/types.ts';
  import { formatCount, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import FindingList from './FindingList.svelte';

  let { projectId, review }: { projectId: number; review: Query<RosterReview> } = $props();

  const answers = new Query(() => call('covariates.answers', { projectId }));
  const count = $derived(review.value?.findings.length ?? 0);
</script>

<Card
  title={count > 0 ? `${plural(count, 'thing')} to check` : 'Roster check'}
  description={count > 0
    ? 'Auctions pay most for whatever is unusual, and so for mistakes too. Nothing changes until you answer.'
    : undefined}
>
  <Await query={review}>
    {#snippet children({ findings })}
      {#if findings.length > 0}
        <FindingList {projectId} {findings} />
      {:else}
        <Notice tone="accent">Nothing in the ticked covariates looks like a mistake.</Notice>
      {/if}
    {/snippet}
  </Await>
  {#if answers.value?.length}
    <Fold title="Your answers ({formatCount(answers.value.length)})">
      <p class="muted">They also apply when you import these people again.</p>
      <ul>
        {#each answers.value as { number, summary } (number)}
          <li>
            <span>{summary}</span>
            <Button
              size="small"
              label="Take back: {summary}"
              onclick={() => attempt(() => call('covariates.takeBack', { projectId, number }))}
            >
              Take back
            </Button>
          </li>
        {/each}
      </ul>
    </Fold>
  {/if}
</Card>

<style>
  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: var(--space-3);
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
</style>
