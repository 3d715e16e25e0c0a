/** Makes a made-up project that leaves rows in every table of the schema, and gives its ID. */
export async function createFullStudy({ call }) {
  const projectId = await call('projects.openExample');
  const inProject = (name, args = {}) => call(name, { projectId, ...args });
  await call('preferences.update', { paper: 'Letter' });
  await inProject('covariates.setProducts', { products: [['Age', 'Age']] });
  await inProject('plan.update', { plan: { budget: 50_000, low: 1000, high: 3000 } });
  await inProject('analyses.save', { outcome: 1, name: 'First look' });

  const auction = await inProject('auctions.create', {
    settings: { name: 'Second wave', budget: 30_000, cap: 4000 },
  });
  const inAuction = (name, args = {}) => inProject(name, { auction, ...args });
  await inAuction('auctions.runNow');
  const [first, second, third] = (await inAuction('ledger.get')).lines.map(({ code }) => code);
  const cash = { method: 'cash', paidOn: '2026-03-02', reference: 'Envelope 1' };
  await inAuction('ledger.payInFull', { ...cash, codes: [first, second] });
  const [number] = await inAuction('receipts.issue', { codes: [first, second] });
  await inProject('receipts.void', { number, reason: 'Torn', reissue: true });
  await inAuction('ledger.setAttendance', { codes: [third], attendance: 'took-part' });
  await inAuction('payouts.create', {
    service: 'paypal',
    baseReward: 0,
    includeRepeats: false,
    codes: [third],
  });
  await inProject('internal.fileSaved', { path: 'Receipts.pdf', holdsIdentity: true });
  await inProject('privacy.erase', { code: second, everywhere: false });

  const settings = { name: 'Still open', mechanism: 'proportional-share', budget: 20_000 };
  const open = await inProject('auctions.create', { settings });
  await inProject('auctions.open', { auction: open, takeBidsOnFile: true });
  await inProject('bids.enterSlip', { auction: open, code: 'S012', amount: 1250 });

  const bytes = new TextEncoder().encode('id,name,Age\n007,Zoë 例 (made up),41\n');
  const { token } = await inProject('imports.preview', { target: { kind: 'roster' }, bytes, choices: {} });
  await call('imports.apply', { token });
  return projectId;
}
