// Attributes, and the places where a production's rules meet them.
//
// An attribute is declared without owners. Aspects attach it to nonterminals, so a new nonterminal
// can have an old attribute without an edit to the file that declares it.

import * as ag from "../attribute-grammar.ts";
import type { Term } from "./productions.ts";

export type Kind = "inherited" | "synthesized" | "chained" | "self" | "local" | "field";

/** The rules that may be generated for an attribute. There are none unless it asks. */
export interface Defaults<T> {
  copy?: boolean;
  use?: { combine(left: T, right: T): T; unit: T };
}

// `out` is needed. This class and `Place` mention each other, and without it the compiler concludes
// that a place's type does not matter.
export class Attribute<out T extends ag.Value = ag.Value, out K extends Kind = Kind> {
  private readonly lowered = new WeakMap<object, Map<ag.Direction, ag.Attribute<T>>>();

  constructor(
    readonly name: string,
    readonly kind: K,
    readonly defaults: Defaults<T> = {},
  ) {}

  /** The directions in which a nonterminal that has it passes it. */
  get directions(): ag.Direction[] {
    if (this.kind === "chained") return ["inherited", "synthesized"];
    if (this.kind === "inherited") return ["inherited"];
    return this.kind === "synthesized" || this.kind === "self" ? ["synthesized"] : [];
  }

  /** Its place on a named child or (null) on the production's own node. */
  at(child: string | null, direction: ag.Direction): Place<T> {
    const half = this.kind !== "chained" ? "" : direction === "inherited" ? ":in" : ":out";
    const name = direction === "local" ? `@${this.name}` : this.name + half;
    return { child, direction, name, attribute: this };
  }

  /** What stands for it in one of lab 5's grammars. The first call for a `key` makes that. */
  lower(key: object, direction: ag.Direction, owners: string[] = []): ag.Attribute<T> {
    const known = this.lowered.get(key) ?? new Map<ag.Direction, ag.Attribute<T>>();
    const { name } = this.at(null, direction);
    const attribute = known.get(direction) ?? new ag.Attribute<T>(name, direction, owners);
    this.lowered.set(key, known.set(direction, attribute));
    return attribute;
  }
}

/** An occurrence of an attribute in a production. */
export interface Place<out T extends ag.Value = ag.Value> {
  readonly child: string | null;
  readonly direction: ag.Direction;
  /** `value`; `count:in` or `count:out` if chained; `@sum` for a local; `$digits` for a field. */
  readonly name: string;
  readonly attribute: Attribute<T>;
}

/** `left.value` or `lhs.value`. Two places of a production are the same when these are equal. */
export function placeName({ child, direction, name }: Place): string {
  return direction === "local" ? name : `${child ?? "lhs"}.${name}`;
}

export function inherited<T extends ag.Value>(
  name: string,
  defaults: Pick<Defaults<T>, "copy"> = {},
): Attribute<T, "inherited"> {
  return new Attribute<T, "inherited">(name, "inherited", defaults);
}

export function synthesized<T extends ag.Value>(
  name: string,
  defaults: Defaults<T> = {},
): Attribute<T, "synthesized"> {
  return new Attribute(name, "synthesized", defaults);
}

/** Inherited and synthesized under one name. A rule reads what arrives and defines what leaves. */
export function chained<T extends ag.Value>(
  name: string,
  defaults: Pick<Defaults<T>, "copy"> = {},
): Attribute<T, "chained"> {
  return new Attribute<T, "chained">(name, "chained", defaults);
}

/** A synthesized copy of the tree. Write rules only for the productions that should change. */
export function self(name: string): Attribute<Term, "self"> {
  return new Attribute(name, "self");
}

/** A value that a node holds, such as a token's. */
export function field<T extends ag.Value>(): Attribute<T, "field"> {
  return new Attribute("field", "field");
}

export function fieldPlace(name: string, attribute: Attribute): Place {
  return { child: null, direction: "local", name: `$${name}`, attribute };
}

/** The place of the rule that gives a computed child its tree. */
export function treePlace<S extends string>(child: string | null): Place<Term<S>> {
  return new Attribute<Term<S>>("(tree)", "inherited").at(child, "inherited");
}
