import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, bufferedIo, run } from "../src/index.ts";
import { INSTRUCTIONS } from "../src/instructions.ts";
import { assembleUnit } from "../src/internal.ts";
import { LIMITS } from "../src/layout.ts";
import { a0After, build, EXIT, errors, execute, PRINT } from "./support.ts";

const words = (text) => [...build(text).text.subarray(0, -1)].map((word) => word >>> 0);

function data(text) {
  const program = build(`.data\n${text}\n.text\nnop`);
  const image = new Uint8Array(program.dataSize);
  for (const { offset, bytes } of program.data) image.set(bytes, offset);
  return [...image];
}

describe("encodings, worked out from the architecture manual's field layouts", () => {
  test.each([
    ["add $t0, $s1, $s2", [0x02324020]],
    ["addiu $sp, $sp, -32", [0x27bdffe0]],
    ["sw $ra, 28($sp)", [0xafbf001c]],
    ["jr $ra", [0x03e00008]],
    ["x: jal x", [0x0c100000]],
    ["x: bne $8 $9 x", [0x1509ffff]],
    ["li $t0, 0x12345678", [0x3c081234, 0x35085678]],
    ["lw $t1, 32768($t0)", [0x3c010001, 0x00280821, 0x8c298000]],
  ])("%s", (text, expected) => expect(words(text)).toEqual(expected));
});

describe("data", () => {
  test.each([
    [".byte 1, -1, 'a', '\\n'", [1, 255, 97, 10]],
    [".byte 1 -2 3-1 010 0x10", [1, 254, 2, 10, 16]],
    [".byte 1\n.half 0x0302\n.byte 4\n.word 5", [1, 0, 2, 3, 4, 0, 0, 0, 5, 0, 0, 0]],
    [".byte 1\n.align 0\n.word 2", [1, 2, 0, 0, 0]],
    [".byte 1\nx:\n\n.word x+1", [1, 0, 0, 0, 5, 0, 1, 16]],
    [".byte 1\nx: .align 3\n.word x-8", [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 16]],
    [".byte 300", [44]],
    ["N = 4\n.byte N*2+1, (N+2)*3, 7/-2", [9, 18, 253]],
    ['.asciiz "a":2', [97, 0, 97, 0]],
    [".word N\n.byte N\nN = 3", [3, 0, 0, 0, 3]],
    ["a: .byte 1, 1\nb: N = b - a\n.byte N", [1, 1, 2]],
    [".byte 7:3", [7, 7, 7]],
    ["N = 2\n.space N+1", [0, 0, 0]],
    ['.ascii "a#;", "\\\\\\r\\0\\101\\x41"', [97, 35, 59, 92, 13, 0, 65, 65]],
    ['.asciiz "é😀"', [0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80, 0]],
    [".byte 1\n.space 300\n.byte 2", [1, ...Array(300).fill(0), 2]],
    [".byte 1\n.comm x, 2", Array(10).fill(0).with(0, 1)],
  ])("%j", (text, expected) => expect(data(text)).toEqual(expected));

  test("tens of megabytes of .space fit", () => {
    const code = "li $t0, 9; sw $t0, big+59999996; lw $a0, after-4";
    expect(a0After(`.data\nbig: .space 60000000\nafter: .word 1\n.text\n${code}`)).toBe(9);
  });

  test("a jump table may be in the text", () => {
    expect(a0After("lw $t0, table+4; jr $t0\ntable: .word a, b\na: break\nb: li $a0, 3")).toBe(3);
  });
});

