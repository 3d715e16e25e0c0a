// Times the real window, and prints the samples as JSON. It needs a display, so app.ts starts it.
import { rmSync } from 'node:fs';
import { Driver } from '../e2e/support/app.ts';
import { placeOf } from '../support/books.ts';
import { ALL_ROWS } from '../support/service.ts';
import { awardedAuction, CASH } from '../support/study.ts';
import { registryFile } from './rosters.ts';

const RUNS = 3;
const samples = {};
const note = (name, seconds) => (samples[name] ??= []).push(seconds);

async function time(name, work) {
  const start = performance.now();
  const result = await work();
  note(name, (performance.now() - start) / 1000);
  return result;
}

/** Runs in either process: the longest wait of a 5 ms timer since the last call. */
function longestPause() {
  const longest = globalThis.pause?.longest;
  clearInterval(globalThis.pause?.timer);
  const pause = (globalThis.pause = { longest: 0, last: performance.now() });
  pause.timer = setInterval(() => {
    pause.longest = Math.max(pause.longest, performance.now() - pause.last);
    pause.last = performance.now();
  }, 5);
  return longest / 1000;
}

async function timeJob(lab, name, work) {
  const pauses = () => Promise.all([lab.app.evaluate(longestPause), lab.page.evaluate(longestPause)]);
  await pauses();
  await time(name, work);
  const [main, window] = await pauses();
  note(`${name}: main`, main);
  note(`${name}: window`, window);
}

/** From the event to the frame that shows the first screenful of other rows, timed in the page. */
async function timeTable(lab, name, selector, text?) {
  // The last page's lower rows must all be drawn, or they would pass for the new page.
  await lab.page.waitForTimeout(500);
  const seconds = await lab.page.evaluate(
    ([selector, text]) =>
      new Promise((resolve) => {
        const start = performance.now();
        const done = () =>
          requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
        new MutationObserver(done).observe(document.querySelector('tbody'), { childList: true });
        const control = document.querySelector(selector);
        if (text === undefined) return control.click();
        control.value = text;
        control.dispatchEvent(new Event('input', { bubbles: true }));
      }),
    [selector, text],
  );
  note(name, seconds);
}

// Playwright's own searches by role and text hold the page up, so timed steps wait on plain selectors.
const shown = (lab, selector) =>
  lab.page.waitForFunction((selector) => document.querySelector(selector), selector, {
    polling: 25,
    timeout: 300_000,
  });
const click = (lab, selector) =>
  lab.page.evaluate((selector) => document.querySelector(selector).click(), selector);
const ALL_COLUMNS = 'dialog section[aria-label^="Which of"] button';
const SUBMIT = 'dialog button[type=submit]:not([aria-disabled])';

/** In the order of a visit: the result's page gets the explanations ready, and then someone is looked up. */
async function timeAfterwards(lab, key) {
  const { rows } = await lab.call('bids.page', { ...key, query: { ...ALL_ROWS, limit: 20 } });
  const loser = { ...key, code: rows.find(({ award }) => award === null).code };
  await time('prepare', () => lab.call('auctions.prepareToExplain', key));
  await time('explain', () => lab.call('auctions.explain', loser));
  await time('winning bid', () => lab.call('auctions.winningBid', loser));
  const report = (withAppendix) => () =>
    lab.call('desktop.save', {
      call: 'file.studyReport',
      args: { projectId: key.projectId, analyses: [], withAppendix },
    });
  await time('report', report(false));
  await time('appendix', report(true));
  await time('appendix again', report(true));
}

async function run() {
  const lab = await time('start', async () => {
    const started = await new Driver().start();
    await shown(started, 'main h2');
    return started;
  });
  const projectId = await lab.call('projects.create', { name: 'Registry', currency: 'USD' });
  await lab.openProject('Registry');
  await lab.page.getByRole('button', { name: /^Import/ }).click();
  await timeJob(lab, 'import', async () => {
    await lab.page.setInputFiles('dialog input[type=file]', registryFile(100_000));
    await shown(lab, ALL_COLUMNS);
    await click(lab, ALL_COLUMNS);
    await shown(lab, SUBMIT);
    await click(lab, SUBMIT);
    await shown(lab, 'table[aria-label=Participants] tbody tr');
  });
  await lab.page.getByText('holds 100,000 bids').waitFor();
  for (const column of ['x1', 'x10', 'x19']) await timeTable(lab, 'sort', `[title="Sort by ${column}"]`);
  for (let turn = 0; turn < 3; turn++) await timeTable(lab, 'page', '[aria-label="Next page"]');
  for (const text of ['1', '12', '123']) await timeTable(lab, 'filter', 'input[type=search]', text);

  await lab.go('History');
  let key;
  await timeJob(lab, 'auction', async () => {
    key = await awardedAuction(lab, projectId, { budget: 1_000_000, cap: null });
  });
  await timeAfterwards(lab, key);
  const places = (await lab.call('books.get', key)).accounts.slice(0, 500).map(placeOf);
  if (places.length < 500) throw new Error(`Only ${places.length} winners to give receipts to.`);
  const payments = await lab.call('payments.payInFull', { ...key, ...CASH, places });
  await timeJob(lab, 'receipts', async () => {
    const numbers = await lab.call('receipts.issue', { ...key, payments });
    await lab.call('desktop.save', { call: 'file.receipts', args: { projectId, numbers } });
  });
  await lab.app.close();
  for (const folder of [lab.dataDir, lab.exportDir]) rmSync(folder, { recursive: true });
}

registryFile(100_000);
for (let round = 0; round < RUNS; round++) await run();
console.log(JSON.stringify(samples));
