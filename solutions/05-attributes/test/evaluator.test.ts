import { ag } from "@dragonet/language";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  checkGrammar,
  classify,
  evaluateInPasses,
  evaluateOnDemand,
  evaluateTopologically,
} from "../src/index.ts";

const SYMBOLS = ["A", "B"];
const CYCLE = new Error("cycle");

/** A well-formed grammar whose rules read anything at all, and one of its trees. */
function randomProblem(numbers) {
  const below = (bound) => numbers.next().value % bound;
  const pick = (items) => items[below(items.length)];
  const children = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`c${index}`, pick(SYMBOLS)]));
  const start = new ag.Production("start", "S", children(2));
  const productions = SYMBOLS.flatMap((symbol) =>
    [0, 1, 3].map((count) => new ag.Production(`${symbol}${count}`, symbol, children(count))),
  );
  const attributes = [
    ag.synthesized("s", ["S", ...SYMBOLS]),
    ag.synthesized("t", [pick(SYMBOLS)]),
    ag.inherited("i", SYMBOLS),
    ag.inherited("j", [pick(SYMBOLS)]),
    ag.local("l", [pick(productions).name]),
  ];
  const rules = [start, ...productions].flatMap((production) => {
    const all = [
      ...attributes.filter((each) => each.belongsTo(production)),
      ...production.children.flatMap(({ name, symbol }) =>
        attributes.filter(({ owners }) => owners.includes(symbol)).map((each) => each.of(name)),
      ),
    ];
    const isOutput = ({ child, attribute }) =>
      attribute.direction === "inherited" ? child !== null : child === null;
    return all.filter(isOutput).map((target) => {
      const others = all.filter((each) => each !== target);
      const reads = Array.from({ length: pick([0, 0, 0, 1, 1, 2]) }, () => pick(others));
      const salt = below(1000);
      const compute = (...inputs) =>
        inputs.reduce((hash, input) => (hash * 31 + input) % 1009, salt);
      return { production, target, reads, compute };
    });
  });
  const tree = { nodes: [] };
  const grow = (production, depth) => {
    const subtrees = production.children.map(({ symbol }) => {
      const choices = productions.filter((each) => each.symbol === symbol);
      return grow(depth === 0 ? choices[0] : pick(choices), depth - 1);
    });
    return production.build(tree, below(10), subtrees);
  };
  grow(start, 2);
  return { grammar: { productions: [start, ...productions], attributes, rules }, tree };
}

function definition(grammar, { node, attribute }) {
  const site = attribute.direction === "inherited" ? node.parent : node;
  const at = ({ child }) =>
    child === null ? site : site.children[site.production.positionOf(child)];
  const rule = grammar.rules.find(
    ({ production, target }) =>
      production === site.production && target.attribute === attribute && at(target) === node,
  );
  return {
    rule,
    site,
    reads: rule.reads.map((read) => ({ node: at(read), attribute: read.attribute })),
  };
}

const same = (a, b) => a.node === b.node && a.attribute === b.attribute;

/** The definition of an attribute's value, with no memory and no graph. */
function naive(grammar, instance, path = []) {
  if (path.some((other) => same(other, instance))) throw CYCLE;
  const { rule, site, reads } = definition(grammar, instance);
  return rule.compute(...reads.map((read) => naive(grammar, read, [...path, instance])), site.data);
}

function expectedValues(grammar, instances) {
  try {
    return instances.map((instance) => naive(grammar, instance));
  } catch (error) {
    if (error === CYCLE) return null;
    throw error;
  }
}

test("the three evaluators agree with plain recursion on random grammars", () => {
  const seen = { cycles: 0, onePass: 0, morePasses: 0, lAttributed: 0 };
  const property = fc.property(fc.noBias(fc.infiniteStream(fc.nat())), (numbers) => {
    const { grammar, tree } = randomProblem(numbers);
    expect(checkGrammar(grammar)).toEqual([]);
    const instances = tree.nodes.flatMap((node) =>
      grammar.attributes
        .filter((each) => each.belongsTo(node.production))
        .map((attribute) => ({ node, attribute })),
    );
    const expected = expectedValues(grammar, instances);
    const inPasses = evaluateInPasses(grammar, tree);
    for (const outcome of [
      evaluateTopologically(grammar, tree),
      evaluateOnDemand(grammar, tree, instances),
      inPasses,
    ]) {
      expect(outcome.kind).toBe(expected ? "values" : "cycle");
      if (expected) {
        expect(instances.map(({ node, attribute }) => outcome.values.get(node, attribute))).toEqual(
          expected,
        );
        continue;
      }
      expect(outcome.path.length).toBeGreaterThan(0);
      outcome.path.forEach((instance, index) => {
        const next = outcome.path[(index + 1) % outcome.path.length];
        expect(definition(grammar, instance).reads.some((read) => same(read, next))).toBe(true);
      });
    }
    const used = grammar.productions.filter((each) => each.nodesIn(tree).length > 0);
    const { lAttributed } = classify({ ...grammar, productions: used });
    expect(lAttributed).toBe(inPasses.passes === 1);
    if (lAttributed) seen.lAttributed++;
    seen[expected ? (inPasses.passes === 1 ? "onePass" : "morePasses") : "cycles"]++;
  });
  fc.assert(property, { seed: 5, numRuns: 600 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

describe("a list", () => {
  const index = ag.inherited<number>("index", ["List"]);
  const last = ag.synthesized<number>("last", ["Root", "List"]);
  const root = new ag.Production("root", "Root", { list: "List" });
  const more = new ag.Production("more", "List", { rest: "List" });
  const end = new ag.Production("end", "List", {});
  const rules = [
    root.rule(index.of("list"), [], () => 0),
    root.rule(last, [last.of("list")], (value) => value),
    more.rule(index.of("rest"), [index], (value) => value + 1),
    more.rule(last, [last.of("rest")], (value) => value),
    end.rule(last, [index], (value) => value),
  ];
  const grammar = { productions: [root, more, end], attributes: [index, last], rules };

  test("of a million nodes overflows no evaluator's stack", () => {
    const tree = { nodes: [] };
    let list = end.build(tree, null, []);
    for (let count = 0; count < 1_000_000; count++) list = more.build(tree, null, [list]);
    const node = root.build(tree, null, [list]);
    for (const evaluate of [evaluateTopologically, evaluateOnDemand, evaluateInPasses]) {
      const { values } = evaluate(grammar, tree, [{ node, attribute: last }]);
      expect(values.get(node, last)).toBe(1_000_000);
    }
  });

  test("names the rule that an ill-formed grammar lacks", () => {
    const tree = { nodes: [] };
    root.build(tree, null, [end.build(tree, null, [])]);
    expect(() => evaluateTopologically({ ...grammar, rules: rules.slice(1) }, tree)).toThrow(
      "the production root has no rule for list.index",
    );
  });

  test("refuses a child of the wrong nonterminal, or one that has a parent", () => {
    const tree = { nodes: [] };
    const leaf = end.build(tree, null, []);
    const top = root.build(tree, null, [leaf]);
    expect(() => more.build(tree, null, [top])).toThrow("root cannot be child 1 of more");
    expect(() => more.build(tree, null, [leaf])).toThrow("end cannot be child 1 of more");
  });
});
