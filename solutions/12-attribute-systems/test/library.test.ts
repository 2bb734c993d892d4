import { describe, expect, test } from "vitest";
import {
  aspect,
  BoundError,
  call,
  chained,
  check,
  clauses,
  compile,
  computed,
  describeRule,
  field,
  finish,
  given,
  inherited,
  iterate,
  listOf,
  local,
  means,
  merge,
  optionOf,
  ordering,
  override,
  production,
  race,
  report,
  self,
  synthesized,
  traversal,
  tree,
  tupleOf,
  unique,
} from "../src/index.ts";

const METHODS = ["demand", "topological", "passes", "ordered", "kennedy-warren"];
const sum = { combine: (a, b) => a + b, unit: 0 };
const Leaf = production("Leaf", "Tree", { n: field() });
const Node = production("Node", "Tree", { left: "Tree", right: "Tree" });
const leaf = (n) => Leaf.make({ n });
const node = (left, right) => Node.make({ left, right });
const total = synthesized("total", { use: sum });
const totals = aspect("totals", { Tree: { total } })
  .with(Node)
  .on(Leaf, ({ lhs, n }) => [lhs.total.is(n)]);

describe.each(METHODS)("%s", (method) => {
  test("every kind of definition in one grammar", () => {
    const count = chained("count", { copy: true });
    const labels = synthesized("labels", { use: { combine: (a, b) => `${a} ${b}`, unit: "" } });
    const copy = self("copy");
    const Again = production("Again", "Tree", { first: "Tree", second: computed("Tree") });
    const Boxed = production("Boxed", "Tree", { t: "Tree" });
    const emit = traversal("emit", "postorder");
    const id = local("id");
    const labelling = aspect("labelling", { Tree: { count, labels, copy, total } })
      .on(Leaf, ({ lhs, n }) => [
        unique(id, count),
        lhs.labels.from([n, id], (value, number) => `${value}#${number}`),
        emit.action([id], (sink, number) => sink.push(number)),
      ])
      .on(Again, ({ lhs, first, second }) => [
        tree(second).is(first.copy),
        second.count.aroundIn([], (next) => next + 10),
        second.labels.aroundOut([], (text) => `<${text}>`),
        lhs.total.augment([], (value) => -value),
      ])
      .on(Boxed, ({ lhs, t }) => [
        means(
          lhs,
          Node.pattern({ left: Again.pattern({ first: t }), right: Leaf.pattern({ n: 9 }) }),
        ),
      ]);
    const term = Boxed.make({ t: node(leaf(1), leaf(2)) });
    const result = compile(merge("all", totals, labelling)).evaluate(term, {
      method,
      given: [given(count, 0)],
    });
    expect(result.get(labels)).toBe("1#0 2#1 <1#12 2#13> 9#14");
    expect([result.get(total), result.get(count), result.get(copy)]).toEqual([3, 15, term]);
    expect(result.traverse(emit, [])).toEqual([0, 1]);
  });

  test("a list of 30,000 items needs no stack", () => {
    const Trees = listOf("Trees", "Tree");
    const lists = aspect("lists", { Trees: { total } }).with(Trees.Cons, Trees.Nil);
    const term = Trees.make(Array.from({ length: 30_000 }, () => leaf(2)));
    const result = compile(merge("all", totals, lists)).evaluate(term, { method });
    expect(result.get(total)).toBe(60_000);
  });
});

test("options and tuples take generated rules like any nonterminal", () => {
  const Maybe = optionOf("Maybe", "Tree");
  const Pair = tupleOf("Pair", { first: "Maybe", second: "Maybe" });
  const shapes = aspect("shapes", { Maybe: { total }, Pair: { total } });
  const grammar = compile(merge("all", totals, shapes.with(Maybe.Some, Maybe.None, Pair)));
  const term = Pair.make({ first: Maybe.make(null), second: Maybe.make(leaf(4)) });
  expect(grammar.evaluate(term).get(total)).toBe(4);
  const generated = grammar.rules().filter(({ origin }) => origin === "use");
  expect(generated.map((rule) => `${rule.production}: ${describeRule(rule)}`)).toEqual([
    "Maybe.Some: lhs.total ← item.total",
    "Maybe.None: lhs.total ← nothing",
    "Pair: lhs.total ← first.total, second.total",
    "Node: lhs.total ← left.total, right.total",
  ]);
});

test("aspects merge in any order", () => {
  const signature = { Tree: { total } };
  const on = (name, body) => aspect(name, signature).on(Leaf, ({ lhs }) => [body(lhs.total)]);
  const parts = [
    totals,
    on("a", (place) => place.augment([], (value) => value + 1)),
    on("b", (place) => place.augment([], (value) => value * 10)),
    on("c", (place) => override(place.constant(4))),
  ];
  const orders = (rest) =>
    rest.length === 0
      ? [[]]
      : rest.flatMap((first, at) => orders(rest.toSpliced(at, 1)).map((each) => [first, ...each]));
  const results = orders(parts).map(([a, b, c, d]) =>
    compile(merge("all", a, merge("inner", b, c), d))
      .evaluate(leaf(0))
      .get(total),
  );
  expect(results).toEqual(Array(24).fill(50));
});

