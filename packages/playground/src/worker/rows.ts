// Each stage's result as rows of text, every one tied to the source that it came from.

import { type ast, type Resolution, type Token, walk } from "@dragonet/language";
import { printProgram, printResolution, printTokens } from "@dragonet/language/print";

export interface Range {
  start: number;
  end: number;
}

export interface Row {
  text: string;
  depth: number;
  ranges: Range[];
}

function linesOf(text: string): string[] {
  return text.trimEnd().split("\n");
}

export function tokenRows(tokens: Token[]): Row[] {
  return tokens.map((token) => ({
    text: printTokens([token]).trimEnd(),
    depth: 0,
    ranges: [token.span],
  }));
}

export function treeRows(program: ast.Program, tokens: Token[]): Row[] {
  const lines = linesOf(printProgram(program));
  const rows: Row[] = [];
  walk(program, (node, depth) => {
    const text = (lines[rows.length] ?? "").trim().replace(/ <\d+:\d+>$/, "");
    const anchor = "span" in node ? node.span : "name" in node ? node.name?.span : undefined;
    rows.push({ text, depth: depth - 1, ranges: anchor ? [anchor] : [] });
  });
  return coverChildren(rows, tokens);
}

/** A symbol's row stands for its every occurrence. */
export function scopeRows(resolution: Resolution, tokens: Token[]): Row[] {
  const occurrences = new Map<number | undefined, Range[]>();
  for (const { span } of tokens) {
    const symbol = resolution.bindings[span.start];
    if (symbol !== undefined && !occurrences.get(symbol)?.push(span)) {
      occurrences.set(symbol, [span]);
    }
  }
  return linesOf(printResolution(resolution)).map((line) => ({
    text: line.trim(),
    depth: line.search(/\S|$/) / 2,
    ranges: occurrences.get(Number(/ #(\d+),/.exec(line)?.[1])) ?? [],
  }));
}

/** Each line, without its indentation. */
export function lineRanges(source: string): Range[] {
  return Array.from(
    source.matchAll(/([ \t]*)([^\n]*)\n?/g),
    ({ index, 1: indent = "", 2: rest = "" }) => ({
      start: index + indent.length,
      end: index + indent.length + rest.length,
    }),
  );
}

/** Three-address code and assembly both say `line 12` before what came from line 12. */
export function codeRows(code: string, source: string): Row[] {
  const sourceLines = lineRanges(source);
  let current: Range | undefined;
  return linesOf(code).map((text) => {
    const line = /^\s*(?:#\s*)?line (\w+)$/.exec(text)?.[1];
    if (line !== undefined) current = sourceLines[Number(line) - 1];
    if (/^(\}|c_\S+:|\s*\.(data|text|globl))/.test(text)) current = undefined;
    return { text, depth: 0, ranges: current ? [current] : [] };
  });
}

/**
 * A node's span is only its anchor, such as its operator. This widens each row of an outline over
 * the rows below it, and over the brackets that they open or stand in.
 */
export function coverChildren(rows: Row[], tokens: Token[]): Row[] {
  const widen = bracketsOf(tokens);
  /** For each depth, what the rows seen at it cover since the last shallower one. */
  const below: (Range | undefined)[] = [];
  for (const row of rows.toReversed()) {
    const [anchor] = row.ranges;
    const range = union(anchor && widen.toClosing(anchor), below[row.depth + 1]);
    below.length = row.depth + 1;
    below[row.depth] = union(below[row.depth], range && widen.overParentheses(range));
    row.ranges = range ? [range] : [];
  }
  return rows;
}

function union(a: Range | undefined, b: Range | undefined): Range | undefined {
  if (!a || !b) return a ?? b;
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

function bracketsOf(
  tokens: Token[],
): Record<"toClosing" | "overParentheses", (range: Range) => Range> {
  const closings = new Map<number, number>();
  /** Each pair of parentheses, by the range between them. */
  const pairs = new Map<string, Range>();
  const open: number[] = [];
  tokens.forEach(({ kind, text, span }, index) => {
    if (kind !== "punctuator") return;
    if ("([{".includes(text)) open.push(index);
    if (!")]}".includes(text)) return;
    const first = open.pop() ?? index;
    const start = tokens[first]?.span.start ?? span.start;
    closings.set(start, span.end);
    const inside = `${tokens[first + 1]?.span.start} ${tokens[index - 1]?.span.end}`;
    if (text === ")") pairs.set(inside, { start, end: span.end });
  });
  const overParentheses = (range: Range): Range => {
    const pair = pairs.get(`${range.start} ${range.end}`);
    return pair ? overParentheses(pair) : range;
  };
  return {
    toClosing: ({ start, end }) => ({ start, end: closings.get(start) ?? end }),
    overParentheses,
  };
}
