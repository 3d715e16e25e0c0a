import { readFileSync } from 'node:fs';
import { pdfPages } from '../support/pdf.ts';
import { expect, test } from './support/app.ts';

const tab = (lab, name) => lab.page.getByRole('tab', { name, exact: true }).click();
const fold = (text) => text.replace(/\s+/g, ' ').trim();

async function submit(lab, action) {
  await lab.press(action);
  await expect(lab.page.getByRole('dialog')).toBeHidden();
}

async function pasteInto(lab, label, text) {
  await lab.call('desktop.copy', { text });
  await lab.page.getByLabel(label, { exact: true }).click();
  await lab.page.keyboard.press('ControlOrMeta+V');
}

async function addOutcome(lab, name) {
  await lab.go('Analysis');
  await tab(lab, 'Outcomes');
  await lab.press('Add outcome');
  await lab.fill('Name', name);
  await submit(lab, 'Add');
}

async function type(lab, label, text) {
  await lab.fill(label, text);
  await lab.page.keyboard.press('Enter');
}

test('outcomes typed, pasted and imported reach a PDF with the figures that are on screen', async ({
  lab,
}) => {
  const { page } = lab;
  await lab.openExample();
  await addOutcome(lab, 'Lapses');
  const query = { filter: '', sort: null, offset: 0, limit: 40 };
  const { rows } = await lab.call('outcomes.page', { projectId: 1, view: 'selected', query });
  const people = rows.filter(({ absent }) => !absent).slice(0, 30);
  const lapses = people.map(({ values }, index) => (values[0] / 10 + (index % 5) - 15).toFixed(1));
  const byCode = (from, to) => people.slice(from, to).map(({ code }, at) => `${code}\t${lapses[from + at]}`);

  await type(lab, `Lapses of ${people[0].code}`, '12o');
  await expect(page.getByRole('alert')).toHaveText('“12o” is not a number.');
  await type(lab, `Lapses of ${people[0].code}`, lapses[0]);
  await pasteInto(lab, `Lapses of ${people[1].code}`, `${lapses[1]}\r\n${lapses[2].replace('.', ',')}\r\n`);
  await submit(lab, 'Paste');
  await expect(page.getByLabel(`Lapses of ${people[2].code}`)).toHaveValue(String(Number(lapses[2])));
  await pasteInto(lab, `Lapses of ${people[0].code}`, [...byCode(3, 15).reverse(), 'X77\t5'].join('\n'));
  await expect(page.getByRole('dialog')).toContainText('Nobody in this project matches X77.');
  await submit(lab, 'Paste');
  await lab.press('Import outcomes');
  const buffer = Buffer.from(['id\tLapses', ...byCode(15, 30), 'X88\t5'].join('\n'));
  await page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'lapses.tsv', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('dialog')).toContainText('X88');
  await submit(lab, 'Import');
  await expect(page.getByRole('listitem').filter({ hasText: 'Lapses' })).toContainText('30 values');

  await tab(lab, 'Results');
  await page.getByLabel('Outcome', { exact: true }).selectOption('Lapses');
  await lab.press('Model terms…');
  await lab.press('Add term');
  await lab.press('Close');
  await lab.press('Fit settings…');
  await page.getByText('Ridge and sigma').click();
  await page.getByRole('radio', { name: /^Automatic/ }).check();
  await submit(lab, 'Apply');
  await page.getByText('How this was worked out').click();
  await expect(page.getByRole('term').filter({ hasText: 'Ridge (automatic)' })).toBeVisible();
  const table = page.getByRole('table', { name: 'Coefficients' }).locator('tbody tr');
  await expect(table.nth(7)).toContainText('Age^2');
  await page.getByText('The other terms, in words').click();
  const sentences = page.locator('main li').filter({ hasText: /^(On average|The curve|With every number)/ });
  await expect(sentences).toHaveCount(8);
  const onScreen = [
    await page.locator('.lead').innerText(),
    ...(await sentences.allInnerTexts()),
    ...(await page.locator('main dl > div').allInnerTexts()),
    ...(await table.allInnerTexts()),
  ];
  expect(onScreen).toHaveLength(1 + 8 + 6 + 9);
  const png = await lab.saved(() => lab.press('Save Coefficients as PNG'));
  expect(readFileSync(png).subarray(1, 4).toString()).toBe('PNG');
  await lab.press('Copy Coefficients');
  const clipboard = () => lab.app.evaluate(({ clipboard }) => clipboard.readText());
  await expect.poll(clipboard).toMatch(/^Term\tEstimate\tSD.*\r?\nintercept\t-?\d+\.\d{6}/);
  await tab(lab, 'Checks');
  onScreen.push(await page.getByText('of the planned precision').innerText());
  await expect(page.locator('main canvas')).toHaveCount(6);

  await lab.press('Save analysis…');
  await lab.fill('Name', 'For the paper');
  await submit(lab, 'Save');
  await tab(lab, 'Outcomes');
  await type(lab, `Lapses of ${people[0].code}`, '99');
  await tab(lab, 'Saved analyses');
  await expect(page.getByRole('row', { name: /For the paper/ })).toContainText('Out of date');

  await lab.go('Auctions');
  await lab.press('First wave');
  onScreen.push(await page.locator('.lead').innerText());
  await lab.go('Reports');
  for (const name of [/^Reaction/, /^Sleepiness/, /^Lapses/])
    await page.getByRole('checkbox', { name }).uncheck();
  await page.getByRole('checkbox', { name: /^For the paper/ }).check();
  await page.getByRole('checkbox', { name: /^Add the audit appendix/ }).check();
  await lab.press('Preview report');
  const pages = pdfPages(await lab.savePreview());
  const text = pages.join(' ');
  for (const figure of onScreen) expect(text).toContain(fold(figure));
  expect(pages[0]).toMatch(/Summary.*Findings\..*the outcomes have changed.*Participants\..*Cost\./);
  expect(text).toContain('Budget feasible mechanisms for experimental design');
  expect(text).not.toContain('Example Person');

  const csv = readFileSync(await lab.saved(() => lab.press('Predictions as CSV')), 'utf8');
  expect(csv).toContain(`${people[0].code},${Number(lapses[0])},`);
});

