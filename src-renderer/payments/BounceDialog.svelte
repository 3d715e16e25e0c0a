<script lang="ts">
  import type { Payment } from '../../src-core/payments/accounts.ts';
  import { call } from '../app/calls.ts';
  import PromptDialog from '../components/PromptDialog.svelte';

  let { projectId, payment, onclose }: { projectId: number; payment: Payment; onclose: () => void } =
    $props();
</script>

<PromptDialog
  title="Did the payment to {payment.code} bounce?"
  label="Reason"
  hint="As the service or the bank gave it."
  action="Mark as bounced"
  danger
  onsubmit={(reason) => call('payouts.bounce', { projectId, payment: payment.number, reason })}
  {onclose}
>
  <p>The money is then owed again, and any receipt for it becomes void. Nobody else’s payment changes.</p>
</PromptDialog>
