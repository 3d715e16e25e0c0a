<script lang="ts">
  import type { Books } from '../../src-core/api/payments.ts';
  import { formatMoney, type Money } from '../../src-core/money.ts';
  import { doubtsAbout } from '../../src-core/payments/payouts/doubts.ts';
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  let { project, books, onbudget }: { project: ProjectOverview; books: Books; onbudget: () => void } =
    $props();

  const { budget, overspent } = $derived(books.balances);
  const show = (amount: Money): string => formatMoney(amount, project.currency);
  const doubts = $derived(books.batches.flatMap((batch) => doubtsAbout(batch, project.currency)));

  const agree = (): Promise<boolean> =>
    attempt(() => call('books.setBudget', { projectId: project.id, budget, reason: '' }));
</script>

{#if overspent > 0}
  <Notice tone="danger" title="This study is {show(overspent)} over its budget">
    Its auctions together gave out more than the {show(budget)} of its first waves. You can pay what is owed, but
    add nothing until the budget is raised.
    {#snippet actions()}<Button size="small" onclick={onbudget}>Raise the budget…</Button>{/snippet}
  </Notice>
{:else if books.isBudgetToConfirm}
  <Notice title="Is {show(budget)} this study’s whole budget?">
    A study now has one budget for all of its auctions. This is the sum of its first waves.
    {#snippet actions()}
      <Button size="small" onclick={agree}>Yes, it is</Button>
      <Button size="small" onclick={onbudget}>Change it…</Button>
    {/snippet}
  </Notice>
{/if}
{#if books.isBudgetToConfirm}
  {#each doubts as doubt (doubt)}<Notice tone="warning">{doubt}</Notice>{/each}
{/if}
{#if !project.institution && !project.investigator && books.accounts.length > 0 && books.receipts.length === 0}
  <Notice>
    Receipts carry the institution, investigator, ethics number and fund code as they are on the day of issue.
    {#snippet actions()}<Button size="small" onclick={() => route.go('settings')}>
        Fill them in
      </Button>{/snippet}
  </Notice>
{/if}
