// Pseudo-instructions against BigInt arithmetic, on the values at which expansions change shape.

import { expect, test } from "vitest";
import { a0After, EXIT, execute, PRINT } from "./support.ts";

const EDGES = [
  0,
  1,
  -1,
  5,
  32767,
  32768,
  -32768,
  -32769,
  65535,
  65536,
  2 ** 31 - 1,
  -(2 ** 31),
].map(BigInt);
const u = (n) => BigInt.asUintN(32, n);

const RELATIONS = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
  ltu: (a, b) => u(a) < u(b),
  leu: (a, b) => u(a) <= u(b),
  gtu: (a, b) => u(a) > u(b),
  geu: (a, b) => u(a) >= u(b),
};

const OPERATIONS = {
  addu: (a, b) => a + b,
  subu: (a, b) => a - b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  nor: (a, b) => ~(a | b),
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  rem: (a, b) => a % b,
  divu: (a, b) => u(a) / u(b),
  remu: (a, b) => u(a) % u(b),
  ...Object.fromEntries(Object.entries(RELATIONS).map(([name, holds]) => [`s${name}`, holds])),
};

/** Each of `codes` finds its operands in `$t0` and `$t1`, and leaves its answer in `$a0`. */
function checkOnEdges(name, meaning, codes) {
  const lines = [];
  const expected = [];
  for (const a of EDGES) {
    for (const b of EDGES.filter((edge) => edge !== 0n || !/div|rem/.test(name))) {
      for (const code of codes(b, lines.length)) {
        lines.push(
          `li $t0, ${a}; li $t1, ${b}; ${code}; ${PRINT}; li $a0, ' '; li $v0, 11; syscall`,
        );
        expected.push(`${BigInt.asIntN(32, BigInt(meaning(a, b)))} `);
      }
    }
  }
  expect(execute([...lines, EXIT].join("\n")).output).toBe(expected.join(""));
}

test.each(Object.entries(OPERATIONS))("%s", (name, meaning) => {
  checkOnEdges(name, meaning, (b) => [
    `${name} $a0, $t0, ${b}`,
    `${name} $t0, $t0, $t1; move $a0, $t0`,
    `${name} $t1, $t0, $t1; move $a0, $t1`,
  ]);
});

test.each(Object.entries(RELATIONS))("b%s", (name, meaning) => {
  checkOnEdges(name, meaning, (b, id) =>
    [b, "$t1"].map((x, n) => `li $a0, 1; b${name} $t0, ${x}, L${id + n}; li $a0, 0; L${id + n}:`),
  );
});

const BYTES = ".data\nx: .byte 1, 2, 3, 0x84, 5, 6, 7, 8\n.text\n";

test.each([
  ["li $t0, -7; abs $a0, $t0", 7],
  ["li $a0, 7; neg $a0, $a0", -7],
  ["li $t0, 7; not $a0, $t0", -8],
  ["li $a0, 7; addi $a0, 100000", 100007],
  ["li $a0, 7; sub $a0, $a0, -32768", 32775],
  ["li $a0, 0x12345; andi $a0, $a0, -16", 0x12340],
  ["li $t0, 3; sll $a0, $t0, $t0", 24],
  ["li $t0, 0x80000001; rol $a0, $t0, 4", 0x18],
  ["li $t0, 0x80000001; li $a0, 4; rol $a0, $t0, $a0", 0x18],
  ["li $t0, 0x18; ror $a0, $t0, 3", 3],
  ["li $t0, -6; mulo $a0, $t0, 7", -42],
  ["li $t0, 0x40000000; mulou $a0, $t0, 3", 0xc0000000 | 0],
  ["li $t0, 4; la $a0, 100000($t0)", 100004],
  [`${BYTES}li $a0, 2; la $a0, x+1($a0)`, 0x10010003],
  [`${BYTES}li $t0, 2; lb $a0, x+1($t0)`, -124],
  [`${BYTES}ulw $a0, x+1`, 0x05840302],
  [`${BYTES}ulh $a0, x+2`, 0x8403 - 0x10000],
  [`${BYTES}ulhu $a0, x+3`, 0x0584],
  [`${BYTES}li $t0, 0x11223344; usw $t0, x+1; lw $a0, x`, 0x22334401],
  [
    `${BYTES}li $t0, 0x11223344; ush $t0, x+3; lw $a0, x; subu $a0, $a0, $t0`,
    0x44030201 - 0x11223344,
  ],
  [`${BYTES}ld $t0, x; sd $t0, -8($sp); lw $a0, -4($sp)`, 0x08070605],
])("%j", (code, expected) => expect(a0After(code)).toBe(expected));
