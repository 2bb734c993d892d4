// Random constants, well formed or not, against gcc: which are refused, and what the rest hold.

import { spawnSync } from "node:child_process";
import { seededRandom } from "@dragonet/harness/random";
import { codeInfo } from "@dragonet/language/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../src/index.ts";
import * as lexemes from "../staff/generators/lexemes.ts";

/** The lines on which gcc finds an error, counted from 0. */
function refusedLines(lines, flags) {
  const args = ["-std=c17", "-fsigned-char", "-fsyntax-only", "-fno-diagnostics-show-caret"];
  const { stderr, error } = spawnSync("mipsel-linux-gnu-gcc", [...args, ...flags, "-xc", "-"], {
    input: `${lines.join("\n")}\n`,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  if (error) throw error;
  return new Set(Array.from(stderr.matchAll(/^<stdin>:(\d+):\d+: error/gm), (m) => m[1] - 1));
}

function exactly(value) {
  if (value === Number.POSITIVE_INFINITY) return "__builtin_inf()";
  const [bits] = new BigUint64Array(new Float64Array([value]).buffer);
  const exponent = Number(bits >> 52n);
  const fraction = (bits & ((1n << 52n) - 1n)).toString(16).padStart(13, "0");
  return `0x${exponent === 0 ? 0 : 1}.${fraction}p${Math.max(exponent, 1) - 1023}`;
}

/** A C expression that is true if gcc reads the constant as the token says. */
function claim(source, { kind, type, value, bytes }) {
  if (kind === "character") return `${source} == ${value}`;
  if (kind === "string") {
    const octal = Array.from(bytes, (byte) => `\\${byte.charCodeAt(0).toString(8)}`).join("");
    return `sizeof ${source} == ${bytes.length + 1} && !__builtin_memcmp(${source}, "${octal}", ${bytes.length})`;
  }
  const wanted = kind === "floating" ? exactly(value) : value;
  return `_Generic(${source}, ${type}: ${source} == ${wanted}, default: 0)`;
}

const joined = (units, maxLength) =>
  fc.array(fc.constantFrom(...units), { maxLength }).map((parts) => parts.join(""));
const ESCAPES = String.raw`a f 0 7 8 é 😀 \n \a \? \\ \' \" \e \q \0 \3 \4 \x \x7 \xf \u00 e9 \ud7ff \udc00 \u0040 \u009f \U0010ffff \U00110000 ??! ??/t`;

test.each([
  [
    "preprocessing numbers",
    fc
      .tuple(
        fc.constantFrom("0", "1", "0x", "0X", ".5", "9"),
        joined([..."0178..aefFpEuUlLx_", "e+", "p-", "ll"], 5),
      )
      .map((parts) => parts.join("")),
  ],
  [
    "integers near the limits",
    fc
      .tuple(
        fc.constantFrom(["", 10], ["0", 8], ["0x", 16]),
        fc.constantFrom(2 ** 31, 2 ** 32),
        fc.integer({ min: -2, max: 1 }),
        fc.constantFrom("", "u", "l", "UL", "lu", "ll"),
      )
      .map(
        ([[prefix, base], limit, step, suffix]) => prefix + (limit + step).toString(base) + suffix,
      ),
  ],
  [
    "floating constants",
    fc.stringMatching(
      /^(0x[0-9a-f]{1,9}\.[08f]{0,12}p-?(1[0-5][0-9]|10[0-8][0-9]|[0-9])|[0-9]{1,12}\.[0-9]{0,20}e-?[0-5]?[0-9])f?$/,
    ),
  ],
  [
    "literals",
    fc
      .tuple(fc.constantFrom('"', "'"), joined(ESCAPES.split(" "), 4))
      .map(([quote, body]) => quote + body + quote),
  ],
  ...[
    ["drawn numbers", lexemes.integer, lexemes.floating, lexemes.badNumber],
    ["drawn literals", lexemes.string, lexemes.character, lexemes.badLiteral],
  ].map(([title, ...makers]) => [
    title,
    fc
      .tuple(fc.constantFrom(...makers), fc.nat())
      .map(([make, seed]) => make(seededRandom(`${seed}`)).source)
      // A wide literal is C, but has no one size for the test to claim.
      .filter((source) => !/^[LuU]['"]/.test(source)),
  ]),
])("%s", (_, arbitrary) => {
  const sources = [...new Set(fc.sample(arbitrary, { seed: 1, numRuns: 3000 }))];
  const uses = sources.map((source, index) => `int v${index} = sizeof ${source};`);
  const refused = refusedLines(uses, ["-pedantic-errors"]);
  const claims = [];
  for (const [index, source] of sources.entries()) {
    const { tokens, diagnostics } = tokenize(source);
    const [problem] = diagnostics;
    if (problem && codeInfo(problem.code).validC) {
      if (!refused.has(index)) claims.push(`sizeof ${source} == 8`);
      continue;
    }
    expect(problem !== undefined, source).toBe(refused.has(index));
    if (!problem) claims.push(claim(source, tokens[0]));
  }
  expect(claims.length).toBeGreaterThan(50);
  // The last is false, to show that gcc would say so.
  claims.push(claim("1", { kind: "integer", type: "long", value: 1 }));
  const broken = refusedLines(
    claims.map((one) => `_Static_assert(${one}, "");`),
    ["-w"],
  );
  expect(Array.from(broken, (index) => claims[index])).toEqual(claims.slice(-1));
});
