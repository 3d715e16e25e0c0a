import type { MenuCommand } from '../../src-core/api/contract.ts';
import { overlays } from './overlays.svelte.ts';
import { route } from './route.svelte.ts';
import { leaveBox } from './unsaved.ts';

export function runMenuCommand(command: MenuCommand): void {
  // Leaving the screen under a dialog would lose what was typed into it.
  if (document.querySelector('dialog[open]')) return;
  leaveBox();
  if (command === 'new-project' || command === 'verify-record' || command === 'about')
    overlays.dialog = command;
  else if (command === 'backups') route.openAppSettings();
  else if (command === 'all-projects') route.openProject(null);
  else if (route.projectId !== null || command === 'settings') route.go(command);
}
