<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { ATTENDANCE_LABELS, isDueInFull, type Attendance } from '../../src-core/payments/ledger.ts';
  import { formatCount, people } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { previewPdf } from '../app/files.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Menu from '../components/Menu.svelte';
  import { printReceipts } from './actions.ts';
  import type { LedgerProps } from './ledger-props.ts';
  import PayInFullDialog from './PayInFullDialog.svelte';
  import PayoutDialog from './PayoutDialog.svelte';

  let { key, currency, lines, selected }: LedgerProps & { selected: SvelteSet<string> } = $props();

  const ticked = $derived(lines.filter(({ code }) => selected.has(code)));
  const codes = $derived(ticked.map(({ code }) => code));
  const due = $derived(ticked.filter(isDueInFull));
  const paidCodes = $derived(ticked.filter(({ paid }) => paid).map(({ code }) => code));
  let dialog: 'pay' | 'payout' | null = $state(null);

  async function mark(attendance: Attendance): Promise<void> {
    if (!(await attempt(() => call('ledger.setAttendance', { ...key, codes, attendance })))) return;
    toast(`${people(codes.length)} marked “${ATTENDANCE_LABELS[attendance]}”.`);
    selected.clear();
  }

  function tickAll(): void {
    for (const { code } of lines) selected.add(code);
  }
</script>

{#if ticked.length === 0}
  <span class="muted small">Choose a code to settle one person, or tick several.</span>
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
    disabledReason={due.length === 0 && 'None of the ticked people is due their full award.'}
    onclick={() => (dialog = 'pay')}
  >
    Pay in full…
  </Button>
  <Button
    size="small"
    disabledReason={paidCodes.length === 0 && 'None of the ticked people has been paid.'}
    onclick={() => printReceipts(key, paidCodes)}
  >
    Receipts…
  </Button>
  <Menu
    label="More for the ticked people"
    items={[
      {
        label: 'Result notices…',
        run: () => previewPdf('Result notices', 'file.notices', { ...key, to: 'selected', codes }),
      },
      { label: 'Payout file…', run: () => (dialog = 'payout') },
      { label: `Tick all ${formatCount(lines.length)}`, run: tickAll },
      { label: 'Untick all', run: () => selected.clear() },
    ]}
  />
{/if}

{#if dialog === 'pay'}
  <PayInFullDialog
    {key}
    {currency}
    lines={due}
    passedOver={ticked.length - due.length}
    onclose={() => (dialog = null)}
  />
{:else if dialog === 'payout'}
  <PayoutDialog {key} {currency} {codes} onclose={() => (dialog = null)} />
{/if}
