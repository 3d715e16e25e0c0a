import writeExcelFile, { type Cell } from 'write-excel-file/node';
import type { OutputCell, OutputTable } from '../../src-core/tables/output/write.ts';

/** Text is typed as text, so Excel neither runs it nor drops the zeros of 007. */
function toCell(cell: OutputCell): Cell {
  if (cell === null || cell === '') return null;
  if (typeof cell === 'string') return { type: String, value: cell, format: '@' };
  if (typeof cell === 'number') return { type: Number, value: cell };
  const format = cell.decimal.replace(/^\d+/, '0').replace(/\d/g, '0');
  return { type: Number, value: Number(cell.decimal), format };
}

export async function writeWorkbook({ header, rows }: OutputTable): Promise<Uint8Array> {
  const headings = header.map((value): Cell => ({ type: String, value, fontWeight: 'bold' }));
  const columns = header.map(({ length }) => ({ width: Math.max(12, length + 3) }));
  const workbook = writeExcelFile([headings, ...rows.map((row) => row.map(toCell))], {
    columns,
    stickyRowsCount: 1,
  });
  return new Uint8Array(await workbook.toBuffer());
}
