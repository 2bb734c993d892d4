// The left-corner transform, for a grammar with no empty rules or cycles.
//
// The new grammar reads a terminal first, and then climbs from it up the left edge of the tree.
// `A_X` is what is left of an A once an X has been seen. Its value is a function of X's: it finds
// that on top of the attribute stack, and leaves A's in its place.

import { append } from "../../02-parser/src/ll1/sets.ts";
import { type Body, callee, type Draft, keyOf, nonterminal } from "./draft.ts";

export function leftCorner(draft: Draft): void {
  const original = new Map(draft.names().map((name) => [name, draft.bodies(name)]));
  for (const goal of original.keys()) {
    for (const [name, bodies] of climb(goal, original, draft.fresh)) draft.set(name, bodies);
    draft.note(`Start ${goal} with a terminal, and climb from there through its left corners.`);
  }
}

/** The new rules for the goal A, and for each `A_X`. */
function climb(
  goal: string,
  original: Map<string, Body[]>,
  fresh: (wanted: string) => string,
): Map<string, Body[]> {
  const rules = new Map<string, Body[]>([[goal, []]]);
  const corners = new Map<string, { corner: Body[number]; rest: Body[number] }>();
  /** `A_X` for an X. The first call for each X adds it to `corners`. */
  const restAfter = (corner: Body[number]): Body[number] => {
    const known = corners.get(keyOf(corner));
    if (known) return known.rest;
    const rest = nonterminal(fresh(`${goal}_${/\w/.test(corner.name) ? corner.name : "mark"}`));
    corners.set(keyOf(corner), { corner, rest });
    return rest;
  };
  // #region task climb
  // `A ::= X α` gives `A_X ::= α`. Then loop over `corners` as it grows: a terminal b gives
  // `A ::= b A_b`, and a nonterminal B gives `A_Y ::= β A_B` for each `B ::= Y β`. Treat an action
  // at the front as a terminal, and keep a body that is empty as it is.
  for (const [first, ...others] of original.get(goal) ?? []) {
    append(rules, first ? restAfter(first).name : goal, others);
  }
  for (const { corner, rest } of corners.values()) {
    if (!callee(corner)) {
      append(rules, goal, [corner, rest]);
      continue;
    }
    for (const [first, ...others] of original.get(corner.name) ?? []) {
      append(rules, first ? restAfter(first).name : goal, [...others, rest]);
    }
  }
  return rules;
  // #endregion
}
