import type { Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { verifyRecord } from '../../src-core/auctions/record.ts';
import { fingerprintLines } from './auction-report.ts';
import { EXIT_FAILED_CHECK, fileError, printJson, printLines } from './output.ts';

export function registerVerify(program: Command): void {
  program
    .command('verify')
    .description('rerun the auction in a record, and name the first difference')
    .argument('<record>', 'a record from the app or from `auction --record`')
    .option('--json', 'print JSON')
    .action(verify);
}

async function verify(path: string, options: { json?: boolean }): Promise<void> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  const { ok, message, fingerprint, closingFingerprint } = verifyRecord(text);
  if (!ok) process.exitCode = EXIT_FAILED_CHECK;
  if (options.json) printJson({ ok, message, openingFingerprint: fingerprint, closingFingerprint });
  else if (!ok) printLines([`Verification failed. ${message}`]);
  else {
    printLines([
      `Verified. ${message}`,
      ...fingerprintLines(fingerprint, closingFingerprint),
      'Compare these with the ones given out at the time, on bid slips and result notices.',
    ]);
  }
}
