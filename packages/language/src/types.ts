// C's types.
//
// A type is a finite tree. Recursion in C always passes through a struct or union, so those are
// leaves that hold an id, and their members live in a table beside the program.

import type { SymbolId } from "./symbols.ts";

/** The core language has `char`, `int` and `unsigned int`. Extensions bring the others. */
export type IntegerName =
  | "_Bool"
  | "char"
  | "signed char"
  | "unsigned char"
  | "short"
  | "unsigned short"
  | "int"
  | "unsigned int"
  | "long"
  | "unsigned long";

/** Extensions `const` and `c99`. A qualifier that does not apply is absent. */
export interface Qualifiers {
  const?: true;
  volatile?: true;
  restrict?: true;
}

export interface VoidType extends Qualifiers {
  kind: "void";
}

export interface IntegerType extends Qualifiers {
  kind: "integer";
  name: IntegerName;
  /** Extension `enum`. `name` is `int` if an enumerator is negative, else `unsigned int`. */
  enum?: { id: SymbolId; tag: string };
}

/** Extension `floating`. */
export interface FloatingType extends Qualifiers {
  kind: "floating";
  name: "float" | "double";
}

export interface PointerType extends Qualifiers {
  kind: "pointer";
  to: Type;
}

export interface ArrayType {
  kind: "array";
  element: Type;
  /** Null while the length is unknown, as in `int a[]`. */
  length: number | null;
}

export interface FunctionType {
  kind: "function";
  returns: Type;
  /** Null for `int f()`, which says nothing about its parameters. */
  parameters: Type[] | null;
  variadic: boolean;
}

export interface RecordType extends Qualifiers {
  kind: "record";
  keyword: "struct" | "union";
  /** The tag's symbol. Two record types are the same type exactly when their ids are equal. */
  id: SymbolId;
  /** For messages only. Empty if there is no tag. */
  tag: string;
}

/** The type of a mistake that has been reported. Every rule accepts it, so nothing follows. */
export interface ErrorType {
  kind: "error";
}

export type Type =
  | VoidType
  | IntegerType
  | FloatingType
  | PointerType
  | ArrayType
  | FunctionType
  | RecordType
  | ErrorType;

export interface Member {
  /** Empty for an anonymous struct or union, whose own members are reached as if they were here. */
  name: string;
  type: Type;
  /** Bytes from the start of the record. */
  offset: number;
}

export interface RecordLayout {
  members: Member[];
  size: number;
  alignment: number;
}

/** The members of every complete record type. An incomplete one is absent. */
export type Records = Record<SymbolId, RecordLayout>;

export const VOID: VoidType = { kind: "void" };
export const CHAR: IntegerType = { kind: "integer", name: "char" };
export const INT: IntegerType = { kind: "integer", name: "int" };
export const UNSIGNED: IntegerType = { kind: "integer", name: "unsigned int" };
export const FLOAT: FloatingType = { kind: "floating", name: "float" };
export const DOUBLE: FloatingType = { kind: "floating", name: "double" };
export const ERROR: ErrorType = { kind: "error" };

export const QUALIFIERS = ["const", "volatile", "restrict"] as const;

export function integer(name: IntegerName): IntegerType {
  return { kind: "integer", name };
}

export function pointerTo(to: Type): PointerType {
  return { kind: "pointer", to };
}

export function arrayOf(element: Type, length: number | null): ArrayType {
  return { kind: "array", element, length };
}

export function isArithmetic({ kind }: Type): boolean {
  return kind === "integer" || kind === "floating";
}

/** An array has no qualifiers of its own, though its elements may. */
export function qualifiersOf(type: Type): Qualifiers {
  return type.kind === "array" || type.kind === "function" || type.kind === "error" ? {} : type;
}

export function isQualified(type: Type): boolean {
  const own = qualifiersOf(type);
  return Boolean(own.const ?? own.volatile ?? own.restrict);
}

/** The type with these qualifiers added. An array passes them on to its elements. */
export function qualified(type: Type, added: Qualifiers): Type {
  if (type.kind === "function" || type.kind === "error") return type;
  if (!(added.const ?? added.volatile ?? added.restrict)) return type;
  if (type.kind === "array") return arrayOf(qualified(type.element, added), type.length);
  const result = { ...type };
  for (const name of QUALIFIERS) if (added[name]) result[name] = true;
  return result;
}

