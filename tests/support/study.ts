/** Made-up people, and a draft that holds their bids, for a driver or a service: anything with `call`. */
export function seedStudy(app, options) {
  return app.backstage ? app.backstage((service) => addStudy(service, options)) : addStudy(app, options);
}

async function addStudy(app, { count = 12, currency = 'USD', name = 'Test study', people = {} } = {}) {
  const projectId = await app.call('projects.create', { name, currency });
  await app.call('covariates.add', { projectId, name: 'age', type: 'number' });
  await app.call('covariates.add', { projectId, name: 'site', type: 'category' });
  const codes = Array.from({ length: count }, (_, index) => String(index + 1).padStart(3, '0'));
  const bids = [];
  for (const [index, code] of codes.entries()) {
    const { bid, ...form } = {
      code,
      name: `Made Up ${code}`,
      email: `p${code}@example.org`,
      phone: '',
      bid: 1000 + ((index * 730) % 1900),
      values: [String(20 + ((index * 17) % 45)), ['north', 'south', 'east'][index % 3]],
      ...people[code],
    };
    await app.call('participants.add', { projectId, form });
    if (bid !== null) bids.push({ code: form.code, amount: bid });
  }
  if (bids.length > 0) {
    const auction = await app.call('auctions.create', { projectId });
    for (const bid of bids) await app.call('draftBids.set', { projectId, auction, ...bid });
  }
  return { projectId, codes };
}

export async function draftAuction(app, projectId, settings = {}) {
  const auction = await app.call('auctions.create', {
    projectId,
    settings: { budget: 15000, cap: 4000, ...settings },
  });
  return { projectId, auction };
}

/** A draft with the bids that it holds already, or else with those of the first auction. */
export async function draftWithBids(app, projectId, settings = {}) {
  const key = await draftAuction(app, projectId, settings);
  if ((await app.call('auctions.get', key)).draftBids === 0)
    await app.call('draftBids.carryOver', { ...key, from: 1 });
  return key;
}

export async function openWithoutBids(app, key) {
  await app.call('draftBids.clear', key);
  await app.call('auctions.open', key);
}

export async function awardedAuction(app, projectId, settings = {}) {
  const key = await draftWithBids(app, projectId, settings);
  await app.call('auctions.runNow', key);
  return key;
}

export const CASH = { method: 'cash', paidOn: '2026-03-02', reference: '' };

/** From the slips' markup, or the text of their PDF. */
export function passcodeOnSlip(slips, code) {
  const text = slips.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
  return text.match(new RegExp(` ${code} (?:Kiosk passcode )?(\\d{3} \\d{3})`))[1];
}

/** Sound check digits, at banks that do not exist. */
export const MADE_UP_IBANS = [
  'DE93999999990000000001',
  'FR7699999000010000000000115',
  'DE66999999990000000002',
];

export function madeUpIban(number) {
  const account = `99999999${String(number).padStart(10, '0')}`;
  return `DE${String(98n - (BigInt(`${account}131400`) % 97n)).padStart(2, '0')}${account}`;
}
