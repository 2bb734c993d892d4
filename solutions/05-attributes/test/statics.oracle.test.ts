import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { attributeInput } from "../../inputs.ts";
import { attribute } from "../src/index.ts";
import { randomExpressions, sourceOf } from "./expressions.ts";

const PRELUDE = "int x, a[4], m[2][3], *p, f(void); struct s { char k; int n[2]; } s, ss[2], *sp;";

function gcc(source, ...flags) {
  const options = [
    "-std=c17",
    "-fsigned-char",
    "-fno-zero-initialized-in-bss",
    "-fno-diagnostics-show-caret",
    ...flags,
  ];
  const result = spawnSync("mipsel-linux-gnu-gcc", [...options, "-xc", "-S", "-o-", "-"], {
    input: source,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (result.error) throw result.error;
  return result;
}

/** One global to a line, after the prelude's. */
function unit(initializers) {
  return [PRELUDE, ...initializers.map((text, index) => `int v${index} = ${text};`)].join("\n");
}

function refusedByGcc(initializers) {
  const { stderr } = gcc(unit(initializers), "-pedantic-errors");
  const lines = new Set([...stderr.matchAll(/:(\d+):\d+: error/g)].map(([, line]) => Number(line)));
  return initializers.filter((_, index) => lines.has(index + 2));
}

function refusedByUs(initializers) {
  const { diagnostics } = attribute(...attributeInput(unit(initializers)));
  return diagnostics.map(({ span }) => initializers[span.line - 2]);
}

function wordsOfGcc(initializers) {
  const { stdout } = gcc(unit(initializers), "-w");
  const words = new Map(
    [...stdout.matchAll(/^(v\d+):\n\t\.(word|space)\t(\S+)/gm)].map(([, name, kind, word]) => [
      name,
      kind === "word" ? word : "0",
    ]),
  );
  return initializers.map((text, index) => `${text} is ${words.get(`v${index}`)}`);
}

function wordsOfOurs(initializers) {
  const [program] = attributeInput(unit(initializers));
  const { statics } = attribute(program).attributes;
  const globals = program.globals.filter(({ initializer }) => initializer);
  return globals.map(({ symbol }, index) => {
    const [{ value }] = statics[symbol];
    const addend = value.addend ? `${value.addend > 0 ? "+" : ""}${value.addend}` : "";
    return `${initializers[index]} is ${value.kind === "number" ? value.value : value.name + addend}`;
  });
}

test("random numbers: what gcc refuses is refused, and the rest has gcc's value", () => {
  const sources = randomExpressions(3000, 17).map(sourceOf);
  const refused = new Set(refusedByUs(sources));
  const accepted = sources.filter((text) => !refused.has(text));
  expect(refusedByGcc(accepted)).toEqual([]);
  expect(wordsOfOurs(accepted)).toEqual(wordsOfGcc(accepted));
  // gcc's simplifier loses track of a few undefined operations, as in `!(2147483647 + 1)`.
  expect(refusedByGcc([...refused]).length).toBeGreaterThan(0.9 * refused.size);
});

test("folded values are gcc's, even where they overflow", () => {
  const sources = randomExpressions(3000, 23).map(sourceOf);
  const [program] = attributeInput(unit(sources));
  const { constants } = attribute(program).attributes;
  const folded = program.globals
    .filter(({ initializer }) => initializer)
    .map(({ initializer }, index) => [sources[index], constants[initializer[0].value.id]])
    .filter(([, value]) => value !== undefined);
  expect(folded.map(([text, value]) => `${text} is ${value}`)).toEqual(
    wordsOfGcc(folded.map(([text]) => text)),
  );
});

// biome-ignore format: a table reads better than a line for each
const ADDRESSES = [
  "&x", "a - 1", "&a[10]", "2 + a", "&m[1][2]", "m + 1", "*m", "&*&x", "ss[1].n", "&(&s)->n[1]",
  "(char *)&s + 3", "(int *)((int)&x + 4)", "(int *)0 + 1", "&((struct s *)0)->n[1]", "1 ? &x : p",
  "&x ? a : 0", "a + (0 && x)", "(char *)-1", "p", "&*p", "*&p", "&a[x]", "&sp->k", "(1, &x)",
  "a + (int)&x", "(int *)(char)&x", "a + 1 / 0", "(int *)(2147483647 + 1)", "x ? a : &x",
].map((text) => `(int)(${text})`);

// biome-ignore format: a table reads better than a line for each
const NUMBERS = [
  "&a[3] - a", "a - &a[2]", "a - &x", "&a[1] < &a[2]", "a < &x", "&x == 0", "0 != &x", "!&x",
  "&x && 1", "&x == (int *)4", "(char)&x", "(int)&x - 1", "1 - (int)&x", "-(int)&x", "+(int)&x",
  "(int)&x * 2", "(int)&a[1] - (int)a", "(char *)8 - (char *)0", "(int *)8 > (int *)4",
  '"abc"[1]', '"abc"[3]', '"abc"[4]', '*"abc"', '*("abc" + 1)', '!"abc"', "s.k", "a[0]", "f()",
  "0 && f()", "1 ? 2 : (1, 2)", "(1, 2)", "1 << 31", "-1 << 0", "1 >> 32", "(-2147483647 - 1) % -1",
];

test("addresses are refused where gcc refuses them, and otherwise have its values", () => {
  const sources = [...ADDRESSES, ...NUMBERS];
  const refused = refusedByGcc(sources);
  expect(refusedByUs(sources)).toEqual(refused);
  const accepted = sources.filter((text) => !refused.includes(text));
  expect(wordsOfOurs(accepted)).toEqual(wordsOfGcc(accepted));
});
