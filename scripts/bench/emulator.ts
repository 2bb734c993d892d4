import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { START_UP } from "../../packages/runtime/src/system.ts";
import { type Command, execute, type Target, target, timeInTurns } from "./measure.ts";
import { bundleProbe } from "./probe.ts";
import { programOfLength } from "./program.ts";

const TIMES_SPIM = 150;
const DRAGONET: Command = [process.execPath, "bin/dragonet.cjs"];

interface Workload {
  name: string;
  /** Writes the assembly for one value of the program's parameter to a file. */
  write(parameter: number, path: string): void;
  /** Values for which it does next to nothing, enough for spim, and enough for the others. */
  sizes: [number, number, number];
}

function sample(name: string, parameter: number): string {
  const text = readFileSync(join(import.meta.dirname, "mips", name), "utf8");
  return text.replace(/\d+(?=;?\s*(#|\/\*) PARAM)/, String(parameter));
}

function handWritten(name: string, sizes: Workload["sizes"]): Workload {
  return {
    name,
    sizes,
    write: (parameter, path) => writeFileSync(path, sample(`${name}.s`, parameter)),
  };
}

function compile(text: string, path: string): void {
  writeFileSync(`${path}.c`, text);
  execute([...DRAGONET, "compile", `${path}.c`, "-o", path]);
}

/** A loop that calls each of 1,000 functions of 50 instructions in turn, so that none is hot. */
function longProgram(rounds: number): string {
  const step = (f: number, n: number): string => `
    lw $t0, ${4 * ((f + n) % 64)}($s1)
    addiu $t1, $t0, ${f}
    sll $t2, $t1, ${n + 1}
    xor $t0, $t2, $t1
    andi $t3, $s0, ${1 << n}
    bne $t3, $zero, skip${f}_${n}
    addu $t0, $t0, $s0
    skip${f}_${n}: sw $t0, ${4 * ((f * n) % 64)}($s1)`;
  const functions = Array.from({ length: 1000 }, (_, f) => f);
  const bodies = functions.map(
    (f) => `f${f}:${[0, 1, 2, 3, 4, 5].map((n) => step(f, n)).join("")}\njr $ra`,
  );
  return `.data\ntable: .space 256\n.text\n.globl main\nmain: li $s0, ${rounds}\nla $s1, table
    again: ${functions.map((f) => `jal f${f}`).join("\n")}
    addiu $s0, $s0, -1\nbne $s0, $zero, again\naddiu $v0, $zero, 10\nsyscall\n${bodies.join("\n")}\n`;
}

/** fib, in a program whose other functions never run. */
function fibInLongProgram(n: number): string {
  return sample("fib.s", n) + longProgram(1).replace(".globl main\nmain:", "");
}

const WORKLOADS: Workload[] = [
  handWritten("fib", [1, 26, 36]),
  {
    name: "fib among 50,000",
    sizes: [1, 26, 36],
    write: (n, path) => writeFileSync(path, fibInLongProgram(n)),
  },
  handWritten("sieve", [1, 4, 400]),
  handWritten("matmul", [1, 3, 200]),
  {
    name: "compiled C",
    sizes: [0, 2, 200],
    write: (n, path) => compile(sample("sort.c", n), path),
  },
  {
    name: "50,000, all hot",
    sizes: [1, 60, 3000],
    write: (n, path) => writeFileSync(path, longProgram(n)),
  },
];

/** The same program for Linux: it prints nothing, and exits by Linux's system call. */
function forQemu(path: string): Command {
  const text = readFileSync(path, "utf8")
    .replace(/addiu \$v0, \$zero, 1\s+syscall/, "")
    .replace(/addiu \$v0, \$zero, 10|li\s+\$v0, 17/g, "li $a0, 0; li $v0, 4001")
    .replaceAll(".asciiz", ".asciz");
  writeFileSync(`${path}.linux.s`, text);
  execute(["mipsel-linux-gnu-as", "-mips32r2", "-o", `${path}.o`, `${path}.linux.s`]);
  execute([
    "mipsel-linux-gnu-ld",
    "-Ttext-segment=0x300000",
    "-Tdata=0x10010000",
    "-e",
    "main",
    "-o",
    `${path}.elf`,
    `${path}.o`,
  ]);
  return ["qemu-mipsel", `${path}.elf`];
}

function benchWorkload({ name, sizes, write }: Workload, folder: string): Target[] {
  const [empty = "", short = "", long = ""] = sizes.map((size, index) => {
    const path = join(folder, `${index}.s`);
    write(size, path);
    return path;
  });
  const ours =
    (...flags: string[]) =>
    (path: string): Command => [...DRAGONET, "run", path, "--stats", ...flags];
  const steps = (path: string): number =>
    Number(/instructions: (\d+)/.exec(execute(ours()(path)))?.[1]);
  const [none, few, many] = [steps(empty), steps(short), steps(long)];
  /** Million instructions a second, with the start-up taken off. */
  const rate = (command: (path: string) => Command, path: string, count: number): number => {
    const [idle = 0, busy = 0] = timeInTurns([command(empty), command(path)], 3);
    return (count - none) / (busy - idle) / 1000;
  };
  const spim = rate((path) => ["spim", "-stext", "1000000", "-file", path], short, few);
  const others = `MIPS; spim ${spim.toFixed(1)}, qemu ${rate(forQemu, long, many).toFixed(0)}`;
  return [
    target(
      `${TIMES_SPIM} x spim / run, ${name}`,
      TIMES_SPIM * spim,
      rate(ours(), long, many),
      others,
      1,
    ),
    target(
      `${TIMES_SPIM / 3} x spim / checked, ${name}`,
      (TIMES_SPIM / 3) * spim,
      rate(ours("--check-convention"), long, many),
      "MIPS",
      1,
    ),
  ];
}

/** A typical case is about 35 lines of C that call printf. */
function benchStart(folder: string): Target {
  const path = join(folder, "case.s");
  compile(programOfLength(35), path);
  const linked = readFileSync(path, "utf8");
  writeFileSync(path, linked.slice(0, linked.indexOf(START_UP)));
  const script = bundleProbe("start-probe", folder, "esm");
  return target(
    "assemble and start a case / 2 ms",
    1000 * Number(execute([process.execPath, script, path])),
    2000,
    "µs",
    1,
  );
}

export function benchEmulator(folder: string): Target[] {
  return [...WORKLOADS.flatMap((workload) => benchWorkload(workload, folder)), benchStart(folder)];
}
