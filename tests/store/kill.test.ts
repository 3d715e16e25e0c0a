import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { seededRandom } from '../../src-core/random.ts';
import { passcodeMaker } from '../../src-main/auctions/openings.ts';
import { booksOf, PAYPAL, placeOf } from '../support/books.ts';
import { dump } from '../support/dump.ts';
import { argumentsOf } from '../support/kill-victim.mjs';
import { diskFolder } from '../support/scratch.ts';
import { startService } from '../support/service.ts';
import { CASH, openWithoutBids } from '../support/study.ts';

const KILLS_A_PHASE = 60;
/** A victim then starts without stopping to collect garbage. */
const ROOMY_HEAP = '--min-semi-space-size=16';
const VICTIM = fileURLToPath(new URL('../support/kill-victim.mjs', import.meta.url));

/** All that is stored, but for the times of day, random salts and how long an auction took. */
function stateOf(db) {
  const rows = JSON.stringify(dump(db)).replace(
    /\d{4}-\d\d-\d\dT[\d:.]+Z|seconds\\":[\d.e-]+|"salt":"\w+"/g,
    '',
  );
  return createHash('sha256').update(rows).digest('hex');
}

/** For each phase, the moments to start from: a database, the steps to come, and the states that they pass. */
const starts = { import: [], bidding: [], award: [], payment: [] };

/** Takes the steps undisturbed, to learn what each one should leave. */
async function rehearse(lab, phase, steps) {
  const states = [stateOf(lab.db)];
  const before = [];
  for (const step of steps) {
    const database = lab.db.serialize();
    const args = await argumentsOf(step, lab.call);
    const began = performance.now();
    await lab.call(step.name, args);
    before.push({ database, milliseconds: performance.now() - began });
    states.push(stateOf(lab.db));
  }
  expect(new Set(states).size).toBe(states.length);
  before.forEach((start, at) =>
    starts[phase].push({ ...start, steps: steps.slice(at), states: states.slice(at) }),
  );
}

beforeAll(async () => {
  const lab = startService(diskFolder());
  const projectId = await lab.call('projects.create', { name: 'Made-up study', currency: 'USD' });
  const csv = (header, from, to, cells) =>
    [
      header,
      ...Array.from({ length: to - from }, (_, index) => `P${from + index},${cells(from + index)}`),
    ].join('\n');
  const roster = (from, to, shift) => ({
    name: 'imports.apply',
    args: { projectId, target: { kind: 'roster' } },
    csv: csv(
      'id,email,age,sleep',
      from,
      to,
      (n) => `p${n}@example.org,${18 + ((n * 7) % 53)},${4 + ((n + shift) % 6)}`,
    ),
  });
  await rehearse(lab, 'import', [
    roster(0, 400, 0),
    roster(200, 600, 1),
    { name: 'imports.undo', args: { projectId } },
  ]);

  const key = {
    projectId,
    auction: await lab.call('auctions.create', { projectId, settings: { budget: 150_000 } }),
  };
  const step = (name, args = {}) => ({ name, args: { ...key, ...args } });
  await openWithoutBids(lab, key);
  await rehearse(lab, 'bidding', [
    step('bids.enterSlip', { code: 'P1', amount: 1200 }),
    step('bids.enterSlip', { code: 'P1', amount: 1300 }),
    step('bids.withdraw', { code: 'P1', reason: 'Asked to' }),
    {
      ...step('imports.apply', { target: { kind: 'bids', auction: key.auction } }),
      csv: csv('id,bid', 10, 400, (n) => 8 + ((n * 11) % 31)),
    },
  ]);
  await lab.call('auctions.startKiosk', { ...key, pin: '1234' });
  const passcode = passcodeMaker(lab.db, key);
  const atKiosk = (code) => step('kiosk.bid', { code, passcode: passcode(code), amount: 900 });
  await rehearse(lab, 'bidding', ['P2', 'P3', 'P4'].map(atKiosk));
  await lab.call('kiosk.leave', { pin: '1234' });

  await rehearse(lab, 'award', [step('auctions.close')]);
  const mistaken = startService(diskFolder());
  await mistaken.call('backups.restore', { source: lab.db.serialize() });
  await rehearse(mistaken, 'award', [step('auctions.void', { reason: 'Wrong budget' })]);

  const books = booksOf(lab, projectId);
  const [first, second, ...rest] = (await books.accounts()).map(placeOf);
  // The first receipt draws the series' random prefix.
  const [number] = await books.call('receipts.issue', { payments: await books.pay([first]) });
  const places = rest.slice(0, rest.length / 2);
  const { entry } = (await books.account(first)).payments[0];
  const batchPayment = places.length + 3;
  await rehearse(lab, 'payment', [
    step('books.setBudget', { budget: 200_000, reason: 'More funds' }),
    step('payments.prorate', { place: second, kept: 100, reason: 'Left', withdrew: true }),
    step('payments.addExtra', { places: rest, item: 'expenses', amount: 150, reason: '' }),
    step('payments.payPart', { ...CASH, place: second, amount: 40 }),
    step('payments.payInFull', { ...CASH, places }),
    step('receipts.issue', { payments: places.map((_, at) => at + 3) }),
    step('receipts.void', { number, reason: 'Torn', reissue: true }),
    step('payments.undo', { entry, reason: 'Wrong person' }),
    step('payments.setAttendance', { places: rest, attendance: 'took-part' }),
    step('payouts.create', { choices: PAYPAL }),
    step('payouts.markPaid', { batch: 1, paidOn: CASH.paidOn }),
    step('payouts.bounce', { payment: batchPayment, reason: 'Unclaimed' }),
    step('payouts.create', { choices: PAYPAL }),
    step('payouts.withdraw', { batch: 2, baseRewardsToo: false }),
  ]);
});

