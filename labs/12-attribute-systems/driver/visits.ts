// Drivers for clauses, iteration and races. A script is written as a tree:
//
//   give[3], fail, input     a result, a failure, or the visit's input
//   step[a](rest)            reports a, and goes on as rest
//   call(rest)               runs rest as a call
//   loop[a]                  reports a for ever
//   clauses(...), race(...)  the submission's own

import { type ag, type ags, required } from "@dragonet/language";
import type { TreeSpec } from "../../05-attributes/driver/spec.ts";
import type { IterationSpec } from "./spec.ts";

type Script = ags.Visit<string, ag.Value>;
type Outcome = ag.Value | undefined;
type Sets = Map<string, number[]>;

/** A script that reports more often than this is taken to run for ever. */
const MAX_REPORTS = 60;

export function clauses(combine: (...scripts: Script[]) => Script, spec: TreeSpec): string[] {
  return observe(scriptOf(spec, (scripts) => combine(...scripts))("the input"));
}

/** Any result but 0 wins. */
export function stepwise(
  race: (rivals: ags.Steps<Outcome>[], wins: (result: Outcome) => boolean) => ags.Steps<Outcome>,
  spec: TreeSpec,
): string[] {
  const combine =
    (scripts: Script[]): Script =>
    (input) =>
      race(
        scripts.map((script) => script(input)),
        (result) => result !== undefined && result !== 0,
      );
  return observe(scriptOf(spec, combine)("the input"));
}

export function iteration(
  iterate: (visit: ags.Visit<Sets, Sets>, how: ags.Iteration<Sets, Sets>) => ags.Visit<Sets, Sets>,
  { sets, constraints, bound, limit }: IterationSpec,
): string[] {
  let rounds = 0;
  function* round(before: Sets): ags.Steps<Sets | undefined> {
    yield { kind: "report", progress: `round${++rounds}` };
    const after = new Map(before);
    for (const [from, to] of constraints) {
      after.set(to, [...new Set([after.get(to) ?? [], after.get(from) ?? []].flat())].sort());
    }
    return limit && (after.get(limit[0])?.length ?? 0) > limit[1] ? undefined : after;
  }
  const describe = (state: Sets): string =>
    [...state].map(([name, items]) => `${name} = {${items.join(", ")}}`).join(", ");
  const again = (output: Sets, input: Sets): Sets | undefined =>
    describe(output) === describe(input) ? undefined : output;
  try {
    const result = run(iterate(round, { name: "the sets", bound, again })(new Map(sets)), []);
    return [`rounds: ${rounds}`, `result: ${result ? describe(result) : "failure"}`];
  } catch (error) {
    // Any other error, such as a task that is not written, is the submission's to answer for.
    if (!(error instanceof Error && /did not stop within/.test(error.message))) throw error;
    return [`rounds: ${rounds}`, "result: over the bound"];
  }
}

function scriptOf(spec: TreeSpec, combine: (scripts: Script[]) => Script, hole?: Script): Script {
  if (spec.kind === "hole") return required(hole, "repeat around this hole");
  if (spec.kind === "repeat") {
    let script = scriptOf(spec.core, combine, hole);
    for (let count = 0; count < spec.times; count++) script = scriptOf(spec.layer, combine, script);
    return script;
  }
  const { production, data } = spec;
  const scripts = spec.children.map((child) => scriptOf(child, combine, hole));
  if (production === "clauses" || production === "race") return combine(scripts);
  const report: ags.Signal = { kind: "report", progress: String(data) };
  return function* (input) {
    while (production === "loop") yield report;
    if (production === "fail") return undefined;
    if (production === "input") return input;
    if (production === "give") return data === "null" ? null : data;
    const rest = required(scripts[0], `script inside ${production}`)(input);
    if (production === "step") {
      yield report;
      return yield* rest;
    }
    const kept: Kept = {};
    yield { kind: "call", steps: keep(rest, kept) };
    return kept.result;
  };
}

interface Kept {
  result?: Outcome;
}

function* keep(steps: ags.Steps<Outcome>, kept: Kept): ags.Steps<void> {
  kept.result = yield* steps;
}

class Endless extends Error {}

function observe(steps: ags.Steps<Outcome>): string[] {
  const reports: string[] = [];
  try {
    const result = run(steps, reports);
    const shown = result === undefined ? "failure" : result;
    return [`reports: ${reports.join(" ") || "none"}`, `result: ${shown}`];
  } catch (error) {
    if (!(error instanceof Endless)) throw error;
    return [`reports: ${reports.slice(0, 6).join(" ")} ...`, "result: none"];
  }
}

function run<T>(steps: ags.Steps<T>, reports: string[]): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (next.value.kind === "call") run(next.value.steps, reports);
    else if (reports.push(next.value.progress) > MAX_REPORTS) throw new Endless("it never stops");
  }
}
