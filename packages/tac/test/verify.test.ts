import { expect, test } from "vitest";
import { verify } from "../src/verify/index.ts";
import { mainOf, parsed } from "./support.ts";

const EXTERNALS = new Map([
  ["printf", { parameters: ["i32"], returns: "i32", variadic: true }],
  ["free", { parameters: ["i32"], returns: null, variadic: false }],
]);

const problemsIn = (program) => verify(program, EXTERNALS);
const codesIn = (text) => problemsIn(parsed(text.replaceAll(";", "\n"))).map(({ code }) => code);

test.each([
  "t = 4294967295; t = -2147483648; return t",
  "goto later; back:; return t; later:; t = 1; goto back",
  "return 1; unreachable:",
  "forever:; goto forever",
  "x = f64 1.5; t = f64 x < inf; return t",
  "call printf(1, f64 2, 3); call free(0); return 0",
  "t = &[$s + 99]; t = &[@printf]; t = call *t(f32 1); return t",
  "s:; s = [$s]; main = s; return main",
  "__proto__ = 1; constructor:; return __proto__",
])("accepts %s", (body) => {
  expect(codesIn(mainOf(body))).toEqual([]);
});

test.each([
  ["a:; a:", "duplicate-name", 1],
  ["if 1 < 2 goto constructor", "unknown-label", 0],
  ["t = [$x]", "unknown-slot", 0],
  ["copy [$s] = [@s] size 4 align 4", "unknown-global", 0],
  ["call toString()", "unknown-function", 0],
  ["[p] = 1", "unassigned-temporary", 0],
  ["call *p()", "unassigned-temporary", 0],
  ["t = 1; t = f32 1", "type-mismatch", 1],
  ["t = f64 1; [$s] = t", "type-mismatch", 1],
  ["t = 1; u = convert t from f32 to i32", "type-mismatch", 1],
  ["t = f64 1 % 2", "bad-operator", 0],
  ["t = f32 not 1", "bad-operator", 0],
  ["a:; if f64 1 <u 2 goto a", "bad-operator", 1],
  ["t = 4294967296", "bad-number", 0],
  ["t = 1 + 0.5", "bad-number", 0],
  ["t = [$s + nan]", "bad-number", 0],
  ["clear [$s] size -1 align 1", "bad-number", 0],
  ["clear [$s] size 3 align 3", "bad-number", 0],
  ["call printf()", "bad-call", 0],
  ["call main(1)", "bad-call", 0],
  ["call free(f32 1)", "bad-call", 0],
  ["t = call free(0)", "bad-call", 0],
  ["t = f64 call main()", "bad-call", 0],
  ["return", "bad-return", 0],
])("refuses %s", (body, code, instruction) => {
  expect(problemsIn(parsed(mainOf(`line 7; ${body}; return 0`)))).toMatchObject([
    { code, function: "main", instruction, line: 7, global: null },
  ]);
});

test.each([
  ["function f(): void {;}", "runs-off-end"],
  ["function f(a): void {; if a == 0 goto end; return; end:;}", "runs-off-end"],
  ["function f(): void {; return 1;}", "bad-return"],
  ["function f(a, a): void {; return;}", "duplicate-name"],
  ["global f size 1 align 1; function f(): void {; return;}", "duplicate-name"],
  [mainOf("slot $s size 1 align 1 at 0; return 0"), "duplicate-name"],
  [mainOf("slot $t size 8 align 4 at 12; return 0"), "bad-slot"],
  [mainOf("slot $t size 4 align 4 at 2; return 0"), "bad-slot"],
  [mainOf("slot $t size 4 align 4 at -4; return 0"), "bad-number"],
  [`global free size 1 align 1; ${mainOf("call free(0); return 0")}`, "unknown-function"],
  ["global g size 2147483648 align 1", "bad-number"],
  ['global g size 2 align 1 {; 0: "abc";}', "bad-data"],
  ["global g size 8 align 4 {; 0: i32 1; 3: i8 1;}", "bad-data"],
  ["global g size 8 align 4 {; 2: i32 1;}", "bad-data"],
  ["global g size 8 align 1 {; 0: i32 1;}", "bad-data"],
  ["global g size 4 align 4 {; 0: &[@h];}", "unknown-global"],
])("refuses %j", (text, code) => {
  expect(codesIn(text)).toEqual([code]);
});

test("a definition takes the place of an external", () => {
  const own = "function free(): i32 {; return 1;};";
  expect(codesIn(own + mainOf("t = call free(); return t"))).toEqual([]);
});

test("refuses what the text form could not hold", () => {
  const program = parsed(`global g size 1 align 1 {\n0: "a"\n}\n${mainOf("a:; t = 1; return 0")}`);
  const [main] = program.functions;
  program.globals[0].data[0].bytes = "\u0100";
  main.slots[0].name = "";
  main.body[0].label = "a\n";
  main.body[1].result = "%t".repeat(1000);
  const problems = problemsIn(program);
  expect(problems.map(({ code }) => code)).toEqual([
    "bad-data",
    "bad-name",
    "bad-name",
    "bad-name",
  ]);
  for (const { message } of problems) expect(message).toMatch(/^[ -~]{1,150}$/);
});

test("follows a chain of 50,000 jumps, and stops at 100 problems", () => {
  const chain = Array.from({ length: 50_000 }, (_, index) => `a${index}:; goto a${index + 1}`);
  expect(codesIn(mainOf(`${chain.join(";")}; a50000:`))).toEqual(["runs-off-end"]);
  expect(codesIn(mainOf("goto x;".repeat(500)))).toHaveLength(100);
});
