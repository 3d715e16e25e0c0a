<script lang="ts" module>
  import { listen } from './calls.ts';
  import { runMenuCommand } from './menu.ts';
  import { toast } from './toasts.svelte.ts';
  import { answerClose } from './unsaved.ts';

  listen((event) => {
    if (event.kind === 'menu') runMenuCommand(event.command);
    else if (event.kind === 'notice') toast(event.message);
    else if (event.kind === 'closing') void answerClose();
  });
</script>

<script lang="ts">
  import VerifyRecordDialog from '../auctions/VerifyRecordDialog.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import PdfPreview from '../components/PdfPreview.svelte';
  import Toaster from '../components/Toaster.svelte';
  import DatabaseGate from '../database/DatabaseGate.svelte';
  import BudgetDialog from '../payments/BudgetDialog.svelte';
  import AppSettingsScreen from '../settings/AppSettingsScreen.svelte';
  import NewProjectDialog from '../start/NewProjectDialog.svelte';
  import StartScreen from '../start/StartScreen.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import { overlays } from './overlays.svelte.ts';
  import ProjectShell from './ProjectShell.svelte';
  import { route } from './route.svelte.ts';

  const closeDialog = (): void => void (overlays.dialog = null);
</script>

<DatabaseGate>
  {#if route.projectId !== null}
    {#key route.projectId}<ProjectShell projectId={route.projectId} />{/key}
  {:else if route.screen === 'settings'}
    <AppSettingsScreen />
  {:else}
    <StartScreen />
  {/if}
</DatabaseGate>

{#if overlays.dialog === 'new-project'}
  <NewProjectDialog onclose={closeDialog} />
{:else if overlays.dialog === 'verify-record'}
  <VerifyRecordDialog onclose={closeDialog} />
{:else if overlays.dialog === 'about'}
  <AboutDialog onclose={closeDialog} />
{/if}

{#if overlays.preview}
  <PdfPreview {...overlays.preview} onclose={() => (overlays.preview = null)} />
{/if}

{#if overlays.shortfall}
  {@const { answer, ...shortfall } = overlays.shortfall}
  <BudgetDialog {...shortfall} onclose={answer} />
{/if}
{#if overlays.question}
  {@const { title, message, warnings = [], action, danger, answer } = overlays.question}
  <Dialog {title} {action} {danger} onsubmit={() => answer(true)} onclose={() => answer(false)}>
    {#each warnings as warning, at (at)}<Notice tone="warning">{warning}</Notice>{/each}
    <p>{message}</p>
  </Dialog>
{/if}

<Toaster />
