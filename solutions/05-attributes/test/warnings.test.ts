// Both warnings against their definitions: a search for paths in a control-flow graph.

import fc from "fast-check";
import { expect, test } from "vitest";
import { attributeInput } from "../../inputs.ts";
import { add, EMPTY, has, remove, union } from "../src/c/symbol-set.ts";
import { attribute } from "../src/index.ts";

function randomFunction(numbers) {
  const pick = (...items) => items[numbers.next().value % items.length];
  const name = () => pick("a", "b", "c");
  const expression = (depth) => {
    const inner = () => expression(depth - 1);
    const leaves = [
      () => "n",
      () => "n",
      () => pick("0", "1", "(2 - 2)", "-1"),
      name,
      () => `(${name()} = n)`,
    ];
    const branches = [
      () => `(${name()} = ${inner()})`,
      () => `(${inner()} ${pick("&&", "||", "&&", "||", "+", ",")} ${inner()})`,
      () => `(${inner()} ${pick("&&", "||")} ${inner()})`,
      () => `!${inner()}`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
    ];
    return pick(...leaves, ...(depth > 0 ? branches : []))();
  };
  const statement = (depth, inLoop) => {
    const inner = (loop = inLoop) =>
      `{ ${statement(depth - 1, loop)} ${statement(depth - 1, loop)} }`;
    const leaves = [
      () => `${expression(2)};`,
      () => `${name()} = n;`,
      () => pick("return n;", "exit(n);", "n++;"),
      () => (inLoop ? pick("break;", "continue;") : ";"),
    ];
    const branches = [
      () => `if (${expression(2)}) ${inner()} ${pick("", `else ${inner()}`)}`,
      () => `while (${expression(2)}) ${inner(true)}`,
      () => `do ${inner(true)} while (${expression(2)});`,
      () => `for (${expression(1)}; ${pick("", expression(2))}; ${expression(1)}) ${inner(true)}`,
      () => `{ int ${name()} ${pick("", `= ${expression(1)}`)}; ${inner()} }`,
    ];
    return pick(...leaves, ...(depth > 0 ? [...branches, ...branches] : []))();
  };
  return `void exit(int); int f(int n) { int a, b, c; ${statement(3, false)} ${statement(1, false)} }`;
}

/** Built backwards: each function takes the points that come next, and returns its first point. */
function flowGraph(body, constants) {
  const declarations = [];
  const point = (next, facts = {}) => ({ next, ...facts });
  const branch = (node, yes, no) => {
    if (node === null) return yes;
    if (node.id in constants) return constants[node.id] ? yes : no;
    if (node.operator === "!") return branch(node.operand, no, yes);
    if (node.operator === "&&") return branch(node.left, branch(node.right, yes, no), no);
    if (node.operator === "||") return branch(node.left, yes, branch(node.right, yes, no));
    const next = point([yes, no]);
    if (node.kind === "variable") return point([next], { read: node });
    if (node.kind === "assign")
      return value(node.value, point([next], { kills: node.target.symbol }));
    if (node.kind === "conditional") {
      return branch(node.condition, value(node.consequent, next), value(node.alternative, next));
    }
    return node.left ? value(node.left, value(node.right, next)) : next;
  };
  const value = (node, next) => branch(node, next, next);
  const run = (node, next, loop) => {
    switch (node?.kind) {
      case "block":
        return node.items.reduceRight((after, item) => run(item, after, loop), next);
      case "local": {
        const { symbol, initializer } = node.variable;
        const start = initializer
          ? value(initializer[0].value, point([next], { kills: symbol }))
          : next;
        declarations.push({ symbol, start });
        return point([start], { kills: symbol });
      }
      case "expression":
        return node.expression.kind === "call" ? point([]) : value(node.expression, next);
      case "if":
        return branch(
          node.condition,
          run(node.consequent, next, loop),
          run(node.alternative, next, loop),
        );
      case "while":
      case "do":
      case "for": {
        const top = point([]);
        const again = value(node.step ?? null, top);
        const first = run(node.body, again, { break: next, continue: again });
        top.next.push(branch(node.condition, first, next));
        return node.kind === "do" ? first : run(node.setup?.[0], top);
      }
      case "break":
      case "continue":
        return loop[node.kind];
      case "return":
        return point([]);
      default:
        return next;
    }
  };
  const end = point([]);
  return { start: run(body, end), end, declarations };
}

function reachable(start, symbol = null) {
  const seen = new Set([start]);
  for (const { next, kills } of seen) if (kills !== symbol) for (const each of next) seen.add(each);
  return [...seen];
}

test("the warnings are those that a search of the flow graph finds", () => {
  const counts = { "missing-return": 0, "used-before-set": 0, none: 0 };
  const property = fc.property(fc.noBias(fc.infiniteStream(fc.nat())), (numbers) => {
    const source = randomFunction(numbers);
    const [program] = attributeInput(source);
    const { attributes, diagnostics } = attribute(program);
    const { body } = program.functions[0];
    const { start, end, declarations } = flowGraph(body, attributes.constants);
    const expected = declarations.flatMap(({ symbol, start }) => {
      const reads = reachable(start, symbol).filter(({ read }) => read?.symbol === symbol);
      return reads.length > 0 ? Math.min(...reads.map(({ read }) => read.span.start)) : [];
    });
    if (reachable(start).includes(end)) expected.push(body.close.start);
    expect(
      diagnostics.map(({ span }) => span.start),
      source,
    ).toEqual(expected.sort((a, b) => a - b));
    for (const code of diagnostics.length > 0 ? diagnostics.map(({ code }) => code) : ["none"])
      counts[code]++;
  });
  fc.assert(property, { seed: 5, numRuns: 700, endOnFailure: true });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(50);
});

test("symbol sets behave as sets", () => {
  const symbols = fc.array(fc.oneof(fc.nat(200), fc.nat()));
  const property = fc.property(symbols, symbols, symbols, (first, gone, second) => {
    const set = union(gone.reduce(remove, first.reduce(add, EMPTY)), second.reduce(add, EMPTY));
    for (const symbol of [...first, ...gone, ...second]) {
      expect(has(set, symbol)).toBe(
        second.includes(symbol) || (first.includes(symbol) && !gone.includes(symbol)),
      );
    }
  });
  fc.assert(property, { seed: 5 });
});

test("a union with a subset makes no copy", () => {
  const all = Array.from({ length: 5000 }, (_, symbol) => symbol).reduce(add, EMPTY);
  expect(union(remove(all, 1234), all)).toBe(all);
});
