<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Printer from '@lucide/svelte/icons/printer';
  import { describePending } from '../../src-core/auctions/amendments/summary.ts';
  import { openStep, type OpenStep } from '../../src-core/auctions/open-step.ts';
  import { ruleFacts } from '../../src-core/auctions/results/rule-facts.ts';
  import { nextToTell } from '../../src-core/messages/kinds.ts';
  import { formatDeadline } from '../../src-core/messages/task.ts';
  import { formatCount, formatList, people, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { previewPdf } from '../app/files.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Facts from '../components/Facts.svelte';
  import Fold from '../components/Fold.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import MessagesButton from '../messages/MessagesButton.svelte';
  import TaskCard from '../messages/TaskCard.svelte';
  import { funded } from '../payments/funding.ts';
  import AmendmentsFold from './amendments/AmendmentsFold.svelte';
  import PendingChanges from './amendments/PendingChanges.svelte';
  import SealNotice from './amendments/SealNotice.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import AuctionPage from './AuctionPage.svelte';
  import { awardFacts } from './award-question.ts';
  import BiddersTable from './BiddersTable.svelte';
  import SlipEntry from './SlipEntry.svelte';
  import StartKioskDialog from './StartKioskDialog.svelte';

  let { project, auction, key }: AuctionProps = $props();

  const turnout = new Query(() => call('bids.turnout', key));
  const due = new Query(() => call('messages.due', key));
  const haveBid = $derived(turnout.value?.haveBid ?? 0);
  const incomplete = new Query(() => call('bids.incomplete', key));
  const uncounted = $derived(
    incomplete.value?.length
      ? `${plural(incomplete.value.length, 'bid')} will not count unless a missing covariate is filled in: ${formatList(incomplete.value, 5)}.`
      : null,
  );
  const brief = new Query(() => call('task.get', key));
  const step = $derived(
    turnout.value && due.value && brief.value
      ? openStep({
          ...turnout.value,
          deadline: brief.value.deadline,
          usesSurvey: Boolean(brief.value.surveyAddress),
          isMailDue: project.hasEmails && nextToTell(due.value).isDue,
          hasEmails: project.hasEmails,
        })
      : null,
  );
  const variantOf = (action: OpenStep['action']): 'primary' | 'secondary' =>
    step?.action === action ? 'primary' : 'secondary';
  const closing = new Task();
  let dialog: 'kiosk' | 'import' | 'cancel' | null = $state(null);

  async function close(): Promise<void> {
    const pending = await call('amendments.pending', key);
    const { warning, message } = awardFacts(auction, project.currency, await call('bids.turnout', key));
    const { deadline } = await call('task.get', key);
    const untold = due.value?.find(({ kind }) => kind === 'amended')?.due ?? 0;
    const warnings = [
      warning,
      uncounted,
      untold > 0 && `You have not yet told ${people(untold)} of a change to their entry.`,
      pending.length > 0 && describePending(pending, auction.title),
      deadline && Date.parse(deadline) > Date.now() && `People were given until ${formatDeadline(deadline)}.`,
    ].flatMap((text) => text || []);
    const agreed = await confirm({
      title: 'Close the bidding?',
      message: `${message} No bid can be added or changed afterwards, and the result is final.`,
      action: 'Close and award',
      warnings,
      danger: warnings.length > 0,
    });
    if (agreed) await closing.run(() => funded(project.id, () => call('auctions.close', key)));
  }
</script>

<AuctionPage {auction}>
  {#snippet actions()}
    <Button
      variant={variantOf('close')}
      busy={closing.busy}
      disabledReason={haveBid === 0 && 'Nobody has bid yet.'}
      onclick={() => attempt(close)}
    >
      Close bidding…
    </Button>
    <Menu
      label="More for this auction"
      items={[{ label: 'Cancel auction…', danger: true, run: () => (dialog = 'cancel') }]}
    />
  {/snippet}
  {#if closing.failure}<Notice tone="danger">{closing.failure.message}</Notice>{/if}

  <div class="stack" inert={closing.busy}>
    <SealNotice {key} />
    <PendingChanges {key} title={auction.title} />
    {#if uncounted}<Notice tone="warning">{uncounted}</Notice>{/if}
    <Card>
      <div class="stack tight">
        <p class="lead" role="status">
          {#if turnout.value}{formatCount(haveBid)} of {people(turnout.value.mayBid)}
            {haveBid === 1 ? 'has' : 'have'} bid.{:else}&nbsp;{/if}
        </p>
        <p class="muted">{step?.advice ?? '\u00a0'}</p>
      </div>
      <div class="row">
        <MessagesButton {project} {auction} {key} variant={variantOf('write')} />
        <Button
          variant={variantOf('print')}
          icon={Printer}
          onclick={() => previewPdf('Bid slips', 'file.bidSlips', key)}
        >
          Bid slips…
        </Button>
        <Button icon={Monitor} onclick={() => (dialog = 'kiosk')}>Start kiosk…</Button>
        <Button variant={variantOf('import')} icon={FileUp} onclick={() => (dialog = 'import')}>
          Import bids…
        </Button>
      </div>
      <Fold title="The rules">
        <Facts items={ruleFacts(auction, project.currency)} />
      </Fold>
      <AmendmentsFold {key} />
    </Card>
    <TaskCard {project} {auction} {key} />
    <SlipEntry {project} {auction} {key} variant={variantOf('enter')} />
    <BiddersTable {project} {auction} {key} />
  </div>
</AuctionPage>

{#if dialog === 'kiosk'}
  <StartKioskDialog {key} onclose={() => (dialog = null)} />
{:else if dialog === 'import'}
  <ImportDialog {project} target={{ kind: 'bids', auction: key.auction }} onclose={() => (dialog = null)} />
{:else if dialog === 'cancel'}
  <PromptDialog
    title="Cancel this auction?"
    label="Reason"
    action="Cancel auction"
    closeLabel="Keep it open"
    danger
    onsubmit={(reason) => call('auctions.cancel', { ...key, reason })}
    onclose={() => (dialog = null)}
  >
    <p>
      Nobody is selected. On this computer, CohortBid will not show its kiosk amounts, even after a restore.
      Copies taken elsewhere still hold them.
    </p>
  </PromptDialog>
{/if}