test("a macro takes over an augmented copy rule of the tree", () => {
  const copy = self("copy");
  const Twice = production("Twice", "Tree", { t: "Tree" });
  const padding = aspect("padding", { Tree: { copy } })
    .with(Leaf)
    .on(Node, ({ lhs }) => [lhs.copy.augment([], (term) => node(term, leaf(0)))])
    .on(Twice, ({ lhs, t }) => [means(lhs, Node.pattern({ left: t, right: t }))]);
  const result = compile(padding).evaluate(Twice.make({ t: leaf(1) }));
  expect(result.get(copy)).toEqual(node(node(leaf(1), leaf(1)), leaf(0)));
});

test("opposite chains have an ordered plan only once an ordering is declared", () => {
  const [forward, back] = [chained("forward", { copy: true }), chained("back")];
  const chains = aspect("chains", { Tree: { forward, back } })
    .on(Node, ({ lhs, left, right }) => [
      right.back.is(lhs.back),
      left.back.is(right.back),
      lhs.back.is(left.back),
    ])
    .on(Leaf, ({ lhs, n }) => [
      lhs.forward.from([lhs.forward, n], (text, digit) => text + digit),
      lhs.back.from([lhs.back, n], (text, digit) => text + digit),
    ]);
  const run = (method, orderings) => {
    const options = { method, given: [given(forward, ""), given(back, "")] };
    const result = compile(chains, orderings).evaluate(
      node(leaf(1), node(leaf(2), leaf(3))),
      options,
    );
    return [result.get(forward), result.get(back)];
  };
  const first = ordering("Tree", [forward, "synthesized"], [back, "inherited"]);
  expect(() => run("ordered", [])).toThrow("the grammar has no ordered plan: in Node");
  expect(run("kennedy-warren", [])).toEqual(["123", "321"]);
  expect(run("ordered", [first])).toEqual(["123", "321"]);
  expect(() => run("ordered", [ordering("Tree", total, total)])).toThrow(
    "an ordering names total, which Tree does not have",
  );
});

test("a rule is given its reads and nothing more", () => {
  const most = synthesized("most");
  const maxima = aspect("maxima", { Tree: { most } })
    .on(Leaf, ({ lhs, n }) => [lhs.most.from([n, n, n, n], Math.max)])
    .on(Node, ({ lhs, left, right }) => [lhs.most.from([left.most, right.most], Math.max)]);
  const result = compile(maxima).evaluate(node(leaf(3), leaf(8)));
  expect(result.get(most)).toBe(8);
});

describe("computed children", () => {
  const [up, down] = [synthesized("up"), synthesized("down")];
  const Count = production("Count", "N", { n: field(), rest: computed("N") });
  const Stop = production("Stop", "N", {});
  let runs = 0;
  const shared = local("shared");
  const counting = aspect("counting", { N: { up, down } })
    .on(Stop, ({ lhs }) => [lhs.up.constant(0), lhs.down.constant(0)])
    .on(Count, ({ lhs, n, rest }) => [
      tree(rest).from([n], (k) => (k === 1 ? Stop.make({}) : Count.make({ n: k - 1 }))),
      shared.from([rest.up, rest.down], (a, b) => {
        runs++;
        return (a - b) / 2 + 1;
      }),
      lhs.up.is(shared),
      lhs.down.from([shared], (value) => -value),
    ]);

  test("run each rule once, however many results are asked for", () => {
    runs = 0;
    const result = compile(counting).evaluate(Count.make({ n: 200 }));
    expect([result.get(up), result.get(down), runs]).toEqual([200, -200, 200]);
  });

  test("are stopped when they compute themselves for ever", () => {
    expect(() => compile(counting).evaluate(Count.make({ n: 0 }))).toThrow(
      "computed trees are nested more than 500 deep, at Count",
    );
  });
});

