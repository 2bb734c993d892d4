// What the driver does when the table has no move: say what would have fitted, then carry on.
//
// In both functions the top of the stack is its last element, and is the symbol that failed.

import type { cfg } from "@dragonet/language";
import { addAll, firstOf, type Starts, setOf } from "./sets.ts";

/** `expanded` lists the nonterminals that the driver has replaced since it last matched a token. */
export function expectedTerminals(
  starts: Starts,
  stack: cfg.SchemeSymbol[],
  expanded: string[],
): string[] {
  // #region task expectedTerminals
  // The answer is FIRST of the stack as it stood after the last match. Since then, the bad token
  // may have made nonterminals vanish, and another token could have begun any of them.
  const upcoming = stack.filter((symbol) => symbol.kind !== "action").reverse();
  const expected = firstOf(upcoming, starts);
  for (const name of new Set(expanded)) addAll(expected, setOf(starts.first, name));
  return [...expected];
  // #endregion
}

/** Panic mode. Pops the stack, and returns the position at which to resume. */
export function synchronize<Value>(
  starts: Starts,
  stack: cfg.SchemeSymbol[],
  translator: cfg.Translator<Value>,
  position: number,
): number {
  // #region task synchronize
  // Find the first of `translator.stops(position)` whose terminal can begin some symbol on the
  // stack, and pop down to the topmost such symbol. The driver is then sure to match that token.
  const topmost = new Map<string, number>();
  const seen = new Set<cfg.SchemeSymbol>();
  for (let index = stack.length - 1; index >= 0; index--) {
    const symbol = stack[index];
    if (!symbol || symbol.kind === "action" || seen.has(symbol)) continue;
    seen.add(symbol);
    for (const terminal of firstOf([symbol], starts)) {
      if (!topmost.has(terminal)) topmost.set(terminal, index);
    }
  }
  for (const stop of translator.stops(position)) {
    const index = topmost.get(translator.terminalAt(stop));
    if (index === undefined) continue;
    stack.length = index + 1;
    return stop;
  }
  throw new Error("the stops must include the end of the input");
  // #endregion
}
