// A student's back end beside the references: `--mine`, and cases that the student adds.

import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseCompiler } from "../packages/cli/src/optimiser.ts";
import { compile, STAGE_LABS } from "../packages/cli/src/pipeline.ts";
import { runOwnCases } from "../packages/cli/src/testing/own-cases.ts";
import { openWorkspace } from "../packages/cli/src/workspace.ts";
import * as references from "../solutions/stages.ts";
import { ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const labs = Object.values(STAGE_LABS);
const kit = { root: async () => folder, stages: async () => references, labIds: async () => labs };
const PROGRAM = "#include <stdio.h>\nint main(void) { putchar(getchar() + 1); return 3; }\n";

write("kit/manifest.json", '{"format":1,"files":{}}');
symlinkSync(join(ROOT, "packages"), join(folder, "packages"), "junction");
for (const lab of labs) {
  cpSync(join(ROOT, "solutions", lab, "src"), join(folder, "labs", lab, "src"), {
    recursive: true,
  });
}

test("seven stages of a student's own, with no reference, make the same compiler", async () => {
  const own = await chooseCompiler({ ...kit, stages: async () => ({}) }, { mine: "all" });
  expect(compile(PROGRAM, own, "asm")).toEqual(compile(PROGRAM, references, "asm"));
});

test.each(["06-ir", "07-mips"])("a student's case for %s is run", async (id) => {
  write(`labs/${id}/cases/right.c`, `${PROGRAM}// input: a\n// exit: 3\n`);
  write(`labs/${id}/cases/right.out`, "b");
  write(`labs/${id}/cases/wrong.c`, `${PROGRAM}// input: a\n// expect: c\n`);
  const { default: lab } = await import(`../labs/${id}/lab.ts`);
  const outcomes = await runOwnCases(await openWorkspace(kit), { id, lab });
  expect(outcomes.map(({ verdict }) => verdict)).toEqual(["passed", "wrong-result"]);
});

test.each([
  ["01-lexer", "tokenize", "result.tokens = []", /your 01-lexer/],
  ["02-parser", "parse", "result.program = null", /neither a program nor an error/],
  ["06-ir", "lower", "result.functions[0].body = []", /your 06-ir.*verifier/],
])("nonsense from %s is laid at its door", async (id, stage, damage, message) => {
  const body = `(...args) => { const result = real(...args); ${damage}; return result; }`;
  cpSync(join(ROOT, "solutions", id, "src/index.ts"), join(folder, "labs", id, "src/real.ts"));
  write(
    `labs/${id}/src/index.ts`,
    `import { ${stage} as real } from "./real.ts"; export const ${stage} = ${body};`,
  );
  const stages = await chooseCompiler(kit, { mine: id });
  expect(() => compile(PROGRAM, stages, "asm")).toThrow(message);
});
