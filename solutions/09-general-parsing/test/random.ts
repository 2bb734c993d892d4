import { cfg, readGrammar } from "@dragonet/language";
import fc from "fast-check";
import { uselessNonterminals } from "../../02-parser/staff/grammars.ts";

const body = fc.array(fc.constantFrom("S", "A", "B", "'a'", "'b'", "'a'", "'b'"), { maxLength: 3 });
const rule = fc
  .array(body, { minLength: 1, maxLength: 3 })
  .map((bodies) => bodies.map((symbols) => symbols.join(" ")).join(" | "));

/** Small enough to be full of empty rules, cycles, left recursion and useless rules. */
export const anyGrammar = fc
  .tuple(rule, rule, rule)
  .map(([s, a, b]) => `S ::= ${s} ; A ::= ${a} ; B ::= ${b} ;`);

export const plain = (text) => cfg.withoutActions(readGrammar(text));

export const usefulGrammars = anyGrammar.filter(
  (text) => uselessNonterminals(plain(text)).length === 0,
);

/** Every string of a and b up to a length. */
export function allInputs(length) {
  const inputs = [[]];
  for (const input of inputs) {
    if (input.length < length) inputs.push([...input, "a"], [...input, "b"]);
  }
  return inputs;
}
