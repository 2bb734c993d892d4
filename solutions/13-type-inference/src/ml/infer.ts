// Hindley–Milner inference, directly: one walk from left to right, which carries an environment
// down, a substitution along, and a type up. An error is recorded, and the walk goes on.

import { ml } from "@dragonet/language";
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
    // #region task name
    // Each use of a name gets its own instance. One that is not bound could have any type.
    const scheme = environment.names.get(name);
    if (scheme) return instantiate(this.known, scheme, () => this.fresh(environment));
    this.errors.push({ code: "unbound", span, name });
    return this.fresh(environment);
    // #endregion
  }

  private *function(term: TermOf<"function">, environment: Environment): ml.Recursion<Type> {
    // #region task function
    // The parameter has one type throughout the body, which is not known yet.
    const parameter = this.fresh(environment);
    const inner = extend(environment, term.parameter, monomorphic(parameter));
    return arrow(parameter, yield this.typeOf(term.body, inner));
    // #endregion
  }

  private *apply(term: TermOf<"apply">, environment: Environment): ml.Recursion<Type> {
    // #region task apply
    // Two demands, so that an error can point at the callee or at the argument.
    const callee = yield this.typeOf(term.callee, environment);
    const argument = yield this.typeOf(term.argument, environment);
    const [from, to] = [this.fresh(environment), this.fresh(environment)];
    this.demand({ expected: arrow(from, to), found: callee, span: term.callee.span });
    this.demand({ expected: from, found: argument, span: term.argument.span });
    return to;
    // #endregion
  }

  private *if(term: TermOf<"if">, environment: Environment): ml.Recursion<Type> {
    // #region task if
    // All three parts come before either demand.
    const condition = yield this.typeOf(term.condition, environment);
    const consequent = yield this.typeOf(term.consequent, environment);
    const alternative = yield this.typeOf(term.alternative, environment);
    this.demand({ expected: construct("bool"), found: condition, span: term.condition.span });
    this.demand({ expected: consequent, found: alternative, span: term.alternative.span });
    return consequent;
    // #endregion
  }

  private *let(term: TermOf<"let">, environment: Environment): ml.Recursion<Type> {
    // #region task let
    // The bound term is one level deeper. If it is recursive it sees its own name, at one type.
    const inner = deeper(environment);
    const self = term.recursive ? this.fresh(inner) : null;
    const found = yield this.typeOf(
      term.bound,
      self ? extend(inner, term.name, monomorphic(self)) : inner,
    );
    if (self) this.demand({ expected: self, found, span: term.bound.span });
    const scheme = generalise(this.known, environment, found);
    return yield this.typeOf(term.body, extend(environment, term.name, scheme));
    // #endregion
  }
}
