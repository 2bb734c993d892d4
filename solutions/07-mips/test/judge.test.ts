import { judgeAssembly } from "@dragonet/labs/07-mips/judge";
import { expect, test } from "vitest";
import { generate } from "../src/index.ts";
import { prepare } from "../staff/prepare.ts";

const expected = { input: "A", output: "B", status: 3, partner: "", maxSteps: 10_000 };

/** Right, but in a style unlike the reference's: a frame pointer, and pushes around each call. */
const CORRECT = `.text
c_main: subu $sp, $sp, 8
  sw $ra, 4($sp)
  sw $fp, ($sp)
  move $fp, $sp
  subu $sp, $sp, 16
  jal c_getchar
  add $a0, $v0, 1
  jal c_putchar
  li $v0, 3
  move $sp, $fp
  lw $fp, ($sp)
  lw $ra, 4($sp)
  addu $sp, $sp, 8
  jr $ra`;

test("any correct assembly passes", () => {
  expect(judgeAssembly(CORRECT, expected).verdict).toBe("passed");
});

test.each([
  ["li $v0, 3", "li $v0, 4", "wrong-result", "exit status 3"],
  ["$v0, 1", "$v0, 2", "wrong-result", '"C"'],
  ["li $v0, 3", "load $v0, 3", "malformed-output", "line 10 of the assembly"],
  ["c_main:", "start:", "malformed-output", "c_main"],
  ["c_putchar", "putchar", "malformed-output", "putchar"],
  ["li $v0, 3", "lw $v0, 0($zero)", "program-fault", "line 10 of the assembly"],
  ["li $v0, 3", "spin: j spin", "program-fault", "10000 instructions"],
  ["jal c_putchar", "jal c_puts", "program-fault", "in the library"],
  ["li $v0, 3", "li $v0, 3; li $s3, 1", "convention-broken", "$s3"],
  ["li $v0, 3", "addu $v0, $a0, -63", "convention-broken", "$a0"],
  ["$sp, $sp, 16", "$sp, $sp, 20", "convention-broken", "multiple of 8"],
])("with %s changed to %s, the verdict is %s", (find, replace, verdict, words) => {
  const judgement = judgeAssembly(CORRECT.replace(find, replace), expected);
  expect(judgement).toEqual({ verdict, message: expect.stringContaining(words) });
});

test.each(["", '"'.repeat(1e6), `"${"\\a".repeat(1e6)}`, "c_".repeat(1e6), "\n".repeat(5e6)])(
  "nonsense %# is malformed output",
  (text) => {
    expect(judgeAssembly(text, expected).verdict).toBe("malformed-output");
  },
);

test.each([
  [10, "passed"],
  [30, "program-fault"],
])("code that takes %i times the reference's steps: %s", (times, verdict) => {
  const text = "int main(void) { int n = 0; while (n < 20000) n++; return 7; } // exit: 7";
  const { args, expected } = prepare({ path: "count.c", text });
  const slow = generate(...args).replace(/^\t(?=[a-z])/gm, "\tnop\n".repeat(times - 1));
  expect(judgeAssembly(slow, expected).verdict).toBe(verdict);
});

test("a case that disagrees with the reference is refused", () => {
  const file = { path: "wrong.c", text: "int main(void) { return 1; } // exit: 2" };
  expect(() => prepare(file)).toThrow("expected exit status 2, but got 1");
});
