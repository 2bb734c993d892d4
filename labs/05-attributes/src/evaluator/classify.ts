// Two classes of grammar that a parser can evaluate as it goes, with no tree and no graph.

import { type ag, notImplemented } from "@dragonet/language";
import { nameOf, occurrencesIn, rulesOf } from "./occurrences.ts";

/** The grammar is well formed. */
export function classify(grammar: ag.Grammar): ag.Classification {
  // TODO classify
  // S-attributed: nothing is inherited. L-attributed: one left-to-right visit of any production
  // defines everything. Act that visit out with a set of names, starting from what the node
  // inherits. A child's synthesized attributes join the set once all its inherited ones are in.
  throw notImplemented("classify");
}
