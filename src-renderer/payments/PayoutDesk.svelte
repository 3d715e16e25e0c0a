<script lang="ts">
  import { findPlaces } from '../../src-core/payments/find.ts';
  import { placeId } from '../../src-core/payments/places.ts';
  import { people } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import TextField from '../components/TextField.svelte';
  import AccountPanel from './AccountPanel.svelte';
  import type { BooksProps } from './books-props.ts';

  let { projectId, currency, books }: BooksProps = $props();

  const MOST_LISTED = 6;
  let typed = $state('');
  let input: HTMLInputElement | undefined = $state();
  let accounts: HTMLElement | undefined = $state();

  const found = $derived(findPlaces(books.accounts, typed));
  const persons = $derived([...new Map(found.map((account) => [account.code, account])).values()]);

  export function readyForNext(): void {
    input?.focus();
    input?.select();
  }

  /** Enter only goes to the main button, so that the amount is seen before it is paid. */
  function moveToPay(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    accounts?.querySelector<HTMLElement>('button.primary')?.focus();
  }
</script>

<Card>
  <div class="finder">
    <TextField
      label="Code or name"
      hint={typed ? undefined : 'Nobody here sees what the others are paid.'}
      error={typed.trim() && found.length === 0
        ? `Nobody who was selected matches “${typed.trim()}”.`
        : undefined}
      bind:value={typed}
      bind:element={input}
      onkeydown={moveToPay}
    />
  </div>
  {#if persons.length === 1}
    <h3>{persons[0].code} <span class="name">{persons[0].name}</span></h3>
    <div class="stack" bind:this={accounts}>
      {#each found.toReversed() as account (placeId(account))}
        <AccountPanel {projectId} {currency} {books} {account} onpaid={readyForNext} />
      {/each}
    </div>
  {:else if persons.length > MOST_LISTED}
    <p class="muted" role="status">{people(persons.length)} match. Go on typing.</p>
  {:else if persons.length > 0}
    <div class="row" role="group" aria-label="People who match">
      {#each persons as { code, name } (code)}<Button onclick={() => (typed = code)}>
          {code}
          {name}
        </Button>{/each}
    </div>
  {/if}
</Card>

<style>
  .finder {
    max-width: 320px;
  }

  .name {
    font-weight: 400;
  }
</style>
