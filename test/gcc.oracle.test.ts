// gcc is the independent judge of every C case: of whether it is valid, and of what it prints.

import { join } from "node:path";
import { expectedRun } from "@dragonet/harness/lab";
import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { codeInfo } from "@dragonet/language/internal";
import { describe, expect, test } from "vitest";
import { C_CASES } from "./c-cases.ts";
import { execute, ROOT, scratch } from "./support.ts";

const { folder } = scratch();

function gcc(path, ...flags) {
  const strict = ["-std=c17", "-pedantic-errors", "-fsigned-char"];
  return execute("mipsel-linux-gnu-gcc", [...strict, path, ...flags], { cwd: ROOT });
}

const cases = C_CASES.map((file, index) => {
  const errors = expectedDiagnostics(file)
    .map(({ code }) => codeInfo(code))
    .filter((info) => !info?.warning);
  return { ...file, index, errors, run: expectedRun(file) };
});

describe.concurrent("valid cases", () => {
  const valid = cases.filter(({ errors }) => errors.length === 0);

  test.each(valid.filter(({ run }) => !run))("gcc accepts $path", async ({ path }) => {
    const { status, stderr } = await gcc(path, "-fsyntax-only");
    expect(status, stderr).toBe(0);
  });

  test.each(valid.filter(({ run }) => run))(
    "$path runs as it says",
    async ({ path, index, run }) => {
      const program = join(folder, `${index}`);
      const built = await gcc(path, "-static", "-o", program, "-lm");
      expect(built.status, built.stderr).toBe(0);
      const { stdout, status } = await execute("qemu-mipsel", [program], { input: run.input });
      expect({ stdout, status }).toEqual({ stdout: run.output, status: run.status });
    },
  );
});

describe.concurrent("refused cases", () => {
  const refused = cases.filter(({ errors }) => errors.length > 0);
  const outside = ({ errors }) => errors.every((info) => info?.validC);

  test.each(refused.filter((item) => !outside(item)))("gcc refuses $path", async ({ path }) => {
    expect((await gcc(path, "-fsyntax-only")).stderr).toMatch(/:\d+:(\d+:)? (fatal )?error: /);
  });

  test.each(refused.filter(outside))("$path is C, though not ours", async ({ path }) => {
    const { status, stderr } = await gcc(path, "-fsyntax-only");
    expect(status, stderr).toBe(0);
  });
});
