<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { saveFile } from '../app/files.ts';
  import { Query } from '../app/query.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import FinanceLogDialog from '../payments/FinanceLogDialog.svelte';
  import FileRow from './FileRow.svelte';

  let { projectId }: { projectId: number } = $props();

  const auctions = new Query(() => call('auctions.list', { projectId }));
  const awarded = $derived(auctions.value?.filter(({ status }) => status === 'awarded') ?? []);
  let isAskingDays = $state(false);
</script>

{#if awarded.length > 0}
  <Card
    title="For finance and auditors"
    description="The finance log lists payments by code. With an auction’s record, anyone can check its result."
  >
    <div>
      <FileRow title="Finance log" text="For the whole study, or between two days">
        <Button size="small" icon={FileText} onclick={() => (isAskingDays = true)}>Finance log…</Button>
      </FileRow>
      {#each awarded as { number: auction, title, winners, voidedAt } (auction)}
        <FileRow {title} text={voidedAt === null ? `${people(winners)} selected` : 'Void'}>
          <Button
            size="small"
            icon={ShieldCheck}
            onclick={() => saveFile('file.record', { projectId, auction })}
          >
            Export record
          </Button>
        </FileRow>
      {/each}
    </div>
  </Card>
{/if}

{#if isAskingDays}<FinanceLogDialog {projectId} onclose={() => (isAskingDays = false)} />{/if}
