// Gathers the rules of C into one scheme, which knows its actions only by name.

import type { cfg } from "@dragonet/language";
import { declarationRules, programRules } from "./declarations.ts";
import { declaratorRules } from "./declarators.ts";
import { expressionRules } from "./expressions.ts";
import { extensionRules } from "./extensions.ts";
import type { Action, Rule } from "./rules.ts";
import { specifierRules } from "./specifiers.ts";
import { GREEDY, statementRules } from "./statements.ts";

export interface CGrammar {
  scheme: cfg.Scheme;
  actions: Map<string, Action>;
}

export function cGrammar(): CGrammar {
  const rules = [
    ...programRules(),
    ...declarationRules(),
    ...specifierRules(),
    ...declaratorRules(),
    ...statementRules(),
    ...expressionRules(),
    ...extensionRules(),
  ];
  return gather(rules, GREEDY);
}

export function gather(rules: Rule[], greedy: cfg.Place[]): CGrammar {
  const actions = new Map<string, Action>();
  const nonterminals = new Set(rules.map(({ head }) => head));
  const productions = rules.map(({ head, body }) => ({
    head,
    body: body.map((element): cfg.SchemeSymbol => {
      if (typeof element === "function") {
        const name = `action${actions.size}`;
        actions.set(name, element);
        return { kind: "action", name };
      }
      // One that has no rule yet derives nothing, so a half-written grammar still runs.
      if (element.kind === "nonterminal") nonterminals.add(element.name);
      return element;
    }),
  }));
  return {
    scheme: { start: "Program", nonterminals: [...nonterminals], productions, greedy },
    actions,
  };
}
