import { expect, test } from "vitest";
import { Debugger } from "../src/internal.ts";
import { build, EXIT, PRINT } from "./support.ts";

const PROGRAM = `main: li $v0, 5; syscall
  move $a0, $v0
  jal double
  sw $a0, result
  ${PRINT}
  ${EXIT}
double:
  addu $a0, $a0, $a0
  jr $ra
  .data
result: .word 0`;

const open = (options = { input: "21\n" }, text = PROGRAM) =>
  new Debugger(build(text, options), options);
const lineOf = (target) => (target.position().original ?? target.position().location).line;
const text = (bytes) => new TextDecoder().decode(bytes);

function linesAfter(target, moves) {
  return moves.split(" ").map((move) => {
    target[move]();
    return lineOf(target);
  });
}

test("step enters calls, next and finish leave them, and back retraces", () => {
  expect(linesAfter(open(), "step step step step step step")).toEqual([2, 3, 8, 9, 4, 5]);
  expect(linesAfter(open(), "next next next back back finish")).toEqual([2, 3, 4, 9, 8, 4]);
});

test("it asks for input instead of waiting, and replays it when going back", () => {
  const written = [];
  const target = open({ host: { write: (bytes) => written.push(text(bytes)) } });
  expect(target.continue()).toEqual({ reason: "input" });
  target.provideInput("2");
  expect(target.resume()).toEqual({ reason: "input" });
  target.provideInput("1\n");
  expect(target.resume()).toMatchObject({ reason: "ended", result: { status: 0, steps: 12 } });
  target.back();
  expect([text(target.output()), written]).toEqual(["42", ["42"]]);
  expect(target.reverse()).toEqual({ reason: "start" });
  expect([target.steps, text(target.output())]).toEqual([0, ""]);
  expect(target.continue().reason).toBe("ended");
  target.restart();
  expect(target.continue()).toEqual({ reason: "input" });
});

test("going back restores every register and byte", () => {
  const target = open();
  const state = () => [
    target.steps,
    target.registers(),
    target.memory(0x10010000, 4),
    target.frames(),
  ];
  const states = [];
  do states.push(state());
  while (target.stepInstruction().reason === "step");
  for (const earlier of states.reverse()) {
    target.backInstruction();
    expect(state()).toEqual(earlier);
  }
});

test("breakpoints and watchpoints stop a run in either direction", () => {
  const target = open();
  expect(target.breakAtLine(7).location.line).toBe(8);
  expect([target.breakAtLine(10), target.breakAtLabel("result")]).toEqual([undefined, undefined]);
  target.watch({ address: target.addressOf("result"), size: 4 });
  expect(target.continue()).toEqual({ reason: "breakpoint" });
  expect(target.frames().map((frame) => frame.function)).toEqual(["double", "main"]);
  const change = {
    reason: "watchpoint",
    change: { before: 0, after: 42 },
    by: { location: { line: 4 } },
  };
  expect(target.continue()).toMatchObject(change);
  expect(target.continue().reason).toBe("ended");
  expect(target.reverse()).toMatchObject(change);
  expect(target.reverse()).toEqual({ reason: "breakpoint" });
  expect(target.register("$a0")).toBe(21);
});

test("an endless loop pauses as busy, and a fault far into a run can be stepped back from", () => {
  const target = open(
    { slice: 50_000 },
    "li $t0, 100000\nx: addiu $t0, $t0, -1\nbnez $t0, x\nnop\nlw $t1, ($t0)",
  );
  let pause = target.continue();
  expect([pause.reason, target.steps]).toEqual(["busy", 50_000]);
  while (pause.reason === "busy") pause = target.resume();
  expect(pause.result).toMatchObject({ fault: "bad-address" });
  expect(linesAfter(target, "back back back")).toEqual([4, 3, 2]);
  expect(target.register("$t0")).toBe(1);
});

test("going back neither writes a file again nor reads the clock again", () => {
  let effects = 0;
  const host = { now: () => ++effects, open: () => ({ write: () => ++effects > 0, close() {} }) };
  const code =
    "move $a0, $gp; li $a1, 1; li $v0, 13; syscall; move $a0, $v0; move $a1, $gp; li $v0, 15; syscall\nli $v0, 30; syscall\nnop";
  const target = open({ host, dialect: "mars" }, code);
  target.continue();
  target.reverse();
  target.continue();
  expect([effects, target.register("$a0")]).toEqual([2, 2]);
});

const COMPILED = `c_f: addiu $sp, $sp, -8
  # line 2
  li $v0, 1
  addiu $sp, $sp, 8; jr $ra
c_main: move $s0, $ra
  # line 5
  jal c_f
  nop
  # line 6
  jr $s0
main: jal c_main; ${EXIT}`;
const original = {
  name: "t.c",
  text: "int f(void) {\n  return 1;\n}\nint main(void) {\n  f();\n}\n",
};

test("compiled code steps by its line comments, or by assembly if it has none", () => {
  const target = open({ original }, COMPILED);
  expect(target.position().original).toEqual({ file: "t.c", line: 5, text: "f();" });
  expect(linesAfter(target, "step step back back back next")).toEqual([2, 6, 2, 5, 5, 6]);
  expect(target.breakAtLabel("f").location.text).toBe("li $v0, 1");
  const bare = open({ original }, COMPILED.replace(/# line \d/g, ""));
  expect([bare.stepsByOriginal, ...linesAfter(bare, "step step")]).toEqual([false, 5, 7]);
});

test.each([
  "lw $t0, -4($sp)",
  "beq $t0, $zero, x",
  "add.d $f0, $f2, $f4",
  "c.lt.s 2, $f1, $f3",
  "sdc1 $f2, 8($gp)",
  "ins $t0, $t1, 4, 3",
  "jal x",
  "lui $at, 0x1001",
  "mfc0 $k0, $14",
])("%s is shown as it is written", (line) => {
  expect(open({}, `x: ${line}`).disassemble(0x400000).text).toBe(line);
});
