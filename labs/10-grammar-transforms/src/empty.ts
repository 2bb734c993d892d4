// Removes empty rules. A body gets a variant for each way that its nullable symbols can vanish, and
// a symbol that vanishes leaves its actions behind.
//
// Actions at the front of a body would hide left recursion just as the nullable symbol did. So
// they move behind the first symbol that is left, and `#swap` puts the values back in order.

import { notImplemented, transforms } from "@dragonet/language";
import { action, type Body, callee, type Draft, isAction, nonterminal } from "./draft.ts";

/** For each nullable nonterminal, the actions that run when it derives nothing. */
type Ghosts = Map<string, Body>;

/** A symbol of a body, and the actions that stand in for it if it has vanished. */
interface Piece {
  symbol: Body[number];
  ghost: Body | null;
}

/** If the empty input is a sentence, a new start symbol has the only empty rule. */
export function removeEmpty(draft: Draft): void {
  // TODO removeEmpty
  // Replace each body by its variants, except those that are nothing but actions. Then see to the
  // start symbol.
  throw notImplemented("removeEmpty");
}

/** Where there are several ways to derive nothing, any one will do. */
function findGhosts(draft: Draft): Ghosts {
  // TODO findGhosts
  // This is the fixed point for nullable, keeping the actions of the body that proved it.
  throw notImplemented("findGhosts");
}

function ghostOf(symbol: Body[number], ghosts: Ghosts): Body | null {
  return (callee(symbol) && ghosts.get(symbol.name)) || null;
}

/** One at a time, since k nullable symbols make 2^k. */
function* variants(body: Body, ghosts: Ghosts): Iterable<Piece[]> {
  const optional = body.flatMap((symbol, index) => (ghostOf(symbol, ghosts) ? [index] : []));
  for (let subset = 0; subset < 2 ** optional.length; subset++) {
    const gone = new Set(optional.filter((_, bit) => Math.floor(subset / 2 ** bit) % 2 === 1));
    yield body.map((symbol, at) => ({
      symbol,
      ghost: gone.has(at) ? ghostOf(symbol, ghosts) : null,
    }));
  }
}

/** The ghosts at the front may move only if they, and a nonterminal after them, are all `valued`. */
function assemble(pieces: Piece[], valued: Set<string>): Body {
  // TODO assemble
  // Find the first piece that has not vanished. Put its symbol first, and then each ghost that was
  // in front of it. A terminal pushes nothing. After a nonterminal, each ghost needs a `#swap`.
  throw notImplemented("assemble");
}
