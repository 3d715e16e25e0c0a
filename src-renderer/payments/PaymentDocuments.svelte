<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileText from '@lucide/svelte/icons/file-text';
  import type { AuctionKey } from '../../src-core/auctions/auction.ts';
  import { previewPdf, saveFile } from '../app/files.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';

  let { key }: { key: AuctionKey } = $props();
</script>

<Card
  title="Finance log"
  description="For the finance office: payments by code, with totals, void receipts and a sign-off. It shows no names, bids or covariates."
>
  <div class="row">
    <Button icon={FileText} onclick={() => previewPdf('Finance log', 'file.financeLog', key)}>
      Finance log as PDF…
    </Button>
    <Button icon={Download} onclick={() => saveFile('file.financeLog', { ...key, format: 'csv' })}>
      Finance log as CSV
    </Button>
  </div>
</Card>
<Card
  title="Result notices"
  description="One page for each person who bid, with their own result and nobody else’s."
>
  <div class="row">
    <Button
      icon={FileText}
      onclick={() => previewPdf('Notices for the selected', 'file.notices', { ...key, to: 'selected' })}
    >
      For the selected…
    </Button>
    <Button
      icon={FileText}
      onclick={() => previewPdf('Notices for the others', 'file.notices', { ...key, to: 'others' })}
    >
      For the others…
    </Button>
  </div>
</Card>
