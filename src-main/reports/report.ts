// Puts the study report together from its sections.
import type { OutputFile } from '../../src-core/api/files.ts';
import { html, type Content } from '../documents/html.ts';
import { pdfFile } from '../documents/output.ts';
import type { Db } from '../sql/connection.ts';
import { balanceSection, certificateSection, paymentsSection, rulesSection } from './auction-sections.ts';
import { hindsightSection } from './hindsight-section.ts';
import { assumptionsSection, methodsSection } from './methods.ts';
import { posteriorSections } from './posterior-sections.ts';
import { payByGroupSection } from './rule-sections.ts';
import type { Study } from './study.ts';
import { summaryPage } from './summary.ts';

/** In the order of the report. A section with nothing to say gives null. */
const SECTIONS: ((study: Study) => Content)[] = [
  summaryPage,
  rulesSection,
  balanceSection,
  paymentsSection,
  payByGroupSection,
  certificateSection,
  hindsightSection,
  posteriorSections,
  assumptionsSection,
  methodsSection,
];

export function studyReportFile(db: Db, study: Study): OutputFile {
  const label = { project: study.project, title: 'study report', holdsIdentity: study.withNames };
  return pdfFile(
    db,
    label,
    html`<div class="report">${SECTIONS.map((section) => section(study))}</div>`,
    'numbered',
  );
}
