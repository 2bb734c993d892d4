import { summaryFault, witnessFault } from "@dragonet/labs/12-attribute-systems/judge/cycles";
import { planFault } from "@dragonet/labs/12-attribute-systems/judge/plans";
import { ag } from "@dragonet/language";
import { describe, expect, test } from "vitest";
import {
  evaluateInPasses,
  evaluateOnDemand,
  evaluateTopologically,
} from "../../05-attributes/src/index.ts";
import {
  followPlan,
  planKennedyWarren,
  planOrdered,
  testAbsolutely,
  testExactly,
} from "../src/index.ts";
import {
  instancesOf,
  randomGrammar,
  randomNumbers,
  randomTree,
  specOf,
  valuesByDefinition,
} from "./random.ts";

const samples = Array.from({ length: 1200 }, (_, seed) => {
  const random = randomNumbers(seed * 7919);
  const grammar = randomGrammar(random);
  return {
    grammar,
    random,
    question: { grammar: specOf(grammar), start: "S", orderings: [] },
    ordered: planOrdered(grammar, "S"),
    contexts: planKennedyWarren(grammar, "S"),
    summary: testAbsolutely(grammar),
    witness: testExactly(grammar, "S"),
  };
});
const classOf = ({ ordered, summary, witness }) => {
  if (ordered.kind === "plan") return "ordered";
  if (!summary.loop) return "absolute";
  return witness ? "circular" : "non-circular";
};
const inClass = (name) => samples.filter((sample) => classOf(sample) === name);

test.each(["ordered", "absolute", "non-circular", "circular"])("some grammars are %s", (name) => {
  expect(inClass(name).length).toBeGreaterThan(10);
});

test("each class lies inside the next", () => {
  for (const { ordered, contexts, summary, witness } of samples) {
    expect(contexts.kind === "plan").toBe(summary.loop === null);
    if (ordered.kind === "plan") expect(summary.loop).toBeNull();
    if (summary.loop === null) expect(witness).toBeNull();
  }
});

test("all five evaluators give the values of the definition, or all find a cycle", () => {
  for (const { grammar, random, ordered, contexts } of samples) {
    const tree = randomTree(grammar, random);
    const instances = instancesOf(grammar, tree);
    const plans = [ordered, contexts].filter(({ kind }) => kind === "plan");
    const outcomes = [
      evaluateOnDemand(grammar, tree, instances),
      evaluateTopologically(grammar, tree),
      evaluateInPasses(grammar, tree),
      ...plans.map((plan) => followPlan(grammar, tree, plan)),
    ];
    const found = outcomes.map(({ values }) =>
      values ? instances.map(({ node, attribute }) => values.get(node, attribute)).join() : null,
    );
    expect(new Set(found)).toEqual(new Set([valuesByDefinition(grammar, tree)?.join() ?? null]));
  }
});

test("a grammar that the exact test passes never cycles", () => {
  for (const sample of samples.filter(({ witness }) => !witness)) {
    const { grammar, random } = sample;
    const trees = Array.from({ length: classOf(sample) === "non-circular" ? 40 : 4 }, () =>
      randomTree(grammar, random),
    );
    expect(trees.filter((tree) => valuesByDefinition(grammar, tree) === null)).toEqual([]);
  }
});

test("for a grammar that it fails, it shows a tree that cycles", () => {
  for (const { grammar, witness } of inClass("circular")) {
    const tree = { nodes: [] };
    for (const { production, children } of witness.nodes) {
      const below = children.map((index) => tree.nodes[index]);
      grammar.productions.find(({ name }) => name === production).build(tree, 0, below);
    }
    expect(ag.rootOf(tree).production.symbol).toBe("S");
    expect(valuesByDefinition(grammar, tree)).toBeNull();
  }
});

describe("the judges", () => {
  const planned = (question, isOrdered) => ({ ...question, hasPlan: true, isOrdered });

  test("accept every answer of the reference", () => {
    for (const { question, ordered, contexts, summary, witness } of samples) {
      const faults = [
        summaryFault(summary, { ...question, summary }),
        witnessFault(witness, { ...question, isCircular: witness !== null }),
        ordered.kind === "plan" ? planFault(ordered, planned(question, true)) : null,
        contexts.kind === "plan" ? planFault(contexts, planned(question, false)) : null,
      ];
      expect(faults.filter(Boolean)).toEqual([]);
    }
  });

  test("accept an ordered plan for the other part, but not a forked plan as ordered", () => {
    for (const { question, ordered } of inClass("ordered")) {
      expect(planFault(ordered, planned(question, false))).toBeNull();
    }
    const faults = inClass("absolute").map(({ question, contexts }) =>
      planFault(contexts, planned(question, true)),
    );
    expect(faults.some((fault) => /more than one sequence/.test(fault))).toBe(true);
  });

  test("refuse a plan that lacks a step, or has a visit that is not there", () => {
    for (const { question, contexts, random } of inClass("absolute")) {
      const damaged = (change) => {
        const plan = structuredClone(contexts);
        change(plan);
        return planFault(plan, planned(question, false));
      };
      const stepsOf = (plan) => plan.visits[plan.start].bodies[0].steps;
      const at = random.below(stepsOf(contexts).length);
      const dangling = { kind: "visit", child: "c0", visit: 1e9 };
      expect(damaged((plan) => stepsOf(plan).splice(at, 1))).not.toBeNull();
      expect(damaged((plan) => stepsOf(plan).push(dangling))).not.toBeNull();
      expect(damaged((plan) => Object.assign(plan.visits[1], { after: 1 }))).not.toBeNull();
    }
  });

  test("accept a cycle from any of its instances, and refuse a broken one", () => {
    for (const { question, witness } of inClass("circular")) {
      const judge = (changes) =>
        witnessFault({ ...witness, ...changes }, { ...question, isCircular: true });
      const [first, ...rest] = witness.path;
      expect(judge({ path: [...rest, first] })).toBeNull();
      expect(judge({ path: [] })).not.toBeNull();
      expect(judge({ path: [{ ...first, node: -1 }, ...rest] })).not.toBeNull();
      expect(judge({ nodes: witness.nodes.slice(0, -1) })).not.toBeNull();
    }
  });
});

test("the exact test gives up on a grammar with too many graphs", () => {
  // Each of 8 inputs may or may not reach the result, so a pair has 255 × 255 combinations.
  const inputs = Array.from({ length: 8 }, (_, index) => ag.inherited(`i${index}`, ["A"]));
  const out = ag.synthesized("out", ["A"]);
  const start = new ag.Production("start", "S", { a: "A" });
  const pair = new ag.Production("pair", "A", { a: "A", b: "A" });
  const leaves = inputs.map(({ name }) => new ag.Production(name, "A", {}));
  const zero = () => 0;
  const rules = [
    pair.rule(out, [out.of("a"), out.of("b")], zero),
    ...inputs.flatMap((input, index) => [
      leaves[index].rule(out, [input], zero),
      start.rule(input.of("a"), [], zero),
      pair.rule(input.of("a"), [input], zero),
      pair.rule(input.of("b"), [input], zero),
    ]),
  ];
  const grammar = { productions: [start, pair, ...leaves], attributes: [out, ...inputs], rules };
  expect(() => testExactly(grammar, "S")).toThrow("the exact test gave up at pair");
});
