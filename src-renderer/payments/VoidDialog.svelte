<script lang="ts">
  import { call } from '../app/calls.ts';
  import PromptDialog from '../components/PromptDialog.svelte';
  import { showReceipts } from './actions.ts';

  interface Props {
    projectId: number;
    number: string;
    reissue: boolean;
    onclose: () => void;
  }

  let { projectId, number, reissue, onclose }: Props = $props();

  async function submit(reason: string): Promise<void> {
    const replacement = await call('receipts.void', { projectId, number, reason, reissue });
    if (replacement !== null) showReceipts(projectId, [replacement]);
  }
</script>

<PromptDialog
  title="Void receipt {number}?"
  label="Reason"
  hint="It goes in the finance log."
  action={reissue ? 'Void and reissue' : 'Void receipt'}
  danger
  onsubmit={submit}
  {onclose}
>
  <p>
    It stays on record as void, and its number is never used again.
    {reissue ? 'A new receipt for the same payment takes its place.' : 'The payment itself stands.'}
  </p>
</PromptDialog>
