import type { OutputFile } from '../../src-core/api/files.ts';
import type { Project } from '../../src-core/api/projects.ts';
import { toDecimal, type Money } from '../../src-core/money.ts';
import { writeCsv, type OutputCell, type OutputTable } from '../../src-core/tables/write.ts';
import type { Db } from '../store/database.ts';
import { getPreferences } from '../store/settings.ts';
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
