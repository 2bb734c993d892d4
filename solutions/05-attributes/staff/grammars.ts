// Preparers for the evaluator's parts. Every case states its answer, and the reference must agree.

import {
  type CaseFile,
  commentsLabelled,
  type Prepared,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import { drivers, type Trace } from "@dragonet/labs/05-attributes/driver";
import { Subject } from "@dragonet/labs/05-attributes/driver/build";
import type { GoalSpec, GrammarSpec, TreeSpec } from "@dragonet/labs/05-attributes/driver/spec";
import type { ExpectedTrace } from "@dragonet/labs/05-attributes/judge/evaluation";
import {
  describeClass,
  describeError,
  type NamedEdge,
} from "@dragonet/labs/05-attributes/judge/grammars";
import * as parts from "@dragonet/labs/05-attributes/lab";
import { ag, required } from "@dragonet/language";
import * as reference from "../src/index.ts";
import { readGoal, readNotation } from "./notation.ts";

type Method = "topological" | "demand" | "passes";

interface Problem {
  grammar: GrammarSpec;
  tree: TreeSpec;
  goals: GoalSpec[];
}

const EVALUATORS = {
  topological: reference.evaluateTopologically,
  demand: reference.evaluateOnDemand,
  passes: reference.evaluateInPasses,
};

export const grammarPreparers: Preparer[] = [
  preparer(parts.check, (file) => {
    const { grammar } = readNotation(file.text);
    const expected = drivers.check(reference.checkGrammar, grammar);
    confirm(stated("expect", file).sort(), expected.map(describeError).sort());
    return { args: [grammar], expected };
  }),
  preparer(parts.classes, (file) => {
    const grammars = file.text
      .split(/^---$/m)
      .map((text) => wellFormed(readNotation(text).grammar));
    const expected = drivers.classes(reference.classify, grammars);
    confirm(stated("expect", file), expected.map(describeClass));
    return { args: [grammars], expected };
  }),
  preparer(parts.graph, (file) => {
    const { grammar, tree } = readProblem(file.text);
    const expected = drivers.graph(reference.dependencyGraph, grammar, tree);
    confirmEdges(file, expected, new Subject(grammar, tree));
    return { args: [grammar, tree], expected };
  }),
  preparer(parts.topological, (file) => prepareEvaluation("topological", file)),
  preparer(parts.demand, (file) => prepareEvaluation("demand", file)),
  preparer(parts.passes, (file) => prepareEvaluation("passes", file)),
];

/** With no `goals` line, the goals are the root's synthesized attributes. */
export function readProblem(text: string): Problem {
  const { grammar, tree, goals } = readNotation(text);
  const subject = new Subject(wellFormed(grammar), required(tree, "tree"));
  const { production } = ag.rootOf(subject.tree);
  const own = subject.grammar.attributes.filter((attribute) => attribute.belongsTo(production));
  if (own.some(({ direction }) => direction === "inherited")) {
    throw new Error("the root has an inherited attribute, which nothing can define");
  }
  const results = own
    .filter(({ direction }) => direction === "synthesized")
    .map(({ name }) => readGoal(name));
  return { grammar, tree: required(tree, "tree"), goals: goals.length > 0 ? goals : results };
}

function prepareEvaluation(method: Method, file: CaseFile): Prepared<ExpectedTrace> {
  const problem = readProblem(file.text);
  const { grammar, tree, goals } = problem;
  const trace = drivers[method](EVALUATORS[method], grammar, tree, goals);
  confirmTrace(file, trace, problem);
  const values = trace.kind === "values" ? trace.values : null;
  const passes = trace.kind === "values" ? trace.passes : null;
  if (passes !== null) confirm(stated("passes", file), [String(passes)]);
  const isLazy = method === "demand";
  return {
    args: isLazy ? [grammar, tree, goals] : [grammar, tree],
    expected: { reads: readsOf(problem, isLazy), values, passes, mayRepeat: method === "passes" },
  };
}

/** What each instance reads: all of them, or only those that the goals depend on. */
function readsOf({ grammar, tree, goals }: Problem, isLazy: boolean): [string, string[]][] {
  const subject = new Subject(grammar, tree);
  const reads = new Map<string, string[]>();
  for (const node of subject.tree.nodes) {
    for (const attribute of subject.grammar.attributes) {
      if (attribute.belongsTo(node.production)) reads.set(subject.nameOf({ node, attribute }), []);
    }
  }
  for (const [from, to] of drivers.graph(reference.dependencyGraph, grammar, tree))
    reads.get(to)?.push(from);
  if (!isLazy) return [...reads];

  const needed = new Set(goals.map((goal) => subject.nameOf(subject.goal(goal))));
  for (const name of needed) for (const read of required(reads.get(name), name)) needed.add(read);
  return [...reads].filter(([name]) => needed.has(name));
}

/** A case may list every edge, as `// edge: left.value -> value`. */
function confirmEdges(file: CaseFile, edges: NamedEdge[], subject: Subject): void {
  const listed = stated("edge", file).map((text) =>
    text.split(" -> ").map((name) => subject.nameOf(subject.goal(readGoal(name)))),
  );
  const sorted = (pairs: string[][]): string[] => pairs.map((pair) => pair.join(" -> ")).sort();
  if (listed.length > 0) confirm(sorted(listed), sorted(edges));
}

/** A case says `// expect: cycle`, or `// expect: left.value = 3` for some instances. */
function confirmTrace(file: CaseFile, trace: Trace, { grammar, tree }: Problem): void {
  const expectations = stated("expect", file);
  if (expectations.length === 0) throw new Error("the case has no // expect: line");
  if (trace.kind === "cycle") {
    confirm(expectations, ["cycle"]);
    return;
  }
  const subject = new Subject(grammar, tree);
  const values = new Map(trace.values);
  const found = expectations.map((text) => {
    if (text === "cycle") return "no cycle";
    const [name = ""] = text.split(" = ");
    return `${name} = ${values.get(subject.nameOf(subject.goal(readGoal(name))))}`;
  });
  confirm(expectations, found);
}

function wellFormed(grammar: GrammarSpec): GrammarSpec {
  confirm([], drivers.check(reference.checkGrammar, grammar).map(describeError));
  return grammar;
}

function stated(label: string, file: CaseFile): string[] {
  return commentsLabelled(label, file).map(({ text }) => text.trim());
}

function confirm(expected: string[], actual: string[]): void {
  const list = (items: string[]): string => items.join("; ") || "nothing";
  if (list(expected) !== list(actual)) {
    throw new Error(`the case expects ${list(expected)}, but the reference gives ${list(actual)}`);
  }
}
