import { drivers } from "@dragonet/labs/05-attributes/driver";
import * as parts from "@dragonet/labs/05-attributes/lab";
import { printAttributes } from "@dragonet/language/print";
import { describe, expect, test } from "vitest";
import { loweringInput } from "../../inputs.ts";
import * as reference from "../src/index.ts";
import { readNotation } from "../staff/notation.ts";
import staff from "../staff.ts";

function prepare(part, text) {
  const { args, expected } = staff.preparers
    .find((each) => each.part === part.id)
    .prepare({ path: "case", text });
  const judge = (output) => part.judge(part.output.parse(output), expected);
  return {
    args,
    complaint: (output) => judge(output).message,
    verdict: (output) => judge(output).verdict,
  };
}

describe("an evaluation", () => {
  const grammar = (b) => `
    synthesized top : S
    synthesized spare : S
    local a : s
    local b : s
    s : S ->
      top = a + b
      spare = 0
      a = b
      b = ${b}
    tree s
    goals top
  `;
  const acyclic = `${grammar("1")}// expect: top = 2\n// passes: 1`;
  const names = (text) => text.split(" ").map((name) => `s#1.${name}`);
  const solved = (part, order) => {
    const { args, complaint } = prepare(part, acyclic);
    return complaint({
      ...drivers.passes(reference.evaluateInPasses, ...args),
      order: names(order),
    });
  };

  test("may take any valid order", () => {
    expect(solved(parts.topological, "spare b a top")).toBe("");
    expect(solved(parts.topological, "b a top spare")).toBe("");
    expect(solved(parts.topological, "a b top spare")).toMatch("s#1.a ran before");
  });

  test("may repeat a rule only in passes, and waste none on demand", () => {
    expect(solved(parts.passes, "b b a top spare")).toBe("");
    expect(solved(parts.topological, "b b a top spare")).toMatch("ran twice");
    expect(solved(parts.demand, "b a top spare")).toMatch("no goal depends on it");
  });

  test("may start a cycle anywhere, but must give a real one", () => {
    const { complaint } = prepare(parts.topological, `${grammar("a")}// expect: cycle`);
    const cycle = (path) => complaint({ kind: "cycle", order: [], path });
    expect([cycle(names("a b")), cycle(names("b a"))]).toEqual(["", ""]);
    expect(cycle(names("top a b"))).toMatch("does not read");
    expect(cycle(names("a b a b"))).toMatch("twice");
    expect(cycle(["__proto__"])).toMatch("does not read");
    expect(cycle([])).toMatch("empty");
  });
});

test("any valid frame passes, and no other", () => {
  const { args, complaint } = prepare(
    parts.frames,
    "void f(char a) { { int b; } { int c; } int d; }",
  );
  const [[symbol, frame]] = Object.entries(reference.layOutFrames(...args).frames);
  const layout = (size, ...starts) => {
    const offsets = Object.fromEntries(
      starts.map((start, index) => [Object.keys(frame.offsets)[index], start]),
    );
    return complaint({ frames: { [symbol]: { size, offsets } }, diagnostics: [] });
  };
  expect(layout(13, 12, 8, 4, 0)).toBe("");
  expect(layout(8, 7, 0, 0, 0)).toBe("");
  expect(layout(16, 3, 0, 4, 8)).toMatch("overlaps a");
  expect(layout(16, 0, 2, 8, 12)).toMatch("multiple of 4");
  expect(layout(15, 0, 4, 8, 12)).toMatch("the frame has 15 bytes");
  expect(layout(16, -1, 4, 8, 12)).toMatch("bytes -1");
  expect(layout(16, 0, 4, 8)).toMatch("d has no offset");
  expect(layout(2 ** 40, 0, 4, 8, 12)).toMatch("not 0 to");
});

test("static data is judged by the bytes that it stands for", () => {
  const { args, verdict } = prepare(
    parts.statics,
    'struct { char s[4]; char *p; } g = {"ab", (char *)-1};',
  );
  const [[symbol, [text, pointer]]] = Object.entries(reference.evaluateStatics(...args).statics);
  const data = (bytes, value) => {
    const items = [
      { ...pointer, value: { kind: "number", value } },
      { ...text, value: { kind: "bytes", bytes } },
    ];
    return verdict({ statics: { [symbol]: items }, diagnostics: [] });
  };
  expect([data("ab", 4294967295), data("ab\0\0", -1)]).toEqual(["passed", "passed"]);
  expect([data("ab\0\0\0", -1), data("a", -1), data("ab", 0)]).toEqual(
    Array(3).fill("wrong-result"),
  );
});

test("a table with an entry too many or too few fails", () => {
  const { args, verdict } = prepare(parts.constants, "int f(int x) { return x + 2 * 3; }");
  const table = reference.foldConstants(...args);
  expect(verdict(table)).toBe("passed");
  for (const wrong of [{}, { ...table, 999: 0 }, { ...table, nonsense: 0 }])
    expect(verdict(wrong)).toBe("wrong-result");
});

test("a case that misstates its answer or its notation is refused", () => {
  expect(() =>
    prepare(parts.constants, "void u(int); void f(void) { u(2 + 2); } // folds: 5"),
  ).toThrow("gives 4");
  expect(() => readNotation("s : S ->\n  a = (1 +")).toThrow("line 2: expected a name");
});

test("the listing shows data, frames, jumps and outermost folds", () => {
  const source =
    "int a[2], *p = a + 1;\nvoid f(char c) {\n  int n = 1 + 2 * 3;\n  while (n) break;\n}";
  expect(printAttributes(...loweringInput(source)).split("\n")).toEqual([
    "global a : int [2]",
    "global p : int *",
    "  at 0 : int * = &a + 4",
    "function f, frame of 8 bytes",
    "  c at 0 : char",
    "  n at 4 : int",
    "  3:13 folds to 7",
    "  4:13 break belongs to 4:3",
    "",
  ]);
});

test("a frame that is too large does not excuse the others", () => {
  const { args, complaint } = prepare(
    parts.frames,
    "void f(int a) {}\nvoid g(void) { char b[300000000]; } // error: frame-too-large",
  );
  const { frames, diagnostics } = reference.layOutFrames(...args);
  const small = Object.fromEntries(Object.entries(frames).slice(0, 1));
  expect(complaint({ frames: small, diagnostics })).toBe("");
  expect(complaint({ frames: {}, diagnostics })).toMatch("f has no frame");
});

test("an address must carry its object's name", () => {
  const { args, complaint } = prepare(parts.statics, "int x, *p = &x;");
  const result = reference.evaluateStatics(...args);
  expect(complaint(result)).toBe("");
  Object.values(result.statics)[0][0].value.name = "p";
  expect(complaint(result)).toMatch("p: expected");
});
