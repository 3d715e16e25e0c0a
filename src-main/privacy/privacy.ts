// What a participant may ask for short of erasure: to stop, or to be left out of the analysis.
import { InputError } from '../../src-core/errors.ts';
import { withdrawOpenBids } from '../bids/bids.ts';
import { addHistory } from '../history/history.ts';
import { getParticipant } from '../participants/participants.ts';
import { inTransaction, type Db } from '../sql/connection.ts';

export function setStopped(db: Db, projectId: number, code: string, stopped: boolean): void {
  inTransaction(db, () => {
    if (getParticipant(db, projectId, code).erased && !stopped) {
      throw new InputError(`${code} was erased, and cannot take part again under this code.`);
    }
    if (stopped) withdrawOpenBids(db, projectId, code);
    db.prepare('UPDATE participant SET stopped = ? WHERE project_id = ? AND code = ?').run(
      Number(stopped),
      projectId,
      code,
    );
    addHistory(db, projectId, `${code} ${stopped ? 'stopped taking part' : 'takes part again'}.`);
  });
}

export function setLeftOut(db: Db, projectId: number, code: string, leftOut: boolean): void {
  inTransaction(db, () => {
    getParticipant(db, projectId, code);
    db.prepare('UPDATE participant SET left_out = ? WHERE project_id = ? AND code = ?').run(
      Number(leftOut),
      projectId,
      code,
    );
    addHistory(db, projectId, `${code} ${leftOut ? 'left out of' : 'put back in'} the analysis.`);
  });
}
