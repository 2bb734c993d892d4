import type { transforms } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chain, close, unite } from "../src/fragments.ts";
import { derivePrinter, deriveReader } from "../src/index.ts";
import { readDeclarations, readType } from "../staff/declarations.ts";

type Numeric = transforms.Nonterminal<number>;
type Sums = transforms.Language<number, { sum: Numeric; term: Numeric }>;

const sums: transforms.Fragment<null, Sums> = (builder) => {
  const [sum, term] = [builder.nonterminal<number>("Sum"), builder.nonterminal<number>("Term")];
  builder.add(
    sum,
    (body) => body.and(sum).skip("+").and(term),
    (a, b) => a + b,
  );
  builder.add(
    sum,
    (body) => body.and(term),
    (a) => a,
  );
  builder.add(term, (body) => body.and(builder.token("int")), Number);
  return { start: sum, exports: { sum, term } };
};

const minus: transforms.Fragment<Sums, Sums> = (builder, language) => {
  const { sum, term } = language.exports;
  builder.add(
    sum,
    (body) => body.and(sum).skip("-").and(term),
    (a, b) => a - b,
  );
  return language;
};

const words = (text) =>
  text.split(" ").map((text) => ({ text, terminal: /\d/.test(text) ? "int" : text }));

test("a fragment extends another, and leaves it as it was", () => {
  expect(close(chain(sums, minus), false).parse(words("8 - 2 - 4 + 1"))).toEqual({ value: 3 });
  expect(close(sums, false).parse(words("8 - 2"))).toEqual({ errorAt: 1 });
  expect(close(sums, false).parse(words("8 $ 2"))).toEqual({ errorAt: 1 });
  expect(() => close(unite(sums, sums), false)).toThrow("both fragments export sum");
});

const declarations = (fixities) =>
  readDeclarations(`${fixities}\ndata T = T :+: T | T :*: T | T :^: T | P T Int | C`);

const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constant({ name: "C", fields: [] }),
    fc.tuple(tie("value"), fc.nat(99)).map((fields) => ({ name: "P", fields })),
    ...[":+:", ":*:", ":^:"].map((name) =>
      fc.tuple(tie("value"), tie("value")).map((fields) => ({ name, fields })),
    ),
  ),
})).value;

/** The text without one pair of its parentheses, for each pair. */
function withoutOnePair(text) {
  const open = [];
  return [...text].flatMap((character, at) => {
    if (character === "(") open.push(at);
    if (character !== ")") return [];
    const from = open.pop();
    return `${text.slice(0, from)} ${text.slice(from + 1, at)} ${text.slice(at + 1)}`;
  });
}

test("what is printed reads back, and needs every parenthesis", () => {
  const side = fc.constantFrom("infixl", "infixr", "infix");
  const levels = fc.uniqueArray(fc.nat(9), { minLength: 2, maxLength: 2 });
  const some = fc.array(values, { minLength: 8 });
  const property = fc.property(side, side, levels, some, (p, q, [m, n], all) => {
    const data = declarations(`${p} ${m} :+: :*:\n${q} ${n} :^:`);
    const [read, print] = [deriveReader(data, readType("T")), derivePrinter(data)];
    for (const value of all) {
      expect(read(print(value))).toEqual(value);
      for (const text of withoutOnePair(print(value))) expect(read(text)).not.toEqual(value);
    }
  });
  fc.assert(property, { seed: 10, numRuns: 25 });
});

const OPERANDS = 100_000;
const USUAL = declarations("infixl 5 :+: :*:\ninfixr 6 :^:");

test.each([
  ["to the left", `${"C :+: ".repeat(OPERANDS - 1)}C`],
  ["to the right", `${"C :^: ".repeat(OPERANDS - 1)}C`],
  ["in parentheses", `${"(".repeat(OPERANDS - 2)}C${" :^: C)".repeat(OPERANDS - 2)} :^: C`],
])("reads and prints 100,000 operands nested %s", { timeout: 60_000 }, (_, text) => {
  expect(derivePrinter(USUAL)(deriveReader(USUAL, readType("T"))(text)) === text).toBe(true);
});

test("refuses a level whose operators associate differently, and a number that is too large", () => {
  const mixed = declarations("infixl 5 :+: :*:\ninfixr 5 :^:");
  expect(() => deriveReader(mixed, readType("T"))).toThrow(":+: and :^: have level 5");
  expect(deriveReader(USUAL, readType("T"))("P C 9007199254740993")).toBeNull();
});