describe("errors", () => {
  const again = aspect("again", { Tree: { total } }).on(Leaf, ({ lhs }) => [lhs.total.constant(0)]);
  const Loop = production("Loop", "Tree", { t: "Tree" });
  const loop = aspect("loop", {}).on(Loop, ({ lhs, t }) => [
    means(lhs, Node.pattern({ left: Loop.pattern({ t }), right: t })),
  ]);
  const reader = aspect("reader", { Tree: { total } }).on(Leaf, ({ lhs }) => [
    lhs.total.augment([local("nowhere")], (value) => value),
  ]);

  test.each([
    [
      merge("extras", again),
      "Leaf defines lhs.total more than once: in all > extras > again and in all > totals",
    ],
    [
      aspect("other", { Tree: { total: synthesized("total") } }),
      "two attributes are called total: in all > other and in all > totals",
    ],
    [
      aspect("other", {}).with(production("Leaf", "Tree", {})),
      "two productions are called Leaf: in all > other and in all > totals",
    ],
    [loop, "the macro Loop is defined by way of itself in all > loop"],
    [reader, "Leaf has no rule for @nowhere"],
  ])("of an aspect %#", (part, message) => {
    expect(() => compile(merge("all", totals, part))).toThrow(message);
    expect(check(merge("all", totals, part))).toHaveLength(1);
  });

  test("of a tree", () => {
    const depth = inherited("depth", { copy: true });
    const grammar = compile(merge("all", totals, aspect("depths", { Tree: { depth } })));
    const method = "topological";
    expect(() => grammar.evaluate(leaf(1), { method })).toThrow("the root inherits depth, but");
    expect(() => grammar.evaluate(Loop.make({ t: leaf(1) }))).toThrow("the production Loop");
    expect(() => grammar.evaluate(leaf(1)).get(synthesized("size"))).toThrow(
      "no aspect gives Tree the attribute size",
    );
    expect(() => Node.make({ left: leaf(1) })).toThrow("Node needs a term as its child right");
  });

  test("of a cycle", () => {
    const circle = aspect("circle", { Tree: { total } }).on(Leaf, ({ lhs }) => [
      lhs.total.is(local("t")),
      local("t").is(lhs.total),
    ]);
    expect(() => compile(circle).evaluate(leaf(1))).toThrow(
      "total of Leaf, which needs @t of Leaf, which needs total of Leaf",
    );
    expect(() => compile(circle).evaluate(leaf(1), { method: "ordered" })).toThrow(
      "the grammar has no ordered plan: in Leaf, @t needs total needs @t",
    );
  });
});

describe("visits in a grammar", () => {
  const truth = synthesized("truth");
  const Literal = production("Literal", "Test", { holds: field() });
  const Forever = production("Forever", "Test", {});
  const Or = production("Or", "Test", { left: "Test", right: "Test" });
  const Else = production("Else", "Test", { left: "Test", right: "Test" });
  const logic = compile(
    aspect("logic", { Test: { truth } })
      .on(Literal, ({ lhs, holds }) => [
        lhs.truth.from(
          [holds],
          (result) =>
            function* () {
              yield* report("literal");
              return result || undefined;
            },
        ),
      ])
      .on(Forever, ({ lhs }) => [
        lhs.truth.constant(function* () {
          for (;;) yield* report("again");
        }),
      ])
      .on(Or, ({ lhs, left, right }) => [
        lhs.truth.from([left.truth, right.truth], (a, b) => () => race([a(), b()], Boolean)),
      ])
      .on(Else, ({ lhs, left, right }) => [lhs.truth.from([left.truth, right.truth], clauses)]),
  );
  const [yes, no] = [true, false].map((holds) => Literal.make({ holds }));
  const decide = (term, limit) => finish(call(logic.evaluate(term).get(truth)()), limit);

  test("Or(loop, true) is true, where clauses wait for ever", () => {
    const children = { left: Forever.make({}), right: yes };
    expect(decide(Or.make(children))).toBe(true);
    expect(() => decide(Else.make(children), 100)).toThrow("no result after 100 steps, at again");
  });

  test("clauses nest 20,000 deep", () => {
    let term = yes;
    for (let depth = 0; depth < 20_000; depth++) term = Else.make({ left: no, right: term });
    expect(decide(term)).toBe(true);
  });

  test("b ⊆ c and then a ⊆ b, as ordinary rules, are repeated until b = c = {1, 2}", () => {
    const sets = chained("sets", { copy: true });
    const Subset = production("Subset", "Rule", { small: field(), large: field() });
    const Rules = listOf("Rules", "Rule");
    const solving = aspect("solving", { Rule: { sets }, Rules: { sets } })
      .with(Rules.Cons, Rules.Nil)
      .on(Subset, ({ lhs, small, large }) => [
        lhs.sets.from([lhs.sets, small, large], (all, from, to) => ({
          ...all,
          [to]: [...new Set([...all[to], ...all[from]])].sort(),
        })),
      ]);
    const rules = ["bc", "ab"].map(([small, large]) => Subset.make({ small, large }));
    const round = compile(solving).visitOf(Rules.make(rules), sets, sets);
    const again = (after, before) =>
      JSON.stringify(after) === JSON.stringify(before) ? undefined : after;
    const solve = (bound) =>
      finish(iterate(round, { name: "sets", bound, again })({ a: [1], b: [2], c: [] }));
    expect(solve(3)).toEqual({ a: [1], b: [1, 2], c: [1, 2] });
    expect(() => solve(2)).toThrow(BoundError);
  });
});
