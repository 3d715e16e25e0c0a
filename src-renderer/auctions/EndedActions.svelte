<!-- After an auction, people are told first, if they can be e-mailed. Then the work goes on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { nextToTell } from '../../src-core/messages/kinds.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import Button from '../components/Button.svelte';
  import MessagesButton from '../messages/MessagesButton.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import type { Step } from './next-step.ts';

  let {
    project,
    auction,
    key,
    next,
    children,
  }: AuctionProps & { next: Step | undefined; children?: Snippet } = $props();

  const counts = new Query(() => call('messages.due', key));
  const first = $derived(
    counts.value && (project.hasEmails && nextToTell(counts.value).isDue ? 'tell' : 'go on'),
  );
</script>

{@render children?.()}
<MessagesButton {project} {auction} {key} variant={first === 'tell' ? 'primary' : 'secondary'} />
{#if next}<Button variant={first === 'go on' ? 'primary' : 'secondary'} onclick={next.run}>
    {next.label}
  </Button>{/if}
