// The messages that a lab sends, who each is for, and how they leave the app.
import * as z from 'zod';
import type { Auction, AuctionKey } from '../auctions/auction.ts';
import { hasStandingAward } from '../auctions/standing.ts';
import { code, serial } from '../schemas.ts';
import { people } from '../wording.ts';

export const MESSAGE_KINDS = {
  invitation: { label: 'Invitation', title: 'invitations', ifNobody: 'Nobody can bid in this auction.' },
  reminder: { label: 'Reminder', title: 'reminders', ifNobody: 'Everyone has bid.' },
  selected: { label: 'Selected', title: 'messages to the selected', ifNobody: 'Nobody was selected.' },
  called: {
    label: 'Called from standby',
    title: 'messages to called standbys',
    ifNobody: 'Nobody has been called from the standby list.',
  },
  standby: {
    label: 'Standby',
    title: 'messages to standbys',
    ifNobody: 'Nobody is waiting on the standby list.',
  },
  notSelected: {
    label: 'Not selected',
    title: 'messages to the unselected',
    ifNobody: 'Everyone who bid was selected, or is on the standby list.',
  },
  withdrawn: {
    label: 'Bid not counted',
    title: 'messages about uncounted bids',
    ifNobody: 'Every bid was counted.',
  },
  amended: {
    label: 'Entry changed',
    title: 'messages about changes',
    ifNobody: 'Nobody’s entry was changed.',
  },
  cancelled: {
    label: 'Called off',
    title: 'messages that it is called off',
    ifNobody: 'Nobody had bid or been written to.',
  },
};

export type MessageKind = keyof typeof MESSAGE_KINDS;
export const messageKind = z.enum(Object.keys(MESSAGE_KINDS) as MessageKind[]);

export interface AuctionMessage extends AuctionKey {
  kind: MessageKind;
}

/** Those that are true of an auction as it now stands. */
export function kindsOf(auction: Auction): MessageKind[] {
  if (auction.status === 'draft') return [];
  if (auction.status === 'open') return ['invitation', 'reminder', 'amended'];
  if (!hasStandingAward(auction)) return ['cancelled'];
  return ['selected', 'called', 'standby', 'notSelected', 'withdrawn', 'amended'];
}

export const CHANNELS = {
  drafts: 'by e-mail draft',
  table: 'by mail merge',
  copy: 'by copied text',
  paper: 'on paper',
  other: 'in another way',
};
export type Channel = keyof typeof CHANNELS;

/** The people of one saved file, print job or copy. */
export const mailing = z.object({
  projectId: serial,
  auction: serial,
  kind: messageKind,
  channel: z.enum(Object.keys(CHANNELS) as Channel[]),
  people: z.array(z.object({ code, news: z.string() })),
});
export type Mailing = z.infer<typeof mailing>;

export interface MailingSummary {
  number: number;
  channel: Channel;
  at: string;
  count: number;
}

export interface Recipient {
  code: string;
  name: string;
  /** Null where they have none that can be used. */
  address: string | null;
  /** `spare`: they may be sent it, but do not need it. `barred`: it must not go to them. */
  state: 'due' | 'told' | 'spare' | 'barred';
  /** Why they are spare, barred or due again. */
  note: string;
  /** What is wrong with their address, or worth a look. */
  addressNote: string;
  toldAt: string | null;
}

export interface DueCount {
  kind: MessageKind;
  due: number;
  /** Everyone that it may go to. */
  total: number;
}

/** What a manager would send next. A reminder is offered, but is never owed. */
export function nextToTell(counts: readonly DueCount[]): {
  kind?: MessageKind;
  label: string;
  isDue: boolean;
} {
  const owed = counts.filter(({ kind, due }) => due > 0 && kind !== 'reminder');
  const { kind, due } = owed.at(0) ?? {};
  if (kind === 'invitation' && due) return { kind, label: `Invite ${people(due)}…`, isDue: true };
  if (kind) {
    // Someone whose entry was changed is also due a result, and counts once.
    const results = owed.filter((count) => count.kind !== 'amended');
    const count = (results.length > 0 ? results : owed).reduce((sum, one) => sum + one.due, 0);
    return { kind, label: `Tell ${people(count)}${results.length > 0 ? '' : ' of a change'}…`, isDue: true };
  }
  const silent = counts.find((count) => count.kind === 'reminder')?.total;
  if (silent) return { kind: 'reminder', label: `Remind ${people(silent)}…`, isDue: false };
  return {
    kind: (counts.find(({ total }) => total > 0) ?? counts.at(0))?.kind,
    label: 'Messages…',
    isDue: false,
  };
}
