import { describe, expect, test } from "vitest";
import { bufferedIo, run } from "../src/index.ts";
import { a0After, build, EXIT, execute, PRINT } from "./support.ts";

describe("starting and ending", () => {
  test("starts at main, whose return exits", () => {
    expect(execute("break\nmain: li $v0, 3\njr $ra")).toEqual({
      kind: "exit",
      status: 0,
      steps: 2,
      output: "",
    });
  });

  test("system call 17 gives the low byte of its status", () => {
    expect(execute("li $a0, -2; li $v0, 17; syscall")).toMatchObject({ status: 254, steps: 3 });
  });

  test("counts steps exactly, and may use the last one allowed", () => {
    const loop = `li $t0, 50000\nx: addiu $t0, $t0, -1\nbnez $t0, x\n${EXIT}`;
    expect(execute(loop, { maxSteps: 100003 })).toMatchObject({ kind: "exit", steps: 100003 });
    expect(execute(loop, { maxSteps: 100002 })).toMatchObject({
      fault: "step-limit",
      steps: 100002,
    });
  });

  test("refuses a senseless limit", () => {
    expect(() => execute(EXIT, { maxSteps: Number.NaN })).toThrow(/maxSteps must be/);
  });
});

describe("arithmetic", () => {
  test.each([
    ["li $0, 5; move $a0, $0", 0],
    ["li $t0, -1; multu $t0, $t0; mfhi $a0", -2],
    ["li $t0, -1; mult $t0, $t0; mfhi $a0", 0],
    ["li $t0, 0x80000000; mult $t0, $t0; mfhi $a0", 0x40000000],
    ["li $t0, 0x10000; mul $t0, $t0, $t0; mfhi $a0", 1],
    ["li $t0, -1; mtlo $t0; li $t0, 1; madd $t0, $t0; mfhi $a0", 1],
    ["li $t0, 0x00ff0000; clz $a0, $t0", 8],
    ["li $t0, 0x12345678; ext $a0, $t0, 8, 12", 0x456],
    ["li $t0, 33; li $t1, 3; sllv $a0, $t1, $t0", 6],
  ])("%s", (code, expected) => expect(a0After(code)).toBe(expected));
});

describe("memory", () => {
  test("the stack keeps its contents as it grows", () => {
    const sum = `li $a0, 1000000; jal sum; move $a0, $v0; ${PRINT}; ${EXIT}
      sum: li $v0, 0; beqz $a0, done
      addiu $sp, $sp, -16; sw $ra, 0($sp); sw $a0, 4($sp); addiu $a0, $a0, -1; jal sum
      lw $a0, 4($sp); lw $ra, 0($sp); addiu $sp, $sp, 16; addu $v0, $v0, $a0
      done: jr $ra`;
    expect(execute(sum, { convention: {} }).output).toBe(String(500000500000 | 0));
  });

  const sbrk = (bytes) => `li $a0, ${bytes}; li $v0, 9; syscall`;

  test("the heap keeps its contents as it grows, a word at a time", () => {
    const code = `${sbrk(1)}; move $s0, $v0; sw $s0, ($s0); ${sbrk(5000000)}; sw $0, 4999996($v0)`;
    expect(a0After(`${code}; lw $t0, ($s0); subu $a0, $v0, $t0`)).toBe(4);
  });

  test("sbrk gives -1 past the heap limit", () => {
    const code = [60, 44, 40, -4].map((bytes) => `${sbrk(bytes)}; move $a0, $v0; ${PRINT}`);
    const { output } = execute([...code, EXIT].join("\n"), { heapBytes: 100 });
    expect(output).toBe(`${0x10020000}-1${0x10020000 + 60}-1`);
  });
});

