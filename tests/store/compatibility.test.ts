// Files of made-up data that each release wrote. Every later version must keep reading them.
import Database from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { placesHeld } from '../../src-main/auctions/selections.ts';
import { listedBids } from '../../src-main/bids/draft-bids.ts';
import { sum } from '../support/books.ts';
import { cohortbid } from '../support/command.ts';
import { emptyTables } from '../support/dump.ts';
import { PASSPHRASE } from '../support/full-study.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { commandSurface, exportedColumns } from '../support/surface.ts';

const fixtures = fileURLToPath(new URL('../fixtures/compatibility', import.meta.url));

async function withBids(lab, projectId, people) {
  const listed = listedBids(lab.db, projectId);
  const { rows } = await lab.call('bids.page', { projectId, auction: 1, query: ALL_ROWS });
  const taken = new Set(rows.filter(({ bid }) => bid).map(({ code }) => code));
  return people.map((person) => ({
    ...person,
    bid: listed.get(person.code) ?? null,
    bidUsed: taken.has(person.code),
  }));
}

/** What 1.0.0 answered, worked out from where the same facts are now. */
const RETIRED = {
  // A person's bid has moved to the auctions, and is still in the exported table.
  'participants.page': async (_, args, lab) => {
    const page = await lab.call('participants.page', args);
    return { ...page, rows: await withBids(lab, args.projectId, page.rows) };
  },
  'participants.get': async (_, args, lab) =>
    (await withBids(lab, args.projectId, [await lab.call('participants.get', args)]))[0],
  'receipts.list': ({ receipts }, { auction }) => receipts.filter((receipt) => receipt.auction === auction),
  'payouts.list': ({ batches }) =>
    batches.map(({ choices, lines, ...batch }) => ({
      ...batch,
      baseReward: 0,
      ...choices,
      people: lines.length,
      total: sum(lines.map(({ amount }) => amount)),
      unsettled: lines.filter(({ payment }) => payment.state === 'sending').length,
    })),
  'ledger.get': async ({ accounts }, key, lab) => {
    const own = accounts.filter(({ auction }) => auction === key.auction);
    const [awarded, paid, owed, sending] = ['awarded', 'paid', 'owed', 'sending'].map((figure) =>
      sum(own.map((account) => account[figure])),
    );
    const { budget } = await lab.call('auctions.get', key);
    return {
      totals: { budget, awarded, paid, outstanding: owed + sending, unspent: budget - paid - owed - sending },
    };
  },
};

/** 1.0.0's answer, as the upgrade is meant to leave it. */
function upgraded({ call, args, answer }, lab) {
  // One bid on file had gone into no auction, and the upgrade starts a draft for it.
  if (call === 'projects.get') answer.progress.auctions++;
  // One person holds two unpaid places, and is one person to settle with.
  if (call === 'projects.get') answer.progress.unsettled--;
  if (call === 'auctions.list') answer.push({ status: 'draft', draftBids: 1 });
  // 1.0.0 would have given a second place to those who hold one.
  if (call === 'bids.page')
    for (const row of answer.rows) row.mayBid &&= !placesHeld(lab.db, args.projectId).has(row.code);
  return answer;
}

async function expectAnswers(lab, version, text) {
  const isFirst = version === '1.0.0';
  // The window's calls are private, and those of 1.0.0 said session for auction.
  const renamed = isFirst ? text.replaceAll('session', 'auction').replaceAll('Session', 'Auction') : text;
  for (const entry of JSON.parse(renamed)) {
    const { call, args } = entry;
    const retired = isFirst && RETIRED[call];
    const actual = await (retired
      ? retired(await lab.call('books.get', args), args, lab)
      : lab.call(call, args));
    expect(actual, call).toMatchObject(isFirst ? upgraded(entry, lab) : entry.answer);
  }
}

describe.each(readdirSync(fixtures))('what version %s wrote', (version) => {
  const read = (name) => readFileSync(join(fixtures, version, name));
  const named = (start) => readdirSync(join(fixtures, version)).filter((name) => name.startsWith(start));

  function openDatabase() {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'cohortbid.sqlite'), read('database.sqlite'));
    return startService(folder);
  }

  async function expectTheStudy(lab) {
    await expectAnswers(lab, version, String(read('answers.json')));
    // The auction that was left open can be finished, and every award can be checked afresh.
    await lab.call('auctions.close', { projectId: 1, auction: 3 });
    for (const auction of [1, 2, 3]) {
      const { content: text } = await lab.call('file.record', { projectId: 1, auction });
      expect(await lab.call('records.verify', { text })).toMatchObject({ ok: true });
    }
  }

  test('its database has data in every table', () => {
    expect(emptyTables(new Database(read('database.sqlite')))).toEqual([]);
  });

  test('its database opens', async () => {
    const lab = openDatabase();
    await expectTheStudy(lab);
    expect(await lab.call('preferences.get')).toMatchObject({ paper: 'Letter' });
  });

  test.each(named('project'))('its %s imports', async (name) => {
    const lab = startService();
    await lab.call('projects.import', { bytes: read(name), passphrase: PASSPHRASE });
    await expectTheStudy(lab);
  });

  test.each(named('record'))('its %s verifies', (name) => {
    expect(cohortbid('verify', join(fixtures, version, name))).toMatchObject({ status: 0 });
  });

  test('its commands keep every flag and JSON field', () => {
    for (const { args, flags, fields } of JSON.parse(read('commands.json'))) {
      const now = commandSurface(args);
      expect(flags).toContain('--json');
      expect(now.flags, args[0]).toEqual(expect.arrayContaining(flags));
      expect(now.fields, args.join(' ')).toEqual(expect.arrayContaining(fields));
    }
  });

  test('its tables keep every column in its place', async () => {
    const lab = openDatabase();
    for (const { table, columns } of JSON.parse(read('tables.json')))
      expect((await exportedColumns(lab, table)).slice(0, columns.length), table).toEqual(columns);
  });
});
