// The operators of each topic, with the type that each gives. The rules are stated afresh here, so
// that a case's `// type:` comment does not come from the reference.

import {
  formatType,
  INT,
  integer,
  pointerTo,
  required,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";
import { decayed, oneOf } from "./draft.ts";
import {
  atom,
  type Forms,
  infix,
  loose,
  prefix,
  tight,
  type Value,
  type Writer,
  ZERO,
} from "./values.ts";

export const ON_NUMBERS = ["+", "-", "*", "/"];
export const ON_INTEGERS = ["%", "&", "|", "^"];
export const SHIFTS = ["<<", ">>"];
export const ORDERS = ["<", ">", "<=", ">="];
export const EQUALITIES = ["==", "!="];

/** Of two numbers, the later in this list wins. What is not in it is promoted to `int`. */
const RANKS = ["int", "unsigned int", "long", "unsigned long", "float", "double"];

function meet(...values: Value[]): Type {
  const rank = ({ type }: Value): number => RANKS.indexOf(formatType(type));
  const names = values.map(({ type }) => formatType(type));
  const winner = values.reduce((best, value) => (rank(value) > rank(best) ? value : best));
  if (rank(winner) < 0) return INT;
  const isTooNarrow = formatType(winner.type) === "long" && names.includes("unsigned int");
  return isTooNarrow ? integer("unsigned long") : winner.type;
}

function operatorFor({ random }: Writer, ...values: Value[]): string {
  const areIntegers = values.every(({ type }) => type.kind === "integer");
  return random.pick(areIntegers ? [...ON_NUMBERS, ...ON_INTEGERS] : ON_NUMBERS);
}

export function eitherOrder({ random }: Writer, a: Value, b: Value): [Value, Value] {
  return random.chance(0.5) ? [b, a] : [a, b];
}

export const arithmetic = {
  number(writer) {
    const { random } = writer;
    const left = writer.number();
    const calculation = (): Value => {
      const right = writer.number();
      return infix(left, operatorFor(writer, left, right), right, meet(left, right));
    };
    const isInteger = left.type.kind === "integer";
    const signs = isInteger ? ["-", "+", "~"] : ["-", "+"];
    return random.weighted<() => Value>([
      [5, calculation],
      [isInteger ? 2 : 0, () => infix(left, random.pick(SHIFTS), writer.integer(), meet(left))],
      [2, () => infix(left, random.pick([...ORDERS, ...EQUALITIES]), writer.number(), INT)],
      [2, () => prefix(random.pick(signs), left, meet(left))],
      [1, () => prefix("!", left, INT)],
      [1, () => infix(left, random.pick(["&&", "||"]), writer.number(), INT)],
    ])();
  },
} satisfies Forms;

export const pointers = {
  number(writer) {
    const { random, draft } = writer;
    const to = draft.sizedType(1);
    const first = writer.pointer(to);
    const [operators, second] = oneOf<[string[], Value]>(
      random,
      () => [["-"], writer.pointer(to)],
      () => [ORDERS, writer.pointer(to)],
      () => [EQUALITIES, random.chance(0.3) ? ZERO : writer.pointer(random.pick([to, VOID]))],
    );
    const [left, right] = eitherOrder(writer, first, second);
    return infix(left, random.pick(operators), right, INT);
  },
  pointer(writer, to) {
    if (!writer.draft.hasSize(to)) return writer.object(pointerTo(to));
    const type = pointerTo(to);
    return oneOf(
      writer.random,
      () => prefix("&", writer.object(to), type),
      () => infix(writer.pointer(to), writer.random.pick(["+", "-"]), writer.integer(), type),
      () => infix(writer.integer(), "+", writer.pointer(to), type),
    );
  },
  object(writer, type) {
    const pointer = writer.pointer(type);
    return writer.random.weighted<() => Value>([
      [3, () => prefix("*", pointer, type)],
      [3, () => atom(`${tight(pointer)}[${writer.integer().text}]`, type)],
      [1, () => atom(`${tight(writer.integer())}[${pointer.text}]`, type)],
    ])();
  },
} satisfies Forms;

export const members = {
  object(writer, type) {
    const { random, draft } = writer;
    const before = random.many(0, 2, () => draft.sizedType(1));
    const record = draft.tag();
    const links = random.many(0, 1, () => pointerTo(record));
    const fields = draft.members(draft.struct([...before, type, ...links], record));
    const route = fields.slice(before.length).map(({ name }) => name);
    const start = random.chance(0.5)
      ? `${tight(writer.pointer(record))}->`
      : `${tight(writer.object(record))}.`;
    return atom(start + route.reverse().join("->"), type);
  },
} satisfies Forms;

function increment({ random }: Writer, target: Value): Value {
  const operator = random.pick(["++", "--"]);
  if (random.chance(0.5)) return prefix(operator, target, target.type);
  return atom(`${tight(target)}${operator}`, target.type);
}

function assign(writer: Writer, type: Type): Value {
  return infix(writer.object(type), "=", writer.assignable(type), type);
}

export const assignment = {
  number(writer) {
    const type = writer.numberType();
    const compound = (): Value => {
      const [target, value] = [writer.object(type), writer.number()];
      return infix(target, `${operatorFor(writer, target, value)}=`, value, type);
    };
    const step = (): Value => increment(writer, writer.object(type));
    return oneOf(writer.random, () => assign(writer, type), compound, compound, step);
  },
  pointer(writer, to) {
    const type = pointerTo(to);
    if (!writer.random.chance(0.5) || !writer.draft.hasSize(to)) return assign(writer, type);
    const target = writer.object(type);
    if (!writer.random.chance(0.5)) return increment(writer, target);
    return infix(target, writer.random.pick(["+=", "-="]), writer.integer(), type);
  },
  other: (writer) => assign(writer, writer.draft.anyStruct()),
} satisfies Forms;

export function cast(type: Type, operand: Value): Value {
  return prefix(`(${formatType(type)})`, operand, type);
}

function size(writer: Writer): Value {
  const { random, draft } = writer;
  const type = random.chance(0.2) ? draft.anyStruct() : draft.sizedType(3);
  const text = random.chance(0.5)
    ? `sizeof ${tight(writer.object(type))}`
    : `sizeof(${formatType(type)})`;
  return { text, type: UNSIGNED, fix: "prefix", value: draft.sizeOf(type) };
}

export const castsAndSizeof = {
  number(writer) {
    if (writer.random.chance(0.6)) return size(writer);
    const type = writer.numberType();
    return cast(type, type.kind === "integer" ? writer.scalar() : writer.number());
  },
  pointer(writer, to) {
    const from = writer.draft.scalarType();
    return cast(
      pointerTo(to),
      from.kind === "pointer" ? writer.pointer(from.to) : writer.object(from),
    );
  },
  other: (writer) => cast(VOID, writer.object(writer.draft.sizedType(1))),
} satisfies Forms;

export function choice(writer: Writer, first: Value, second: Value, type: Type): Value {
  const [a, b] = eitherOrder(writer, first, second);
  return { text: `${loose(writer.scalar())} ? ${loose(a)} : ${loose(b)}`, type, fix: "infix" };
}

export const conditional = {
  number(writer) {
    const [a, b] = [writer.number(), writer.number()];
    return choice(writer, a, b, meet(a, b));
  },
  pointer(writer, to) {
    const partner = oneOf(
      writer.random,
      () => ZERO,
      () => writer.pointer(to.kind === "void" ? writer.draft.sizedType(1) : to),
    );
    return choice(writer, writer.pointer(to), partner, pointerTo(to));
  },
  other(writer) {
    const type = writer.draft.anyStruct();
    return choice(writer, writer.object(type), writer.object(type), type);
  },
} satisfies Forms;

/** A call of a new function, which has a prototype, one with `...`, or none. */
function call(writer: Writer, returns: Type): Value {
  const { random, draft } = writer;
  const style = random.pick(["fixed", "fixed", "variadic", "unknown"]);
  const argument = (): [Type, Value] => {
    const type = draft.scalarType();
    return [type, writer.assignable(type)];
  };
  const fixed = style === "unknown" ? [] : random.many(1, 3, argument, style === "fixed" ? 0 : 1);
  const extra = style === "fixed" ? [] : random.many(1, 3, () => writer.scalar());
  const parameters = style === "unknown" ? null : fixed.map(([type]) => type);
  const name = draft.prototype(returns, parameters, style === "variadic");
  const values = [...fixed.map(([, value]) => value), ...extra];
  return atom(`${name}(${values.map(loose).join(", ")})`, returns);
}

export const calls = {
  number: (writer) => call(writer, writer.numberType()),
  pointer: (writer, to) => call(writer, pointerTo(to)),
  other: (writer) => call(writer, VOID),
} satisfies Forms;

/** An expression whose last operator is one of these forms. */
export function anyOf(writer: Writer, { number, pointer, object, other }: Forms): Value {
  const { random, draft } = writer;
  const ways: [number, (() => Value) | undefined][] = [
    [4, number && (() => number(writer))],
    [3, pointer && (() => pointer(writer, draft.targetType()))],
    [3, object && (() => object(writer, draft.sizedType(2)))],
    [1, other && (() => other(writer))],
  ];
  return required(random.weighted(ways.filter(([, way]) => way)), "form")();
}

/** An expression statement, with the type that it must get. */
export function statement({ text, type, value }: Value): string {
  return `${text}; // type: ${formatType(decayed(type))}${value === undefined ? "" : ` = ${value}`}`;
}
