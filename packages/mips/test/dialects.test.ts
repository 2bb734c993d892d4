import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, bufferedIo, run } from "../src/index.ts";
import { LIMITS } from "../src/layout.ts";
import { build, EXIT, errors, execute, PRINT } from "./support.ts";

const auto = { dialect: "auto" };
const mars = { dialect: "mars" };
const output = (text, options = auto, input = "") => execute(text, options, input).output;

function diagnostics(text, options = {}) {
  const assembled = assemble([{ name: "t.s", text }], options);
  return assembled.ok
    ? []
    : assembled.diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.message}`);
}

describe("telling the dialects apart", () => {
  test.each([
    "nop",
    ".eqv N 1\nmain: nop",
    "main: subi $t0, $t0, 1",
    "main: ADD $t0, $t0, $t0",
    "main: move $t0, $at",
    "main: nop\nb: nop",
    "main: li $v0, 34; move $a0, $t0; syscall",
    "main: beqz $t0, end\nend:",
    ".data\n.word 1,\n2\n.text\nmain: nop",
    ".data\nmain: .word 1\n.text\nnop",
    ".global main\nmain: nop",
    ".text:\nmain: nop",
    "j main\nf: jr $ra\nmain: nop",
    ...["3", ".5", "1e3", "1.0E3", "1.5f", "0x10", "1.5:2"].map(
      (real) => `.data\n.float ${real}\n.text\nmain: nop`,
    ),
  ])("%j is MARS's", (text) => expect(build(text, auto).dialect).toBe("mars"));

  test.each([
    "main: nop # .macro",
    "__start: nop",
    "__start: jal main\nmain: j main",
    ".data\n.double 5., -1.5e-3\n.text\nmain: nop",
    "main: li.s $f0, 2; beqz $sp, end; move $t0, $at\nend:",
    "AT = 0x10010100\n.data AT\n.text\nmain: nop",
    '.data\n.asciiz " .include"\n.text\nmain: nop',
    ".set noat\nmain: move $t0, $at",
    "f: li $v0, 42; jr $ra\nmain: syscall",
    "main: li $v0, 42; li $v0, 1; syscall",
  ])("%j is SPIM's", (text) => expect(build(text, auto).dialect).toBe("spim"));

  test("pinning refuses what only the other accepts", () => {
    expect(errors(".eqv N 1\nsubi $t0, $t0, 1\nNOP")).toEqual([
      "1:1 wrong-dialect",
      "2:1 wrong-dialect",
      "3:1 wrong-dialect",
    ]);
    expect(errors("N = 1\nli.s $f0, 1.0", mars)).toEqual([
      "1:1 wrong-dialect",
      "2:1 wrong-dialect",
    ]);
    expect(errors("nop\n.text main\n.type f")).toEqual([
      "2:7 out-of-range",
      "3:1 unknown-directive",
    ]);
    expect(execute("li $v0, 34; syscall")).toMatchObject({ fault: "bad-syscall" });
  });

  test.each([
    [`li $a0, 010; ${PRINT}`, "10", "8"],
    [
      `li $a0, 4; li $v0, 9; syscall; move $a0, $v0; ${PRINT}`,
      String(0x10020000),
      String(0x10040000),
    ],
    [`li $t0, 0x80000000; li $t1, -1; div $t0, $t1; mflo $a0; ${PRINT}`, "0", "-2147483648"],
    ['.data\ns: .asciiz "\\q"\n.text\nla $a0, s; li $v0, 4; syscall', "\\q", "q"],
    [
      ".data\nx: .float 1e10\n.text\nl.s $f12, x; li $v0, 2; syscall",
      "10000000000.00000000",
      "1.0E10",
    ],
  ])("%j", (code, inSpim, inMars) => {
    expect([output(`${code}\n${EXIT}`, {}), output(code, mars)]).toEqual([inSpim, inMars]);
  });

  test("a sign further down decides how earlier numbers are read", () => {
    expect(output(`main: li $a0, 010; ${PRINT}\nsubi $t0, $t0, 1`)).toBe("8");
  });

  test("MARS starts at the top when it is pinned, and may run off the end", () => {
    const text = `li $a0, 1\nmain: ${PRINT}\nsubi $t0, $t0, 1`;
    expect(execute(text, mars)).toEqual({ kind: "exit", status: 0, steps: 4, output: "1" });
    expect(output(text)).toBe("0");
  });

  test("MARS's free data works unless SPIM is pinned", () => {
    const text = `main: li $t0, 7; sw $t0, 0x10200000; lw $a0, 0x10200000; ${PRINT}; sw $0, 0x10400000`;
    expect(execute(text, auto)).toMatchObject({ output: "7", fault: "bad-address" });
    expect(execute(text)).toMatchObject({ output: "", fault: "bad-address" });
  });
});

describe("syntax", () => {
  test.each([
    [".data\nt: .word\n 1, 2\n\nrow: -3 'a'\n t, row\n.text\nlw $t0, t+20; lw $a0, ($t0)", -3],
    ['.data\ns: .ascii "a"\n"bc"\n.text\nlb $a0, s+2', 99],
    [".data\nd: .double 1\n.5\n.text\nlw $a0, d+12", 0x3fe00000],
    [".DATA\nnúmero: .WORD 5\n.TEXT\nLW $a0,, número,", 5],
    ["li $t0, 6\rsw $t0, -4,($sp)\rlw $a0, -4 ($sp)\x1a", 6],
    [
      ".data 0x10000010\nx: .word 8\n.data 0x10010100\ny: .word x\n.text\nlw $t0, 0x10010100; lw $a0, ($t0)",
      8,
    ],
    [".data:\nx: .word 2\n.text: # a\nsw $0, y\n.data :\ny: .word 1\n.text:\nlw $a0, x", 2],
    [".data segment\r\nx: .word 2\r\n.text .globl go\r\nlw $a0, x", 2],
    [".data\nx: 7, 9\n.text\nlw $a0, x+4", 9],
    [".data\n.byte 1\n.space 2\nx: 5, 6\n.text\nlb $a0, x+1", 6],
    [".section .text\n.type f, @function\nf: j .size\n.size: li $a0, 4\n.size f, .-f", 4],
    [".data\n.word 1\nmédia: .word 2\n.text\nlw $a0, média", 2],
    [".text 0x400100\nx: la $a0, x", 0x400100],
    [".extern n 4\nli $t0, 3; sw $t0, n; lw $a0, -32768($gp)", 3],
    ["li $t0, 6; mulu $a0, $t0, 7; subiu $a0, $a0, 100000; jr x; break\nx:", -99958],
  ])("%j", (code, value) => expect(output(`${code}\n${PRINT}`)).toBe(String(value)));

  test.each([
    ["adid $t0, $t0, 1", "'addi'"],
    ["sycall", "'syscall'"],
    ["li $vo, 4", "'$v0'"],
    ["li t0, 4", "'$t0'"],
    ["lw $t0, 4(sp)", "'$sp'"],
    ["Loop: j loop", "'Loop'"],
    ['.data\n.asciz "a"', "'.ascii"],
    [".data\n.word 1\ncount .word 2", "put a colon"],
    [".macro print_int\n.end_macro\nprint_it", "'print_int'"],
    [".data\n.asciiz “a”", "curly quote"],
  ])("%j suggests %s", (text, hint) =>
    expect(diagnostics(text)).toEqual([expect.stringContaining(hint)]),
  );
});

describe("accented letters", () => {
  const SAY = "la $a0, s; li $v0, 4; syscall";
  const data = (text) => `.data\ns: .asciiz "${text}"\nafter: .space 8\n.text\n`;

  test("take one byte in MARS and two in SPIM, and print alike", () => {
    const text = `${data("été")}la $t0, s; la $a0, after; subu $a0, $a0, $t0; ${PRINT}; ${SAY}; ${EXIT}`;
    expect([output(text), output(`main:\n${text}`)]).toEqual(["4été", "6été"]);
  });

  test("may be mixed with other scripts", () =>
    expect(output(data("¿ñ → 龍 🐉 ÿé") + SAY)).toBe("¿ñ → 龍 🐉 ÿé"));

  test("are read and printed singly in MARS", () => {
    const read = "la $a0, s; li $a1, 3; li $v0, 8; syscall";
    const echo = "li $v0, 12; syscall; move $a0, $v0; li $v0, 11; syscall";
    expect(output(`${data("")}${read}; ${SAY}; ${echo}`, auto, "çà et là\nüber\n")).toBe("çàü");
  });
});

describe("macros", () => {
  const SHOW = `.macro show (%x)\nadd $a0, $zero, %x\n${PRINT}\n.end_macro\n`;

  test.each([
    ["show(-4)\nli $t0, 2\nhere: show $t0", "-42"],
    [".eqv A B\n.eqv B 7\n.eqv CLEAR li $t0, 0\nCLEAR\nshow A\nshow($t0)", "70"],
    [".macro show %a, %b\nshow %b\nshow %a\n.end_macro\nshow 1 2", "21"],
    [
      '.macro say ($s)\n.data\nm: .asciiz $s\n.text\nla $a0, m; li $v0, 4; syscall\n.end_macro\nsay("m, #")\nsay("$s")',
      "m, #$s",
    ],
    [
      ".macro times %n %do\nli $t1, %n\nagain: %do ()\nsubi $t1, $t1, 1\nbeqz $t1, out\nj again\nout: .end_macro\n.macro one\nshow $t1\n.end_macro\ntimes(2, one)\ntimes(1, one)",
      "211",
    ],
    [
      ".macro word %name %v\n.data\n%name: .word %v\n.text\n.end_macro\nword n 9\nlw $t0, n\nshow $t0",
      "9",
    ],
    [".macro li %r\nli %r, 5\n.end_macro\nli $t0\nshow $t0", "5"],
  ])("%j", (text, expected) => expect(output(SHOW + text)).toBe(expected));

  test("an error points at the argument or the body, whichever has it, and only once", () => {
    expect(diagnostics(`${SHOW}show($t11)`)).toEqual([
      expect.stringMatching(/^t.s:5:6 unknown register.*passed to t.s:2/),
    ]);
    expect(diagnostics(".macro m\n  frob\n.end_macro\nm\nm")).toEqual([
      expect.stringMatching(/^t.s:2:3 .*macro used at t.s:4/),
    ]);
  });

  test("a fault names the use and the body", () => {
    expect(execute(".macro m %r\nlw $t0, (%r)\n.end_macro\nm $0", auto).location).toEqual({
      file: "t.s",
      line: 4,
      text: "m $0",
      macro: { file: "t.s", line: 2, text: "lw $t0, (%r)" },
    });
  });

  test.each([
    [".macro m\nnop", "1:8 bad-macro"],
    ["nop\n.end_macro", "2:1 bad-macro"],
    [".macro m\nm\n.end_macro\nm", "2:1 bad-macro"],
    [`${SHOW}show 1 2`, "5:1 bad-macro"],
    ['.include "absent.s"\nfrom_there', "1:10 bad-include"],
  ])("%j", (text, expected) => expect(errors(text, auto)).toEqual([expected]));

  test("an expansion that doubles and doubles is refused", () => {
    const levels = Array.from({ length: 40 }, (_, n) => `.eqv E${n} E${n + 1} E${n + 1}`);
    expect(diagnostics(`${levels.join("\n")}\nE0`)).toEqual([
      expect.stringContaining(String(LIMITS.expandedTokens)),
    ]);
  });

  test("included files keep their names and lines", () => {
    const files = new Map([
      ["m.s", SHOW],
      ["bad.s", "\n frob"],
      ["loop.s", '.include "loop.s"'],
    ]);
    const include = (name) => ({ name, text: files.get(name) });
    expect(output('.include "m.s"\n.include "m.s"\nshow 3', { ...auto, include })).toBe("3");
    expect(diagnostics('.include "bad.s"', { include })).toEqual([
      expect.stringMatching(/^bad.s:2:2/),
    ]);
    expect(diagnostics('.include "loop.s"', { include })).toEqual([
      expect.stringContaining("itself"),
    ]);
  });

  test("any mixture gives a program that runs to a result, or diagnostics on real lines", () => {
    const head = fc.constantFrom(
      ...".macro .end_macro .eqv .include .data .text .ktext .kdata .extern .word .double .set m n: li.d add.s la j eret syscall".split(
        " ",
      ),
      "",
    );
    const word = fc.constantFrom(
      ...`m n %a $a $t0 $f2 $f1 ( ) , : * / - 4 010 1.5e 0x80000180 0x10000000 "t.s" ' é ;`.split(
        " ",
      ),
    );
    const line = fc
      .tuple(head, fc.array(word, { maxLength: 3 }))
      .map((parts) => parts.flat().join(" "));
    let ran = 0;
    const check = (lines) => {
      const source = { name: "t.s", text: ["nop", ...lines].join("\n") };
      const assembled = assemble([source], { include: () => source });
      if (assembled.ok)
        ran += Number(
          run(assembled.program, bufferedIo(), { maxSteps: 99, handlers: true }).steps <= 99,
        );
      else
        for (const each of assembled.diagnostics)
          expect(each.line).toBeLessThanOrEqual(lines.length + 1);
    };
    fc.assert(
      fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
        check(lines);
        check(lines.filter((each) => errors(`m: nop\n${each}`, auto).length === 0));
      }),
      { seed: 2, numRuns: 500 },
    );
    expect(ran).toBeGreaterThan(250);
  });
});

