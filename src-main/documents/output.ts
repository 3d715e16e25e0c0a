// Wraps any table or page as a file to save: its name, its paper and its CSV style.
import type { OutputFile } from '../../src-core/api/files.ts';
import { InputError } from '../../src-core/errors.ts';
import { toDecimal, type Money } from '../../src-core/money.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { writeCsv, type OutputCell, type OutputTable } from '../../src-core/tables/output/write.ts';
import { formatCount } from '../../src-core/wording.ts';
import { getPreferences } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import type { Markup } from './html.ts';

export interface FileLabel {
  project: Project;
  /** Goes into the file name, so it holds codes and never a person's name. */
  title: string;
  holdsIdentity: boolean;
}

export function outputFile(label: FileLabel, extension: string, content: OutputFile['content']): OutputFile {
  const { project, title, holdsIdentity } = label;
  const study = Array.from(project.name).slice(0, 50).join('').trim();
  return { name: `${study} - ${title}.${extension}`, content, projectId: project.id, holdsIdentity };
}

export function csvFile(db: Db, label: FileLabel, table: OutputTable): OutputFile {
  return outputFile(label, 'csv', writeCsv(table, getPreferences(db).csvDialect));
}

export function pdfFile(db: Db, label: FileLabel, body: Markup, pages: 'numbered' | 'handouts'): OutputFile {
  const title = `${label.project.name}: ${label.title}`;
  const footer = pages === 'numbered' ? title : null;
  return outputFile(label, 'pdf', { title, body: body.text, paper: getPreferences(db).paper, footer });
}

export function moneyCell(amount: Money | null, currency: string): OutputCell {
  return amount === null ? null : { decimal: toDecimal(amount, currency) };
}

export const MOST_HANDOUTS = 2000;

export function checkHandoutCount(count: number, what: string): void {
  if (count <= MOST_HANDOUTS) return;
  throw new InputError(
    `One file holds at most ${formatCount(MOST_HANDOUTS)} ${what}. Tick the people to print in the table.`,
  );
}
