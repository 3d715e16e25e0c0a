import type { SessionKey } from '../../src-core/api/define.ts';
import type { OutputFile } from '../../src-core/api/files.ts';
import { shortFingerprint } from '../../src-core/auction/short-fingerprint.ts';
import { MECHANISMS } from '../../src-core/auction/mechanisms.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { limitsSentence, WHY_BID_HONESTLY } from '../../src-core/results/sentences.ts';
import { invitedCodes } from '../store/bidders.ts';
import type { Db } from '../store/database.ts';
import { passcodeMaker } from '../store/openings.ts';
import { getProject } from '../store/projects.ts';
import { requireSession } from '../store/sessions.ts';
import { html } from './html.ts';
import { checkHandoutCount, pdfFile } from './output.ts';
import { letterhead } from './parts.ts';

/** Two to a page, by code alone. */
export function bidSlipsFile(db: Db, key: SessionKey, only?: readonly string[]): OutputFile {
  const project = getProject(db, key.projectId);
  const { currency } = project;
  const { title, mechanism, budget, floor, cap, fingerprint } = requireSession(db, key, 'open');
  const wanted = only && new Set(only);
  const codes = invitedCodes(db, key).filter((code) => wanted?.has(code) ?? true);
  if (codes.length === 0) throw new InputError('None of these people can bid in this auction.');
  checkHandoutCount(codes.length, 'slips');

  const passcodeOf = passcodeMaker(db, key);
  const slips = codes.map(
    (code) =>
      html`<section class="slip">
        ${letterhead(project, 'Your sealed bid')}
        <div class="slip-keys">
          <p>Your code <strong>${code}</strong></p>
          <p>Kiosk passcode <strong>${passcodeOf(code).replace(/^.../, '$& ')}</strong></p>
        </div>
        <p><strong>Bid the least you would be happy to take part for.</strong> ${WHY_BID_HONESTLY}</p>
        <p>
          ${limitsSentence(floor, cap, currency)} Bid at the kiosk, or write below and hand this slip in
          folded.
        </p>
        <p class="slip-bid">The least I would take part for, in ${currency}: <span></span></p>
        <p class="small">
          ${title}. Method: ${MECHANISMS[mechanism].label}. Budget:
          ${budget !== null && formatMoney(budget, currency)}. The rules were fixed before bidding opened,
          with the fingerprint
          <span class="code">${shortFingerprint(fingerprint ?? '')}</span>.
        </p>
      </section>`,
  );
  const label = { project, title: `auction ${key.session} bid slips`, holdsIdentity: false };
  return pdfFile(db, label, html`${slips}`, 'handouts');
}
