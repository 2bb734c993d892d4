// Judges for the C parser: its tree, or its errors.

import { compareDiagnostics, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { ast, ParseDiagnostic, Parsed, Span } from "@dragonet/language";
import { spanSchema } from "@dragonet/language/validate";
import { judgeCount } from "./runs.ts";
import { setDifference } from "./sets.ts";

export function judgeTree({ program, diagnostics }: Parsed, expected: ast.Program): Judgement {
  const [error] = diagnostics;
  if (error) return wrong(`the program parses, but got ${show(error.message)}`, error.span);
  return compareTrees(program, expected);
}

/** A place in both trees. */
interface Pair {
  actual: unknown;
  expected: unknown;
  /** The nearest node of the expected tree that has a span, and the way down from it. */
  node: object;
  path: string;
}

/** The properties that the contract lets a node lack, which are wrong where they are not due. */
const OPTIONAL = new Map<unknown, string>([
  ["string", "parenthesized"],
  ["array", "words"],
]);

/** Follows the expected tree with a list instead of recursion. Other properties are ignored. */
function compareTrees(actualTree: unknown, expectedTree: object): Judgement {
  const work: Pair[] = [{ actual: actualTree, expected: expectedTree, node: {}, path: "" }];
  for (let pair = work.pop(); pair; pair = work.pop()) {
    const { actual, expected } = pair;
    if (!isObject(actual) || !isObject(expected)) {
      if (actual === expected) continue;
      return differ(pair, `${brief(expected)}, but is ${brief(actual)}`);
    }
    // Another node in this place usually means another grouping, and not a slip in one field.
    const [given, wanted] = [describeNode(actual), describeNode(expected)];
    if (given && wanted && given !== wanted) return differ(pair, `${wanted}, but is ${given}`);
    const { node, path } = "span" in expected ? { node: expected, path: "" } : pair;
    const keys = Object.keys(expected);
    const optional = OPTIONAL.get(expected.kind);
    if (optional) keys.push(optional);
    // A surplus item is compared last, since an earlier difference usually explains it.
    if (Array.isArray(expected)) keys.push(String(expected.length));
    for (const key of keys.reverse()) {
      const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
      work.push({ actual: actual[key], expected: expected[key], node, path: path + step });
    }
  }
  return PASSED;
}

function differ({ node, path }: Pair, difference: string): Judgement {
  const span: Span | undefined = spanSchema.safeParse("span" in node && node.span).data;
  const kind = "kind" in node ? `the ${node.kind} node` : "the node";
  const owner = span ? `${kind} at line ${span.line}, column ${span.column}` : "the result";
  return wrong(`in ${owner}, ${path.slice(1) || "the program"} should be ${difference}`, span);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Null for anything but a node with a kind and an anchor. */
function describeNode({ kind, operator, span }: Record<string, unknown>): string | null {
  if (typeof kind !== "string" || !isObject(span)) return null;
  const name = typeof operator === "string" ? `${kind} ${show(operator)}` : kind;
  return `the ${name} anchored at ${span.line}:${span.column}`;
}

function brief(value: unknown): string {
  if (!isObject(value) || !("kind" in value)) return show(value);
  return describeNode(value) ?? `a node of kind ${show(value.kind)}`;
}

/** The first diagnostic exactly, with its set if it is the only one, and the others by line. */
export function judgeErrors(actual: Parsed, expected: ParseDiagnostic[]): Judgement {
  const [first, ...later] = expected;
  const [error, ...others] = actual.diagnostics.toSorted(
    ({ span: one }, { span: other }) => one.line - other.line || one.column - other.column,
  );
  const placed = compareDiagnostics(error ? [error] : [], first ? [first] : [], "column");
  if (!first || !error || placed.verdict !== "passed") return placed;
  const difference = later.length === 0 && setDifference(error.expected, first.expected);
  if (difference) return wrong(`the set of expected terminals ${difference}`, first.span);
  if (actual.program) return wrong("the program should be null after an error");
  const flood = judgeCount(actual.diagnostics.length, expected.length);
  if (flood) return flood;
  const missed = later.find(({ span }) => !others.some((other) => other.span.line === span.line));
  return missed ? wrong(`expected another error on line ${missed.span.line}`, missed.span) : PASSED;
}
