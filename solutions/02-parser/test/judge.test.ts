import * as lab from "@dragonet/labs/02-parser/lab";
import { findTooDeep } from "@dragonet/language/internal";
import { printProgram } from "@dragonet/language/print";
import { expect, test } from "vitest";
import { parserInput } from "../../inputs.ts";
import { parse } from "../src/index.ts";
import staff from "../staff.ts";

/** Prepares a case, and gives a function from an answer to what the judge says of it. */
function judgeOf(part, text) {
  const { prepare } = staff.preparers.find((preparer) => preparer.part === part.id);
  const { expected } = prepare({ path: "case", text });
  return (answer) => part.judge(part.output.parse(answer), expected).message;
}

const parsed = (source) => parse(...parserInput(source));

test("sets may be in any order, and an empty one left out", () => {
  const judge = judgeOf(lab.firstPart, "S ::= 'a' | B 'b' ; B ::= ; // expect: S: a b");
  expect(judge([{ nonterminal: "S", terminals: ["b", "a"] }])).toBe("");
  expect(judge([{ nonterminal: "S", terminals: ["a"] }])).toBe('FIRST(S) lacks "b"');
  expect(judge([{ nonterminal: "S", terminals: ["a", "b", "ε"] }])).toMatch("should not have");
});

test("a cell must hold just its productions, once each", () => {
  const judge = judgeOf(lab.tablePart, "S ::= 'a' | 'a' ; // expect: S on a: 'a' | 'a'");
  const cell = (...productions) => [{ nonterminal: "S", terminal: "a", productions }];
  expect(judge(cell(1, 0))).toBe("");
  expect(judge(cell(0))).toMatch("expected production 1");
  expect(judge(cell(0, 1, 1))).toMatch("twice");
  expect(judge(cell(0, 1, 1e9))).toMatch("no such production");
});

test("any shortest example will do, and no other", () => {
  const text = "S ::= K X ; K ::= 'k' | 'l' | 'm' 'm' ; X ::= 'x' | 'x' ;";
  const judge = judgeOf(lab.conflictsPart, `${text} // expect: first/first in X: k x`);
  const conflict = { kind: "first/first", nonterminal: "X", terminal: "x", productions: [5, 4] };
  expect(judge([{ ...conflict, example: ["l", "x"] }])).toBe("");
  expect(judge([{ ...conflict, example: ["m", "m", "x"] }])).toMatch("not a shortest input");
  expect(judge([{ ...conflict, example: ["x", "x"] }])).toMatch("not a shortest input");
  expect(judge([{ ...conflict, kind: "first/follow", example: null }])).toMatch("is first/first");
  expect(judge([])).toMatch("not reported");
});

test("an example is not judged where the case states none", () => {
  const judge = judgeOf(lab.conflictsPart, "S ::= 'x' | 'x' ; // expect: first/first in S on x");
  const conflict = { nonterminal: "S", terminal: "x", productions: [0, 1], example: null };
  expect(judge([{ ...conflict, kind: "first/first" }])).toBe("");
  expect(judge([{ ...conflict, kind: "first/follow" }])).toMatch("is first/first");
});

test("any true path shows left recursion", () => {
  const judge = judgeOf(lab.recursionPart, "S ::= S 'a' | T ; T ::= 't' S | 't' ; // expect: S S");
  expect(judge([["S", "S", "S"]])).toBe("");
  expect(judge([["S", "T", "S"]])).toMatch('no body of "T" leads with "S"');
  expect(judge([["S"]])).toMatch("come back");
  expect(judge([])).toMatch('lacks "S"');
});

test("the first error is judged exactly, and later ones loosely", () => {
  const judge = judgeOf(lab.recoveryPart, "S ::= 'a' ';' S | ; // input: a ^^ b ; a ; a ^^ b ;");
  const run = (...positions) => ({
    result: [],
    calls: [],
    errors: positions.map((position) => ({ position, expected: [";"] })),
  });
  expect(judge(run(1, 2, 7))).toBe("");
  expect(judge(run(7, 2, 1))).toBe("");
  expect(judge(run(2, 6))).toMatch(/first error at 1 \(".+"\), but it is at 2 \(".+"\)/);
  expect(judge(run(1))).toMatch("near 6");
  expect(judge(run(1, 2, 3, 4, 5, 6))).toMatch("at most 5");
  expect(judge({ ...run(1, 6), calls: [{ action: "x", matched: 2 }] })).toMatch("after an error");
});

test("a parser that reaches the limit answers for the errors that it has passed", () => {
  const input = "a ; a ; a ^^ b ; ".repeat(25);
  const judge = judgeOf(lab.recoveryPart, `S ::= 'a' ';' S | ; // input: ${input}`);
  const run = (position) => ({
    result: [],
    calls: [],
    errors: Array.from({ length: 20 }, (_, n) => ({ position: position(n), expected: [] })),
  });
  expect(judge(run((n) => 5 + 7 * Math.floor(n / 2) + (n % 2)))).toBe("");
  expect(judge(run((n) => 5 + n))).toMatch("at most 9");
  expect(judge(run((n) => 5 + 14 * n))).toMatch("near 12");
});

test("a C error's wording is free, and its set is not", () => {
  const source = "int f() { break 1; } // error: syntax-error";
  const judge = judgeOf(lab.errorsPart, source);
  const [error] = parsed(source).diagnostics;
  const answer = (changes) => ({ program: null, diagnostics: [{ ...error, ...changes }] });
  expect(judge(answer({ message: "oops" }))).toBe("");
  expect(judge(answer({ expected: [";", ","] }))).toMatch('should not have ","');
  expect(judge({ program: null, diagnostics: [] })).toMatch("expected syntax-error");
});

test("a wrong tree is described by its smallest difference", () => {
  const judge = judgeOf(lab.treesPart, "int x = f(1 - 2);");
  expect(judge(parsed("int x = f(1 + 2);"))).toBe(
    'in the call node at line 1, column 10, arguments[0] should be the binary "-" anchored at 1:13, but is the binary "+" anchored at 1:13',
  );
  expect(judge(parsed("int x = f(1 - 3);"))).toMatch("column 15, value should be 2, but is 3");
  const regrouped = judgeOf(lab.treesPart, "int x = 1 -  2 - 3 ;");
  expect(regrouped(parsed("int x = 1 - (2 - 3);"))).toMatch(
    'the binary "-" anchored at 1:16, but is the binary "-" anchored at 1:11',
  );
  expect(judge(parsed("int x = f(1 - 2, 3);"))).toMatch("arguments[1] should be nothing");
  expect(judge({ program: null, diagnostics: [] })).toMatch("the program should be");
});

test("the schema looks at the deepest node", () => {
  const answer = parsed("int x = 1 + 2 + 3 + 4;");
  answer.program.items[0].declarators[0].initializer.left.left.left.value = "1";
  expect(lab.treesPart.output.safeParse(answer).success).toBe(false);
});

test.each([
  ["a sum", `int x = 1${"+1".repeat(15_000)};`],
  ["blocks", `void f() ${"{".repeat(15_000)}${"}".repeat(15_000)}`],
  ["parameters", `int f${"(int".repeat(5_000)}${")".repeat(5_000)};`],
])("nothing recurses on the depth of %s", (_, source) => {
  const { program } = parsed(source);
  expect(lab.treesPart.judge(lab.treesPart.output.parse(parsed(source)), program).message).toBe("");
  expect(printProgram(program).length).toBeLessThan(150 * source.length);
  expect(findTooDeep(program, 14_000)).not.toBeNull();
  expect(findTooDeep(program, 25_000)).toBeNull();
});
