// `npm run bench` prints every section as Markdown; `npm run bench -- auctions` prints only those named.
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

// A section is a file whose default export returns its Markdown.
const SECTIONS = {
  auctions: () => import('./auctions.ts'),
  rules: () => import('./rules.ts'),
  command: () => import('./command.ts'),
  app: () => import('./app.ts'),
  efficiency: () => import('./efficiency.ts'),
  planner: () => import('./planner.ts'),
};

const requested = process.argv.slice(2);
const unknown = requested.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section “${unknown}”. Choose from ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory} GB, ${type()}, Node ${process.versions.node}; load ${loadavg()[0].toFixed(1)} at the start.`,
);
for (const name of requested.length > 0 ? requested : Object.keys(SECTIONS)) {
  const { default: section } = await SECTIONS[name]();
  console.log(`\n${await section()}`);
}
