<script lang="ts">
  import { untrack } from 'svelte';
  import type { OutcomeOverview } from '../../src-core/analysis/outcomes.ts';
  import { formatLevel } from '../../src-core/analysis/sentences.ts';
  import { parseTypedNumber } from '../../src-core/design/typed-value.ts';
  import { InputError } from '../../src-core/errors.ts';
  import { call } from '../app/calls.ts';
  import { Task } from '../app/task.svelte.ts';
  import Choices from '../components/Choices.svelte';
  import Dialog from '../components/Dialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  interface Props {
    projectId: number;
    outcome: OutcomeOverview;
    /** Opens with the cursor in the known sigma. */
    wantsSigma: boolean;
    onclose: () => void;
  }

  let { projectId, outcome, wantsSigma, onclose }: Props = $props();

  const { settings } = untrack(() => outcome);
  let kind: 'fixed' | 'auto' | 'none' = $state(
    settings.ridge === 'auto' ? 'auto' : settings.ridge > 0 ? 'fixed' : 'none',
  );
  let ridge = $state(String(settings.ridge === 'auto' ? 1 : settings.ridge || 1));
  let sigma = $state(String(settings.sigma ?? ''));
  let level = $state(settings.level);
  let sigmaInput: HTMLInputElement | undefined = $state();
  const task = new Task();

  $effect(() => {
    if (wantsSigma) sigmaInput?.focus();
  });

  function readNumber(text: string, field: string): number {
    if (text.trim() === '') throw new InputError('Enter a number.', { field });
    return parseTypedNumber(text, { field });
  }

  async function apply(): Promise<void> {
    const chosen = {
      ridge: kind === 'fixed' ? readNumber(ridge, 'ridge') : kind === 'auto' ? kind : 0,
      sigma: sigma.trim() ? readNumber(sigma, 'sigma') : null,
      level,
    };
    await call('outcomes.setSettings', { projectId, outcome: outcome.number, settings: chosen });
    onclose();
  }
</script>

<Dialog
  title="Ridge and intervals"
  size="medium"
  action="Apply"
  busy={task.busy}
  error={task.errorBesides('ridge', 'sigma')}
  onsubmit={() => task.run(apply)}
  {onclose}
>
  <p class="muted">
    The ridge steadies a small study by pulling coefficients toward zero. These settings apply to “{outcome.name}”.
  </p>
  <Choices
    label="Kind of ridge"
    bind:value={kind}
    options={[
      {
        value: 'fixed',
        label: 'Fixed ridge',
        description: 'The usual choice. A ridge of 1 pulls about as hard as one more person would.',
      },
      { value: 'auto', label: 'Automatic', description: 'The ridge under which these data are most likely.' },
      { value: 'none', label: 'No ridge', description: 'Plain least squares, as in JASP or jamovi.' },
    ]}
  />
  <div class="field-grid">
    {#if kind === 'fixed'}
      <TextField label="Ridge" inputmode="decimal" error={task.errorAt('ridge')} bind:value={ridge} />
    {/if}
    <SelectField
      label="Intervals"
      options={[0.8, 0.9, 0.95, 0.99].map((share) => [share, formatLevel(share)] as const)}
      bind:value={level}
    />
  </div>
  <TextField
    label="Known sigma"
    inputmode="decimal"
    placeholder="Estimate it from the data"
    hint="The standard deviation of the outcome among similar people, from a pilot or a published study."
    error={task.errorAt('sigma')}
    bind:value={sigma}
    bind:element={sigmaInput}
  />
</Dialog>
