import { parserPart, recoveryPart } from "@dragonet/labs/11-grammar-modules/lab";
import { cfg, readDescription, readGrammar } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BruteForce } from "../../09-general-parsing/staff/brute-force.ts";
import { generate } from "../src/index.ts";
import { parse } from "../src/runtime/parser.ts";
import { scan } from "../src/runtime/scanner.ts";
import { read, walk, write } from "../src/runtime/trees.ts";
import { showTree } from "../staff/front-ends.ts";
import { checkDescription } from "../views/check.ts";
import { CALCULATION, CALCULATOR, SLIPS } from "../views/examples.ts";
import workbench from "../workbench.ts";
import { allInputs, caseText } from "./support.ts";

const tablesOf = (text) => generate(readDescription(text));
const calculator = tablesOf(CALCULATOR);

test("a random grammar that passes the check is parsed as brute force parses it", () => {
  const { alternatives } = fc.letrec((tie) => ({
    item: fc.oneof(
      { maxDepth: 2 },
      { weight: 5, arbitrary: fc.constantFrom("'a'", "'b'", "'c'", "'a'", "'b'", "'c'", "S", "T") },
      fc
        .tuple(fc.constantFrom("()", "[]", "{}"), tie("alternatives"))
        .map(([[l, r], inner]) => `${l} ${inner} ${r}`),
    ),
    alternatives: fc
      .array(fc.array(tie("item"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((all) => all.map((items) => items.join(" ")).join(" | ")),
  }));
  let checked = 0;
  for (const [s, t] of fc.sample(fc.tuple(alternatives, alternatives), {
    seed: 11,
    numRuns: 300,
  })) {
    const text = `S ::= ${s} ; T ::= ${t} ;`;
    try {
      if (checkDescription(readDescription(text)).length > 0) continue;
    } catch (error) {
      expect(error.span, `${text} ${error.stack}`).toBeDefined();
      continue;
    }
    checked++;
    const [tables, grammar] = [tablesOf(text), cfg.withoutActions(readGrammar(text))];
    for (const tokens of allInputs(["a", "b", "c"], 3)) {
      const { tree } = parse(tables, tokens.join(" "));
      expect(tree !== null, `${text} on ${tokens}`).toBe(
        new BruteForce(grammar, tokens).accepted(),
      );
      if (tree) expect(read(tables.tree, write(tree))).toEqual(tree);
    }
  }
  expect(checked).toBeGreaterThan(60);
});

/** Every tree of level `min` or more, by trying each token as the operator at the root. */
function readings(tokens, fixities, min) {
  if (tokens.join() === "n") return ["n()"];
  return tokens.flatMap((token, at) => {
    const level = "abc".indexOf(token);
    const fixity = fixities[level];
    if (level < min) return [];
    const side = (part, absent, tighter) => {
      if (absent) return part.length === 0 ? [null] : [];
      return readings(part, fixities, level + Number(tighter || fixity === "nonassoc"));
    };
    const lefts = side(tokens.slice(0, at), fixity === "prefix", fixity === "right");
    const rights = side(tokens.slice(at + 1), fixity === "postfix", fixity === "left");
    return lefts.flatMap((l) => rights.map((r) => `${token}(${[l, r].filter(Boolean).join(" ")})`));
  });
}

test("every three levels of precedence give the trees that the definition does", () => {
  const shapes = { prefix: (op) => `${op} E`, postfix: (op) => `E ${op}` };
  const inputs = allInputs([..."abcn"], 7).filter((one) => !one.join("").includes("nn"));
  let accepted = 0;
  for (const fixities of allInputs(cfg.FIXITIES, 3).filter(({ length }) => length === 3)) {
    const levels = fixities.map((fixity, level) => `%${fixity} '${"abc"[level]}' ;`);
    const forms = fixities.map((fixity, level) => {
      const op = `'${"abc"[level]}'`;
      return `${shapes[fixity]?.(op) ?? `E ${op} E`} #${"abc"[level]}`;
    });
    const text = `${levels.join(" ")} E ::= ${forms.join(" | ")} | 'n' #n ;`;
    expect(checkDescription(readDescription(text))).toEqual([]);
    const tables = tablesOf(text);
    // Those that are sentences if precedence is ignored.
    const of = (...kinds) =>
      `[${[..."abc"].filter((_, at) => kinds.includes(fixities[at])).join("")}]`;
    const operand = `${of("prefix")}*n${of("postfix")}*`;
    const loose = new RegExp(`^${operand}(${of("left", "right", "nonassoc")}${operand})*$`);
    for (const tokens of inputs
      .filter((one) => loose.test(one.join("")))
      .filter((_, at) => at < 60)) {
      const { tree } = parse(tables, tokens.join(" "));
      expect(tree ? [showTree(tree)] : [], `${text} on ${tokens}`).toEqual(
        readings(tokens, fixities, 0),
      );
      if (tree) accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(2000);
});

const PROGRAM = `program sort; const n = 10; var a: array [1..10] of integer; i, j: integer;
procedure swap(x, y: integer); var t: integer; begin t := a[x]; a[x] := a[y]; a[y] := t end;
begin for i := 1 to n do read(a[i]); i := 1;
  while i < n do begin j := i + 1;
    repeat if not (a[i] <= a[j]) then swap(i, j) else count := count + 1; j := j + 1 until j > n;
    i := i + 1 end; write('done', n * 2) end.`;

test("one token lost from a Pascal program nearly always gives one message", () => {
  const tables = tablesOf(caseText("parser/languages/pascal"));
  expect(parse(tables, PROGRAM).problems).toEqual([]);
  const counts = scan(tables.scanner, PROGRAM)
    .tokens.map(({ span }) => `${PROGRAM.slice(0, span.start)} ${PROGRAM.slice(span.end)}`)
    .map((text) => parse(tables, text).problems.length)
    .filter((count) => count > 0);
  expect(counts.filter((count) => count === 1).length / counts.length).toBeGreaterThan(0.95);
});

test("a tree 30,000 deep is parsed, walked, written and read", () => {
  const { tree } = parse(calculator, `x := ${"(".repeat(30_000)}1${")".repeat(30_000)};`);
  const text = write(tree);
  let count = 0;
  walk(
    read(calculator.tree, text),
    () => count++,
    () => {},
  );
  expect(count).toBe(30_004);
});

test.each([
  [(text) => text.replace("format 1", "format 2"), "line 1: expected"],
  [(text) => text.replace('"value":1000', '"value":"1000"'), "line 3: the field value of Number"],
  [(text) => text.replace('"word":"-"', '"word":"/"'), "the field word of binary"],
  [(text) => text.replace('"kind":"assign"', '"kind":"constructor"'), "no such kind"],
  [(text) => text.replace('{"line":5}', '{"line":4}'), "already has a parent"],
  [(text) => text.replace(/.*\n$/, ""), "do not make one Program"],
])("a damaged tree is refused: %#", (damage, message) => {
  expect(() => read(calculator.tree, damage(write(parse(calculator, CALCULATION).tree)))).toThrow(
    message,
  );
});

const doubling = Array.from({ length: 40 }, (_, n) => `T${n} ::= T${n + 1} T${n + 1} ;`).join(" ");

test.each([
  [
    "S ::= 'a' 'b' | 'a' ;",
    "column 17: in S, 'a' does not tell this alternative from the one at line 1, column 7",
  ],
  ["S ::= T 'a' | 'b' ; T ::= S 'c' ;", "left recursion, S → T → S"],
  ["S ::= { [ 'a' ] } ;", "S repeats something that can be empty"],
  ["E ::= E '+' E | 'n' ;", "'+' is an operator of E, so it needs %left"],
  ["S ::= 'a' S ;", "S derives no finite text"],
  ["S ::= X ;", "column 7: X has no rule"],
  ["S ::= 'a' #x | 'b' #x ;", "x is already a kind of node"],
  ["S ::= 'a'..'z' ;", "belongs in a %token"],
  ["%token T ; S ::= T ; T ::= 'a' [ T ] ;", "column 34: T is part of a token"],
  ["%token T ; S ::= T ; T ::= { 'a' } ;", "T can be empty"],
  ["%token T ; S ::= T 'a' ; T ::= 'a' ;", "T can never be read"],
  [`S ::= '${"a".repeat(30_000)}' ;`, "literals have over 20000"],
  [`S ::= ${"~'a' ".repeat(3000)};`, "2000 ranges and ~ sets"],
  ["S ::= 'a' ;".repeat(50_000), "may have 2000 productions"],
  ["%token T #decimal #lower ;", "no step can follow"],
  [`%token T0 ; S ::= T0 ; ${doubling} T40 ::= 'a' ;`, "over 20000 symbols"],
  [`%token T ; S ::= T ; T ::= { X } 'a' ${"X ".repeat(30)}; X ::= 'a' | 'b' ;`, "DFA takes over"],
])("description %# is refused", (text, message) => {
  expect(() => checkDescription(readDescription(text))).toThrow(message);
});

test("the judges leave wording and the order of fields free, and nothing else", () => {
  const [good, bad] = [CALCULATION, SLIPS].map((text) => ({ ...parse(calculator, text), text }));
  const judge = (tree) => parserPart.judge([{ tree, problems: [] }], [good]).message;
  expect(judge(Object.fromEntries(Object.entries(good.tree).reverse()))).toBe("");
  expect(judge({ ...good.tree, Statement: [] })).toContain("tree.Statement.0 should be");
  const errors = (problems) => recoveryPart.judge([{ tree: null, problems }], [bad]).message;
  expect(errors(bad.problems.map((one) => ({ ...one, message: "?" })))).toBe("");
  expect(errors(bad.problems.slice(0, -1))).toBe(
    `for ${JSON.stringify(SLIPS)}: missing: an error on line 5`,
  );
  expect(errors(bad.problems.map((one) => ({ ...one, expected: [] })))).toContain(
    "among the expected",
  );
});

test("the workbench shows every example in every tab", () => {
  const kinds = workbench.examples.map(({ texts }) =>
    workbench.views.map((view) => view.show(texts)[0].kind).join(" "),
  );
  expect(kinds).toEqual([
    "note code code note note",
    "problem code code note note",
    "note code code note note",
    "code note note table code",
    "problem note note table code",
  ]);
  const [panel] = workbench.views[0].show({ grammar: "%module A ; S <- B.S ;", input: "" });
  expect(panel).toMatchObject({ kind: "problem", input: "grammar", span: { start: 17 } });
});
