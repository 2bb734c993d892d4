// The smaller checkers, each against a search through every possibility.

import { ml } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readOverloading, readStatement } from "../notation/programs.ts";
import { checkExceptions, compareTypes, resolveOverloads } from "../src/index.ts";

const seeded = { seed: 13, numRuns: 300 };

test("an expression is resolved just when it has one reading", () => {
  const type = fc.constantFrom("A", "B");
  const signature = fc.oneof(
    type.map((result) => `val x : ${result};`),
    fc.tuple(type, type, type).map(([a, b, result]) => `val + : ${a} * ${b} -> ${result};`),
  );
  const expression = fc.constantFrom("x + x", "x + x + x", "x + (x + x)", "(x + x) + (x + x)");
  const kinds = new Set();
  for (const [lines, text] of fc.sample(
    fc.tuple(fc.uniqueArray(signature, { maxLength: 5 }), expression),
    seeded,
  )) {
    const [signatures, nodes] = readOverloading(lines.join("") + text);
    const readings = nodes.reduce(
      (partial, { name, operands }) =>
        partial.flatMap((chosen) =>
          signatures.flatMap((next, place) => {
            const given = operands.map((operand) => signatures[chosen[operand]].result);
            return next.name === name && `${next.parameters}` === `${given}`
              ? [[...chosen, place]]
              : [];
          }),
        ),
      [[]],
    );
    const { outcome } = resolveOverloads(signatures, nodes);
    kinds.add(outcome.kind);
    expect(outcome.kind).toBe(["no-match", "resolved"][readings.length] ?? "ambiguous");
    if (outcome.kind === "resolved") expect(outcome.chosen).toEqual(readings[0]);
  }
  expect(kinds.size).toBe(3);
});

test("joins and meets are the least and greatest bounds", () => {
  const widenings = [
    ["N", "Z"],
    ["N", "Q"],
    ["Z", "R"],
    ["Q", "R"],
  ];
  const names = ["N", "Z", "Q", "R", "B"].map((name) => ml.named(name));
  const types = [...names, ...names.flatMap((a) => names.map((b) => ml.named("->", a, b)))];
  const below = new Map(
    types.map((a) => [a, new Set(types.filter((b) => compareTypes(widenings, b, a).subtype))]),
  );
  const best = (a, b, holds) => {
    const bounds = types.filter((bound) => holds(a, bound) && holds(b, bound));
    return bounds.find((bound) => bounds.every((other) => holds(bound, other))) ?? null;
  };
  for (const a of types) {
    for (const b of types) {
      const { join, meet } = compareTypes(widenings, a, b);
      expect(join).toEqual(best(a, b, (x, y) => below.get(y).has(x)));
      expect(meet).toEqual(best(a, b, (x, y) => below.get(x).has(y)));
    }
  }
});

/** How each run of a statement ends. A handler that cannot be reached is not run. */
function endings(statement) {
  if (statement.kind === "other") return [null];
  if (statement.kind === "throw") return [statement.exception];
  if (statement.kind === "or") return [...endings(statement.left), ...endings(statement.right)];
  return endings(statement.body).flatMap((end) =>
    end === statement.exception ? endings(statement.handler) : [end],
  );
}

test("a statement's type holds what its runs throw, and no more unless a catch is useless", () => {
  const { statement } = fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("other", "throw a", "throw b"),
      fc
        .tuple(
          tie("statement"),
          fc.constantFrom("or", "catch a =>", "catch b =>"),
          tie("statement"),
        )
        .map((words) => `(${words.join(" ")})`),
    ),
  }));
  for (const text of fc.sample(statement, seeded)) {
    const { throws, errors } = checkExceptions(readStatement(text));
    const thrown = new Set(endings(readStatement(text)).filter(Boolean));
    expect(throws).toEqual(expect.arrayContaining([...thrown]));
    if (errors.every(({ code }) => code === "uncaught")) expect(throws).toHaveLength(thrown.size);
  }
});

test("a choice of 20,000 throws needs no stack", () => {
  const text = Array.from({ length: 20_000 }, (_, i) => `throw e${i}`).join(" or ");
  expect(checkExceptions(readStatement(text)).throws).toHaveLength(20_000);
});
