import type { OutputFile } from '../../src-core/api/files.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import { formatDate } from '../../src-core/wording.ts';
import { unsealedBids } from '../bids/bids.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { checkHandoutCount, MOST_HANDOUTS, pdfFile } from '../documents/output.ts';
import { facts, letterhead } from '../documents/parts.ts';
import { participantReader } from '../participants/participants.ts';
import { standbyLists } from '../payments/standby.ts';
import { getProject } from '../projects/projects.ts';
import { getPreferences } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import { requireStandingAward } from './auctions.ts';
import { loadAward } from './awards.ts';
import { listSelections } from './selections.ts';

type Audience = 'selected' | 'standby' | 'others';

const WORDS: Record<Audience, { heading: string; whom: string; ifNobody: string }> = {
  selected: { heading: 'You have been selected', whom: 'the selected', ifNobody: 'Nobody was selected.' },
  standby: {
    heading: 'You are on the standby list',
    whom: 'standbys',
    ifNobody: 'Nobody is waiting on the standby list.',
  },
  others: {
    heading: 'You were not selected this time',
    whom: 'the others',
    ifNobody: 'Everyone who bid was selected, or is on the standby list.',
  },
};

function offerText(payment: string, isOnStandby: boolean, isOnePrice: boolean): Markup {
  const why = isOnePrice
    ? 'Everyone who takes part is offered this same amount, and it is never less than you asked for.'
    : `This amount is the highest bid with which you would still have been ${isOnStandby ? 'on the list' : 'selected'}, so it is never less than you asked for. Other people are paid other amounts, by the same rule.`;
  const next = isOnStandby
    ? 'If a place comes free that you can fill, the study team will invite you, at this amount. A fixed rule decides who is invited first. There is no payment for waiting, and you may still say no.'
    : 'Taking part remains your choice. The study team will tell you when and where, and how you will be paid.';
  return html`<p class="amount">
      Your payment ${isOnStandby ? 'if you are invited and take part' : 'for taking part'}
      <strong>${payment}</strong>
    </p>
    <p>Thank you for your bid. ${why}</p>
    <p>${next}</p>`;
}

const NOT_SELECTED_TEXT = html`<p>
    Thank you for your bid. The study has a fixed budget and could not include everyone. A rule that was fixed
    before bidding opened weighed each bid against how much that person would add to the mix of people in the
    study.
  </p>
  <p>This is no judgement of you, and there is nothing more that you need to do.</p>`;

/** One page for each bidder of one kind. A standby who has been called is selected. A notice tells of nobody else. */
export function noticesFile(db: Db, key: AuctionKey, to: Audience, only?: readonly string[]): OutputFile {
  const project = getProject(db, key.projectId);
  const { fingerprint, closedAt } = requireStandingAward(db, key);
  const { result, closingFingerprint } = loadAward(db, key);
  const { printNames } = getPreferences(db);
  const participantOf = participantReader(db, key.projectId);
  const shown = (amount: Money): string => formatMoney(amount, project.currency);

  const page = (payment: Money | undefined, addressee: [string, Content][]): Markup =>
    html`<section class="handout">
      ${letterhead(project, WORDS[to].heading)}
      ${payment === undefined ? NOT_SELECTED_TEXT : offerText(shown(payment), to === 'standby', result.mechanism === 'one-price')}
      <h2>For your records</h2>
      ${facts([
        ...addressee,
        ['Bidding closed', closedAt && formatDate(closedAt)],
        ['Investigator', project.investigator],
        ['Ethics approval', project.ethicsNumber],
        ['Rules fingerprint', html`<span class="code">${shortFingerprint(fingerprint ?? '')}</span>`],
        ['Closing fingerprint', html`<span class="code">${shortFingerprint(closingFingerprint)}</span>`],
      ])}
      <p class="small">
        The rules fingerprint is the one on your bid slip. With both, an auditor can check that no rule or bid
        was changed.
      </p>
    </section>`;

  const payments = new Map([...result.winners, ...result.standby].map(({ id, payment }) => [id, payment]));
  const placed = new Set(
    listSelections(db, key.projectId).flatMap(({ auction, code }) => (auction === key.auction ? code : [])),
  );
  const audienceOf = (id: string): Audience => {
    if (placed.has(id)) return 'selected';
    return payments.has(id) ? 'standby' : 'others';
  };
  const wanted = only && new Set(only);
  const standbys =
    standbyLists(db, key.projectId).find(({ auction }) => auction === key.auction)?.entries ?? [];
  const neverCalled = new Set(
    standbys.filter(({ state }) => state === 'stopped' || state === 'placed').map(({ code }) => code),
  );
  const bids = unsealedBids(db, key).filter(
    ({ id }) => audienceOf(id) === to && !neverCalled.has(id) && (wanted?.has(id) ?? true),
  );
  if (bids.length === 0) throw new InputError(WORDS[to].ifNobody);
  const title = `auction ${key.auction} notices for ${WORDS[to].whom}`;
  // A registry's thousands of other bidders can all be sent the same, unaddressed page.
  if (to === 'others' && bids.length > MOST_HANDOUTS) {
    return pdfFile(db, { project, title, holdsIdentity: false }, page(undefined, []), 'handouts');
  }
  checkHandoutCount(bids.length, 'notices');
  const pages = bids.map(({ id, amount }) =>
    page(payments.get(id), [
      ['Participant code', id],
      ['Name', printNames && participantOf(id).name],
      ['Your bid', shown(amount)],
    ]),
  );
  return pdfFile(db, { project, title, holdsIdentity: printNames }, html`${pages}`, 'handouts');
}
