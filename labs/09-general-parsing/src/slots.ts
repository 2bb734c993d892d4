// The grammar as a program. A slot is a place in a production, such as `S ::= A · S 'd'`, and does
// the job of a line label in a recursive-descent parser.

import { type cfg, notImplemented, required } from "@dragonet/language";
import {
  addAll,
  computeFollow,
  computeStarts,
  firstOf,
  setOf,
  vanishes,
} from "../../02-parser/src/ll1/sets.ts";

export interface Slot {
  /** Slots are numbered from 0, without gaps. */
  id: number;
  /** The symbol after the dot, and the slot after that. Null at the end of the production. */
  step: { symbol: cfg.GrammarSymbol; next: Slot } | null;
  /** The look-aheads with which the rest of the production can succeed. */
  guide: Set<string>;
}

export interface Rule {
  /** For each look-ahead, the first slots of the alternatives that pass. */
  choices: Map<string, Slot[]>;
  /** No look-ahead passes two alternatives. */
  ll1: boolean;
}

export interface Program {
  grammar: cfg.Grammar;
  /** By production, and then by dot. */
  slots: Slot[][];
  slotCount: number;
  rules: Map<string, Rule>;
}

/** By production, and then by dot from 0 to the length of the body. */
export function computeGuides(grammar: cfg.Grammar): Set<string>[][] {
  // TODO computeGuides
  // A token passes if it can begin the rest of the body. If the rest can vanish, so does any token
  // that can follow the head. Your lab 2 has all the sets.
  throw notImplemented("computeGuides");
}

export function compile(grammar: cfg.Grammar): Program {
  const guides = computeGuides(grammar);
  const rules = new Map<string, Rule>();
  for (const name of grammar.nonterminals) rules.set(name, { choices: new Map(), ll1: true });
  let slotCount = 0;
  const slots = grammar.productions.map(({ head, body }, production) => {
    const row = required(guides[production], "guides").map(
      (guide): Slot => ({ id: slotCount++, step: null, guide }),
    );
    body.forEach((symbol, dot) => {
      required(row[dot], "slot").step = { symbol, next: required(row[dot + 1], "slot") };
    });
    addAlternative(required(rules.get(head), `rule for ${head}`), required(row[0], "slot"));
    return row;
  });
  return { grammar, slots, slotCount, rules };
}

function addAlternative(rule: Rule, first: Slot): void {
  // TODO addAlternative
  // Enter the slot under each terminal of its guide. A second slot under one terminal means that
  // the nonterminal is not LL(1).
  throw notImplemented("addAlternative");
}
