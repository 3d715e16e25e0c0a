<script lang="ts">
  import { untrack } from 'svelte';
  import { parseTypedNumber } from '../../src-core/design/typed-value.ts';
  import { failureOf } from '../app/calls.ts';
  import { guardBox } from '../app/unsaved.ts';
  import type { FieldProps } from '../components/Field.svelte';
  import TextField from '../components/TextField.svelte';

  interface Props extends FieldProps {
    /** Null while the box is empty. An unreadable box leaves it as it was, and stops its form from being sent. */
    value: number | null;
    placeholder?: string;
    isAllowed: (value: number) => boolean;
    /** Completes "Enter …". */
    wanted: string;
    onchange?: () => unknown;
  }

  let { value = $bindable(), error, isAllowed, wanted, onchange, ...field }: Props = $props();

  let text = $state(untrack(() => String(value ?? '')));
  let fault = $state('');
  let shownFault = $state('');
  let element: HTMLInputElement | undefined = $state();

  $effect(() => element?.setCustomValidity(fault));

  guardBox(() => shownFault && `${field.label}: ${shownFault}`);

  function type(typed: string): void {
    [text, fault, shownFault] = [typed, '', ''];
    try {
      const number = typed.trim() === '' ? null : parseTypedNumber(typed.replace('%', ''));
      if (number === null || isAllowed(number)) value = number;
      else fault = `Enter ${wanted}.`;
    } catch (thrown) {
      fault = failureOf(thrown).message;
    }
  }

  function finish(): void {
    shownFault = fault;
    if (!fault) onchange?.();
  }
</script>

<TextField
  {...field}
  inputmode="decimal"
  error={shownFault || error}
  bind:value={() => text, type}
  bind:element
  onchange={finish}
/>
