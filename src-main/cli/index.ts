#!/usr/bin/env node
// The `cohortbid` command.
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../../src-core/errors.ts';
import '../native-hash.ts';
import { registerAnalyze } from './analyze.ts';
import { registerAssign } from './assign.ts';
import { registerAuction } from './auction.ts';
import { EXIT_BAD_INPUT, EXIT_DEFECT, printError } from './output.ts';
import { registerPlan } from './plan.ts';
import { registerVerify } from './verify.ts';

// Commands inherit these settings, so they come first.
const program = new Command('cohortbid')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, '').trim()) })
  .exitOverride();

registerPlan(program);
registerAuction(program);
registerVerify(program);
registerAssign(program);
registerAnalyze(program);

// A reader such as `head` may close the pipe before the output ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = EXIT_DEFECT;
  });
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  printError(error instanceof Error ? error.message : String(error));
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_DEFECT;
});
