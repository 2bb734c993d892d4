// Precedence grouping: one nonterminal for each level, which falls through to the next.
//
//   E ::= E '+' E | E '*' E | 'n'     becomes     E      ::= E '+' E_2 | E_2
//                                                 E_2    ::= E_2 '*' E_atom | E_atom
//                                                 E_atom ::= 'n'

import { type cfg, notImplemented } from "@dragonet/language";
import { type Body, callee, type Draft, isAction, nonterminal } from "./draft.ts";

/** `levels` are loosest first. */
export function groupByPrecedence(draft: Draft, levels: cfg.PrecedenceLevel[]): void {
  // TODO groupByPrecedence
  // A rule needs a nonterminal for each level that it uses, and one for the bodies with no level.
  // The loosest keeps the rule's name, so that every other mention of it needs no change.
  throw notImplemented("groupByPrecedence");
}

/** That of the body's first terminal to be declared for its shape: infix, prefix or postfix. */
export function levelOf(
  head: string,
  body: Body,
  levels: cfg.PrecedenceLevel[],
): cfg.PrecedenceLevel | null {
  const symbols = body.filter((symbol) => !isAction(symbol));
  const [opens, closes] = [symbols[0], symbols.at(-1)].map((symbol) => callee(symbol) === head);
  const fitting = levels.filter(
    ({ fixity }) => opens === (fixity !== "prefix") && closes === (fixity !== "postfix"),
  );
  for (const { kind, name } of symbols) {
    const level = kind === "terminal" && fitting.find(({ operators }) => operators.includes(name));
    if (level) return level;
  }
  return null;
}

/** Puts the operands at the ends of a body at its `own` level, or at the `next`. */
function withOperands(
  body: Body,
  fixity: cfg.PrecedenceLevel["fixity"],
  own: string,
  next: string,
): Body {
  // TODO withOperands
  // The side that an operator associates to stays at its own level, as does the one operand of a
  // prefix or postfix operator. The last operand comes before the actions.
  throw notImplemented("withOperands");
}
