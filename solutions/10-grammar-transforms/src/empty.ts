// Removes empty rules. A body gets a variant for each way that its nullable symbols can vanish, and
// a symbol that vanishes leaves its actions behind.
//
// Actions at the front of a body would hide left recursion just as the nullable symbol did. So
// they move behind the first symbol that is left, and `#swap` puts the values back in order.

import { transforms } from "@dragonet/language";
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
  // #region task removeEmpty
  // Replace each body by its variants, except those that are nothing but actions. Then see to the
  // start symbol.
  const ghosts = findGhosts(draft);
  function* solidVariants(bodies: Body[]): Iterable<Body> {
    for (const body of bodies) {
      for (const pieces of variants(body, ghosts)) {
        const variant = assemble(pieces, draft.valued);
        if (!variant.every(isAction)) yield variant;
      }
    }
  }
  for (const name of draft.names()) {
    const bodies = draft.bodies(name);
    if (!ghosts.has(name) && !bodies.flat().some((symbol) => ghostOf(symbol, ghosts))) continue;
    draft.set(name, solidVariants(bodies));
    draft.note(`Give ${name} a body for each way to leave out what is nullable, but no empty one.`);
  }
  const ghost = ghosts.get(draft.start);
  if (!ghost) return;
  const start = draft.fresh(`${draft.start}_start`);
  draft.set(start, [[nonterminal(draft.start)], ghost]);
  draft.start = start;
  draft.note(`The new start symbol ${start} keeps the empty sentence.`);
  // #endregion
}

/** Where there are several ways to derive nothing, any one will do. */
function findGhosts(draft: Draft): Ghosts {
  // #region task findGhosts
  // This is the fixed point for nullable, keeping the actions of the body that proved it.
  const ghosts: Ghosts = new Map();
  for (let known = -1; known < ghosts.size; ) {
    known = ghosts.size;
    for (const name of draft.names().reverse()) {
      if (ghosts.has(name)) continue;
      const empty = draft
        .bodies(name)
        .find((body) => body.every((symbol) => isAction(symbol) || ghostOf(symbol, ghosts)));
      if (!empty) continue;
      const ghost = empty.flatMap((symbol) => ghostOf(symbol, ghosts) ?? symbol);
      draft.spend(name, ghost);
      ghosts.set(name, ghost);
    }
  }
  return ghosts;
  // #endregion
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
  // #region task assemble
  // Find the first piece that has not vanished. Put its symbol first, and then each ghost that was
  // in front of it. A terminal pushes nothing. After a nonterminal, each ghost needs a `#swap`.
  const spell = (some: Piece[]): Body => some.flatMap(({ symbol, ghost }) => ghost ?? symbol);
  const solid = pieces.findIndex(({ ghost }) => !ghost);
  const first = pieces[solid]?.symbol;
  const involved = pieces.slice(0, solid + 1).map(({ symbol }) => symbol);
  const movable = involved.every(({ kind, name }) => kind === "terminal" || valued.has(name));
  if (!first || isAction(first) || !movable) return spell(pieces);
  const swap = callee(first) ? [action(transforms.SWAP)] : [];
  const moved = pieces.slice(0, solid).flatMap((piece) => [...spell([piece]), ...swap]);
  return [first, ...moved, ...spell(pieces.slice(solid + 1))];
  // #endregion
}
