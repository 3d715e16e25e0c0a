import { LARGEST_DATABASE_BYTES } from '../../src-core/api/database.ts';
import { InputError } from '../../src-core/errors.ts';

export async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_DATABASE_BYTES)
    throw new InputError(`“${file.name}” is over 1 GB, which is too large.`);
  return new Uint8Array(await file.arrayBuffer());
}
