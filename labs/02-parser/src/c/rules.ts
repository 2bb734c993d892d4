// How the C grammar is written down: each production is a string, followed by its actions.
//
//   rule("SumTail ::= '+' @ Product # SumTail", ({ pop, push }) => { ... })
//
// Terminals are quoted, `ε` is the empty body, and spaces separate symbols. Each `#` is the place
// of the next action. Matching a token pushes nothing, so `@` is a ready-made action that keeps
// the token before it, as the sort "token". An action pops from right to left.

import type { ast, cfg, ParseDiagnostic, Token } from "@dragonet/language";
import type { Sort, Sorts } from "./attributes.ts";
import type { TypedefNames } from "./typedef-names.ts";

/** What an action can see and do. */
export interface Context {
  push<S extends Sort>(sort: S, value: Sorts[S]): void;
  pop<S extends Sort>(sort: S): Sorts[S];
  /** The value on top, left where it is. A list grows this way. */
  top<S extends Sort>(sort: S): Sorts[S];
  /** The token that was matched last. */
  matched: Token;
  names: TypedefNames;
  /** The declarations that have `typedef` among their specifiers. */
  typedefs: Set<ast.Declaration>;
  /** Refuses a program that the grammar lets through. */
  refuse(problem: Omit<ParseDiagnostic, "expected">): void;
}

export type Action = (context: Context) => void;

export interface Rule {
  head: string;
  body: (cfg.GrammarSymbol | Action)[];
}

export function rule(text: string, ...actions: Action[]): Rule {
  const [head, arrow, ...words] = text.trim().split(/\s+/);
  if (!head || arrow !== "::=") throw new Error(`a rule begins "Name ::= ", unlike "${text}"`);
  const body: Rule["body"] = [];
  for (const word of words) {
    if (word === "#") {
      const action = actions.shift();
      if (!action) throw new Error(`"${text}" has more # marks than actions`);
      body.push(action);
    } else if (word === "@") body.push(keepToken);
    else if (word.startsWith("'")) body.push({ kind: "terminal", name: word.slice(1, -1) });
    else if (/^\w+$/.test(word)) body.push({ kind: "nonterminal", name: word });
    else if (word !== "ε") throw new Error(`"${text}" has ${word} without quotes`);
  }
  if (actions.length > 0) throw new Error(`"${text}" has more actions than # marks`);
  return { head, body };
}

function keepToken({ push, matched }: Context): void {
  push("token", matched);
}

export function openScope({ names }: Context): void {
  names.openScope();
}

export function closeScope({ names }: Context): void {
  names.closeScope();
}

export function nameOf({ text, span }: Token): ast.Name {
  return { text, span };
}

/** Narrows a token to the kind that its production has just matched. */
export function ofKind<Kind extends Token["kind"]>(
  kind: Kind,
  token: Token,
): Token & { kind: Kind } {
  const fits = (candidate: Token): candidate is Token & { kind: Kind } => candidate.kind === kind;
  if (fits(token)) return token;
  throw new Error(`an action wants a token of kind "${kind}", but finds "${token.text}"`);
}
