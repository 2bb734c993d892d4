// `dragonet grammar`, as an instructor runs it.

import { expect, test } from "vitest";
import { dragonet, scratch } from "./support.ts";

const { write } = scratch();
let files = 0;
const run = (command, text, ...flags) =>
  dragonet(["grammar", command, write(`${files++}.grammar`, text), ...flags]);
const json = async (...args) => {
  const { status, stdout } = await run(...args, "--json");
  expect(status).toBe(0);
  return JSON.parse(stdout);
};

const IF = "S ::= 'if' 'c' S [ 'else' S ] | 'go' ;";
const SUMS = "S ::= S '+' S | S '-' S | 'n' ;";

test("analyze gives the sets of the names in the file, and explains a conflict", async () => {
  expect(await json("analyze", IF)).toEqual({
    nullable: [],
    first: { S: ["go", "if"] },
    follow: { S: ["$", "else"] },
    conflicts: [
      {
        kind: "first/follow",
        nonterminal: "S_option",
        terminal: "else",
        example: ["if", "c", "if", "c", "go", "else"],
        rules: ["S_option ::= 'else' S", "S_option ::= ε"],
      },
    ],
  });
  expect((await run("analyze", IF)).stdout).toMatch(
    /grammar:1:20: S_option ::= 'else' S\n.*:1:18: .*\n {2}shortest example: if c if c go · else/,
  );
});

test("analyze takes any name", async () => {
  const { nullable, first } = await json("analyze", "__proto__ ::= [ 'constructor' ] ;");
  expect([nullable, Object.entries(first)]).toEqual([
    ["__proto__"],
    [["__proto__", ["constructor"]]],
  ]);
});

test.each([
  [SUMS, "n - n + n", true, "2"],
  [`%left '+' '-' ; ${SUMS}`, "n - n + n", true, "1"],
  [SUMS, "n $", false, "0"],
  ["S ::= { [ 'a' ] } ;", "", true, "infinite"],
])("parse %s on %j", async (text, tokens, accepted, trees) => {
  const count = expect.any(Number);
  const stats = { nodes: count, edges: count, descriptors: count };
  expect(await json("parse", text, "--tokens", tokens)).toEqual({ accepted, trees, stats });
});

test("parse shows an ambiguity, a tree, and where an input goes wrong", async () => {
  const { stdout } = await run("parse", SUMS, "--input", write("tokens", "n - n\n+ n\n"), "--tree");
  expect(stdout).toContain("  S(n - n) + S(n)    by S ::= S '+' S\n");
  expect(stdout).toContain("\nS(S(S(n) - S(n)) + S(n))\n");
  expect((await run("parse", SUMS, "--tokens", "n + +")).stdout).toContain("token 3, '+', cannot");
});

test("transform prints a grammar file that is LL(1) and has the same actions", async () => {
  const { stdout } = await run("transform", "E ::= E '-' 'n' #subtract | 'n' #number ;");
  expect(stdout).toBe(
    "E ::= 'n' #number E_tail ;\nE_tail ::= '-' 'n' #subtract E_tail | ε ;\n\n// The grammar is LL(1).\n",
  );
  expect(await json("analyze", stdout)).toMatchObject({ conflicts: [] });
});

test("transform reports what is left, and is greedy only when asked", async () => {
  const conflict = [{ terminal: "else" }];
  expect(await json("transform", IF)).toMatchObject({ conflicts: conflict, greedy: [] });
  expect(await json("transform", IF, "--greedy")).toMatchObject({
    conflicts: [],
    greedy: conflict,
  });
  const behind = "S ::= N S 'x' | 'y' ; N ::= #nothing ;";
  expect((await json("transform", behind)).leftRecursion).not.toEqual([]);
  expect(await json("transform", behind, "--trees")).toMatchObject({
    leftRecursion: [],
    conflicts: [],
  });
});

const doubling = Array.from({ length: 60 }, (_, n) => `N${n} ::= N${n + 1} N${n + 1} ;`).join("\n");

test.each([
  [["analyze", "S ::= 'a'\n  | b ;"], 1, /:2:5: error: b has no rule.*\n {2}\| b ;\n {4}\^/],
  [["analyze", `${doubling} N60 ::= 'a' | 'a' ;`], 1, /over 10000 tokens/],
  [["analyze", `S ::= ${"'a' | ".repeat(2000)} ;`], 1, /may have 2000 productions/],
  [["transform", "S ::= 'a' S ;"], 1, /S derives no sentence/],
  [["transform", SUMS, "--steps", "tidy"], 2, /there is no step "tidy"/],
  [["transform", `%left '*' ; ${SUMS}`], 0, /warning: no production has the shape for %left '\*'/],
  [["parse", SUMS], 2, /--tokens/],
])("reports problem %#", async (args, status, message) => {
  expect(await run(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
