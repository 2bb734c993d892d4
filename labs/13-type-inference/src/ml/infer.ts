// Hindley–Milner inference, directly: one walk from left to right, which carries an environment
// down, a substitution along, and a type up. An error is recorded, and the walk goes on.

import { ml, notImplemented } from "@dragonet/language";
import {
  declare,
  deeper,
  type Environment,
  extend,
  generalise,
  instantiate,
  monomorphic,
} from "./schemes.ts";
import { Substitution } from "./substitution.ts";
import { arrow, construct, product, type Type, type Variable, variable } from "./types.ts";
import { type Demand, meet } from "./unify.ts";

type TermOf<Kind> = Extract<ml.Term, { kind: Kind }>;

export function infer(declarations: ml.Declaration[], term: ml.Term): ml.Inferred {
  return new Inference().run(declarations, term);
}

export class Inference {
  protected known = new Substitution();
  protected readonly errors: ml.Fault[] = [];
  private variables = 0;

  run(declarations: ml.Declaration[], term: ml.Term): ml.Inferred {
    const type = ml.recurse(this.typeOf(term, declare(declarations)));
    return { type: this.known.apply(type), errors: this.errors };
  }

  /** Its name has a mark that no variable of a declaration has. */
  protected fresh({ level }: Environment): Variable {
    return variable(`?${++this.variables}`, level);
  }

  protected demand(demand: Demand): void {
    const { known, errors } = meet(this.known, [demand]);
    this.known = known;
    for (const error of errors) this.errors.push(error);
  }

  /** Call it as `yield this.typeOf(...)`, which needs no stack however deep the term is. */
  protected *typeOf(term: ml.Term, environment: Environment): ml.Recursion<Type> {
    switch (term.kind) {
      case "literal":
        return construct(term.type);
      case "pair":
        return product(
          yield this.typeOf(term.first, environment),
          yield this.typeOf(term.second, environment),
        );
      case "name":
        return this.name(term, environment);
      case "function":
        return yield this.function(term, environment);
      case "apply":
        return yield this.apply(term, environment);
      case "if":
        return yield this.if(term, environment);
      case "let":
        return yield this.let(term, environment);
    }
  }

  private name({ name, span }: TermOf<"name">, environment: Environment): Type {
    // TODO name
    // Each use of a name gets its own instance. One that is not bound could have any type.
    throw notImplemented("name");
  }

  private *function(term: TermOf<"function">, environment: Environment): ml.Recursion<Type> {
    // TODO function
    // The parameter has one type throughout the body, which is not known yet.
    throw notImplemented("function");
  }

  private *apply(term: TermOf<"apply">, environment: Environment): ml.Recursion<Type> {
    // TODO apply
    // Two demands, so that an error can point at the callee or at the argument.
    throw notImplemented("apply");
  }

  private *if(term: TermOf<"if">, environment: Environment): ml.Recursion<Type> {
    // TODO if
    // All three parts come before either demand.
    throw notImplemented("if");
  }

  private *let(term: TermOf<"let">, environment: Environment): ml.Recursion<Type> {
    // TODO let
    // The bound term is one level deeper. If it is recursive it sees its own name, at one type.
    throw notImplemented("let");
  }
}
