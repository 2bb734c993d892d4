// Gives a grammar actions that build its own parse trees, so that a transformation can be seen to
// keep them.

import type { Template } from "@dragonet/labs/10-grammar-transforms/judge/derive";
import { cfg } from "@dragonet/language";
import { action, type Scheme } from "../src/draft.ts";

export interface WithTrees {
  scheme: Scheme;
  /** The action of `E ::= E '+' T` builds `E(... + ...)`. */
  templates: Template[];
}

/** The second production of E ends in `#E2`, in place of any actions that it had. */
export function withTrees(original: Scheme): WithTrees {
  const grammar = cfg.withoutActions(original);
  const fresh = cfg.freshNames([]);
  const counts = new Map<string, number>();
  const templates: Template[] = [];
  const productions = grammar.productions.map(({ head, body }) => {
    const count = (counts.get(head) ?? 0) + 1;
    counts.set(head, count);
    const name = fresh(`${head}${count}`);
    const children = body.flatMap((symbol) => [" ", childOf(symbol)]).slice(1);
    templates.push({ action: name, parts: [`${head}(`, ...children, ")"] });
    return { head, body: [...body, action(name)] };
  });
  return { scheme: { ...grammar, productions }, templates };
}

function childOf(symbol: cfg.GrammarSymbol): string | null {
  if (symbol.kind === "nonterminal") return null;
  return /[()\s]/.test(symbol.name) ? cfg.showBody([symbol]) : symbol.name;
}
