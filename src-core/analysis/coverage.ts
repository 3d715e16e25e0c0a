import type { Covariate, Person } from '../design/model.ts';
import { sumOver } from './spectrum.ts';
import type { Coverage } from './types.ts';

export function measureCoverage(
  covariates: readonly Covariate[],
  roster: readonly Person[],
  measured: readonly Person[],
): Coverage[] {
  return covariates.map(({ name, type }, covariate): Coverage => {
    if (type === 'category') {
      const counts = new Map(roster.map(({ values }) => [String(values[covariate]), 0]));
      for (const { values } of measured) {
        const level = String(values[covariate]);
        counts.set(level, (counts.get(level) ?? 0) + 1);
      }
      return { name, type, levels: [...counts].map(([level, count]) => ({ level, measured: count })) };
    }
    const numbers = measured.map(({ values }) => Number(values[covariate]));
    return {
      name,
      type,
      min: numbers.reduce((least, value) => Math.min(least, value)),
      max: numbers.reduce((most, value) => Math.max(most, value)),
      mean: sumOver(numbers, (value) => value / numbers.length),
      isBinary: roster.every(({ values }) => values[covariate] === 0 || values[covariate] === 1),
    };
  });
}
