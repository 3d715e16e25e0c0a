import { pdfPages } from '../support/pdf.ts';
import { reportStudy, score, twoWaveStudy } from '../support/report-studies.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';

async function openReports(lab, name, make) {
  await lab.backstage(make);
  await lab.openProject(name);
  await lab.go('Reports');
}

test('33 people in two waves take four pages at most, and the appendix follows them', async ({ lab }) => {
  await openReports(lab, 'Two waves', twoWaveStudy);
  await lab.press('Preview report');
  const body = pdfPages(await lab.savePreview());
  expect(body.length).toBeLessThanOrEqual(4);
  expect(body[0]).toMatch(/Summary.*Findings.*33 were selected.*Cost/);
  expect(body.join(' ')).toMatch(/Pool 90.* Bid 82.* Selected 33.* Came 30.* Analysed 29/);
  expect(body.join(' ')).toMatch(
    /Table 1\..* age, mean \(SD\) 40\.7 \(13\.5\).*Results.*Methods.*References/,
  );

  await lab.page.getByRole('checkbox', { name: /^Add the audit appendix/ }).check();
  await lab.press('Preview report');
  expect(pdfPages(await lab.savePreview())[body.length]).toMatch(/^Appendix.*Closing fingerprint/);
});

test('tables and the methods reach the clipboard formatted, and users’ text stays text', async ({ lab }) => {
  const name = '<img src=x> 年齢 &amp;';
  await openReports(lab, 'Made-up study', async (service) => {
    const columns = { [name]: (index) => 20 + index, kind: (index) => ['=1+1', 'plain'][index % 2] };
    const study = await reportStudy(service, { count: 20, columns });
    await study.measure('Score', await study.award({}, study.codes, () => 1000), score);
  });
  await lab.press('Copy into Word…');
  await expect(lab.page.getByRole('button', { name: 'Copy Table 2' })).toBeVisible();
  await check(lab, 'the copy dialog');

  /** Copies a part, and gives what a program that pastes it is handed by the system. */
  async function paste(title) {
    await lab.press(`Copy ${title}`);
    await expect(lab.page.getByText(`Copied “${title}”`).first()).toBeAttached();
    return lab.app.evaluate(async ({ clipboard }) => ({
      text: await clipboard.readText(),
      html: clipboard.readHTML?.() ?? (await (await (await clipboard.read())[0].getType('text/html')).text()),
    }));
  }
  const table = await paste('Table 1');
  expect(table.text).toContain(`${name}, mean (SD)\t29.5 (5.9)\t29.5 (5.9)\t29.5 (5.9)`);
  expect(table.text).toContain("'=1+1\t10 (50%)");
  expect(table.html).toMatch(/<table.*border-top:1pt solid.*<b>Characteristic.*text-align:right/s);
  expect(table.html).toContain('&#60;img src=x&#62; 年齢 &#38;amp;, mean (SD)');
  expect(table.html).not.toMatch(/<img|class=/);

  const methods = await paste('Methods');
  expect(methods.text).toMatch(/^Selection\. Participants were recruited.*References.*Horel, T\./s);
  expect(methods.html).toMatch(/<b>Selection\.<\/b> Participants.*text-indent:-36pt">Horel/s);
  expect(methods.html).not.toContain('<img');
});
