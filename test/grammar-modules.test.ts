// `dragonet grammar flatten` and `generate`, as an instructor runs them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dragonet, execute, ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const grammar = (...args) => dragonet(["grammar", ...args]);
const PASCAL = join(ROOT, "labs/11-grammar-modules/cases/parser/languages/pascal.grammar");

const base = write(
  "base.grammar",
  "%module Base ;\nTerm ::= Atom | Term '*' Atom ;\nAtom ::= 'a'..'c' ;\n",
);
const extension = (arrow) =>
  `%module More ;\nTop ${arrow} Base.Term ;\n%import ${arrow} Base ;\nTerm ::= Term '%' Atom ;`;

test("flatten joins files, and what it prints is a grammar file", async () => {
  const [cloned, referred] = await Promise.all([
    grammar("flatten", write("clone.grammar", extension("<=")), base),
    grammar(
      "flatten",
      base,
      write("ref.grammar", extension("<-")),
      "--main",
      "More",
      "--text",
      "a%b*c",
    ),
  ]);
  expect(referred).toMatchObject({ status: 0, stdout: 'Refused: "%" cannot come there.\n' });
  expect(referred.stderr).toContain("--text:1:2:");
  const flat = write("flat.grammar", cloned.stdout);
  const { stdout } = await grammar("parse", flat, "--tokens", "a % b * c", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ accepted: true, trees: "1" });
});

test("flatten puts each fault in the file that has it", async () => {
  const [missing, unfinished, idle] = await Promise.all([
    grammar("flatten", write("a.grammar", "%module A ;\nTerm <= Base.Term ;"), base),
    grammar("flatten", write("b.grammar", "%module B ;\nS ::= 'x'"), base),
    grammar("flatten", write("c.grammar", "%module C ;\nS <- Base.Term ;\nS :/= 'x' ;"), base),
  ]);
  expect([missing.status, unfinished.status, idle.status]).toEqual([1, 1, 0]);
  expect(missing.stderr).toContain("base.grammar:2:10: error: A.Atom has no production");
  expect(unfinished.stderr).toContain("b.grammar:2:10: error: expected ';'");
  expect(idle.stderr).toContain("c.grammar:3:7: warning: C.S imports no such production");
});

const USER = `
import { type ast, parse, read, walk, write } from "./pascal/index.ts";
import * as awkward from "./awkward/index.ts";

function value(node: ast.Expression): number {
  if (node.kind === "Number") return node.value;
  if (node.kind === "brackets") return value(node.Expression);
  if (node.kind !== "binary") throw new Error(node.kind);
  // @ts-expect-error A binary node has no such field.
  node.Statement;
  const [left, right] = [value(node.Expression), value(node.Expression2)];
  return node.word === "*" ? left * right : left - right;
}

const { tree } = parse("PROGRAM p; (* a (* b *) *) const K = 1_000 - 2 * (7 - 3) - 1; BEGIN End.");
const seen: unknown[] = [];
if (tree) {
  walk(read(write(tree)), {
    constant: (node) => seen.push(node.Name.value.toUpperCase(), value(node.Expression)),
    Compound: () => false,
    empty: () => seen.push("skipped"),
  }, { Program: (node) => seen.push(node.kind) });
}
const lines = parse("program p; begin x := ; y := 1; z 2 end.").problems.map(({ span }) => span.start);
console.log(JSON.stringify([seen, lines, awkward.parse("x $ x").tree?.kind]));
`;

const AWKWARD = `%token span ; Node ::= kind __proto__ { class' } [ span ] ; span ::= '?' ;
kind ::= 'x' #constructor ; __proto__ ::= '$' ; class' ::= Root ; Root ::= 'x' #Span | 'é' été ; été ::= ;`;

test("what generate writes passes the type checker, and runs", async () => {
  const made = await Promise.all([
    grammar("generate", PASCAL, "--out", join(folder, "pascal")),
    grammar("generate", write("awkward.grammar", AWKWARD), "--out", join(folder, "awkward")),
  ]);
  expect(made.map(({ status }) => status)).toEqual([0, 0]);
  expect(made[0].stderr).toContain("warning: in Statement, 'else' could be read here");
  const user = write("user.mts", USER);
  const compilerOptions = {
    types: [],
    lib: ["ES2023"],
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
  };
  write("console.d.ts", "declare const console: { log(text: string): void };");
  write("package.json", '{"type": "module"}');
  write(
    "tsconfig.json",
    JSON.stringify({ extends: join(ROOT, "tsconfig.base.json"), compilerOptions }),
  );
  const node = (script, ...args) =>
    execute(process.execPath, [join(ROOT, "node_modules", script), ...args]);
  const [checked, ran] = await Promise.all([
    node("typescript/bin/tsc", "-p", folder),
    node("tsx/dist/cli.mjs", user),
  ]);
  expect(checked).toMatchObject({ status: 0, stdout: "" });
  expect(JSON.parse(ran.stdout)).toEqual([["K", 991, "Program"], [22, 34], "Node"]);
});

test("generate locates faults, and spares a file that it did not make", async () => {
  const own = write("own/index.ts", "mine");
  const [conflict, slips, spared, bare] = await Promise.all([
    grammar("generate", write("d.grammar", "S ::= 'x' T ;\nT ::= 'a' 'b' | 'a' ;"), "--json"),
    grammar(
      "generate",
      PASCAL,
      "--input",
      write("p.pas", "program p;\nbegin x := * 2;\n y := 1; z 2 end."),
    ),
    grammar("generate", PASCAL, "--out", join(folder, "own")),
    grammar("generate", PASCAL),
  ]);
  expect([conflict, slips, spared, bare].map(({ status }) => status)).toEqual([1, 1, 1, 2]);
  expect(conflict.stderr).toMatch(/d.grammar:2:17: error: .* shortest example: 'x' · 'a'/);
  expect(slips.stderr.match(/p\.pas:\d+:\d+/g)).toEqual(["p.pas:2:12", "p.pas:3:12"]);
  expect(readFileSync(own, "utf8")).toBe("mine");
});
