import type { OutputFile } from '../../src-core/api/files.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { bidderTerms, limitsSentence, whyBidHonestly } from '../../src-core/auctions/results/bidder-terms.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { requireAuction } from '../auctions/auctions.ts';
import { passcodeMaker } from '../auctions/openings.ts';
import { html } from '../documents/html.ts';
import { checkHandoutCount, pdfFile } from '../documents/output.ts';
import { letterhead } from '../documents/parts.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';
import { invitedCodes } from './bidders.ts';

/** Bid slips, two to a page. They show a code and no name. */
export function bidSlipsFile(db: Db, key: AuctionKey, only?: readonly string[]): OutputFile {
  const project = getProject(db, key.projectId);
  const { currency } = project;
  const auction = requireAuction(db, key, 'open');
  const { title, mechanism, budget, fingerprint } = auction;
  const terms = bidderTerms(auction);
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
        <p><strong>Bid the least you would be happy to take part for.</strong> ${whyBidHonestly(terms)}</p>
        <p>
          ${limitsSentence(terms, currency)} Bid at the kiosk, or write below and hand this slip in folded.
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
  const label = { project, title: `auction ${key.auction} bid slips`, holdsIdentity: false };
  return pdfFile(db, label, html`${slips}`, 'handouts');
}
