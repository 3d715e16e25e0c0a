// What a program written against a release can rely on: flags, JSON fields and export columns.
import { cohortbid, cohortbidJson } from './command.ts';

const pathsIn = (value, path) =>
  Array.isArray(value)
    ? value.flatMap((item) => pathsIn(item, `${path}[]`))
    : value && typeof value === 'object'
      ? Object.entries(value).flatMap(([name, part]) => pathsIn(part, `${path}.${name}`))
      : [`${path}: ${value === null ? 'null' : typeof value}`];

export function commandSurface(args) {
  return {
    args,
    flags: cohortbid(args[0], '--help').stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm),
    fields: [...new Set(pathsIn(cohortbidJson(...args), ''))],
  };
}

export async function exportedColumns(lab, table) {
  const analyses = [{ kind: 'current', number: 1 }];
  const { content } = await lab.call('file.table', {
    projectId: 1,
    table,
    format: 'csv',
    analyses,
    withNames: true,
  });
  return Buffer.from(content).toString().trimStart().split(/\r?\n/)[0].split(',');
}
