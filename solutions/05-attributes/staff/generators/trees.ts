// Cases for the evaluators: a random grammar, one of its trees, and the answer.
//
// The answer owes nothing to the reference. A value comes from plain recursion, and the number of
// sweeps from working out the earliest stop at which each instance could be defined.

import type { Random } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import {
  type Attribute,
  type Grammar,
  grammarLines,
  nameOf,
  type Occurrence,
  occurrencesIn,
  type Production,
  type Rule,
  randomGrammar,
  thinAttributes,
} from "./grammar.ts";

interface Node {
  production: Production;
  datum: number;
  children: Node[];
}

interface Instance {
  /** As a goal names it, such as `x.y.up1`. */
  name: string;
  rule: Rule;
  /** The node whose production holds the rule, and its path from the root. */
  site: Node;
  sitePath: string;
  /** The stops of a sweep that may define it, counting from 0. */
  stops: number[];
}

/** A grammar, one of its trees, and the instances of that tree. */
interface Problem {
  grammar: Grammar;
  root: Node;
  graph: Instances;
}

/** With `hasCycle`, one rule also reads something that depends on it. */
function randomProblem(random: Random, hasCycle: boolean, locals = true): Problem {
  const grammar = randomGrammar(random, { visits: 2, inherits: true, locals, roams: true });
  const root = grow(random, grammar, required(grammar.productions[0], "root"), 2);
  const graph = new Instances(grammar, root);
  if (hasCycle) {
    graph.closeCycle(random);
    // Reading one instance twice is a matter for the cases about values.
    for (const { rule } of graph.all) {
      rule.reads = [...new Map(rule.reads.map((read) => [nameOf(read), read])).values()];
    }
  }
  return { grammar, root, graph };
}

/** It comes after every other choice. The attributes of `goals` stay. */
function thinned(random: Random, { grammar, root }: Problem, goals: Instance[] = []): Problem {
  thinAttributes(
    random,
    grammar,
    goals.map(({ rule }) => rule.target.attribute),
  );
  return { grammar, root, graph: new Instances(grammar, root) };
}

export function edgesCase(random: Random): string | null {
  const problem = thinned(random, randomProblem(random, random.chance(0.3)));
  const { graph } = problem;
  const edges = graph.all.flatMap((to) =>
    graph.reads(to).map((from) => `// edge: ${from.name} -> ${to.name}`),
  );
  return edges.length > 0 ? caseText(problem, edges) : null;
}

/** Its goals need every instance, so that it does not matter whether an evaluator is lazy. */
export function evaluationCase(random: Random, hasCycle: boolean): string | null {
  const problem = thinned(random, randomProblem(random, hasCycle));
  const goals = problem.graph.sinks();
  return goals.length > 0 ? caseText(problem, goalLines(problem, goals)) : null;
}

/** Its goals leave some instances out, and perhaps a cycle. */
export function lazyCase(random: Random): string | null {
  const whole = randomProblem(random, random.chance(0.4));
  const chosen = random.many(1, 3, () => random.pick(whole.graph.all), 1);
  const problem = thinned(random, whole, chosen);
  const { graph } = problem;
  const goals = chosen.map(({ name }) => graph.named(name));
  if (graph.neededBy(goals).size === graph.all.length || graph.hasCycle(goals)) return null;
  return caseText(problem, goalLines(problem, goals));
}

/** It takes more than one sweep, so that another evaluator and a count of 1 will not do. */
export function sweepsCase(random: Random, locals: boolean): string | null {
  const problem = thinned(random, randomProblem(random, false, locals));
  const passes = problem.graph.passes();
  if (passes <= 1) return null;
  return caseText(problem, [...goalLines(problem, problem.graph.sinks()), `// passes: ${passes}`]);
}

function goalLines({ graph }: Problem, goals: Instance[]): string[] {
  const answer = graph.hasCycle(goals)
    ? ["// expect: cycle"]
    : goals.map((goal) => `// expect: ${goal.name} = ${graph.value(goal)}`);
  return [`goals ${goals.map(({ name }) => name).join(" ")}`, ...answer];
}

function caseText({ grammar, root }: Problem, ending: string[]): string {
  const lines = [...grammarLines(usedIn(grammar, root)), "", `tree ${treeText(root)}`, ...ending];
  return `${lines.join("\n")}\n`;
}

