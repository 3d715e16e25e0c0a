// A project is one study: its details, its model and how far it has come.
import * as z from 'zod';
import type { Covariate, Product } from '../design/model.ts';
import { requiredText, shortText } from '../schemas.ts';

export const projectDetails = z.object({
  name: requiredText,
  currency: z.string(),
  archived: z.boolean(),
  institution: shortText,
  investigator: shortText,
  ethicsNumber: shortText,
  fundCode: shortText,
});

export type ProjectDetails = z.infer<typeof projectDetails>;

export const newProject = z.object({
  name: requiredText,
  currency: z.string(),
  institution: shortText.default(''),
});

export type NewProject = z.infer<typeof newProject>;

export interface ProjectCovariate extends Covariate {
  inModel: boolean;
}

export interface Project extends ProjectDetails {
  id: number;
  isExample: boolean;
  createdAt: string;
  /** In the order of every participant's values. */
  covariates: ProjectCovariate[];
  products: Product[];
}

/** How far the study has come. */
export interface Progress {
  participants: number;
  auctions: number;
  draftAuctions: number;
  openAuctions: number;
  awardedAuctions: number;
  winners: number;
  /** People with money that is owed, or on its way. */
  unsettled: number;
  measured: number;
}

export interface ProjectOverview extends Project {
  progress: Progress;
  hasNames: boolean;
  /** Whether anyone can be written to by e-mail. */
  hasEmails: boolean;
}
