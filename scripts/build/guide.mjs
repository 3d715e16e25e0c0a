// The Help menu's guide: docs/*.md and the licences as one page with no script. A fragment picks the article.
import { Marked, Renderer } from 'marked';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { html } from '../../src-main/documents/html.ts';
import { groupByText } from './licences.mjs';

const OUT = 'dist/renderer/guide';

/** @typedef {{ id: string, title: string, body: string }} Article */

/**
 * A heading's anchor as GitHub makes it, so that the same links work in both places.
 * @param {string} heading
 */
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** In the order that the README first links to them, with the user's guide on top. */
function pageNames() {
  const readme = existsSync('README.md') ? readFileSync('README.md', 'utf8') : '';
  /** @param {string} name */
  const rank = (name) =>
    name.endsWith('guide') ? -1 : `${readme}docs/${name}.md`.indexOf(`docs/${name}.md`);
  return readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => basename(file, '.md'))
    .sort((a, b) => rank(a) - rank(b));
}

/**
 * @param {string} id
 * @param {string[]} pages
 * @returns {Article}
 */
function renderPage(id, pages) {
  const markdown = readFileSync(`docs/${id}.md`, 'utf8');
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${id}/${slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        const [file, fragment] = href.split('#');
        const page = file === '' ? id : basename(file, '.md');
        if (pages.includes(page)) return `<a href="#${page}${fragment ? `/${fragment}` : ''}">${label}</a>`;
        // The app opens nothing outside itself, so an address is shown for the reader to copy.
        return href.startsWith('http') && label !== href ? label + html` (${href})`.text : label;
      },
      image(image) {
        cpSync(`docs/${image.href}`, `${OUT}/${image.href}`);
        return Renderer.prototype.image.call(this, image);
      },
    },
  });
  return { id, title: /^# (.*)/m.exec(markdown)?.[1] ?? id, body: marked.parse(markdown, { async: false }) };
}

/**
 * @param {import('./licences.mjs').Licence[]} licences
 * @returns {Article}
 */
function renderLicences(licences) {
  const entries = groupByText(licences).map(
    ({ packages: [first, ...others], licence, text }) =>
      html`<details>
        <summary>
          ${first}${others.length > 0 ? ` and ${others.length} more` : ''} <small>${licence}</small>
        </summary>
        <p>${others.join(', ')}</p>
        <pre>${text}</pre>
      </details>`,
  );
  const body = html`<h1>Licences</h1>
    <pre>${readFileSync('LICENSE', 'utf8')}</pre>
    <h2>Third-party software</h2>
    <p>
      Chromium’s and Node’s own notices are in LICENSES.chromium.html, in the folder of the installed app.
    </p>
    ${entries}`;
  return { id: 'licences', title: 'Licences', body: body.text };
}

/** @param {import('./licences.mjs').Licence[]} licences */
export function buildGuide(licences) {
  mkdirSync(OUT, { recursive: true });
  const pages = pageNames();
  const articles = [...pages.map((id) => renderPage(id, pages)), renderLicences(licences)];
  const links = articles.map(({ id, title }) => html`<a href="#${id}">${title.replaceAll('`', '')}</a>`.text);
  const current = articles.map(
    ({ id }, index) =>
      `body:has(#${id}:target, #${id} :target) nav a:nth-of-type(${index + 1}) { --current: var(--tint); }`,
  );
  const styles = readFileSync(new URL('guide.css', import.meta.url), 'utf8');
  writeFileSync(`${OUT}/guide.css`, styles + current.join('\n'));
  cpSync('build/icon.svg', `${OUT}/icon.svg`);
  writeFileSync(
    `${OUT}/index.html`,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>CohortBid Guide</title>
<link rel="stylesheet" href="guide.css">
<nav aria-label="Pages"><strong><img src="icon.svg" alt="">CohortBid Guide</strong>${links.join('')}</nav>
<main>${articles.map(({ id, body }) => `<article id="${id}">${body}</article>`).join('\n')}</main>
</html>`,
  );
}
