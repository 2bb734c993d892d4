// What the driver does when the table has no move: say what would have fitted, then carry on.
//
// In both functions the top of the stack is its last element, and is the symbol that failed.

import { type cfg, notImplemented } from "@dragonet/language";
import { addAll, firstOf, type Starts, setOf } from "./sets.ts";

/** `expanded` lists the nonterminals that the driver has replaced since it last matched a token. */
export function expectedTerminals(
  starts: Starts,
  stack: cfg.SchemeSymbol[],
  expanded: string[],
): string[] {
  // TODO expectedTerminals
  // The answer is FIRST of the stack as it stood after the last match. Since then, the bad token
  // may have made nonterminals vanish, and another token could have begun any of them.
  throw notImplemented("expectedTerminals");
}

/** Panic mode. Pops the stack, and returns the position at which to resume. */
export function synchronize<Value>(
  starts: Starts,
  stack: cfg.SchemeSymbol[],
  translator: cfg.Translator<Value>,
  position: number,
): number {
  // TODO synchronize
  // Find the first of `translator.stops(position)` whose terminal can begin some symbol on the
  // stack, and pop down to the topmost such symbol. The driver is then sure to match that token.
  throw notImplemented("synchronize");
}
