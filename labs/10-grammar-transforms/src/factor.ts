// Left factoring: put off a choice until the alternatives differ.
//
//   A ::= α β | α γ     becomes     A ::= α Rest     Rest ::= β | γ

import { cfg, notImplemented } from "@dragonet/language";
import { append } from "../../02-parser/src/ll1/sets.ts";
import { type Body, type Draft, keyOf, nonterminal } from "./draft.ts";

export function leftFactor(draft: Draft): void {
  // TODO leftFactor
  // Group a rule's bodies by their first symbol. Give each group of several its longest common
  // prefix, and a fresh nonterminal for what is left of each. That rule may need factoring too.
  throw notImplemented("leftFactor");
}
