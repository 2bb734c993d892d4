// Translated code must be indistinguishable from the interpreter, which the oracles check.

import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { runUntil, start } from "../src/emulator/run.ts";
import { bufferedIo } from "../src/index.ts";
import { SINK } from "../src/registers.ts";
import { SourceMap } from "../src/report/source-map.ts";
import { statisticsOf } from "../src/report/statistics.ts";
import { anyPiece } from "./random-code.ts";
import { build, EXIT, PRINT } from "./support.ts";

const O32 = { stackAlignment: 8, argumentArea: true };

let translatedSteps = 0;

// A module that the host refused would leave these tests comparing the interpreter with itself.
beforeEach(() => {
  translatedSteps = 0;
  return () => expect(translatedSteps).toBeGreaterThan(0);
});

function outcome(program, options) {
  const io = bufferedIo();
  const machine = start(program, io, { heapBytes: 65536, stackBytes: 65536, ...options });
  const map = new SourceMap(program, undefined);
  const result = runUntil(machine, Infinity, map);
  translatedSteps += machine.translatedSteps;
  return {
    result,
    registers: [...machine.registers].with(SINK, 0),
    memory: [
      ...machine.memory.peek(0x10010000, 128),
      ...machine.memory.peek(0x7fffef00, 512),
    ].join(),
    output: io.output().join(),
    statistics: statisticsOf(machine, map),
  };
}

function expectSame(text, options = {}, translateAfter = 0) {
  const program = build(text);
  const interpreted = outcome(program, { ...options, translateAfter: Infinity });
  expect(outcome(program, { ...options, translateAfter }), text.slice(0, 3000)).toEqual(
    interpreted,
  );
  return interpreted.result;
}

test.each([undefined, O32])(
  "random instructions of every kind, with the checker as %j",
  (convention) => {
    const pieces = fc.sample(anyPiece, { seed: 3, numRuns: 1500, unbiased: true });
    const fold = (register) => `sll $s4, $s3, 5\nsubu $s3, $s4, $s3\naddu $s3, $s3, ${register}`;
    const digest = (n) =>
      `${fold(`$${8 + (n % 8)}`)}\nmfc1 $s1, $f${n % 16}\n${fold("$s1")}\nmfhi $s1\n${fold("$s1")}`;
    const body = pieces
      .filter((piece) => !(convention && /^(jal|b...al)/.test(piece)))
      .map(
        (piece, n) =>
          `${piece.replaceAll("SKIP", `L${n}`)}\n${digest(n)}\n${digest(n + 3)}\nM${n}:`,
      );
    const text = `.data\nbuffer: .space 64\n.text\nla $s0, buffer+32\n${body.join("\n")}\n${EXIT}`;
    expect(expectSame(text, { convention })).toMatchObject({ kind: "exit" });
  },
);

/** Mostly sound, so that a run gets somewhere before it breaks a rule or faults. */
const statement = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom(
      "CALL",
      "la $t9, NEXT; jalr $t9",
      "li $t0, 3",
      "li $t1, 4",
      "addiu $v0, $v0, 1",
      "sw $v0, 16($sp)",
      "lw $t0, 16($sp)",
      "sw $t1, 20($sp)",
      "move $t1, $t0",
      "li.d $f4, 2",
      "s.d $f4, 16($sp)",
      "l.d $f6, 16($sp)",
      "mov.d $f8, $f6",
      "sb $t0, 17($sp)",
      "mult $v0, $v0",
      "sw $t0, ($gp)",
      "lw $t1, ($gp)",
      "sw $v0, -8($sp)",
      "sw $v0, 4($sp)",
      "la $t2, HERE; jr $t2; HERE:",
    ),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      "addu $v0, $v0, $t0",
      "addu $v0, $v0, $t1",
      "lw $t0, -8($sp); neg $t0, $t0",
      "lw $t0, 4($sp); neg $t0, $t0",
      "mflo $t0",
      "addu $v0, $v0, $v1",
      "add.d $f0, $f4, $f8",
      "sb $t1, ($gp)",
      "li $v1, 1",
    ),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      "addiu $s0, $s0, 1",
      "li.s $f21, 1",
      "addiu $sp, $sp, -4",
      "lw $t0, 2($sp)",
      "sw $0, ($v0)",
      "div $v0, $0",
      "sw $v0, 28($sp)",
      "lui $t0, 0x7fff; add $t0, $t0, $t0",
      "lw $ra, 28($sp); addiu $sp, $sp, 32; move $t3, $ra; jr $t3",
      `move $a0, $v0; ${PRINT}`,
    ),
  },
);

test("random calls end in the same way, wherever translation starts", () => {
  const endings = new Set();
  const functions = fc.array(fc.array(statement, { maxLength: 7 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(
    functions,
    fc.nat(60),
    fc.boolean(),
    fc.constantFrom(O32, O32, {}, undefined),
    (bodies, after, hasMain, convention) => {
      const code = bodies.map((body, n) => {
        const lines = body.map((line, k) =>
          line
            .replace("CALL", "jal NEXT")
            .replace("NEXT", `f${n + 1}`)
            .replaceAll("HERE", `h${n}_${k}`),
        );
        return `f${n}: addiu $sp, $sp, -32; sw $ra, 28($sp); jal f${n + 1}\n${lines.join("\n")}\nlw $ra, 28($sp); addiu $sp, $sp, 32; jr $ra`;
      });
      const main = `${hasMain ? "main:" : ""} la $t0, go; jr $t0; go: jal f0; jal f0; ${EXIT}`;
      const result = expectSame(
        `${main}\n${code.join("\n")}\nf3: jr $ra`,
        { convention, maxSteps: 40 + 5 * after },
        after,
      );
      endings.add(result.rule ?? result.fault ?? result.kind);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
  for (const ending of [
    "exit",
    "caller-saved",
    "callee-saved",
    "below-stack",
    "argument-area",
    "stack-alignment",
    "step-limit",
    "unaligned",
    "overflow",
  ]) {
    expect(endings).toContain(ending);
  }
});

test.each([
  ["x: addiu $sp, $sp, -64; sw $ra, ($sp); jal x", undefined, "stack-overflow"],
  ["x: jal x", {}, "stack-overflow"],
  ["li $t0, 0x10010000\nx: s.d $f0, ($t0); addiu $t0, $t0, 4; b x", undefined, "bad-address"],
  ["x: li $a0, 8; li $v0, 9; syscall; sw $v0, 4($v0); b x", {}, "bad-address"],
  ["li $t0, 0x400002; jr $t0", undefined, "bad-jump"],
  ["x: nop; nop; b x+4000", undefined, "bad-jump"],
  ["nop; nop", undefined, "ran-off-end"],
])("%s stops at the same step", (text, convention, fault) => {
  expect(expectSame(text, { convention })).toMatchObject({ fault });
});

test("hot pages are translated as they are found, among cold ones", () => {
  const loop = (name) => `li $t0, 400000\n${name}: jal f; addiu $t0, $t0, -1; bnez $t0, ${name}`;
  const cold = "addiu $v1, $v1, 3\n".repeat(300);
  const program = build(
    `${loop("x")}\n${cold}${loop("y")}\n${EXIT}\n${cold}f: addu $v1, $v1, $t0; jr $ra`,
  );
  expect(outcome(program, {})).toEqual(outcome(program, { translateAfter: Infinity }));
});
