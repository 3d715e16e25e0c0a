<script lang="ts">
  import type { Verification } from '../../src-core/auctions/record.ts';
  import { compareFingerprint, type FingerprintMatch } from '../../src-core/auctions/record/compare.ts';
  import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
  import { call, failureOf } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Dialog from '../components/Dialog.svelte';
  import Facts from '../components/Facts.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const TONES = { closing: 'accent', opening: 'warning', neither: 'danger' } as const;
  const PRINTED_LENGTH = 14;
  let checked: (Verification & { name: string }) | null = $state.raw(null);
  let typed = $state('');
  let isDone = $state(false);
  const task = new Task();

  const compared: { match?: FingerprintMatch; error?: string } = $derived.by(() => {
    if (!checked || typed.trim() === '') return {};
    try {
      return { match: compareFingerprint(typed, checked) };
    } catch (error) {
      return isDone || typed.length >= PRINTED_LENGTH ? { error: failureOf(error).message } : {};
    }
  });

  function check(file: File): Promise<boolean> {
    checked = null;
    return task.run(async () => {
      checked = { name: file.name, ...(await call('records.verify', { text: await file.text() })) };
    });
  }
</script>

<Dialog title="Check an auction record" size="medium" error={task.failure?.message} {onclose}>
  <p>CohortBid runs the auction in the record again, and compares every rule, bid and payment.</p>
  <div>
    <FileButton accept=".json" variant={checked ? 'secondary' : 'primary'} busy={task.busy} onfile={check}>
      Choose a record…
    </FileButton>
  </div>
  {#if checked}
    <Notice
      tone={checked.ok ? 'neutral' : 'danger'}
      title="{checked.name} {checked.ok ? 'agrees with itself' : 'does not hold'}"
    >
      {checked.message}
    </Notice>
    {#if checked.ok && checked.cautions.length > 0}
      <Notice tone="warning" title="About this auction’s seal">
        {#each checked.cautions as caution (caution)}<p>{caution}</p>{/each}
      </Notice>
    {/if}
    <Facts
      items={[
        ['Rules fingerprint', shortFingerprint(checked.fingerprint)],
        ['Closing fingerprint', shortFingerprint(checked.closingFingerprint)],
      ]}
    />
    {#if checked.ok}
      <TextField
        label="Closing fingerprint on a result message"
        hint="A record can be remade around a changed bid. Only a fingerprint given out at the time shows that."
        error={compared.error}
        bind:value={typed}
        onfocus={() => (isDone = false)}
        onblur={() => (isDone = true)}
      />
      {#if compared.match}<Notice tone={TONES[compared.match.verdict]}>{compared.match.message}</Notice>{/if}
    {/if}
  {/if}
</Dialog>
