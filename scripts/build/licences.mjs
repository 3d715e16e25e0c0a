import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ name: string, version: string, licence: string, text: string }} Licence */

/**
 * @param {string} folder
 * @returns {Licence}
 */
function readLicence(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  const text = texts.join('\n\n') || `${license} licence. By ${author?.name ?? author ?? 'its authors'}.`;
  return { name, version, licence: license ?? 'See its text', text };
}

/**
 * The licence of every package that holds one of these files.
 * @param {string[]} files
 */
export function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const licences = [...new Set(folders)].map(readLicence);
  const distinct = new Map(licences.map((licence) => [`${licence.name} ${licence.version}`, licence]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/**
 * Packages that share one text stand together, so that it is given once.
 * @param {Licence[]} licences
 */
export function groupByText(licences) {
  /** @type {Map<string, Licence[]>} */
  const groups = new Map();
  for (const licence of licences) groups.set(licence.text, [...(groups.get(licence.text) ?? []), licence]);
  return [...groups].map(([text, members]) => ({
    packages: members.map(({ name, version }) => `${name} ${version}`),
    licence: members[0].licence,
    text,
  }));
}

/** @param {Licence[]} licences */
export function licencesAsText(licences) {
  const sections = groupByText(licences).map(({ packages, text }) => `${packages.join('\n')}\n\n${text}\n`);
  return ['CohortBid includes the software below.\n', ...sections].join(`\n${'='.repeat(80)}\n\n`);
}
