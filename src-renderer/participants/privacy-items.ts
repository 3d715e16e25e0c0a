import type { Participant } from '../../src-core/participants/types.ts';
import { call } from '../app/calls.ts';
import { saveFile } from '../app/files.ts';
import { confirm } from '../app/overlays.svelte.ts';
import { attempt, toast } from '../app/toasts.svelte.ts';
import type { MenuItem } from '../components/Menu.svelte';

/** The things that a participant may ask for, short of erasure. Each stands alone. */
export function privacyItems(projectId: number, { code, stopped, leftOut, erased }: Participant): MenuItem[] {
  const person = { projectId, code };

  async function toggleStopped(): Promise<void> {
    const message =
      'Any open bid of theirs is withdrawn, and later auctions leave them out. What they were awarded is still owed, and their outcomes stay in the analysis.';
    if (
      !stopped &&
      !(await confirm({ title: `${code} stops taking part?`, message, action: 'Stop taking part' }))
    )
      return;
    await attempt(() => call('privacy.setStopped', { ...person, stopped: !stopped }));
  }

  async function toggleLeftOut(): Promise<void> {
    if (!(await attempt(() => call('privacy.setLeftOut', { ...person, leftOut: !leftOut })))) return;
    toast(
      leftOut
        ? `${code} is back in the analysis.`
        : `${code} is left out of the analysis, and so of later auctions.`,
    );
  }

  return [
    ...(erased ? [] : [{ label: stopped ? 'Take part again' : 'Stop taking part…', run: toggleStopped }]),
    { label: leftOut ? 'Put back in the analysis' : 'Leave out of the analysis', run: toggleLeftOut },
    { label: 'Export their data', run: () => saveFile('file.personalData', person) },
  ];
}
