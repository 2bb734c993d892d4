// Compares two typed programs, node by node, without recursion.

import { compareDiagnostics, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import {
  briefType,
  type Checked,
  type RecordLayout,
  type Records,
  type Span,
  sameType,
  type Type,
  type typed,
} from "@dragonet/language";
import { withoutIdleConversions } from "./conversions.ts";
import { type Child, type Outline, outlineOf, variable } from "./outline.ts";

/** `around` is where the parent is in the expected tree, for a child that should not be there. */
interface Pair {
  actual: Child;
  expected: Child;
  around: Span;
}

export function judgeTypedProgram(output: Checked, expected: typed.Program): Judgement {
  const { program, diagnostics } = output;
  if (diagnostics.length > 0) return compareDiagnostics(diagnostics, [], "line");
  for (const list of ["globals", "functions"] as const) {
    const difference = compareNames(list, program[list], expected[list]);
    if (difference) return difference;
  }
  const roots = [
    ...pairBySymbol(program.globals, expected.globals, variable),
    ...pairBySymbol(program.functions, expected.functions, (node) => ({ kind: "function", node })),
  ];
  return compareRecords(program.records, expected.records) ?? compareTrees(roots);
}

type Named = Pick<typed.Variable, "symbol" | "name" | "span">;

function compareNames(list: string, actual: Named[], expected: Named[]): Judgement | null {
  const given = new Set(actual.map(({ symbol }) => symbol));
  const missing = expected.find(({ symbol }) => !given.has(symbol));
  if (missing) return wrong(`\`${list}\` lacks ${show(missing.name)}`, missing.span);
  const wanted = new Set(expected.map(({ symbol }) => symbol));
  const extra = actual.find(({ symbol }) => !wanted.delete(symbol));
  if (!extra) return null;
  const isRepeated = expected.some(({ symbol }) => symbol === extra.symbol);
  return wrong(`\`${list}\` should not have ${show(extra.name)}${isRepeated ? " twice" : ""}`);
}

function pairBySymbol<Item extends { symbol: number; span: Span }>(
  actual: Item[],
  expected: Item[],
  wrap: (item: Item) => Child,
): Pair[] {
  const bySymbol = new Map(actual.map((item) => [item.symbol, wrap(item)]));
  return expected.map((item) => ({
    actual: bySymbol.get(item.symbol) ?? null,
    expected: wrap(item),
    around: item.span,
  }));
}

function compareRecords(actual: Records, expected: Records): Judgement | null {
  for (const [id, layout] of Object.entries(expected)) {
    const other = actual[Number(id)];
    const problem = other ? layoutDifference(other, layout) : "it is missing from `records`";
    if (problem)
      return wrong(`in the struct that starts with ${layout.members[0]?.name}: ${problem}`);
  }
  const count = Object.keys(expected).length;
  if (Object.keys(actual).length === count) return null;
  return wrong(`\`records\` should hold only the ${count} structs that the program defines`);
}

function layoutDifference(actual: RecordLayout, expected: RecordLayout): string | null {
  for (const [index, { name, type, offset }] of expected.members.entries()) {
    const other = actual.members[index];
    if (other?.name !== name) return `member ${index + 1} should be ${name}`;
    if (!sameType(other.type, type)) return typeDifference(name, other.type, type);
    if (other.offset !== offset)
      return `${name} should be at offset ${offset}, not ${other.offset}`;
  }
  const extra = actual.members[expected.members.length];
  if (extra) return `there are too many members, from ${show(extra.name)} on`;
  if (actual.size === expected.size && actual.alignment === expected.alignment) return null;
  const field = actual.size === expected.size ? "alignment" : "size";
  return `the ${field} should be ${expected[field]}, not ${actual[field]}`;
}

function compareTrees(roots: Pair[]): Judgement {
  const pending = roots.reverse();
  const ids = new Set<typed.NodeId | null>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const actual = outline(pair.actual);
    const expected = outline(pair.expected);
    if (!actual && !expected) continue;
    const span = expected?.span ?? pair.around;
    if (!actual || actual.label !== expected?.label) {
      return wrong(`expected ${describe(expected)}, but got ${describe(actual)}`, span);
    }
    for (const [index, type] of expected.types.entries()) {
      const other = actual.types[index];
      if (!other || sameType(other, type)) continue;
      const what = index === 0 ? expected.label : `the operation of ${expected.label}`;
      return wrong(typeDifference(cut(what), other, type), span);
    }
    if (ids.has(actual.id)) return wrong(`two nodes have the id ${actual.id}`, span);
    if (actual.id !== null) ids.add(actual.id);
    // One child past the expected ones is enough to show that there are too many.
    for (let index = expected.children.length; index >= 0; index--) {
      const child = actual.children[index] ?? null;
      pending.push({ actual: child, expected: expected.children[index] ?? null, around: span });
    }
  }
  return PASSED;
}

function outline(child: Child): Outline | null {
  if (child?.kind !== "expression") return child && outlineOf(child);
  return outlineOf({ ...child, node: withoutIdleConversions(child.node, child.use) });
}

function describe(node: Outline | null): string {
  if (!node) return "nothing";
  const [type] = node.types;
  return cut(node.label) + (type ? ` of type ${quote(type)}` : "");
}

function typeDifference(what: string, actual: Type, expected: Type): string {
  const alike = quote(actual) === quote(expected) ? ", which is another type" : "";
  return `${what} should have type ${quote(expected)}, but has ${quote(actual)}${alike}`;
}

function quote(type: Type): string {
  return `'${cut(briefType(type))}'`;
}

function cut(text: string): string {
  return text.length > 120 ? `${text.slice(0, 120)}... (cut)` : text;
}
