import { call } from '../app/calls.ts';
import { saveFile } from '../app/files.ts';
import { attempt, toast } from '../app/toasts.svelte.ts';

/** Prolific's list is pasted into a box, so it can go to the clipboard. Gives true if the batch reached the user. */
export async function deliver(how: 'copy' | 'save', projectId: number, batch: number): Promise<boolean> {
  if (how === 'save') return saveFile('file.payout', { projectId, batch });
  const isCopied = await attempt(() =>
    call('desktop.copyFile', { call: 'file.payout', args: { projectId, batch } }),
  );
  if (isCopied) toast(`Copied batch ${batch}. Paste it into Prolific’s bulk bonus box.`);
  return isCopied;
}
