// Removes cycles, where A derives just A, from a grammar that has no empty rules.
//
// A cycle adds infinitely many trees and no sentences. Each nonterminal on one takes over the ways
// out that the others have, along with the actions of a shortest way there.

import { type Body, callee, type Draft, isAction, reach } from "./draft.ts";

export function removeCycles(draft: Draft): void {
  const original = new Map(draft.names().map((name) => [name, draft.bodies(name)]));
  const bodiesOf = (name: string): Body[] => original.get(name) ?? [];
  const units = (name: string): (string | null)[] => bodiesOf(name).map(unitOf);
  const reached = new Map(draft.names().map((name) => [name, reach(name, units)]));

  function* waysOut(name: string): Iterable<Body> {
    const ways = new Map<string, [before: Body, after: Body]>([[name, [[], []]]]);
    for (const [member, [before, after]] of ways) {
      for (const body of bodiesOf(member)) {
        const unit = unitOf(body);
        if (!unit || !reached.get(unit)?.has(name)) yield [...before, ...body, ...after];
        else if (!ways.has(unit)) {
          const at = body.findIndex(callee);
          ways.set(unit, [before.concat(body.slice(0, at)), body.slice(at + 1).concat(after)]);
        }
      }
    }
  }
  for (const [name, own] of reached) {
    if (!own.has(name)) continue;
    draft.set(name, waysOut(name));
    draft.note(`Break the cycle through ${name}.`);
  }
}

/** The nonterminal that is all of a body, actions aside. */
function unitOf(body: Body): string | null {
  const symbols = body.filter((symbol) => !isAction(symbol));
  return symbols.length === 1 ? callee(symbols[0]) : null;
}
