<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import { untrack } from 'svelte';
  import { latestDraftOf } from '../../src-core/auctions/new-draft.ts';
  import { STUDY_RULE_NAMES } from '../../src-core/auctions/rules.ts';
  import { formatMoney } from '../../src-core/money.ts';
  import { describeAssumptions } from '../../src-core/planning/assumptions.ts';
  import { budgetCharts } from '../../src-core/planning/charts.ts';
  import type { Plan, PlanChoices, Simulated } from '../../src-core/planning/plan.ts';
  import { roughMoney } from '../../src-core/planning/sentences.ts';
  import { completeWay } from '../../src-core/planning/stages.ts';
  import type { Forecast } from '../../src-core/planning/types.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { plural } from '../../src-core/wording.ts';
  import { call, type CallOptions } from '../app/calls.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { route } from '../app/route.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import ChartCard from '../charts/ChartCard.svelte';
  import Card from '../components/Card.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import EthicsPackDialog from './EthicsPackDialog.svelte';
  import ForecastStatus from './ForecastStatus.svelte';
  import { termsOf } from './inputs.ts';
  import { LiveForecast } from './live-forecast.svelte.ts';
  import PayByGroup from './PayByGroup.svelte';
  import PlanAnswer from './PlanAnswer.svelte';
  import PlanInputs from './PlanInputs.svelte';
  import PowerPanel from './PowerPanel.svelte';
  import PrecisionPanel from './PrecisionPanel.svelte';

  let { project, stored, choices }: { project: Project; stored: Plan; choices: PlanChoices } = $props();

  const projectId = untrack(() => project.id);
  let plan: Plan = $state(untrack(() => structuredClone(stored)));
  let tab: 'budgets' | 'pay' | 'power' | 'precision' = $state('budgets');
  let isPackOpen = $state(false);
  let form: HTMLFormElement;

  const live = new LiveForecast(
    () => termsOf(plan),
    (terms, options: CallOptions<Simulated<Forecast>>) =>
      call('plan.forecast', { projectId, terms }, options),
  );
  const at = $derived(live.shown?.answer.budgets.find(({ budget }) => budget === live.shown?.inputs.budget));
  const isFaultAtField = $derived(
    ['budget', 'low', 'high', 'floor', 'cap', ...STUDY_RULE_NAMES].some((field) => live.errorAt(field)),
  );

  const store = (): Promise<unknown> => call('plan.update', { projectId, plan: $state.snapshot(plan) });
  const save = (): Promise<unknown> => attempt(store);

  function payEqually(): Promise<unknown> {
    plan.mechanism = 'one-price';
    return save();
  }

  async function mayReplaceRules(): Promise<boolean> {
    const latest = latestDraftOf(await call('auctions.list', { projectId }));
    if (!latest?.budget) return true;
    const kept = latest.draftBids > 0 ? ` It keeps its ${plural(latest.draftBids, 'bid')}.` : '';
    return confirm({
      title: `Use this plan for ${latest.title}?`,
      message: `That draft’s budget of ${formatMoney(latest.budget, project.currency)} and its rules give way to the plan’s.${kept}`,
      action: 'Use the plan',
    });
  }

  export async function draft(): Promise<void> {
    if (!form.reportValidity()) return;
    await attempt(async () => {
      await store();
      if (await mayReplaceRules()) route.go('auctions', await call('plan.draftAuction', { projectId }));
    });
  }

  export const hasBudget = (): boolean => Boolean(plan.budget);

  export function openEthicsPack(): void {
    isPackOpen = form.reportValidity();
  }
</script>

<form bind:this={form} onsubmit={(event) => event.preventDefault()}>
  <PlanInputs
    {choices}
    {project}
    usualBidders={live.shown?.inputs.bidders === null ? live.shown.answer.bidders : undefined}
    errorAt={(field) => live.errorAt(field)}
    bind:plan
    onchange={save}
  />
</form>

{#if live.failure && !isFaultAtField}
  <Notice tone="danger">{live.failure.message}</Notice>
{:else if !live.shown && live.status === 'idle'}
  <EmptyState
    icon={Calculator}
    title="What would your budget buy?"
    text="Enter a budget and the two guesses. To size a study by its power, start with any budget."
  />
{:else}
  <Card>
    {#if live.shown && at}
      <div class="stack" aria-busy={live.isStale}>
        <PlanAnswer forecast={live.shown.answer} terms={live.shown.inputs} {at} onequalpay={payEqually} />
      </div>
    {/if}

    <ForecastStatus {live} {completeWay}>
      {#if live.shown}{describeAssumptions(live.shown.answer, live.shown.inputs)}{/if}
    </ForecastStatus>
  </Card>
{/if}

{#if live.shown && at}
  {@const { answer: forecast, inputs: terms } = live.shown}
  <Tabs
    label="More of the forecast"
    tabs={[
      ['budgets', 'Other budgets'],
      ['pay', 'Pay by group'],
      ['power', 'Power'],
      ['precision', 'Precision'],
    ]}
    bind:current={tab}
  >
    {#if tab === 'budgets'}
      <div class="charts" aria-busy={live.isStale}>
        {#each budgetCharts(forecast) as spec (spec.title)}<ChartCard {spec} height={280} />{/each}
      </div>
    {:else if tab === 'pay'}
      <PayByGroup
        pay={at.ways[forecast.mechanism].payByGroup}
        show={(amount) => roughMoney(amount, forecast.currency)}
        tense="would"
      />
    {:else if tab === 'power'}
      <PowerPanel {projectId} {terms} {forecast} {at} bind:plan onchange={save} />
    {:else}
      <PrecisionPanel {projectId} {terms} {forecast} {at} bind:plan onchange={save} />
    {/if}
  </Tabs>
  <Fold title="How this was worked out">
    <p class="prose">
      Each simulated auction deals made-up bids at random to the people on your roster, and runs every way on
      the same bids. Figures are medians over the simulations. No bid of a draft or an open auction is read,
      because the rules must be chosen before the bids are seen.
    </p>
    <p class="prose">
      Bids and no-shows are taken to be unrelated to the covariates. If the people you need most also ask
      most, the budget will buy less. The ranges show the luck of the bids, not the error in your guesses, so
      try others.
    </p>
    <p class="prose">
      To “learn as much” is to reach the same log det(I + XᵀX) over the people who come, which weighs all
      effects together; every way is judged at a ridge of 1. The flat rate is the median bid, which a real lab
      would have to guess. Margins are those of the ridge analysis at its default settings.
    </p>
  </Fold>
{/if}

{#if isPackOpen}<EthicsPackDialog {project} bind:plan onclose={() => (isPackOpen = false)} />{/if}

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-4);
  }

  [aria-busy='true'] {
    opacity: 0.55;
  }
</style>
