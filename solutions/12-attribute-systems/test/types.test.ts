// Runs the TypeScript compiler on small grammars. Each wrong line has a right twin, so that it is
// known to fail for the reason that its name gives.

import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";

const PRELUDE = `
import * as lib from "../src/index.ts";
const { aspect, field, given, local, means, override, production, tree, unique } = lib;
const env = lib.inherited<string[]>("env");
const value = lib.synthesized<number>("value");
const text = lib.synthesized<string>("text");
const count = lib.chained<number>("count");
const copy = lib.self("copy");
const Num = production("Num", "Expr", { digits: field<number>() });
const Add = production("Add", "Expr", { left: "Expr", right: "Expr" });
const Show = production("Show", "Stmt", { e: "Expr", inner: lib.computed("Expr") });
const Skip = production("Skip", "Stmt", {});
const Exprs = lib.listOf("Exprs", "Expr");
const walk = lib.traversal<string[]>("walk", "preorder");
const a = aspect("a", { Expr: { env, value, text, count, copy }, Stmt: { text } });
const one = Num.make({ digits: 1 });
const result = lib.compile(a).evaluate(one);
`;

const add = (rule) => `a.on(Add, ({ lhs, left, right }) => [${rule}]);`;
const show = (rule) => `a.on(Show, ({ lhs, e, inner }) => [${rule}]);`;

/** `right|wrong` between angle quotes is the one difference. */
const PAIRS = {
  "a misspelt attribute": add("lhs.value.is(left.«value|valeu»)"),
  "a misspelt child": "a.on(Add, (p) => [p.lhs.value.is(p.«left|lft».value)]);",
  "another nonterminal's attribute": show("«e|lhs».count.constant(1)"),
  "a result of the wrong type": add("lhs.value.from([left.value], (n) => «n|String(n)»)"),
  "an input of the wrong type": add("lhs.value.from([left.«value|text»], (n) => n * 2)"),
  "more inputs than reads": add("lhs.value.from([left.value«, right.value|»], (n, m) => n + m)"),
  "a copy of another type": add("lhs.value.is(left.«value|text»)"),
  "a result that may be undefined": add('lhs.text.from([lhs.env], (names) => names[0]« ?? ""|»)'),
  "a rule for an inherited attribute of the parent": add("«left|lhs».env.constant([])"),
  "a rule for a synthesized attribute of a child": add("«lhs|left».value.constant(1)"),
  "a rule for a field": "a.on(Num, ({ lhs, digits }) => [«lhs.value|digits».constant(1)]);",
  "a local of the wrong type": add("local<«number|string»>('t').is(left.value)"),
  "an override of the wrong type": add("override(lhs.value.constant(«1|'1'»))"),
  "an augment that changes the type": add("lhs.value.augment([], (n) => «n|String(n)»)"),
  "an around on the parent": add("«left|lhs».count.aroundIn([], (n) => n)"),
  "an around in the wrong direction": add("left.value.«aroundOut|aroundIn»([], (n) => n)"),
  "a counter that is not chained": add("unique(local<number>('id'), «count|value»)"),
  "a unit of the wrong type":
    "lib.synthesized<number>('n', { use: { combine: Math.min, unit: «0|''» } });",
  "a tree for an ordinary child": show("tree(«inner|e»).constant(one)"),
  "a tree of the wrong nonterminal": show("tree(inner).constant(«one|Skip.make({})»)"),
  "a copy of the wrong nonterminal": add("lhs.copy.constant(«one|Skip.make({})»)"),
  "a pattern of the wrong nonterminal": show(
    "means(lhs, «Skip.pattern({})|Num.pattern({ digits: 1 })»)",
  ),
  "a pattern's field of the wrong type": add(
    "means(lhs, Num.pattern({ digits: left.«value|text» }))",
  ),
  "a pattern that lacks a child": add("means(lhs, Add.pattern({ left«, right|» }))"),
  "an action of the wrong type": add("walk.action([lhs.«text|value»], (out, t) => out.push(t))"),
  "a term's field of the wrong type": "Num.make({ digits: «1|'1'» });",
  "a term's child of the wrong nonterminal": "Show.make({ e: «one|Skip.make({})» });",
  "a list's item of the wrong nonterminal": "Exprs.make([«one|Skip.make({})»]);",
  "an ordering that leaves a chain's half open": "lib.ordering('Expr', value, «env|count»);",
  "a given value of the wrong type": "given(env, «['x']|'x'»);",
  "a result read at the wrong type": "result.get(«text|value»).toUpperCase();",
  "an inherited attribute read as a result": "result.get(«value|env»);",
};

const FILE = join(import.meta.dirname, "sample.ts");
const lines = Object.values(PAIRS).flatMap((pair) =>
  ["$1", "$2"].map((choice) => pair.replace(/«(.*)\|(.*)»/, choice)),
);
const offset = PRELUDE.split("\n").length - 1;
let errors = [];

beforeAll(() => {
  const root = join(import.meta.dirname, "../../..");
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === FILE ? PRELUDE + lines.join("\n") : ts.sys.readFile(path));
  const program = ts.createProgram([FILE], options, host);
  const source = program.getSourceFile(FILE);
  const diagnostics = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  errors = diagnostics.map(({ start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line - offset,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
});

test("the declarations compile", () => {
  expect(errors.filter(({ line }) => line < 0)).toEqual([]);
});

test.each(Object.keys(PAIRS).map((name, index) => [name, 2 * index]))("%s", (_, right) => {
  expect(errors.filter(({ line }) => line === right)).toEqual([]);
  expect(errors.filter(({ line }) => line === right + 1)).not.toEqual([]);
});
