// What a release promises, as docs/architecture.md lists it, against the files in test/surface/.

import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { VERDICTS } from "@dragonet/harness/lab/internal";
import { CODES_BY_STAGE } from "@dragonet/language/internal";
import { expect, test } from "vitest";
import { declarationsOf } from "./declarations.ts";
import { dragonet, ROOT } from "./support.ts";

const ADVICE = `The public surface has changed. Adding to it is fine: record that with
"npx vitest run test/surface.test.ts -u". Removing or changing any of it breaks a promise to courses
and students: see "What a release promises" in docs/architecture.md`;

const ENTRY_POINTS = [
  "language",
  "language/print",
  "language/validate",
  "tac",
  "tac/text",
  "tac/validate",
  "harness/lab",
  "runtime",
  "mips",
  "solutions/stages",
  "solutions/inputs",
];

const LABS = readdirSync(join(ROOT, "labs")).filter((id) =>
  existsSync(join(ROOT, "labs", id, "lab.ts")),
);

const entryFile = (name) => createRequire(import.meta.url).resolve(`@dragonet/${name}`);
const referenceFile = (id) => join(ROOT, "solutions", id, "src/index.ts");
const declarations = declarationsOf(ENTRY_POINTS.map(entryFile), LABS.map(referenceFile));

const lines = (items) => items.map((item) => `${item}\n`).join("");

function expectSurface(name, text) {
  return expect(text, ADVICE).toMatchFileSnapshot(`surface/${name}.txt`);
}

test.each(ENTRY_POINTS)("the exports of @dragonet/%s", async (name) => {
  await expectSurface(`exports/${name.replace("/", "-")}`, declarations(entryFile(name)));
});

test.each(LABS)("the parts and exports of %s", async (id) => {
  const { default: lab } = await import(join(ROOT, "labs", id, "lab.ts"));
  const parts = lab.parts.map((part) => `part ${part.id}: ${part.points} points, ${part.export}`);
  const imports = (lab.imports ?? []).map((other) => `may import ${other}`);
  const names = lab.parts.map((part) => part.export);
  const text = `${lines([...parts, ...imports])}\n${declarations(referenceFile(id), names)}`;
  await expectSurface(`labs/${id}`, text);
});

test("the diagnostic codes", async () => {
  const codes = Object.entries(CODES_BY_STAGE).flatMap(([stage, table]) =>
    Object.entries(table)
      .map(([code, { warning }]) => `${stage} ${warning ? "warning" : "error"} ${code}`)
      .sort(),
  );
  await expectSurface("diagnostics", lines(codes));
});

test("the verdicts", async () => {
  await expectSurface("verdicts", lines(Object.keys(VERDICTS).sort()));
});

/** Each entry under a heading of the help, as its term and its description. */
function entriesOf(section) {
  return section
    .split(/\n {2}(?=\S)/)
    .slice(1)
    .map((entry) => entry.split(/\s{2,}/))
    .map(([term, ...words]) => ({ term, description: words.join(" ") }))
    .filter(({ term }) => !/^(-h, --help|help\b)/.test(term));
}

/** The usage and the flags of a command and of those under it, as their help gives them. */
async function usagesOf(command) {
  const { status, stdout } = await dragonet([...command, "--help"]);
  expect(status).toBe(0);
  const [usage, ...sections] = stdout.trim().split("\n\n");
  const entries = sections
    .filter((section) => /^(?!Arguments|Examples).*:\n/.test(section))
    .flatMap(entriesOf);
  const flags = entries
    .filter(({ term }) => term.startsWith("-"))
    .map(({ term, description }) => `  ${term}${/ \(choices: [^)]*\)/.exec(description) ?? ""}`);
  const names = entries.flatMap(({ term }) => /^[a-z][\w-]*/.exec(term) ?? []);
  const below = await Promise.all(names.sort().map((name) => usagesOf([...command, name])));
  return [lines([usage.replace("Usage: ", ""), ...flags.sort()]), ...below.flat()];
}

test("the commands", async () => {
  await expectSurface("commands", (await usagesOf([])).join("\n"));
});
