// Runs the stages that the playground was handed, and makes each view of their results.

import {
  compile,
  OPTIMISER_LAB,
  type Optimiser,
  type Product,
  STAGE_LABS,
  type Stages,
} from "@dragonet/cli/pipeline";
import type { AttributeTrace, ParseTrace, Tracers } from "@dragonet/harness/lab/internal";
import { type Diagnostic, isError, type Token } from "@dragonet/language";
import { printProgram } from "@dragonet/tac/text";
import { type FlowGraph, flowGraphs } from "./flow.ts";
import { codeRows, type Row, scopeRows, tokenRows, treeRows } from "./rows.ts";
import { explain } from "./serve.ts";
import { attributeRows, typeRows } from "./typed-rows.ts";

type Handed = Partial<Stages & Tracers & { optimiser: Optimiser }>;

export interface Request {
  source: string;
  view: Product["form"] | "parser" | "evaluation" | "flow" | "run";
  /** Ignored if there is no optimiser. */
  optimise: boolean;
  /** For the evaluation. */
  aspect: string;
  method: string;
}

export type View =
  | { kind: "rows"; rows: Row[] }
  | { kind: "flow"; graphs: FlowGraph[] }
  | { kind: "parser"; trace: ParseTrace; tokens: Token[] }
  | { kind: "evaluation"; trace: AttributeTrace }
  | { kind: "run"; assembly: string }
  | { kind: "none"; why: string };

export interface Analysis {
  source: string;
  problems: (Diagnostic & { severity: "error" | "warning" })[];
  /** Why the compiler stopped early, if it was not for an error in the program. */
  obstacle: string | null;
  canOptimise: boolean;
  view: View;
}

export type CompilerService = { analyse(request: Request): Analysis };

/** What each stage last returned. */
type Results = { [Name in keyof Stages]?: ReturnType<Stages[Name]> };

const MAX_SOURCE_LENGTH = 200_000;
const FORMS = ["tokens", "ast", "symbols", "types", "attributes", "ir", "asm"] as const;

class Obstacle extends Error {}

export function service(handed: Handed): CompilerService {
  return {
    analyse(request: Request): Analysis {
      const { source } = request;
      if (source.length > MAX_SOURCE_LENGTH) {
        throw new Error(`the playground takes at most ${MAX_SOURCE_LENGTH} characters`);
      }
      const { results, diagnostics, obstacle } = runStages(request, handed);
      const problems = diagnostics.map((item) => ({
        ...item,
        severity: isError(item) ? ("error" as const) : ("warning" as const),
      }));
      const why = obstacle ?? "This view needs a program without errors.";
      const view = viewOf(request, results, handed) ?? { kind: "none", why };
      return { source, problems, obstacle, canOptimise: "optimiser" in handed, view };
    },
  };
}

/** One form further each time, so that a stage which is missing or throws costs only its own. */
function runStages(
  { source, optimise }: Request,
  handed: Handed,
): { results: Results; diagnostics: Diagnostic[]; obstacle: string | null } {
  const results: Results = {};
  const stages = stagesOf(handed, optimise, results);
  let diagnostics: Diagnostic[] = [];
  try {
    for (const form of FORMS) diagnostics = compile(source, stages, form).diagnostics;
    return { results, diagnostics, obstacle: null };
  } catch (error) {
    const obstacle = error instanceof Obstacle ? error.message : `It failed: ${explain(error)}.`;
    return { results, diagnostics, obstacle };
  }
}

/** Stages that run once each, and leave what they return in `results`. */
function stagesOf(handed: Handed, optimising: boolean, results: Results): Stages {
  const tokenize = blaming(STAGE_LABS.tokenize, handed.tokenize);
  const parse = blaming(STAGE_LABS.parse, handed.parse);
  const resolve = blaming(STAGE_LABS.resolve, handed.resolve);
  const check = blaming(STAGE_LABS.check, handed.check);
  const attribute = blaming(STAGE_LABS.attribute, handed.attribute);
  const lower = blaming(STAGE_LABS.lower, handed.lower);
  const optimiser = optimising ? handed.optimiser : undefined;
  const optimise = blaming(OPTIMISER_LAB, optimiser?.optimise);
  const translate: Stages["lower"] = optimiser ? (...inputs) => optimise(lower(...inputs)) : lower;
  const generate = optimiser
    ? blaming(OPTIMISER_LAB, optimiser.generate)
    : blaming(STAGE_LABS.generate, handed.generate);
  return {
    tokenize: (...inputs) => (results.tokenize ??= tokenize(...inputs)),
    parse: (...inputs) => (results.parse ??= parse(...inputs)),
    resolve: (...inputs) => (results.resolve ??= resolve(...inputs)),
    check: (...inputs) => (results.check ??= check(...inputs)),
    attribute: (...inputs) => (results.attribute ??= attribute(...inputs)),
    lower: (...inputs) => (results.lower ??= translate(...inputs)),
    generate: (...inputs) => (results.generate ??= generate(...inputs)),
  };
}

/** The stage, made to name its lab if it is missing or throws. */
function blaming<Inputs extends unknown[], Result>(
  lab: string,
  stage: ((...inputs: Inputs) => Result) | undefined,
): (...inputs: Inputs) => Result {
  return (...inputs) => {
    if (!stage) throw new Obstacle(`The reference for lab ${lab} is not released yet.`);
    try {
      return stage(...inputs);
    } catch (error) {
      throw new Obstacle(`Lab ${lab} stopped: ${explain(error)}.`);
    }
  };
}

/** Nothing, if a stage that the view needs did not run. */
function viewOf(request: Request, results: Results, handed: Handed): View | null | undefined {
  const { source, aspect, method } = request;
  const { parse, resolve, check, attribute, lower, generate } = results;
  const tokens = results.tokenize?.tokens;
  if (!tokens) return null;
  const rows = (rows: Row[]): View => ({
    kind: "rows",
    rows: rows.map(({ text, depth, ranges }) => ({ text, depth, ranges })),
  });
  const untraced: View = {
    kind: "none",
    why: "A lab's trace.ts is missing, or imports something that its src/ does not export.",
  };
  switch (request.view) {
    case "tokens":
      return rows(tokenRows(tokens));
    case "parser":
      if (!handed.traceParse) return parse && untraced;
      return parse && { kind: "parser", trace: handed.traceParse(tokens), tokens };
    case "ast":
      return parse?.program && rows(treeRows(parse.program, tokens));
    case "symbols":
      return resolve && rows(scopeRows(resolve.resolution, tokens));
    case "types":
      return check && rows(typeRows(check.program, tokens));
    case "attributes":
      return (
        check &&
        attribute &&
        rows(attributeRows(check.program, attribute.attributes, tokens, source))
      );
    case "evaluation":
      if (!check || !attribute) return null;
      if (!handed.traceAttributes) return untraced;
      return { kind: "evaluation", trace: handed.traceAttributes(check.program, aspect, method) };
    case "ir":
      return lower && rows(codeRows(printProgram(lower), source));
    case "flow":
      return lower && { kind: "flow", graphs: flowGraphs(codeRows(printProgram(lower), source)) };
    case "asm":
      return generate === undefined ? null : rows(codeRows(generate, source));
    case "run":
      return generate === undefined ? null : { kind: "run", assembly: generate };
  }
}