describe("delay slots and handlers", () => {
  const delayed = { delaySlots: true };

  test("the slot runs before the jump takes effect, and a call returns after it", () => {
    const text = `main: move $s0, $ra; jal f; li $a0, 1; beql $0, $sp, main; li $a0, 9; bne $0, $0, main; addiu $a0, $a0, 10
      li $v0, 1; jr $s0; syscall\nf: jr $ra; sll $a0, $a0, 2`;
    expect(execute(text, delayed)).toEqual({ kind: "exit", status: 0, steps: 11, output: "14" });
    expect(execute("x: b x; b x", delayed)).toMatchObject({ fault: "bad-instruction" });
  });

  const HANDLER = `.ktext 0x80000180\nmfc0 $a0, $13; srl $a0, $a0, 2; ${PRINT}
    mfc0 $k0, $14; addiu $k0, $k0, 4; mtc0 $k0, $14; eret\n.text\n`;

  test("a handler gets each exception's code, and resumes", () => {
    const text = `${HANDLER}lw $0, 1($sp); sw $0, ($0); break; teqi $0, 0; li $t0, 0x7fffffff; addi $t0, $t0, 1`;
    expect(execute(text, { ...auto, handlers: true })).toMatchObject({
      kind: "exit",
      output: "4591312",
    });
    expect(execute(text, auto)).toMatchObject({ fault: "unaligned" });
  });

  test("a fault in the handler ends the run", () => {
    expect(execute("break\n.ktext 0x80000180\nlw $0, ($0)", { handlers: true })).toMatchObject({
      fault: "bad-address",
    });
  });
});
