// The parser's table. Where a terminal could either begin a production or follow an empty one, it
// begins the production: an `else` goes with the nearest `if`.

import { type cfg, notImplemented } from "@dragonet/language";
import {
  append,
  computeStarts,
  firstOf,
  type Starts,
  vanishes,
} from "../../../02-parser/src/ll1/sets.ts";
import type { Choice, Goal } from "../runtime/tables.ts";
import { grammarOf, type Production, symbolsOf } from "./brackets.ts";
import type { Layout } from "./layout.ts";
import { climb, type Form, formsOf } from "./operators.ts";

/** The productions, with those of each operator rule replaced by what `replace` makes of them. */
export function replaceOperators(
  { start, productions }: Layout,
  precedence: cfg.PrecedenceLevel[],
  replace: (head: string, forms: Form[]) => Production[],
): Production[] {
  const starts = computeStarts(grammarOf(start, productions));
  const first = (body: Goal[]): string[] => [...firstOf(symbolsOf(body), starts)];
  return [...byHead(productions)].flatMap(([head, own]) => {
    const forms = own.flatMap((production) => formsOf(production, precedence, first));
    return forms.some(({ continues, fixity }) => continues || fixity) ? replace(head, forms) : own;
  });
}

export function choicesOf(layout: Layout, precedence: cfg.PrecedenceLevel[]): Choice[] {
  const productions = replaceOperators(layout, precedence, climb);
  const starts = computeStarts(grammarOf(layout.start, productions));
  return [...byHead(productions)].map(([name, own]) => choiceOf(name, own, starts));
}

function choiceOf(name: string, productions: Production[], starts: Starts): Choice {
  // TODO choiceOf
  // A production is chosen on its `on`, or else on FIRST of its symbols. One that can vanish is
  // also the choice for every other terminal, so FOLLOW is not needed.
  throw notImplemented("choiceOf");
}

function byHead(productions: Production[]): Map<string, Production[]> {
  const groups = new Map<string, Production[]>();
  for (const production of productions) append(groups, production.head, production);
  return groups;
}
