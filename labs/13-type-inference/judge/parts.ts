// One judge for each part.

import { compareFacts, type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import { ml } from "@dragonet/language";
import {
  compareFaults,
  compareRemarks,
  compareType,
  fingerprint,
  firstFailure,
  type Remark,
} from "./types.ts";

/** A result, with the expression that it is about, so that a message can point at a node. */
export type About<Result> = Result & { nodes: ml.Node[] };

/** Compares what two lists say of each node. */
function byNode(what: string, actual: string[], expected: string[], nodes: ml.Node[]): Judgement {
  if (actual.length !== nodes.length) {
    return wrong(`${what} is needed for ${nodes.length} nodes, but given for ${actual.length}`);
  }
  const node = expected.findIndex((text, i) => text !== actual[i]);
  if (node < 0) return PASSED;
  return wrong(
    `${what} of node ${node} should be ${expected[node]}, but is ${actual[node]}`,
    nodes[node]?.span,
  );
}

export function judgeTable(actual: ml.CoercionTable, expected: ml.CoercionTable): Judgement {
  const facts = ({ types, joins }: ml.CoercionTable): string[] =>
    joins.flatMap((row, i) =>
      row.map((join, j) => `${types[i]} with ${types[j]} is ${join ?? "an error"}`),
    );
  return compareFacts(facts(actual), facts(expected));
}

export function judgeCoerced(actual: ml.Coerced, expected: About<ml.Coerced>): Judgement {
  const facts = ({ conversions }: ml.Coerced): string[] =>
    conversions.map(({ node, to }) => `node ${node} is converted to ${to}`);
  return firstFailure([
    byNode("the type", actual.types.map(String), expected.types.map(String), expected.nodes),
    compareFacts(facts(actual), facts(expected)),
    compareFaults(actual.errors, expected.errors),
  ]);
}

export function judgeResolution(actual: ml.Resolution, expected: About<ml.Resolution>): Judgement {
  const { nodes, outcome } = expected;
  const sets = byNode(
    "the candidate set",
    actual.candidates.map(ml.showSet),
    expected.candidates.map(ml.showSet),
    nodes,
  );
  if (sets.verdict !== "passed") return sets;
  if (outcome.kind === "resolved" && actual.outcome.kind === "resolved") {
    return byNode(
      "the signature",
      actual.outcome.chosen.map(String),
      outcome.chosen.map(String),
      nodes,
    );
  }
  const [given, wanted] = [actual.outcome, outcome].map(describeOutcome);
  if (given === wanted) return PASSED;
  const span = outcome.kind === "resolved" ? undefined : nodes[outcome.node]?.span;
  return wrong(`the outcome should be ${wanted}, but is ${given}`, span);
}

function describeOutcome(outcome: ml.Resolution["outcome"]): string {
  switch (outcome.kind) {
    case "resolved":
      return "resolved";
    case "no-match":
      return `no-match at node ${outcome.node}`;
    case "ambiguous":
      return `ambiguous at node ${outcome.node} between signatures ${ml.showSet(outcome.rivals)}`;
  }
}

export interface ExpectedSolution {
  /** Those of the equations. */
  variables: string[];
  solution: ml.Solution;
}

/** Two unifiers are as general as each other if they do the same to the variables, up to renaming. */
export function judgeSolution(
  actual: ml.Solution,
  { variables, solution }: ExpectedSolution,
): Judgement {
  const failure = wrong(
    `the answer should be like ${ml.showSolution(solution)}, but is ${ml.showSolution(actual)}`,
  );
  if (actual.kind !== solution.kind) return failure;
  const shown = (answer: ml.Solution): ml.Type[] => {
    if (answer.kind !== "unifier") return [answer.left, answer.right];
    const bindings = new Map(answer.bindings);
    return variables.map((name) => bindings.get(name) ?? { kind: "variable", name });
  };
  if (actual.kind === "unifier" && new Map(actual.bindings).size < actual.bindings.length) {
    return wrong("a variable is bound twice");
  }
  const orders =
    actual.kind === "unifier" ? [shown(actual)] : [shown(actual), shown(actual).reverse()];
  return orders.map(fingerprint).includes(fingerprint(shown(solution))) ? PASSED : failure;
}

export function judgeInferred(actual: ml.Inferred, expected: ml.Inferred): Judgement {
  return firstFailure([
    compareFaults(actual.errors, expected.errors),
    compareType("the type", actual.type, expected.type),
  ]);
}

export function judgeComparison(actual: ml.Comparison, expected: ml.Comparison): Judgement {
  return firstFailure([
    actual.subtype === expected.subtype ? PASSED : wrong(`subtype should be ${expected.subtype}`),
    compareType("the join", actual.join, expected.join),
    compareType("the meet", actual.meet, expected.meet),
  ]);
}

export function judgeChecked(actual: ml.Checked, expected: ml.Checked): Judgement {
  if (actual.types.length !== expected.types.length) {
    return wrong(`there should be ${expected.types.length} types, one for each definition`);
  }
  return firstFailure([
    compareFaults(actual.errors, expected.errors),
    ...expected.types.map((type, i) =>
      compareType(`the type of body ${i + 1}`, actual.types[i] ?? null, type),
    ),
  ]);
}

export function judgeRun(actual: ml.Run, expected: ml.Run): Judgement {
  const [given, wanted] = [actual, expected].map((run) =>
    run.kind === "value"
      ? `the value ${run.text}`
      : `${run.text} refused by the refinement at line ${run.span.line}, column ${run.span.column}`,
  );
  return given === wanted
    ? PASSED
    : wrong(`the run should end with ${wanted}, but ends with ${given}`);
}

export function judgeEffects(actual: ml.Effects, expected: ml.Effects): Judgement {
  const [given, wanted] = [actual.throws, expected.throws].map(ml.showSet);
  if (given !== wanted) return wrong(`the type should be ${wanted}, but is ${given}`);
  const remark = (fault: ml.EffectFault): Remark => {
    const text = `${fault.code}: ${ml.describeEffectFault(fault)}`;
    return { key: text, text, span: fault.span };
  };
  return compareRemarks(actual.errors.map(remark), expected.errors.map(remark));
}
