import { z } from 'zod';
import type { Covariate, Product } from '../design/model.ts';
import { inProject, pageQuery, requiredText, shortText, takes, type Page } from './define.ts';

const projectDetails = z.object({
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
  sessions: number;
  openSessions: number;
  awardedSessions: number;
  winners: number;
  unsettled: number;
  measured: number;
}

export interface ProjectOverview extends Project {
  progress: Progress;
}

export interface HistoryEntry {
  number: number;
  at: string;
  event: string;
}

export const projectCalls = {
  'projects.list': takes({}).returns<ProjectOverview[]>(),
  'projects.get': takes(inProject).returns<ProjectOverview>(),
  'projects.create': takes({ name: requiredText, currency: z.string() }).returns<number>(),
  'projects.openExample': takes({}).returns<number>(),
  'projects.update': takes({ ...inProject, ...projectDetails.partial().shape }).returns(),
  'projects.delete': takes(inProject).returns(),
  'history.page': takes({ ...inProject, query: pageQuery }).returns<Page<HistoryEntry>>(),
};
