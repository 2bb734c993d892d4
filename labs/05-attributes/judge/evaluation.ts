// Judges an evaluation by its trace. Any order that respects the graph and any real cycle pass.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import { z } from "zod";
import type { Trace } from "../driver.ts";

const names = z.array(z.string());

export const traceSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("values"),
    order: names,
    values: z.array(z.tuple([z.string(), z.string()])),
    passes: z.number().nullable(),
  }),
  z.object({ kind: z.literal("cycle"), order: names, path: names }),
]) satisfies z.ZodType<Trace>;

export interface ExpectedTrace {
  /** Each instance that may be evaluated, with what its rule reads. */
  reads: [instance: string, reads: string[]][];
  /** Null if those instances hold a cycle. */
  values: [instance: string, value: string][] | null;
  /** For multi-pass evaluation, where a rule may also run again. Null otherwise. */
  passes: number | null;
  mayRepeat: boolean;
}

type Reads = Map<string, string[]>;

export function judgeTrace(trace: Trace, expected: ExpectedTrace): Judgement {
  const reads = new Map(expected.reads);
  const complaint =
    orderFault(trace.order, reads, expected.mayRepeat) ?? resultFault(trace, expected, reads);
  return complaint === null ? PASSED : wrong(complaint);
}

function orderFault(order: string[], reads: Reads, mayRepeat: boolean): string | null {
  const done = new Set<string>();
  for (const name of order) {
    const inputs = reads.get(name);
    if (!inputs) return `the rule for ${name} ran, but no goal depends on it`;
    if (done.has(name) && !mayRepeat) return `the rule for ${name} ran twice`;
    const early = inputs.find((input) => !done.has(input));
    if (early) return `the rule for ${name} ran before that for ${early}, which it reads`;
    done.add(name);
  }
  return null;
}

function resultFault(trace: Trace, expected: ExpectedTrace, reads: Reads): string | null {
  if (trace.kind === "cycle") {
    if (expected.values === null) return cycleFault(trace.path, reads);
    return `expected values, but got the cycle ${show(trace.path)}`;
  }
  if (expected.values === null) return "expected a cycle, but got values";
  const values = new Map(trace.values);
  for (const [name, value] of expected.values) {
    const given = values.get(name) ?? "no value";
    if (given !== value) return `${name} should be ${value}, but it has ${given}`;
  }
  if (expected.passes === null || trace.passes === expected.passes) return null;
  return `expected ${expected.passes} passes, but got ${trace.passes ?? "no count"}`;
}

function cycleFault(path: string[], reads: Reads): string | null {
  if (path.length === 0) return "the cycle's path is empty";
  const seen = new Set<string>();
  for (const [index, name] of path.entries()) {
    if (seen.has(name)) return `${name} is on the cycle's path twice`;
    seen.add(name);
    const next = path[(index + 1) % path.length] ?? name;
    if (!reads.get(name)?.includes(next)) {
      return `the path goes from ${name} to ${next}, but the first does not read the second`;
    }
  }
  return null;
}
