// Aspects: values that hold some of a grammar's declarations and rules.
//
//   const evaluation = aspect("evaluation", { Expr: { env, value } })
//     .on(Num, ({ lhs, digits }) => [lhs.value.is(digits)])
//     .on(Add, ({ lhs, left, right }) => [lhs.value.from([left.value, right.value], add)]);
//
// The signature says which nonterminals have which attributes. It declares them for the grammar,
// and it is where the types of `lhs`, `left` and `right` come from.

import type { Value } from "../attribute-grammar.ts";
import { type Attribute, fieldPlace } from "./attributes.ts";
import type { Computed, Parts, Production, Term, TypedProduction } from "./productions.ts";
import {
  type ChildInput,
  type ChildNode,
  type ChildOutput,
  type Definition,
  Handle,
  NODE,
  type OwnNode,
  type Source,
  type Target,
} from "./rules.ts";

export type Signature = Record<
  string,
  Record<string, Attribute<Value, "inherited" | "synthesized" | "chained" | "self">>
>;

type AtOwnNode<A, S extends string> =
  A extends Attribute<infer T, infer K>
    ? K extends "inherited"
      ? Source<T>
      : K extends "self"
        ? Source<Term<S>> & Target<Term<S>>
        : Source<T> & Target<T>
    : never;

type AtChild<A, S extends string> =
  A extends Attribute<infer T, infer K>
    ? {
        inherited: Source<T> & ChildInput<T>;
        synthesized: ChildOutput<T>;
        chained: ChildInput<T> & ChildOutput<T>;
        self: ChildOutput<Term<S>>;
        local: never;
        field: never;
      }[K]
    : never;

type Declared<G, S> = S extends keyof G ? G[S] : Record<never, never>;

type ChildScope<G, S extends string, IsComputed extends boolean> = ChildNode<S, IsComputed> & {
  readonly [A in keyof Declared<G, S>]: AtChild<Declared<G, S>[A], S>;
};

/** What a production's rules can name: `lhs`, and each child and field. */
export type Scope<G, S extends string, P extends Parts> = {
  readonly lhs: OwnNode<S> & {
    readonly [A in keyof Declared<G, S>]: AtOwnNode<Declared<G, S>[A], S>;
  };
} & {
  readonly [K in keyof P]: P[K] extends string
    ? ChildScope<G, P[K], false>
    : P[K] extends Computed<infer C>
      ? ChildScope<G, C, true>
      : P[K] extends Attribute<infer T>
        ? Source<T>
        : never;
};

export interface Section {
  readonly production: Production;
  readonly definitions: readonly Definition[];
}

export interface Aspect {
  readonly name: string;
  readonly signature: Signature;
  readonly sections: readonly Section[];
  /** The aspects that were merged to make this one. */
  readonly parts: readonly Aspect[];
}

/** An aspect that remembers the types of its signature, so that rules can be added to it. */
export class TypedAspect<G extends Signature> implements Aspect {
  readonly parts = [];

  constructor(
    readonly name: string,
    readonly signature: G,
    readonly sections: readonly Section[] = [],
  ) {}

  /** This aspect, with some definitions for a production. */
  on<S extends string, P extends Parts>(
    production: TypedProduction<S, P>,
    body: (scope: Scope<G, S, P>) => Definition[],
  ): TypedAspect<G> {
    // `scopeOf` builds by name what `Scope` describes. As a method, the body accepts it.
    const erased: { body(scope: object): Definition[] } = { body };
    const definitions = erased.body(scopeOf(this.signature, production));
    return this.plus([{ production, definitions }]);
  }

  /** This aspect, with productions for which it writes no rule. */
  with(...productions: Production[]): TypedAspect<G> {
    return this.plus(productions.map((production) => ({ production, definitions: [] })));
  }

  private plus(sections: Section[]): TypedAspect<G> {
    return new TypedAspect(this.name, this.signature, [...this.sections, ...sections]);
  }
}

export function aspect<G extends Signature>(name: string, signature: G): TypedAspect<G> {
  return new TypedAspect(name, signature);
}

/** The order never matters, and an aspect that is reached twice counts once. */
export function merge(name: string, ...parts: Aspect[]): Aspect {
  return { name, signature: {}, sections: [], parts };
}

/** A rule reads what arrives at its production, and defines what leaves it. */
export function handleOf(attribute: Attribute, child: string | null): Handle<Value> {
  const [first = "local", last = first] = attribute.directions;
  const [arrives, leaves] = child === null ? [first, last] : [last, first];
  return new Handle(attribute.at(child, arrives), attribute.at(child, leaves));
}

function scopeOf(signature: Signature, production: Production): object {
  const declared = new Map(Object.entries(signature));
  const node = (child: string | null, identity: { symbol: string }): object => {
    const handles = Object.entries(declared.get(identity.symbol) ?? {}).map(
      ([key, attribute]) => [key, handleOf(attribute, child)] as const,
    );
    return { ...Object.fromEntries(handles), [NODE]: identity };
  };
  return Object.fromEntries([
    ["lhs", node(null, production)],
    ...production.children.map((child) => [child.name, node(child.name, child)]),
    ...production.fields.map(({ name, attribute }) => [
      name,
      new Handle(fieldPlace(name, attribute)),
    ]),
  ]);
}
