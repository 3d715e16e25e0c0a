import { newProject, projectDetails, type NewProject, type ProjectOverview } from '../projects/types.ts';
import { serial } from '../schemas.ts';
import { inProject, pageQuery, takes, type Page } from './define.ts';

export interface HistoryEntry {
  number: number;
  at: string;
  event: string;
}

export const projectCalls = {
  'projects.list': takes({}).returns<ProjectOverview[]>(),
  'projects.get': takes(inProject).returns<ProjectOverview>(),
  'projects.defaults': takes({}).returns<Omit<NewProject, 'name'>>(),
  'projects.create': takes(newProject.shape).returns<number>(),
  'projects.openExample': takes({}).returns<number>(),
  'projects.update': takes({ ...inProject, ...projectDetails.partial().shape }).returns(),
  'projects.delete': takes(inProject).returns(),
  /** Doubts about erasures and stops that the manager has yet to look into. */
  'history.openChecks': takes(inProject).returns<HistoryEntry[]>(),
  'history.closeChecks': takes({ ...inProject, upTo: serial }).returns(),
  'history.page': takes({ ...inProject, query: pageQuery }).returns<Page<HistoryEntry>>(),
};
