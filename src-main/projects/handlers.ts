import type { projectCalls } from '../../src-core/api/projects.ts';
import { historyPage } from '../history/history.ts';
import { closeChecks, openChecks } from '../privacy/checks.ts';
import type { Handlers } from '../service/context.ts';
import { openExample } from './example.ts';
import { listProjects, projectOverview } from './overview.ts';
import { deleteProject, newProjectDefaults, startProject, updateProject } from './projects.ts';

export const projectHandlers: Handlers<typeof projectCalls> = {
  'projects.list': (_, { db }) => listProjects(db),
  'projects.get': ({ projectId }, { db }) => projectOverview(db, projectId),
  'projects.defaults': (_, { db }) => newProjectDefaults(db),
  'projects.create': (details, { db }) => startProject(db, details),
  'projects.openExample': (_, { db }) => openExample(db),
  'projects.update': ({ projectId, ...changes }, { db }) => updateProject(db, projectId, changes),
  'projects.delete': ({ projectId }, { db, database }) => {
    database.backUp('before-delete');
    deleteProject(db, projectId);
  },
  'history.openChecks': ({ projectId }, { db }) => openChecks(db, projectId),
  'history.closeChecks': ({ projectId, upTo }, { db }) => closeChecks(db, projectId, upTo),
  'history.page': ({ projectId, query }, { db }) => historyPage(db, projectId, query),
};
