// Cases for static data: globals, each with the items that its initialiser must give.

import type { Random } from "@dragonet/harness/lab";
import { CONVERSIONS } from "./constants.ts";
import { bare, CHAR, converted, INT, type Recipe, randomNumeric, UNSIGNED } from "./numbers.ts";
import { declaration, type ObjectType, SCALARS, Types } from "./objects.ts";

/** An initialiser's text, and its item as `// static:` spells it. */
interface Entry {
  text: string;
  item: string;
}

/** An l-value, or a pointer to it, some bytes into a global. */
interface Place {
  text: string;
  type: ObjectType;
  offset: number;
}

const NUMBERS: Recipe = { ...CONVERSIONS, choices: true, unknowns: ["x"] };

export function numbersCase(random: Random): string[] {
  const global = (index: number): string => {
    const type = random.pick([INT, CHAR, UNSIGNED]);
    const entry = (): Entry => {
      const { text, value } = staticNumber(random);
      return { text, item: String(converted(value, type)) };
    };
    if (!random.chance(0.3)) return globalLine(`${type.name} n${index}`, entry());
    const entries = random.many(2, 3, entry, 1);
    const text = `{${entries.map((each) => each.text).join(", ")}}`;
    const item = entries.map((each) => each.item).join(", ");
    return globalLine(`${type.name} n${index}[${random.integer(3, 4)}]`, { text, item });
  };
  return ["int x;", ...random.many(3, 5, global, 1)];
}

/** One that turns out to have no value gives way to a literal. */
function staticNumber(random: Random): { text: string; value: bigint } {
  const drawn = randomNumeric(random, NUMBERS, 2);
  if (drawn.value !== null && !drawn.overflows) return { text: bare(drawn), value: drawn.value };
  const value = BigInt(random.integer(-300, 300));
  return { text: String(value), value };
}

function globalLine(declared: string, { text, item }: Entry): string {
  return `${declared} = ${text}; // static: ${item}`;
}

/** With `isLocal`, the objects and the pointers to them are `static` locals. */
export function addressesCase(random: Random, isLocal: boolean): string[] {
  const types = new Types(random, SCALARS, "s");
  const objects = random.many(
    1,
    2,
    (index) => ({ name: `g${index}`, type: types.aggregate(3) }),
    1,
  );
  const pointer = (index: number): string => {
    const { name, type } = random.pick(objects);
    const { text, offset } = disguised(random, addressIn(random, { text: name, type, offset: 0 }));
    const item = offset === 0 ? `&${name}` : `&${name} + ${offset}`;
    return globalLine(`void *p${index}`, { text, item });
  };
  const lines = [
    ...objects.map(({ name, type }) => `${declaration(type, name)};`),
    ...random.many(3, 5, pointer, 1),
  ];
  if (!isLocal) return [...types.definitions, ...lines];
  return [...types.definitions, "void f(void) {", ...lines.map((line) => `  static ${line}`), "}"];
}

/** A pointer to some part of an object. */
function addressIn(random: Random, place: Place): Place {
  const { text, type, offset } = place;
  if (type.kind === "scalar" || !random.chance(0.85)) return { ...place, text: `&${text}` };
  if (type.kind === "struct") {
    const member = random.pick(type.members);
    const inner = random.chance(0.3) ? `(&${text})->${member.name}` : `${text}.${member.name}`;
    return addressIn(random, { text: inner, type: member.type, offset: offset + member.offset });
  }
  const index = random.integer(0, type.length - 1);
  const element = { type: type.element, offset: offset + index * type.element.size };
  const deeper = (inner: string): Place => addressIn(random, { ...element, text: inner });
  return random.weighted<() => Place>([
    [4, () => deeper(`${text}[${index}]`)],
    [1, () => deeper(`(*(${text} + ${index}))`)],
    [1, () => ({ ...element, text: `${index} + ${text}` })],
    [1, () => ({ ...element, text: `${text} + ${type.length} - ${type.length - index}` })],
  ])();
}

/** Passes a pointer through an operation that keeps it known. */
function disguised(random: Random, { text, type, offset }: Place): Omit<Place, "type"> {
  const bytes = (): number => random.integer(1, type.size);
  const further = (make: (count: number) => string, count: number): Omit<Place, "type"> => {
    return { text: make(count), offset: offset + count };
  };
  return random.weighted<() => Omit<Place, "type">>([
    [5, () => ({ text, offset })],
    [1, () => ({ text: `(${text}) + 1`, offset: offset + type.size })],
    [1, () => ({ text: random.pick([`1 ? ${text} : 0`, `2 < 1 ? 0 : ${text}`]), offset })],
    [1, () => further((count) => `(char *)(${text}) + ${count}`, bytes())],
    [1, () => further((count) => `(void *)((unsigned)(${text}) + ${count})`, bytes())],
  ])();
}

/** Something that is not constant, and a near miss that is. */
const FAULTS: [fault: string, nearMiss: string][] = [
  ["x", "sizeof x"],
  ["a[1]", "sizeof a[1]"],
  ["*a", "sizeof *a"],
  ["effect()", "sizeof effect()"],
  ["(x = 1)", "(0 && (x = 1))"],
  ["x++", "(1 || x++)"],
  ["(1, 2)", "sizeof(1, 2)"],
  ["(7 / 0)", "(0 / 7)"],
  ["(7 % (2 - 2))", "(7 % (2 - 1))"],
  ["(2147483647 + 1)", "(2147483647u + 1)"],
  ["(-2147483647 - 2)", "(-2147483647 - 1)"],
  ["(65536 * 32768)", "(65536 * -32768)"],
  ["(1 << 31)", "(1u << 31)"],
  ["(-1 << 1)", "(-1 >> 1)"],
  ["(1 >> 32)", "(1 >> 31)"],
  ["(char)&x", "(char)300"],
];

/** Each keeps a number constant, and keeps a fault plain to gcc. */
const SURROUNDINGS = ["#", "# / 2", "5 ^ #", "# | 1", "(unsigned)#", "1 ? # : 4", "0 ? 4 : #"];

/** Exactly one entry is not constant. */
export function errorCase(random: Random): string[] {
  const inside = (core: string): string => random.pick(SURROUNDINGS).replace("#", core);
  const [fault, nearMiss] = random.pick(FAULTS);
  const entries = random.shuffled([
    { text: inside(fault), note: " // error: non-constant-initializer" },
    { text: inside(nearMiss), note: "" },
    ...random.many(1, 3, () => ({ text: inside(random.pick(FAULTS)[1]), note: "" })),
  ]);
  const lines = entries.map(({ text, note }, index) =>
    random.chance(0.3)
      ? `int e${index}[] = {${random.integer(0, 9)}, ${text}};${note}`
      : `int e${index} = ${text};${note}`,
  );
  return ["int x, a[2] = {1, 2}, effect(void);", ...lines];
}
