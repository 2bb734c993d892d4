// The playground's workers, on the references, without a browser.

import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { beforeAll, expect, test } from "vitest";
import { EXAMPLES } from "../packages/playground/src/examples.ts";
import { buildPlayground } from "../packages/playground/src/index.ts";
import { service as machineService } from "../packages/playground/src/worker/machine.ts";
import { CORE } from "./site-course.ts";
import { ROOT, scratch } from "./support.ts";

/** Runs the built worker's own code, as a browser would. */
async function compilerOn(own = {}) {
  const stages = CORE.map((lab) => ({
    lab,
    source: own[lab] ?? join(ROOT, "solutions", lab, "src"),
  }));
  const files = await buildPlayground({ root: ROOT, stages, home: { text: "Kit", href: "." } });
  const dataset = {};
  runInNewContext(files.get("compiler.js"), { document: { currentScript: { dataset } } });
  const host = { TextEncoder, TextDecoder };
  host.addEventListener = (_, listener) => Object.assign(host, { listener });
  runInNewContext(dataset.code, host);
  return (source, view, more) =>
    new Promise((resolve) => {
      host.postMessage = (reply) => resolve(structuredClone(reply.value ?? reply));
      host.listener({ data: { name: "analyse", inputs: [{ source, view, ...more }] } });
    });
}

const { write } = scratch();
let analyse = null;
beforeAll(async () => {
  analyse = await compilerOn();
});

const VIEWS = "tokens parser ast symbols types attributes evaluation ir flow asm run".split(" ");
const VALID = Object.keys(EXAMPLES).filter((name) => name !== "Mistakes");

test.each(VALID)("the example %j has every view", async (name) => {
  for (const view of VIEWS) {
    const result = await analyse(EXAMPLES[name], view);
    expect([result.problems, result.obstacle, result.view.why], view).toEqual([
      [],
      null,
      undefined,
    ]);
  }
});

test.each([
  ["Greatest common divisor", "12\n", 0],
  ["Precedence", "", 250],
  ["Scopes and frames", "", 42],
  ["Loops and short circuits", "11\n13\n17\n23\n31\n37\n41\n43\n47\n", 0],
  ["A linked list", "16\n9\n4\n1\n", 0],
])("the example %j runs", async (name, output, status) => {
  const machine = machineService();
  machine.load(EXAMPLES[name], (await analyse(EXAMPLES[name], "run")).view.assembly);
  const { pause, console } = machine.move("continue");
  expect([console.map(({ text }) => text).join(""), pause.result.status]).toEqual([output, status]);
});

test("a node's row covers its whole source, brackets included", async () => {
  const source = "int f(int *a) { return (a[1] + 2) * f((a)); }";
  for (const view of ["ast", "types"]) {
    const { rows } = (await analyse(source, view)).view;
    const covered = (start) =>
      rows
        .filter(({ text }) => text.startsWith(start))
        .map(({ ranges: [range] }) => source.slice(range.start, range.end));
    expect(covered("binary *")).toEqual(["(a[1] + 2) * f((a))"]);
    expect(covered("binary +")).toContain("a[1] + 2");
    expect(covered("call")).toEqual(["f((a))"]);
  }
});

test.each([
  ["typedef int T; int main(void) { T * p; return 0; }", "match", "$"],
  ["int main(void) { return 1 + ; }", "error", ";"],
])("the moves for %j are a leftmost derivation of it", async (source, ending, lookahead) => {
  const { trace, tokens } = (await analyse(source, "parser")).view;
  const stack = [
    { kind: "terminal", name: "$" },
    { kind: "nonterminal", name: trace.start },
  ];
  const matched = [];
  for (const move of trace.moves.filter(({ kind }) => kind !== "error")) {
    const top = stack.pop();
    expect(top.kind).toBe(
      { expand: "nonterminal", match: "terminal", action: "action" }[move.kind],
    );
    if (move.kind === "expand") stack.push(...move.body.toReversed());
    if (move.kind !== "match") continue;
    expect(top.name).toBe(move.terminal);
    matched.push(tokens[move.position].text);
  }
  expect(trace.moves.at(-1)).toMatchObject({ kind: ending, terminal: lookahead });
  expect(matched.join("")).toBe(source.replace("+ ; }", "+").replaceAll(" ", ""));
});

test("the attribute stack ends holding only the program", async () => {
  const { moves } = (await analyse(EXAMPLES.Precedence, "parser")).view.trace;
  const actions = moves.filter(({ kind }) => kind === "action");
  const values = [];
  for (const { kept, pushed } of actions) values.splice(kept, Infinity, ...pushed);
  expect(values).toEqual(["program"]);
  const operators = actions.flatMap(
    ({ pushed }) => /^expression: binary (.)$/.exec(pushed.at(-1))?.[1] ?? [],
  );
  expect(operators).toEqual(["-", "*", "+", "-"]);
});

test("every order of evaluation reads only what is known, and ends with the same values", async () => {
  const source = EXAMPLES["Loops and short circuits"];
  const { aspects, methods } = (await analyse(source, "evaluation")).view.trace;
  expect([aspects.length, methods.length]).toEqual([4, 3]);
  for (const aspect of aspects) {
    const outcomes = [];
    for (const method of methods) {
      const known = new Set();
      for (const { target, reads } of (await analyse(source, "evaluation", { aspect, method })).view
        .trace.steps) {
        expect(reads.filter((read) => !known.has(JSON.stringify(read)))).toEqual([]);
        known.add(JSON.stringify(target));
      }
      outcomes.push([...known].sort());
    }
    expect(outcomes[0].length).toBeGreaterThan(10);
    expect(outcomes).toEqual(methods.map(() => outcomes[0]));
  }
});

test("a loop's flow graph has its test, its body and its exit", async () => {
  const [{ dot }] = (
    await analyse("int main(void) { int n = 3; while (n) n--; return n; }", "flow")
  ).view.graphs;
  expect(dot.match(/\d+ -> \d+/g).sort()).toEqual(["0 -> 1", "1 -> 2", "1 -> 3", "2 -> 1"]);
});

test("input that is too long or too deep is refused in words", async () => {
  expect((await analyse(" ".repeat(200_001), "tokens")).failure).toContain(
    "at most 200000 characters",
  );
  const deep = await analyse(`int main(void) { return ${"!".repeat(20_000)}1; }`, "asm");
  expect(deep.view.why).toContain("nests too deeply");
});

test("on a student's stages, the views before an unwritten one still work", async () => {
  const mine = await compilerOn({ "03-symbols": join(ROOT, "labs/03-symbols/src") });
  expect((await mine(EXAMPLES.Precedence, "ast")).view.rows[0].text).toBe("function definition");
  expect((await mine(EXAMPLES.Precedence, "ir")).view.why).toMatch(
    /^Lab 03-symbols stopped: .* is not implemented\.$/,
  );
});

test("a parser that is laid out another way loses only the stepping", async () => {
  const index = write(
    "src/index.ts",
    "export const parse = () => ({ program: { items: [] }, diagnostics: [] });",
  );
  const mine = await compilerOn({ "02-parser": dirname(index) });
  expect((await mine("int x;", "ast")).view).toEqual({ kind: "rows", rows: [] });
  expect((await mine("int x;", "parser")).view.why).toContain("trace.ts");
});
