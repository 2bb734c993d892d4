// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { System } from "@dragonet/labs/12-attribute-systems/driver/system";
import { type ags, required } from "@dragonet/language";
import { listing } from "../../drawing.ts";
import { Let, Var } from "../src/grid/bindings/syntax.ts";
import { calculator } from "../src/grid/calculator.ts";
import { Max, Sq } from "../src/grid/sugar/syntax.ts";
import { Num } from "../src/grid/sums/syntax.ts";
import { env, value } from "../src/grid/tasks/evaluation.ts";
import { bound, unbound } from "../src/grid/tasks/names.ts";
import { text } from "../src/grid/tasks/printing.ts";
import { context, type } from "../src/grid/tasks/types.ts";
import { compile, type Grammar, given } from "../src/index.ts";
import { CIRCULAR, CROSSED, LEAST, NUMBERING, OPPOSITE, SQUARES } from "../views/examples.ts";
import { readSystem } from "../views/notation.ts";
import {
  dependencyFigure,
  describeLoop,
  graphsFigure,
  planFigure,
  rulesFigure,
  witnessFigure,
} from "../views/panels.ts";

const COPIES = `chained n : A B | copy
inherited depth : A C | copy
p : A -> first:C second:B third:C fourth:A
  loc.depth = depth + 1
b : B ->
c : C ->
`;

const TWICE = `chained count : Tree | copy
synthesized total : Root
root : Root -> top:Tree
  top.count = 0
  total = top.count
node : Tree -> left:Tree right:Tree
leaf : Tree ->
  count = count + 1
twice : Tree -> t:Tree
  means node(t, t)

tree root(twice(leaf))
`;

export const figures: Record<string, () => Figure> = {
  grid,
  numbering: () => listing("Numbering the leaves.", "text", NUMBERING),
  "numbering-rules": () => rulesFigure("The rules that nobody wrote.", grammarOf(NUMBERING)),
  "numbering-graph": () => dependencies("The counter passes through every node.", NUMBERING),
  squares: () => listing("A macro, with one of its rules overridden.", "text", SQUARES),
  "squares-rules": () => rulesFigure("The rules of `square`.", grammarOf(SQUARES)),
  crossed: () => listing("No tree has a cycle, but the merged graph does.", "text", CROSSED),
  "crossed-graphs": () => graphsFigure("Its merged graphs.", grammarOf(CROSSED).testAbsolutely()),
  least: () => listing("Every leaf becomes the least.", "text", LEAST),
  "least-plan": () => planFigure("Its ordered plan.", planOf(LEAST, "ordered")),
  opposite: () => listing("Two chains in opposite directions.", "text", OPPOSITE),
  "opposite-refusal": refusal,
  "opposite-plan": () => planFigure("Its Kennedy–Warren plan.", planOf(OPPOSITE, "kennedy-warren")),
  "exercise-copies": () => listing("The grammar for exercise 1.", "text", COPIES),
  "exercise-twice": () => listing("The grammar for exercise 3.", "text", TWICE),
  "exercise-both": () =>
    listing("The production for exercise 4.", "text", CIRCULAR.slice(CROSSED.length)),
  "answer-copies": () => rulesFigure("The generated rules.", grammarOf(COPIES)),
  "answer-twice": () => dependencies("The graph of `root(twice(leaf))`.", TWICE),
  "answer-both": () => {
    const grammar = grammarOf(CIRCULAR);
    return witnessFigure(grammar.lowered("S").grammar, required(grammar.testExactly("S"), "cycle"));
  },
  "answer-opposite": () => {
    const ordering = { symbol: "Tree", before: "forward:out", after: "back:in" };
    const plan = grammarOf(OPPOSITE, [ordering]).plan("Root", "ordered");
    return planFigure("The ordered plan.", required(plan.kind === "plan" ? plan : null, "plan"));
  },
};

function grammarOf(source: string, orderings: ags.Ordering[] = []): Grammar {
  return compile(new System(readSystem(source)).whole, orderings);
}

function planOf(source: string, planner: "ordered" | "kennedy-warren"): ags.Plan {
  const plan = grammarOf(source).plan("Root", planner);
  if (plan.kind === "refused") throw new Error(describeLoop(plan.loop));
  return plan;
}

function refusal(): Figure {
  const plan = grammarOf(OPPOSITE).plan("Root", "ordered");
  const loop = required(plan.kind === "refused" ? plan.loop : null, "refusal");
  const lines = describeLoop(loop).replaceAll(" needs ", "\n  needs ");
  return listing("Why it has no ordered plan.", "text", lines);
}

function dependencies(caption: string, source: string): Figure {
  const spec = readSystem(source);
  const system = new System(spec);
  const grammar = compile(system.whole);
  const { tree } = grammar.plant(system.term(required(spec.tree, "tree")));
  return dependencyFigure(caption, grammar.lowered("Root").grammar, tree);
}

function grid(): Figure {
  const x = Var.make({ name: "x" });
  const larger = Max.make({ a: x, b: Num.make({ digits: 2 }) });
  const bind = (body: ags.Term<"Expr">): ags.Term<"Expr"> =>
    Let.make({ name: "x", init: Num.make({ digits: 3 }), body });
  const grammar = compile(calculator);
  const rows = [bind(Sq.make({ e: x })), bind(larger), Sq.make({ e: x })].map((term) => {
    const inputs = [given(env, null), given(bound, null), given(context, null)];
    const result = grammar.evaluate(term, { given: inputs });
    const names = result.get(unbound).join(", ") || "none";
    return [result.get(text), names, result.get(type), String(result.get(value))];
  });
  const header = ["Printing", "Unbound names", "Type", "Value"];
  return { kind: "table", caption: "The four tasks on three terms.", header, rows };
}
