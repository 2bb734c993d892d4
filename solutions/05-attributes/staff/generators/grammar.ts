// Random attribute grammars that are well formed, and not circular for any tree.
//
// Attributes are dealt into visits. Each production lists its occurrences in an order that makes
// those visits to its node and to its children, and a rule reads only what comes earlier in the
// list. With one visit, and the children taken from left to right, the grammar is L-attributed.

import type { Random } from "@dragonet/harness/lab";
import type { ag } from "@dragonet/language";
import { keeps } from "../../../generators/switches.ts";

export interface Attribute {
  name: string;
  direction: ag.Direction;
  owners: string[];
  visit: number;
}

export interface Occurrence {
  child: string | null;
  attribute: Attribute;
}

/** Its value is `first`, plus and minus each of `reads` in turn. */
export interface Rule {
  target: Occurrence;
  first: number | "$";
  reads: Occurrence[];
}

export interface Production {
  name: string;
  symbol: string;
  children: { name: string; symbol: string }[];
  rules: Rule[];
}

export interface Grammar {
  attributes: Attribute[];
  /** The first builds the root. */
  productions: Production[];
}

export interface Shape {
  /** The most that a node may need. */
  visits: number;
  inherits: boolean;
  locals: boolean;
  /** Whether a visit may take the children in any order. */
  roams: boolean;
}

const ROOT = "S";
const CHILD_NAMES = ["x", "y", "z"];

export function randomGrammar(random: Random, shape: Shape): Grammar {
  const symbols = random.chance(0.4) ? ["A", "B"] : ["A"];
  const children = (fewest: number): Production["children"] => {
    const names = random.shuffled(CHILD_NAMES);
    const below = random.many(fewest, 3, () => random.pick(symbols), 1);
    return below.map((symbol, index) => ({ name: `${names[index]}`, symbol }));
  };
  const heads = [
    { name: "start", symbol: ROOT, children: children(2) },
    ...symbols.map((symbol) => ({ name: `leaf${symbol}`, symbol, children: [] })),
    ...random.many(1, 2, (index) => ({
      name: `fork${index + 1}`,
      symbol: random.pick(symbols),
      children: children(1),
    })),
  ];
  const names = heads.map(({ name }) => name);
  const attributes = randomAttributes(random, shape, symbols, names);
  const productions = heads.map((head): Production => {
    const production = { ...head, rules: [] };
    const order = planOf(random, shape, attributes, production);
    return { ...head, rules: random.shuffled(rulesFor(random, order)) };
  });
  return { attributes: random.shuffled(attributes), productions };
}

function randomAttributes(
  random: Random,
  shape: Shape,
  symbols: string[],
  productions: string[],
): Attribute[] {
  const some = (): string[] => (random.chance(0.25) ? [random.pick(symbols)] : symbols);
  const visit = (index: number): Attribute[] => {
    const make = (name: string, direction: ag.Direction, owners: string[]): Attribute => {
      return { name: `${name}${index + 1}`, direction, owners, visit: index };
    };
    const made = [make("up", "synthesized", [ROOT, ...symbols])];
    if (shape.inherits) made.push(make("down", "inherited", symbols));
    if (random.chance(0.3)) made.push(make("out", "synthesized", some()));
    if (shape.inherits && random.chance(0.3)) made.push(make("in", "inherited", some()));
    if (!shape.locals) return made;
    const owners = productions.filter(() => random.chance(0.5));
    return owners.length > 0 ? [...made, make("temp", "local", owners)] : made;
  };
  return random.many(1, shape.visits, visit, 1).flat();
}

/** The production's occurrences, in an order in which they could get their values. */
function planOf(
  random: Random,
  { roams }: Shape,
  attributes: Attribute[],
  production: Production,
): Occurrence[] {
  const all = occurrencesIn(attributes, production);
  const names = production.children.map(({ name }) => name);
  return [...new Set(attributes.map(({ visit }) => visit))].flatMap((visit) => {
    const due = (child: string | null, direction: ag.Direction): Occurrence[] =>
      all.filter((each) => each.attribute.visit === visit && is(each, child, direction));
    const stops = (roams ? random.shuffled(names) : names).map((child) => [
      ...due(child, "inherited"),
      ...due(child, "synthesized"),
    ]);
    const locals = due(null, "local");
    if (locals.length > 0) stops.splice(random.integer(0, stops.length), 0, locals);
    return [...due(null, "inherited"), ...stops.flat(), ...due(null, "synthesized")];
  });
}

function rulesFor(random: Random, order: Occurrence[]): Rule[] {
  return order.flatMap((target, index) => {
    if (!isOutput(target)) return [];
    // Reading what came just before makes long chains, which leave an evaluator few orders.
    const earlier = order.slice(0, index).reverse();
    const read = (): Occurrence => random.pick(random.chance(0.5) ? earlier : earlier.slice(0, 2));
    const reads = index === 0 ? [] : random.many(1, 2, read);
    return { target, first: random.pick([1, 0, 2, "$", "$"] as const), reads };
  });
}

/** Lets shrinking take out any attribute that is not `needed`, with its rules and each read of it. */
export function thinAttributes(random: Random, grammar: Grammar, needed: Attribute[]): void {
  const kept = grammar.attributes.filter(
    (each) => keeps(random, each.name) || needed.includes(each),
  );
  const isKept = ({ attribute }: Occurrence): boolean => kept.includes(attribute);
  grammar.attributes = kept;
  for (const production of grammar.productions) {
    production.rules = production.rules.filter(({ target }) => isKept(target));
    for (const rule of production.rules) rule.reads = rule.reads.filter(isKept);
  }
}

export function occurrencesIn(attributes: Attribute[], production: Production): Occurrence[] {
  const own = attributes.filter((attribute) => belongsTo(attribute, production));
  const below = production.children.flatMap(({ name, symbol }) =>
    attributes
      .filter(({ owners }) => owners.includes(symbol))
      .map((attribute) => ({ child: name, attribute })),
  );
  return [...own.map((attribute) => ({ child: null, attribute })), ...below];
}

function belongsTo({ direction, owners }: Attribute, production: Production): boolean {
  return owners.includes(direction === "local" ? production.name : production.symbol);
}

export function is(each: Occurrence, child: string | null, direction: ag.Direction): boolean {
  return each.child === child && each.attribute.direction === direction;
}

export function isOutput({ child, attribute }: Occurrence): boolean {
  return attribute.direction === "inherited" ? child !== null : child === null;
}

export function nameOf({ child, attribute }: Occurrence): string {
  return child === null ? attribute.name : `${child}.${attribute.name}`;
}

/** The lines of a `.ag` case. */
export function grammarLines({ attributes, productions }: Grammar): string[] {
  const ruleLine = ({ target, first, reads }: Rule): string => {
    const terms = reads.map((read, index) => `${index % 2 === 0 ? "+" : "-"} ${nameOf(read)}`);
    return `  ${[nameOf(target), "=", first, ...terms].join(" ")}`;
  };
  return [
    ...attributes.map(
      ({ direction, name, owners }) => `${direction} ${name} : ${owners.join(" ")}`,
    ),
    "",
    ...productions.flatMap(({ name, symbol, children, rules }) => [
      [name, ":", symbol, "->", ...children.map((each) => `${each.name}:${each.symbol}`)].join(" "),
      ...rules.map(ruleLine),
    ]),
  ];
}
