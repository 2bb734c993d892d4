// Where aspects meet. They merge in any order, so "the last one wins" has no meaning here: a place
// has one original, and at most one override.

import { ags, notImplemented } from "@dragonet/language";
import type { Report, Rule } from "./model.ts";

/** One rule for each place that `rules` define, even where a problem is reported. */
export function settle(rules: Rule[], report: Report): Rule[] {
  // TODO settle
  // Group the rules by `ags.placeName` of their targets. In a group, those whose origin is
  // "override" replace the others. Report at most one problem for a place, with the trails of the
  // rules at fault: too many originals, or else too many overrides, or else no original.
  throw notImplemented("settle");
}
