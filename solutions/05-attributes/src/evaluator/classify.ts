// Two classes of grammar that a parser can evaluate as it goes, with no tree and no graph.

import type { ag } from "@dragonet/language";
import { nameOf, occurrencesIn, rulesOf } from "./occurrences.ts";

/** The grammar is well formed. */
export function classify(grammar: ag.Grammar): ag.Classification {
  // #region task classify
  // S-attributed: nothing is inherited. L-attributed: one left-to-right visit of any production
  // defines everything. Act that visit out with a set of names, starting from what the node
  // inherits. A child's synthesized attributes join the set once all its inherited ones are in.
  return {
    sAttributed: grammar.attributes.every(({ direction }) => direction !== "inherited"),
    lAttributed: grammar.productions.every((production) => takesOneVisit(grammar, production)),
  };
  // #endregion
}

// #region hidden
function takesOneVisit(grammar: ag.Grammar, production: ag.Production): boolean {
  const rules = rulesOf(grammar, production);
  const occurrences = occurrencesIn(grammar, production);
  const names = (child: string | null, direction: ag.Direction): string[] =>
    occurrences
      .filter((each) => each.child === child && each.attribute.direction === direction)
      .map(nameOf);

  const locals = names(null, "local");
  const known = new Set(names(null, "inherited"));
  const canDefine = (needed: string[]): boolean => {
    defineReady(rules, new Set([...locals, ...needed]), known);
    return needed.every((name) => known.has(name));
  };
  for (const { name: child } of production.children) {
    if (!canDefine(names(child, "inherited"))) return false;
    for (const name of names(child, "synthesized")) known.add(name);
  }
  return canDefine([...locals, ...names(null, "synthesized")]);
}

/** Adds to `known` all of `due` that can be worked out from it. */
function defineReady(rules: ag.Rule[], due: Set<string>, known: Set<string>): void {
  let before: number;
  do {
    before = known.size;
    for (const { target, reads } of rules) {
      const isReady = due.has(nameOf(target)) && reads.every((read) => known.has(nameOf(read)));
      if (isReady) known.add(nameOf(target));
    }
  } while (known.size > before);
}
// #endregion
