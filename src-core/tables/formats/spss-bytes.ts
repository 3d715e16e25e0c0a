import { InputError } from '../../errors.ts';

export function damagedSpssFile(): InputError {
  return new InputError('The SPSS file is damaged or incomplete. Open it in SPSS and save it again.');
}

/** Reads on through an SPSS file, in the byte order of the machine that wrote it, and never past its end. */
export class SpssBytes {
  readonly bytes: Uint8Array;
  readonly isLittleEndian: boolean;
  readonly #view: DataView;
  at = 0;

  constructor(bytes: Uint8Array, isLittleEndian: boolean) {
    this.bytes = bytes;
    this.isLittleEndian = isLittleEndian;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.at >= this.bytes.length;
  }

  /** A reader of other bytes from the same file. */
  over(bytes: Uint8Array): SpssBytes {
    return new SpssBytes(bytes, this.isLittleEndian);
  }

  /** Gives where the skipped bytes start. */
  skip(length: number): number {
    if (!(length >= 0 && this.at + length <= this.bytes.length)) throw damagedSpssFile();
    this.at += length;
    return this.at - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  int(): number {
    return this.#view.getInt32(this.skip(4), this.isLittleEndian);
  }

  long(): number {
    return Number(this.#view.getBigInt64(this.skip(8), this.isLittleEndian));
  }

  float(): number {
    return this.#view.getFloat64(this.skip(8), this.isLittleEndian);
  }
}
