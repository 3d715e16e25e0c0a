// A lab's computer: the system's own Node, an npm, git, and nothing of the checkout.
import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { cached } from '../../scripts/setup/cache.mjs';
import { findOnPath, npm } from '../../scripts/setup/shell.mjs';
import { scratchFolder } from '../support/scratch.ts';

/** The first comes with Node 20. They differ in which install scripts they run. */
export const NPM_VERSIONS = ['10.8.2', '11.19.1'];

/** Folders with these programs and, outside Windows, no others. */
function barePath() {
  const node = process.env.npm_node_execpath ?? process.execPath;
  if (process.platform === 'win32')
    return [dirname(node), dirname(findOnPath('git.exe')), dirname(process.env.ComSpec)];
  const folder = scratchFolder();
  symlinkSync(node, join(folder, 'node'));
  // git's own scripts call the last three.
  for (const program of ['git', 'sh', 'basename', 'sed', 'uname'])
    symlinkSync(findOnPath(program), join(folder, program));
  return [folder];
}

export async function bareShell(npmVersion) {
  const npmFolder = await cached(`npm-${npmVersion}`, (scratch) => {
    npm(['install', `--prefix=${join(scratch, 'npm')}`, `npm@${npmVersion}`], { stdio: 'pipe' });
    return join(scratch, 'npm');
  });
  // npm's settings stay, for the registry's sake, but for those that describe this checkout or a compiler.
  const leftOut =
    /^(npm_(?!config_)|npm_config_(local_prefix|node_gyp|python)$|path$|python$|node$|force_color$)/i;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !leftOut.test(name))),
    PATH: [join(npmFolder, 'node_modules/.bin'), ...barePath()].join(delimiter),
    npm_config_prefer_offline: 'true',
  };
  const run = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  return { env, run };
}
