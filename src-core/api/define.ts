import * as z from 'zod';
import { serial } from '../schemas.ts';

/** One call of the contract: arguments that are checked at run time, and result types that are not. */
export interface Call<Input extends z.ZodType = z.ZodType, Result = unknown, Partial = unknown> {
  input: Input;
  types?: { result: Result; partial: Partial };
}

export function takes<Shape extends z.ZodRawShape>(
  shape: Shape,
): { returns<Result = undefined, Partial = never>(): Call<z.ZodObject<Shape>, Result, Partial> } {
  return { returns: () => ({ input: z.object(shape) }) };
}

export const bytes = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'must be a file’s contents',
);

export const inProject = { projectId: serial };
export const inAuction = { projectId: serial, auction: serial };

export const pageQuery = z.object({
  filter: z.string(),
  sort: z.object({ key: z.string(), descending: z.boolean() }).nullable(),
  offset: z.int().nonnegative(),
  limit: z.int().positive(),
});
export type PageQuery = z.infer<typeof pageQuery>;

export interface Page<Row> {
  /** How many rows pass the filter, on all pages. */
  total: number;
  rows: Row[];
}
