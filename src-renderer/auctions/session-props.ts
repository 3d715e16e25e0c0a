import type { SessionKey } from '../../src-core/api/define.ts';
import type { ProjectOverview } from '../../src-core/api/projects.ts';
import type { Session } from '../../src-core/api/sessions.ts';

export interface SessionProps {
  project: ProjectOverview;
  session: Session;
  /** Unlike the other two, it stays the same object when data reloads. */
  key: SessionKey;
}
