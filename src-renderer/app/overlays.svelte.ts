import type { FileCallName } from '../../src-core/api/contract.ts';
import type { Money } from '../../src-core/money.ts';
import type { Balances } from '../../src-core/payments/balances.ts';

export interface Question {
  title: string;
  /** Says what will happen, and names what will be lost. */
  message: string;
  /** What must be read first. */
  warnings?: string[];
  action: string;
  danger?: boolean;
}

export interface FileRequest {
  call: FileCallName;
  args: unknown;
}

/** A step that the study's budget does not cover, waiting to hear whether it was raised. */
export interface Shortfall {
  projectId: number;
  currency: string;
  balances: Balances;
  need: { shortfall: Money; message: string };
  answer: (isRaised: boolean) => void;
}

/** Dialogs that any screen or menu item can ask for. */
class Overlays {
  question: (Question & { answer: (agreed: boolean) => void }) | null = $state.raw(null);
  preview: (FileRequest & { title: string }) | null = $state.raw(null);
  shortfall: Shortfall | null = $state.raw(null);
  dialog: 'new-project' | 'verify-record' | 'about' | null = $state(null);
}

export const overlays = new Overlays();

export function confirm(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    overlays.question = {
      ...question,
      answer: (agreed) => {
        overlays.question = null;
        resolve(agreed);
      },
    };
  });
}
