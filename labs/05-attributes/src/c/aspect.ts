// An aspect is an attribute grammar for one topic, over the productions that all of them share.
//
// Most productions only pass an attribute along. The shorthands here write those dull rules for
// every production, and an aspect's own rules take their place wherever it has something to say.

import type { ag } from "@dragonet/language";
import { evaluateOnDemand } from "../evaluator/demand.ts";
import { nameOf } from "../evaluator/occurrences.ts";
import { C } from "./productions.ts";

const PRODUCTIONS: ag.Production[] = Object.values(C);

/** The grammar of `rules`, and of those `defaults` that define something else. */
export function aspect(
  attributes: ag.Attribute[],
  rules: ag.Rule[],
  defaults: ag.Rule[][],
): ag.Grammar {
  const key = ({ production, target }: ag.Rule): string => `${production.name} ${nameOf(target)}`;
  const written = new Set(rules.map(key));
  const needed = defaults.flat().filter((rule) => !written.has(key(rule)));
  return { productions: PRODUCTIONS, attributes, rules: [...rules, ...needed] };
}

/** Each child inherits what its parent did. */
export function handedDown<T extends ag.Value>(attribute: ag.Attribute<T>): ag.Rule[] {
  return having(attribute).flatMap((production) =>
    childrenWith(production, attribute).map((child) =>
      copy(production, attribute.of(child), attribute),
    ),
  );
}

/** A value enters at `input`, goes through the children from left to right, and leaves at `output`. */
export function threaded<T extends ag.Value>(
  input: ag.Attribute<T>,
  output: ag.Attribute<T>,
): ag.Rule[] {
  return having(input).flatMap((production) => {
    const rules: ag.Rule[] = [];
    let latest: ag.Occurrence<T> = input;
    for (const child of childrenWith(production, input)) {
      rules.push(copy(production, input.of(child), latest));
      latest = output.of(child);
    }
    return [...rules, copy(production, output, latest)];
  });
}

/** Each node combines its children's values. With no such child, it has the value `none`. */
export function gathered<T extends ag.Value>(
  attribute: ag.Attribute<T>,
  combine: (left: T, right: T) => T,
  none: T,
): ag.Rule[] {
  return having(attribute).map((production) => {
    const reads = childrenWith(production, attribute).map((child) => attribute.of(child));
    const [first, second, third] = reads;
    if (!first) return production.rule(attribute, [], () => none);
    if (!second) return copy(production, attribute, first);
    if (!third) return production.rule(attribute, [first, second], (a, b) => combine(a, b));
    return production.rule(attribute, [first, second, third], (a, b, c) =>
      combine(combine(a, b), c),
    );
  });
}

/** Each node has the same value. */
export function otherwise<T extends ag.Value>(attribute: ag.Attribute<T>, value: T): ag.Rule[] {
  return having(attribute).map((production) => production.rule(attribute, [], () => value));
}

/** Each node's `attribute` is its own `source`. */
export function sameAs<T extends ag.Value>(
  attribute: ag.Attribute<T>,
  source: ag.Attribute<T>,
): ag.Rule[] {
  return having(attribute).map((production) => copy(production, attribute, source));
}

/** The rule `target = source`. */
export function copy<T extends ag.Value, Child extends string>(
  production: ag.Production<unknown, Child>,
  target: ag.Occurrence<T, NoInfer<Child>>,
  source: ag.Occurrence<NoInfer<T>, NoInfer<Child>>,
): ag.Rule {
  return production.rule(target, [source], (value) => value);
}

export function instances(nodes: ag.Node[], attribute: ag.Attribute): ag.Instance[] {
  return nodes.map((node) => ({ node, attribute }));
}

/** Evaluates what an aspect's goals need. No aspect of C is meant to be circular. */
export function evaluate(grammar: ag.Grammar, tree: ag.Tree, goals: ag.Instance[]): ag.Values {
  const outcome = evaluateOnDemand(grammar, tree, goals);
  if (outcome.kind === "values") return outcome.values;
  const names = outcome.path.map(
    ({ node, attribute }) => `${node.production.name}.${attribute.name}`,
  );
  throw new Error(`the rules are circular: ${names.join(" reads ")}`);
}

function having(attribute: ag.Attribute): ag.Production[] {
  return PRODUCTIONS.filter((production) => attribute.belongsTo(production));
}

function childrenWith(production: ag.Production, attribute: ag.Attribute): string[] {
  return production.children
    .filter(({ symbol }) => attribute.owners.includes(symbol))
    .map(({ name }) => name);
}
