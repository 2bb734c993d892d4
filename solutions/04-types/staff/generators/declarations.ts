// Cases for part 2. A type is chosen first and then written out, so each case knows its answer.
// They hold no expression but the numbers in brackets.

import type { Generator, Random } from "@dragonet/harness/lab";
import {
  arrayOf,
  CHAR,
  type FunctionType,
  formatType,
  INT,
  pointerTo,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";
import { type Draft, decayed, INTEGERS, oneOf, programs, typeComment } from "./draft.ts";

const SPELLINGS: [string, Type][] = [
  ["int", INT],
  ["char", CHAR],
  ["unsigned", UNSIGNED],
  ["unsigned int", UNSIGNED],
  ["int unsigned", UNSIGNED],
  ["size_t", UNSIGNED],
  ["void", VOID],
];

/** Puts each line at file scope or in `test`, and returns those of `test`. */
function scattered(draft: Draft, write: () => string): string[] {
  const place = (): string[] => {
    const line = write();
    if (draft.random.chance(0.3)) return [line];
    draft.declare(line);
    return [];
  };
  return draft.random.many(4, 6, place, 1).flat();
}

/** Several names of these types, which have one base, after one list of specifiers. */
function declaration(draft: Draft, specifiers: string, base: Type, types: Type[]): string {
  const declarators = types.map((type) => {
    const name = draft.fresh("v");
    const text = formatType(type, draft.random.chance(0.15) ? `(${name})` : name);
    return text.slice(formatType(base).length + 1);
  });
  return `${specifiers} ${declarators.join(", ")}; ${typeComment(...types)}`;
}

function specifiers(draft: Draft): string {
  const [spelling, base] = draft.random.pick(SPELLINGS);
  if (spelling === "size_t") draft.include("stddef.h");
  const types = draft.random.many(1, 3, () => (base === VOID ? pointerTo(base) : base), 1);
  return declaration(draft, spelling, base, types);
}

function declarators(draft: Draft): string {
  const { random } = draft;
  const base = random.pick(INTEGERS);
  const derived = (): Type => {
    const inner = draft.sizedType(3, [base]);
    return random.pick([
      pointerTo(inner),
      arrayOf(inner, random.integer(1, 9)),
      pointerTo(arrayOf(inner, null)),
    ]);
  };
  return declaration(draft, formatType(base), base, random.many(1, 2, derived, 1));
}

function parameterType(draft: Draft): Type {
  const { random } = draft;
  if (!random.chance(0.5)) return draft.scalarType();
  return arrayOf(draft.sizedType(2), random.chance(0.5) ? random.integer(1, 9) : null);
}

/** A function's heading with named parameters, as a definition needs. */
function heading(name: string, returns: Type, parameters: Type[]): string {
  const list = parameters.map((type, index) => formatType(type, `arg${index + 1}`));
  return formatType(returns, `${name}(${list.join(", ") || "void"})`);
}

function functionOf(returns: Type, parameters: Type[] | null): FunctionType {
  return { kind: "function", returns, parameters, variadic: false };
}

function functions(draft: Draft): string[] {
  const { random } = draft;
  const define = (): void => {
    const returns = random.chance(0.7) ? draft.scalarType() : VOID;
    const parameters = random.many(0, 3, () => parameterType(draft));
    const name = draft.fresh("fn");
    const isSilent = parameters.length === 0 && random.chance(0.5);
    const type = functionOf(returns, isSilent ? null : parameters.map(decayed));
    const text = isSilent ? formatType(type, name) : heading(name, returns, parameters);
    draft.declare(`${text} {} ${typeComment(type)}`);
  };
  random.many(3, 4, define, 1);
  return [];
}

/** Two types whose composite is this one: each length that may be left out is in at least one. */
function halves(random: Random, type: Type, mayBeOpen = true): [Type, Type] {
  if (type.kind === "pointer") {
    const [a, b] = halves(random, type.to);
    return [pointerTo(a), pointerTo(b)];
  }
  if (type.kind !== "array") return [type, type];
  const [a, b] = halves(random, type.element, false);
  const open = mayBeOpen
    ? random.pick(["first", "second", "first", "second", "neither"])
    : "neither";
  return [
    arrayOf(a, open === "first" ? null : type.length),
    arrayOf(b, open === "second" ? null : type.length),
  ];
}

function redeclarations(draft: Draft): string[] {
  const { random } = draft;
  const array = (element: Type): Type => arrayOf(element, random.integer(2, 9));
  const variable = (): void => {
    const row = array(draft.sizedType(2));
    const type = random.pick([row, pointerTo(row), array(pointerTo(row))]);
    const [first, second] = halves(random, type);
    const name = draft.fresh("v");
    draft.declare(`${formatType(first, name)}; ${typeComment(type)}`);
    draft.declare(`${formatType(second, name)};`);
  };
  const routine = (): void => {
    const returns = draft.scalarType();
    const pairs = random.many(1, 2, () => halves(random, decayed(draft.sizedType(2))));
    const [first, second] = [pairs.map(([type]) => type), pairs.map(([, type]) => type)];
    const name = draft.fresh("fn");
    const isSilent = random.chance(0.5) && !first.includes(CHAR);
    draft.declare(`${formatType(functionOf(returns, isSilent ? null : first), name)};`);
    draft.declare(`${heading(name, returns, second)}${random.pick([";", " {}"])}`);
  };
  random.many(5, 6, () => oneOf(random, variable, variable, variable, routine), 1);
  return [];
}

function structs(draft: Draft): string[] {
  const { random } = draft;
  const bases = [...INTEGERS];
  const define = (): void => {
    const isAnnounced = random.chance(0.3);
    const type = isAnnounced ? draft.opaque() : draft.tag();
    // A global may be declared before its struct is complete.
    if (isAnnounced) draft.declare(declaration(draft, formatType(type), type, [type]));
    const member = (): Type => draft.sizedType(1, [...bases, pointerTo(type)]);
    bases.push(draft.struct(random.many(2, 4, member, 1), type));
    draft.declare(declaration(draft, formatType(type), type, [draft.sizedType(1, [type])]));
  };
  random.many(2, 3, define, 1);
  return [];
}

export const declarationGenerators: Generator[] = [
  programs("declarations/specifiers", (draft) => scattered(draft, () => specifiers(draft))),
  programs("declarations/declarators", (draft) => scattered(draft, () => declarators(draft))),
  programs("declarations/functions", functions),
  programs("declarations/redeclarations", redeclarations),
  programs("declarations/structs", structs),
];