function grow(random: Random, grammar: Grammar, production: Production, depth: number): Node {
  const children = production.children.map(({ symbol }) =>
    random.node(symbol, () => {
      const choices = grammar.productions.filter(
        (each) => each.symbol === symbol && (depth > 1 || each.children.length === 0),
      );
      return grow(random, grammar, random.pick(choices), depth - 1);
    }),
  );
  return { production, datum: random.integer(0, 9), children };
}

function treeText({ production, datum, children }: Node): string {
  const below = children.length > 0 ? `(${children.map(treeText).join(", ")})` : "";
  return `${production.name}${datum === 0 ? "" : `[${datum}]`}${below}`;
}

/** The grammar without the productions that the tree does not use. */
function usedIn({ attributes, productions }: Grammar, root: Node): Grammar {
  const under = (node: Node): Production[] => [node.production, ...node.children.flatMap(under)];
  const used = productions.filter((each) => under(root).includes(each));
  const names = used.flatMap(({ name, symbol }) => [name, symbol]);
  const kept = attributes
    .map((each) => ({ ...each, owners: each.owners.filter((owner) => names.includes(owner)) }))
    .filter(({ owners }) => owners.length > 0);
  return { attributes: kept, productions: used };
}

class Instances {
  readonly all: Instance[] = [];
  private readonly attributes: Attribute[];
  private stopCount = 0;

  constructor({ attributes }: Grammar, root: Node) {
    this.attributes = attributes;
    this.sweep(root, "");
  }

  /** Makes one rule read an instance that depends on it in this tree. */
  closeCycle(random: Random): void {
    const victim = random.pick(this.all);
    const dependents = occurrencesIn(this.attributes, victim.site.production).filter((each) =>
      this.neededBy([this.at(victim, each)]).has(victim),
    );
    const others = dependents.filter((each) => this.at(victim, each) !== victim);
    victim.rule.reads.push(random.pick(others.length > 0 ? others : dependents));
  }

  /** Goals that together need every instance. */
  sinks(): Instance[] {
    let goals: Instance[] = [];
    for (const instance of this.all) {
      if (this.neededBy(goals).has(instance)) continue;
      const covered = this.neededBy([instance]);
      goals = [...goals.filter((goal) => !covered.has(goal)), instance];
    }
    return goals;
  }

  neededBy(goals: Instance[]): Set<Instance> {
    const needed = new Set(goals);
    for (const instance of needed) for (const read of this.reads(instance)) needed.add(read);
    return needed;
  }

  hasCycle(goals: Instance[]): boolean {
    return [...this.neededBy(goals)].some((each) => this.neededBy(this.reads(each)).has(each));
  }

  readonly value = remembered((instance): number => {
    const { rule, site } = instance;
    return this.reads(instance).reduce(
      (sum, read, index) => sum + (index % 2 === 0 ? 1 : -1) * this.value(read),
      rule.first === "$" ? site.datum : rule.first,
    );
  });

  passes(): number {
    return 1 + Math.floor(Math.max(...this.all.map(this.timeOf)) / this.stopCount);
  }

  /** The stop that defines an instance, counting on from one sweep into the next. */
  private readonly timeOf = remembered((instance): number => {
    const ready = Math.max(0, ...this.reads(instance).map(this.timeOf));
    const next = (stop: number): number =>
      stop + this.stopCount * Math.ceil((ready - stop) / this.stopCount);
    return Math.min(...instance.stops.map(next));
  });

  reads(instance: Instance): Instance[] {
    return instance.rule.reads.map((read) => this.at(instance, read));
  }

  private at({ sitePath }: Instance, occurrence: Occurrence): Instance {
    return this.named(sitePath + nameOf(occurrence));
  }

  named(name: string): Instance {
    return required(
      this.all.find((each) => each.name === name),
      name,
    );
  }

  private sweep(site: Node, sitePath: string): void {
    const { children, rules } = site.production;
    const stops = site.children.map((child, index) => {
      const stop = this.stopCount++;
      this.sweep(child, `${sitePath}${children[index]?.name}.`);
      return stop;
    });
    stops.push(this.stopCount++);
    for (const rule of rules) {
      const { child, attribute } = rule.target;
      const position = children.findIndex(({ name }) => name === child);
      const own = attribute.direction === "local" ? stops : [required(stops.at(position), "stop")];
      this.all.push({ name: sitePath + nameOf(rule.target), rule, site, sitePath, stops: own });
    }
  }
}

function remembered(compute: (instance: Instance) => number): (instance: Instance) => number {
  const known = new Map<Instance, number>();
  return (instance) => {
    const value = known.get(instance) ?? compute(instance);
    known.set(instance, value);
    return value;
  };
}
