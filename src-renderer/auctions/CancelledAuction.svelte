<script lang="ts">
  import { ruleFacts } from '../../src-core/auctions/results/rule-facts.ts';
  import Card from '../components/Card.svelte';
  import Facts from '../components/Facts.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import AuctionPage from './AuctionPage.svelte';
  import BiddersTable from './BiddersTable.svelte';

  let { project, auction, key }: AuctionProps = $props();
</script>

<AuctionPage {auction}>
  <Card>
    <p class="lead">Cancelled. Nobody was selected.</p>
    <Facts items={[['Reason', auction.cancelReason ?? ''], ...ruleFacts(auction, project.currency)]} />
  </Card>
  <BiddersTable {project} {auction} {key} />
</AuctionPage>
