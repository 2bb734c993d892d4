// Links generated assembly and runs it in spim.

import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkAssembly } from "@dragonet/runtime/internal";
import { afterAll } from "vitest";

/** As in docs/library.md. */
const FLAGS = "-stext 8000000 -sdata 16000000 -ldata 150000000 -lstack 64000000".split(" ");
const BANNER = /^[\s\S]*?^Loaded: .*\n/m;

const folder = mkdtempSync(join(tmpdir(), "dragonet-spim-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

export function spim(assembly, input = "") {
  const path = join(folder, `${files++}.s`);
  writeFileSync(path, linkAssembly(assembly));
  return new Promise((resolve, reject) => {
    const child = execFile(
      "spim",
      [...FLAGS, "-file", path],
      { timeout: 240_000 },
      (error, out, errors) => {
        if (error && typeof error.code !== "number") reject(error);
        else resolve({ output: out.replace(BANNER, "") + errors, status: error?.code ?? 0 });
      },
    );
    // A program need not read all of its input.
    child.stdin.on("error", () => {}).end(input);
  });
}