/** The type without its own qualifiers. What it points to keeps them. */
export function unqualified(type: Type): Type {
  if (type.kind === "array" || type.kind === "function" || type.kind === "error") return type;
  if (!isQualified(type)) return type;
  const { const: _const, volatile: _volatile, restrict: _restrict, ...bare } = type;
  return bare;
}

/** The types that this one is built from, in order. */
function partsOf(type: Type): Type[] {
  if (type.kind === "pointer") return [type.to];
  if (type.kind === "array") return [type.element];
  return type.kind === "function" ? [type.returns, ...(type.parameters ?? [])] : [];
}

/** Whether two types are the same in every detail. C's *compatibility* asks for less. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  const left = [a];
  const right = [b];
  for (let x = left.pop(), y = right.pop(); x && y; x = left.pop(), y = right.pop()) {
    if (x === y) continue;
    if (!sameApartFromParts(x, y)) return false;
    for (const part of partsOf(x)) left.push(part);
    for (const part of partsOf(y)) right.push(part);
  }
  return true;
}

function sameApartFromParts(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "error":
      return b.kind === "error";
    case "array":
      return b.kind === "array" && a.length === b.length;
    case "function":
      if (b.kind !== "function") return false;
      return a.variadic === b.variadic && a.parameters?.length === b.parameters?.length;
    case "void":
    case "pointer":
      return b.kind === a.kind && sameQualifiers(a, b);
    case "integer":
      if (b.kind !== "integer" || a.enum?.id !== b.enum?.id) return false;
      return a.name === b.name && sameQualifiers(a, b);
    case "floating":
      return b.kind === a.kind && a.name === b.name && sameQualifiers(a, b);
    case "record":
      return b.kind === "record" && a.id === b.id && sameQualifiers(a, b);
  }
}

export function sameQualifiers(a: Qualifiers, b: Qualifiers): boolean {
  return a.const === b.const && a.volatile === b.volatile && a.restrict === b.restrict;
}

/** Whether the type, written out in full, has more than `limit` parts. */
export function hasMoreParts(type: Type, limit: number): boolean {
  const parts = [type];
  for (const part of parts) {
    for (const inner of partsOf(part)) parts.push(inner);
    if (parts.length > limit) return true;
  }
  return false;
}

const MAX_PARTS_SHOWN = 64;

/** `formatType` for a message or a listing, where a huge type would drown everything else. */
export function briefType(type: Type): string {
  return hasMoreParts(type, MAX_PARTS_SHOWN) ? `<a long ${type.kind} type>` : formatType(type);
}

/** Writes a type as a cast would: `char *[100]`, `int (*)[3]`. */
export function formatType(type: Type, declarator = ""): string {
  switch (type.kind) {
    case "pointer": {
      const inner = `*${qualifierPrefix(type)}${declarator}`.trimEnd();
      const bindsTighter = type.to.kind === "array" || type.to.kind === "function";
      return formatType(type.to, bindsTighter ? `(${inner})` : inner);
    }
    case "array":
      return formatType(type.element, `${declarator}[${type.length ?? ""}]`);
    case "function":
      return formatType(type.returns, `${declarator}(${formatParameters(type)})`);
    case "error":
      return `<error> ${declarator}`.trimEnd();
    default:
      return `${qualifierPrefix(type)}${baseName(type)} ${declarator}`.trimEnd();
  }
}

function baseName(type: VoidType | IntegerType | FloatingType | RecordType): string {
  if (type.kind === "void") return "void";
  if (type.kind === "integer" && type.enum) return `enum ${type.enum.tag || "<anonymous>"}`;
  return type.kind === "record" ? `${type.keyword} ${type.tag || "<anonymous>"}` : type.name;
}

function qualifierPrefix(type: Qualifiers): string {
  return QUALIFIERS.map((name) => (type[name] ? `${name} ` : "")).join("");
}

function formatParameters({ parameters, variadic }: FunctionType): string {
  if (parameters === null) return "";
  if (parameters.length === 0) return "void";
  return parameters.map((type) => formatType(type)).join(", ") + (variadic ? ", ..." : "");
}
