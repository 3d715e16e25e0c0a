import { expect, test } from 'vitest';
import { openStep } from '../../src-core/auctions/open-step.ts';

const [PAST, FUTURE] = ['2001-01-01T12:00:00Z', '2999-01-01T12:00:00Z'];
const opened = {
  haveBid: 0,
  mayBid: 9,
  deadline: null,
  usesSurvey: false,
  isMailDue: false,
  hasEmails: true,
};

test.each([
  ['write', { isMailDue: true }],
  ['print', { hasEmails: false }],
  ['enter', {}],
  ['import', { usesSurvey: true, deadline: PAST }],
  ['import', { usesSurvey: true, haveBid: 3, deadline: FUTURE }],
  ['enter', { haveBid: 1 }],
  ['close', { haveBid: 3 }],
  ['close', { haveBid: 3, deadline: PAST, isMailDue: true }],
  ['close', { haveBid: 9, deadline: FUTURE }],
])('an open auction leads with “%s” when %o', (action, state) => {
  expect(openStep({ ...opened, ...state }).action).toBe(action);
});
