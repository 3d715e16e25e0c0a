import type { Command } from 'commander';
import { analyse } from '../../src-core/analysis/analyse.ts';
import { predictPool, type PoolPrediction } from '../../src-core/analysis/predict.ts';
import {
  describeReferences,
  formatEstimate,
  formatLevel,
  summariseAnalysis,
} from '../../src-core/analysis/sentences.ts';
import { checkSettings, DEFAULT_SETTINGS } from '../../src-core/analysis/settings.ts';
import { coefficientText, fitFigures } from '../../src-core/analysis/tables.ts';
import type { Analysis, AnalysisSettings } from '../../src-core/analysis/types.ts';
import { InputError } from '../../src-core/errors.ts';
import { covariateNames, covariatesLine, printJson, printLines, tableLines, warn } from './output.ts';
import { addRosterOptions, loadRoster, type RosterOptions } from './roster.ts';

interface AnalyzeOptions extends RosterOptions {
  outcome: string;
  ridge: string;
  sigma?: string;
  level: string;
  predictions?: boolean;
  json?: boolean;
}

export function registerAnalyze(program: Command): void {
  const command = program
    .command('analyze')
    .alias('analyse')
    .description('fit the ridge posterior to a roster with outcomes')
    .argument('<roster>', 'a table with one person a row')
    .requiredOption('--outcome <column>', 'the measured column; empty for people who were not measured');
  addRosterOptions(command)
    .option(
      '--ridge <number|auto>',
      'noise variance over prior variance; 0 is least squares',
      String(DEFAULT_SETTINGS.ridge),
    )
    .option('--sigma <number>', 'the noise’s standard deviation, if known (default: estimated)')
    .option('--level <share>', 'the share that intervals cover', String(DEFAULT_SETTINGS.level))
    .option('--predictions', 'add a prediction for everyone on the roster')
    .option('--json', 'print JSON')
    .action(analyze);
}

async function analyze(path: string, options: AnalyzeOptions): Promise<void> {
  const { outcome } = options;
  const settings = namingFlags(() => readSettings(options));
  const { model, pool, outcomes, excluded } = await loadRoster(path, options, { bids: 'ignored', outcome });
  const analysis = namingFlags(() => analyse({ outcome, model, pool, outcomes, settings }));
  const predictions = options.predictions ? predictPool(analysis, pool) : undefined;
  for (const { message } of analysis.findings) warn(message);
  if (!options.json) {
    printLines([...analysisLines(analysis), '', covariatesLine(model)]);
    if (predictions) printLines(['', ...predictionLines(predictions, settings.level)]);
    return;
  }
  printJson({
    outcome,
    covariates: covariateNames(model),
    observations: analysis.observations,
    ridge: analysis.ridge,
    level: settings.level,
    sigma: analysis.sigma,
    sigmaKnown: settings.sigma !== null,
    edf: analysis.edf,
    rSquared: analysis.rSquared,
    leaveOneOutError: analysis.leaveOneOutError,
    coefficients: analysis.coefficients,
    references: analysis.encoding.references,
    findings: analysis.findings,
    excluded: excluded.concat(analysis.excluded),
    predictions,
  });
}

function readSettings({ ridge, sigma, level }: AnalyzeOptions): AnalysisSettings {
  const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));
  const settings: AnalysisSettings = {
    ridge: ridge.trim().toLowerCase() === 'auto' ? 'auto' : toNumber(ridge),
    sigma: sigma === undefined ? null : toNumber(sigma),
    level: toNumber(level),
  };
  checkSettings(settings);
  return settings;
}

/** Each setting has the name of its flag. */
function namingFlags<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !error.place.field) throw error;
    throw new InputError(`${error.message} (Set it with --${error.place.field}.)`, error.place);
  }
}

function textTable([first, ...others]: readonly string[], rows: string[][]): string[] {
  return tableLines([{ title: first, align: 'left' }, ...others.map((title) => ({ title }))], rows);
}

function analysisLines(analysis: Analysis): string[] {
  const { header, rows } = coefficientText(analysis);
  const paragraphs = [
    [summariseAnalysis(analysis)],
    textTable(header, rows),
    [describeReferences(analysis)],
    fitFigures(analysis).map(({ label, value }) => `${label.padEnd(24)}${value}`),
    [
      'With the other covariates held equal:',
      ...analysis.coefficients.map(({ sentence }) => `- ${sentence}`),
    ],
  ];
  return paragraphs.filter(([first]) => first).flatMap((lines, index) => (index ? ['', ...lines] : lines));
}

function predictionLines(predictions: readonly PoolPrediction[], level: number): string[] {
  return textTable(
    ['ID', 'Observed', 'Predicted', `${formatLevel(level)} lower`, `${formatLevel(level)} upper`],
    predictions.map((prediction) => {
      const { estimate, lower, upper } = formatEstimate(prediction);
      return [prediction.id, String(prediction.observed ?? ''), estimate, lower, upper];
    }),
  );
}
