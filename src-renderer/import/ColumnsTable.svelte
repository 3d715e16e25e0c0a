<script lang="ts">
  import type { PreviewColumn } from '../../src-core/import/types.ts';
  import { mergeChoices } from '../../src-core/tables/choices.ts';
  import { COLUMN_REASONS, type Choices, type ColumnChoice, type Role } from '../../src-core/tables/types.ts';
  import { formatCount } from '../../src-core/wording.ts';
  import { ROLE_LABELS } from './words.ts';

  interface Props {
    columns: PreviewColumn[];
    roles: Role[];
    choices: Choices;
  }

  let { columns, roles, choices = $bindable() }: Props = $props();

  const ONE_COLUMN_ONLY: (Role | undefined)[] = [
    'id',
    'bid',
    'passcode',
    'time',
    'email',
    'phone',
    'accountHolder',
    'iban',
  ];
  const OPTIONS = $derived({
    role: roles.map((role) => [role, ROLE_LABELS[role]]),
    type: Object.entries({ number: 'Number', category: 'Category', 'birth-date': 'Birth date, as age' }),
    decimal: Object.entries({ point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' }),
    dateOrder: Object.entries({ dmy: 'Day first', mdy: 'Month first' }),
  });
  const LABELS = { role: 'Use', type: 'Type', decimal: 'Decimal mark', dateOrder: 'Date order' };

  // A survey export starts with a screenful of its own columns.
  const ordered = $derived(
    columns.toSorted((a, b) => Number(a.reason === 'bookkeeping') - Number(b.reason === 'bookkeeping')),
  );
  const hasFormats = $derived(
    columns.some(({ role, decimal, type }) => role !== 'ignored' && (decimal || type === 'birth-date')),
  );

  function choose({ index }: PreviewColumn, choice: ColumnChoice): void {
    const next = mergeChoices(choices, { columns: { [index]: choice } });
    if (ONE_COLUMN_ONLY.includes(choice.role)) {
      for (const rival of columns.filter((other) => other.role === choice.role && other.index !== index)) {
        next.columns = { ...next.columns, [rival.index]: { role: 'ignored' } };
      }
    }
    choices = choice.role === 'id' ? { ...next, numberRows: false } : next;
  }
</script>

{#snippet picker(column: PreviewColumn, field: keyof typeof LABELS)}
  <select
    aria-label="{LABELS[field]} of {column.name}"
    value={column[field] ?? ''}
    onchange={(event) => choose(column, { [field]: event.currentTarget.value })}
  >
    {#if column[field] === null}<option value="" disabled>—</option>{/if}
    {#each OPTIONS[field] as [value, label] (value)}<option {value}>{label}</option>{/each}
  </select>
{/snippet}

<table aria-label="Columns">
  <thead>
    <tr class="muted small">
      <th scope="col">Column and first values</th>
      <th scope="col" class="use">Use as</th>
      <th scope="col" class="setting">Called</th>
      <th scope="col" class="setting">Type</th>
      <th scope="col" class="setting"><span class={{ 'visually-hidden': !hasFormats }}>Format</span></th>
    </tr>
  </thead>
  <tbody>
    {#each ordered as column (column.index)}
      {@const { role, type, name, label, missing } = column}
      <tr class:muted={role === 'ignored'}>
        <th scope="row">
          <p title={label || name}>
            <strong>{name}</strong>
            {#if label && label !== name}<span class="muted">{label}</span>{/if}
            {#if missing > 0}<span class="muted small">({formatCount(missing)} empty)</span>{/if}
          </p>
          <p class="muted small">{column.sample.map((text) => text || '—').join(' · ')}</p>
        </th>
        <td>{@render picker(column, 'role')}</td>
        {#if role === 'covariate' || role === 'outcome' || role === 'bid'}
          <td>
            {#if role !== 'bid'}
              <input
                aria-label="Name for {name}"
                maxlength="200"
                value={column.target}
                onchange={(event) => choose(column, { name: event.currentTarget.value })}
              />
            {/if}
          </td>
          <td>
            {#if role === 'covariate'}{@render picker(column, 'type')}{/if}
          </td>
          <td>
            {#if type === 'number' && column.decimal}{@render picker(column, 'decimal')}{/if}
            {#if type === 'birth-date'}{@render picker(column, 'dateOrder')}{/if}
          </td>
        {:else}
          <td colspan="3" class="muted small">
            {#if role === 'ignored' && column.reason}Not stored: {COLUMN_REASONS[column.reason]}{/if}
          </td>
        {/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding: var(--space-1) var(--space-2) var(--space-1) 0;
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
    text-align: left;
  }

  tr > :last-child {
    padding-right: 0;
  }

  p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .use {
    width: 130px;
  }

  .setting {
    width: 170px;
  }
</style>
