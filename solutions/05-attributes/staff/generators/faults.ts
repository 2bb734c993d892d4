// Cases for the parts that look at a grammar alone. Each starts from a sound grammar and spoils
// it in one place, so the answer is known from how the case was made.

import type { Random } from "@dragonet/harness/lab";
import { type ag, required } from "@dragonet/language";
import {
  type Grammar,
  grammarLines,
  is,
  isOutput,
  nameOf,
  type Occurrence,
  occurrencesIn,
  type Production,
  type Rule,
  randomGrammar,
  thinAttributes,
} from "./grammar.ts";

type Kind = ag.GrammarError["kind"];

/** A grammar with exactly one error, of one of these kinds. */
export function illFormed(random: Random, kinds: Kind[]): string | null {
  const grammar = randomGrammar(random, { visits: 2, inherits: true, locals: true, roams: true });
  const kind = random.pick(kinds);
  const production = random.pick(grammar.productions);
  const choices = suspects(kind, grammar, production);
  if (choices.length === 0) return null;
  const target = random.pick(choices);
  const { rules } = production;
  const needed = [target.attribute];
  if (kind === "missing") {
    production.rules = rules.filter((rule) => rule.target !== target);
  } else if (kind.startsWith("unknown") && random.chance(0.6)) {
    const reader = random.pick(rules);
    reader.reads.push(target);
    needed.push(reader.target.attribute);
  } else {
    rules.splice(random.integer(0, rules.length), 0, { target, first: 1, reads: [] });
  }
  thinAttributes(random, grammar, needed);
  const expectation = `// expect: ${kind} ${nameOf(target)} in ${production.name}`;
  return [...grammarLines(grammar), expectation, ""].join("\n");
}

/** The occurrences that can be given this error. */
function suspects(kind: Kind, { attributes }: Grammar, production: Production): Occurrence[] {
  const existing = occurrencesIn(attributes, production);
  const children = production.children.map(({ name }) => name);
  const on = (nodes: (string | null)[]): Occurrence[] =>
    nodes.flatMap((child) => attributes.map((attribute) => ({ child, attribute })));
  switch (kind) {
    case "missing":
    case "duplicate":
      return production.rules.map(({ target }) => target);
    case "wrong-direction":
      return existing.filter((each) => !isOutput(each));
    case "unknown-child":
      return on(["w", "x", "y", "z"].filter((name) => !children.includes(name)));
    case "unknown-attribute":
      return on([null, ...children]).filter((each) => !existing.map(nameOf).includes(nameOf(each)));
  }
}

/** One grammar of a case, and its class. */
type Classified = [grammar: Grammar, expected: string];

/** Grammars that differ in which children an inherited attribute reads. */
export function siblingClasses(random: Random): string | null {
  return classesCase(random, () => {
    const inherits = !random.chance(0.2);
    const grammar = randomGrammar(random, { visits: 1, inherits, locals: false, roams: false });
    if (!inherits) return [grammar, "S and L"];
    const { rule, early, late } = inheritedRule(random, grammar);
    const isSpoilt = random.chance(0.5);
    const choices = isSpoilt ? late : early;
    if (choices.length > 0) rule.reads.push(random.pick(choices));
    return [grammar, isSpoilt ? "neither" : "L only"];
  });
}

/** Grammars that differ in what is read through locals and the node's own results. */
export function indirectClasses(random: Random): string | null {
  return classesCase(random, () => {
    const inherits = !random.chance(0.25);
    const grammar = randomGrammar(random, { visits: 1, inherits, locals: true, roams: false });
    const isSpoilt = random.chance(0.5);
    if (!inherits) {
      const production = random.pick(grammar.productions);
      const rule = random.pick(production.rules);
      readThroughLocals(random, grammar, production, rule, isSpoilt ? [rule.target] : []);
      return [grammar, isSpoilt ? "S only" : "S and L"];
    }
    const { production, rule, early, late } = inheritedRule(random, grammar);
    const results = production.rules.filter(({ target }) => is(target, null, "synthesized"));
    const forbidden = random.pick([late, results.map(({ target }) => target), [rule.target]]);
    readThroughLocals(random, grammar, production, rule, isSpoilt ? forbidden : early);
    return [grammar, isSpoilt ? "neither" : "L only"];
  });
}

const GRAMMARS = 4;

/** Some grammars of a drawn case are L-attributed and some are not, so no one answer fits them all. */
function classesCase(random: Random, make: () => Classified): string | null {
  const grammars = random.many(GRAMMARS, GRAMMARS, make, 1);
  const answers = new Set(grammars.map(([, expected]) => expected.includes("L")));
  if (grammars.length === GRAMMARS && answers.size < 2) return null;
  const texts = grammars.map(([grammar, expected]) =>
    [...grammarLines(grammar), `// expect: ${expected}`, ""].join("\n"),
  );
  return texts.join("---\n");
}

interface InheritedRule {
  production: Production;
  rule: Rule;
  /** What a sweep has defined before it comes to the child, and what it defines after entering it. */
  early: Occurrence[];
  late: Occurrence[];
}

/** Picks the rule for an inherited attribute of some child. */
function inheritedRule(random: Random, { attributes, productions }: Grammar): InheritedRule {
  const production = random.pick(productions.filter(({ children }) => children.length > 0));
  const rule = random.pick(production.rules.filter(({ target }) => target.child !== null));
  const positionOf = ({ child }: Occurrence): number =>
    production.children.findIndex(({ name }) => name === child);
  const here = positionOf(rule.target);
  const all = occurrencesIn(attributes, production);
  const early = all.filter((each) =>
    each.child === null ? is(each, null, "inherited") : positionOf(each) < here,
  );
  const late = all.filter(
    (each) => positionOf(each) > here || is(each, rule.target.child, "synthesized"),
  );
  return { production, rule, early, late };
}

/** Makes `rule` depend on one of `sources`, if there is one, by way of a chain of new locals. */
function readThroughLocals(
  random: Random,
  { attributes }: Grammar,
  production: Production,
  rule: Rule,
  sources: Occurrence[],
): void {
  let reads = sources.length > 0 ? [random.pick(sources)] : [];
  for (const name of random.many(1, 2, (index) => `via${index + 1}`)) {
    attributes.push({ name, direction: "local", owners: [production.name], visit: 0 });
    const target = { child: null, attribute: required(attributes.at(-1), "new local") };
    const position = random.integer(0, production.rules.length);
    production.rules.splice(position, 0, { target, first: 1, reads });
    reads = [target];
  }
  rule.reads = [...rule.reads, ...reads];
}
