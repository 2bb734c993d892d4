// Left-recursion removal. The direct kind becomes a loop on the right:
//
//   A ::= A α | β     becomes     A ::= β Tail     Tail ::= α Tail | ε
//
// The indirect kind is first made direct, by writing out the rules on the way round. Recursion
// that hides behind a nullable symbol is not seen, so remove empty rules and cycles beforehand.

import { type Body, callee, type Draft, nonterminal, reach } from "./draft.ts";

export function removeLeftRecursion(draft: Draft): void {
  const firsts = (name: string): (string | null)[] =>
    draft.bodies(name).map(([first]) => callee(first));
  const corners = new Map(draft.names().map((name) => [name, reach(name, firsts)]));
  // #region task removeLeftRecursion
  // Take the nonterminals that are their own corners, in any order. Substitute into each the
  // earlier ones that lead back to it, in that same order. What recursion is left is direct.
  const done: string[] = [];
  for (const [name, own] of corners) {
    if (!own.has(name)) continue;
    for (const earlier of done) {
      if (corners.get(earlier)?.has(name)) substitute(draft, name, earlier);
    }
    removeDirect(draft, name);
    done.push(name);
  }
  // #endregion
}

/** Where a body of `name` begins with `inner`, puts each body of `inner` in its place. */
function substitute(draft: Draft, name: string, inner: string): void {
  // #region task substitute
  // The actions of the inner body come along with it.
  const bodies = draft.bodies(name);
  if (!bodies.some(([first]) => callee(first) === inner)) return;
  function* expanded(): Iterable<Body> {
    for (const body of bodies) {
      if (callee(body[0]) !== inner) yield body;
      else for (const front of draft.bodies(inner)) yield [...front, ...body.slice(1)];
    }
  }
  draft.set(name, expanded());
  draft.note(`Write out ${inner} where it begins a body of ${name}.`);
  // #endregion
}

function removeDirect(draft: Draft, name: string): void {
  // #region task removeDirect
  // The tail goes after the actions, so that each runs before the next turn of the loop.
  const loops = draft.bodies(name).filter(([first]) => callee(first) === name);
  if (loops.length === 0) return;
  const bases = draft.bodies(name).filter(([first]) => callee(first) !== name);
  const tail = nonterminal(draft.fresh(`${name}_tail`));
  draft.set(
    name,
    bases.map((body) => [...body, tail]),
  );
  draft.set(tail.name, [...loops.map((body) => [...body.slice(1), tail]), []]);
  draft.note(`Turn the left recursion of ${name} into the loop ${tail.name}.`);
  // #endregion
}
