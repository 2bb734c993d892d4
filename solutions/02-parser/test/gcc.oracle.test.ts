import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codeInfo } from "@dragonet/language/internal";
import { expect, test } from "vitest";
import { parserInput } from "../../inputs.ts";
import { parse } from "../src/index.ts";
import { generators } from "../staff/generators/index.ts";
import { drawnTexts, mutatedPrograms } from "./sources.ts";

/** gcc's first error in each program. */
function firstErrors(programs: string[]): (string | undefined)[] {
  const cwd = mkdtempSync(join(tmpdir(), "dragonet-parser-"));
  try {
    const files = programs.map((text, index) => {
      writeFileSync(join(cwd, `${index}.c`), text);
      return `${index}.c`;
    });
    const flags = ["-std=c17", "-pedantic-errors", "-fsyntax-only", "-fdiagnostics-plain-output"];
    const run = spawnSync("mipsel-linux-gnu-gcc", [...flags, ...files], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
    });
    if (run.error) throw run.error;
    const errors = run.stderr.split("\n").filter((line) => line.includes(" error: "));
    return files.map((file) => errors.find((line) => line.startsWith(`${file}:`)));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test("the parser and gcc agree on which damaged programs have syntax errors", () => {
  const programs = mutatedPrograms(1500);
  const errors = firstErrors(programs);
  const disagreements = programs.filter((text, index) => {
    const { diagnostics } = parse(...parserInput(text));
    const error = errors[index];
    if (!error) return diagnostics.some(({ code }) => !codeInfo(code).validC);
    // gcc takes `struct s { ... } int` for a missing semicolon. Here it is a type error.
    if (error.includes("expected ';', identifier or '('")) return false;
    return diagnostics.length === 0 && / error: expected (?!.*but argument)/.test(error);
  });
  expect(disagreements).toEqual([]);
  expect(errors.filter((error) => !error).length).toBeGreaterThan(20);
});

const topics = [
  ...new Set(generators.flatMap(({ ending, topic }) => (ending === ".c" ? topic : []))),
];

test.each(topics)(
  "gcc finds just the planted error, if any, in the cases drawn for %s",
  (topic) => {
    const programs = drawnTexts(topic, 20);
    for (const [index, error] of firstErrors(programs).entries()) {
      const text = programs[index];
      // What is refused by another name is valid C.
      const planted = text.split("\n").findIndex((line) => line.endsWith("// error: syntax-error"));
      expect(Number(error?.split(":")[1] ?? 0), `${error}\n${text}`).toBe(planted + 1);
    }
  },
);