describe("labels", () => {
  test.each(["$L1", ".L.2", "_x$y", "__proto__", "constructor", "add", "b"])("%s", (name) => {
    expect(a0After(`li $a0, 1\nj ${name}\nli $a0, 2\n${name}:`)).toBe(1);
  });

  test("Windows line ends and a byte order mark are space", () => {
    expect(a0After("\ufeffx:\r\n li $a0, 4 # four\r\n")).toBe(4);
  });

  const source = (name, text) => ({ name, text });

  test("each source's own labels come first, then exported ones, then any other", () => {
    const result = execute([
      source("a.s", `main: jal f; ${PRINT}; jal g; ${PRINT}; j L\nL: ${EXIT}`),
      source("b.s", "f: li $a0, 1; jr $ra\ng: j L\nL: li $a0, 2; jr $ra"),
      source("c.s", ".globl f\nf: li $a0, 3; jr $ra"),
    ]);
    expect(result).toMatchObject({ kind: "exit", output: "32" });
  });

  test("a name that two other sources offer is refused", () => {
    const twice = (text) => [source("a.s", "j f"), source("b.s", text), source("c.s", text)];
    expect(errors(twice("f: nop"))).toEqual(["1:3 ambiguous-label"]);
    expect(errors(twice(".globl f\nf: nop"))).toEqual(["2:1 duplicate-label"]);
  });

  test("a unit can be linked again at another address", () => {
    const text =
      ".data\np: .word n\nn: .word 40\n.text\nf: lw $t0, p; lw $a0, ($t0); sw $0, n; jr $ra";
    const library = assembleUnit(source("lib.s", text));
    for (const padding of ["", ".data\n.byte 1:99\n.text\nnop\n"]) {
      const io = bufferedIo();
      const assembled = assemble([source("a.s", `${padding}jal f; ${PRINT}; ${EXIT}`), library]);
      if (assembled.ok) run(assembled.program, io);
      expect(new TextDecoder().decode(io.output())).toBe("40");
    }
  });
});

describe("far branches", () => {
  const filler = (count) => "addiu $a0, $a0, 1\n".repeat(count);

  test("the furthest branch that fits stays one word", () => {
    expect(words(`b x\n${filler(32767)}x: nop`)).toHaveLength(32769);
    expect(words(`b x\n${filler(32768)}x: nop`)).toHaveLength(32771);
  });

  test("every kind goes the right way", () => {
    const taken = ["beq $0, $0,", "bne $sp, $0,", "blez $0,", "bgtz $sp,", "bltz $t0,", "bgez $0,"];
    const untaken = [
      "beq $sp, $0,",
      "bne $0, $0,",
      "blez $sp,",
      "bgtz $0,",
      "bltz $0,",
      "bgez $t0,",
    ];
    const near = taken.map((yes, n) => `${untaken[n]} wrong\n${yes} far${n}\nbreak\nnear${n}:`);
    const far = taken.map((yes, n) => `far${n}: addiu $a0, $a0, 1\n${yes} near${n}`);
    const text = `li $t0, -1\n${near.join("\n")}\nbltzal $0, wrong\nbal sub\nlw $t0, p\njr $t0
      ${filler(33000)}wrong: break\n${far.join("\n")}\nsub: addiu $a0, $a0, 100; jr $ra
      .data\np: .word end\n.text\nend:`;
    expect(a0After(text)).toBe(106);
  });

  test("a branch pushed out of range by another is lengthened too", () => {
    expect(a0After(`b x\nb y\n${filler(32766)}x: ${filler(5)}y:`)).toBe(5);
  });

  test("faults still name the right line", () => {
    expect(execute(`b x\n${filler(33000)}x: break`)).toMatchObject({ location: { line: 33002 } });
  });
});

