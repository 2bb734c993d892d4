// One measurement for the attribute benchmarks, in a process of its own: `probe METHOD SHAPE NODES`
// writes the CPU time of the work alone, in milliseconds, to stderr.
//
// The grammar takes two visits: it finds the least leaf, then numbers the leaves, and adds up each
// one's number and its excess over the least.

import { type ag, type ags, required } from "@dragonet/language";
import { evaluateOnDemand } from "../../solutions/05-attributes/src/index.ts";
import * as lab from "../../solutions/12-attribute-systems/src/index.ts";
import { cpuTime } from "./measure.ts";

const least = lab.synthesized<number>("least", { use: { combine: Math.min, unit: 0 } });
const overall = lab.inherited<number>("overall", { copy: true });
const count = lab.chained<number>("count", { copy: true });
const score = lab.synthesized<number>("score", {
  use: { combine: (a, b) => (a + b) | 0, unit: 0 },
});

const Root = lab.production("Root", "Root", { top: "Tree" });
const Node = lab.production("Node", "Tree", { left: "Tree", right: "Tree" });
const Leaf = lab.production("Leaf", "Tree", { n: lab.field<number>() });

const grammar = lab.compile(
  lab
    .aspect("score", { Root: { score }, Tree: { least, overall, count, score } })
    .with(Node)
    .on(Root, ({ top }) => [top.overall.is(top.least), top.count.constant(0)])
    .on(Leaf, ({ lhs, n }) => [
      lhs.least.is(n),
      lhs.count.from([lhs.count], (before) => before + 1),
      lhs.score.from([n, lhs.overall, lhs.count], (value, low, at) => value - low + at),
    ]),
);

function byHand(top: ags.Term): number {
  const leastOf = ({ children: [left, right], fields }: ags.Term): number =>
    left && right ? Math.min(leastOf(left), leastOf(right)) : Number(fields[0]);
  const low = leastOf(top);
  let at = 0;
  const scoreOf = ({ children: [left, right], fields }: ags.Term): number =>
    left && right ? (scoreOf(left) + scoreOf(right)) | 0 : Number(fields[0]) - low + at++;
  return scoreOf(top);
}

const [method = "", shape, size] = process.argv.slice(2);
const numbers = Array.from({ length: Number(size) / 2 }, (_, index) => 5 + ((index * 7) % 100));
const leaves = numbers.map((n) => Leaf.make({ n }));
const balanced = (from: number, to: number): ags.Term<"Tree"> => {
  if (to - from === 1) return required(leaves[from], "leaf");
  const middle = (from + to) >> 1;
  return Node.make({ left: balanced(from, middle), right: balanced(middle, to) });
};
const top =
  shape === "wide"
    ? balanced(0, leaves.length)
    : leaves.reduceRight((right, left) => Node.make({ left, right }));
const term = Root.make({ top });

/** The evaluator alone, on a tree of lab 5 that is already built. */
function planted(byPlan: boolean): () => ag.Value {
  const lowered = grammar.lowered("Root").grammar;
  const { tree, root: node } = grammar.plant(term);
  const attribute = required(
    lowered.attributes.find(({ name }) => name === score.name),
    "score",
  );
  const plan = grammar.plan("Root", "ordered");
  return () => {
    const outcome =
      byPlan && plan.kind === "plan"
        ? lab.followPlan(lowered, tree, plan)
        : evaluateOnDemand(lowered, tree, [{ node, attribute }]);
    return outcome.kind === "values" ? outcome.values.get(node, attribute) : null;
  };
}

/** Each sets up, and returns the work. */
const PROBES: Record<string, () => () => ag.Value> = {
  demand: () => planted(false),
  plan: () => planted(true),
  "term-demand": () => () => grammar.evaluate(term).get(score),
  "term-plan": () => () => grammar.evaluate(term, { method: "ordered" }).get(score),
  recursive: () => () => byHand(top),
};

const work = required(PROBES[method], `probe ${method}`)();
const expected = numbers.reduce((sum, n, at) => (sum + n - 5 + at) | 0, 0);
// The garbage of setting up is no part of the work. It is swept on other threads, so wait for them.
required(globalThis.gc, "--expose-gc")();
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(size) / 2000);
const time = cpuTime(() => {
  const result = work();
  if (result !== expected) throw new Error(`${method} gave ${result}, not ${expected}`);
});
console.error(Math.round(time));
