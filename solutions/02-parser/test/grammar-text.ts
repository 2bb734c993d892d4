// The C grammar for the language reference: the parser's own rules, without their actions.

import { cfg } from "@dragonet/language";
import { cGrammar } from "../src/c/grammar.ts";

const WIDTH = 90;

/** In the notation of grammar files, so `readGrammar` reads it back. */
export function cGrammarText(): string {
  const { nonterminals, productions } = cfg.withoutActions(cGrammar().scheme);
  return nonterminals
    .map((name) => {
      const bodies = productions.filter(({ head }) => head === name).map(({ body }) => body);
      const emptyLast = bodies.toSorted((one, other) => Number(!one[0]) - Number(!other[0]));
      return showRule(name, emptyLast.map(cfg.showBody));
    })
    .join("");
}

/** On one line if it fits, and otherwise with a line for each alternative. */
function showRule(name: string, alternatives: string[]): string {
  const line = `${name} ::= ${alternatives.join(" | ")} ;`;
  if (line.length <= WIDTH) return `${line}\n`;
  return `${name} ::=\n    ${alternatives.map(wrap).join("\n  | ")} ;\n`;
}

function wrap(alternative: string): string {
  const lines = alternative.match(new RegExp(`\\S.{0,${WIDTH - 10}}(?= |$)`, "g")) ?? [];
  return lines.join("\n      ");
}
