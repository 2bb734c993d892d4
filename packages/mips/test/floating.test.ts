import { describe, expect, test } from "vitest";
import { formatAsMars, formatAsSpim } from "../src/services/reals.ts";
import { a0After, EXIT, errors, execute } from "./support.ts";

describe("coprocessor 1", () => {
  test.each([
    ["li.s $f0, 1.5; add.s $f0, $f0, $f0; mfc1 $a0, $f0", 0x40400000],
    ["li.d $f2, -2.5; round.w.d $f0, $f2; mfc1 $a0, $f0", -2],
    ["li.s $f1, 2.9; cvt.w.s $f1, $f1; mfc1 $a0, $f1", 2],
    ["li.d $f0, 1e10; trunc.w.d $f0, $f0; mfc1 $a0, $f0", 0x7fffffff],
    ["li.d $f0, -0; mfc1.d $v1, $f0", -(2 ** 31)],
    ["div.s $f0, $f0, $f0; mfc1 $a0, $f0", 0x7fbfffff],
    ["li.s $f1, 1; c.lt.s 3, $f0, $f1; bc1t x; bc1f 3, x; li $a0, 7\nx:", 7],
    [".data\n.byte 1\nx: .double 1, .5:2\n.text\nl.d $f4, x+16; mfc1 $a0, $f5", 0x3fe00000],
    [`c.eq.s $f0, $f0; bc1f x; li $a0, 1; bc1t x\n${"break\n".repeat(33000)}x:`, 1],
  ])("case %#", (code, expected) => expect(a0After(code)).toBe(expected));

  test("a double needs an even register", () => {
    expect(errors("add.d $f0, $f1, $f2\nl.d $f3, ($sp)")).toEqual([
      "1:12 bad-operands",
      "2:5 bad-operands",
    ]);
    expect(execute(".word 0xd7bf0000")).toMatchObject({ fault: "bad-instruction" });
  });

  test("system calls read and print reals", () => {
    const text = `main: li $v0, 6; syscall; mov.s $f12, $f0; li $v0, 2; syscall
      li $v0, 7; syscall; mov.d $f12, $f0; li $v0, 3; syscall; ${EXIT}`;
    expect(execute(text, {}, "0.1\n-1e30\n").output).toBe("0.10000000-1.00000000000000002e+30");
  });

  test.each([
    [0.1, true, "0.100000000000000006", "0.1"],
    [1, true, "1", "1.0"],
    [-0, true, "-0", "-0.0"],
    [1e7, true, "10000000", "1.0E7"],
    [2 ** -20, true, "9.5367431640625e-07", "9.5367431640625E-7"],
    [Number.MIN_VALUE, true, "4.94065645841246544e-324", "4.9E-324"],
    [Math.fround(0.1), false, "0.10000000", "0.1"],
    [1e10, false, "10000000000.00000000", "1.0E10"],
    [2 ** -9, false, "0.00195312", "0.001953125"],
    [-Infinity, false, "-inf", "-Infinity"],
    [NaN, true, "-nan", "NaN"],
  ])("%d is printed as C and Java print it", (value, double, spim, mars) => {
    expect([formatAsSpim(value, double), formatAsMars(value, double)]).toEqual([spim, mars]);
  });
});

describe("the convention for floats", () => {
  const check = (before, callee, after) =>
    execute(`main: ${before}; jal f; ${after}; ${EXIT}\nf: ${callee}; jr $ra`, { convention: {} });

  test.each([
    ["nop", "li.s $f21, 1", "nop", "callee-saved"],
    ["li.d $f30, 2", "add.d $f30, $f30, $f30", "nop", "callee-saved"],
    ["li.d $f4, 1", "nop", "add.d $f0, $f0, $f4", "caller-saved"],
    ["li.d $f4, 1", "nop", "mtc1 $0, $f4; cvt.s.d $f0, $f4", "caller-saved"],
    [
      "li.d $f4, 1",
      "nop",
      "s.d $f4, ($sp); l.d $f0, ($sp); mov.d $f12, $f0; li $v0, 3; syscall",
      "caller-saved",
    ],
    ["c.eq.s $f0, $f0", "nop", "bc1t main", "caller-saved"],
  ])("%s / %s / %s", (before, callee, after, rule) => {
    expect(check(before, callee, after)).toMatchObject({ rule });
  });

  test("results, saved registers and fresh values pass", () => {
    const callee = "s.d $f20, -8($sp); li.d $f20, 3; mov.d $f0, $f20; l.d $f20, -8($sp)";
    const after = "add.d $f4, $f0, $f20; cvt.s.d $f7, $f4; cvt.d.s $f8, $f7; neg.d $f8, $f8";
    expect(check("li.d $f20, 1", callee, after)).toMatchObject({ kind: "exit" });
  });
});
