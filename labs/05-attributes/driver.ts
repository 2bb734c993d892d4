// Runs beside a submission. An attribute grammar holds closures, so a case sends a description of
// one; the drivers build it, call the submission, and turn what happened back into plain data.

import type { ag } from "@dragonet/language";
import { Subject } from "./driver/build.ts";
import type { GoalSpec, GrammarSpec, TreeSpec } from "./driver/spec.ts";
import { formatValue } from "./driver/terms.ts";

type Evaluator = (grammar: ag.Grammar, tree: ag.Tree, goals: ag.Instance[]) => ag.Outcome;

/** What an evaluator did. Instances are given by name. */
export type Trace = { order: string[] } & (
  | { kind: "values"; values: [instance: string, value: string][]; passes: number | null }
  | { kind: "cycle"; path: string[] }
);

function evaluate(
  evaluator: Evaluator,
  spec: GrammarSpec,
  shape: TreeSpec,
  goals: GoalSpec[] = [],
): Trace {
  const subject = new Subject(spec, shape);
  const { grammar, tree, order } = subject;
  const outcome = evaluator(
    grammar,
    tree,
    goals.map((goal) => subject.goal(goal)),
  );
  if (outcome.kind === "cycle") {
    return { kind: "cycle", order, path: outcome.path.map((instance) => subject.nameOf(instance)) };
  }
  const values = grammar.attributes.flatMap((attribute) => {
    const column = attribute.column(outcome.values);
    return tree.nodes
      .filter((node) => column[node.index] !== undefined)
      .map((node): [string, string] => [
        subject.nameOf({ node, attribute }),
        formatValue(column[node.index]),
      ]);
  });
  return { kind: outcome.kind, order, values, passes: outcome.passes ?? null };
}

function graph(
  dependencyGraph: (grammar: ag.Grammar, tree: ag.Tree) => ag.Edge[],
  spec: GrammarSpec,
  shape: TreeSpec,
): [from: string, to: string][] {
  const subject = new Subject(spec, shape);
  const edges = dependencyGraph(subject.grammar, subject.tree);
  return edges.map(({ from, to }) => [subject.nameOf(from), subject.nameOf(to)]);
}

function check(
  checkGrammar: (grammar: ag.Grammar) => ag.GrammarError[],
  spec: GrammarSpec,
): ag.GrammarError[] {
  return checkGrammar(new Subject(spec).grammar);
}

function classes(
  classify: (grammar: ag.Grammar) => ag.Classification,
  specs: GrammarSpec[],
): ag.Classification[] {
  return specs.map((spec) => classify(new Subject(spec).grammar));
}

export const drivers = {
  check,
  graph,
  topological: evaluate,
  demand: evaluate,
  passes: evaluate,
  classes,
};
