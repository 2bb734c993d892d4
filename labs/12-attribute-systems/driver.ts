// Runs beside a submission. Aspects and grammars hold closures, so a case sends a description; the
// drivers build the real thing, call the submission, and turn what happened into plain data.

import type { ag, ags } from "@dragonet/language";
import { Subject } from "../05-attributes/driver/build.ts";
import type { GrammarSpec, TreeSpec } from "../05-attributes/driver/spec.ts";
import { drivers as lab5, type Trace } from "../05-attributes/driver.ts";
import type { SystemSpec } from "./driver/spec.ts";
import { describeValue, System } from "./driver/system.ts";
import { clauses, iteration, stepwise } from "./driver/visits.ts";

/** As much of `compile` as the cases use. */
type Compile = (whole: ags.Aspect) => {
  evaluate(term: ags.Term): {
    get(attribute: ags.Attribute): ag.Value;
    traverse(traversal: ags.Traversal<string[]>, sink: string[]): string[];
  };
};

/** A grammar of lab 5, whose start symbol is that of its first production. */
export interface Question {
  grammar: GrammarSpec;
  start: string;
  orderings: ags.Ordering[];
}

/** States the root's results and each traversal's output, or else what is wrong. */
function system(compile: Compile, spec: SystemSpec): string[] {
  const built = new System(spec);
  try {
    const grammar = compile(built.whole);
    if (!spec.tree) return ["no problem"];
    const term = built.term(spec.tree);
    const evaluation = grammar.evaluate(term);
    const declared = spec.aspects.flatMap(({ declares }) => declares);
    const results = [...built.attributes].filter(([name]) =>
      declared.some(([each, symbol]) => each === name && symbol === term.production.symbol),
    );
    return [
      ...results.map(([name, each]) => `${name} = ${describeValue(evaluation.get(each))}`),
      ...[...built.traversals].map(
        ([name, each]) => `${name}: ${evaluation.traverse(each, []).join(" ")}`,
      ),
    ];
  } catch (error) {
    if (hasProblems(error)) return error.problems.map(describeProblem);
    if (error instanceof Error && "path" in error) return ["cycle"];
    throw error;
  }
}

function hasProblems(error: unknown): error is { problems: ags.Problem[] } {
  return error instanceof Error && "problems" in error;
}

function describeProblem({ kind, production, place, trails }: ags.Problem): string {
  const aspects = trails.map((trail) => trail.join(" > ")).sort();
  return `${kind} ${place ?? "macro"} in ${production} (${aspects.join("; ")})`;
}

function analyse<Answer>(
  analysis: (grammar: ag.Grammar, start: string, orderings: ags.Ordering[]) => Answer,
  questions: Question[],
): Answer[] {
  return questions.map(({ grammar, start, orderings }) =>
    analysis(new Subject(grammar).grammar, start, orderings),
  );
}

function follow(
  followPlan: (grammar: ag.Grammar, tree: ag.Tree, plan: ags.Plan) => ag.Outcome,
  spec: GrammarSpec,
  shape: TreeSpec,
  plan: ags.Plan,
): Trace {
  return lab5.topological((grammar, tree) => followPlan(grammar, tree, plan), spec, shape);
}

export const drivers = {
  aspects: system,
  generated: system,
  wrappers: system,
  macros: system,
  traversals: system,
  absolute: analyse,
  exact: analyse,
  computed: system,
  ordered: analyse,
  contexts: analyse,
  follow,
  clauses,
  iteration,
  stepwise,
};
