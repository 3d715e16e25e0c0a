import type { ProjectOverview } from '../../src-core/projects/types.ts';
import { plural } from '../../src-core/wording.ts';
import { call } from '../app/calls.ts';
import { confirm } from '../app/overlays.svelte.ts';
import { route } from '../app/route.svelte.ts';
import { attempt, toast } from '../app/toasts.svelte.ts';

export function setArchived({ id, name }: ProjectOverview, archived: boolean): Promise<boolean> {
  return attempt(async () => {
    await call('projects.update', { projectId: id, archived });
    toast(archived ? `Archived “${name}”.` : `“${name}” is active again.`);
  });
}

export async function deleteProject({ id, name, progress }: ProjectOverview): Promise<void> {
  const agreed = await confirm({
    title: `Delete “${name}”?`,
    message: `This deletes its ${plural(progress.participants, 'participant')} and ${plural(progress.auctions, 'auction')}, with all bids, payments, receipts, outcomes and history. A backup is made first, and holds them until you delete it under Settings. To keep the records but put the project away, archive it instead.`,
    action: 'Delete project',
    danger: true,
  });
  if (!agreed) return;
  route.openProject(null);
  if (await attempt(() => call('projects.delete', { projectId: id }))) toast(`Deleted “${name}”.`);
}
