<!-- What the roster check found, each with its answers. -->
<script lang="ts">
  import { quickAnswers } from '../../src-core/check/answers.ts';
  import { isColumnFault } from '../../src-core/check/findings.ts';
  import type { CheckAnswer, Finding } from '../../src-core/check/types.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import { call } from '../app/calls.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import PromptDialog from '../components/PromptDialog.svelte';

  let { projectId, findings }: { projectId: number; findings: Finding[] } = $props();

  const SHOWN_AT_FIRST = 5;
  let showsAll = $state(false);
  let correcting: { finding: Finding; person: Finding['people'][number] } | null = $state.raw(null);

  const about = ({ covariate, fault, values }: Finding): Pick<Finding, 'covariate' | 'fault' | 'values'> => ({
    covariate,
    fault,
    values,
  });

  /** Where one answer mends them all, people are not corrected one by one. */
  function correctable({ fault, people, count }: Finding): Finding['people'] {
    if (isColumnFault(fault)) return [];
    return count === 1 || fault === 'far' || fault === 'impossible' || fault === 'leverage' ? people : [];
  }

  async function give(answer: CheckAnswer): Promise<void> {
    const inProject = { projectId };
    const { number, summary } = await call('covariates.answer', { ...inProject, answer });
    toast(summary, {
      label: 'Undo',
      run: () => attempt(() => call('covariates.takeBack', { ...inProject, number })),
    });
  }

  async function drop(name: string): Promise<void> {
    const key = { projectId, name };
    await call('covariates.setInModel', { ...key, inModel: false });
    toast(`“${name}” is out of the model. Its values are kept.`, {
      label: 'Undo',
      run: () => attempt(() => call('covariates.setInModel', { ...key, inModel: true })),
    });
  }
</script>

<ul class="stack tight" aria-label="Things to check">
  {#each showsAll ? findings : findings.slice(0, SHOWN_AT_FIRST) as finding (JSON.stringify(about(finding)))}
    <li>
      <Notice tone="warning">
        <p class="message">{finding.message}</p>
        <p>{finding.effect}</p>
        <div class="row answers">
          {#each quickAnswers(finding) as { label, answer } (label)}
            <Button size="small" onclick={() => attempt(() => give(answer))}>{label}</Button>
          {/each}
          {#each correctable(finding) as person (person.id)}
            <Button size="small" onclick={() => (correcting = { finding, person })}>
              Correct {finding.count === 1 ? 'it' : person.id}…
            </Button>
          {/each}
          <Button size="small" onclick={() => attempt(() => drop(finding.covariate))}>Drop the column</Button>
          <Button size="small" onclick={() => attempt(() => give({ ...about(finding), action: 'accept' }))}>
            {isColumnFault(finding.fault) ? 'Keep the column' : 'It is right'}
          </Button>
        </div>
      </Notice>
    </li>
  {/each}
</ul>
{#if findings.some(({ fault }) => !isColumnFault(fault))}<p class="muted small">
    Someone whose value is treated as missing cannot bid until it is filled in.
  </p>{/if}
{#if !showsAll && findings.length > SHOWN_AT_FIRST}
  <div class="row">
    <Button size="small" onclick={() => (showsAll = true)}>
      Show {formatCount(findings.length - SHOWN_AT_FIRST)} more
    </Button>
  </div>
{/if}

{#if correcting}
  {@const { finding, person } = correcting}
  <PromptDialog
    title="Correct {person.id}"
    label={finding.covariate}
    initial={String(person.value)}
    action="Save"
    onsubmit={(typed) => give({ ...about(finding), action: 'correct', code: person.id, typed })}
    onclose={() => (correcting = null)}
  />
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .message {
    font-weight: 500;
  }

  .answers {
    margin: var(--space-2) 0 2px;
  }
</style>
