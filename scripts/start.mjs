// `npm start`: opens the app or, with no display, runs the example auction in the terminal.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE_RULES, exampleRosterCsv } from '../src-core/example/roster.ts';
import { toDecimal } from '../src-core/money.ts';
import { hasDisplay } from './setup/display.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { isRoot, root, run } from './setup/shell.mjs';
import { ensureSystemPackages, NEEDS } from './setup/system.mjs';

async function openApp() {
  ensureSystemPackages(NEEDS.window);
  const electron = await ensureElectron();
  // Chromium refuses to start as root with its sandbox on.
  const flags = isRoot ? ['--no-sandbox'] : [];
  // The terminals of editors built on Electron may set this variable, which would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  console.log('Opening CohortBid.');
  run(electron, [root, ...flags, ...process.argv.slice(2)], { env });
}

function runExampleAuction() {
  const roster = 'dist/example-roster.csv';
  writeFileSync(join(root, roster), exampleRosterCsv());
  const { mechanism, currency, seed, budget, floor, cap } = EXAMPLE_RULES;
  const amounts = Object.entries({ budget, floor, cap }).flatMap(([name, amount]) =>
    amount === null ? [] : [`--${name}`, toDecimal(amount, currency)],
  );
  const rules = [...amounts, '--currency', currency, '--mechanism', mechanism, '--seed', seed];
  const command = ['dist/cli.cjs', 'auction', roster, ...rules];
  console.log(
    'There is no display, so the window cannot open. Here is the example auction, on made-up people:\n\n' +
      `$ node ${command.join(' ')}\n`,
  );
  run(process.execPath, command);
}

run(process.execPath, ['scripts/build.mjs']);
if (hasDisplay) await openApp();
else runExampleAuction();
