import type { LastImport } from '../../src-core/api/imports.ts';
import { InputError } from '../../src-core/errors.ts';
import { checkFileSize } from '../../src-core/tables/limits.ts';
import { formatDateTime } from '../../src-core/wording.ts';
import { call } from '../app/calls.ts';
import { confirm } from '../app/overlays.svelte.ts';
import { attempt, toast } from '../app/toasts.svelte.ts';
import { sentence } from './words.ts';

export interface Source {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export async function readSource(file: File): Promise<Source> {
  checkFileSize(file.size);
  const contents = await file.arrayBuffer().catch(() => {
    throw new InputError(`“${file.name}” cannot be read. It may be a folder, or open in another program.`);
  });
  return { name: file.name, bytes: new Uint8Array(contents) };
}

async function undo(projectId: number): Promise<void> {
  if (await attempt(() => call('imports.undo', { projectId }))) toast('The import was undone.');
}

export async function applyImport(projectId: number, token: string): Promise<void> {
  const { summary } = await call('imports.apply', { token });
  toast(sentence(summary), { label: 'Undo', run: () => undo(projectId) });
}

export async function confirmUndo(projectId: number, { at, summary, kind }: LastImport): Promise<void> {
  const agreed = await confirm({
    title: 'Undo the last import?',
    message: `${formatDateTime(at)}: ${summary}. What it added will be removed, and what it changed will be put back.${kind === 'bids' ? ' Anyone whom it enrolled in an open auction stays.' : ''}`,
    action: 'Undo import',
    danger: true,
  });
  if (agreed) await undo(projectId);
}

/** The plan holds people's details, so it is not kept once its dialog has closed. */
export function discardPreview(): void {
  void attempt(() => call('imports.discard', {}));
}
