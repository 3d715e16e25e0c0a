import type { SessionKey } from '../../src-core/api/define.ts';
import type { OutputFile } from '../../src-core/api/files.ts';
import { makeRecord, recordText } from '../../src-core/auction/record.ts';
import type { OutputTable } from '../../src-core/tables/write.ts';
import { loadAward } from '../store/awards.ts';
import { unsealedBids } from '../store/bids.ts';
import type { Db } from '../store/database.ts';
import { loadOpening } from '../store/openings.ts';
import { getProject } from '../store/projects.ts';
import { csvFile, moneyCell, outputFile } from './output.ts';

export function recordFile(db: Db, key: SessionKey): OutputFile {
  const { result } = loadAward(db, key);
  const record = makeRecord(loadOpening(db, key), unsealedBids(db, key), result);
  const label = {
    project: getProject(db, key.projectId),
    title: `auction ${key.session} record`,
    holdsIdentity: false,
  };
  return outputFile(label, 'json', recordText(record));
}

export function awardsTable(db: Db, projectId: number, sessions: readonly number[]): OutputTable {
  const { currency } = getProject(db, projectId);
  const rows = sessions.flatMap((session) =>
    loadAward(db, { projectId, session }).result.winners.map(({ id, bid, payment }) => [
      id,
      session,
      moneyCell(bid, currency),
      moneyCell(payment, currency),
      currency,
    ]),
  );
  return { header: ['id', 'auction', 'bid', 'payment', 'currency'], rows };
}

export function awardsFile(db: Db, { projectId, session }: SessionKey): OutputFile {
  const label = {
    project: getProject(db, projectId),
    title: `auction ${session} awards`,
    holdsIdentity: false,
  };
  return csvFile(db, label, awardsTable(db, projectId, [session]));
}
