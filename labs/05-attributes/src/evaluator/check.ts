// Well-formedness: in every tree, every instance has exactly one rule.
//
// That holds when each production defines each of its outputs once, and nothing else. Its outputs
// are its own synthesized attributes and locals, and its children's inherited attributes.

import { type ag, notImplemented } from "@dragonet/language";
import { nameOf, occurrencesIn, rulesOf } from "./occurrences.ts";

/** At most one error for each occurrence in each production. */
export function checkGrammar(grammar: ag.Grammar): ag.GrammarError[] {
  return grammar.productions.flatMap((production) => {
    const rules = rulesOf(grammar, production);
    const known = occurrencesIn(grammar, production);
    const mentioned = rules.flatMap(({ target, reads }) => [target, ...reads]);
    const distinct = new Map([...known, ...mentioned].map((each) => [nameOf(each), each]));
    const knownNames = new Set(known.map(nameOf));

    return [...distinct].flatMap(([name, occurrence]) => {
      const definitions = rules.filter(({ target }) => nameOf(target) === name).length;
      const kind = faultOf(production, occurrence, knownNames.has(name), definitions);
      const { child, attribute } = occurrence;
      return kind ? { kind, production: production.name, child, attribute: attribute.name } : [];
    });
  });
}

/** `exists` says whether the occurrence is among `occurrencesIn` the production. */
function faultOf(
  production: ag.Production,
  { child, attribute }: ag.Occurrence,
  exists: boolean,
  definitions: number,
): ag.GrammarError["kind"] | null {
  // TODO faultOf
  // First the names: the child, then the attribute. An output needs exactly one definition, and
  // anything else may have none.
  throw notImplemented("faultOf");
}
