<script lang="ts">
  import { untrack } from 'svelte';
  import type { MechanismName } from '../../src-core/auctions/types.ts';
  import { money } from '../../src-core/money.ts';
  import { withFees } from '../../src-core/planning/fees.ts';
  import type { Plan, PlanChoices } from '../../src-core/planning/plan.ts';
  import { WAY_LABELS } from '../../src-core/planning/ways.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { formatCount, formatNumber, plural } from '../../src-core/wording.ts';
  import FollowUpField from '../auctions/FollowUpField.svelte';
  import RuleList from '../auctions/rules/RuleList.svelte';
  import Card from '../components/Card.svelte';
  import Fold from '../components/Fold.svelte';
  import SelectField from '../components/SelectField.svelte';
  import NumberField from './NumberField.svelte';
  import PlanAmounts from './PlanAmounts.svelte';

  interface Props {
    plan: Plan;
    choices: PlanChoices;
    project: Project;
    /** How many are taken to bid while the plan does not say. */
    usualBidders: number | undefined;
    errorAt: (field: string) => string | undefined;
    onchange: () => unknown;
  }

  let { plan = $bindable(), choices, project, usualBidders, errorAt, onchange }: Props = $props();

  const { currency } = $derived(project);
  const methods: [MechanismName, string][] = [
    ['clock', `${WAY_LABELS.clock} (recommended)`],
    ['one-price', `${WAY_LABELS['one-price']} for all`],
    ['proportional-share', WAY_LABELS['proportional-share']],
  ];
  const sources = $derived<[number | null, string][]>([
    [null, 'My own guesses'],
    ...choices.awarded.map(({ number, title }): [number, string] => [number, `The bids of ${title}`]),
  ]);
  const free = $derived(money(withFees(choices.free, plan.feePercent)));
  // The fold's title says what is set inside it.
  const inUse = $derived(
    [
      plan.noShowPercent > 0 && `${formatNumber(plan.noShowPercent)}% no-shows`,
      plan.feePercent > 0 && `${formatNumber(plan.feePercent, 4)}% fee`,
      plan.bidders !== null && plural(plan.bidders, 'bidder'),
      plan.mechanism !== 'clock' && WAY_LABELS[plan.mechanism].toLowerCase(),
      plan.followUp && 'follow-up wave',
    ].filter(Boolean),
  );
  let isOpen = $state(untrack(() => plan.pastAuction !== null));
</script>

<Card>
  <PlanAmounts {currency} {errorAt} bind:plan {onchange} />
  <RuleList {project} bind:terms={plan} {onchange} />
  <Fold
    title={inUse.length > 0 ? `More settings: ${inUse.join(', ')}` : 'No-shows, fees and more settings'}
    bind:open={isOpen}
  >
    <div class="field-grid">
      <NumberField
        label="No-shows (%)"
        hint={plan.standby
          ? 'Of those selected. The standby list replaces them.'
          : 'Of those selected. Without a standby list, nobody replaces them.'}
        placeholder="0"
        wanted="a percentage from 0 to 99"
        isAllowed={(value) => value >= 0 && value <= 99}
        bind:value={() => plan.noShowPercent || null, (value) => (plan.noShowPercent = value ?? 0)}
        {onchange}
      />
      <NumberField
        label="Platform fee (%)"
        hint="On top of each payment. It is set aside before the auction."
        placeholder="0"
        wanted="a percentage from 0 to 100"
        isAllowed={(value) => value >= 0 && value <= 100}
        bind:value={() => plan.feePercent || null, (value) => (plan.feePercent = value ?? 0)}
        {onchange}
      />
      <NumberField
        label="People who will bid"
        hint="Fewer bidders mean higher prices."
        placeholder={usualBidders === undefined ? 'Everyone' : formatCount(usualBidders)}
        wanted="a whole number above zero"
        isAllowed={(value) => Number.isSafeInteger(value) && value > 0}
        bind:value={plan.bidders}
        {onchange}
      />
    </div>
    <div class="field-grid">
      <SelectField label="Method" options={methods} bind:value={plan.mechanism} {onchange} />
      {#if choices.awarded.length > 0}
        <SelectField
          label="What people would ask"
          options={sources}
          error={errorAt('pastAuction')}
          bind:value={plan.pastAuction}
          {onchange}
        />
      {/if}
    </div>
    <FollowUpField
      label="Plan a follow-up wave"
      earlierWinners={choices.earlierWinners}
      {free}
      {currency}
      bind:followUp={plan.followUp}
      bind:budget={plan.budget}
      {onchange}
    />
  </Fold>
</Card>
