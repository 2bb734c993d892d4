// A C program that is being written. A name is declared only when something asks for it, so a case
// that has been shrunk to one line keeps only that line's declarations.

import type { Generator, Random } from "@dragonet/harness/lab";
import {
  arrayOf,
  CHAR,
  type Extension,
  formatType,
  INT,
  isComplete,
  layOutRecord,
  type Member,
  pointerTo,
  type Records,
  type RecordType,
  required,
  sizeOf,
  type Type,
  UNSIGNED,
  VOID,
} from "@dragonet/language";

export const INTEGERS: Type[] = [INT, CHAR, UNSIGNED];

const MEMBER_NAMES = ["x", "y", "z", "w"];

export class Draft {
  readonly random: Random;
  /** What `test` returns. */
  returns: Type = VOID;

  private readonly records: Records = {};
  private readonly headers = new Set<string>();
  private readonly lines: string[] = [];
  private readonly variables = new Map<string, { name: string; type: Type }>();
  private readonly counts = new Map<string, number>();

  constructor(random: Random) {
    this.random = random;
  }

  fresh(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return `${stem}${count}`;
  }

  /** Adds a line at file scope, where no `variable` is in sight. */
  declare(line: string): void {
    this.lines.push(line);
  }

  include(header: string): void {
    this.headers.add(`#include <${header}>`);
  }

  /** The name of a variable of this type, for use in `test`. */
  variable(type: Type): string {
    const spelling = formatType(type);
    const stem = type.kind === "integer" ? type.name : type.kind;
    const known = this.variables.get(spelling) ?? { name: this.fresh(stem.charAt(0)), type };
    this.variables.set(spelling, known);
    return known.name;
  }

  /** Declares a function, and returns its name. */
  prototype(returns: Type, parameters: Type[] | null, variadic = false): string {
    const name = this.fresh("fn");
    this.declare(`${formatType({ kind: "function", returns, parameters, variadic }, name)};`);
    return name;
  }

  /** A struct that has a tag, and nothing else yet. */
  tag(): RecordType {
    const tag = this.fresh("tag");
    return {
      kind: "record",
      keyword: "struct",
      id: required(this.counts.get("tag"), "count"),
      tag,
    };
  }

  /** A struct that is declared and has no size. */
  opaque(): RecordType {
    const type = this.tag();
    this.declare(`${formatType(type)};`);
    return type;
  }

  /** Defines a struct of up to four members. Their names recur in other structs. */
  struct(types: Type[], type = this.tag()): RecordType {
    const names = this.random.shuffled(MEMBER_NAMES);
    const fields = types.map((each, index) => ({
      name: required(names[index], "name"),
      type: each,
    }));
    const members = fields.map((field) => `${formatType(field.type, field.name)};`);
    this.declare(`${formatType(type)} { ${members.join(" ")} };`);
    this.records[type.id] = layOutRecord("struct", fields, this.records);
    return type;
  }

  anyStruct(): RecordType {
    return this.struct(this.random.many(1, 3, () => this.sizedType(1), 1));
  }

  members({ id }: RecordType): Member[] {
    return required(this.records[id], "layout").members;
  }

  hasSize(type: Type): boolean {
    return isComplete(type, this.records);
  }

  sizeOf(type: Type): number {
    return sizeOf(type, this.records);
  }

  /** One of `bases` under at most `depth` pointers and arrays, each of which has a size. */
  sizedType(depth: number, bases = INTEGERS): Type {
    const { random } = this;
    return random.node("type", () => {
      if (!random.chance(0.65) || depth === 0) return random.pick(bases);
      const inner = this.sizedType(depth - 1, bases);
      return random.chance(0.5) ? arrayOf(inner, random.integer(2, 9)) : pointerTo(inner);
    });
  }

  scalarType(): Type {
    const { random } = this;
    return random.chance(0.4) ? pointerTo(this.targetType()) : random.pick(INTEGERS);
  }

  /** What a pointer may point to. */
  targetType(): Type {
    return this.random.chance(0.2) ? VOID : this.sizedType(1);
  }

  /** The whole program, with `body` as the lines of a function `test`. */
  text(body: string[]): string {
    const globals: string[] = [];
    const locals: string[] = [];
    const parameters: string[] = [];
    for (const { name, type } of this.variables.values()) {
      const declaration = formatType(type, name);
      const home = this.random.pick([globals, locals, parameters]);
      // The core language passes no struct, and an array would become a pointer.
      if (home !== parameters) home.push(`${declaration};`);
      else if (type.kind === "record" || type.kind === "array") globals.push(`${declaration};`);
      else parameters.push(declaration);
    }
    const heading = formatType(this.returns, `test(${parameters.join(", ") || "void"})`);
    const test = body.length === 0 ? [] : [`${heading} {`, ...indented([...locals, ...body]), "}"];
    return [...this.headers, ...this.lines, ...globals, ...test, ""].join("\n");
  }
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** The comment by which the preparer holds the reference to the generator's own answer. */
export function typeComment(...types: Type[]): string {
  return `// type: ${types.map((type) => formatType(type)).join("; ")}`;
}

export function decayed(type: Type): Type {
  return type.kind === "array" ? pointerTo(type.element) : type;
}

/** Runs one of several ways to write something. The first should be the simplest. */
export function oneOf<Result>(random: Random, ...ways: (() => Result)[]): Result {
  return random.pick(ways)();
}

/** `write` returns the lines of `test`, and declares whatever else it needs in the draft. */
export function programs(
  topic: string,
  write: (draft: Draft) => string[],
  { count = 2, extensions = [] }: { count?: number; extensions?: Extension[] } = {},
): Generator {
  const generate = (random: Random): string => {
    const draft = new Draft(random);
    return draft.text(write(draft));
  };
  return { topic, count, ending: ".c", extensions, generate };
}
