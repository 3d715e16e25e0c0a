import type { ScreenName } from '../../src-core/api/contract.ts';
import { dismissRefusal } from './toasts.svelte.ts';

/** Where the user is. With no project, that is the start screen or the app's own settings. */
class Route {
  projectId: number | null = $state(null);
  screen: ScreenName = $state('participants');
  /** The auction in view, on screens that show one. */
  auction: number | null = $state(null);

  openProject(projectId: number | null): void {
    this.projectId = projectId;
    this.go('participants');
  }

  openAppSettings(): void {
    this.projectId = null;
    this.go('settings');
  }

  go(screen: ScreenName, auction: number | null = null): void {
    dismissRefusal();
    this.screen = screen;
    this.auction = auction;
  }
}

export const route = new Route();
