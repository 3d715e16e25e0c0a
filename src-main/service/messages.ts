import type { JobProgress, Reply } from '../../src-core/api/contract.ts';

export type ToService =
  | { kind: 'call'; id: number; name: string; args: unknown; stopFlag: Int32Array }
  | { kind: 'cancel'; id: number };

export type FromService =
  | { kind: 'reply'; id: number; reply: Reply }
  | { kind: 'progress'; id: number; progress: JobProgress }
  | { kind: 'changed'; isEdit: boolean };
