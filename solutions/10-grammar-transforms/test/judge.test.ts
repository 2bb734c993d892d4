import { derive } from "@dragonet/labs/10-grammar-transforms/judge/derive";
import { emptyPart, factorPart, recursionPart } from "@dragonet/labs/10-grammar-transforms/lab";
import { readGrammar } from "@dragonet/language";
import { expect, test } from "vitest";
import { withTrees } from "../views/trees.ts";

function judge(part, original, answer, ll1 = false) {
  const { scheme, templates } = withTrees(readGrammar(original));
  const derived = derive(scheme, templates, 6).all;
  const expected = { templates, maxLength: 6, derived, ll1, maxProductions: null };
  return part.judge(typeof answer === "string" ? readGrammar(answer) : answer, expected).message;
}

const LIST = "L ::= L 'x' | 'y' ;";

test("any names and any method will do", () => {
  expect(judge(recursionPart, LIST, "Q ::= 'y' #L2 { 'x' #L1 } ;")).toBe("");
  expect(judge(recursionPart, LIST, "A ::= #L2 'y' | #L2 'y' B ; B ::= #L1 'x' [ B ] ;")).toBe("");
});

test.each([
  ["L ::= L 'x' #L1 | 'y' #L2 ;", "left recursion"],
  ["L ::= N L 'x' #L1 | 'y' #L2 ; N ::= ;", "left recursion"],
  ["L ::= 'y' #L2 [ 'x' #L1 ] ;", 'missing: the sentence "y x x"'],
  ["L ::= 'y' #L2 { 'x' #L1 } | ;", 'did not expect: the sentence ""'],
  ["L ::= 'y' #L2 { 'x' } ;", 'missing: for "y x", L(L(y) x)'],
  ["L ::= 'y' #swap #L1 #other { 'x' } ;", "missing"],
  ["L ::= ( 'y' | 'y' ) #L2 { 'x' #L1 } ;", "twice"],
  [{ start: "S", nonterminals: [], productions: [] }, "not in the list"],
])("refuses %j", (answer, message) => {
  expect(judge(recursionPart, LIST, answer)).toContain(message);
});

test("a cycle ends the judge quickly", () => {
  expect(judge(emptyPart, LIST, "L ::= L #L1 | 'y' #L2 ;")).toContain("a cycle");
});

test("a common prefix cannot be hidden behind new names", () => {
  const hidden = "S ::= A | B ; A ::= 'a' 'b' #S1 ; B ::= 'a' 'c' #S2 ;";
  expect(judge(factorPart, "S ::= 'a' 'b' | 'a' 'c' ;", hidden, true)).toContain("two productions");
});
