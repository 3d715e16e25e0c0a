import { compareHindsight, HINDSIGHT_ONLY, hindsightNotes } from '../../src-core/planning/comparison.ts';
import { html, type Content } from '../documents/html.ts';
import { table } from '../documents/parts.ts';
import { perWave } from './layout.ts';
import type { Study } from './study.ts';

export function hindsightSection({ waves, hindsights }: Study): Content {
  return perWave(
    'Hindsight',
    waves,
    ({ auction }) => {
      const hindsight = hindsights.get(auction.number);
      if (!hindsight) return null;
      const { columns, rows, sentences, advice, equalPay } = compareHindsight(hindsight);
      return html`<div class="hindsight">
        <p>${sentences.join(' ')} ${advice} ${equalPay}</p>
        ${table(
          [{ label: 'Way to choose' }, ...columns.map((label) => ({ label, numeric: true }))],
          rows.map(({ label, note, cells }) => [
            html`${label}<br /><span class="small">${note}</span>`,
            ...cells,
          ]),
        )}
        <p class="small">${hindsightNotes(hindsight).join(' ')}</p>
      </div>`;
    },
    HINDSIGHT_ONLY,
  );
}
