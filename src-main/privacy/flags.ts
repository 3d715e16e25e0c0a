import type { PersonKey } from '../../src-core/api/privacy.ts';
import { withdrawOpenBids } from '../bids/bids.ts';
import type { Db } from '../sql/connection.ts';

export type Flag = 'stopped' | 'leftOut';

export function setFlag(db: Db, { projectId, code }: PersonKey, flag: Flag, isOn: boolean): void {
  if (flag === 'stopped' && isOn) withdrawOpenBids(db, projectId, code);
  db.prepare(
    `UPDATE participant SET ${flag === 'stopped' ? 'stopped' : 'left_out'} = ? WHERE project_id = ? AND code = ?`,
  ).run(Number(isOn), projectId, code);
}
