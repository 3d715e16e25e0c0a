<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { isDue, paidPayments } from '../../src-core/payments/accounts.ts';
  import { ATTENDANCE_LABELS, placeId, type Attendance } from '../../src-core/payments/places.ts';
  import { people, formatCount } from '../../src-core/wording.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import { issueAndShow, placeOf, markAttendance } from './actions.ts';
  import type { BooksProps } from './books-props.ts';
  import ExtraDialog from './ExtraDialog.svelte';
  import PayInFullDialog from './PayInFullDialog.svelte';
  import PayoutDialog from './PayoutDialog.svelte';

  let { projectId, currency, books, selected }: BooksProps & { selected: SvelteSet<string> } = $props();

  const ticked = $derived(books.accounts.filter((account) => selected.has(placeId(account))));
  const due = $derived(ticked.filter(isDue));
  const paid = $derived(ticked.flatMap(paidPayments).map(({ number }) => number));
  let dialog: 'pay' | 'extra' | 'payout' | null = $state(null);
  const onclose = (): void => void (dialog = null);

  async function mark(attendance: Attendance): Promise<void> {
    if (!(await markAttendance(projectId, ticked, attendance))) return;
    toast(`${people(ticked.length)} marked “${ATTENDANCE_LABELS[attendance]}”.`);
    selected.clear();
  }

  function tickAll(): void {
    for (const account of books.accounts) selected.add(placeId(account));
  }
</script>

{#if ticked.length === 0}
  <span class="muted small">Choose a code to pay one person, or tick several.</span>
{:else}
  <span class="small">{formatCount(ticked.length)} ticked</span>
  <Menu
    label="Mark as"
    showLabel
    items={Object.entries(ATTENDANCE_LABELS).map(([attendance, label]) => ({
      label,
      run: () => mark(attendance as Attendance),
    }))}
  />
  <Button
    size="small"
    variant={due.length > 0 ? 'primary' : 'secondary'}
    disabledReason={due.length === 0 && 'Nothing is due to the ticked people.'}
    onclick={() => (dialog = 'pay')}
  >
    Pay in full…
  </Button>
  <Button
    size="small"
    variant={due.length > 0 ? 'secondary' : 'primary'}
    disabledReason={paid.length === 0 && 'None of the ticked people has been paid.'}
    onclick={() => issueAndShow(projectId, paid)}
  >
    Receipts…
  </Button>
  <Menu
    label="More for the ticked people"
    items={[
      { label: 'Add expenses, a fee or a bonus…', run: () => (dialog = 'extra') },
      { label: 'Payout file…', run: () => (dialog = 'payout') },
      { label: `Tick all ${formatCount(books.accounts.length)}`, run: tickAll },
      { label: 'Untick all', run: () => selected.clear() },
    ]}
  />
{/if}

{#if dialog === 'pay'}
  <PayInFullDialog {projectId} {currency} accounts={due} passedOver={ticked.length - due.length} {onclose} />
{:else if dialog === 'extra'}
  <ExtraDialog {projectId} {currency} places={ticked.map(placeOf)} {onclose} />
{:else if dialog === 'payout'}
  <PayoutDialog {projectId} {currency} places={ticked.map(placeOf)} {onclose} />
{/if}
