import type { OutputFile } from '../../src-core/api/files.ts';
import { formatMoney } from '../../src-core/money.ts';
import { ITEM_LABELS, itemsOf, METHOD_LABELS } from '../../src-core/payments/journal.ts';
import type { Receipt } from '../../src-core/payments/receipts.ts';
import { formatDate } from '../../src-core/wording.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { checkHandoutCount, pdfFile } from '../documents/output.ts';
import { facts, letterhead, signatures } from '../documents/parts.ts';
import { participantReader } from '../participants/participants.ts';
import { getProject } from '../projects/projects.ts';
import { getPreferences } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import { getReceipt } from './receipts.ts';

/** Left out where the award is all that was paid. */
function itemisation({ items, amount, study: { currency } }: Receipt): Content {
  if (items.award === amount) return null;
  return facts(itemsOf(items).map(([item, part]) => [ITEM_LABELS[item], formatMoney(part, currency)]));
}

function receiptPage(receipt: Receipt, name: string): Markup {
  const { study, voidedAt } = receipt;
  return html`<section class="handout">
    ${letterhead(study, 'Payment receipt')}
    ${voidedAt && html`<p class="void"><strong>VOID</strong> since ${formatDate(voidedAt)}: ${receipt.voidReason}</p>`}
    <div class="amount itemised">
      <p>Amount paid, in ${study.currency} <strong>${formatMoney(receipt.amount, study.currency)}</strong></p>
      ${itemisation(receipt)}
    </div>
    ${facts([
      ['Receipt number', html`<span class="code">${receipt.number}</span>`],
      ['Replaces', receipt.replaces && html`<span class="code">${receipt.replaces}</span>, which is void`],
      ['Participant code', receipt.code],
      ['Name', name && html`<bdi>${name}</bdi>`],
      ['Date paid', formatDate(receipt.paidOn)],
      ['Method', METHOD_LABELS[receipt.method]],
      ['Reference', receipt.reference],
      ['Still to be paid', receipt.stillOwed > 0 && formatMoney(receipt.stillOwed, study.currency)],
    ])}
    <h2>Study</h2>
    ${facts([
      ['Title', study.name],
      ['Institution', study.institution],
      ['Investigator', study.investigator],
      ['Ethics approval', study.ethicsNumber],
      ['Fund code', study.fundCode],
    ])}
    ${
      !voidedAt &&
      html`<h2>Signatures</h2>
        <p>The participant confirms that they received the amount above for taking part in this study.</p>
        ${signatures(['Participant', 'Paid by', 'Witness'])}`
    }
    <p class="small">Issued ${formatDate(receipt.issuedAt)}. The signed receipt stays with the study team.</p>
  </section>`;
}

/** One person a page, since amounts differ. No bid, covariate or outcome is shown. */
export function receiptsFile(db: Db, projectId: number, numbers: readonly string[]): OutputFile {
  checkHandoutCount(numbers.length, 'receipts');
  const { printNames } = getPreferences(db);
  const participantOf = participantReader(db, projectId);
  const pages = numbers.map((number) => {
    const receipt = getReceipt(db, projectId, number);
    return receiptPage(receipt, printNames ? participantOf(receipt.code).name : '');
  });
  const title =
    numbers.length === 1 ? `receipt ${numbers[0]}` : `${numbers.length} receipts from ${numbers[0]}`;
  return pdfFile(
    db,
    { project: getProject(db, projectId), title, holdsIdentity: printNames },
    html`${pages}`,
    'handouts',
  );
}
