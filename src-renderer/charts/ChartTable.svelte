<script lang="ts">
  import type { Axis, ChartPoint, ChartSpec } from '../../src-core/chart.ts';
  import type { Column } from '../components/table/columns.ts';
  import DataTable from '../components/table/DataTable.svelte';
  import { formatOnAxis } from './axes.ts';

  let { spec }: { spec: ChartSpec } = $props();

  type Row = ChartPoint & { series: string };

  const plotted = $derived(spec.series.filter(({ kind }) => kind !== 'guide'));
  const rows = $derived(
    plotted.flatMap(({ label, points }) => points.map((point) => ({ ...point, series: label }))),
  );

  function axisColumn(
    key: string,
    label: string,
    axis: Axis,
    read: (row: Row) => number | undefined,
  ): Column<Row> {
    return {
      key,
      label,
      numeric: !axis.categories,
      currency: axis.currency,
      value(row) {
        const value = read(row);
        if (value === undefined) return null;
        return axis.categories?.[Math.round(value)] ?? (axis.currency ? Math.round(value) : value);
      },
      text(row) {
        const value = read(row);
        return value === undefined ? '' : formatOnAxis(axis, value);
      },
    };
  }

  const columns = $derived.by(() => {
    const list: Column<Row>[] = [];
    if (plotted.length > 1) list.push({ key: 'series', label: 'Series', value: (row) => row.series });
    if (rows.some(({ label }) => label))
      list.push({ key: 'label', label: 'Point', value: (row) => row.label ?? null });
    list.push(axisColumn('x', spec.x.label || 'Group', spec.x, (row) => row.x));
    list.push(axisColumn('y', spec.y.label || 'Term', spec.y, (row) => row.y));
    const ranged = plotted.find(({ points }) => points.some(({ range }) => range));
    if (ranged) {
      const axis = ranged.kind === 'points' ? spec.x : spec.y;
      list.push(
        axisColumn('low', 'Low', axis, (row) => row.range?.[0]),
        axisColumn('high', 'High', axis, (row) => row.range?.[1]),
      );
    }
    return list;
  });
</script>

<DataTable label={spec.title} {columns} {rows} brief maxHeight="220px" />
