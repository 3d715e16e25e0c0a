import { MECHANISMS } from '../../../src-core/auctions/mechanisms.ts';
import { refusedRules, rulesInUse, rulesTakenBy, type StudyRules } from '../../../src-core/auctions/rules.ts';
import type { AuctionTerms } from '../../../src-core/planning/plan.ts';

/** Holds the rules that the chosen mechanism cannot take, so that a change of mind brings them back. */
export class RuleShelf {
  held: Partial<StudyRules> = $state.raw({});

  /** Moves rules between the terms and the shelf. Returns whether any moved. */
  fit(terms: AuctionTerms): boolean {
    const { mechanism } = terms;
    const refused = refusedRules(terms);
    const welcome = rulesInUse(this.held).filter(MECHANISMS[mechanism].takes);
    if (refused.length + welcome.length === 0) return false;
    const now: Partial<StudyRules> = Object.fromEntries(
      rulesInUse(terms).map((name) => [name, $state.snapshot(terms[name])]),
    );
    const all = { ...this.held, ...now };
    Object.assign(terms, rulesTakenBy(mechanism, all));
    this.held = Object.fromEntries(refusedRules({ ...all, mechanism }).map((name) => [name, all[name]]));
    return true;
  }
}
