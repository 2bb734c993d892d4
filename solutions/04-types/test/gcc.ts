// Asks gcc about many samples at once, one to a line.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

const GCC = "mipsel-linux-gnu-gcc";
const FLAGS = ["-std=c17", "-pedantic-errors", "-fsigned-char", "-xc", "-"];

export function linesThatGccRefuses(source) {
  const quiet = ["-fsyntax-only", "-fno-diagnostics-show-caret", "-ftrack-macro-expansion=0"];
  const run = spawnSync(GCC, [...quiet, ...FLAGS], { input: source, maxBuffer: 1 << 28 });
  if (run.error) throw run.error;
  const errors = run.stderr.toString().matchAll(/^<stdin>:(\d+):\d+: error/gm);
  return new Set([...errors].map((match) => Number(match[1])));
}

/** Each sample is one line, and `valid` says what the reference made of it. */
export function expectAgreement(prelude, samples) {
  const first = prelude.split("\n").length;
  const refused = linesThatGccRefuses(prelude + samples.map(({ line }) => line).join("\n"));
  expect(
    samples
      .filter(({ valid }, index) => valid === refused.has(first + index))
      .map((each) => `${each.valid ? "accepted" : "refused"}: ${each.line}`),
  ).toEqual([]);
  const accepted = samples.filter(({ valid }) => valid).length;
  expect(accepted).toBeGreaterThan(samples.length / 10);
  expect(accepted).toBeLessThan(samples.length);
}

/** The bytes that gcc gives each of these globals, in hexadecimal. */
export function imagesOfGcc(source, names) {
  const input = `${source}
    #include <stdio.h>
    void dump(const void *object, unsigned size) {
      for (const unsigned char *byte = object; size--; byte++) printf("%02x", *byte);
      puts("");
    }
    int main(void) { ${names.map((name) => `dump(&${name}, sizeof ${name});`).join("")} }`;
  const folder = mkdtempSync(join(tmpdir(), "initialisers-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(GCC, ["-static", "-w", "-o", join(folder, "dump"), ...FLAGS], { input });
  const options = { encoding: "utf8", maxBuffer: 1 << 28 };
  return execFileSync("qemu-mipsel", [join(folder, "dump")], options)
    .trim()
    .split("\n");
}
