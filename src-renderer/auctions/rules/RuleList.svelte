<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { MECHANISMS } from '../../../src-core/auctions/mechanisms.ts';
  import { standbyStrainsMinima } from '../../../src-core/auctions/new-draft.ts';
  import { MAX_QUOTAS, type Quota } from '../../../src-core/auctions/quotas/quota.ts';
  import { floorSentence, ruleSentences } from '../../../src-core/auctions/results/rule-sentences.ts';
  import { suggestedRules } from '../../../src-core/auctions/rules.ts';
  import { formatMoney } from '../../../src-core/money.ts';
  import { auctionTermsOf, type AuctionTerms } from '../../../src-core/planning/plan.ts';
  import type { Project } from '../../../src-core/projects/types.ts';
  import { formatCount } from '../../../src-core/wording.ts';
  import { call } from '../../app/calls.ts';
  import { Query } from '../../app/query.svelte.ts';
  import Await from '../../components/Await.svelte';
  import Button from '../../components/Button.svelte';
  import Menu from '../../components/Menu.svelte';
  import Notice from '../../components/Notice.svelte';
  import AmountRuleDialog from './AmountRuleDialog.svelte';
  import QuotaDialog from './QuotaDialog.svelte';
  import { RULE_KINDS, type RuleKind } from './rule-kinds.ts';
  import { RuleShelf } from './rule-shelf.svelte.ts';

  interface Props {
    project: Project;
    terms: AuctionTerms;
    /** Whether the floor is one of the list, or has a box of its own. */
    withFloor?: boolean;
    onchange: () => unknown;
  }

  /** One rule. `index` is a quota's place among the quotas, past their end for a new one. */
  interface Entry {
    kind: RuleKind;
    index: number;
  }

  let { project, terms = $bindable(), withFloor = false, onchange }: Props = $props();

  const { id: projectId, currency } = untrack(() => project);
  const isQuota = (kind: RuleKind): kind is Quota['bound'] => kind === 'at-least' || kind === 'at-most';
  let edited: Entry | null = $state.raw(null);

  const shelf = new RuleShelf();
  $effect(() => {
    void terms.mechanism;
    untrack(() => shelf.fit(terms) && onchange());
  });

  // As text, so that only a change of content asks again.
  const asked = $derived(JSON.stringify(auctionTermsOf(terms)));
  const review = new Query(
    () => call('plan.reviewRules', { projectId, terms: JSON.parse(asked) as AuctionTerms }),
    { live: false },
  );
  const editsQuota = $derived.by(() => edited !== null && isQuota(edited.kind));
  const columns = new Query(async () => (editsQuota ? call('plan.quotaColumns', { projectId }) : []), {
    live: false,
  });

  const lines = $derived([
    ...(withFloor && terms.floor
      ? [{ kind: 'floor' as const, index: 0, text: floorSentence(terms.floor, currency) }]
      : []),
    ...ruleSentences(terms, currency).map(({ rule, index, text }) => ({
      kind: rule === 'quotas' ? terms.quotas[index].bound : rule,
      index,
      text,
    })),
  ]);
  const ruleFault = $derived.by(() => {
    const found = review.value?.fault;
    const isShownElsewhere = ['budget', 'cap', ...(withFloor ? [] : ['floor'])].includes(found?.field ?? '');
    return isShownElsewhere ? null : found;
  });

  function mayAdd(kind: RuleKind): boolean {
    const { takes } = MECHANISMS[terms.mechanism];
    if (kind === 'floor') return withFloor && !terms.floor;
    if (!isQuota(kind)) return takes(kind) && !terms[kind];
    return takes('quotas') && project.covariates.length > 0 && terms.quotas.length < MAX_QUOTAS;
  }

  const additions = $derived(
    (Object.keys(RULE_KINDS) as RuleKind[]).filter(mayAdd).map((kind) => ({
      label: `${RULE_KINDS[kind].title}…`,
      run: () => (edited = { kind, index: terms.quotas.length }),
    })),
  );

  const { step, standby } = suggestedRules(currency);
  const isStrained = $derived(standbyStrainsMinima(terms));
  let isStandbyChosen = false;
  let isStandbyTakenOff = $state(false);
  const suggestions = $derived(
    [
      { kind: 'step' as const, value: step, label: `Steps of ${formatMoney(step, currency)}` },
      { kind: 'standby' as const, value: standby, label: `${standby}% standby list` },
    ].filter(({ kind }) => mayAdd(kind) && !(kind === 'standby' && isStrained)),
  );

  /** Null removes the rule. */
  function set({ kind, index }: Entry, value: Quota | number | null): void {
    const wasStrained = isStrained;
    if (!isQuota(kind)) Object.assign(terms, { [kind]: value });
    else if (value === null) terms.quotas.splice(index, 1);
    else if (typeof value === 'object') terms.quotas[index] = value;
    if (kind === 'standby') [isStandbyChosen, isStandbyTakenOff] = [true, false];
    // A list that was only suggested gives way to a minimum that the manager asks for.
    if (isStrained && !wasStrained && terms.standby === standby && !isStandbyChosen)
      [terms.standby, isStandbyTakenOff] = [null, true];
    edited = null;
    onchange();
  }

  /** Why no auction can be opened with these rules, if one cannot. */
  export function fault(): string | null {
    return ruleFault && !review.loading ? 'Mend the rules first.' : null;
  }

  const obstacles = $derived(review.value?.obstacles.map(({ message }) => message) ?? []);
  const setAside = $derived.by(() => {
    const texts = ruleSentences(shelf.held, currency).map(({ text }) => text);
    const these = texts.length > 1 ? 'these rules, so they are' : 'this rule, so it is';
    return (
      texts.length > 0 &&
      `${MECHANISMS[terms.mechanism].label} cannot keep to ${these} set aside. ${texts.join(' ')}`
    );
  });

  /** What the manager should hear again before the rules are frozen. */
  export function cautions(): string[] {
    const { seats, quotas, overhead } = shelf.held;
    return setAside && (seats || quotas || overhead) ? [setAside, ...obstacles] : obstacles;
  }
