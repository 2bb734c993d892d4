// Mistakes in declarations, lengths and initialisers, each with its near miss.

import {
  arrayOf,
  CHAR,
  formatType,
  INT,
  MAX_TYPE_SIZE,
  pointerTo,
  type Type,
  VOID,
} from "@dragonet/language";
import { constant, literal, steered, valueless } from "../constants.ts";
import type { Draft } from "../draft.ts";
import { stringOf } from "../expressions.ts";
import { infix, loose } from "../values.ts";
import { offered, sizeless } from "./expressions.ts";
import { inFile, inTest, type Plant, unlike } from "./plant.ts";

/** A new name of this type, without the semicolon. */
function declared(draft: Draft, type: Type): string {
  return formatType(type, draft.fresh("v"));
}

function functionOf(returns: Type, parameters: Type[] | null = []): Type {
  return { kind: "function", returns, parameters, variadic: false };
}

/** A pointer makes good any type that has no size. */
function behindPointer(type: Type, isWrong: boolean): Type {
  return isWrong ? type : pointerTo(type);
}

const BAD_SPECIFIERS = [
  "int char",
  "int int",
  "unsigned void",
  "void int",
  "char char",
  "unsigned int unsigned",
];

export const declarations: Plant[] = [
  inTest("invalid-specifiers", ({ draft, random }, isWrong) => {
    const words = random.pick(isWrong ? BAD_SPECIFIERS : ["unsigned int", "unsigned"]).split(" ");
    return `${random.shuffled(words).join(" ")} *${draft.fresh("v")};`;
  }),
  inFile("empty-declaration", ({ draft, random }, isWrong) => {
    const members = `{ ${declared(draft, draft.sizedType(1))}; }`;
    if (isWrong) return random.pick(["int;", "unsigned;", `struct ${members};`]);
    return `${formatType(draft.tag())}${random.pick(["", ` ${members}`])};`;
  }),
  inFile("invalid-derivation", ({ draft, random }, isWrong) => {
    const array = arrayOf(draft.sizedType(1), random.integer(1, 9));
    const routine = functionOf(draft.scalarType());
    const wrong = [functionOf(array), arrayOf(routine, 2), functionOf(routine)];
    return `${declared(draft, isWrong ? random.pick(wrong) : functionOf(pointerTo(array)))};`;
  }),
  inFile("function-member", ({ draft }, isWrong) => {
    const type = draft.scalarType();
    return `${formatType(draft.tag())} { int n; ${declared(draft, isWrong ? functionOf(type) : type)}; };`;
  }),
  inTest(
    "incomplete-type",
    ({ draft }, isWrong) => `${declared(draft, behindPointer(sizeless(draft), isWrong))};`,
  ),
  inFile("incomplete-type", ({ draft, random }, isWrong) => {
    const element = behindPointer(sizeless(draft), isWrong);
    return `${declared(draft, arrayOf(element, random.integer(1, 9)))};`;
  }),
  inFile("incomplete-type", ({ draft, random }, isWrong) => {
    const self = draft.tag();
    const member = behindPointer(random.chance(0.5) ? sizeless(draft) : self, isWrong);
    return `${formatType(self)} { ${declared(draft, member)}; int n; };`;
  }),
  inFile("invalid-parameter", ({ draft, random }, isWrong) => {
    const parameters = random.shuffled([behindPointer(VOID, isWrong), draft.scalarType()]);
    return `${declared(draft, functionOf(draft.scalarType(), parameters))};`;
  }),
  inFile(
    "invalid-parameter",
    ({ draft }, isWrong) =>
      `${declared(draft, functionOf(VOID, [draft.scalarType()]))}${isWrong ? " {}" : ";"}`,
  ),
  inFile("conflicting-types", ({ draft, random }, isWrong) => {
    const [name, type] = [draft.fresh("v"), draft.sizedType(3)];
    const around = random.pick([
      (inner: Type): Type => inner,
      (inner: Type): Type => functionOf(pointerTo(inner)),
      (inner: Type): Type => functionOf(INT, [CHAR, pointerTo(inner)]),
    ]);
    draft.declare(`${formatType(around(type), name)};`);
    return `${formatType(around(isWrong ? unlike(draft, type) : type), name)};`;
  }),
  inFile("conflicting-types", ({ draft, random }, isWrong) => {
    const name = draft.fresh("fn");
    const parameter = isWrong ? random.pick(["char", "int, ..."]) : random.pick(["int", "char *"]);
    const [first, second] = random.shuffled(["", parameter]);
    draft.declare(`int ${name}(${first});`);
    return `int ${name}(${second});`;
  }),
  inFile("invalid-main", ({ draft, random }, isWrong) => {
    const heading = random.pick([
      "void @(void)",
      "int @(int n)",
      "int @(int n, char *words)",
      "int @(char n, char **words)",
    ]);
    return `${heading.replace("@", isWrong ? "main" : draft.fresh("main"))} {}`;
  }),
];

