// EBNF to BNF. A bracket becomes a new nonterminal N, named after its rule:
//
//   ( α | β )   N ::= α | β        [ α ]   N ::= α | ε        { α }   N ::= α N | ε
//
// Actions stay where they are among the symbols, so they run in the same order. Repetition recurs
// on the right, which suits a top-down parser.

import type { Span } from "../span.ts";
import type * as ebnf from "./ebnf.ts";
import { freshNames, type Grammar, type Production, type SchemeSymbol } from "./grammar.ts";
import { GrammarError } from "./grammar-words.ts";

export interface Expansion {
  grammar: Grammar<SchemeSymbol>;
  /** The nonterminals that have rules in the file, as opposed to those made for brackets. */
  written: string[];
  /** Where each production came from. */
  spans: Span[];
}

export function expandBrackets(rules: ebnf.File["rules"]): Expansion {
  const written = new Set(rules.map(({ name }) => name));
  const fresh = freshNames(written);
  const productions: Production<SchemeSymbol>[] = [];
  const spans: Span[] = [];
  const add = (head: string, body: SchemeSymbol[], span: Span): void => {
    productions.push({ head, body });
    spans.push(span);
  };

  for (const rule of rules) {
    const { alternatives, span } = rule;
    const work: [string, ebnf.Bracket][] = [[rule.name, { kind: "group", alternatives, span }]];
    const symbolOf = (item: ebnf.Item): SchemeSymbol => {
      if ("alternatives" in item) {
        const name = fresh(`${rule.name}_${item.kind}`);
        work.push([name, item]);
        return { kind: "nonterminal", name };
      }
      if (item.kind === "nonterminal" && !written.has(item.name)) {
        throw new GrammarError(`${item.name} has no rule; a terminal needs quotes`, item.span);
      }
      return { kind: item.kind, name: item.name };
    };
    for (const [head, bracket] of work) {
      const again: SchemeSymbol[] =
        bracket.kind === "repetition" ? [{ kind: "nonterminal", name: head }] : [];
      for (const { items, span } of bracket.alternatives) {
        add(head, [...items.map(symbolOf), ...again], span);
      }
      if (bracket.kind !== "group") add(head, [], bracket.span);
    }
  }
  const nonterminals = [...new Set(productions.map(({ head }) => head))];
  const grammar = { start: rules[0].name, nonterminals, productions };
  return { grammar, written: [...written], spans };
}