</script>

{#if lines.length > 0}
  <ul aria-label="Rules">
    {#each lines as line (`${line.kind} ${line.index}`)}
      {@const size = isQuota(line.kind) && !review.loading ? review.value?.groupSizes[line.index] : undefined}
      <li>
        <span class="sentence">
          {line.text}
          {#if size !== undefined}<span class="muted small">
              {formatCount(size)} of that group can bid.
            </span>{/if}
        </span>
        <button type="button" class="link" aria-label="Change: {line.text}" onclick={() => (edited = line)}>
          Change
        </button>
        <Button
          variant="quiet"
          size="small"
          icon={X}
          label="Remove: {line.text}"
          onclick={() => set(line, null)}
        />
      </li>
    {/each}
  </ul>
{/if}
{#if isStandbyTakenOff || (isStrained && terms.standby)}
  <Notice>
    {#if isStandbyTakenOff}The standby list was taken off.{/if}
    A standby list raises the offers in a scarce group, so its minimum is missed more often.
    {#snippet actions()}
      <Button
        size="small"
        onclick={() => set({ kind: 'standby', index: 0 }, isStandbyTakenOff ? standby : null)}
      >
        {isStandbyTakenOff ? 'Put it back' : 'Take it off'}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if setAside}<Notice>{setAside}</Notice>{/if}
{#if ruleFault}<Notice tone="danger">{ruleFault.message}</Notice>{/if}
{#each obstacles as message, at (at)}<Notice tone="warning">{message}</Notice>{/each}
{#if additions.length > 0}
  <div class="row">
    <Menu label="Add a rule" showLabel opensRight items={additions} />
    {#if suggestions.length > 0}<span class="muted small suggested">Suggested:</span>{/if}
    {#each suggestions as { kind, value, label } (kind)}
      <Button variant="quiet" size="small" icon={Plus} onclick={() => set({ kind, index: 0 }, value)}>
        {label}
      </Button>
    {/each}
  </div>
{/if}

{#if edited}
  {@const entry = edited}
  {@const { kind } = entry}
  {#if !isQuota(kind)}
    <AmountRuleDialog
      {kind}
      start={terms[kind] || null}
      {currency}
      onsave={(value) => set(entry, value)}
      onclose={() => (edited = null)}
    />
  {:else}
    <Await query={columns}>
      {#snippet children(found)}
        {#if found.length > 0}
          <QuotaDialog
            bound={kind}
            start={terms.quotas.at(entry.index)}
            columns={found}
            {currency}
            onsave={(quota) => set(entry, quota)}
            onclose={() => (edited = null)}
          />
        {/if}
      {/snippet}
    </Await>
  {/if}
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--border);
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-1) 0;
    border-bottom: 1px solid var(--border);
  }

  .suggested {
    margin-left: var(--space-2);
  }

  .sentence {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .sentence span {
    margin-left: var(--space-1);
  }
</style>
