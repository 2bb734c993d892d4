// Mistakes in expressions and statements, each with its near miss.

import {
  arrayOf,
  CHAR,
  formatType,
  INT,
  pointerTo,
  required,
  type Type,
  VOID,
} from "@dragonet/language";
import { constant, steered } from "../constants.ts";
import { type Draft, oneOf } from "../draft.ts";
import {
  assignment,
  cast,
  choice,
  EQUALITIES,
  eitherOrder,
  ON_INTEGERS,
  ORDERS,
  SHIFTS,
} from "../forms.ts";
import { atom, infix, loose, prefix, tight, type Value, type Writer, ZERO } from "../values.ts";
import { inFile, inTest, type Plant, unlike } from "./plant.ts";

function anyPointer(writer: Writer): Value {
  return writer.pointer(writer.draft.sizedType(1));
}

function anyStruct(writer: Writer): Value {
  return writer.object(writer.draft.anyStruct());
}

function nothing({ draft }: Writer): Value {
  return atom(`${draft.prototype(VOID, [])}()`, VOID);
}

function notScalar(writer: Writer): Value {
  return writer.random.chance(0.3) ? nothing(writer) : anyStruct(writer);
}

export function sizeless(draft: Draft): Type {
  return oneOf<Type>(
    draft.random,
    () => VOID,
    () => draft.opaque(),
    () => arrayOf(draft.sizedType(1), null),
  );
}

function joined(writer: Writer, operators: string[], a: Value, b: Value): string {
  const [left, right] = eitherOrder(writer, a, b);
  return `${infix(left, writer.random.pick(operators), right, INT).text};`;
}

/** An integer that is no null pointer constant, though it may well be 0. */
function notNull(writer: Writer): Value {
  const variable = writer.object(writer.numberType());
  return oneOf(
    writer.random,
    () => variable,
    () => steered(constant(writer.random, 1), 1),
    () => infix(variable, "*", ZERO, INT),
  );
}

/** What a pointer to `to` can be neither given nor compared with. */
function misfit(writer: Writer, to: Type): Value {
  return writer.random.chance(0.4) ? notNull(writer) : writer.pointer(unlike(writer.draft, to));
}

