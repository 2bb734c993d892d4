// Judges a plan by reading through it. Any plan that evaluates every tree will do.

import { show } from "@dragonet/harness/lab";
import type { ags } from "@dragonet/language";
import { z } from "zod";
import type { GrammarSpec, ProductionSpec } from "../../05-attributes/driver/spec.ts";
import type { Question } from "../driver.ts";
import { loopSchema, nameOf } from "./cycles.ts";

const names = z.array(z.string());

const stepSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("rule"), child: z.string().nullable(), attribute: z.string() }),
  z.object({ kind: z.literal("visit"), child: z.string(), visit: z.number() }),
]);

const visitSchema = z.object({
  symbol: z.string(),
  after: z.number().nullable(),
  inherited: names,
  synthesized: names,
  bodies: z.array(z.object({ production: z.string(), steps: z.array(stepSchema) })),
});

export const planningSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("plan"), visits: z.array(visitSchema).max(2000), start: z.number() }),
  z.object({ kind: z.literal("refused"), loop: loopSchema }),
]) satisfies z.ZodType<ags.Planning>;

export interface ExpectedPlan extends Question {
  hasPlan: boolean;
  /** Whether each nonterminal must have one sequence of visits, which keeps to the orderings. */
  isOrdered: boolean;
}

/** What a production has done, at the end of a visit. */
interface State {
  known: Set<string>;
  visited: Map<string, number>;
}

class Fault extends Error {}

export function planFault(planning: ags.Planning, expected: ExpectedPlan): string | null {
  if (planning.kind === "refused") {
    const { production } = planning.loop;
    return expected.hasPlan ? `expected a plan, but ${show(production)} was refused` : null;
  }
  try {
    new Reading(planning, expected.grammar).check(expected.start);
    return expected.isOrdered ? orderFault(planning, expected.orderings) : null;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return expected.hasPlan ? error.message : `expected a refusal; in this plan, ${error.message}`;
  }
}

class Reading {
  /** For each visit, the attributes that have gone either way by its end. */
  private readonly passed: Set<string>[] = [];

  constructor(
    private readonly plan: ags.Plan,
    private readonly grammar: GrammarSpec,
  ) {}

  check(start: string): void {
    const { visits } = this.plan;
    for (const [index, visit] of visits.entries()) this.passed.push(this.interface(visit, index));
    const first = visits[this.plan.start];
    if (first?.symbol !== start || first.after !== null || !this.isLast(this.plan.start)) {
      throw new Fault(`the start must be one visit that gives every attribute of ${start}`);
    }
    for (const production of this.grammar.productions) {
      const states = new Map<number | null, State>();
      for (const [index, { symbol, after }] of visits.entries()) {
        if (symbol !== production.symbol) continue;
        states.set(index, this.body(production, index, states.get(after)));
      }
    }
  }

  private interface(visit: ags.PlannedVisit, index: number): Set<string> {
    const { symbol, after } = visit;
    if (after !== null && (!this.passed[after] || this.plan.visits[after]?.symbol !== symbol)) {
      throw new Fault(`visit ${index} does not follow an earlier visit to ${show(symbol)}`);
    }
    const passed = new Set(after === null ? [] : this.passed[after]);
    for (const direction of ["inherited", "synthesized"] as const) {
      for (const name of visit[direction]) {
        if (passed.has(name) || !this.attributesOf(symbol, direction).includes(name)) {
          throw new Fault(`visit ${index} cannot pass ${show(name)} as ${direction}`);
        }
        passed.add(name);
      }
    }
    return passed;
  }

  private body(production: ProductionSpec, index: number, earlier: State | undefined): State {
    const { inherited = [], synthesized = [], bodies = [] } = this.plan.visits[index] ?? {};
    const fault = (text: string): Fault =>
      new Fault(`visit ${index} of ${production.name} ${text}`);
    const steps = bodies.find((body) => body.production === production.name)?.steps;
    if (!steps) throw fault("has no body");
    const known = new Set([...(earlier?.known ?? []), ...inherited]);
    const state = { known, visited: new Map(earlier?.visited) };
    for (const step of steps) {
      const complaint =
        step.kind === "rule"
          ? runRule(production, step, known)
          : this.visit(production, step, state);
      if (complaint) throw fault(complaint);
    }
    const isLast = this.isLast(index);
    const due = isLast ? production.rules.map(({ target }) => nameOf(target)) : synthesized;
    const lacking = due.find((name) => !known.has(name));
    if (lacking) throw fault(`ends without ${lacking}`);
    const open = production.children.find(([name]) => !this.isLast(state.visited.get(name) ?? -1));
    if (isLast && open) throw fault(`is the last, but ${open[0]} has not had its last`);
    return state;
  }

  private visit(
    production: ProductionSpec,
    { child, visit: index }: Extract<ags.Step, { kind: "visit" }>,
    { known, visited }: State,
  ): string | null {
    const visit = this.plan.visits[index];
    const symbol = production.children.find(([name]) => name === child)?.[1];
    if (!visit || visit.symbol !== symbol || visit.after !== (visited.get(child) ?? null)) {
      return `gives ${show(child)} visit ${index}, which cannot be its next`;
    }
    const early = visit.inherited.find((name) => !known.has(`${child}.${name}`));
    if (early) return `visits ${child} before ${child}.${early} is defined`;
    for (const name of visit.synthesized) known.add(`${child}.${name}`);
    visited.set(child, index);
    return null;
  }

  private isLast(index: number): boolean {
    const symbol = this.plan.visits[index]?.symbol ?? "";
    const all = ["inherited", "synthesized"].flatMap((each) => this.attributesOf(symbol, each));
    return this.passed[index]?.size === all.length;
  }

  private attributesOf(symbol: string, direction: string): string[] {
    return this.grammar.attributes
      .filter((each) => each.direction === direction && each.owners.includes(symbol))
      .map(({ name }) => name);
  }
}

function runRule(
  { rules }: ProductionSpec,
  step: Extract<ags.Step, { kind: "rule" }>,
  known: Set<string>,
): string | null {
  const name = nameOf(step);
  const rule = rules.find(({ target }) => nameOf(target) === name);
  if (!rule) return `has no rule for ${show(name)}`;
  if (known.has(name)) return `runs the rule for ${name} again`;
  const early = rule.reads.map(nameOf).find((read) => !known.has(read));
  known.add(name);
  return early ? `runs the rule for ${name} before ${early} has a value` : null;
}

function orderFault({ visits }: ags.Plan, orderings: ags.Ordering[]): string | null {
  const places = visits.map(({ symbol, after }) => `${symbol} ${after}`);
  const forked = visits.find((_, index) => places.indexOf(places[index] ?? "") < index);
  if (forked) return `${show(forked.symbol)} has more than one sequence of visits`;
  for (const { symbol, before, after } of orderings) {
    const groups = visits
      .filter((visit) => visit.symbol === symbol)
      .flatMap(({ inherited, synthesized }) => [inherited, synthesized]);
    const groupOf = (name: string): number => groups.findIndex((group) => group.includes(name));
    if (groupOf(before) > groupOf(after)) return `${symbol} has ${after} before ${before}`;
  }
  return null;
}
