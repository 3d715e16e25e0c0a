<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import type { AuctionSettings } from '../../src-core/auctions/auction.ts';
  import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
  import type { MechanismName } from '../../src-core/auctions/types.ts';
  import type { Task } from '../app/task.svelte.ts';
  import { guardBox } from '../app/unsaved.ts';
  import Card from '../components/Card.svelte';
  import Choices from '../components/Choices.svelte';
  import Fold from '../components/Fold.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';

  interface Props {
    settings: AuctionSettings;
    task: Task;
    onchange: () => void;
  }

  let { settings = $bindable(), task, onchange }: Props = $props();

  const options: ComponentProps<typeof Choices<MechanismName>>['options'] = [
    {
      value: 'clock',
      label: MECHANISMS.clock.label,
      description: 'Pays more for people who are unlike the rest. It learns the most for the money.',
      badge: 'Recommended',
    },
    {
      value: 'one-price',
      label: MECHANISMS['one-price'].label,
      description: 'Pays everyone the same price, which the bids set. It selects for variety too.',
    },
    {
      value: 'proportional-share',
      label: 'Proportional share.',
      description: 'The research paper’s rule. At lab budgets it usually picks just one person.',
      isMinor: true,
    },
  ];

  let ridgeText = $state(untrack(() => String(settings.ridge ?? '')));
  let ridgeFault: string | undefined = $state();
  guardBox(() => (ridgeFault ? `Ridge: ${ridgeFault}` : ''));

  function setRidge(text: string): void {
    const ridge = text === '' ? null : Number(text);
    ridgeFault = ridge === null || ridge > 0 ? undefined : 'The ridge must be above zero.';
    if (ridgeFault) return;
    settings.ridge = ridge;
    onchange();
  }
</script>

<Card
  title="How to pay"
  description="Either way, an honest bid is each person’s best bid, and the budget holds."
>
  <Choices label="How to pay" {options} bind:value={settings.mechanism} {onchange} />
  <Fold title="More settings">
    <div class="field-grid">
      <TextField
        label="Auction name"
        placeholder="Optional"
        maxlength={200}
        bind:value={settings.name}
        {onchange}
      />
      <TextField
        label="Ridge"
        type="number"
        step="any"
        min="1e-300"
        placeholder={MECHANISMS[settings.mechanism].defaultRidge === 'unit'
          ? 'As in the paper'
          : String(MECHANISMS[settings.mechanism].defaultRidge)}
        hint="Noise variance over prior variance. The default suits most studies."
        error={ridgeFault ?? task.errorAt('ridge')}
        bind:value={ridgeText}
        oninput={() => (ridgeFault = undefined)}
        onchange={setRidge}
      />
      {#if settings.mechanism === 'proportional-share'}
        <SelectField
          label="Constant"
          hint="The smaller one picks a single person less often."
          options={[
            ['draft', 'Draft paper (18.68)'],
            ['published', 'Published paper (11.98)'],
          ]}
          bind:value={settings.constant}
          {onchange}
        />
      {/if}
    </div>
  </Fold>
</Card>
