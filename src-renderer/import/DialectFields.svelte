<script lang="ts">
  import type { DialectSetting } from '../../src-core/import/dialect-doubts.ts';
  import type { FilePreview } from '../../src-core/import/types.ts';
  import { ENCODINGS, type Choices, type Delimiter } from '../../src-core/tables/types.ts';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  interface Props {
    file: FilePreview;
    shown: DialectSetting[];
    choices: Choices;
  }

  let { file, shown, choices = $bindable() }: Props = $props();

  const { sheet, sheets, encoding, delimiter } = $derived(file.dialect);
  const DELIMITER_LABELS: [Delimiter, string][] = [
    ['comma', 'Comma'],
    ['semicolon', 'Semicolon'],
    ['tab', 'Tab'],
    ['pipe', 'Vertical bar'],
    ['space', 'Space'],
  ];
  const encodings = $derived(Object.entries({ ...(encoding && { [encoding]: encoding }), ...ENCODINGS }));
  const headerRows: [number, string][] = $derived([
    ...file.topRows.map(({ row, text }): [number, string] => [row, `Row ${row}: ${text}`]),
    [0, 'No header'],
  ]);

  function setList(name: 'missing' | 'notMissing', list: string): void {
    const texts = list.split(';').map((text) => text.trim());
    choices = { ...choices, [name]: texts.filter(Boolean) };
  }
</script>

<!-- Another sheet or separator makes other columns, so what was settled about these is dropped. -->
<div class="field-grid">
  {#if shown.includes('sheet') && sheet !== null}
    <SelectField
      label="Sheet"
      value={sheet}
      options={sheets.map((name) => [name, name])}
      onchange={(name) => (choices = { sheet: name })}
    />
  {/if}
  {#if shown.includes('encoding') && encoding !== null && delimiter !== null}
    <SelectField
      label="Encoding"
      value={encoding}
      options={encodings}
      onchange={(name) => (choices = { ...choices, encoding: name })}
    />
  {/if}
  {#if shown.includes('separator') && delimiter !== null}
    <SelectField
      label="Separator"
      value={delimiter}
      options={DELIMITER_LABELS}
      onchange={(name) => (choices = { encoding: choices.encoding, delimiter: name })}
    />
  {/if}
  {#if shown.includes('header') && (sheet !== null || delimiter !== null)}<SelectField
      label="Header"
      value={file.headerRow}
      options={headerRows}
      onchange={(headerRow) => (choices = { ...choices, headerRow })}
    />{/if}
  {#if shown.includes('missing')}
    <TextField
      label="Also means missing"
      placeholder="Such as -99; mood=9"
      value={choices.missing?.join('; ') ?? ''}
      onchange={(list) => setList('missing', list)}
    />
    {#if file.columns.some(({ type, missing }) => type === 'category' && missing > 0) || choices.notMissing?.length}
      <TextField
        label="Does not mean missing"
        placeholder="Such as region=NA"
        value={choices.notMissing?.join('; ') ?? ''}
        onchange={(list) => setList('notMissing', list)}
      />
    {/if}
  {/if}
</div>

<style>
  /* One field alone keeps its width. */
  .field-grid {
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  }
</style>
