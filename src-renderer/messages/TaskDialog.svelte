<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { untrack } from 'svelte';
  import { auctionValues } from '../../src-core/messages/compose.ts';
  import { formatDeadline, type AuctionTask } from '../../src-core/messages/task.ts';
  import { Voice } from '../../src-core/messages/voice.ts';
  import { call } from '../app/calls.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import type { AuctionProps } from '../auctions/auction-props.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Fold from '../components/Fold.svelte';
  import TextField from '../components/TextField.svelte';
  import WordingDialog from './WordingDialog.svelte';

  let {
    project,
    auction,
    key,
    stored,
    onclose,
  }: AuctionProps & { stored: AuctionTask; onclose: () => void } = $props();

  function wallClock(iso: string | null): string {
    if (iso === null) return '';
    const moment = new Date(iso);
    return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  }

  let { description, surveyAddress } = $state(untrack(() => ({ ...stored })));
  let typedDeadline = $state(untrack(() => wallClock(stored.deadline)));
  let isBySurvey = $state(untrack(() => stored.surveyAddress !== ''));
  let isRewording = $state(false);
  const saving = new Task();
  const wording = new Query(() => call('wording.get', { projectId: project.id }));

  const earlier = new Query(() => call('task.get', { ...key, auction: Math.max(1, key.auction - 1) }));

  const deadline = $derived.by(() => {
    // The box drops seconds, and cannot tell apart the two hours at the end of summer time.
    if (typedDeadline === wallClock(stored.deadline)) return stored.deadline;
    return Number.isNaN(Date.parse(typedDeadline)) ? null : new Date(typedDeadline).toISOString();
  });
  const deadlineHint = $derived(
    deadline
      ? `${formatDeadline(deadline)}${Date.parse(deadline) < Date.now() ? ', which has passed' : ''}.`
      : 'Optional. You close the bidding yourself.',
  );
  const voice = $derived(wording.value && new Voice(wording.value, project.currency));
  const question = $derived.by(() => {
    const task = { description: description.trim(), deadline, surveyAddress };
    return voice?.say('survey.question', auctionValues(voice, { project, auction, task })) ?? '';
  });

  async function save(): Promise<void> {
    await call('task.update', { ...key, description, deadline, surveyAddress });
    onclose();
  }

  async function submit(): Promise<void> {
    if (await saving.run(save)) return;
    isBySurvey ||= saving.failure?.field === 'surveyAddress';
  }

  async function copyQuestion(): Promise<void> {
    await call('desktop.copy', { text: question });
    toast('Copied the question. Paste it into your survey.');
  }
</script>

<Dialog
  title="Task and deadline"
  size="medium"
  action="Save"
  busy={saving.busy}
  error={saving.errorBesides('description', 'surveyAddress')}
  onsubmit={submit}
  {onclose}
>
  <Field
    label="What people will do"
    hint="Say what it involves, where, and for how long: people need that to name a price."
    error={saving.errorAt('description')}
  >
    {#snippet children(control)}
      <textarea {...control} rows="4" dir="auto" bind:value={description}></textarea>
    {/snippet}
  </Field>
  {#if !description && key.auction > 1 && earlier.value?.description}
    {@const text = earlier.value.description}
    <p>
      <button type="button" class="link" onclick={() => (description = text)}>
        Use the description of auction {key.auction - 1}
      </button>
    </p>
  {/if}
  <div class="deadline">
    <TextField
      label="Deadline for bids"
      type="datetime-local"
      min="2000-01-01T00:00"
      max="2999-12-31T23:59"
      hint={deadlineHint}
      bind:value={typedDeadline}
    />
  </div>
  <Fold title="Take bids by survey" bind:open={isBySurvey}>
    <TextField
      label="Survey address"
      placeholder="https://"
      hint="Each invitation gets this link, with the person’s code and passcode in it."
      error={saving.errorAt('surveyAddress')}
      bind:value={surveyAddress}
    />
    <section class="stack tight" aria-label="The question to ask">
      <h3>The question to ask</h3>
      <p class="question" dir={voice?.direction('survey.')} lang={voice?.lang}>{question}</p>
      <div class="row">
        <Button icon={Copy} onclick={() => attempt(copyQuestion)}>Copy question</Button>
        <Button icon={Pencil} onclick={() => (isRewording = true)}>Edit wording…</Button>
        <Button
          variant="quiet"
          onclick={() => attempt(() => call('desktop.showGuide', { page: 'user-guide/bidding-by-survey' }))}
        >
          How to set up the survey
        </Button>
      </div>
    </section>
  </Fold>
</Dialog>

{#if isRewording}<WordingDialog {project} group="survey" onclose={() => (isRewording = false)} />{/if}

<style>
  .deadline {
    max-width: 320px;
  }

  .question {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    white-space: pre-line;
  }
</style>