describe("input and output", () => {
  const BUFFER = ".data\nb: .space 16\n.text\n";
  const SHOW = "la $a0, b; li $v0, 4; syscall; li $a0, '|'; li $v0, 11; syscall\n";
  const result = (call) => `${call}; syscall; move $a0, $v0; ${PRINT}\n`;

  test("read integer takes a line, and gives 0 for anything else", () => {
    expect(execute(result("li $v0, 5").repeat(4) + EXIT, {}, " -12 x\nx\n7").output).toBe("-12070");
  });

  test("read string ends in NUL and keeps the rest of a long line", () => {
    const read = `la $a0, b; li $a1, 4; li $v0, 8; syscall; ${SHOW}`;
    expect(execute(BUFFER + read.repeat(4) + EXIT, {}, "abcd\ne").output).toBe("abc|d\n|e||");
  });

  test("all reads share one input, and only read tells of its end", () => {
    const read = (fd) => result(`li $a0, ${fd}; la $a1, b; li $a2, 8; li $v0, 14`);
    const character = result("li $v0, 12");
    const text = BUFFER + character + read(0) + SHOW + read(0) + read(3) + character + EXIT;
    expect(execute(text, {}, "Axyz").output).toBe("653xyz|0-110");
  });

  test("write takes descriptors 1 and 2", () => {
    const write = (fd) => result(`li $a0, ${fd}; la $a1, s; li $a2, 2; li $v0, 15`);
    expect(
      execute(`.data\ns: .ascii "abc"\n.text\n${[1, 2, 3].map(write).join("")}${EXIT}`).output,
    ).toBe("ab2ab2-1");
  });

  test("a prompt is written before its answer is read, however the answer arrives", () => {
    const events = [];
    const pieces = ["4", "2\n"];
    const io = {
      read: () => {
        events.push("read");
        return new TextEncoder().encode(pieces.shift());
      },
      write: (bytes) => events.push(new TextDecoder().decode(bytes)),
    };
    run(build(`${PRINT}; ${result("li $v0, 5")}${EXIT}`), io);
    expect(events).toEqual(["0", "read", "read", "42"]);
  });

  test("output stops exactly at its limit", () => {
    const io = bufferedIo();
    const ended = run(build(`li $a0, 123\nx: ${PRINT}; b x`), io, { maxOutputBytes: 7 });
    expect(ended).toMatchObject({ fault: "output-limit" });
    expect(new TextDecoder().decode(io.output())).toBe("1231231");
  });
});

describe("faults", () => {
  test.each([
    ["lw $t0, 4($0)", "bad-address", /load from 0x00000004.*null/],
    ["x: sw $0, x", "bad-address", /read-only/],
    ["sb $0, 0x10020000", "bad-address", /past the end/],
    ["lw $t0, 0x80000000", "bad-address", /0x80000000/],
    ["lw $t0, 0x6c6c6568", "bad-address", /not in the data/],
    ["li $v0, 4; syscall", "bad-address", /null/],
    ["li $a0, 1; move $a1, $gp; li $a2, 0x7fffffff; li $v0, 15; syscall", "bad-address", /past/],
    ["lw $t0, 2($sp)", "unaligned", /multiple of 4/],
    ["sh $t0, 1($gp)", "unaligned", /multiple of 2/],
    ["li $t0, 0x7fffffff; addi $t0, $t0, 1", "overflow", /2147483647 \+ 1/],
    ["li $t0, 0x80000000; neg $t0, $t0", "overflow", /subu/],
    ["li $t0, 0x10000; mulo $t0, $t0, 0x8000", "overflow", /fit/],
    ["li $t0, 7; rem $t0, $t0, $0", "division-by-zero", /7 by zero/],
    ["x: addiu $sp, $sp, -4096; sw $ra, ($sp); jal x", "stack-overflow", /recursion/],
    ["nop", "ran-off-end", /syscall 10/],
    ["jr $ra", "bad-jump", /\$ra/],
    ["x: la $t0, x+2; jalr $t0", "bad-jump", /0x00400006.*\$t0/],
    [".word 0x48000000", "bad-instruction", /0x48000000/],
    ["li $v0, 99; syscall", "bad-syscall", /99/],
    ["teq $0, $0", "trap", /trap/],
  ])("%s", (text, fault, message) => {
    expect(execute(`nop\n  ${text} \r\n\n`)).toMatchObject({
      kind: "fault",
      fault,
      message: expect.stringMatching(message),
      location: { file: "t.s", line: 2, text },
    });
  });

  test("code does not run on into the next source", () => {
    const sources = [
      { name: "a.s", text: "nop\nnop" },
      { name: "b.s", text: EXIT },
    ];
    expect(execute(sources)).toMatchObject({
      fault: "ran-off-end",
      location: { file: "a.s", line: 2 },
      steps: 2,
    });
  });
});
