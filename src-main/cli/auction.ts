import { Option, type Command } from 'commander';
import { statSync, writeFileSync } from 'node:fs';
import { DEFAULT_MECHANISM, MECHANISM_NAMES, MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { CONSTANTS } from '../../src-core/auctions/proportional-share/proportional-share.ts';
import { obstaclesIn } from '../../src-core/auctions/quotas/obstacles.ts';
import { makeRecord, recordText, type AuctionRecord } from '../../src-core/auctions/record.ts';
import type { Rules } from '../../src-core/auctions/rules.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import type { ConstantName, Opening } from '../../src-core/auctions/types.ts';
import { InputError } from '../../src-core/errors.ts';
import { warnOfArmColumns } from './arm-warning.ts';
import { auctionJson, auctionLines, fingerprintLines } from './auction-report.ts';
import { addLimitOptions, readAmount, readLimits, readRidge, type LimitOptions } from './limits.ts';
import { covariateNames, covariatesLine, fileError, printJson, printLines, warn } from './output.ts';
import { addRosterOptions, loadRoster, type Roster, type RosterOptions } from './roster.ts';
import { addStudyRuleOptions, readStudyRules, type StudyRuleOptions } from './study-rules.ts';

interface AuctionOptions extends RosterOptions, LimitOptions, StudyRuleOptions {
  budget: string;
  constant: ConstantName;
  ridge?: string;
  measured?: string;
  record?: string;
  json?: boolean;
}

interface AuctionInput extends Pick<Roster, 'bids' | 'excluded'> {
  opening: Opening;
  typedQuotas: string[];
}

export function registerAuction(program: Command): void {
  const command = program
    .command('auction')
    .description('select participants from a roster with bids, and work out their payments')
    .argument('<roster>', 'a table with one person a row')
    .requiredOption('--budget <amount>', 'the most that can be paid in all')
    .addOption(
      new Option('--mechanism <name>', 'how to choose').choices(MECHANISM_NAMES).default(DEFAULT_MECHANISM),
    )
    .addOption(
      new Option('--constant <name>', 'the constant in proportional share’s branch test')
        .choices(Object.keys(CONSTANTS))
        .default('draft'),
    );
  addRosterOptions(addStudyRuleOptions(addLimitOptions(command)))
    .option(
      '--ridge <number|unit>',
      'noise variance over prior variance (default: 1; unit for proportional share)',
    )
    .option('--raw', 'take the columns as the design rows, with no intercept or scaling')
    .option('--measured <id,id>', 'people measured earlier: they count as prior information and cannot win')
    .option('--record <file>', 'write a record that `cohortbid verify` can check')
    .option('--json', 'print JSON, with amounts in minor units')
    .action(auction);
}

/** The file's cells are let go on return, so that a large one does not weigh on the auction's memory. */
async function readAuction(path: string, options: AuctionOptions): Promise<AuctionInput> {
  const loaded = await loadRoster(path, options, { bids: 'required' });
  warnOfArmColumns(loaded, options);
  const { model, bids, excluded, currency } = loaded;
  const { rules, roster, typedQuotas } = readStudyRules(options, loaded);
  const measured = (options.measured?.split(',') ?? []).map((id) => id.trim()).filter(Boolean);
  const opening: Opening = { rules: { ...readRules(options, currency), ...rules }, model, roster, measured };
  return { opening, bids, excluded, typedQuotas };
}

async function auction(path: string, options: AuctionOptions): Promise<void> {
  const { opening, bids, excluded, typedQuotas } = await readAuction(path, options);
  const { model } = opening;
  const outcome = runAuction(opening, bids);
  const warnings = obstaclesIn(opening)
    .map(({ message }) => message)
    .concat(outcome.warnings);
  const result = { ...outcome, excluded: excluded.concat(outcome.excluded), warnings };
  const record =
    options.record === undefined
      ? null
      : writeRecord(options.record, makeRecord(opening, bids, result), path);
  result.warnings.forEach(warn);
  if (options.json) {
    const { openingFingerprint, closingFingerprint } = record ?? {};
    printJson({
      ...auctionJson(result, typedQuotas),
      covariates: covariateNames(model),
      currency: opening.rules.currency,
      budget: opening.rules.budget,
      openingFingerprint,
      closingFingerprint,
    });
    return;
  }
  printLines([...auctionLines(opening.rules, result), '', covariatesLine(model)]);
  if (record) {
    printLines([
      '',
      `Record written to ${options.record}`,
      ...fingerprintLines(record.openingFingerprint, record.closingFingerprint),
    ]);
  }
}

function readRules(options: AuctionOptions, currency: string): Rules {
  const { mechanism, constant } = options;
  return {
    mechanism,
    constant,
    currency,
    budget: readAmount('--budget', options.budget, currency),
    ridge: options.ridge === undefined ? MECHANISMS[mechanism].defaultRidge : readRidge(options.ridge),
    ...readLimits(options, currency),
  };
}

function writeRecord(path: string, record: AuctionRecord, rosterPath: string): AuctionRecord {
  try {
    const [target, roster] = [path, rosterPath].map((file) =>
      statSync(file, { bigint: true, throwIfNoEntry: false }),
    );
    if (target && target.ino === roster?.ino && target.dev === roster.dev) {
      throw new InputError('it is the roster itself');
    }
    writeFileSync(path, recordText(record));
    return record;
  } catch (error) {
    throw fileError('write', path, error);
  }
}
