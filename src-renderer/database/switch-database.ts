import type { DatabaseSwitch } from '../../src-core/api/database.ts';
import { call } from '../app/calls.ts';
import { route } from '../app/route.svelte.ts';
import { toast } from '../app/toasts.svelte.ts';

/** The project in view may not exist in the database that has just taken over. */
export function startAfresh(message: string): void {
  route.openProject(null);
  toast(message);
}

export async function switchDatabase(how: DatabaseSwitch): Promise<void> {
  const name = await call('desktop.switchDatabase', { how });
  if (name === null) return;
  startAfresh(`Now using “${name}”.${how === 'copy' ? ' The old file is still where it was.' : ''}`);
}
