import type { Auction } from '../../src-core/auctions/auction.ts';
import type { ProjectOverview } from '../../src-core/projects/types.ts';
import { call } from '../app/calls.ts';
import { route } from '../app/route.svelte.ts';
import { attempt } from '../app/toasts.svelte.ts';

export interface Step {
  label: string;
  run: () => unknown;
}

export const NEW_AUCTION = 'New auction';

export const TO_PAYMENTS: Step = { label: 'Go to payments', run: () => route.go('payments') };

export function newAuction(projectId: number): Promise<boolean> {
  return attempt(async () => route.go('auctions', await call('auctions.create', { projectId })));
}

/** Where the work goes on, in a project that has people. */
export function nextStep({ id, progress }: ProjectOverview, auctions: readonly Auction[]): Step {
  const open = auctions.findLast(({ status }) => status === 'open');
  if (open) return { label: `Go to ${open.title}`, run: () => route.go('auctions', open.number) };
  const draft = auctions.findLast(({ status }) => status === 'draft');
  if (draft) return { label: `Set up ${draft.title}`, run: () => route.go('auctions', draft.number) };
  if (progress.winners === 0) return { label: NEW_AUCTION, run: () => newAuction(id) };
  if (progress.unsettled > 0) return TO_PAYMENTS;
  return { label: 'Go to analysis', run: () => route.go('analysis') };
}