/** Timers are too coarse for a commit. */
function spin(milliseconds, until = () => false) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end && !until());
}

function startVictim({ database, steps }, ...fate) {
  const folder = diskFolder();
  writeFileSync(join(folder, 'cohortbid.sqlite'), database);
  writeFileSync(join(folder, 'steps.json'), JSON.stringify(steps));
  const victim = spawn(process.execPath, [ROOMY_HEAP, VICTIM, folder, join(folder, 'steps.json'), ...fate], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return { folder, victim };
}

/** Node keeps compiled code only from a program that ends by itself, and with it every victim starts sooner. */
async function runUnharmed(start) {
  const { victim } = startVictim(start, 'spared');
  victim.stdout.resume();
  victim.stdin.write('\n');
  expect(await once(victim, 'close')).toEqual([0, null]);
}

async function killDuring(start, aimsAtCommit, fraction) {
  const { milliseconds } = start;
  const { folder, victim } = startVictim(start);
  const journal = join(folder, 'cohortbid.sqlite-journal');
  let output = '';
  victim.stdout.on('data', (text) => (output += text));
  victim.stdout.once('data', () => {
    victim.stdin.write('\n');
    if (aimsAtCommit) spin(1000 + milliseconds, () => existsSync(journal));
    spin(aimsAtCommit ? fraction ** 2 * Math.min(2 * milliseconds, 40) : fraction * 1.5 * milliseconds);
    victim.kill('SIGKILL');
  });
  await once(victim, 'close');
  expect(victim.signalCode).toBe('SIGKILL');
  return { folder, acknowledged: output.split('done').length - 1, wasWriting: existsSync(journal) };
}

test.for(Object.keys(starts))(
  'kills during %s lose nothing and leave nothing half done',
  { timeout: 900_000 },
  async (phase) => {
    const { uniform } = seededRandom(`kill ${phase}`);
    await runUnharmed(starts[phase][0]);
    let midWrite = 0;
    for (let kill = 0; kill < KILLS_A_PHASE; kill++) {
      const start = starts[phase][kill % starts[phase].length];
      const { folder, acknowledged, wasWriting } = await killDuring(start, uniform() < 0.6, uniform());
      const lab = startService(folder);
      const place = `kill ${kill}, ${acknowledged} steps after the start of ${start.steps[0].name}`;
      expect(lab.db.pragma('integrity_check', { simple: true }), place).toBe('ok');
      expect(lab.db.pragma('foreign_key_check'), place).toEqual([]);
      expect(start.states.slice(acknowledged, acknowledged + 2), place).toContain(stateOf(lab.db));
      lab.close();
      rmSync(folder, { recursive: true });
      midWrite += Number(wasWriting);
    }
    console.log(`${phase}: ${midWrite} of ${KILLS_A_PHASE} kills came in the middle of a write.`);
    expect(midWrite).toBeGreaterThan(0);
  },
);
