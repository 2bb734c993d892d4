// The generators against gcc: it accepts their valid programs with the types that their comments
// give, and refuses the others at the planted line and no other.

import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { codeInfo } from "@dragonet/language/internal";
import { expect, test } from "vitest";
import { drawnCases } from "./drawn.ts";
import { linesThatGccRefuses } from "./gcc.ts";

const SEEDS = 60;
const NAME = /\b(?:[A-Za-z]+\d+|test)\b/g;

/** Turns a `// type:` comment into something that gcc checks. */
function asserted(line) {
  const [code, comment] = line.split(" // type: ");
  if (!comment) return line;
  const has = (text, type) => `__builtin_types_compatible_p(__typeof__(${text}), ${type})`;
  if (!/^\s*(int|char|unsigned|void|size_t|struct)\b/.test(code)) {
    const [type, value] = comment.split(" = ");
    const text = code.slice(0, -1);
    const fact = value && type !== "void *" ? `(${text}) == ${value}LL` : "1";
    return `${code} _Static_assert(${has(`(void)0, ${text}`, type)} && ${fact}, "");`;
  }
  const names = code.split(" = ")[0].match(/\b(v|a|fn)\d+/g);
  const facts = comment.split("; ").map((type, index) => has(names[index], type));
  return `${code} _Static_assert(${facts.join(" && ")}, "");`;
}

function disagreements(cases) {
  // Each case gets names of its own, so that one run of gcc serves them all.
  const sources = cases.map(({ text }, index) =>
    text
      .split("\n")
      .map(asserted)
      .join("\n")
      .replace(/"(?:[^"\\\n]|\\.)*"|[^"]+/g, (piece) =>
        piece.startsWith('"') ? piece : piece.replace(NAME, `$&_${index}`),
      ),
  );
  const refused = [...linesThatGccRefuses(sources.join(""))];
  let start = 0;
  return cases.flatMap((file, index) => {
    const length = sources[index].split("\n").length - 1;
    const lines = refused.map((line) => line - start).filter((line) => line > 0 && line <= length);
    start += length;
    const [error] = expectedDiagnostics(file);
    const wanted = error && !codeInfo(error.code).validC ? [error.line] : [];
    // After a mistake, gcc is not as silent as the lab asks.
    const heard = file.topic === "errors/recovery" ? lines.slice(0, 1) : lines;
    return heard.join() === wanted.join() ? [] : `gcc refuses [${lines}] of\n${file.text}`;
  });
}

test("gcc agrees with the generated programs", () => {
  const cases = drawnCases(SEEDS).filter(({ path }) => path.endsWith(".c"));
  const hasMain = ({ text }) => text.includes(" main(");
  const batches = [
    cases.filter((file) => !hasMain(file)),
    ...cases.filter(hasMain).map((file) => [file]),
  ];
  expect(cases.length).toBeGreaterThan(30 * SEEDS);
  expect(batches.flatMap(disagreements)).toEqual([]);
});
