<script lang="ts">
  import { untrack } from 'svelte';
  import type { ImportTarget } from '../../src-core/api/imports.ts';
  import { DIALECT_SETTINGS, settingsInDoubt } from '../../src-core/import/dialect-doubts.ts';
  import type { ImportPreview } from '../../src-core/import/types.ts';
  import { mergeChoices } from '../../src-core/tables/choices.ts';
  import type { Choices } from '../../src-core/tables/types.ts';
  import { formatCount, plural } from '../../src-core/wording.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Fold from '../components/Fold.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ColumnChooser from './ColumnChooser.svelte';
  import ColumnsTable from './ColumnsTable.svelte';
  import DialectFields from './DialectFields.svelte';
  import DoubtfulRows from './DoubtfulRows.svelte';
  import PreviewLines from './PreviewLines.svelte';
  import PreviewNotes from './PreviewNotes.svelte';
  import { TARGETS } from './words.ts';

  interface Props {
    kind: ImportTarget['kind'];
    preview: ImportPreview;
    choices: Choices;
  }

  let { kind, preview, choices = $bindable() }: Props = $props();

  const SHOWN_PROBLEMS = 3;
  const LISTS = {
    changed: ['Changed', 'These get the new values. An empty cell never clears a stored one.'],
    added: ['Added', 'These are new.'],
    unmatched: ['Unmatched', 'These are not imported.'],
    absent: ['Only in the project', 'The import does not mention these people. They stay as they are.'],
    leftOut: ['Left out', 'These are not imported.'],
  } as const;
  type ListName = keyof typeof LISTS;

  const { file, problems, toCheck } = $derived(preview);
  const lists = $derived(
    (Object.keys(LISTS) as ListName[]).flatMap((name) => {
      const list = name === 'leftOut' ? preview.leftOut : preview.comparison?.[name];
      return list?.total ? [{ name, list, label: LISTS[name][0], explanation: LISTS[name][1] }] : [];
    }),
  );
  const tabs: [string, string][] = $derived([
    ...(toCheck.length > 0
      ? [['toCheck', `To check (${formatCount(toCheck.length)})`] as [string, string]]
      : []),
    ...(file ? [['columns', 'Columns'] as [string, string]] : []),
    ...lists.map(({ name, label, list }): [string, string] => [
      name,
      `${label} (${formatCount(list.total)})`,
    ]),
  ]);
  // What would be overwritten or dropped is shown first, but a later choice never moves the tab.
  let picked: string = $state(
    untrack(() =>
      toCheck.length > 0
        ? 'toCheck'
        : (lists.find(({ name }) => name === 'changed' || name === 'unmatched')?.name ?? ''),
    ),
  );
  const tab = $derived(tabs.some(([name]) => name === picked) ? picked : (tabs[0]?.[0] ?? ''));
  const shown = $derived(lists.find(({ name }) => name === tab));

  // From the first reading, so that a field stays where it is once it has been put right.
  const inDoubt = untrack(() => (file ? settingsInDoubt(file) : []));
  const others = DIALECT_SETTINGS.filter((name) => !inDoubt.includes(name));
</script>

{#each problems.slice(0, SHOWN_PROBLEMS) as { message, answers }, index (index)}
  <Notice tone="danger">
    <div class="stack tight">
      <p>{message}</p>
      {#if answers.length > 0}
        <div class="row">
          {#each answers as answer, at (at)}
            <Button size="small" onclick={() => (choices = mergeChoices(choices, answer.choices))}>
              {answer.label}
            </Button>
          {/each}
        </div>
      {/if}
    </div>
  </Notice>
{/each}
{#if problems.length > SHOWN_PROBLEMS}
  <p class="muted">And {plural(problems.length - SHOWN_PROBLEMS, 'more problem')} after these.</p>
{/if}
{#if problems.length === 0}
  {#if file?.toChooseFrom.length}<ColumnChooser {file} bind:choices />{/if}
  <PreviewNotes {preview} onanswer={(answer) => (choices = mergeChoices(choices, answer.choices))} />
{/if}

{#if tabs.length > 0}
  <Tabs label="Preview" {tabs} bind:current={() => tab, (name) => (picked = name)}>
    {#if tab === 'toCheck'}
      <DoubtfulRows rows={toCheck} onchoose={(choice) => (choices = mergeChoices(choices, choice))} />
    {:else if shown}
      {#key tab}<PreviewLines
          label={shown.label}
          explanation={shown.explanation}
          list={shown.list}
          onkeep={(row) => (choices = mergeChoices(choices, { keepRows: [row] }))}
        />{/key}
    {:else if file}
      {#if inDoubt.length > 0}<DialectFields {file} shown={inDoubt} bind:choices />{/if}
      <ColumnsTable columns={file.columns} roles={TARGETS[kind].roles} bind:choices />
      {#if file.marksUnfinished}
        <Checkbox
          label="Keep people who did not finish"
          checked={choices.keepUnfinished ?? false}
          onchange={(keepUnfinished) => (choices = { ...choices, keepUnfinished })}
        />
      {/if}
      <Fold title="How the file is read"><DialectFields {file} shown={others} bind:choices /></Fold>
    {/if}
  </Tabs>
{/if}
