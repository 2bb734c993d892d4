// Where aspects meet. They merge in any order, so "the last one wins" has no meaning here: a place
// has one original, and at most one override.

import { ags } from "@dragonet/language";
import type { Report, Rule } from "./model.ts";

/** One rule for each place that `rules` define, even where a problem is reported. */
export function settle(rules: Rule[], report: Report): Rule[] {
  // #region task settle
  // Group the rules by `ags.placeName` of their targets. In a group, those whose origin is
  // "override" replace the others. Report at most one problem for a place, with the trails of the
  // rules at fault: too many originals, or else too many overrides, or else no original.
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) {
    const name = ags.placeName(rule.target);
    groups.set(name, [...(groups.get(name) ?? []), rule]);
  }
  return [...groups.values()].flatMap((group) => {
    const overrides = group.filter(({ origin }) => origin === "override");
    const originals = group.filter(({ origin }) => origin !== "override");
    const blame = (kind: ags.Problem["kind"], culprits: Rule[]): void =>
      report(
        kind,
        culprits[0]?.target ?? null,
        culprits.map(({ trail }) => trail),
      );
    if (originals.length > 1) blame("duplicate", originals);
    else if (overrides.length > 1) blame("duplicate", overrides);
    else if (originals.length === 0) blame("no-original", overrides);
    return overrides[0] ?? originals[0] ?? [];
  });
  // #endregion
}
