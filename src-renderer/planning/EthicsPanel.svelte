<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { standardConsent } from '../../src-core/planning/consent.ts';
  import type { Plan } from '../../src-core/planning/plan.ts';
  import { confirm } from '../app/overlays.svelte.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Field from '../components/Field.svelte';

  interface Props {
    plan: Plan;
    onchange: () => unknown;
    onpreview: () => unknown;
  }

  let { plan = $bindable(), onchange, onpreview }: Props = $props();

  const standard = $derived(standardConsent(plan));
  const omitted = $derived(
    [plan.floor ? '[floor]' : '', '[cap]'].filter(
      (name) => plan.consent?.toLowerCase().includes(name) === false,
    ),
  );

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

<Card
  title="Ethics-board pack"
  description="A PDF with one plain page on how people are selected and why amounts differ, the forecast range of payments, pay by group, and the wording below."
>
  {#snippet actions()}
    <Button icon={FileText} onclick={onpreview}>Preview the pack…</Button>
  {/snippet}
  <Field
    label="Consent wording"
    hint={omitted.length > 0
      ? `Your wording has no ${omitted.join(' or ')}, so check that any amounts in it match the plan.`
      : 'Edit it to suit your study. [floor] and [cap] become the plan’s amounts.'}
  >
    {#snippet children(control)}
      <textarea
        rows="14"
        maxlength="20000"
        {...control}
        bind:value={() => plan.consent ?? standard, (text) => (plan.consent = text)}
        onchange={finish}></textarea>
    {/snippet}
  </Field>
  {#if plan.consent !== null}
    <div class="row"><Button size="small" onclick={reset}>Use the standard wording</Button></div>
  {/if}
</Card>
