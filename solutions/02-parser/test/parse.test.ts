import { cfg, readGrammar } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parserInput } from "../../inputs.ts";
import { TypedefNames } from "../src/c/typedef-names.ts";
import { conflicts, leftRecursion, parse } from "../src/index.ts";
import { firstMismatch } from "../staff/earley.ts";
import { uselessNonterminals } from "../staff/grammars.ts";
import { cGrammarText } from "./grammar-text.ts";
import { mutatedPrograms, tokenSoups } from "./sources.ts";

const parsed = (source) => parse(...parserInput(source));
const grammar = cfg.withoutActions(readGrammar(cGrammarText()));

test("the printed grammar reads back, and its only conflict is the dangling else", () => {
  expect(uselessNonterminals(grammar)).toEqual([]);
  expect(leftRecursion(grammar)).toEqual([]);
  expect(conflicts(grammar)).toMatchObject([{ nonterminal: "ElsePart", terminal: "else" }]);
});

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const [COMMA, ASSIGN, CHOICE, CAST, PREFIX, SUFFIX] = [0, 1, 2, 13, 14, 15];

/** A tree together with its text, which has only the parentheses that C's precedence needs. */
const expressions = fc.letrec((tie) => {
  const any = tie("any");
  const at = (level, part) => (part.level >= level ? part.text : `( ${part.text} )`);
  const form = (level, build) =>
    fc.tuple(any, any, any).map((parts) => ({ level, ...build(...parts) }));
  const infix = (level, operator, fields) =>
    form(level, (a, b) => ({
      text: `${at(level, a)} ${operator} ${at(level + 1, b)}`,
      tree: { ...fields, left: a.tree, right: b.tree },
    }));
  const prefix = (level, word, kind, operandLevel = CAST) =>
    form(level, (a) => ({
      text: `${word} ${at(operandLevel, a)}`,
      tree: { kind, operand: a.tree },
    }));
  const binary = LEVELS.flatMap((operators, index) =>
    operators.split(" ").map((operator) => infix(3 + index, operator, { operator })),
  );
  const others = [
    infix(COMMA, ",", { kind: "comma" }),
    form(ASSIGN, (a, b) => ({
      text: `${at(CHOICE, a)} >>= ${at(ASSIGN, b)}`,
      tree: { kind: "compound-assign", operator: ">>", target: a.tree, value: b.tree },
    })),
    form(CHOICE, (a, b, c) => ({
      text: `${at(CHOICE + 1, a)} ? ${b.text} : ${at(CHOICE, c)}`,
      tree: { condition: a.tree, consequent: b.tree, alternative: c.tree },
    })),
    prefix(CAST, "( int )", "cast"),
    prefix(PREFIX, "-", "unary"),
    prefix(PREFIX, "*", "dereference"),
    prefix(PREFIX, "sizeof", "sizeof-expression", PREFIX),
    form(SUFFIX, (a) => ({ text: `${at(SUFFIX, a)} ++`, tree: { prefix: false, target: a.tree } })),
    form(SUFFIX, (a, b, c) => ({
      text: `${at(SUFFIX, a)} ( ${at(ASSIGN, b)} , ${at(ASSIGN, c)} )`,
      tree: { callee: a.tree, arguments: [b.tree, c.tree] },
    })),
  ];
  const leaf = fc.constantFrom("a", "b").map((name) => ({ level: 16, text: name, tree: { name } }));
  return {
    any: fc.oneof(
      { maxDepth: 4, depthSize: "max" },
      leaf,
      fc.oneof(...binary),
      fc.oneof(...others),
    ),
  };
}).any;

test("an expression printed with the fewest parentheses parses back, also as a statement", () => {
  const property = fc.property(expressions, ({ text, tree }) => {
    const { items } = parsed(`int f() { ${text}; return ${text}; }`).program.items[0].body;
    expect(items).toMatchObject([{ expression: tree }, { value: tree }]);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

test("the first error and its expected set agree with Earley's recogniser", () => {
  let errors = 0;
  for (const source of mutatedPrograms(250).filter((text) => !text.includes("typedef"))) {
    const [tokens] = parserInput(source);
    const [error] = parse(tokens).diagnostics;
    // The grammar allows what an action refuses.
    if (error?.expected.length === 0) continue;
    const input = tokens.slice(0, -1).map((token) => new TypedefNames().terminalOf(token));
    const wanted = firstMismatch(grammar, input);
    expect(error?.span, source).toEqual(wanted ? tokens[wanted.position].span : undefined);
    expect(error?.expected.sort(), source).toEqual(wanted?.expected.sort());
    if (error) errors++;
  }
  expect(errors).toBeGreaterThan(100);
});

test("any tokens give a tree or a bounded number of errors", () => {
  for (const source of tokenSoups(600)) {
    const { program, diagnostics } = parsed(source);
    expect(program === null, source).toBe(diagnostics.length > 0);
    expect(diagnostics.length).toBeLessThanOrEqual(cfg.MAX_ERRORS);
  }
  expect(parsed(`int f() {\n${"return +;\n".repeat(99)}}`).diagnostics).toHaveLength(20);
});

test.each([
  ["char *x[100]", "array pointer"],
  ["char (*x)[100]", "pointer array"],
  ["int *(*x(int))[2][3]", "function pointer array array pointer"],
  ["int (int)", "function"],
  ["int (x)", ""],
  ["int (size_t)", "function"],
  ["int (*size_t)", "pointer"],
  ["int *(*[])()", "array pointer function pointer"],
])("the parameter %s derives: %s", (text, kinds) => {
  const [, { declarators }] = parsed(`#include <stddef.h>\nvoid f(${text});`).program.items;
  const { derivations } = declarators[0].declarator.derivations[0].parameters[0].declarator;
  expect(derivations.map(({ kind }) => kind).join(" ")).toBe(kinds);
});

test.each([
  ["void f() { T * x; }", "declaration"],
  ["void f(int T) { T * x; }", "expression"],
  ["void f(int g(int T)) { T * x; }", "declaration"],
  ["int (*f(int a))(int T) { T * x; }", "declaration"],
  ["void f() { enum { T }; T * x; }", "expression"],
  ["void f() { struct T { int T; } s; T * x; }", "declaration"],
  ["void f() { T: ; T * x; }", "declaration"],
  ["void f() { int T; { typedef int T; } T * x; }", "expression"],
  ["void f() { int typedef *U, V; V * x; }", "declaration"],
])("after a typedef of T, %s ends with: %s", (text, kind) => {
  expect(parsed(`typedef int T; ${text}`).program.items[1].body.items.at(-1).kind).toBe(kind);
});

test.each([
  ["int x = 1 int y;", "expected ';', but found 'int'"],
  ["int f() { g(1 2); }", "expected ')' or ',', but found '2'"],
  ["int f() { bool b; }", "expected ';', but found 'b'; 'bool' is not a type"],
  ["static x;", "expected a type, but found 'x'"],
  ["int f(...);", "expected a type, but found '...'"],
  ["struct s { static int x; };", "expected a type, but found 'static'"],
  ["int f() { done: }", "expected a statement, but found '}'"],
  ["int x : 3;", "expected ';', but found ':'"],
  ["struct { int (*p)[1] : 3; } s;", "bit-fields are not supported"],
  ["_Noreturn void f(void);\n_Atomic(int) x;", "'_Noreturn' is not supported"],
  ["int 1;\ntypedef int T;\nT x;", "expected a name, but found '1'"],
])("%s gets one message", (source, message) => {
  expect(parsed(source).diagnostics.map((diagnostic) => diagnostic.message)).toEqual([message]);
});
