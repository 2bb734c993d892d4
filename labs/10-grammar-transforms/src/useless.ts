// Removes what takes part in no sentence.

import { cfg, notImplemented } from "@dragonet/language";
import { callee, type Draft, reach } from "./draft.ts";

/** The start symbol stays, even with no production. */
export function removeUseless(draft: Draft): void {
  // TODO removeUseless
  // First drop each production that uses a nonterminal with no sentence: `cfg.shortestLengths`
  // leaves those out. Only then drop the rules that the start symbol cannot `reach`.
  throw notImplemented("removeUseless");
}
