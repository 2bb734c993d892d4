// Precedence climbing, worked out in advance as LL(1) productions.
//
//   E(min)          an E of level `min` or more: an operand, and then a tail
//   tail(min, left) more operators, where the E so far has level `left`
//
// The E so far is on the stack of values when a tail starts, so `E ::= E α` keeps its action.

import { type cfg, notImplemented } from "@dragonet/language";
import type { Goal } from "../runtime/tables.ts";
import { type Production, symbolsOf } from "./brackets.ts";
import { quote } from "./layout.ts";

/** A production of an operator rule, for those of its first terminals that share a level. */
export interface Form {
  production: Production;
  /** Whether it starts with its own head. `body` leaves that out. */
  continues: boolean;
  /** Whether its last symbol is its own head. */
  open: boolean;
  body: Goal[];
  on: string[];
  /** Null if it has no declaration. */
  fixity: cfg.PrecedenceLevel["fixity"] | null;
  /** From 0, the loosest. With no declaration, it is tighter than all. */
  level: number;
}

export function formsOf(
  production: Production,
  precedence: cfg.PrecedenceLevel[],
  first: (body: Goal[]) => string[],
): Form[] {
  const isHead = (goal?: Goal): boolean =>
    goal?.kind === "nonterminal" && goal.name === production.head;
  const continues = isHead(production.body[0]);
  const body = production.body.slice(continues ? 1 : 0);
  const open = isHead(symbolsOf(body).at(-1));
  const before = open ? ["prefix"] : [];
  const after = open ? ["left", "right", "nonassoc"] : ["postfix"];
  const shape = { production, continues, open, body };

  const remaining = new Set(first(body));
  const forms = precedence.flatMap(({ fixity, operators }, level): Form[] => {
    if (!(continues ? after : before).includes(fixity)) return [];
    const on = operators.map(quote).filter((terminal) => remaining.delete(terminal));
    return on.length > 0 ? [{ ...shape, on, fixity, level }] : [];
  });
  if (remaining.size > 0 || forms.length === 0) {
    forms.push({ ...shape, on: [...remaining], fixity: null, level: precedence.length });
  }
  return forms;
}

/** The form's body, with its last operand replaced. Only an action follows that. */
export function withOperand({ body }: Form, name: string): Goal[] {
  return body.with(-2, { kind: "nonterminal", name });
}

/** Replaces the productions of one rule. E(0) keeps the rule's name. */
export function climb(head: string, forms: Form[]): Production[] {
  // TODO climb
  // Make each nonterminal when it is first asked for. E(min) has the forms that do not continue, of
  // level `min` or more. A tail has those that do, if the E so far may be their left operand, and ε.
  // A declared open form ends with E(level) or E(level + 1). Every form goes on to a tail.
  throw notImplemented("climb");
}
