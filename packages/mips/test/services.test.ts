import { describe, expect, test } from "vitest";
import { bufferedIo, run } from "../src/index.ts";
import { build, EXIT, execute, PRINT } from "./support.ts";

const mars = { dialect: "mars" };
const call = (number) => `li $v0, ${number}; syscall\n`;
const show = (register) => `move $a0, ${register}; ${PRINT}; li $a0, ' '; ${call(11)}`;
const DATA = '.data\nq: .asciiz "q"\nb: .space 16\n.text\n';

describe("MARS's console", () => {
  test("each request takes a line", () => {
    const string = `la $a0, b; li $a1, 4; ${call(8)}${call(4)}`;
    const text =
      DATA +
      call(12) +
      show("$v0") +
      string +
      string +
      call(5) +
      show("$v0") +
      call(7) +
      `mov.d $f12, $f0; ${call(3)}`;
    expect(execute(text, mars, "AB\nlonger\nx\r\n -7 \n1e7").output).toBe("65 lonx\n-7 1.0E7");
  });

  test.each([
    [5, "1 2\n"],
    [5, "2147483648\n"],
    [5, ""],
    [6, "x\n"],
    [12, ""],
  ])("service %i refuses %j", (number, input) => {
    expect(execute(call(number), mars, input)).toMatchObject({ fault: "bad-input" });
  });

  test("hexadecimal, binary and unsigned", () => {
    expect(execute(`li $a0, -2; ${[34, 35, 36].map(call).join("")}`, mars).output).toBe(
      `0xfffffffe${"1".repeat(31)}04294967294`,
    );
  });

  test("dialogs are lines, and the end of the input cancels", () => {
    const ask = `la $a0, q; ${call(51)}${show("$a0")}${show("$a1")}`;
    expect(execute(DATA + ask.repeat(4), mars, "5\nx\n\n").output).toBe(
      "q\n5 0 q\n0 -1 q\n0 -3 q\n0 -2 ",
    );
    const rest = `la $a0, q; ${call(50)}${show("$a0")}la $a0, q; la $a1, b; li $a2, 3; ${call(54)}${show("$a1")}la $a0, q; la $a1, b; ${call(59)}`;
    expect(execute(DATA + rest, mars, "no\nabc\n").output).toBe("q\n1 q\n-4 qab\n");
  });
});

test("a seed gives java.util.Random's well-known numbers", () => {
  const seeded = (seed) => `li $a0, 0; li $a1, ${seed}; ${call(40)}`;
  const below = `li $a0, 0; li $a1, 10; ${call(42)}${show("$a0")}`;
  const text = `${seeded(42)}${call(41)}${show("$a0")}${seeded(42)}${below.repeat(5)}${seeded(0)}${call(44)}mov.d $f12, $f0; ${call(3)}`;
  expect(execute(text, mars).output).toBe("-1170105035 0 3 8 4 0 0.730967787376657");
});

test("time comes from the host, and otherwise passes only in sleep", () => {
  const text = `li $a0, 500; ${call(32)}${call(30)}move $t0, $a1; ${show("$a0")}${show("$t0")}`;
  expect(execute(text, mars).output).toBe("500 0 ");
  const io = { ...bufferedIo(), now: () => 3 * 2 ** 32 + 7 };
  run(build(text, mars), io);
  expect(new TextDecoder().decode(io.output())).toBe("7 3 ");
});

test("files exist only if the host opens them, and are closed at the end", () => {
  const open = (flags) => `la $a0, q; li $a1, ${flags}; ${call(13)}${show("$v0")}`;
  const text = `${DATA}${[0, 1, 9].map(open).join("")}li $a0, 4; ${call(16)}${open(0x42)}${EXIT}`;
  expect(execute(text).output).toBe("-1 -1 -1 -1 ");
  const events = [];
  const io = {
    ...bufferedIo(),
    open: (path, mode) => {
      events.push(`${mode} ${path}`);
      return { close: () => events.push(`close ${mode}`) };
    },
  };
  run(build(text), io);
  expect(new TextDecoder().decode(io.output())).toBe("3 4 5 4 ");
  expect(events.join()).toBe(
    "read q,write q,append q,close write,update q,close read,close append,close update",
  );
});

describe("reports", () => {
  const PROGRAM = `main: li $a0, 20
    jal down
    down: addiu $sp, $sp, -4; sw $ra, ($sp); jal leaf; beqz $a0, crash
    addiu $a0, $a0, -1; jal down
    crash: li $t1, 2; sw $t1, far($t1)
    leaf: mult $a0, $a0; jr $ra
    .data
    far: .word 0`;

  test("a fault has the line's registers and both ends of the calls", () => {
    const { registers, trace } = execute(PROGRAM);
    expect(registers).toEqual([{ name: "$t1", value: 2 }]);
    expect(trace.map(({ depth }) => depth)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 18, 19, 20, 21]);
    const places = trace.map((frame) => `${frame.function}:${frame.location.line}`);
    expect([places[0], places[1], places.at(-1)]).toEqual(["down:5", "down:4", "main:2"]);
  });

  test("counts by class and by function are exact, and leave out the fault", () => {
    const { steps, statistics } = execute(PROGRAM, { statistics: true });
    expect(steps).toBe(2 + 21 * 4 + 20 * 2 + 3 + 21 * 2);
    expect(statistics.functions).toEqual([
      { name: "down", steps: 127, calls: 21 },
      { name: "leaf", steps: 42, calls: 21 },
      { name: "main", steps: 2, calls: 0 },
    ]);
    expect(statistics.classes.map((each) => each.steps)).toEqual([45, 21, 0, 21, 21, 63, 0, 0]);
  });
});
