import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureTestPackages, hasDisplay } from '../../scripts/setup/display.mjs';
import { ensureElectron } from '../../scripts/setup/electron.mjs';
import { formatSeconds, markdownTable, median } from './report.ts';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

export default async function appSection() {
  ensureTestPackages();
  await ensureElectron();
  execFileSync(process.execPath, [fromHere('../../scripts/build.mjs')]);
  const virtual = hasDisplay ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1600x1200x24'];
  const [program, ...args] = [...virtual, process.execPath, fromHere('app-timings.ts')];
  const samples = JSON.parse(execFileSync(program, args, { encoding: 'utf8' }).trim().split('\n').at(-1));

  const typical = (name) => median(samples[name]);
  const pause = (side) =>
    Math.max(...['import', 'auction', 'receipts'].map((job) => typical(`${job}: ${side}`)));
  const rows = [
    ['Start to a usable window', typical('start')],
    ['Import 100,000 people, from choosing the file to the table', typical('import')],
    ['Sort them by a covariate', typical('sort')],
    ['Filter them', typical('filter')],
    ['Turn a page', typical('page')],
    ['Freeze, run and store their auction', typical('auction')],
    ['Get its explanations ready, once, as its page opens', typical('prepare')],
    ['Explain one person', typical('explain')],
    ['Add the bid that would have won, for one who lost', typical('winning bid')],
    ['Save the study report', typical('report')],
    ['The same with the appendix, whose hindsight is not yet known', typical('appendix')],
    ['The same again', typical('appendix again')],
    ['Issue 500 receipts and save the PDF', typical('receipts')],
    ['Longest pause of the main process in import, auction or receipts', pause('main')],
    ['Longest pause of the window in the same', pause('window')],
  ];
  return markdownTable(
    'The app',
    ['Work', 'Time'],
    rows.map(([work, seconds]) => [work, formatSeconds(seconds)]),
  );
}
