// The front of the library: `compile` an aspect, then evaluate terms or ask about the grammar.

import { type ag, ags, required } from "@dragonet/language";
import {
  evaluateInPasses,
  evaluateOnDemand,
  evaluateTopologically,
} from "../../05-attributes/src/index.ts";
import { testAbsolutely } from "./analysis/absolute.ts";
import { testExactly } from "./analysis/exact.ts";
import { planKennedyWarren } from "./analysis/kennedy-warren.ts";
import { planOrdered } from "./analysis/ordered.ts";
import type { Rule } from "./rules/model.ts";
import { AspectError } from "./rules/problems.ts";
import { resolve } from "./rules/resolve.ts";
import { Grafting } from "./run/computed.ts";
import { followPlan } from "./run/follow-plan.ts";
import { Lowering } from "./run/lower.ts";
import { nodesInOrder } from "./run/traverse.ts";
import { ownedBy, type Planted, type Rooted, rootedAt, valuesOf } from "./run/trees.ts";
import { report, type Visit } from "./visits/steps.ts";

export type Planner = "ordered" | "kennedy-warren";
export type Method = "demand" | "topological" | "passes" | Planner;

/** A value for the root to inherit. */
export type Given = readonly [name: string, value: ag.Value];

export interface Options {
  /** On demand, the default, evaluates only what the root's results and the traversals need. */
  method?: Method;
  given?: Given[];
}

type Inheritable<T extends ag.Value> = ags.Attribute<T, "inherited" | "chained">;
type Result<T extends ag.Value> = ags.Attribute<T, "synthesized" | "chained" | "self">;

export function given<T extends ag.Value>(attribute: Inheritable<T>, value: NoInfer<T>): Given {
  return [attribute.at(null, "inherited").name, value];
}

/** An attribute, or one half of a chained one. */
type Half =
  | ags.Attribute<ag.Value, "inherited" | "synthesized" | "self">
  | readonly [ags.Attribute<ag.Value, "chained">, "inherited" | "synthesized"];

/** For `compile`: the ordered planner must not put `before` later than `after`. */
export function ordering(symbol: string, before: Half, after: Half): ags.Ordering {
  const nameOf = (half: Half): string =>
    half instanceof ags.Attribute ? half.name : half[0].at(null, half[1]).name;
  return { symbol, before: nameOf(before), after: nameOf(after) };
}

/** Everything that is wrong with an aspect as a whole grammar. */
export function check(whole: ags.Aspect): ags.Problem[] {
  return problemsOf(new Lowering(resolve(whole)));
}

/** Throws an `AspectError` if `check` finds anything. `orderings` are for the ordered planner. */
export function compile(whole: ags.Aspect, orderings: ags.Ordering[] = []): Grammar {
  const lowering = new Lowering(resolve(whole));
  const problems = problemsOf(lowering);
  if (problems.length > 0) throw new AspectError(problems);
  return new Grammar(lowering, orderings);
}

/** Names that clash and macros that never end leave nothing sensible to check. */
function problemsOf(lowering: Lowering): ags.Problem[] {
  const { problems } = lowering.resolution;
  const fatal = problems.filter(({ kind }) => kind === "name-clash" || kind === "recursive-macro");
  return fatal.length > 0 ? fatal : [...problems, ...lowering.problems()];
}

export class Grammar {
  private readonly grafting: Grafting;
  private readonly roots = new Map<string, Rooted>();
  private readonly plans = new Map<string, ags.Planning>();

  constructor(
    private readonly lowering: Lowering,
    private readonly orderings: ags.Ordering[],
  ) {
    this.grafting = new Grafting(lowering);
  }

  /** Every rule, whether written or generated, with where it came from. */
  rules(): (Rule & { production: string })[] {
    return this.lowering.resolution.productions.flatMap(({ production, rules }) =>
      rules.map((rule) => ({ ...rule, production: production.name })),
    );
  }

  /** The grammar as lab 5 sees it, for trees of one nonterminal. */
  lowered(symbol: string): Rooted {
    const { grammar } = this.grafting;
    if (!grammar.productions.some((production) => production.symbol === symbol)) {
      throw new Error(`the grammar has no production for ${symbol}`);
    }
    const rooted = this.roots.get(symbol) ?? rootedAt(grammar, symbol);
    this.roots.set(symbol, rooted);
    return rooted;
  }

  /** The term as lab 5 sees it. */
  plant(term: ags.Term, inputs: Given[] = []): Planted {
    const rooted = this.lowered(term.production.symbol);
    return this.grafting.planter.plant(term, rooted, new Map(inputs));
  }

