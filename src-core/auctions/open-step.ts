// What a manager does next while an auction is open. It rests on how many have bid, never on what they bid.

export interface Bidding {
  haveBid: number;
  mayBid: number;
  deadline: string | null;
  usesSurvey: boolean;
  /** Someone is owed an invitation, or word of a change, and the pool has e-mail addresses. */
  isMailDue: boolean;
  hasEmails: boolean;
}

export interface OpenStep {
  action: 'write' | 'print' | 'enter' | 'import' | 'close';
  advice: string;
}

/** With no deadline to go by, a smaller share suggests that bids are still coming in. */
const USUAL_TURNOUT = 1 / 3;

export function openStep({ haveBid, mayBid, deadline, usesSurvey, isMailDue, hasEmails }: Bidding): OpenStep {
  const isOver = deadline !== null && Date.parse(deadline) < Date.now();
  if (haveBid > 0 && haveBid >= mayBid)
    return { action: 'close', advice: 'Close the bidding to see who is selected.' };
  if (haveBid > 0 && isOver)
    return {
      action: 'close',
      advice: 'The deadline has passed. Bring in the last bids, then close the bidding.',
    };
  if (isMailDue && !isOver) return { action: 'write', advice: 'Some people have not been written to yet.' };
  if (haveBid > 0 && haveBid >= mayBid * USUAL_TURNOUT && deadline === null)
    return { action: 'close', advice: 'Close the bidding once all bids are in.' };
  if (usesSurvey) return { action: 'import', advice: 'Export the survey’s answers, and import them here.' };
  if (haveBid === 0 && !hasEmails)
    return {
      action: 'print',
      advice: 'Hand out slips. People bid on them, or use their passcode at the kiosk.',
    };
  return { action: 'enter', advice: 'Enter bids below as they come in, or take them at the kiosk.' };
}
