// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { BUCKETS } from "@dragonet/labs/03-symbols/judge/hashes";
import type { Resolution } from "@dragonet/language";
import { printResolution } from "@dragonet/language/print";
import { graph, listing } from "../../drawing.ts";
import { resolverInput } from "../../inputs.ts";
import { createTable, hashName, resolve } from "../src/index.ts";

const EXAMPLE = `int n;
struct n { int n; struct n *next; };
int count(struct n *list) {
  int total = n;
  for (int n = 0; list; list = list->next) total += ++n;
  return total + n;
}
`;

const EXERCISE = `int x;
int f(int x, int g[sizeof x]) {
  for (int x = x; x; x--) {
    struct x { int x; } g = {x};
    int x = g.x;
  }
  return x + *g;
}
`;

export const figures: Record<string, () => Figure> = {
  example: () => listing("Four things called n.", "c", EXAMPLE),
  "scope-tree": () => drawScopes(resolved(EXAMPLE)),
  printed: () =>
    listing("The first example with `--emit symbols`.", "text", printResolution(resolved(EXAMPLE))),
  spread,
  script,
  spaces: () =>
    verdicts([
      "int f; struct f { int f; } g;",
      "int f; struct f { int f; } g; union f { int h; } u;",
      "int i; int i;",
      "void f(void) { int i; int i; }",
      "void f(void) { goto end; end: ; }",
      "void f(void) { goto end; }",
    ]),
  exercise: () => listing("The program for exercise 1.", "c", EXERCISE),
  "answer-scopes": () => drawScopes(resolved(EXERCISE)),
  "answer-bindings": () =>
    listing("The symbols and their uses.", "text", printResolution(resolved(EXERCISE))),
  "answer-verdicts": () =>
    verdicts([
      "int f(int f) { return f; }",
      "int f(int n) { int n = 1; return n; }",
      "int f(int n); int g(void) { return n + n; }",
      "struct box { struct lid { int w; } top; }; struct lid { int h; };",
      "void f(void) { int g(void); } int g;",
    ]),
};

function resolved(source: string): Resolution {
  return resolve(...resolverInput(source)).resolution;
}

function verdicts(sources: string[]): Figure {
  const rows = sources.map((source) => {
    const { diagnostics } = resolve(...resolverInput(source));
    return [source, diagnostics.map(({ code }) => code).join(", ") || "valid"];
  });
  const header = ["Program", "Verdict"];
  return { kind: "table", caption: "What name resolution says of each.", header, rows };
}

function script(): Figure {
  const table = createTable();
  let block = 0;
  const steps: [string, () => unknown][] = [
    ["declare ordinary x 1", () => table.declare("ordinary", "x", 1)],
    ["enter block a", () => (block = table.enter("block"))],
    ["declare ordinary x 2", () => table.declare("ordinary", "x", 2)],
    ["declare ordinary y 3", () => table.declare("ordinary", "y", 3)],
    ["leave", () => table.leave()],
    ["reopen a", () => table.reopen(block)],
  ];
  const rows = steps.map(([text, perform]) => {
    perform();
    const [x, y] = [table.lookup("ordinary", "x"), table.lookup("ordinary", "y")];
    return [text, x, table.lookupLocal("ordinary", "x"), y].map(String);
  });
  const header = ["After", "lookup x", "lookupLocal x", "lookup y"];
  return { kind: "table", caption: "A script, and the table's answers.", header, rows };
}

function spread(): Figure {
  const names = Array.from({ length: 1000 }, (_, index) => `t${index}`);
  const sum = (name: string): number =>
    Array.from(name).reduce((total, character) => total + character.charCodeAt(0), 0);
  const functions: [string, (name: string) => number][] = [
    ["the length", (name) => name.length],
    ["the sum of the characters", sum],
    ["mix in each character, then multiply", hashName],
  ];
  return {
    kind: "table",
    caption: `The names t0 to t999 in ${BUCKETS} buckets.`,
    header: ["Hash", "Buckets used", "Longest chain"],
    rows: functions.map(([title, hash]) => [title, ...spreadOf(names.map(hash))]),
  };
}

function spreadOf(hashes: number[]): string[] {
  const chains = new Map<number, number>();
  for (const hash of hashes) chains.set(hash % BUCKETS, (chains.get(hash % BUCKETS) ?? 0) + 1);
  return [String(chains.size), String(Math.max(...chains.values()))];
}

function drawScopes({ scopes, symbols }: Resolution): Figure {
  const lines = ["rankdir=BT", "node [shape=box]"];
  for (const { id, kind, parent } of Object.values(scopes)) {
    const names = Object.values(symbols)
      .filter(({ scope }) => scope === id)
      .map((symbol) => `${symbol.kind} ${symbol.name}`);
    lines.push(`${id} [label="${[`${kind} scope`, ...names].join("\\n")}"]`);
    if (parent !== null) lines.push(`${id} -> ${parent}`);
  }
  return graph("The scope tree. Each arrow points to the parent.", lines);
}
