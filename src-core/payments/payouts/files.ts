// A batch as the file that its service reads. It depends on the stored batch alone, so it is the same every time.
import { Document } from 'sepa';
import { InputError } from '../../errors.ts';
import { toDecimal, toMajorUnits } from '../../money.ts';
import { writeCsv, type OutputCell } from '../../tables/output/write.ts';
import type { Batch, BatchLine } from './batches.ts';
import { smallestUnit, type PayoutChoices } from './services.ts';

type Line = BatchLine & { reference: string };

/** PayPal and Prolific want commas, and neither a header nor a byte-order mark. */
const bare = (rows: OutputCell[][]): string =>
  writeCsv({ header: [], rows }, 'comma', { byteOrderMark: false, header: false });

/** A bank statement is seen by others, so it does not name the study. */
const remittance = ({ reference }: Line): string => `Study participation ${reference}`;

export function payoutText(batch: Batch, currency: string): string {
  const { choices, number, study } = batch;
  const lines = batch.lines
    .filter(({ amount }) => amount > 0)
    .map((line, at) => ({ ...line, reference: `B${number}-${at + 1}` }));
  if (lines.length === 0)
    throw new InputError('The base reward covers everyone in this batch, so it has no file.');
  const lost = choices.service === 'prolific' ? undefined : lines.find(({ recipient }) => recipient === '');
  if (lost)
    throw new InputError(
      `The details of ${lost.code} have been erased, so this file cannot be made again. If it was never uploaded, withdraw the batch and make a new one.`,
    );
  const decimal = ({ amount }: Line): string => toDecimal(amount, currency);

  switch (choices.service) {
    case 'prolific':
      return bare(lines.map((line) => [line.code, { decimal: decimal(line) }]));
    case 'paypal': {
      const shown = (line: Line): string =>
        (smallestUnit('paypal', currency) > 1 ? decimal(line).replace(/\.0+$/, '') : decimal(line)).replace(
          '.',
          choices.decimalMark === 'comma' ? ',' : '.',
        );
      return bare(
        lines.map((line) => [
          line.recipient,
          shown(line),
          currency,
          line.reference,
          `Thank you for taking part in ${study}`,
          'PAYPAL',
        ]),
      );
    }
    case 'transfer-list':
      return writeCsv(
        {
          header: ['name', 'iban', 'amount', 'currency', 'reference', 'id'],
          rows: lines.map((line) => [
            line.holder,
            line.recipient,
            { decimal: decimal(line) },
            currency,
            remittance(line),
            line.code,
          ]),
        },
        choices.csvDialect,
      );
    case 'sepa':
      return sepaXml(batch, choices, lines);
  }
}

/** SEPA allows 70 characters, and XML no control characters. */
const sepaName = (name: string): string =>
  name
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
    .slice(0, 70)
    .replace(/\p{Cs}/gu, '');

function sepaXml(
  { number, createdAt }: Batch,
  sender: PayoutChoices & { service: 'sepa' },
  lines: Line[],
): string {
  const file = new Document('pain.001.001.09');
  // Banks spot a second upload by this ID. The library writes local time, so the dates are given with no zone.
  file.grpHdr.id = `CB${createdAt.replace(/\D/g, '')}-${number}`;
  file.grpHdr.created = new Date(createdAt.replace('Z', ''));
  file.grpHdr.initiatorName = sepaName(sender.senderName);
  const order = Object.assign(file.createPaymentInfo(), {
    requestedExecutionDate: new Date(`${sender.payOn}T12:00`),
    debtorName: sepaName(sender.senderName),
    debtorIBAN: sender.senderIban,
    debtorBIC: sender.senderBic,
  });
  file.addPaymentInfo(order);
  for (const line of lines) {
    order.addTransaction(
      Object.assign(order.createTransaction(), {
        creditorName: sepaName(line.holder),
        creditorIBAN: line.recipient,
        amount: toMajorUnits(line.amount, 'EUR'),
        end2endId: line.reference,
        remittanceInfo: remittance(line),
      }),
    );
  }
  return file.toString();
}