function withLength(draft: Draft, length: string): string {
  return `char ${draft.fresh("v")}[${length}];`;
}

export const lengths: Plant[] = [
  inTest("invalid-length", ({ draft, random }, isWrong) => {
    const from = constant(random, 2);
    const least = from.type === INT && Math.abs(from.value) < 1000 ? -2 : 0;
    return withLength(draft, steered(from, isWrong ? random.integer(least, 0) : 1).text);
  }),
  inTest("invalid-length", ({ draft, random }, isWrong) =>
    withLength(draft, isWrong ? stringOf(draft, random.integer(0, 2)).text : "'a'"),
  ),
  inTest("variable-length-array", ({ draft, random }, isWrong) =>
    withLength(draft, `${isWrong ? 0 : 1} || ${loose(valueless(random))}`),
  ),
  inTest("variable-length-array", (w, isWrong) => {
    const operand = isWrong ? w.object(w.numberType()) : literal(w.random.integer(1, 9));
    return withLength(
      w.draft,
      infix(literal(w.random.integer(1, 9)), w.random.pick(["+", "*", "||"]), operand, INT).text,
    );
  }),
  inFile("type-too-large", ({ draft, random }, isWrong) => {
    const element = arrayOf(draft.sizedType(1), random.integer(2, 999));
    const most = Math.floor(MAX_TYPE_SIZE / draft.sizeOf(element));
    return `${declared(draft, pointerTo(arrayOf(element, isWrong ? most + 1 : most)))};`;
  }),
];

export const initialisers: Plant[] = [
  inTest("excess-initializer", (w, isWrong) => {
    const { draft, random } = w;
    const [rows, columns] = [random.integer(1, 3), random.integer(1, 3)];
    const row = random.chance(0.4)
      ? draft.struct(Array.from({ length: columns }, () => INT))
      : arrayOf(w.numberType(), columns);
    const isInner = random.chance(0.5);
    const items = Array.from({ length: (isInner ? 1 : rows) * columns + Number(isWrong) }, () =>
      random.integer(0, 9),
    ).join(", ");
    return `${declared(draft, arrayOf(row, rows))} = {${isInner ? `{${items}}` : items}};`;
  }),
  inTest("excess-initializer", ({ draft, random }, isWrong) => {
    const length = random.integer(1, 5);
    const { text } = stringOf(draft, length + Number(isWrong));
    return `${declared(draft, arrayOf(CHAR, length))} = ${random.pick([text, `{${text}}`])};`;
  }),
  inTest("invalid-initializer", (w, isWrong) => {
    const element = w.numberType();
    const value = w.random.chance(0.5) ? w.pointer(element).text : "0";
    return `${declared(w.draft, isWrong ? arrayOf(element, 2) : pointerTo(element))} = ${value};`;
  }),
  inTest("incompatible-types", (w, isWrong) => {
    const [type, value] = offered(w, isWrong);
    if (!w.random.chance(0.6)) return `${declared(w.draft, type)} = ${value};`;
    const whole = w.random.chance(0.5) ? w.draft.struct([CHAR, type]) : arrayOf(type, 2);
    return `${declared(w.draft, whole)} = {0, ${value}};`;
  }),
];

const MAX_DERIVATIONS = 1024;

export const tooLong: Plant = inFile("declarator-too-long", ({ draft, random }) => {
  const ranks = random.integer(0, 3);
  const stars = MAX_DERIVATIONS - ranks + random.integer(1, 3);
  return `${formatType(draft.sizedType(0))} ${"*".repeat(stars)}${draft.fresh("v")}${"[2]".repeat(ranks)};`;
});
