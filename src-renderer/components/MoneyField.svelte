<script lang="ts">
  import { untrack } from 'svelte';
  import { currencySymbol, parseMoney, toDecimal, type Money } from '../../src-core/money.ts';
  import { failureOf } from '../app/calls.ts';
  import { guardBox } from '../app/unsaved.ts';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    /** Null while the box is empty or unreadable. An unreadable box also stops its form from being sent. */
    value: Money | null;
    currency: string;
    element?: HTMLInputElement;
    placeholder?: string;
    /** Throws to refuse the text. */
    read?: (text: string) => Money;
    /** When the user is done with a new, readable value. */
    onchange?: (value: Money | null) => unknown;
  }

  let {
    label,
    hint,
    error,
    value = $bindable(),
    currency,
    element = $bindable(),
    placeholder,
    read = (text) => parseMoney(text, currency),
    onchange,
  }: Props = $props();

  let text = $state('');
  let shownFault = $state('');

  const reading = $derived.by((): { amount: Money | null; fault: string } => {
    try {
      return { amount: text.trim() === '' ? null : read(text), fault: '' };
    } catch (thrown) {
      return { amount: null, fault: failureOf(thrown).message };
    }
  });

  function showValue(): void {
    text = value === null ? '' : toDecimal(value, currency);
    shownFault = '';
  }

  // Through a derived, so that a parent that reloads the same amount does not undo what is being typed.
  const amount = $derived(value);
  $effect.pre(() => {
    if (amount !== untrack(() => reading.amount)) untrack(showValue);
  });

  $effect(() => element?.setCustomValidity(reading.fault));

  guardBox(() => (shownFault && onchange ? `${label}: ${shownFault}` : ''));

  function type(typed: string): void {
    text = typed;
    shownFault = '';
    value = reading.amount;
  }

  function finish(): void {
    shownFault = reading.fault;
    if (reading.fault) return;
    value = reading.amount;
    showValue();
    onchange?.(reading.amount);
  }

  function refuse(event: Event): void {
    event.preventDefault();
    shownFault = reading.fault;
    element?.focus();
  }
</script>

<Field {label} {hint} error={shownFault || error}>
  {#snippet children(control)}
    {@const symbol = currencySymbol(currency)}
    <div class="box" dir="ltr">
      <span class="muted" aria-hidden="true">{symbol}</span>
      <input
        inputmode="decimal"
        autocomplete="off"
        style:padding-left="calc(16px + {symbol.length * 1.1}ch)"
        {placeholder}
        {...control}
        bind:value={() => text, type}
        bind:this={element}
        onchange={finish}
        oninvalid={refuse}
      />
    </div>
  {/snippet}
</Field>

<style>
  .box {
    position: relative;
    display: flex;
    align-items: center;
    font-variant-numeric: tabular-nums;
  }

  span {
    position: absolute;
    left: 11px;
    pointer-events: none;
  }

  input {
    font-variant-numeric: inherit;
  }
</style>
