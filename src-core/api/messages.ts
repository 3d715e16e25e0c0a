import * as z from 'zod';
import type { Message } from '../messages/compose.ts';
import {
  mailing,
  messageKind,
  type DueCount,
  type MailingSummary,
  type Recipient,
} from '../messages/kinds.ts';
import { auctionTask, type AuctionTask } from '../messages/task.ts';
import type { Wording } from '../messages/voice.ts';
import { code, longText, serial, shortText } from '../schemas.ts';
import { inAuction, inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

const wordingChanges = z.object({
  language: shortText.optional(),
  /** By key. Null puts the default back. */
  texts: z.record(z.string(), longText.nullable()).optional(),
});
export type WordingChanges = z.infer<typeof wordingChanges>;

const ofKind = { ...inAuction, kind: messageKind };
/** Without codes, it is for those who are still to be told. */
const toPeople = { ...ofKind, codes: z.array(code).optional() };

export const messageCalls = {
  'task.get': takes(inAuction).returns<AuctionTask>(),
  'task.update': takes({ ...inAuction, ...auctionTask.partial().shape }).returns(),
  'wording.get': takes(inProject).returns<Wording>(),
  'wording.update': takes({ ...inProject, ...wordingChanges.shape }).returns(),
  /** One for each kind of message that the auction can send as it stands. */
  'messages.due': takes(inAuction).returns<DueCount[]>(),
  'messages.recipients': takes(ofKind).returns<Recipient[]>(),
  'messages.preview': takes({ ...ofKind, code }).returns<Message>(),
  /** For people who were told outside the app, or whose message never went. */
  'messages.mark': takes({ ...ofKind, codes: z.array(code), isTold: z.boolean() }).returns(),
  'messages.lastMailing': takes(ofKind).returns<MailingSummary | null>(),
  'messages.undoMailing': takes({ ...ofKind, mailing: serial }).returns(),
  /** One .eml file, or a zip of them. Like the table, it leaves out people without an address. */
  'file.messageDrafts': takes(toPeople).returns<OutputFile>(),
  'file.messageTable': takes(toPeople).returns<OutputFile>(),
  'file.messageLetters': takes(toPeople).returns<OutputFile>(),
  'file.messageText': takes({ ...ofKind, code }).returns<OutputFile>(),
  'internal.mailingSent': takes(mailing.shape).returns(),
};