  testAbsolutely(): ags.Summary {
    return testAbsolutely(this.grafting.grammar);
  }

  testExactly(symbol: string): ags.Witness | null {
    const { grammar, start } = this.lowered(symbol);
    return testExactly(grammar, start);
  }

  plan(symbol: string, planner: Planner): ags.Planning {
    const { grammar, start } = this.lowered(symbol);
    const key = `${planner} ${symbol}`;
    const planning =
      this.plans.get(key) ??
      (planner === "ordered"
        ? planOrdered(grammar, start, this.orderings)
        : planKennedyWarren(grammar, start));
    this.plans.set(key, planning);
    return planning;
  }

  /** Throws a `CycleError` if it meets a cycle. */
  evaluate(term: ags.Term, { method = "demand", given = [] }: Options = {}): Evaluation {
    const planted = this.plant(term, given);
    return new Evaluation(this.lowering, planted.root, valuesOf(this.run(planted, method)));
  }

  /** A term's ordinary rules as a visit of one step, which can be tried or repeated. */
  visitOf<Input extends ag.Value, Output extends ag.Value>(
    term: ags.Term,
    input: Inheritable<Input>,
    output: Result<Output>,
  ): Visit<Input, Output> {
    const run = (value: Input): Output =>
      this.evaluate(term, { given: [given(input, value)] }).get(output);
    return function* (value) {
      yield* report(term.production.name);
      return run(value);
    };
  }

  private run(planted: Planted, method: Method): ag.Outcome {
    const { symbol } = planted.root.production;
    const { grammar } = this.lowered(symbol);
    switch (method) {
      case "demand":
        return evaluateOnDemand(grammar, planted.tree, this.goals(grammar, planted));
      case "topological":
        return evaluateTopologically(grammar, planted.tree);
      case "passes":
        return evaluateInPasses(grammar, planted.tree);
      case "ordered":
      case "kennedy-warren": {
        const plan = this.plan(symbol, method);
        if (plan.kind === "plan") return followPlan(grammar, planted.tree, plan);
        const { production, path } = plan.loop;
        const loop = [...path, path[0]].join(" needs ");
        throw new Error(`the grammar has no ${method} plan: in ${production}, ${loop}`);
      }
    }
  }

  private goals(grammar: ag.Grammar, { tree, root }: Planted): ag.Instance[] {
    const results = ownedBy(grammar, root.production.symbol, "synthesized");
    const shown = this.lowering.resolution.productions.flatMap(({ production, actions }) => {
      const reads = actions.flatMap((action) => action.reads);
      if (reads.length === 0) return [];
      const [, lowered] = this.lowering.production(production);
      return lowered
        .nodesIn(tree)
        .flatMap((node) => reads.map((place) => instanceAt(this.lowering, node, place)));
    });
    return [...results.map((attribute) => ({ node: root, attribute })), ...shown];
  }
}

export class Evaluation {
  constructor(
    private readonly lowering: Lowering,
    readonly root: ag.Node,
    readonly values: ag.Values,
  ) {}

  /** A synthesized attribute of the root, or of another node. */
  get<T extends ag.Value>(attribute: Result<T>, node: ag.Node = this.root): T {
    const lowered = attribute.lower(this.lowering, "synthesized");
    if (lowered.belongsTo(node.production)) return this.values.get(node, lowered);
    throw new Error(`no aspect gives ${node.production.symbol} the attribute ${attribute.name}`);
  }

  /** Runs a traversal's actions, and returns the sink that they wrote to. */
  traverse<Sink>(traversal: ags.Traversal<Sink>, sink: NoInfer<Sink>): Sink {
    for (const node of nodesInOrder(this.root, traversal)) {
      if (!(node.data instanceof ags.Term)) continue;
      const [{ actions }] = this.lowering.production(node.data.production);
      for (const action of actions) {
        if (action.traversal !== traversal) continue;
        const instances = action.reads.map((place) => instanceAt(this.lowering, node, place));
        action.run(sink, ...instances.map((each) => this.values.get(each.node, each.attribute)));
      }
    }
    return sink;
  }
}

function instanceAt(lowering: Lowering, site: ag.Node, place: ags.Place): ag.Instance {
  const { child, attribute } = lowering.occurrence(place);
  const node = child === null ? site : site.children[site.production.positionOf(child)];
  return { node: required(node, `child ${child} of ${site.production.name}`), attribute };
}
