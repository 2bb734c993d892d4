// Judges for C's attributes that have one right answer.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import {
  type Attributes,
  briefType,
  formatNumber,
  type Span,
  type StaticItem,
  type SymbolId,
  type typed,
} from "@dragonet/language";

/** A table keyed by node, and the nodes that a message may mention. */
export interface ExpectedTable {
  table: Record<typed.NodeId, number>;
  nodes: Record<typed.NodeId, { kind: string; span: Span }>;
}

export interface ExpectedGlobal {
  symbol: SymbolId;
  name: string;
  span: Span;
  items: StaticItem[];
}

export function judgeJumps(jumps: Attributes["jumps"], { table, nodes }: ExpectedTable): Judgement {
  const id = firstDifference(jumps, table);
  if (id === undefined) return PASSED;
  const describe = (target: number | undefined): string =>
    target === undefined ? "nothing" : describeNode(target, nodes);
  const difference = `should belong to ${describe(table[id])}, but belongs to ${describe(jumps[id])}`;
  return wrong(`${describe(id)} ${difference}`, nodes[id]?.span);
}

export function judgeConstants(
  constants: Attributes["constants"],
  { table, nodes }: ExpectedTable,
): Judgement {
  const id = firstDifference(constants, table);
  if (id === undefined) return PASSED;
  const [given, wanted] = [constants[id], table[id]];
  const should = wanted === undefined ? "not fold" : `fold to ${formatNumber(wanted)}`;
  const does = given === undefined ? "has no value" : `has the value ${formatNumber(given)}`;
  return wrong(`${describeNode(id, nodes)} should ${should}, but ${does}`, nodes[id]?.span);
}

/** The kind tells a conversion from its operand, which has the same place. */
function describeNode(id: typed.NodeId, nodes: ExpectedTable["nodes"]): string {
  const node = nodes[id];
  return node ? `the ${node.kind} node at ${node.span.line}:${node.span.column}` : `node ${id}`;
}

function firstDifference(
  actual: Record<number, number>,
  expected: Record<number, number>,
): number | undefined {
  // A key that is no id at all becomes NaN, and counts as a difference.
  const ids = [...Object.keys(expected), ...Object.keys(actual)].map(Number);
  return ids.find((id) => expected[id] === undefined || !isSame(actual[id], expected[id]));
}

/** NaN is itself. A floating -0 must keep its sign, but an integer 0 may have picked one up. */
function isSame(actual: number | undefined, expected: number | undefined): boolean {
  return Object.is(actual, expected) || (actual === 0 && Object.is(expected, 0));
}

export function judgeStatics(statics: Attributes["statics"], globals: ExpectedGlobal[]): Judgement {
  for (const { symbol, name, span, items } of globals) {
    const given = (statics[symbol] ?? []).toSorted((a, b) => a.offset - b.offset).map(describeItem);
    const wanted = items.toSorted((a, b) => a.offset - b.offset).map(describeItem);
    for (let index = 0; index < Math.max(given.length, wanted.length); index++) {
      if (given[index] === wanted[index]) continue;
      return wrong(`${name}: expected ${show(wanted[index])}, but got ${show(given[index])}`, span);
    }
  }
  return PASSED;
}

/** Items that put the same bytes in memory are described alike. */
function describeItem({ offset, type, value }: StaticItem): string {
  const start = `${briefType(type)} at ${offset} =`;
  switch (value.kind) {
    case "number": {
      if (type.kind === "floating") return `${start} ${formatNumber(value.value)}`;
      const isNegativePointer = type.kind === "pointer" && value.value < 0;
      return `${start} ${isNegativePointer ? value.value + 2 ** 32 : value.value}`;
    }
    case "bytes":
      return `${start} bytes '${withoutPadding(value.bytes, type.kind === "array" ? type.length : 0)}'`;
    case "address":
      return `${start} symbol ${value.symbol} (${value.name}) + ${value.addend | 0}`;
    case "string":
      return `${start} string '${value.bytes}' + ${value.addend | 0}`;
  }
}

/** NULs that overrun the array are kept, so that they count as a difference. */
function withoutPadding(bytes: string, room: number | null): string {
  let end = bytes.length;
  if (end <= (room ?? 0)) while (bytes[end - 1] === "\0") end--;
  return bytes.slice(0, end);
}
