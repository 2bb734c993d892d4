// Small questions about a production's occurrences, for the checks that need no tree.

import type { ag } from "@dragonet/language";

/** `left.value` or `value`. Occurrences are equal when these are, so it serves as a key. */
export function nameOf({ child, attribute }: ag.Occurrence): string {
  return child === null ? attribute.name : `${child}.${attribute.name}`;
}

/** Every occurrence that a production's rules may read. A child's locals are its own business. */
export function occurrencesIn(grammar: ag.Grammar, production: ag.Production): ag.Occurrence[] {
  const own = grammar.attributes.filter((attribute) => attribute.belongsTo(production));
  const below = production.children.flatMap(({ name, symbol }) =>
    grammar.attributes
      .filter(({ direction, owners }) => direction !== "local" && owners.includes(symbol))
      .map((attribute) => attribute.of(name)),
  );
  return [...own, ...below];
}

export function rulesOf(grammar: ag.Grammar, production: ag.Production): ag.Rule[] {
  return grammar.rules.filter((rule) => rule.production === production);
}
