// The stand-in has no default app. Like the official one, this starts the app named on the command line.
import { app } from 'electron';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const load = createRequire(import.meta.url);
const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const { productName, version, main } = load(join(folder, 'package.json'));

// The official default app makes the same two undocumented calls.
const internals = /** @type {Record<'setAppPath' | 'setVersion', (value: string) => void>} */ (
  /** @type {unknown} */ (app)
);
internals.setAppPath(folder);
internals.setVersion(version);
app.setName(productName);
app.setPath('userData', join(app.getPath('appData'), productName));
load(join(folder, main));
