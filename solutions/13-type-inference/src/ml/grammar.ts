// Hindley–Milner inference as an attribute grammar. The environment is inherited, the substitution
// is chained, and the type and the errors are synthesized. Lab 12 generates every rule that only
// passes one of them on, so what is written here is just what each kind of term adds.
//
// Every rule is pure. It is the chain that puts the unifications in order.

import type { ags, ml } from "@dragonet/language";
import {
  aspect,
  chained,
  compile,
  type Grammar,
  given,
  inherited,
  local,
  merge,
  synthesized,
  unique,
} from "../../../12-attribute-systems/src/index.ts";
import { Apply, If, Lambda, Let, Literal, Name, Pair, treeOf } from "./productions.ts";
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
import { type Met, meet } from "./unify.ts";

/** Nested, so that putting two lists together copies neither. */
type Errors = (ml.Fault | Errors)[];

const environment = inherited<Environment>("environment", { copy: true });
const known = chained<Substitution>("known", { copy: true });
const counter = chained<number>("counter", { copy: true });
const type = synthesized<Type>("type");
const errors = synthesized<Errors>("errors", { use: { combine: (a, b) => [a, b], unit: [] } });
const signature = { Term: { environment, known, counter, type, errors } };

/** The node's own number, which `unique(id, counter)` draws. */
const id = local<number>("id");
/** What came of the node's demands. */
const met = local<Met>("met");

/** The same node and the same `index` always give the same variable. */
function fresh(node: number, { level }: Environment, index = 0): Variable {
  return variable(`?${node}.${index}`, level);
}

/** Adds the errors of `met` to those of the children. */
function reportMet(lhs: { errors: ags.Target<Errors> }): ags.Definition {
  return lhs.errors.augment([met], (below, own) => [below, own.errors]);
}

function data(): ags.Aspect {
  return aspect("data", signature)
    .on(Literal, ({ lhs, name }) => [lhs.type.from([name], (text) => construct(text))])
    .on(Pair, ({ lhs, first, second }) => [lhs.type.from([first.type, second.type], product)]);
}

function names(): ags.Aspect {
  // #region task names
  // Rules for Name. Its instance may need many variables: tell them apart by `index`.
  return aspect("names", signature).on(Name, ({ lhs, name, span }) => [
    unique(id, counter),
    lhs.type.from([name, id, lhs.environment, lhs.known], (text, node, scope, substitution) => {
      const scheme = scope.names.get(text);
      let index = 0;
      const next = (): Variable => fresh(node, scope, index++);
      return scheme ? instantiate(substitution, scheme, next) : next();
    }),
    lhs.errors.from(
      [name, span, lhs.environment],
      (text, at, scope): Errors =>
        scope.names.get(text) ? [] : [{ code: "unbound", span: at, name: text }],
    ),
  ]);
  // #endregion
}

function functions(): ags.Aspect {
  // #region task functions
  // Rules for Lambda and Apply. Reading `argument.known` gives what is known after the argument.
  const domain = local<Type>("domain");
  return aspect("functions", signature)
    .on(Lambda, ({ lhs, parameter, body }) => [
      unique(id, counter),
      domain.from([id, lhs.environment], fresh),
      body.environment.from([lhs.environment, parameter, domain], (scope, name, own) =>
        extend(scope, name, monomorphic(own)),
      ),
      lhs.type.from([domain, body.type], arrow),
    ])
    .on(Apply, ({ lhs, callee, argument, spans }) => [
      unique(id, counter),
      domain.from([id, lhs.environment], fresh),
      lhs.type.from([id, lhs.environment], (node, scope) => fresh(node, scope, 1)),
      met.from(
        [argument.known, callee.type, argument.type, domain, lhs.type, spans],
        (before, f, x, a, b, at) =>
          meet(before, [
            { expected: arrow(a, b), found: f, span: at.callee },
            { expected: a, found: x, span: at.argument },
          ]),
      ),
      lhs.known.from([met], (own) => own.known),
      reportMet(lhs),
    ]);
  // #endregion
}

function conditionals(): ags.Aspect {
  // #region task conditionals
  // Rules for If, which needs no variable of its own.
  return aspect("conditionals", signature).on(
    If,
    ({ lhs, condition, consequent, alternative, spans }) => [
      met.from(
        [alternative.known, condition.type, consequent.type, alternative.type, spans],
        (before, test, yes, no, at) =>
          meet(before, [
            { expected: construct("bool"), found: test, span: at.condition },
            { expected: yes, found: no, span: at.alternative },
          ]),
      ),
      lhs.type.is(consequent.type),
      lhs.known.from([met], (own) => own.known),
      reportMet(lhs),
    ],
  );
  // #endregion
}

function bindings(): ags.Aspect {
  // #region task bindings
  // Rules for Let. Its demand comes between its two children, so the chain must go through it.
  const self = local<Type>("self");
  return aspect("bindings", signature).on(
    Let,
    ({ lhs, name, recursive, bound, body, boundSpan }) => [
      unique(id, counter),
      self.from([id, lhs.environment], (node, scope) => fresh(node, deeper(scope))),
      bound.environment.from(
        [lhs.environment, recursive, name, self],
        (scope, isRecursive, text, own) =>
          isRecursive ? extend(deeper(scope), text, monomorphic(own)) : deeper(scope),
      ),
      met.from(
        [bound.known, recursive, self, bound.type, boundSpan],
        (before, isRecursive, expected, found, span) =>
          meet(before, isRecursive ? [{ expected, found, span }] : []),
      ),
      body.known.from([met], (own) => own.known),
      body.environment.from([lhs.environment, name, met, bound.type], (scope, text, own, found) =>
        extend(scope, text, generalise(own.known, scope, found)),
      ),
      lhs.type.is(body.type),
      reportMet(lhs),
    ],
  );
  // #endregion
}

let grammar: Grammar | undefined;

export function inferByGrammar(declarations: ml.Declaration[], term: ml.Term): ml.Inferred {
  grammar ??= compile(merge("inference", data(), names(), functions(), conditionals(), bindings()));
  const root = grammar.evaluate(treeOf(term), {
    given: [
      given(environment, declare(declarations)),
      given(known, new Substitution()),
      given(counter, 0),
    ],
  });
  return { type: root.get(known).apply(root.get(type)), errors: flatten(root.get(errors)) };
}

function flatten(nested: Errors): ml.Fault[] {
  const faults: ml.Fault[] = [];
  const pending: Errors = [nested];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (Array.isArray(next)) for (const part of next) pending.push(part);
    else faults.push(next);
  }
  return faults.reverse();
}
