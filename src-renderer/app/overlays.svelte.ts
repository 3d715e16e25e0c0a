import type { FileCallName } from '../../src-core/api/contract.ts';

export interface Question {
  title: string;
  /** Says what will happen, and names what will be lost. */
  message: string;
  action: string;
  danger?: boolean;
}

export interface FileRequest {
  call: FileCallName;
  args: unknown;
}

/** Dialogs that any screen or menu item can ask for. */
class Overlays {
  question: (Question & { answer: (agreed: boolean) => void }) | null = $state.raw(null);
  preview: (FileRequest & { title: string }) | null = $state.raw(null);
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
