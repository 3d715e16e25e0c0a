import { formatMoney, money, type Money } from '../money.ts';
import type { Plan } from './plan.ts';

/** A start for the consent form's section on payment. `[floor]` and `[cap]` stand for the plan's amounts. */
export function standardConsent({
  floor,
  mechanism,
  standby,
}: Pick<Plan, 'floor' | 'mechanism' | 'standby'>): string {
  const limits = floor
    ? 'It will be no less than [floor] and no more than [cap].'
    : 'It will be no more than [cap].';
  const amounts =
    mechanism === 'one-price'
      ? 'Everyone who is selected is paid the same. The amount reflects what others bid, and does not depend on how you do in the study.'
      : 'Participants may be paid different amounts for the same tasks. The amount reflects what others bid and which backgrounds the study is short of. It is no judgement of you, and does not depend on how you do in the study.';
  const waiting =
    'You may be put on a standby list. We will then tell you your amount in advance, and invite you if a place comes free. There is no payment for waiting.';
  return [
    'We cannot invite everyone, so we ask you for a bid: the least you would be happy to take part for. Other participants will not see it. A computer program then selects people by their bids and by the background details they have given, so that the study includes a useful mix. You may not be selected, and there is no payment for bidding.',
    `If you are selected and take part, you will be paid at least what you bid, and often more. We will tell you the amount beforehand. ${limits} Asking for more cannot raise your payment; it can only lower your chance of being selected.`,
    amounts,
    ...(standby ? [waiting] : []),
    'Bidding does not commit you to anything. You may withdraw your bid or turn down a place without giving a reason. If you stop partway, you will be paid for the part that you completed.',
  ].join('\n\n');
}

/** The wording's paragraphs with the amounts filled in. `most` is the cap, or the budget if that is less. */
export function consentParagraphs(
  wording: string,
  floor: Money | null,
  most: Money,
  currency: string,
): string[] {
  return wording
    .replace(/\[floor\]/gi, () => formatMoney(floor ?? money(0), currency))
    .replace(/\[cap\]/gi, () => formatMoney(most, currency))
    .split(/\s*\n\s*/)
    .filter(Boolean);
}
