import Papa from 'papaparse';
import { awardedAuction, CASH, seedStudy } from './study.ts';

export const PAYPAL = { service: 'paypal', decimalMark: 'point' };
export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
export const placeOf = ({ auction, code }) => ({ auction, code });
export const prolificId = (number) => String(number).padStart(24, 'a');

/** Short ways to keep one project's books, through a driver or a service. */
export function booksOf(app, projectId) {
  const call = (name, args = {}) => app.call(name, { projectId, ...args });
  const get = () => call('books.get');
  return {
    projectId,
    call,
    get,
    balances: () => call('books.balances'),
    accounts: async (auction) =>
      (await get()).accounts.filter((account) => account.auction === (auction ?? account.auction)),
    account: async ({ auction, code }) =>
      (await get()).accounts.find((one) => one.auction === auction && one.code === code),
    mark: (accounts, attendance) =>
      call('payments.setAttendance', { places: accounts.map(placeOf), attendance }),
    pay: (accounts, details = {}) =>
      call('payments.payInFull', { places: accounts.map(placeOf), ...CASH, ...details }),
    payPart: (account, amount, details = {}) =>
      call('payments.payPart', { place: placeOf(account), amount, ...CASH, ...details }),
    add: (account, item, amount) =>
      call('payments.addExtra', { places: [placeOf(account)], item, amount, reason: '' }),
    file: async (batch) => (await call('file.payout', { batch })).content,
    raiseBy: async (amount) =>
      call('books.setBudget', {
        budget: (await call('books.balances')).budget + amount,
        reason: 'More funds',
      }),
  };
}

/** A made-up study whose first auction has awarded most of 150. */
export async function awardedStudy(app, options = {}, settings = {}) {
  const { projectId, codes } = await seedStudy(app, { count: 16, ...options });
  const key = await awardedAuction(app, projectId, settings);
  const books = booksOf(app, projectId);
  return { ...books, key, codes, winners: await books.accounts() };
}

/** A document's words, without its markup. */
export const textOf = ({ content }) =>
  content.body
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** CSV text as one object a row. */
export const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;
