<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, untrack } from 'svelte';
  import { MOST_ARMS } from '../../src-core/arms/names.ts';
  import type { ArmsOverview } from '../../src-core/arms/types.ts';
  import { formatList, people, plural } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import { toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';

  let { projectId, overview, onclose }: { projectId: number; overview: ArmsOverview; onclose: () => void } =
    $props();

  // As it was on opening, so that the dialog holds still while the result comes in.
  const { arms, waiting, waitingButSeen, discardedDraws, covariates, usualCovariates } = untrack(
    () => overview,
  );
  const isFirst = arms.length === 0;
  let names = $state(['Control', 'Treatment']);
  const ticks = $state(covariates.map((name) => usualCovariates.includes(name)));
  const balanced = $derived(covariates.filter((_, at) => ticks[at]));
  const task = new Task();
  onDestroy(() => task.cancel());

  function draw(): Promise<boolean> {
    const request = { projectId, names: isFirst ? [...names] : undefined, covariates: [...balanced] };
    return task.run(async (options) => {
      const count = await call('arms.draw', request, options);
      onclose();
      toast(`Drew ${count === 1 ? 'an arm' : 'arms'} for ${people(count)}.`);
    });
  }
</script>

<Dialog
  title="Draw {waiting === 1 ? 'an arm' : 'arms'} for {people(waiting)}"
  action="Draw"
  busy={task.busy}
  error={task.errorBesides(...names.map((_, at) => `names.${at}`))}
  onsubmit={draw}
  {onclose}
>
  {#if isFirst}
    <p>Everyone has the same chance of each arm, and the sizes differ by one at most.</p>
    {#each names.keys() as at (at)}
      <div class="arm">
        <TextField
          label={at === 0 ? 'Control arm' : `Arm ${at + 1}`}
          error={task.errorAt(`names.${at}`)}
          bind:value={names[at]}
        />
        {#if at > 1}
          <span class="beside-fields">
            <Button
              variant="quiet"
              icon={X}
              label="Remove arm {at + 1}"
              onclick={() => ([names, task.failure] = [names.toSpliced(at, 1), null])}
            />
          </span>
        {/if}
      </div>
    {/each}
    {#if names.length < MOST_ARMS}
      <div><Button size="small" icon={Plus} onclick={() => names.push('')}>Add an arm</Button></div>
    {/if}
  {:else}
    <p>
      The smaller arms are filled first, and a lot decides the rest. Now there
      {arms[0].people === 1 ? 'is' : 'are'}
      {formatList(arms.map((arm) => `${arm.people} in ${arm.name}`))}.
    </p>
  {/if}
  {#if covariates.length > 0}
    <Fold title={balanced.length > 0 ? `Balanced on ${formatList(balanced, 3)}` : 'Balanced on size alone'}>
      <div class="stack tight">
        {#each covariates as name, at (name)}<Checkbox label={name} bind:checked={ticks[at]} />{/each}
      </div>
      <p class="muted small">
        Tick what is likely to affect the outcome. The fewer there are, the closer each is balanced.
      </p>
    </Fold>
  {/if}
  {#if isFirst && waiting < names.length}
    <Notice tone="warning">There are more arms than people, so some stay empty until others join.</Notice>
  {:else if isFirst && waiting > 2 && balanced.length >= waiting - 1}
    <Notice tone="warning">
      {people(waiting)} are too few to balance on {plural(balanced.length, 'covariate')}. Tick fewer, or it
      will be a simple lot.
    </Notice>
  {/if}
  {#if waitingButSeen > 0}
    <Notice tone="warning">
      {people(waitingButSeen)} already took part or {waitingButSeen === 1 ? 'has' : 'have'} an outcome. If they
      have had their treatment, import their arms instead: a draw cannot know what they were given.
    </Notice>
  {/if}
  <p class="muted small">
    {#if discardedDraws > 0}{plural(discardedDraws, 'earlier draw')}
      {discardedDraws === 1 ? 'was' : 'were'} discarded.{/if}
    The draw and its seed go in the history. It is final once there are outcomes.
  </p>
</Dialog>

<style>
  .arm {
    display: grid;
    grid-template-columns: 1fr;
    grid-auto-flow: column;
    align-items: start;
    gap: var(--space-2);
  }
</style>
