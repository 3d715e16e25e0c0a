<script lang="ts">
  import { standardConsent } from '../../src-core/planning/consent.ts';
  import type { Plan } from '../../src-core/planning/plan.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { formatList } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { previewPdf } from '../app/files.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Fold from '../components/Fold.svelte';
  import PlanAmounts from './PlanAmounts.svelte';

  let {
    project,
    plan = $bindable(),
    onclose,
  }: { project: Project; plan: Plan; onclose: () => void } = $props();

  const task = new Task();
  const missing = $derived(
    [
      !plan.budget && 'a budget',
      plan.pastAuction === null && plan.low === null && 'a low guess',
      plan.pastAuction === null && plan.high === null && 'a high guess',
    ].flatMap((need) => need || []),
  );
  const need = $derived(missing.length > 0 && `Its forecast needs ${formatList(missing)}.`);
  const standard = $derived(standardConsent(plan));
  const omitted = $derived(
    [plan.floor ? '[floor]' : '', '[cap]'].filter(
      (name) => plan.consent?.toLowerCase().includes(name) === false,
    ),
  );

  const store = (): Promise<unknown> =>
    call('plan.update', { projectId: project.id, plan: $state.snapshot(plan) });
  const onchange = (): void => void attempt(store);

  async function preview(): Promise<void> {
    await store();
    previewPdf('Ethics pack', 'file.ethicsPack', { projectId: project.id });
  }

  function finish(): void {
    if (plan.consent?.trim() === '' || plan.consent === standard) plan.consent = null;
    onchange();
  }

  async function reset(): Promise<void> {
    const question = {
      title: 'Go back to the standard wording?',
      message: 'Your own wording will be lost.',
      action: 'Use the standard wording',
      danger: true,
    };
    if (!(await confirm(question))) return;
    plan.consent = null;
    onchange();
  }
</script>

<Dialog
  title="Ethics pack"
  size="medium"
  action="Preview the pack…"
  closeLabel="Close"
  isUnsaved={false}
  disabledReason={need}
  busy={task.busy}
  error={task.failure?.message}
  onsubmit={() => task.run(preview)}
  {onclose}
>
  <p>
    A PDF for the board: how people are selected and why amounts differ, the likely payments, and consent
    wording. It follows the amounts and rules of the Plan screen.
    {#if need}<strong>{need}</strong>{/if}
  </p>
  <PlanAmounts currency={project.currency} bind:plan {onchange} />
  <Fold title={plan.consent === null ? 'Edit the consent wording' : 'Your own consent wording'}>
    <Field
      label="Consent wording"
      hint={omitted.length > 0
        ? `Your wording has no ${omitted.join(' or ')}, so check that any amounts in it match the plan.`
        : 'Edit it to suit your study. [floor] and [cap] become the plan’s amounts.'}
    >
      {#snippet children(control)}
        <textarea
          rows="10"
          maxlength="20000"
          {...control}
          bind:value={() => plan.consent ?? standard, (text) => (plan.consent = text)}
          onchange={finish}></textarea>
      {/snippet}
    </Field>
    {#if plan.consent !== null}
      <div class="row"><Button size="small" onclick={reset}>Use the standard wording</Button></div>
    {/if}
  </Fold>
</Dialog>
