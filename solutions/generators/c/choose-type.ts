// Chooses types, and defines the structs, unions, enums and typedefs that they need.

import { canPointAt, somePointerType } from "./pointers.ts";
import { choose, has, type Option, pickRecent, type Scope, sometimes } from "./scope.ts";
import { braced } from "./text.ts";
import * as types from "./types.ts";
import { declare, type RecordType, type Scalar, type Type } from "./types.ts";

/** How deeply arrays and structs nest. */
const MAX_NESTING = 2;

export function scalarType(scope: Scope): Scalar {
  const { random } = scope.unit;
  const type = choose(scope, 5, () => types.INT, [
    [1.5, "unsigned", () => types.UNSIGNED],
    [1.5, "chars", () => types.CHAR],
    [2, "integers", () => random.pick(types.OTHER_INTEGERS)],
    [1.5, "floating", () => random.pick([types.DOUBLE, types.FLOAT])],
    [0.5, "enum", () => enumType(scope)],
    [0.4, "c99", () => types.BOOL],
  ]);
  return perhapsAliased(scope, type);
}

export function objectType(scope: Scope, nesting = 0): Type {
  return choose<Type>(scope, 3, () => scalarType(scope), derivedTypes(scope, nesting));
}

export function derivedTypes(scope: Scope, nesting: number): Option<Type>[] {
  if (nesting >= MAX_NESTING) return [];
  const weight = nesting === 0 ? 1 : 0.3;
  const options: Option<Type>[] = [
    [weight, "arrays", () => arrayType(scope, nesting)],
    [weight, "structs", () => structType(scope, nesting)],
    [weight, "pointers", () => somePointerType(scope)],
    [weight / 2, "union", () => unionType(scope)],
  ];
  return options.map(([base, feature, make]) => [
    base,
    feature,
    () => {
      const type = make();
      return type && perhapsAliased(scope, type);
    },
  ]);
}

function arrayType(scope: Scope, nesting: number): Type {
  const length = scope.unit.random.integer(2, nesting === 0 ? 5 : 3);
  return { kind: "array", length, element: objectType(scope, nesting + 1) };
}

export function structType(scope: Scope, nesting: number): RecordType {
  const { random, records } = scope.unit;
  const known = records.filter((type) => type.kind === "struct" && canPointAt(scope, type));
  const old = nesting === 0 && random.chance(0.7) ? pickRecent(scope, known) : null;
  if (old) return old;
  const members = random.many(2, 4, () => objectType(scope, nesting + 1), 1);
  return defineRecord(scope, "struct", members);
}

/** Every member covers all four bytes, and has a value whatever their bits. */
function unionType(scope: Scope): RecordType {
  const members: Type[] = [types.UNSIGNED, { kind: "array", length: 4, element: types.CHAR }];
  if (has(scope, "integers")) {
    members.push({ kind: "array", length: 2, element: types.UNSIGNED_SHORT });
  }
  const old = scope.unit.records.find(({ kind }) => kind === "union");
  return old ?? defineRecord(scope, "union", members);
}

function defineRecord({ unit }: Scope, kind: RecordType["kind"], memberTypes: Type[]): RecordType {
  const name = `${kind} ${unit.names.next("item node entry")}`;
  const members = memberTypes.map((type, index) => ({ name: "abcd".charAt(index), type }));
  const lines = members.map((member) => `${declare(member.type, member.name)};`);
  unit.definitions.push(...braced(name, lines, "};"));
  const type = { kind, name, members };
  unit.records.push(type);
  return type;
}

function enumType(scope: Scope): Scalar {
  const { random, enums, names, definitions } = scope.unit;
  const old = random.chance(0.6) ? pickRecent(scope, enums) : null;
  if (old) return old.type;
  let value = -1;
  const define = (): { name: string; value: number; text: string } => {
    const name = names.next("RED GREEN BLUE BLACK WHITE");
    const isGiven = random.chance(0.4);
    value = isGiven ? random.integer(-9, 40) : value + 1;
    return { name, value, text: isGiven ? `${name} = ${value}` : name };
  };
  const enumerators = random.many(2, 4, define, 1);
  const name = `enum ${names.next("colour shade")}`;
  definitions.push(`${name} { ${enumerators.map(({ text }) => text).join(", ")} };`);
  const base = enumerators.some((item) => item.value < 0) ? types.INT : types.UNSIGNED;
  const type = { ...base, name };
  enums.push({ type, enumerators });
  return type;
}

function perhapsAliased<T extends Type>(scope: Scope, type: T): T {
  if (!sometimes(scope, "typedef", 0.1)) return type;
  const alias = scope.unit.names.next("Kind Sort Form");
  scope.unit.definitions.push(`typedef ${declare(type, alias)};`);
  return { ...type, alias };
}
