import type { messageCalls } from '../../src-core/api/messages.ts';
import type { Handlers } from '../service/context.ts';
import { untilWritten } from '../sql/memo.ts';
import { draftsFile, lettersFile, mailingOf, mergeTableFile, textFile } from './files.ts';
import { lastMailing, markUntold, noteMailing, undoMailing } from './mailings.ts';
import { chooseAddressees, countDue, listRecipients } from './recipients.ts';
import { getTask, updateTask } from './task.ts';
import { getWording, updateWording } from './wording.ts';
import { messageWriter, requireAddressee } from './writer.ts';

export const messageHandlers: Handlers<typeof messageCalls> = {
  'task.get': (key, { db }) => getTask(db, key),
  'task.update': ({ projectId, auction, ...changes }, { db }) =>
    updateTask(db, { projectId, auction }, changes),
  'wording.get': ({ projectId }, { db }) => getWording(db, projectId),
  'wording.update': ({ projectId, ...changes }, { db }) => updateWording(db, projectId, changes),
  'messages.due': (key, { db }) =>
    untilWritten(db, `due ${key.projectId} ${key.auction}`, () => countDue(db, key)),
  'messages.recipients': (message, { db }) => listRecipients(db, message),
  'messages.preview': ({ code, ...message }, { db }) => {
    const addressee = requireAddressee(db, message, code);
    return messageWriter(db, message)(addressee);
  },
  'messages.mark': ({ codes, isTold, ...message }, { db }) =>
    isTold
      ? noteMailing(db, mailingOf(message, 'other', chooseAddressees(db, message, codes)))
      : markUntold(db, message, codes),
  'messages.lastMailing': (message, { db }) => lastMailing(db, message),
  'messages.undoMailing': ({ mailing, ...message }, { db }) => undoMailing(db, message, mailing),
  'file.messageDrafts': ({ codes, ...message }, { db }) => draftsFile(db, message, codes),
  'file.messageTable': ({ codes, ...message }, { db }) => mergeTableFile(db, message, codes),
  'file.messageLetters': ({ codes, ...message }, { db }) => lettersFile(db, message, codes),
  'file.messageText': ({ code, ...message }, { db }) => textFile(db, message, code),
  'internal.mailingSent': (mailing, { db }) => noteMailing(db, mailing),
};
