// Well-typed expressions, written from the type that is wanted. A writer uses only the forms that
// it is given, so that a topic's cases need little of the other topics.

import type { Random } from "@dragonet/harness/lab";
import { arrayOf, INT, pointerTo, type Type, UNSIGNED, VOID } from "@dragonet/language";
import { type Draft, INTEGERS, oneOf } from "./draft.ts";

export interface Value {
  text: string;
  /** An array has not decayed yet. */
  type: Type;
  /** Where its last operator stands, which decides where it needs parentheses. */
  fix: "postfix" | "prefix" | "infix";
  /** Of an expression that the checker turns into a constant. */
  value?: number;
}

/** The operators of one topic, by what they can give. */
export interface Forms {
  number?(writer: Writer): Value;
  pointer?(writer: Writer, to: Type): Value;
  /** An l-value. */
  object?(writer: Writer, type: Type): Value;
  /** A struct, or `void`. */
  other?(writer: Writer): Value;
}

/** As the operand of a prefix or postfix operator. */
export function tight({ text, fix }: Pick<Value, "text" | "fix">): string {
  return fix === "postfix" ? text : `(${text})`;
}

/** As the operand of an infix operator, or an item of a list. */
export function loose({ text, fix }: Pick<Value, "text" | "fix">): string {
  return fix === "infix" ? `(${text})` : text;
}

export function atom(text: string, type: Type): Value {
  return { text, type, fix: "postfix" };
}

export function prefix(operator: string, operand: Value, type: Type): Value {
  return { text: `${operator}${tight(operand)}`, type, fix: "prefix" };
}

export function infix(left: Value, operator: string, right: Value, type: Type): Value {
  const gap = operator === "," ? "" : " ";
  return { text: `${loose(left)}${gap}${operator} ${loose(right)}`, type, fix: "infix" };
}

export const ZERO = atom("0", INT);

export class Writer {
  readonly draft: Draft;
  readonly random: Random;
  /** The arithmetic types in use. */
  readonly numbers: Type[];
  private readonly forms: Forms[];
  private readonly depth: number;

  constructor(draft: Draft, forms: Forms[] = [], depth = 0, numbers = INTEGERS) {
    this.draft = draft;
    this.random = draft.random;
    this.forms = forms;
    this.depth = depth;
    this.numbers = numbers;
  }

  /** Any arithmetic type. It is never a constant 0, unless an operator makes it one. */
  number(): Value {
    return this.random.node("number", () => {
      const built = this.build((forms, inner) => forms.number?.(inner));
      if (built) return built;
      if (!this.random.chance(0.25)) return this.object(this.numberType());
      const value = this.random.integer(1, 9);
      return this.random.chance(0.3) ? atom(`${value}u`, UNSIGNED) : atom(`${value}`, INT);
    });
  }

  numberType(): Type {
    return this.random.pick(this.numbers);
  }

  integer(): Value {
    const integers = this.numbers.filter(({ kind }) => kind === "integer");
    return new Writer(this.draft, this.forms, this.depth, integers).number();
  }

  /** A pointer to exactly this type, or an array of it. It is never a null pointer constant. */
  pointer(to: Type): Value {
    return this.random.node("pointer", () => {
      const built = this.build((forms, inner) => forms.pointer?.(inner, to));
      if (built) return built;
      const isArray = this.random.chance(0.3) && this.draft.hasSize(to);
      return this.object(isArray ? arrayOf(to, this.random.integer(2, 4)) : pointerTo(to));
    });
  }

  object(type: Type): Value {
    return this.random.node("object", () => {
      const built = this.build((forms, inner) => forms.object?.(inner, type));
      return built ?? atom(this.draft.variable(type), type);
    });
  }

  scalar(): Value {
    return this.random.chance(0.3) ? this.pointer(this.draft.targetType()) : this.number();
  }

  /** A value that converts to this type by assignment. */
  assignable(type: Type): Value {
    if (type.kind === "record") return this.object(type);
    if (type.kind !== "pointer") return this.number();
    return oneOf(
      this.random,
      () => this.pointer(type.to),
      () => this.pointer(type.to.kind === "void" ? this.draft.sizedType(1) : VOID),
      () => this.pointer(vaguer(type.to)),
      () => ZERO,
    );
  }

  /** Undefined where a leaf is due, or the chosen topic has no such form. */
  private build(use: (forms: Forms, inner: Writer) => Value | undefined): Value | undefined {
    if (!this.random.chance(0.5) || this.depth === 0 || this.forms.length === 0) return undefined;
    const inner = new Writer(this.draft, this.forms, this.depth - 1, this.numbers);
    return use(this.random.pick(this.forms), inner);
  }
}

/** A compatible type that says less, if there is one. */
function vaguer(type: Type): Type {
  return type.kind === "array" ? arrayOf(type.element, null) : type;
}