describe("diagnostics", () => {
  test.each([
    ["  frob $t0", "1:3 unknown-instruction"],
    ["add $t0, $t10, $t1", "1:10 unknown-register"],
    ["lw $t0, 4($xp)", "1:11 unknown-register"],
    ["lw $t0, $t1", "1:9 bad-operands"],
    ["jr", "1:1 bad-operands"],
    ["lw $t0, 4($sp", "1:14 syntax"],
    ["la $t0, a-b", "1:11 syntax"],
    ["$t0: nop", "1:1 syntax"],
    ["li $t0, 12x", "1:9 bad-literal"],
    ["li $t0, 'ab'", "1:9 bad-literal"],
    ['.data\n.ascii "abc', "2:8 bad-literal"],
    ["li $t0, 4294967296", "1:9 out-of-range"],
    ["li $t0, -2147483649", "1:10 out-of-range"],
    ["sll $t0, $t0, 32", "1:15 out-of-range"],
    [".data 0x2000", "1:7 out-of-range"],
    [".data\n.space -1", "2:8 out-of-range"],
    ["x: sw $at, x", "1:7 at-conflict"],
    ["add $t0, $at, 100000", "1:10 at-conflict"],
    [".frob", "1:1 unknown-directive"],
    [".data\nnop", "2:1 wrong-segment"],
    ['.asciiz "a"', "1:1 wrong-segment"],
    ["x: nop\nx: nop", "2:1 duplicate-label"],
    ["la $t0, x", "1:9 undefined-label"],
    ["j x\n.data\nx: .word 0", "1:3 bad-target"],
    ["x: b x+2", "1:6 bad-target"],
    ["nop\n.data\nmain: .word 0", "3:1 bad-target"],
    ["# nothing", "1:1 no-code"],
    [".data\n.space 2000000000", "2:8 too-large"],
    [".data\n.word 1:2000000000", "2:7 too-large"],
  ])("%j", (text, expected) => expect(errors(text)).toEqual([expected]));

  test("all are reported at once, in order", () => {
    expect(errors("j x\nfrob\ny: li $t0\nj y")).toEqual([
      "1:3 undefined-label",
      "2:1 unknown-instruction",
      "3:4 bad-operands",
    ]);
  });

  test("lists and code past their limits are refused", () => {
    const half = `.word ${"x,".repeat(LIMITS.listLength / 2)}`;
    expect(errors(`.data\nx: ${half}\n${half}\n.word x`)).toEqual(["4:7 too-large"]);
    expect(errors(`.data\n.byte ${"1,".repeat(LIMITS.listLength)}1`)).toEqual([
      "2:2000007 too-large",
    ]);
    expect(errors(`.word 0:${LIMITS.instructions}\nnop`)).toEqual(["2:1 too-large"]);
  });

  test("a flood is cut short", () => {
    const all = errors("?\n".repeat(5000));
    expect(all).toHaveLength(LIMITS.diagnostics + 1);
    expect(all.at(-1)).toBe("1001:1 too-many-errors");
  });

  test("any text gives a program that runs to a result, or located diagnostics", () => {
    const name = fc.constantFrom(
      ...INSTRUCTIONS.map((instruction) => instruction.name),
      ..."li la b blt rem ulw ld .data .text .word .byte .asciiz .space .align .comm .globl".split(
        " ",
      ),
    );
    const piece = fc.constantFrom(
      ...`$t0 $sp $ra $at $0 $v0 0 4 -1 70000 0x80000000 x x+4 x-4000 main ($sp) 8($gp) "a" 'b'`.split(
        " ",
      ),
      ..."( ) : ; = + - \" ' \\ # $ \0 \ud800".split(" "),
    );
    const line = fc.oneof(
      {
        weight: 9,
        arbitrary: fc.tuple(name, fc.array(piece, { maxLength: 3 })).map(([n, p]) => `${n} ${p}`),
      },
      fc.integer().map((word) => `.word ${word}`),
      fc.string({ unit: "binary" }),
    );
    let ran = 0;
    const check = (lines) => {
      const text = ["x:", "main:", ...lines].join("\n");
      const assembled = assemble([{ name: "t.s", text }]);
      if (assembled.ok) {
        ran++;
        const result = run(assembled.program, bufferedIo(), { maxSteps: 200, convention: {} });
        expect(result.steps).toBeLessThanOrEqual(200);
        return;
      }
      expect(assembled.diagnostics).not.toHaveLength(0);
      for (const { line, column } of assembled.diagnostics) {
        expect(column).toBeLessThanOrEqual(text.split(/\r\n|\r|\n/)[line - 1].length + 1);
      }
    };
    const property = fc.property(fc.array(line, { maxLength: 40, size: "max" }), (lines) => {
      check(lines);
      check(lines.filter((each) => errors(`x:\nmain: nop\n${each}`).length === 0));
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(ran).toBeGreaterThan(300);
  });
});
