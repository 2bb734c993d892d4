// Cases for part 5. Their expressions are plain names and numbers, which need no operator.

import type { Generator } from "@dragonet/harness/lab";
import {
  type ArrayType,
  arrayOf,
  CHAR,
  formatType,
  pointerTo,
  type Type,
  VOID,
} from "@dragonet/language";
import { type Draft, INTEGERS, indented, oneOf, programs, typeComment } from "./draft.ts";
import { stringOf } from "./expressions.ts";
import { anyOf, calls, statement } from "./forms.ts";
import { Writer } from "./values.ts";

function control(writer: Writer, depth: number, inLoop: boolean): string[] {
  const { random, draft } = writer;
  const value = (): string => writer.scalar().text;
  const optional = (): string => (random.chance(0.7) ? value() : "");
  const body = (isLoop: boolean): string[] =>
    indented(control(writer, depth - 1, inLoop || isLoop));
  const leave = (): string[] => [
    draft.returns === VOID ? "return;" : `return ${writer.assignable(draft.returns).text};`,
  ];
  const nests = depth > 0 ? 2 : 0;
  return random.node("statement", () =>
    random.weighted<() => string[]>([
      [3, leave],
      [inLoop ? 1 : 0, () => [random.pick(["break;", "continue;"])]],
      [nests, () => [`if (${value()}) {`, ...body(false), "}"]],
      [nests, () => [`if (${value()}) {`, ...body(false), "} else {", ...body(false), "}"]],
      [nests, () => [`while (${value()}) {`, ...body(true), "}"]],
      [nests, () => ["do {", ...body(true), `} while (${value()});`]],
      [nests, () => [`for (${optional()}; ${optional()}; ${optional()}) {`, ...body(true), "}"]],
    ])(),
  );
}

function controlFlow(draft: Draft): string[] {
  const { random } = draft;
  draft.returns = random.chance(0.85) ? draft.scalarType() : VOID;
  return random.many(3, 4, () => control(new Writer(draft), 2, false), 1).flat();
}

/** Writes the items that fill an object, with and without the braces that may be left out. */
class Filler {
  private readonly draft: Draft;
  private readonly writer: Writer;
  private readonly hasStrings: boolean;

  constructor(draft: Draft, hasStrings: boolean) {
    this.draft = draft;
    this.writer = new Writer(draft);
    this.hasStrings = hasStrings;
  }

  /** A list in braces for the first `count` parts. */
  list(type: Type, count: number): string {
    const items = this.partsOf(type)
      .slice(0, count)
      .flatMap((part) => this.items(part, false));
    return `{${items.join(", ")}}`;
  }

  partsOf(type: Type): Type[] {
    if (type.kind === "array") return Array.from({ length: type.length ?? 0 }, () => type.element);
    return type.kind === "record" ? this.draft.members(type).map((member) => member.type) : [];
  }

  string({ length }: ArrayType): string {
    // One that fills the array, and so loses its NUL, is the case to get right.
    const { random } = this.draft;
    const room = length ?? 0;
    const { text } = stringOf(this.draft, random.chance(0.4) ? room : random.integer(0, room));
    return text;
  }

  /** A part that opens a list without braces is `bare`: a brace there would be that list's. */
  private items(type: Type, bare: boolean): string[] {
    const { random } = this.draft;
    const hasBraces =
      random.chance(type.kind === "array" || type.kind === "record" ? 0.5 : 0.1) && !bare;
    const braced = (text: string): string[] => [hasBraces ? `{${text}}` : text];
    if (this.hasStrings && type.kind === "array" && type.element === CHAR)
      return braced(this.string(type));
    if (this.hasStrings && type.kind === "pointer")
      return [stringOf(this.draft, random.integer(0, 3)).text];
    const parts = this.partsOf(type);
    if (parts.length === 0) return braced(this.writer.assignable(type).text);
    if (hasBraces) return [this.list(type, random.integer(1, parts.length))];
    if (type.kind === "record" && random.chance(0.2)) return [this.writer.object(type).text];
    return parts.flatMap((part, index) => this.items(part, index === 0));
  }
}

/** Small, because every scalar in it may get an item. */
function aggregate(draft: Draft, depth: number, leaf: () => Type): Type {
  const { random } = draft;
  const part = (): Type =>
    random.chance(0.6) && depth > 1 ? aggregate(draft, depth - 1, leaf) : leaf();
  return random.node("aggregate", () =>
    random.chance(0.4)
      ? draft.struct(random.many(2, 3, part, 1))
      : arrayOf(part(), random.integer(1, 3)),
  );
}

/** A definition with a list, which may be what gives an array its length. */
function listed(draft: Draft, type: Type, hasStrings = false): string {
  const { random } = draft;
  const filler = new Filler(draft, hasStrings);
  const count = random.integer(1, filler.partsOf(type).length);
  const isOpen = type.kind === "array" && random.chance(0.5);
  const declarator = formatType(isOpen ? arrayOf(type.element, null) : type, draft.fresh("v"));
  const final = isOpen ? arrayOf(type.element, count) : type;
  return `${declarator} = ${filler.list(type, count)}; ${typeComment(final)}`;
}

function initialiser(draft: Draft): string {
  const { random } = draft;
  const leaf = (): Type => (random.chance(0.2) ? draft.scalarType() : random.pick(INTEGERS));
  return listed(draft, aggregate(draft, 2, leaf));
}

function strings(draft: Draft): string {
  const { random } = draft;
  const text = (): ArrayType => arrayOf(CHAR, random.integer(1, 5));
  const whole = (declared: Type, type: Type, string: string): string =>
    `${formatType(declared, draft.fresh("v"))} = ${random.chance(0.3) ? `{${string}}` : string}; ${typeComment(type)}`;
  return oneOf(
    random,
    () => {
      const string = stringOf(draft, random.integer(0, 6));
      return whole(arrayOf(CHAR, null), string.type, string.text);
    },
    () => {
      const type = text();
      return whole(type, type, new Filler(draft, true).string(type));
    },
    () =>
      listed(
        draft,
        aggregate(draft, 1, () => (random.chance(0.25) ? pointerTo(CHAR) : text())),
        true,
      ),
  );
}

export const statementGenerators: Generator[] = [
  programs("statements/control", controlFlow),
  programs("statements/calls", (draft) =>
    draft.random.many(3, 4, () => statement(anyOf(new Writer(draft, [calls], 1), calls)), 1),
  ),
  programs("statements/initialisers", (draft) =>
    draft.random.many(4, 5, () => initialiser(draft), 1),
  ),
  programs("statements/strings", (draft) => draft.random.many(4, 5, () => strings(draft), 1)),
];
