import Calculator from '@lucide/svelte/icons/calculator';
import Banknote from '@lucide/svelte/icons/banknote';
import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import FileText from '@lucide/svelte/icons/file-text';
import Gavel from '@lucide/svelte/icons/gavel';
import ScrollText from '@lucide/svelte/icons/scroll-text';
import Settings from '@lucide/svelte/icons/settings';
import Users from '@lucide/svelte/icons/users';
import type { Component } from 'svelte';
import type { ScreenName } from '../../src-core/api/contract.ts';
import type { Progress, ProjectOverview } from '../../src-core/projects/types.ts';
import { formatCount, people, plural } from '../../src-core/wording.ts';
import AnalysisScreen from '../analysis/AnalysisScreen.svelte';
import AuctionsScreen from '../auctions/AuctionsScreen.svelte';
import type { Icon } from '../components/icon.ts';
import HistoryScreen from '../history/HistoryScreen.svelte';
import ParticipantsScreen from '../participants/ParticipantsScreen.svelte';
import PaymentsScreen from '../payments/PaymentsScreen.svelte';
import PlanScreen from '../planning/PlanScreen.svelte';
import ReportsScreen from '../reports/ReportsScreen.svelte';
import SettingsScreen from '../settings/SettingsScreen.svelte';

export interface Screen {
  name: ScreenName;
  label: string;
  icon: Icon;
  view: Component<{ project: ProjectOverview }>;
  /** A word or two for the sidebar on how far this step has come; empty if it has not begun. */
  status?: (progress: Progress) => string;
}

/** In the order of the work. */
export const STEPS: Screen[] = [
  {
    name: 'participants',
    label: 'Participants',
    icon: Users,
    view: ParticipantsScreen,
    status: ({ participants }) => (participants > 0 ? people(participants) : ''),
  },
  { name: 'plan', label: 'Plan', icon: Calculator, view: PlanScreen },
  {
    name: 'auctions',
    label: 'Auctions',
    icon: Gavel,
    view: AuctionsScreen,
    status: ({ draftAuctions, openAuctions, awardedAuctions }) => {
      if (openAuctions > 0) return `${openAuctions} open`;
      if (draftAuctions > 0) return plural(draftAuctions, 'draft');
      return awardedAuctions > 0 ? `${awardedAuctions} awarded` : '';
    },
  },
  {
    name: 'payments',
    label: 'Payments',
    icon: Banknote,
    view: PaymentsScreen,
    status: ({ winners, unsettled }) => {
      if (winners === 0) return '';
      return unsettled > 0 ? `${formatCount(unsettled)} to settle` : 'Settled';
    },
  },
  {
    name: 'analysis',
    label: 'Analysis',
    icon: ChartScatter,
    view: AnalysisScreen,
    status: ({ measured }) => (measured > 0 ? `${formatCount(measured)} measured` : ''),
  },
  { name: 'reports', label: 'Reports', icon: FileText, view: ReportsScreen },
];

export const EXTRAS: Screen[] = [
  { name: 'history', label: 'History', icon: ScrollText, view: HistoryScreen },
  { name: 'settings', label: 'Settings', icon: Settings, view: SettingsScreen },
];
