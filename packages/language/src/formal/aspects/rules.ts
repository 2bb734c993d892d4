// What the body of an aspect is written with.
//
//   lhs.value.from([left.value, right.value], (a, b) => a + b)
//
// Each of `lhs.value` and `left.value` is a `Handle`. The interfaces show only the methods that
// make sense at its place, so a rule in the wrong direction is an error in the editor.

import type { Value } from "../attribute-grammar.ts";
import { Attribute, type Place, treePlace } from "./attributes.ts";
import type { Pattern, Term } from "./productions.ts";

export interface Equation<K extends string = "rule"> {
  readonly kind: K;
  readonly target: Place;
  readonly reads: readonly Place[];
  /** Takes the value of each of `reads`. A wrapper takes the value that it wraps before them. */
  compute(...inputs: unknown[]): Value;
}

export type Wrapper = Equation<"augment"> | Equation<"around-in"> | Equation<"around-out">;

export interface Draw {
  readonly kind: "unique";
  readonly target: Place;
  readonly counter: Attribute;
}

export interface Action {
  readonly kind: "action";
  readonly traversal: Traversal;
  readonly reads: readonly Place[];
  /** Takes what `traverse` was given, then the value of each of `reads`. */
  run(...inputs: unknown[]): void;
}

export type Definition =
  | Equation
  | Equation<"override">
  | Wrapper
  | Draw
  | Action
  | { readonly kind: "macro"; readonly pattern: Pattern };

export interface Source<out T extends Value = Value> {
  readonly read: Place<T>;
}

export type Values = readonly Value[] | [];
export type Sources<Inputs extends Values> = { readonly [I in keyof Inputs]: Source<Inputs[I]> };
type Wrap<T, Inputs extends Values> = NoInfer<(...inputs: [T, ...Inputs]) => T>;

export interface Target<T extends Value> {
  readonly written: Place<T>;
  from<I extends Values>(reads: Sources<I>, compute: NoInfer<(...inputs: [...I]) => T>): Equation;
  is(source: Source<T>): Equation;
  constant(value: T): Equation;
  /** Changes the result of the rule for this place, whoever wrote or generated that. */
  augment<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper;
}

export interface ChildInput<T extends Value> extends Target<T> {
  /** Changes what the child is given, after every `augment`. */
  aroundIn<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper;
}

export interface ChildOutput<T extends Value> extends Source<T> {
  /** Changes what the production's rules get from the child. */
  aroundOut<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper;
}

export class Handle<T extends Value> implements ChildInput<T>, ChildOutput<T> {
  /** The two places differ only for a chained attribute. */
  constructor(
    readonly read: Place<T>,
    readonly written: Place<T> = read,
  ) {}

  from<I extends Values>(reads: Sources<I>, compute: NoInfer<(...inputs: [...I]) => T>): Equation {
    return { kind: "rule", target: this.written, reads: placesOf(reads), compute };
  }

  is(source: Source<T>): Equation {
    return this.from<[T]>([source], (value) => value);
  }

  constant(value: T): Equation {
    return this.from([], () => value);
  }

  augment<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper {
    return { kind: "augment", target: this.written, reads: placesOf(reads), compute: change };
  }

  aroundIn<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper {
    return { ...this.augment(reads, change), kind: "around-in" };
  }

  aroundOut<I extends Values>(reads: Sources<I>, change: Wrap<T, I>): Wrapper {
    return { ...this.augment(reads, change), kind: "around-out", target: this.read };
  }
}

function placesOf(sources: readonly Source[]): Place[] {
  return sources.map(({ read }) => read);
}

/** A local of whichever production uses it. Copy rules prefer `local(env)` to any other `env`. */
export function local<T extends Value>(name: string | Attribute<T>): Source<T> & Target<T> {
  const attribute = typeof name === "string" ? new Attribute<T>(name, "local") : name;
  return new Handle(attribute.at(null, "local"));
}

/** Replaces a rule that another aspect, or a macro, gives. */
export function override(rule: Equation): Definition {
  return { ...rule, kind: "override" };
}

/** Gives a local the next number of a chained counter, before any child draws one. */
export function unique(target: Target<number>, counter: Attribute<number, "chained">): Draw {
  return { kind: "unique", target: target.written, counter };
}

/** A symbol, so that it cannot be the name of an attribute. */
export const NODE: unique symbol = Symbol("node");

export interface OwnNode<S extends string> {
  readonly [NODE]: { symbol: S };
}

export interface ChildNode<S extends string, IsComputed extends boolean = boolean> {
  readonly [NODE]: { symbol: S; name: string; isComputed: IsComputed };
}

/** What a rule defines to give a computed child its tree. */
export function tree<S extends string>(child: ChildNode<S, true>): Target<Term<S>> {
  return new Handle(treePlace<S>(child[NODE].name));
}

/** Makes the production a macro: in every aspect, it has the rules of the pattern. */
export function means<S extends string>(
  _lhs: OwnNode<S>,
  pattern: Pattern<NoInfer<S>>,
): Definition {
  return { kind: "macro", pattern };
}

/** A walk over an evaluated tree, whose actions write to a `Sink`. */
export class Traversal<Sink = unknown> {
  constructor(
    readonly name: string,
    readonly order: "preorder" | "postorder",
    readonly direction: "left-to-right" | "right-to-left",
  ) {}

  action<I extends Values>(
    reads: Sources<I>,
    run: NoInfer<(...inputs: [Sink, ...I]) => void>,
  ): Action {
    return { kind: "action", traversal: this, reads: placesOf(reads), run };
  }
}

export function traversal<Sink>(
  name: string,
  order: Traversal["order"],
  direction: Traversal["direction"] = "left-to-right",
): Traversal<Sink> {
  return new Traversal(name, order, direction);
}
