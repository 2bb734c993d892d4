import { describe, expect, test } from "vitest";
import { EXIT, execute } from "./support.ts";

/** Runs `caller` in a 32-byte frame, with `f` to call. Gives the broken rule, or how it ended. */
function verdict(caller, callee = "", convention = {}) {
  const text = `addiu $sp, $sp, -32\n${caller}\n${EXIT}\nf: ${callee}\njr $ra\ng: jr $ra`;
  const result = execute(text, { convention });
  return result.kind === "exit" ? "exit" : (result.rule ?? result.fault);
}

const saving = (code) =>
  `addiu $sp, $sp, -8; sw $ra, 4($sp); ${code}; lw $ra, 4($sp); addiu $sp, $sp, 8`;

describe("the callee", () => {
  test.each("s0 s1 s2 s3 s4 s5 s6 s7 fp gp".split(" "))("must restore $%s", (name) => {
    expect(verdict("jal f", `li $${name}, 1`)).toBe("callee-saved");
    expect(verdict("jal f", saving(`sw $${name}, ($sp); li $${name}, 1; lw $${name}, ($sp)`))).toBe(
      "exit",
    );
  });

  test.each([
    ["addiu $sp, $sp, -8", "stack-pointer"],
    ["jal g", "return-address"],
    ["move $t0, $ra; li $s0, 1; jr $t0", "callee-saved"],
    ["move $t0, $ra; li $ra, 0; jr $t0", "exit"],
    ["la $t0, x; jr $t0; x:", "exit"],
    ["j g", "exit"],
    ["move $t0, $ra; bal x; x: move $ra, $t0", "exit"],
    [saving("la $t9, g; jalr $t9; bal g"), "exit"],
  ])("%s", (callee, expected) => expect(verdict("jal f", callee)).toBe(expected));

  test("a switch may jump to the place that a recursive call returns to", () => {
    const callee = saving("beqz $a0, y; li $a0, 0; jal f; x: b z; y: la $t0, x; jr $t0; z: nop");
    expect(verdict("li $a0, 1; jal f", callee)).toBe("exit");
  });

  test("main is a callee too", () => {
    expect(execute("main: li $s0, 1; jr $ra", { convention: {} })).toMatchObject({
      rule: "callee-saved",
    });
    expect(execute("main: jr $ra", { convention: {} })).toMatchObject({ kind: "exit" });
  });

  test("calls that never return are bounded", () => {
    expect(execute("x: jal x", { convention: {}, stackBytes: 8192 })).toMatchObject({
      fault: "stack-overflow",
    });
  });
});

