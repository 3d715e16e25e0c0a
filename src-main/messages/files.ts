// The four ways in which messages leave the app. Each file says whom it tells.
import { zipSync } from 'fflate';
import type { OutputFile } from '../../src-core/api/files.ts';
import { InputError } from '../../src-core/errors.ts';
import { safeFileName } from '../../src-core/file-name.ts';
import { oneLine } from '../../src-core/messages/address.ts';
import { messageText, type Message } from '../../src-core/messages/compose.ts';
import {
  MESSAGE_KINDS,
  type AuctionMessage,
  type Channel,
  type Mailing,
} from '../../src-core/messages/kinds.ts';
import { formatCount } from '../../src-core/wording.ts';
import { html, type Markup } from '../documents/html.ts';
import {
  checkHandoutCount,
  csvFile,
  MOST_HANDOUTS,
  outputFile,
  pdfFile,
  type FileLabel,
} from '../documents/output.ts';
import { letterhead } from '../documents/parts.ts';
import { getProject } from '../projects/projects.ts';
import { getPreferences } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';
import { inStage, pacedMap } from '../sql/pace.ts';
import { listAudience } from './audiences.ts';
import { draftText } from './eml.ts';
import { messageMarkup } from './markup.ts';
import { chooseAddressees, type Addressee } from './recipients.ts';
import { messageWriter, requireAddressee } from './writer.ts';

export function mailingOf(message: AuctionMessage, channel: Channel, told: readonly Addressee[]): Mailing {
  return { ...message, channel, people: told.map(({ code, news }) => ({ code, news })) };
}

function labelOf(db: Db, { projectId, auction, kind }: AuctionMessage): FileLabel {
  const title = `auction ${auction} ${MESSAGE_KINDS[kind].title}`;
  return { project: getProject(db, projectId), title, holdsIdentity: true };
}

function requireAddressees(db: Db, message: AuctionMessage, codes?: readonly string[]): Addressee[] {
  const chosen = chooseAddressees(db, message, codes);
  if (chosen.length > 0) return chosen;
  if (listAudience(db, message).length === 0) throw new InputError(MESSAGE_KINDS[message.kind].ifNobody);
  throw new InputError(codes ? 'This message is for none of these people.' : 'Nobody is still to be told.');
}

function withAddresses(people: readonly Addressee[]): (Addressee & { address: string })[] {
  const reachable = people.flatMap(({ address, ...person }) => (address ? { ...person, address } : []));
  if (reachable.length > 0) return reachable;
  throw new InputError(
    'None of these people has an e-mail address that can be used. Add one under Participants, or print or copy their messages.',
  );
}

export function draftsFile(db: Db, message: AuctionMessage, codes?: readonly string[]): OutputFile {
  const people = withAddresses(requireAddressees(db, message, codes));
  if (people.length > MOST_HANDOUTS)
    throw new InputError(
      `One file holds at most ${formatCount(MOST_HANDOUTS)} drafts. Use the mail-merge table.`,
    );
  const [write, label] = [messageWriter(db, message), labelOf(db, message)];
  const drafts = inStage(0, 0.8, () =>
    pacedMap(people, (person) => draftText(write(person), person.name, person.address)),
  );
  const mailing = mailingOf(message, 'drafts', people);
  if (people.length === 1)
    return {
      ...outputFile({ ...label, title: `${label.title}, ${people[0].code}` }, 'eml', drafts[0]),
      mailing,
    };
  // Numbered, since two codes can give one file name.
  const entries = people.map(({ code }, at): [string, Uint8Array] => [
    safeFileName(`${String(at + 1).padStart(String(people.length).length, '0')} - ${code}.eml`),
    Buffer.from(drafts[at]),
  ]);
  return { ...outputFile(label, 'zip', zipSync(Object.fromEntries(entries), { level: 1 })), mailing };
}

/** For a lab that lays its letter out in its mail program. */
const MERGE_FIELDS = ['passcode', 'link', 'amount', 'bid', 'appointment', 'location', 'reason', 'changes'];

export function mergeTableFile(db: Db, message: AuctionMessage, codes?: readonly string[]): OutputFile {
  const people = withAddresses(requireAddressees(db, message, codes));
  const letters = inStage(0.1, 0.8, () => pacedMap(people, messageWriter(db, message)));
  const fields = [...MERGE_FIELDS, 'closing fingerprint'].filter((field) =>
    letters.some(({ values }) => values[field]),
  );
  const table = {
    header: [
      'email',
      'name',
      'code',
      ...fields.map((field) => field.replace(' ', '_')),
      'subject',
      'message',
    ],
    rows: pacedMap(people, ({ address, name, code }, at) => [
      address,
      oneLine(name),
      code,
      ...fields.map((field) => letters[at].values[field] ?? null),
      letters[at].subject,
      messageText(letters[at]),
    ]),
  };
  return { ...csvFile(db, labelOf(db, message), table), mailing: mailingOf(message, 'table', people) };
}

export function lettersFile(db: Db, message: AuctionMessage, codes?: readonly string[]): OutputFile {
  const people = requireAddressees(db, message, codes);
  const [write, label] = [messageWriter(db, message), labelOf(db, message)];
  const { printNames } = getPreferences(db);
  const page = (letter: Message): Markup =>
    html`<section class="handout message" lang="${letter.lang}" dir="${letter.blocks[0]?.direction ?? 'ltr'}">
      ${letterhead({ institution: label.project.institution, name: '' }, letter.subject)}
      ${messageMarkup(letter)}
    </section>`;
  const mailing = mailingOf(message, 'paper', people);
  // A registry's thousands of unselected bidders can all be sent the same, unaddressed page.
  if (message.kind === 'notSelected' && people.length > MOST_HANDOUTS) {
    const letter = write({ name: '', member: { code: '' } });
    return { ...pdfFile(db, { ...label, holdsIdentity: false }, page(letter), 'handouts'), mailing };
  }
  checkHandoutCount(people.length, 'letters');
  const pages = people.map(({ name, member }) => page(write({ name: printNames ? name : '', member })));
  return { ...pdfFile(db, { ...label, holdsIdentity: printNames }, html`${pages}`, 'handouts'), mailing };
}

export function textFile(db: Db, message: AuctionMessage, code: string): OutputFile {
  const person = requireAddressee(db, message, code);
  const text = messageText(messageWriter(db, message)(person));
  return { ...outputFile(labelOf(db, message), 'txt', text), mailing: mailingOf(message, 'copy', [person]) };
}
