// A second correct solution. It finds the sets by searching graphs, keeps the parse stack as a
// linked list, resumes only where two tokens in a row fit, and has one rule for all of C's binary
// operators. Its lists come in other orders, errors too.

import type { cfg, Parsed, Token } from "@dragonet/language";
import { declarationRules, programRules } from "../../src/c/declarations.ts";
import { declaratorRules } from "../../src/c/declarators.ts";
import { extensionRules } from "../../src/c/extensions.ts";
import { gather } from "../../src/c/grammar.ts";
import { buildTree } from "../../src/c/parse.ts";
import { specifierRules } from "../../src/c/specifiers.ts";
import { Analysis } from "./analysis.ts";
import { Machine } from "./driver.ts";
import { expressionRules } from "./expressions.ts";
import { GREEDY, statementRules } from "./statements.ts";

export { conflicts, leftRecursion } from "./conflicts.ts";

export function nullable(grammar: cfg.Grammar): string[] {
  return [...new Analysis(grammar).nullable].reverse();
}

export function first(grammar: cfg.Grammar): cfg.TerminalSet[] {
  return listSets(new Analysis(grammar).first);
}

export function follow(grammar: cfg.Grammar): cfg.TerminalSet[] {
  return listSets(new Analysis(grammar).follow);
}

export function table(grammar: cfg.Grammar): cfg.Cell[] {
  return new Analysis(grammar).cells();
}

export function translate<Value>(
  scheme: cfg.Scheme,
  translator: cfg.Translator<Value>,
): cfg.Translation<Value> {
  const { attributes, errors } = new Machine(scheme).run(translator);
  return { attributes, errors: errors.reverse() };
}

const C = gather(
  [
    ...extensionRules(),
    ...expressionRules(),
    ...statementRules(),
    ...declaratorRules(),
    ...specifierRules(),
    ...declarationRules(),
    ...programRules(),
  ],
  GREEDY,
);
let machine: Machine | undefined;

export function parse(tokens: Token[]): Parsed {
  const { program, diagnostics } = buildTree(tokens, C.actions, (translator) => {
    machine ??= new Machine(C.scheme);
    return machine.run(translator);
  });
  const reworded = diagnostics.map((diagnostic) => ({ ...diagnostic, message: "I am lost here" }));
  return { program, diagnostics: reworded.reverse() };
}

/** Empty sets are left out. */
function listSets(sets: Map<string, Set<string>>): cfg.TerminalSet[] {
  return [...sets]
    .map(([nonterminal, terminals]) => ({ nonterminal, terminals: [...terminals].reverse() }))
    .filter(({ terminals }) => terminals.length > 0)
    .reverse();
}
