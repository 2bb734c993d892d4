// Hindley–Milner inference as an attribute grammar. The environment is inherited, the substitution
// is chained, and the type and the errors are synthesized. Lab 12 generates every rule that only
// passes one of them on, so what is written here is just what each kind of term adds.
//
// Every rule is pure. It is the chain that puts the unifications in order.

import { type ags, type ml, notImplemented } from "@dragonet/language";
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
  // TODO names
  // Rules for Name. Its instance may need many variables: tell them apart by `index`.
  throw notImplemented("names");
}

function functions(): ags.Aspect {
  // TODO functions
  // Rules for Lambda and Apply. Reading `argument.known` gives what is known after the argument.
  throw notImplemented("functions");
}

function conditionals(): ags.Aspect {
  // TODO conditionals
  // Rules for If, which needs no variable of its own.
  throw notImplemented("conditionals");
}

function bindings(): ags.Aspect {
  // TODO bindings
  // Rules for Let. Its demand comes between its two children, so the chain must go through it.
  throw notImplemented("bindings");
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
