<!-- Rewrites what participants read. Nothing is stored until every text is sound. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { languageOptions } from '../../src-core/messages/languages.ts';
  import { templateFault } from '../../src-core/messages/template.ts';
  import { keysStarting, TEXTS, type TextKey } from '../../src-core/messages/texts/all.ts';
  import { Voice, type Wording } from '../../src-core/messages/voice.ts';
  import { currencyDecimals, money } from '../../src-core/money.ts';
  import type { Project } from '../../src-core/projects/types.ts';
  import { call } from '../app/calls.ts';
  import { confirm, overlays } from '../app/overlays.svelte.ts';
  import { Query } from '../app/query.svelte.ts';
  import { Task } from '../app/task.svelte.ts';
  import { attempt, toast } from '../app/toasts.svelte.ts';
  import Badge from '../components/Badge.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Menu from '../components/Menu.svelte';
  import SelectField from '../components/SelectField.svelte';
  import { TEXT_GROUPS, type TextGroup } from './text-groups.ts';
  import TextEditor from './TextEditor.svelte';

  let { project, group, onclose }: { project: Project; group?: TextGroup; onclose: () => void } = $props();

  const KEYS = keysStarting('');
  const inFull = ({ language, texts }: Wording): { language: string; texts: Record<TextKey, string> } => ({
    language,
    texts: Object.fromEntries(KEYS.map((key) => [key, texts[key] ?? TEXTS[key].text])) as Record<
      TextKey,
      string
    >,
  });

  let draft: ReturnType<typeof inFull> | undefined = $state();
  let page = $state.raw(untrack(() => TEXT_GROUPS.find(({ name }) => name === group) ?? TEXT_GROUPS[0]));
  const saving = new Task();
  const stored = new Query(() => call('wording.get', { projectId: project.id }));
  const projects = new Query(() => call('projects.list', {}), { live: false });

  $effect(() => {
    if (stored.value) draft ??= inFull(stored.value);
  });

  const faultOf = (key: TextKey): string | undefined =>
    draft && templateFault(TEXTS[key], draft.texts[key].trim());
  const isChanged = $derived(stored.value && JSON.stringify(draft) !== JSON.stringify(inFull(stored.value)));
  const samples = $derived.by(() => {
    const voice = new Voice({ language: draft?.language ?? '', texts: {} }, project.currency);
    return [
      voice.money(money(25 * 10 ** currencyDecimals(project.currency))),
      voice.day(new Date().toISOString()),
    ];
  });
  const sources = $derived([
    { label: 'The defaults', run: () => (draft = inFull({ language: '', texts: {} })) },
    ...(projects.value ?? [])
      .filter(({ id }) => id !== project.id)
      .map(({ id, name }, at, all) => ({
        label: all.some((other, index) => index !== at && other.name === name) ? `${name} (${id})` : name,
        run: () => attempt(async () => (draft = inFull(await call('wording.get', { projectId: id })))),
      })),
  ]);

  async function save(): Promise<void> {
    const faulty = [page, ...TEXT_GROUPS].find(({ keys }) => keys.some(faultOf));
    if (faulty) {
      page = faulty;
      return;
    }
    await call('wording.update', { projectId: project.id, ...$state.snapshot(draft) });
    onclose();
    toast('Saved the wording.');
  }

  async function leave(): Promise<void> {
    const question = {
      title: 'Discard your changes?',
      message: 'The wording stays as it was.',
      action: 'Discard',
    };
    if (!isChanged || (await confirm({ ...question, danger: true }))) onclose();
  }

  /** Escape would close the dialog before it could ask. */
  function askOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isChanged || overlays.question || document.querySelector(':popover-open'))
      return;
    event.preventDefault();
    void leave();
  }
</script>

<svelte:window onkeydown={askOnEscape} />

<Dialog
  title="Wording"
  size="wide"
  action="Save wording"
  isUnsaved={isChanged}
  busy={saving.busy}
  error={(stored.failure ?? saving.failure)?.message}
  onsubmit={() => saving.run(save)}
  onclose={leave}
>
  <div class="panes">
    <div class="pages" role="group" aria-label="Texts">
      {#each TEXT_GROUPS as one (one.name)}
        <button type="button" aria-pressed={one === page} onclick={() => (page = one)}>
          {one.title}
          {#if one.keys.some(faultOf)}
            <Badge tone="danger">Mend</Badge>
          {:else if draft && one.keys.some((key) => draft?.texts[key] !== TEXTS[key].text)}
            <Badge>Yours</Badge>
          {/if}
        </button>
      {/each}
    </div>
    {#if draft}
      {#key page}
        <div class="texts stack">
          <div class="field-grid">
            <p class="muted">
              Write in any language. Words in braces are filled in for each person, and a line is left out
              where one has no value, such as a missing deadline.
            </p>
            <div>
              <SelectField
                label="Language of amounts and dates"
                options={languageOptions(draft.language)}
                bind:value={draft.language}
              />
              <p class="small muted"><bdi>{samples[0]}</bdi> · <bdi>{samples[1]}</bdi></p>
            </div>
          </div>
          {#each page.keys as key (key)}
            <TextEditor spec={TEXTS[key]} error={faultOf(key)} bind:text={draft.texts[key]} />
          {/each}
        </div>
      {/key}
    {/if}
  </div>
  {#snippet extras()}<Menu label="Take all wording from" showLabel opensRight items={sources} />{/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template-columns: 230px minmax(0, 1fr);
    grid-template-rows: minmax(0, 1fr);
    gap: var(--space-4);
    height: clamp(360px, 100vh - 200px, 700px);
  }

  .pages,
  .texts {
    overflow-y: auto;
    padding: 3px;
  }

  .pages button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    height: 34px;
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    white-space: nowrap;
    cursor: pointer;
  }

  .pages button:hover {
    background: var(--surface-sunken);
  }

  .pages button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
</style>