export const operators: Plant[] = [
  inTest("invalid-operands", (w, isWrong) =>
    joined(
      w,
      ["*", "/", ...ON_INTEGERS, ...SHIFTS],
      isWrong ? anyPointer(w) : w.number(),
      w.number(),
    ),
  ),
  inTest("invalid-operands", (w, isWrong) =>
    joined(w, ["+"], anyPointer(w), isWrong ? anyPointer(w) : w.number()),
  ),
  inTest("invalid-operands", (w, isWrong) => {
    const [pointer, number] = [loose(anyPointer(w)), loose(w.number())];
    return isWrong ? `${number} - ${pointer};` : `${pointer} - ${number};`;
  }),
  inTest("invalid-operands", (w, isWrong) => {
    const to = w.draft.sizedType(2);
    return joined(
      w,
      ["-", ...ORDERS],
      w.pointer(to),
      w.pointer(isWrong ? unlike(w.draft, to) : to),
    );
  }),
  inTest("invalid-operands", (w, isWrong) =>
    joined(
      w,
      isWrong ? ORDERS : EQUALITIES,
      anyPointer(w),
      w.random.chance(0.5) ? w.pointer(VOID) : ZERO,
    ),
  ),
  inTest("invalid-operands", (w, isWrong) => {
    const to = w.draft.sizedType(1);
    const other = isWrong ? misfit(w, to) : w.assignable(pointerTo(to));
    if (w.random.chance(0.5)) return `${choice(w, w.pointer(to), other, INT).text};`;
    return joined(w, EQUALITIES, w.pointer(to), other);
  }),
  inTest("invalid-operands", (w, isWrong) => {
    const pointer = w.object(pointerTo(isWrong ? sizeless(w.draft) : w.draft.sizedType(1))).text;
    return w.random.pick([
      `${pointer} + 1;`,
      `${pointer}++;`,
      `${pointer} -= 2;`,
      `1 + ${pointer};`,
    ]);
  }),
  inTest(
    "invalid-operands",
    (w, isWrong) => `${isWrong ? w.random.pick(["-", "~", "+"]) : "!"}${tight(anyPointer(w))};`,
  ),
  inTest("invalid-operands", (w, isWrong) => {
    const operand = tight(isWrong ? w.number() : anyPointer(w));
    return w.random.chance(0.5) ? `${operand}[${w.number().text}];` : `*${operand};`;
  }),
  inTest("invalid-operands", (w, isWrong) => {
    const value = anyStruct(w);
    return joined(w, isWrong ? ["==", "+", "<"] : ["=", ","], value, value);
  }),
  inTest("not-scalar", (w, isWrong) =>
    joined(w, ["&&", "||"], isWrong ? notScalar(w) : anyPointer(w), w.scalar()),
  ),
  inTest(
    "invalid-cast",
    (w, isWrong) => `${cast(isWrong ? w.draft.scalarType() : VOID, notScalar(w)).text};`,
  ),
  inTest("invalid-cast", (w, isWrong) => {
    const type = w.random.chance(0.5) ? w.draft.anyStruct() : arrayOf(w.numberType(), 2);
    return `${cast(isWrong ? type : pointerTo(type), w.scalar()).text};`;
  }),
  inTest("invalid-sizeof", (w, isWrong) => {
    const type = sizeless(w.draft);
    return `sizeof(${formatType(isWrong ? type : pointerTo(type))});`;
  }),
  inTest("not-a-struct", (w, isWrong) => {
    const type = w.draft.anyStruct();
    const isPointer = w.random.chance(0.5);
    const { name } = w.random.pick(w.draft.members(type));
    return `${w.object(isPointer ? pointerTo(type) : type).text}${isPointer === isWrong ? "." : "->"}${name};`;
  }),
  inTest("no-such-member", (w, isWrong) => {
    const type = w.draft.anyStruct();
    const names = w.draft.members(type).map(({ name }) => name);
    const choices = ["x", "y", "z", "w"].filter((name) => names.includes(name) !== isWrong);
    return `${w.object(type).text}.${w.random.pick(choices)};`;
  }),
  inTest(
    "incomplete-type",
    (w, isWrong) => `${isWrong ? "*" : "&*"}${w.object(pointerTo(w.draft.opaque())).text};`,
  ),
];

/** An integer that is an l-value, or that is not one. */
function place(writer: Writer, isWrong: boolean): Value {
  const { random, draft } = writer;
  const type = writer.numberType();
  if (!isWrong)
    return random.chance(0.5) ? prefix("*", writer.pointer(type), type) : writer.object(type);
  const memberOfValue = (): Value => {
    const record = draft.struct([type]);
    const object = writer.object(record);
    const { name } = required(draft.members(record)[0], "member");
    return atom(`${tight(infix(object, random.pick([",", "="]), object, record))}.${name}`, type);
  };
  return oneOf(
    random,
    () => prefix(random.pick(["+", "-"]), writer.object(type), INT),
    () => infix(writer.number(), random.pick(["+", ","]), writer.object(type), INT),
    () => cast(type, writer.object(type)),
    () => choice(writer, writer.object(type), writer.object(type), type),
    () => assignment.number(writer),
    memberOfValue,
  );
}

function modified({ random }: Writer, target: Value): string {
  const text = tight(target);
  return random.pick([`${text} = 0;`, `${text} += 1;`, `${text}++;`, `--${text};`]);
}

export const lvalues: Plant[] = [
  inTest("not-assignable", (w, isWrong) => modified(w, place(w, isWrong))),
  inTest("not-addressable", (w, isWrong) => `&${tight(place(w, isWrong))};`),
  inTest("not-assignable", (w, isWrong) => {
    const element = w.draft.sizedType(1);
    return modified(
      w,
      w.object(isWrong ? arrayOf(element, w.random.integer(1, 4)) : pointerTo(element)),
    );
  }),
];

/** A scalar type, and a value that converts to it or does not. */
export function offered(writer: Writer, isWrong: boolean): [Type, string] {
  const { random, draft } = writer;
  const type = random.chance(0.6) ? pointerTo(draft.sizedType(1)) : writer.numberType();
  if (!isWrong) return [type, loose(writer.assignable(type))];
  if (random.chance(0.2)) return [type, notScalar(writer).text];
  return [type, loose(type.kind === "pointer" ? misfit(writer, type.to) : anyPointer(writer))];
}

