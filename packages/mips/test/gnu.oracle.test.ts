// Encodings against GNU as, behaviour against qemu, and the checker against gcc's code.

import fc from "fast-check";
import { expect, test } from "vitest";
import { FLOAT_INSTRUCTIONS } from "../src/floating.ts";
import { bufferedIo, run } from "../src/index.ts";
import { INSTRUCTIONS } from "../src/instructions.ts";
import { anyPiece, register, signed, written, writtenFloat } from "./random-code.ts";
import { build, execute } from "./support.ts";
import { GNU_BUILD, runTools, sample } from "./tools.ts";

function expectSameWords(lines) {
  const text = `.set noreorder\n.text\ntop:\n${lines.join("\n")}\nbottom: nop\n.data\nx: .space 4\n`;
  const dump = ["mipsel-linux-gnu-objcopy -O binary -j .text t t.bin", "cat t.bin"];
  const { stdout } = runTools({ "t.s": text }, [...GNU_BUILD, ...dump]);
  const program = build(text);
  const describe = (word, index) =>
    `${lines[program.lines[index] - 4]}: ${(word >>> 0).toString(16)}`;
  const ours = [...program.text.subarray(0, -1)];
  expect(ours.map(describe)).toEqual(
    ours.map((_, index) => describe(stdout.readInt32LE(4 * index), index)),
  );
}

test("every real instruction has GNU's encoding", () => {
  const label = fc.constantFrom("top", "bottom", "top+8");
  const any = register(0, 31);
  const m = fc.tuple(signed, any).map(([offset, base]) => `${offset}(${base})`);
  const lines = INSTRUCTIONS.flatMap((instruction, seed) => {
    // The architecture forbids a linking instruction to read the register that it writes.
    const links = /al/.test(instruction.name);
    const [d, s] = links ? [register(16, 31), register(0, 15)] : [any, any];
    const arbitrary = written(instruction, { d, s, t: any, w: any, m, b: label, j: label });
    return fc.sample(arbitrary, { seed, numRuns: 30, unbiased: true });
  });
  const floats = FLOAT_INSTRUCTIONS.flatMap((instruction, seed) => {
    const arbitrary = writtenFloat(instruction, { d: any, s: any, t: any, w: any, b: label });
    return fc.sample(arbitrary, { seed, numRuns: 30, unbiased: true });
  });
  expectSameWords([...lines, ...floats]);
});

test("the pseudo-instructions that GNU expands in the same way", () => {
  const constants = [0, -1, 32767, 32768, 65535, 65536, -32768, -32769, 0x12345678, 0xffff0000];
  expectSameWords([
    ...constants.flatMap((n) => [
      `li $8, ${n}`,
      `addu $8, $9, ${n}`,
      `and $8, $9, ${n}`,
      `sw $8, ${n}($9)`,
    ]),
    ...["sw $8, x", "sb $8, x+40000($9)", "move $8, $9", "not $8, $9", "neg $8, $9", "negu $8, $9"],
    ...["b top", "bal top", "beqz $8, top", "jalr $8", "break 7", "teq $8, $9, 1000"],
    ...["blt", "bgt", "ble", "bge", "bltu", "bgtu", "bleu", "bgeu"].map(
      (name) => `${name} $8, $9, top`,
    ),
    ...["seq", "sne", "sgt", "sle", "sge", "sgtu", "sleu", "sgeu"].map(
      (name) => `${name} $8, $9, $10`,
    ),
  ]);
});

test("random instruction sequences compute what qemu computes", () => {
  const pieces = fc.sample(anyPiece, { seed: 7, numRuns: 12000, unbiased: true });
  const RECORD = 104;
  const record = `${[8, 9, 10, 11, 12, 13, 14, 15].map((n) => `sw $${n}, ${4 * (n - 8)}($s7)`).join("\n")}
    mfhi $s1\nsw $s1, 32($s7)\nmflo $s1\nsw $s1, 36($s7)\n${[0, 1, 2, 3, 4, 5, 6, 7].map((n) => `sdc1 $f${2 * n}, ${40 + 8 * n}($s7)`).join("\n")}
    addiu $s7, $s7, ${RECORD}`;
  const size = RECORD * pieces.length;
  const text = (
    write,
    exit,
  ) => `.set noreorder\n.data\n.align 3\nbuffer: .space 64\nlog: .space ${size}\n.text
    ${Array.from({ length: 16 }, (_, n) => `mtc1 $0, $f${n}`).join("\n")}
    la $s0, buffer+32\nla $s7, log
    ${pieces.map((each, n) => `${each.replaceAll("SKIP", `L${n}`)}\n${record}`).join("\n")}
    li $a0, 1\nla $a1, log\nli $a2, ${size}\nli $v0, ${write}\nsyscall\nli $a0, 0\nli $v0, ${exit}\nsyscall\n`;

  const { stdout } = runTools({ "t.s": text(4004, 4001) }, [...GNU_BUILD, "qemu-mipsel t"]);
  for (const translateAfter of [Infinity, 0]) {
    const io = bufferedIo();
    expect(run(build(text(15, 17), { dialect: "auto" }), io, { translateAfter })).toMatchObject({
      kind: "exit",
    });
    const ours = io.output();
    expect([ours.length, stdout.length]).toEqual([size, size]);
    const firstDifference = ours.findIndex((byte, index) => byte !== stdout[index]);
    expect(pieces[Math.floor(firstDifference / RECORD)]).toBeUndefined();
  }
});

test.each(["-O0", "-O1", "-O2", "-Os"])("gcc %s keeps the strictest convention", (level) => {
  const files = {
    "t.c": sample("calls.c"),
    "main.c": "int compute(void); int main(void) { return compute(); }",
  };
  const { status } = runTools(files, [
    "mipsel-linux-gnu-gcc -static -o t t.c main.c",
    "qemu-mipsel t",
  ]);
  const flags =
    "-mips32r2 -mno-abicalls -fno-pic -G0 -mno-explicit-relocs -fno-delayed-branch -fno-ipa-ra -mno-split-addresses";
  const compiled = runTools(files, [`mipsel-linux-gnu-gcc ${level} ${flags} -S -o - t.c`]);
  const text = compiled.stdout
    .toString()
    .replace(/^\s*\.(section|previous|nan|module|type|size|ident|option)\b.*/gm, "");
  const start = "main: addiu $sp, $sp, -16; jal compute; move $a0, $v0; li $v0, 17; syscall";
  const result = execute(`${start}\n${text}`, {
    convention: { stackAlignment: 8, argumentArea: true },
  });
  expect(result).toEqual({ kind: "exit", status, steps: expect.any(Number), output: "" });
});
