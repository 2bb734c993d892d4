// Removes what takes part in no sentence.

import { cfg } from "@dragonet/language";
import { callee, type Draft, reach } from "./draft.ts";

/** The start symbol stays, even with no production. */
export function removeUseless(draft: Draft): void {
  // #region task removeUseless
  // First drop each production that uses a nonterminal with no sentence: `cfg.shortestLengths`
  // leaves those out. Only then drop the rules that the start symbol cannot `reach`.
  const productive = cfg.shortestLengths(draft.scheme());
  for (const name of draft.names()) {
    const kept = draft
      .bodies(name)
      .filter((body) => body.every((symbol) => !callee(symbol) || productive.has(symbol.name)));
    if (kept.length === draft.bodies(name).length) continue;
    draft.set(name, kept);
    draft.note(`Drop the productions of ${name} that can never finish.`);
  }
  const reachable = reach(draft.start, (name) => draft.bodies(name).flat().map(callee));
  const lost = draft.names().filter((name) => name !== draft.start && !reachable.has(name));
  for (const name of lost) draft.remove(name);
  if (lost.length > 0) draft.note(`Drop what ${draft.start} cannot reach: ${lost.join(", ")}.`);
  // #endregion
}