export const statements: Plant[] = [
  inTest("incompatible-types", (w, isWrong) => {
    const [type, value] = offered(w, isWrong);
    return `${w.object(type).text} = ${value};`;
  }),
  inTest("incompatible-types", (w, isWrong) => {
    const pairs = w.random.shuffled([
      offered(w, isWrong),
      ...w.random.many(0, 2, () => offered(w, false)),
    ]);
    const name = w.draft.prototype(
      VOID,
      pairs.map(([type]) => type),
    );
    return `${name}(${pairs.map(([, value]) => value).join(", ")});`;
  }),
  inFile("incompatible-types", ({ draft }, isWrong) => {
    const to = draft.sizedType(1);
    const parameter = formatType(pointerTo(isWrong ? unlike(draft, to) : VOID), "from");
    return `${formatType(pointerTo(to), `${draft.fresh("fn")}(${parameter})`)} { return from; }`;
  }),
  inFile("invalid-return", ({ draft, random }, isWrong) => {
    const hasValue = random.chance(0.5);
    const heading = formatType(
      hasValue === isWrong ? VOID : draft.scalarType(),
      `${draft.fresh("fn")}(void)`,
    );
    return `${heading} { return${hasValue ? " 0" : ""}; }`;
  }),
  inTest("not-scalar", (w, isWrong) => {
    const { text } = isWrong ? notScalar(w) : w.scalar();
    return w.random.pick([
      `if (${text}) {}`,
      `while (${text}) {}`,
      `do {} while (${text});`,
      `for (; ${text}; ) {}`,
    ]);
  }),
  inTest("argument-count", (w, isWrong) => {
    const { random } = w;
    const parameters = random.many(1, 3, () => w.numberType(), 1);
    const variadic = random.chance(0.4);
    const surplus = random.pick(variadic ? (isWrong ? [-1] : [0, 1]) : isWrong ? [1, -1] : [0]);
    const values = Array.from({ length: parameters.length + surplus }, () => loose(w.number()));
    return `${w.draft.prototype(CHAR, parameters, variadic)}(${values.join(", ")});`;
  }),
  inTest("not-a-function", (w, isWrong) => {
    const callee = isWrong ? w.object(w.draft.sizedType(1)).text : w.draft.prototype(INT, null);
    return `${callee}(${w.random.many(0, 2, () => loose(w.number())).join(", ")});`;
  }),
];

export const qualifiers: Plant[] = [
  inTest("not-assignable", (w, isWrong) => {
    const type = w.numberType();
    const name = w.draft.fresh("v");
    const declaration = isWrong
      ? `const ${formatType(type)} *${name}`
      : `${formatType(type)} *const ${name}`;
    return `${declaration} = ${w.pointer(type).text}; ${modified(w, prefix("*", atom(name, type), type))}`;
  }),
  inTest("incompatible-types", (w, isWrong) => {
    const base = formatType(w.numberType());
    const [from, to] = [w.draft.fresh("v"), w.draft.fresh("v")];
    const target = w.random.pick([base, "void"]);
    return isWrong
      ? `const ${base} *${from}; ${target} *${to} = ${from};`
      : `${base} *${from}; const ${target} *${to} = ${from};`;
  }),
];

export const switches: Plant[] = [
  inTest(
    "invalid-switch",
    (w, isWrong) => `switch (${(isWrong ? anyPointer(w) : w.number()).text}) {}`,
  ),
  inTest("invalid-case", (w, isWrong) => {
    const label = isWrong ? w.object(w.numberType()) : constant(w.random, 2);
    return `switch (${w.number().text}) { case ${label.text}: break; }`;
  }),
  inTest("duplicate-case", (w, isWrong) => {
    const value = w.random.integer(0, 9);
    const labels = [value, isWrong ? value : value + 1].map(
      (each) => `case ${steered(constant(w.random, 1), each).text}:`,
    );
    return `switch (${w.number().text}) { ${labels.join(" ")} break; }`;
  }),
];
