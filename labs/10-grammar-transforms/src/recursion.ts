// Left-recursion removal. The direct kind becomes a loop on the right:
//
//   A ::= A α | β     becomes     A ::= β Tail     Tail ::= α Tail | ε
//
// The indirect kind is first made direct, by writing out the rules on the way round. Recursion
// that hides behind a nullable symbol is not seen, so remove empty rules and cycles beforehand.

import { notImplemented } from "@dragonet/language";
import { type Body, callee, type Draft, nonterminal, reach } from "./draft.ts";

export function removeLeftRecursion(draft: Draft): void {
  const firsts = (name: string): (string | null)[] =>
    draft.bodies(name).map(([first]) => callee(first));
  const corners = new Map(draft.names().map((name) => [name, reach(name, firsts)]));
  // TODO removeLeftRecursion
  // Take the nonterminals that are their own corners, in any order. Substitute into each the
  // earlier ones that lead back to it, in that same order. What recursion is left is direct.
  throw notImplemented("removeLeftRecursion");
}

/** Where a body of `name` begins with `inner`, puts each body of `inner` in its place. */
function substitute(draft: Draft, name: string, inner: string): void {
  // TODO substitute
  // The actions of the inner body come along with it.
  throw notImplemented("substitute");
}

function removeDirect(draft: Draft, name: string): void {
  // TODO removeDirect
  // The tail goes after the actions, so that each runs before the next turn of the loop.
  throw notImplemented("removeDirect");
}
