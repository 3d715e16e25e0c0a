import type { Money } from './money.ts';

/** Where in a file or form a fault lies. Rows are numbered as a spreadsheet shows them. */
export interface Place {
  row?: number;
  column?: string;
  value?: string;
  /** The form field or argument at fault, so that a screen can show the message beside it. */
  field?: string;
  /** By how much the study's budget would have to rise for a refused step to go ahead. */
  shortfall?: Money;
}

/** A fault that the user can mend. Its message is shown as it is, so it names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
  readonly place: Place;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.place = place;
  }
}