describe("the caller", () => {
  test.each("at v1 a0 a1 a2 a3 t0 t1 t2 t3 t4 t5 t6 t7 t8 t9".split(" "))(
    "cannot keep $%s",
    (name) => {
      expect(verdict(`li $${name}, 1; jal f; addu $v0, $v0, $${name}`)).toBe("caller-saved");
      expect(verdict(`jal f; li $${name}, 1; addu $v0, $v0, $${name}`)).toBe("exit");
    },
  );

  test.each([
    "beqz $t0, x; x:",
    "lw $v0, ($a0)",
    "sb $t0, ($gp)",
    "li $v0, 1; syscall",
    "jalr $t9",
    "mflo $v0; addiu $v0, $v0, 1",
    "mfhi $v0; addiu $v0, $v0, 1",
    "madd $0, $0",
    "movn $v0, $0, $t0",
    "movz $v0, $t0, $0; bgez $v0, x; x:",
    "move $s0, $t0; jal f; addiu $s0, $s0, 1",
    "sw $t0, 20($sp); jal f; lw $v0, 20($sp); addiu $v0, $v0, 1",
    "sw $t0, ($gp); lw $v0, ($gp); addiu $v0, $v0, 1",
  ])("is caught by: %s", (after) => expect(verdict(`jal f; ${after}`)).toBe("caller-saved"));

  test.each([
    "addiu $v0, $v0, 1",
    "sw $t0, 20($sp); jal f; lw $t0, 20($sp)",
    "sb $t0, 20($sp); jal f; lb $t0, 20($sp)",
    "mflo $t0; sw $t0, 20($sp); jal f; lw $t0, 20($sp); mtlo $t0",
    "move $s0, $t0; addiu $s1, $t1, 0; jal f; add $t0, $0, $s0",
    "xor $t0, $t0, $t0; and $t1, $t1, $0; addu $v0, $t0, $t1",
    "sw $t0, 20($sp); sw $0, 20($sp); lw $v0, 20($sp); addiu $v0, $v0, 1",
    "sw $t0, 20($sp); lb $v0, 20($sp); sll $v0, $v0, 24",
    "sw $t0, 20($sp); addiu $a0, $sp, 20; li $a1, 4; li $v0, 8; syscall; lw $v0, 20($sp); neg $v0, $v0",
    "lwl $t0, 3($gp); lwr $t0, ($gp); addiu $t0, $t0, 1",
    "movn $v0, $t0, $0; addiu $v0, $v0, 1",
    "mult $0, $0; mfhi $t0; mflo $t1; addu $v0, $t0, $t1",
    "li $v0, 5; syscall",
  ])("is allowed: %s", (after) => expect(verdict(`jal f; ${after}`)).toBe("exit"));

  test("may not pass on a stale argument, though a variadic callee may spill one", () => {
    const spill = "sw $a0, 0($sp); sw $a1, 4($sp); sw $a2, 8($sp); sw $a3, 12($sp)";
    const use = (offset) => `${spill}; lw $v0, ${offset}($sp); addiu $v0, $v0, 1`;
    expect(verdict("jal g; li $a0, 1; jal f", use(0))).toBe("exit");
    expect(verdict("jal g; li $a0, 1; jal f", use(4))).toBe("caller-saved");
  });

  test("may take a second result from $v1", () => {
    expect(verdict("jal f; addu $v0, $v0, $v1", "li $v1, 2")).toBe("exit");
  });
});

describe("the stack", () => {
  test("is aligned to 4 at a call, or to 8 on request", () => {
    expect(verdict("addiu $sp, $sp, -2; jal f")).toBe("stack-alignment");
    expect(verdict("addiu $sp, $sp, -4; jal f")).toBe("exit");
    expect(verdict("addiu $sp, $sp, -4; jal f", "", { stackAlignment: 8 })).toBe("stack-alignment");
    expect(verdict("jal f", "", { stackAlignment: 8 })).toBe("exit");
  });

  test.each([
    ["sw $0, -4($sp); jal f", "below-stack"],
    ["jal f; sw $0, -4($sp)", "exit"],
    ["jal f; addiu $sp, $sp, -4; sw $0, ($sp); addiu $sp, $sp, 4", "exit"],
    ["sw $0, -4($sp); addiu $sp, $sp, -4; jal f; addiu $sp, $sp, 4", "exit"],
  ])("below $sp: %s", (code, expected) => {
    expect(verdict(`${code}; lw $v0, -4($sp); addiu $v0, $v0, 1`)).toBe(expected);
  });

  test("the argument area is the callee's on request", () => {
    const keep = (at) => `sw $0, ${at}($sp); jal f; lw $v0, ${at}($sp); addiu $v0, $v0, 1`;
    expect(verdict(keep(12))).toBe("exit");
    expect(verdict(keep(12), "", { argumentArea: true })).toBe("argument-area");
    expect(verdict(keep(16), "", { argumentArea: true })).toBe("exit");
  });
});

test("a message names the registers, the call and the lines", () => {
  const text = "li $t3, 1\njal\tf # go\nmove $s0, $t3\naddiu $s0, $s0, 1\nf: jr $ra";
  expect(execute(text, { convention: {} })).toMatchObject({
    fault: "convention",
    location: { line: 4, text: "addiu $s0, $s0, 1" },
    message: expect.stringMatching(/^\$s0 .* from \$t3 after the call at t\.s:2 \(jal f\)/),
  });
});
