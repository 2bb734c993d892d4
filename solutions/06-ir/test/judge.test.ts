import { basics } from "@dragonet/labs/06-ir/lab";
import { compareRun } from "@dragonet/labs/judge-run";
import { parseProgram } from "@dragonet/tac/text";
import { expect, test } from "vitest";
import { lower } from "../src/index.ts";
import staff from "../staff.ts";

const ECHO = `#include <stdio.h>
int main(void) {
  int c = getchar(); // input: x
  putchar(c);
  putchar(10); // expect: x
  return 3; // exit: 3
}`;

const prepare = (text) => staff.preparers[0].prepare({ path: "echo.c", text });

function judge(body) {
  const { program } = parseProgram(`function main(): i32 {\n${body.replaceAll(";", "\n")}\n}`);
  return basics.judge(basics.output.parse(program), prepare(ECHO).expected);
}

test("code that is nothing like the reference's passes", () => {
  const body = "goto 2; 1:; call putchar(10); return 259; 2:; c = call getchar(); call putchar(c)";
  expect(judge(`${body}; goto 1`).verdict).toBe("passed");
});

test.each([
  ["call putchar(120); call putchar(10); return 0", "wrong-result", "exit status 3, but got 0"],
  ["call putchar(120); return 3", "wrong-result", 'expected "x\\n", but got "x"'],
  [
    "line 4; goto out",
    "malformed-output",
    'instruction 0 "goto out", from line 4: there is no label',
  ],
  ["line 5; t = [0]; return 3", "program-fault", '"t = [0]", from line 5: a 4-byte access'],
  ["call puts(0); return 3", "program-fault", 'in the library, called from function "main"'],
  ["a:; goto a", "program-fault", "[step-limit]"],
  ["t = call main(); return t", "program-fault", "[step-limit]"],
])("%s", (body, verdict, message) => {
  expect(judge(body)).toEqual({ verdict, message: expect.stringContaining(message) });
});

test.each([
  [10, "passed"],
  [30, "program-fault"],
])("code that takes %i times the reference's steps: %s", (times, verdict) => {
  const { args, expected } = prepare(
    "int main(void) { int n = 0; while (n < 20000) n++; return 7; } // exit: 7",
  );
  const program = lower(...args);
  const idle = Array(times - 1).fill({ op: "move", type: "i32", result: "idle", value: 0 });
  for (const each of program.functions) {
    each.body = each.body.flatMap((step) => (step.op === "label" ? step : [...idle, step]));
  }
  expect(basics.judge(program, expected).verdict).toBe(verdict);
});

test("a program without main is a fault", () => {
  expect(basics.judge({ globals: [], functions: [] }, prepare(ECHO).expected)).toEqual({
    verdict: "program-fault",
    message: "there is no function 'main' [bad-call]",
  });
});

test("a case must say what it does, and be right", () => {
  expect(() => prepare("int main(void) { return 0; }")).toThrow(
    "neither output nor an exit status",
  );
  expect(() => prepare(ECHO.replace("expect: x", "expect: y"))).toThrow("disagrees");
});

test.each([
  ["a\nb\n", "a\nc\n", 'line 2 of the output: expected "b\\n", but got "c\\n"'],
  [
    "a\n",
    "a\n\x1b\0",
    'line 2 of the output: expected the end of the output, but got "\\x1b\\x00"',
  ],
  ["é\n", "", 'line 1 of the output: expected "\\xc3\\xa9\\n", but got the end of the output'],
  ["é\n", "é\n", ""],
  [
    `${"a".repeat(500)}b`,
    "a".repeat(900),
    `line 1 of the output: expected ..."${"a".repeat(60)}b", but got ..."${"a".repeat(100)}"...`,
  ],
])("output is compared as bytes (%#)", (output, actual, message) => {
  const run = { output: new TextEncoder().encode(actual), status: 0 };
  expect(compareRun(run, { input: "", output, status: 0 }).message).toBe(message);
});
