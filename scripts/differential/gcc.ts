// Runs many programs with one start of gcc, by giving each its own names and joining them.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KEYWORDS, LIBRARY } from "@dragonet/language";
import type { Result } from "./references.ts";
import type { Sample } from "./samples.ts";

export interface Toolchain {
  name: string;
  compiler: string;
  flags: string[];
  /** What runs a program for another machine. Without one, the program is for this machine. */
  emulator?: string;
}

/** Not -Wsequence-point, which takes `&a[n]` beside `a[n]++` for a read. */
const STRICT = [
  ...["-std=c17", "-pedantic-errors", "-fsigned-char", "-ffp-contract=off"],
  ...["div-by-zero", "shift-overflow", "shift-negative-value", "format"].map(
    (warning) => `-Werror=${warning}`,
  ),
];

const MIPS = { compiler: "mipsel-linux-gnu-gcc", emulator: "qemu-mipsel" };

export const GCC: Toolchain = { name: "gcc", ...MIPS, flags: ["-static"] };

/** These are there to find undefined behaviour, and any reliance on the order of evaluation. */
export const SUSPICIOUS: Toolchain[] = [
  { name: "gcc -O2", ...MIPS, flags: ["-static", "-O2"] },
  {
    name: "the sanitisers",
    compiler: "gcc",
    flags: [
      "-fsanitize=address,undefined,bounds-strict,float-cast-overflow,float-divide-by-zero",
      "-fno-sanitize-recover=all",
      "-ftrivial-auto-var-init=pattern",
    ],
  },
];

const SHARED_NAMES = new Set<string>([...KEYWORDS, ...LIBRARY.map(({ name }) => name)]);
const WORD = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|#.*|\d[\w.]*|([A-Za-z_]\w*)/g;

/** Once `main` has another name, it no longer returns 0 by reaching its closing brace. */
function renamed({ source, seed }: Sample): string {
  return source
    .replace(/}\n$/, "return 0;\n}\n")
    .replace(WORD, (text, name?: string) =>
      name && !SHARED_NAMES.has(name) ? `${name}_${seed}` : text,
    );
}

function joined(samples: Sample[]): string {
  const calls = samples.map(({ seed }) => `printf("exit %d\\n", main_${seed}() & 255);`);
  return [...samples.map(renamed), "int main(void) {", ...calls, "}\n"].join("\n");
}

/** This machine's `long` may be wider than the target's. */
function withoutLong(source: string): string {
  return source.replace(/\blong\b/g, "int").replace(/%l([du])/g, "%$1");
}

/** A batch that fails is halved, until the failure is one program's. */
export function runBatch(toolchain: Toolchain, samples: Sample[]): Result[] {
  const result = runJoined(toolchain, samples);
  if ("printed" in result) {
    return result.printed.split(/(?<=^exit \d+\n)/m).map((printed) => ({ printed }));
  }
  if (samples.length === 1) return [result];
  const half = samples.length >> 1;
  return [samples.slice(0, half), samples.slice(half)].flatMap((some) => runBatch(toolchain, some));
}

function runJoined({ compiler, flags, emulator }: Toolchain, samples: Sample[]): Result {
  const folder = mkdtempSync(join(tmpdir(), "dragonet-differential-"));
  try {
    const program = join(folder, "batch");
    const source = emulator ? joined(samples) : withoutLong(joined(samples));
    const built = run(compiler, [...STRICT, ...flags, "-o", program, "-x", "c", "-"], source);
    if ("failure" in built) return built;
    const input = samples.map((sample) => sample.input).join("");
    return emulator ? run(emulator, [program], input) : run(program, [], input);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function run(command: string, args: string[], input: string): Result {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw new Error(`cannot run ${command}: ${error.message}`);
  if (status === 0) return { printed: stdout };
  return { failure: /.*error.*/i.exec(stderr)?.[0] ?? `it ended with ${signal ?? status}` };
}
