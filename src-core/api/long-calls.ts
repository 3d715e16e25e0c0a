// What the window says of a call that takes more than a moment, and whether it offers to stop it.
import type { CallName } from './contract.ts';

const LABELS: Partial<Record<CallName, string>> = {
  'imports.preview': 'Reading the file',
  'imports.previewNew': 'Reading the file',
  'imports.previewCopy': 'Reading the roster',
  'imports.apply': 'Importing',
  'imports.applyNew': 'Importing',
  'imports.undo': 'Undoing the import',
  'auctions.open': 'Opening bidding',
  'auctions.close': 'Running the auction',
  'auctions.runNow': 'Running the auction',
  'plan.hindsight': 'Trying the other ways',
  'records.verify': 'Checking the record',
  'arms.draw': 'Drawing the arms',
  'privacy.erase': 'Erasing',
  'privacy.eraseFromBackups': 'Erasing from the backups',
  'backups.create': 'Backing up',
  'backups.restore': 'Restoring',
  'projects.import': 'Importing the project',
  'projects.delete': 'Deleting the project',
  'desktop.save': 'Making the file',
  'desktop.preview': 'Making the PDF',
  'desktop.print': 'Getting ready to print',
};

export function labelOf(name: CallName): string | undefined {
  return LABELS[name];
}

/** These write files beside the database, which no rollback puts back, or guard the kiosk. */
const BEYOND_ROLLBACK =
  /^(backups\.(create|delete|restore)$|privacy\.(set|erase)|database\.|secondFolder\.|internal\.|kiosk\.|desktop\.(switch|choose))/;

export function canRollBack(name: CallName): boolean {
  return !BEYOND_ROLLBACK.test(name);
}

/** Erasing from the backups stops between two of them, and says which are left. */
export function canStop(name: CallName): boolean {
  return canRollBack(name) || name === 'privacy.eraseFromBackups';
}
