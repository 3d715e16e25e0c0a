import { booksOf, PAYPAL } from './books.ts';
import { ALL_ROWS } from './service.ts';

export const PASSPHRASE = 'a made-up study, locked';

/** Makes a made-up project that leaves rows in every table of the schema, and gives its ID. */
export async function createFullStudy({ call }) {
  const projectId = await call('projects.openExample');
  const inProject = (name, args = {}) => call(name, { projectId, ...args });
  await call('preferences.update', { paper: 'Letter' });
  await inProject('covariates.setProducts', { products: [['Age', 'Age']] });
  await inProject('plan.update', { plan: { budget: 50_000, low: 1000, high: 3000 } });
  await inProject('analyses.save', { outcome: 1, name: 'First look' });

  const books = booksOf({ call }, projectId);
  await books.raiseBy(50_000);
  const auction = await inProject('auctions.create', {
    settings: { name: 'Second wave', budget: 30_000, cap: 4000, overhead: 100, standby: 20 },
  });
  await inProject('draftBids.carryOver', { auction, from: 1 });
  await inProject('auctions.runNow', { auction });
  await inProject('arms.draw');
  const [first, second, third] = await books.accounts(auction);
  await inProject('bookings.setTimes', {
    auction,
    entries: [{ code: first.code, start: '2027-03-04T10:00' }],
  });
  await books.add(first, 'expenses', 350);
  const payments = await books.pay([first, second], { reference: 'Envelope 1' });
  const [number] = await inProject('receipts.issue', { payments });
  await inProject('receipts.void', { number, reason: 'Torn', reissue: true });
  await books.mark([third], 'took-part');
  await inProject('payouts.create', { choices: PAYPAL });
  await inProject('internal.fileSaved', { path: 'Receipts.pdf', holdsIdentity: true });
  await inProject('privacy.erase', { code: second.code });

  const settings = { name: 'Still open', mechanism: 'proportional-share', budget: 20_000 };
  const open = await inProject('auctions.create', { settings });
  await inProject('draftBids.carryOver', { auction: open, from: 1 });
  await inProject('task.update', { auction: open, description: 'An hour of made-up tasks.' });
  await inProject('auctions.open', { auction: open });
  await inProject('wording.update', { texts: { 'message.signature': 'The made-up sleep lab' } });
  const { rows } = await inProject('bids.page', { auction: open, query: ALL_ROWS });
  const { code } = rows.find(({ mayBid }) => mayBid);
  await inProject('messages.mark', { auction: open, kind: 'invitation', codes: [code], isTold: true });
  await inProject('bids.enterSlip', {
    auction: open,
    code,
    amount: 1250,
  });

  const bytes = new TextEncoder().encode('id,name,Age,bid\n007,Zoë 例 (made up),41,12\n');
  const { token } = await inProject('imports.preview', { target: { kind: 'roster' }, bytes, choices: {} });
  await call('imports.apply', { token });
  await inProject('amendments.make', { auction: open, codes: ['007'], reason: 'Signed up late' });
  const answer = { covariate: 'Age', fault: 'far', values: [41], action: 'accept' };
  await inProject('covariates.answer', { answer });
  return projectId;
}
