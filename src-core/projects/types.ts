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
  openAuctions: number;
  awardedAuctions: number;
  winners: number;
  unsettled: number;
  measured: number;
}

export interface ProjectOverview extends Project {
  progress: Progress;
}
