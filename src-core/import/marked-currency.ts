import { currencyInHeading, likelyCurrency } from '../tables/values/currency.ts';
import type { ImportPreview } from './types.ts';

/** The currency that a file's bids are marked with, where that is plain and they were refused for it. */
export function markedCurrency({ problems, file }: ImportPreview): string | null {
  const refusal = problems.find(({ place }) => place.field === 'currency');
  const bids = file?.columns.find(({ role }) => role === 'bid');
  if (!refusal || !bids) return null;
  const unit = currencyInHeading(refusal.place.value ?? `${bids.text} ${bids.label}`);
  return unit && likelyCurrency(unit);
}
