import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Runs commands in a fresh folder that holds `files`. Only the last may have a non-zero status. */
export function runTools(files: Record<string, string>, commands: string[], input = "") {
  const cwd = mkdtempSync(join(tmpdir(), "dragonet-mips-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const results = commands.map((command, index) => {
      const [tool, ...args] = command.split(" ");
      const result = spawnSync(tool, args, { cwd, input, maxBuffer: 1 << 28 });
      if (result.error) throw result.error;
      if (result.status === null || (result.status !== 0 && index < commands.length - 1)) {
        throw new Error(`${command} failed: ${result.stderr}`);
      }
      return result;
    });
    return results[results.length - 1];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function sample(name: string): string {
  return readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8");
}

/** Assembles and links t.s into t, at the addresses that the emulator uses. */
export const GNU_BUILD = [
  "mipsel-linux-gnu-as -mips32r2 -mfp32 -O0 -G0 -mno-fix-loongson3-llsc -o t.o t.s",
  "mipsel-linux-gnu-ld -Ttext-segment=0x300000 -Ttext=0x400000 -Tdata=0x10010000 -e 0x400000 -o t t.o",
];
