<script lang="ts">
  import { untrack } from 'svelte';
  import type { Quota } from '../../../src-core/auctions/quotas/quota.ts';
  import { floorSentence, ruleSentences } from '../../../src-core/auctions/results/rule-sentences.ts';
  import { MOST_STANDBY_PERCENT, suggestedRules } from '../../../src-core/auctions/rules.ts';
  import { money } from '../../../src-core/money.ts';
  import Dialog from '../../components/Dialog.svelte';
  import MoneyField from '../../components/MoneyField.svelte';
  import NumberField from '../../planning/NumberField.svelte';
  import ReadBack from './ReadBack.svelte';
  import { RULE_KINDS, type RuleKind } from './rule-kinds.ts';

  interface Props {
    kind: Exclude<RuleKind, Quota['bound']>;
    /** Null for a new rule. */
    start: number | null;
    currency: string;
    onsave: (value: number) => void;
    onclose: () => void;
  }

  let { kind, start, currency, onsave, onclose }: Props = $props();

  const LABELS = {
    floor: 'Floor',
    step: 'Step',
    overhead: 'Cost',
    seats: 'People',
    standby: 'More people (%)',
  };

  let value: number | null = $state(
    untrack(() => start ?? (kind === 'step' || kind === 'standby' ? suggestedRules(currency)[kind] : null)),
  );
  const most = $derived(kind === 'standby' ? MOST_STANDBY_PERCENT : Number.MAX_SAFE_INTEGER);
  const sentence = $derived.by(() => {
    if (!value) return null;
    return kind === 'floor'
      ? floorSentence(money(value), currency)
      : ruleSentences({ [kind]: value }, currency)[0].text;
  });
</script>

<Dialog
  title={RULE_KINDS[kind].title}
  action={start === null ? 'Add rule' : 'Save'}
  disabledReason={!value && 'Enter a figure above zero.'}
  onsubmit={() => value && onsave(value)}
  {onclose}
>
  <p class="muted">{RULE_KINDS[kind].purpose}</p>
  {#if kind === 'seats' || kind === 'standby'}
    <NumberField
      label={LABELS[kind]}
      wanted={kind === 'seats' ? 'a whole number above zero' : `a whole percentage from 1 to ${most}`}
      isAllowed={(typed) => Number.isInteger(typed) && typed > 0 && typed <= most}
      bind:value
    />
  {:else}
    <MoneyField
      label={LABELS[kind]}
      {currency}
      bind:value={() => (value === null ? null : money(value)), (typed) => (value = typed)}
    />
  {/if}
  <ReadBack text={sentence} />
</Dialog>
