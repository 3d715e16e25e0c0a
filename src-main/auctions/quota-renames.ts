import type { Quota } from '../../src-core/auctions/quotas/quota.ts';
import { getPlan, updatePlan } from '../planning/plans.ts';
import type { Db } from '../sql/connection.ts';
import { listAuctions, updateDraft } from './auctions.ts';

/** Quotas name their column, so those of drafts and the plan follow a covariate's new name. */
export function renameQuotaColumn(db: Db, projectId: number, name: string, newName: string): void {
  const isAffected = (quotas: readonly Quota[]): boolean => quotas.some(({ column }) => column === name);
  const renamed = (quotas: readonly Quota[]): Quota[] =>
    quotas.map((quota) => (quota.column === name ? { ...quota, column: newName } : quota));
  for (const { number: auction, status, quotas } of listAuctions(db, projectId))
    if (status === 'draft' && isAffected(quotas))
      updateDraft(db, { projectId, auction }, { quotas: renamed(quotas) });
  const { quotas } = getPlan(db, projectId);
  if (isAffected(quotas)) updatePlan(db, projectId, { quotas: renamed(quotas) });
}