test('one outcome gets an explanation, and a known sigma gets a prediction', async ({ lab }) => {
  const { page } = lab;
  await lab.openExample();
  await addOutcome(lab, 'Grip');
  await type(lab, 'Grip of S001', '40');
  await tab(lab, 'Results');
  await page.getByLabel('Outcome', { exact: true }).selectOption('Grip');
  await expect(page.getByText('Too few outcomes to estimate sigma')).toBeVisible();
  await lab.press('Give a known sigma…');
  await expect(page.getByLabel('Known sigma')).toBeFocused();
  await type(lab, 'Known sigma', '0');
  await expect(page.getByText('must be a positive number')).toBeVisible();
  await type(lab, 'Known sigma', '5');
  await expect(page.getByText('1 person cannot determine 7 coefficients')).toBeVisible();
  await tab(lab, 'Predictions');
  await lab.fill('Age', '90');
  await expect(page.getByText('Predicted Grip: 40.00')).toBeVisible();
  await expect(page.getByText('this is an extrapolation')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Predictions' })).toContainText('S002');
  await expect(page.locator('main')).not.toContainText(/NaN|Infinity|undefined/);
});

for (const [winners, paper] of [
  [5, 'A4'],
  [500, 'Letter'],
]) {
  test(`the report for ${winners} winners keeps its summary to a page and its rows whole`, async ({
    lab,
  }) => {
    const { page } = lab;
    const covariates = [1, 2, 3, 4, 5, 6, 7].map((number) => `Baseline measure ${number}`);
    const outcomes = [1, 2, 3, 4].map((number) => `Score on the follow-up questionnaire ${number}`);
    const people = Array.from({ length: winners }, (_, row) => {
      const values = covariates.map((_, column) =>
        Math.round(100 * Math.sin((row + 1) * (column + 1.5) ** 2)),
      );
      return { code: `P${1000 + row}`, values, score: values.reduce((sum, value) => sum + value, row % 7) };
    });
    const roster = [['id', 'bid', ...covariates], ...people.map(({ code, values }) => [code, 10, ...values])];
    const projectId = await lab.call('projects.create', { name: 'Scale', currency: 'USD' });
    await lab.call('preferences.update', { paper });
    await lab.openProject('Scale');
    await page
      .getByRole('button', { name: /^Import/ })
      .first()
      .click();
    const buffer = Buffer.from(roster.join('\n'));
    await page
      .locator('dialog input[type=file]')
      .setInputFiles({ name: 'pool.csv', mimeType: 'text/csv', buffer });
    await expect(page.getByRole('dialog')).toContainText('P1000');
    await submit(lab, 'Import');
    const auction = await lab.call('auctions.create', {
      projectId,
      settings: { budget: 2000 * winners, cap: 2000 },
    });
    await lab.call('books.setBudget', { projectId, budget: 10_000_000, reason: 'Room for every wave' });
    await lab.call('auctions.runNow', { projectId, auction });
    for (const name of outcomes) {
      const outcome = await lab.call('outcomes.add', { projectId, name });
      await lab.call('outcomes.setSettings', { projectId, outcome, settings: { sigma: 2 } });
      await lab.call('outcomes.enter', {
        projectId,
        entries: people.map(({ code, score }) => ({ code, outcome, value: score })),
      });
    }

    await lab.go('Reports');
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(4);
    await page.getByRole('checkbox', { name: /^Add the audit appendix/ }).check();
    await lab.press('Preview report');
    const pages = pdfPages(await lab.savePreview());
    expect(pages[0]).toContain(`${winners} were selected`);
    expect(pages.find((text) => text.startsWith('Appendix'))).toContain('Rules and fingerprint');
    pages.forEach((text, index) => expect(text).toContain(`Page ${index + 1} of ${pages.length}`));
    const rowsOn = (text) => text.match(/P\d{4}(?= Expected \$20\.00 — \$20\.00)/g) ?? [];
    expect(pages.flatMap(rowsOn)).toEqual(people.map(({ code }) => code));
    for (const text of pages.filter((text) => rowsOn(text).length > 0)) {
      expect(text).toContain('Code Attendance Awarded Paid');
    }
  });
}

test('a pasted code that has lost its leading zeros is a question', async ({ lab }) => {
  await lab.openExample();
  await addOutcome(lab, 'Lapses');
  const query = { filter: '', sort: null, offset: 0, limit: 10 };
  const { rows } = await lab.call('outcomes.page', { projectId: 1, view: 'selected', query });
  const { code } = rows.find(({ absent }) => !absent);
  await pasteInto(lab, `Lapses of ${code}`, `${code.replace(/0+/, '')}\t4`);
  await expect(lab.page.getByRole('dialog')).toContainText(`looks like “${code}”`);
  await lab.press('Take them as the same people');
  await expect(lab.page.getByRole('dialog')).toContainText('Matched 1 person by code.');
  await submit(lab, 'Paste');
  await expect(lab.page.getByLabel(`Lapses of ${code}`)).toHaveValue('4');
});

test('a press of Paste that comes before the preview is not lost', async ({ lab }) => {
  await lab.openExample();
  await addOutcome(lab, 'Lapses');
  const query = { filter: '', sort: null, offset: 0, limit: 10 };
  const { rows } = await lab.call('outcomes.page', { projectId: 1, view: 'selected', query });
  // An observer runs as soon as the dialog is in the page, before any reply can arrive.
  await lab.page.evaluate(() => {
    new MutationObserver((_, observer) => {
      const button = document.querySelector('dialog button[type=submit]');
      if (button) observer.disconnect();
      button?.click();
    }).observe(document.body, { childList: true, subtree: true });
  });
  await pasteInto(lab, `Lapses of ${rows[0].code}`, '4\n5');
  await expect(lab.page.getByLabel(`Lapses of ${rows[1].code}`)).toHaveValue('5');
  await expect(lab.page.getByRole('dialog')).toHaveCount(0);
});
