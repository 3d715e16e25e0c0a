import * as z from 'zod';
import { FAULTS, type CheckAnswer, type GivenAnswer, type RosterReview } from '../check/types.ts';
import type { Participant, PoolSummary } from '../participants/types.ts';
import { code, requiredText, serial, shortText } from '../schemas.ts';
import { inProject, pageQuery, takes, type Page } from './define.ts';

const poolView = z.enum(['all', 'incomplete', 'stopped']);
export type PoolView = z.infer<typeof poolView>;

/** A form's contents. Covariates come as typed, and empty is missing. */
const participantForm = z.object({
  code: requiredText,
  name: shortText,
  email: shortText,
  phone: shortText,
  accountHolder: shortText.default(''),
  iban: shortText.default(''),
  values: z.array(z.string()),
});
export type ParticipantForm = z.infer<typeof participantForm>;

const covariateType = z.enum(['number', 'category']);
const covariateKey = { ...inProject, name: z.string() };

const finding = z.object({
  covariate: z.string(),
  fault: z.enum(FAULTS),
  values: z.array(z.union([z.number(), z.string()])),
});
const answer: z.ZodType<CheckAnswer, CheckAnswer> = z.discriminatedUnion('action', [
  finding.extend({ action: z.enum(['accept', 'clear']) }),
  finding.extend({ action: z.literal('merge'), into: requiredText }),
  finding.extend({ action: z.literal('convert'), factor: z.number().positive() }),
  finding.extend({ action: z.literal('correct'), code, typed: shortText }),
]);

export const participantCalls = {
  /** Sort keys: code, name, email, or a covariate's position. */
  'participants.page': takes({ ...inProject, view: poolView, query: pageQuery }).returns<Page<Participant>>(),
  'participants.summary': takes(inProject).returns<PoolSummary>(),
  'participants.get': takes({ ...inProject, code }).returns<Participant>(),
  'participants.add': takes({ ...inProject, form: participantForm }).returns(),
  'participants.update': takes({ ...inProject, code, form: participantForm }).returns(),
  'participants.remove': takes({ ...inProject, codes: z.array(code) }).returns(),
  'covariates.add': takes({ ...inProject, name: requiredText, type: covariateType }).returns(),
  'covariates.rename': takes({ ...covariateKey, newName: requiredText }).returns(),
  'covariates.setType': takes({ ...covariateKey, type: covariateType }).returns(),
  'covariates.setInModel': takes({ ...covariateKey, inModel: z.boolean() }).returns(),
  'covariates.remove': takes(covariateKey).returns(),
  'covariates.levels': takes(covariateKey).returns<string[]>(),
  'covariates.setProducts': takes({
    ...inProject,
    products: z.array(z.tuple([z.string(), z.string()])),
  }).returns(),
  /** Each covariate's summary, and what the check finds in those of the model. */
  'covariates.review': takes(inProject).returns<RosterReview>(),
  'covariates.answer': takes({ ...inProject, answer }).returns<GivenAnswer>(),
  'covariates.answers': takes(inProject).returns<GivenAnswer[]>(),
  'covariates.takeBack': takes({ ...inProject, number: serial }).returns(),
};
