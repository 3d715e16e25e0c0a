<!-- The study’s details and the app’s settings. -->
<script lang="ts">
  import type { ProjectOverview } from '../../src-core/projects/types.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Page from '../components/Page.svelte';
  import ExportProjectCard from '../database/ExportProjectCard.svelte';
  import TaxSettings from '../payments/TaxSettings.svelte';
  import { deleteProject, setArchived } from '../start/project-actions.ts';
  import AppSettings from './AppSettings.svelte';
  import StudyDetails from './StudyDetails.svelte';
  import WordingCard from './WordingCard.svelte';

  let { project }: { project: ProjectOverview } = $props();
</script>

<Page title="Settings">
  <StudyDetails {project} />
  <WordingCard {project} />
  <TaxSettings currency={project.currency} />
  <ExportProjectCard {project} />
  <AppSettings />
  <Card
    title="Archive or delete"
    description="An archived project keeps all of its records, out of the way on the start screen."
  >
    <div class="row">
      <Button onclick={() => setArchived(project, !project.archived)}>
        {project.archived ? 'Unarchive' : 'Archive'}
      </Button>
      <Button variant="danger" onclick={() => deleteProject(project)}>Delete project…</Button>
    </div>
  </Card>
</Page>
