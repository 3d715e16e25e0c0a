<script lang="ts">
  import { untrack } from 'svelte';
  import type { AuctionSettings } from '../../src-core/auctions/auction.ts';
  import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
  import { budgetSentence } from '../../src-core/auctions/results/before-award.ts';
  import { floorSentence, ruleSentences } from '../../src-core/auctions/results/rule-sentences.ts';
  import { money } from '../../src-core/money.ts';
  import { formatList, people, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Await from '../components/Await.svelte';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import TaskCard from '../messages/TaskCard.svelte';
  import DraftCheck from '../participants/DraftCheck.svelte';
  import { funded } from '../payments/funding.ts';
  import DraftForecast from '../planning/DraftForecast.svelte';
  import type { AuctionProps } from './auction-props.ts';
  import AuctionPage from './AuctionPage.svelte';
  import { awardFacts } from './award-question.ts';
  import BudgetCard from './BudgetCard.svelte';
  import DraftBids from './DraftBids.svelte';
  import MethodCard from './MethodCard.svelte';
  import RuleList from './rules/RuleList.svelte';

  let { project, auction, key }: AuctionProps = $props();

  let settings: AuctionSettings = $state(untrack(() => structuredClone(auction)));
  let form: HTMLFormElement;
  let bar: HTMLElement | undefined = $state();
  let forecast: DraftForecast | undefined = $state();
  let rules: RuleList | undefined = $state();
  let check: DraftCheck | undefined = $state();
  let rosterEdits = $state(0);
  const task = new Task();

  const storedFollowUp = $derived(auction.followUp);
  const heldBids = $derived(auction.draftBids);
  const poolSize = $derived(project.progress.participants);
  const readiness = new Query(
    () => {
      void [storedFollowUp, rosterEdits, heldBids, poolSize];
      return call('auctions.readiness', key);
    },
    { live: false },
  );
  const covariates = $derived(project.covariates.filter(({ inModel }) => inModel).map(({ name }) => name));
  const obstacle = $derived(
    (readiness.value?.mayBid === 0 &&
      `Nobody could bid. ${readiness.value.incomplete > 0 ? 'Fill in the missing covariates, or untick them.' : 'Add participants first.'}`) ||
      (!settings.budget && 'Enter a budget first.') ||
      rules?.fault(),
  );
  const ifRunNow = $derived(
    awardFacts(settings, project.currency, {
      haveBid: readiness.value?.haveBid ?? 0,
      mayBid: readiness.value?.mayBid ?? 0,
    }),
  );

  const sealedOut = $derived(readiness.value?.sealedOut ?? 0);
  const runWarning = $derived(
    sealedOut > 0
      ? `${people(sealedOut)} bid at the kiosk in the cancelled auction. Sealed bids are not copied, so they have none here.`
      : settings.budget
        ? ifRunNow.warning
        : null,
  );

  // The buttons are in reach without scrolling past these, so the question repeats them.
  const terms = $derived(
    [
      `Method: ${MECHANISMS[settings.mechanism].label.toLowerCase()}.`,
      ...(settings.floor ? [floorSentence(settings.floor, project.currency)] : []),
      ...ruleSentences(settings, project.currency).map(({ text }) => text),
    ].join(' '),
  );

  const store = (): Promise<unknown> =>
    call('auctions.update', { ...key, settings: $state.snapshot(settings) });

  const save = (): void => void attempt(store);

  function payEqually(): void {
    settings.mechanism = 'one-price';
    save();
  }

  async function agreeToFreeze(
    title: string,
    action: string,
    message: string,
    first: string | null,
  ): Promise<boolean> {
    if (!form.reportValidity()) return false;
    const warnings = [
      first,
      await check?.warning(),
      forecast?.warning(),
      ...(rules?.cautions() ?? []),
    ].flatMap((text) => text || []);
    return confirm({ title, action, message, warnings, danger: warnings.length > 0 });
  }

  async function open(): Promise<void> {
    const budget = budgetSentence({
      ...settings,
      budget: settings.budget ?? money(0),
      currency: project.currency,
    });
    const message = `${budget} ${terms} From here on, the rules cannot be changed. People can still enrol.`;
    if (!(await agreeToFreeze('Open for bids?', 'Open for bids', message, null))) return;
    await task.run(async () => {
      await store();
      await funded(project.id, () => call('auctions.open', key));
    });
  }

  async function runNow(): Promise<void> {
    const message = `${ifRunNow.message} ${terms} It cannot be run again with other settings, only voided before anyone is paid.`;
    if (!(await agreeToFreeze('Run the auction now?', 'Run and award', message, runWarning))) return;
    await task.run(async () => {
      await store();
      await funded(project.id, () => call('auctions.runNow', key));
    });
  }

  // The browser takes a control behind the bar of buttons to be in view already.
  function reveal({ target }: FocusEvent): void {
    if (!bar || !(target instanceof HTMLElement) || !target.matches(':focus-visible')) return;
    if (target.getBoundingClientRect().bottom > bar.getBoundingClientRect().top)
      target.scrollIntoView({ block: 'center' });
  }

  async function discard(): Promise<void> {
    const message = `Its budget and settings${heldBids > 0 ? ` and its ${plural(heldBids, 'bid')}` : ''} are lost. The participants stay.`;
    if (!(await confirm({ title: 'Delete this draft?', message, action: 'Delete draft', danger: true })))
      return;
    const draft = key;
    route.go('auctions');
    await attempt(() => call('auctions.discard', draft));
  }
</script>

<AuctionPage {auction}>
  {#snippet actions()}
    <Button variant="quiet" onclick={discard}>Delete draft</Button>
  {/snippet}
  <DraftCheck projectId={project.id} onchange={() => rosterEdits++} bind:this={check} />
  <form
    class="stack"
    inert={task.busy}
    bind:this={form}
    onfocusin={reveal}
    onsubmit={(event) => event.preventDefault()}
  >
    <BudgetCard
      currency={project.currency}
      readiness={readiness.value}
      {task}
      bind:settings
      onchange={save}
    />
    <Await query={readiness}>
      {#snippet children({ mayBid, incomplete, holdingPlaces, haveBid, droppedBids, repeats })}
        <Card title="Bids">
          {#snippet actions()}<DraftBids {project} {auction} {key} />{/snippet}
          <p class="prose">
            <strong>
              {people(mayBid)} can bid{haveBid > 0
                ? `, and this draft holds ${plural(haveBid, 'bid')} from them`
                : ''}.
            </strong>
            {covariates.length > 0
              ? `They are selected for their spread in ${formatList(covariates, 8)}.`
              : 'With no covariates, the lowest bids win.'}
            {#if incomplete > 0}{people(incomplete)} with a missing covariate {incomplete === 1
                ? 'is'
                : 'are'} left out.{/if}
            {#if holdingPlaces > 0}{people(holdingPlaces)} cannot, as they hold a place from another auction.{/if}
          </p>
          {#if droppedBids > 0}
            <p class="muted prose">
              {plural(droppedBids, 'other bid')} will be dropped: from people who have stopped, are left out or
              hold a place.
            </p>
          {/if}
          {#if repeats}
            <Notice tone="warning">
              Most of these bids repeat those of {repeats}. An honest bid is best only when the rules are
              chosen before the bids are seen, so ask for fresh ones if you have not. The history will note
              it.
            </Notice>
          {/if}
          {#if haveBid > 0 && runWarning}
            <Notice tone="warning">{runWarning} Open the auction to collect more.</Notice>
          {/if}
        </Card>
      {/snippet}
    </Await>
    <MethodCard {task} bind:settings onchange={save} />
    <Card title="Rules">
      <RuleList {project} withFloor bind:terms={settings} onchange={save} bind:this={rules} />
    </Card>
    <DraftForecast
      {project}
      {settings}
      mayReuseBids={readiness.value?.repeats !== null}
      onequalpay={payEqually}
      bind:this={forecast}
    />
    <TaskCard {project} {auction} {key} />
  </form>

  {#if readiness.value}
    {@const canRunNow = readiness.value.haveBid > 0}
    {@const isRunAdvised = canRunNow && !runWarning}
    <div class="next stack tight" bind:this={bar}>
      {#if task.failure}<Notice tone="danger">{task.failure.message}</Notice>{/if}
      <div class="row">
        <p class="muted small">
          {obstacle ||
            (isRunAdvised
              ? 'Run it on the bids that it holds, or open it to take more.'
              : 'An open auction takes bids by survey, at the kiosk or on slips.')}
        </p>
        <Button
          variant={isRunAdvised ? 'secondary' : 'primary'}
          busy={task.busy}
          disabledReason={obstacle}
          onclick={open}
        >
          Open for bids
        </Button>
        {#if canRunNow}
          <Button
            variant={isRunAdvised ? 'primary' : 'secondary'}
            disabledReason={obstacle}
            busy={task.busy}
            onclick={runNow}
          >
            Run auction now
          </Button>
        {/if}
      </div>
    </div>
  {/if}
</AuctionPage>

<style>
  .next {
    position: sticky;
    bottom: 0;
    z-index: 2;
    padding-block: var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--canvas);
  }

  .next p {
    flex: 1;
  }
</style>
