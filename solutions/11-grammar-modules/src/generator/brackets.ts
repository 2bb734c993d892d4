// Brackets as plain productions that build values. Like any symbol, a bracket leaves exactly one.

import type { cfg, ebnf, Span } from "@dragonet/language";
import type { Goal } from "../runtime/tables.ts";

export interface Production {
  head: string;
  body: Goal[];
  span: Span;
  /** The terminals that select it, where they are fewer than FIRST of its body. */
  on?: string[];
}

export interface Bracket {
  kind: ebnf.Bracket["kind"];
  /** The nonterminal that stands for it. Any name that starts with this and a space is free too. */
  name: string;
  /** Each body leaves one value. */
  alternatives: { body: Goal[]; span: Span }[];
  /** For `X { ',' X }`, the first X, which the bracket must parse too. */
  leader: Goal | null;
  span: Span;
}

export function expandBracket({ kind, name, alternatives, leader, span }: Bracket): Production[] {
  // #region task expandBracket
  // A group has its alternative's value, and an option has that or the constant null. A repetition
  // starts a list, and then a second nonterminal appends to it for as long as it can.
  const plain = alternatives.map(({ body, span }) => ({ head: name, body, span }));
  switch (kind) {
    case "group":
      return plain;
    case "option":
      return [...plain, { head: name, body: [{ kind: "constant", count: 0, value: null }], span }];
    case "repetition": {
      const more: Goal = { kind: "nonterminal", name: `${name} more` };
      const first = leader ? [leader] : [];
      const rounds = plain.map(({ body, span }): Production => {
        return { head: more.name, body: [...body, { kind: "append" }, more], span };
      });
      return [
        { head: name, body: [...first, { kind: "list", count: first.length }, more], span },
        ...rounds,
        { head: more.name, body: [], span },
      ];
    }
  }
  // #endregion
}

export function symbolsOf(body: Goal[]): cfg.GrammarSymbol[] {
  return body.filter((goal) => goal.kind === "terminal" || goal.kind === "nonterminal");
}

/** Without actions. The productions keep their indices. */
export function grammarOf(start: string, productions: Production[]): cfg.Grammar {
  return {
    start,
    nonterminals: [...new Set(productions.map(({ head }) => head))],
    productions: productions.map(({ head, body }) => ({ head, body: symbolsOf(body) })),
  };
}
