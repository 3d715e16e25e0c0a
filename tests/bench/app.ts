import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureTestPackages, hasDisplay } from '../../scripts/setup/display.mjs';
import { ensureElectron } from '../../scripts/setup/electron.mjs';
import { formatSeconds, markdownTable, median, verdict } from './report.ts';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

export default async function appSection() {
  ensureTestPackages();
  await ensureElectron();
  execFileSync(process.execPath, [fromHere('../../scripts/build.mjs')]);
  const virtual = hasDisplay ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1600x1200x24'];
  const [program, ...args] = [...virtual, process.execPath, fromHere('app-timings.ts')];
  const samples = JSON.parse(execFileSync(program, args, { encoding: 'utf8' }).trim().split('\n').at(-1));

  const row = (work, seconds, target) => [
    work,
    formatSeconds(seconds),
    `${target} s`,
    verdict(seconds <= target),
  ];
  const typical = (name) => median(samples[name]);
  const pause = (side) =>
    Math.max(...['import', 'auction', 'receipts'].map((job) => typical(`${job}: ${side}`)));
  return markdownTable(
    'The app',
    ['Work', 'Time', 'Target', 'Verdict'],
    [
      row('Start to a usable window', typical('start'), 1.5),
      row('Import 100,000 people, from choosing the file to the table', typical('import'), 10),
      row('Sort them by a covariate', typical('sort'), 0.2),
      row('Filter them', typical('filter'), 0.2),
      row('Turn a page', typical('page'), 0.2),
      ['Freeze, run and store their auction', formatSeconds(typical('auction')), 'none', ''],
      row('Issue 500 receipts and save the PDF', typical('receipts'), 10),
      row('Longest pause of the main process in import, auction or receipts', pause('main'), 0.1),
      row('Longest pause of the window in the same', pause('window'), 0.1),
    ],
  );
}
