import type { OutputFile } from '../../src-core/api/files.ts';
import type { Auction } from '../../src-core/auctions/auction.ts';
import type { Project } from '../../src-core/projects/types.ts';
import type { OutputCell } from '../../src-core/tables/output/write.ts';
import { listOutcomes, outcomeValues } from '../analysis/outcomes.ts';
import { listAuctions } from '../auctions/auctions.ts';
import { loadOpening } from '../auctions/openings.ts';
import { bidHistoryReader } from '../bids/bidders.ts';
import { csvFile, moneyCell } from '../documents/output.ts';
import { getParticipant } from '../participants/participants.ts';
import { ledgerLines } from '../payments/ledger.ts';
import { listReceipts } from '../payments/receipts.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';

type Entry = [field: string, value: OutputCell];

function section(title: string, entries: readonly Entry[]): OutputCell[][] {
  return entries.filter(([, value]) => value !== null && value !== '').map((entry) => [title, ...entry]);
}

function auctionRows(db: Db, { id, currency }: Project, { number }: Auction, code: string): OutputCell[][] {
  const key = { projectId: id, auction: number };
  const title = `Auction ${number}`;
  const { model, roster } = loadOpening(db, key);
  const frozen = roster.find((person) => person.id === code)?.values ?? [];
  const bids = bidHistoryReader(
    db,
    key,
  )(code).map(({ amount, source, at }): Entry => [
    `${at} (${source})`,
    typeof amount === 'number' ? moneyCell(amount, currency) : (amount ?? 'withdrawn'),
  ]);
  const lines = ledgerLines(db, id, number).filter((line) => line.code === code);
  const receipts = listReceipts(db, key).filter((receipt) => receipt.code === code);
  return [
    ...section(
      `${title} covariates`,
      frozen.map((value, at) => [model.covariates[at].name, value]),
    ),
    ...section(`${title} bids`, bids),
    ...lines.flatMap((line) =>
      section(`${title} payment`, [
        ['awarded', moneyCell(line.awarded, currency)],
        ['attendance', line.attendance],
        ['paid', moneyCell(line.paid, currency)],
        ['reason', line.reason],
        ['method', line.method],
        ['date', line.paidOn],
        ['reference', line.reference],
        ['payout batch', line.batch],
      ]),
    ),
    ...receipts.flatMap((receipt) =>
      section(`Receipt ${receipt.number}`, [
        ['amount', moneyCell(receipt.amount, currency)],
        ['issued', receipt.issuedAt],
        ['voided', receipt.voidedAt],
        ['reason for voiding', receipt.voidReason],
      ]),
    ),
  ];
}

/** All that one project holds about one person. A bid under seal stays sealed. */
export function personalDataFile(db: Db, projectId: number, code: string): OutputFile {
  const project = getProject(db, projectId);
  const person = getParticipant(db, projectId, code);
  const yesOrNo = (flag: boolean): string => (flag ? 'yes' : 'no');
  const rows = [
    ...section('Study', [
      ['title', project.name],
      ['currency', project.currency],
    ]),
    ...section('Participant', [
      ['code', code],
      ['name', person.name],
      ['email', person.email],
      ['phone', person.phone],
      ['account holder', person.accountHolder],
      ['IBAN', person.iban],
      ['bid on file', moneyCell(person.bid, project.currency)],
      ['stopped taking part', yesOrNo(person.stopped)],
      ['left out of the analysis', yesOrNo(person.leftOut)],
      ['identity erased', yesOrNo(person.erased)],
    ]),
    ...section(
      'Covariates',
      project.covariates.map(({ name }, at) => [name, person.values[at]]),
    ),
    ...listAuctions(db, projectId)
      .filter(({ status }) => status !== 'draft')
      .flatMap((auction) => auctionRows(db, project, auction, code)),
    ...section(
      'Outcomes',
      listOutcomes(db, projectId).map(({ number, name }) => [
        name,
        outcomeValues(db, projectId, number).get(code) ?? null,
      ]),
    ),
  ];
  return csvFile(
    db,
    { project, title: `data of ${code}`, holdsIdentity: true },
    { header: ['section', 'field', 'value'], rows },
  );
}
