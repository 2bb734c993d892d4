// Precedence grouping: one nonterminal for each level, which falls through to the next.
//
//   E ::= E '+' E | E '*' E | 'n'     becomes     E      ::= E '+' E_2 | E_2
//                                                 E_2    ::= E_2 '*' E_atom | E_atom
//                                                 E_atom ::= 'n'

import type { cfg } from "@dragonet/language";
import { type Body, callee, type Draft, isAction, nonterminal } from "./draft.ts";

/** `levels` are loosest first. */
export function groupByPrecedence(draft: Draft, levels: cfg.PrecedenceLevel[]): void {
  // #region task groupByPrecedence
  // A rule needs a nonterminal for each level that it uses, and one for the bodies with no level.
  // The loosest keeps the rule's name, so that every other mention of it needs no change.
  for (const name of draft.names()) {
    const graded = draft.bodies(name).map((body) => ({ body, level: levelOf(name, body, levels) }));
    const bodiesAt = (wanted: cfg.PrecedenceLevel | null): Body[] =>
      graded.filter(({ level }) => level === wanted).map(({ body }) => body);
    const used = levels.filter((level) => bodiesAt(level).length > 0);
    if (used.length === 0) continue;
    let own = name;
    for (const [index, level] of used.entries()) {
      const next = draft.fresh(`${name}_${index + 1 < used.length ? index + 2 : "atom"}`);
      if (draft.valued.has(name)) draft.valued.add(next);
      const bodies = bodiesAt(level).map((body) => withOperands(body, level.fixity, own, next));
      draft.set(own, [...bodies, [nonterminal(next)]]);
      own = next;
    }
    draft.set(own, bodiesAt(null));
    draft.note(`Give ${name} a nonterminal for each level, and ${own} for the rest.`);
  }
  // #endregion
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
  // #region task withOperands
  // The side that an operator associates to stays at its own level, as does the one operand of a
  // prefix or postfix operator. The last operand comes before the actions.
  const operands = [...body];
  const left = body.findIndex(callee);
  const right = body.findLastIndex(callee);
  if (fixity !== "prefix") {
    operands[left] = nonterminal(fixity === "left" || fixity === "postfix" ? own : next);
  }
  if (fixity !== "postfix") {
    operands[right] = nonterminal(fixity === "right" || fixity === "prefix" ? own : next);
  }
  return operands;
  // #endregion
}
