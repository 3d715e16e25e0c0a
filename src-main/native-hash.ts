// Importing this gives the core Node's SHA-256.
import { createHash } from 'node:crypto';
import { useNativeSha256 } from '../src-core/sha256.ts';

useNativeSha256((text) => createHash('sha256').update(text).digest('hex'));
