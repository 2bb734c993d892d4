// Seeded random grammars and trees, and a second way to evaluate them.

import { ag } from "@dragonet/language";

export function randomNumbers(seed) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % bound;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const SYMBOLS = ["A", "B"];

/** Well formed. Rules mostly read inputs, and parents feed results back, so all classes come up. */
export function randomGrammar({ below, pick }) {
  const children = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`c${index}`, pick(SYMBOLS)]));
  const productions = [
    new ag.Production("start", "S", children(1 + below(2))),
    ...SYMBOLS.flatMap((symbol) =>
      [0, 0, 1 + below(2)].map(
        (count, index) => new ag.Production(`${symbol}${index}`, symbol, children(count)),
      ),
    ),
  ];
  const attributes = [
    ag.synthesized("s", ["S", ...SYMBOLS]),
    ag.synthesized("t", SYMBOLS),
    ag.inherited("i", SYMBOLS),
    ag.inherited("j", SYMBOLS),
    ag.local("l", [pick(productions).name]),
  ];
  // Two flows that meet only at the root are the likeliest to be wanted in different orders.
  const hasLanes = below(3) === 0;
  const laneOf = ({ attribute }) => "is".includes(attribute.name);
  const rules = productions.flatMap((production) => {
    const all = [
      ...attributes.filter((each) => each.belongsTo(production)),
      ...production.children.flatMap(({ name, symbol }) =>
        attributes.filter(({ owners }) => owners.includes(symbol)).map((each) => each.of(name)),
      ),
    ];
    const isOutput = ({ child, attribute }) =>
      attribute.direction === "inherited" ? child !== null : child === null;
    const inputs = all.filter((each) => !isOutput(each));
    return all.filter(isOutput).map((target) => {
      const isRoot = production.name === "start";
      const lane = inputs.filter((each) => (laneOf(each) === laneOf(target)) !== isRoot);
      const length = pick(hasLanes ? [0, 1, 1] : [0, 0, 0, 0, 1, 1, 1, 1, 1, below(5)]);
      const choices = hasLanes ? lane : below(20) === 0 ? all : inputs;
      const reads = Array.from({ length }, () => pick(choices));
      const salt = below(1000);
      const compute = (...values) => values.reduce((hash, each) => (hash * 31 + each) % 1009, salt);
      return { production, target, reads, compute };
    });
  });
  return { productions, attributes, rules };
}

export function randomTree({ productions }, { below, pick }) {
  const tree = { nodes: [] };
  const grow = (symbol, depth) => {
    const choices = productions.filter((each) => each.symbol === symbol);
    const production = pick(depth > 0 ? choices : choices.slice(0, 2));
    const subtrees = production.children.map((child) => grow(child.symbol, depth - 1));
    return production.build(tree, below(10), subtrees);
  };
  grow("S", 4);
  return tree;
}

export function instancesOf({ attributes }, { nodes }) {
  return nodes.flatMap((node) =>
    attributes
      .filter((attribute) => attribute.belongsTo(node.production))
      .map((attribute) => ({ node, attribute })),
  );
}

/** Every instance's value by plain recursion on the definition, or null if there is a cycle. */
export function valuesByDefinition(grammar, tree) {
  const known = new Map();
  let hasCycle = false;
  const evaluate = ({ node, attribute }) => {
    const key = `${node.index} ${attribute.name}`;
    if (known.get(key) === null) hasCycle = true;
    if (known.has(key)) return known.get(key);
    known.set(key, null);
    const site = attribute.direction === "inherited" ? node.parent : node;
    const at = ({ child }) =>
      child === null ? site : site.children[site.production.positionOf(child)];
    const { reads, compute } = grammar.rules.find(
      ({ production, target }) =>
        production === site.production && target.attribute === attribute && at(target) === node,
    );
    const inputs = reads.map((read) => evaluate({ node: at(read), attribute: read.attribute }));
    return known.set(key, compute(...inputs, site.data)).get(key);
  };
  const values = instancesOf(grammar, tree).map(evaluate);
  return hasCycle ? null : values;
}

/** The grammar as a judge is given it. */
export function specOf({ productions, attributes, rules }) {
  const named = ({ child, attribute }) => ({ child, attribute: attribute.name });
  return {
    attributes,
    productions: productions.map((production) => ({
      name: production.name,
      symbol: production.symbol,
      children: production.children.map(({ name, symbol }) => [name, symbol]),
      rules: rules
        .filter((rule) => rule.production === production)
        .map(({ target, reads }) => ({ target: named(target), reads: reads.map(named) })),
    })),
  };
}
