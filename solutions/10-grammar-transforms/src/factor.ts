// Left factoring: put off a choice until the alternatives differ.
//
//   A ::= α β | α γ     becomes     A ::= α Rest     Rest ::= β | γ

import { cfg } from "@dragonet/language";
import { append } from "../../02-parser/src/ll1/sets.ts";
import { type Body, type Draft, keyOf, nonterminal } from "./draft.ts";

export function leftFactor(draft: Draft): void {
  // #region task leftFactor
  // Group a rule's bodies by their first symbol. Give each group of several its longest common
  // prefix, and a fresh nonterminal for what is left of each. That rule may need factoring too.
  const work = draft.names().map((name) => ({ name, origin: name }));
  for (const { name, origin } of work) {
    const prefixes: string[] = [];
    const bodies = groupByFirst(draft.bodies(name)).flatMap((group) => {
      const prefix = commonPrefix(group);
      if (group.length === 1 || prefix.length === 0) return group;
      const rest = draft.fresh(`${origin}_rest`);
      draft.set(
        rest,
        group.map((body) => body.slice(prefix.length)),
      );
      work.push({ name: rest, origin });
      prefixes.push(cfg.showBody(prefix));
      return [[...prefix, nonterminal(rest)]];
    });
    if (prefixes.length === 0) continue;
    draft.set(name, bodies);
    draft.note(`Factor ${prefixes.join(" and ")} out of ${name}.`);
  }
  // #endregion
}

// #region hidden
function groupByFirst(bodies: Body[]): Body[][] {
  const groups = new Map<string, Body[]>();
  for (const body of bodies) append(groups, body[0] ? keyOf(body[0]) : "", body);
  return [...groups.values()];
}

function commonPrefix([model = [], ...others]: Body[]): Body {
  const differs = model.findIndex((symbol, index) =>
    others.some((body) => !body[index] || keyOf(body[index]) !== keyOf(symbol)),
  );
  return differs < 0 ? model : model.slice(0, differs);
}
// #endregion
