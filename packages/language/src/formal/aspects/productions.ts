// Productions, the terms that they build, and the built-in lists, options and tuples.
//
//   const Add = production("Add", "Expr", { left: "Expr", right: "Expr" });
//   const Num = production("Num", "Expr", { digits: field<number>() });
//   Add.make({ left: Num.make({ digits: 1 }), right: Num.make({ digits: 2 }) });

import type { Value } from "../attribute-grammar.ts";
import { Attribute } from "./attributes.ts";
import type { ChildNode, Source } from "./rules.ts";

/** A tree as a value. It never changes, so it may be shared and be the value of an attribute. */
export class Term<out S extends string = string> {
  constructor(
    readonly production: Production<S>,
    /** Both in the order of the production's parts. A computed child has no entry. */
    readonly children: readonly Term[],
    readonly fields: readonly Value[],
  ) {}
}

/** A higher-order child: a rule computes its tree. */
export class Computed<S extends string = string> {
  constructor(readonly computes: S) {}
}

export function computed<S extends string>(symbol: S): Computed<S> {
  return new Computed(symbol);
}

/** A child's nonterminal, a computed child or a field, by name and from left to right. */
export type Parts = Record<string, string | Computed | Attribute>;

export interface Child {
  name: string;
  symbol: string;
  isComputed: boolean;
}

type Written<P extends Parts> = { [K in keyof P]: P[K] extends Computed ? never : K }[keyof P];

type Contents<P extends Parts> = {
  [K in Written<P>]: P[K] extends string ? Term<P[K]> : P[K] extends Attribute<infer T> ? T : never;
};

type PatternContents<P extends Parts> = {
  [K in Written<P>]: P[K] extends string
    ? Pattern<P[K]> | ChildNode<P[K]>
    : P[K] extends Attribute<infer T>
      ? Source<T> | T
      : never;
};

/** The body of a macro: a tree whose leaves may be the macro's children, and whose fields its values. */
export class Pattern<out S extends string = string> {
  constructor(
    readonly production: Production<S>,
    readonly parts: ReadonlyMap<string, unknown>,
  ) {}
}

export class Production<S extends string = string> {
  readonly children: Child[] = [];
  readonly fields: { name: string; attribute: Attribute }[] = [];

  constructor(
    readonly name: string,
    readonly symbol: S,
    parts: Parts,
  ) {
    for (const [name, part] of Object.entries(parts)) {
      if (name === "lhs") throw new Error(`${this.name} cannot call one of its parts lhs`);
      if (part instanceof Attribute) this.fields.push({ name, attribute: part });
      else if (typeof part === "string")
        this.children.push({ name, symbol: part, isComputed: false });
      else this.children.push({ name, symbol: part.computes, isComputed: true });
    }
  }
}

/** A production that remembers the types of its parts. */
export class TypedProduction<S extends string, P extends Parts> extends Production<S> {
  constructor(
    name: string,
    symbol: S,
    readonly parts: P,
  ) {
    super(name, symbol, parts);
  }

  make(contents: Contents<P>): Term<S> {
    const children = this.children
      .filter(({ isComputed }) => !isComputed)
      .map(({ name }) => {
        const child: unknown = Reflect.get(contents, name);
        if (child instanceof Term) return child;
        throw new Error(`${this.name} needs a term as its child ${name}`);
      });
    const fields = this.fields.map(({ name }) => {
      const value: unknown = Reflect.get(contents, name);
      if (value !== undefined) return value;
      throw new Error(`${this.name} needs a value for its field ${name}`);
    });
    return new Term(this, children, fields);
  }

  pattern(contents: PatternContents<P>): Pattern<S> {
    return new Pattern(this, new Map(Object.entries(contents)));
  }
}

export function production<S extends string, const P extends Parts>(
  name: string,
  symbol: S,
  parts: P,
): TypedProduction<S, P> {
  return new TypedProduction(name, symbol, parts);
}

export interface List<S extends string, Item extends string> {
  Cons: TypedProduction<S, { head: Item; tail: S }>;
  Nil: TypedProduction<S, Record<never, never>>;
  make(items: readonly Term<Item>[]): Term<S>;
}

export function listOf<S extends string, Item extends string>(
  symbol: S,
  item: Item,
): List<S, Item> {
  const Cons = new TypedProduction(`${symbol}.Cons`, symbol, { head: item, tail: symbol });
  const Nil = new TypedProduction(`${symbol}.Nil`, symbol, {});
  const make = (items: readonly Term<Item>[]): Term<S> =>
    items.reduceRight((tail, head) => new Term(Cons, [head, tail], []), new Term(Nil, [], []));
  return { Cons, Nil, make };
}

export interface Option<S extends string, Item extends string> {
  Some: TypedProduction<S, { item: Item }>;
  None: TypedProduction<S, Record<never, never>>;
  make(item: Term<Item> | null): Term<S>;
}

export function optionOf<S extends string, Item extends string>(
  symbol: S,
  item: Item,
): Option<S, Item> {
  const Some = new TypedProduction(`${symbol}.Some`, symbol, { item });
  const None = new TypedProduction(`${symbol}.None`, symbol, {});
  const make = (term: Term<Item> | null): Term<S> =>
    term ? new Term(Some, [term], []) : new Term(None, [], []);
  return { Some, None, make };
}

/** A nonterminal with one production, of the same name. */
export function tupleOf<S extends string, const P extends Parts>(
  symbol: S,
  parts: P,
): TypedProduction<S, P> {
  return new TypedProduction(symbol, symbol, parts);
}
