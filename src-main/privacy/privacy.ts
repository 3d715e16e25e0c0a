// What a participant may ask for short of erasure: to stop, or to be left out of the analysis.
import type { PersonKey } from '../../src-core/api/privacy.ts';
import { InputError } from '../../src-core/errors.ts';
import { getParticipant } from '../participants/participants.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { addEvent } from './events.ts';
import { setFlag, type Flag } from './flags.ts';
import { reapplyRequests } from './reapply.ts';
import { addRequests, learnRequests } from './request-list.ts';

export function grantRequest(db: Db, dataFolder: string, key: PersonKey, kind: Flag, isOn: boolean): void {
  inTransaction(db, () => {
    const { name, email, erased } = getParticipant(db, key.projectId, key.code);
    if (erased && kind === 'stopped' && !isOn)
      throw new InputError(`${key.code} was erased, and cannot take part again under this code.`);
    setFlag(db, key, kind, isOn);
    addRequests(db, dataFolder, [{ ...key, name, email, kind, isOn, at: addEvent(db, key, kind, isOn) }]);
  });
  // An imported copy of the project must not go on inviting them until the next start.
  reapplyRequests(db, learnRequests(db, dataFolder));
}
