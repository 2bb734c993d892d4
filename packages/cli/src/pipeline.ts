// Chains the seven stages into a compiler.

import {
  type Attributed,
  type Attributes,
  type ast,
  type Checked,
  checkSubset,
  type Diagnostic,
  isError,
  type Parsed,
  type Resolution,
  type Resolved,
  type Token,
  type Tokenized,
  type typed,
} from "@dragonet/language";
import { checkHeaderWords, checkNotEmpty, findTooDeep } from "@dragonet/language/internal";
import { linkAssembly } from "@dragonet/runtime/internal";
import type * as tac from "@dragonet/tac";
import {
  checkMain,
  findMissing,
  reportMissing,
  standInLabels,
  withStandIns,
} from "./link-errors.ts";

export interface Stages {
  tokenize(source: string): Tokenized;
  parse(tokens: Token[]): Parsed;
  resolve(program: ast.Program): Resolved;
  check(program: ast.Program, resolution: Resolution): Checked;
  attribute(program: typed.Program): Attributed;
  lower(program: typed.Program, attributes: Attributes): tac.Program;
  generate(program: tac.Program): string;
}

/** The lab that exports each stage, in the order that they run. */
export const STAGE_LABS: Record<keyof Stages, string> = {
  tokenize: "01-lexer",
  parse: "02-parser",
  resolve: "03-symbols",
  check: "04-types",
  attribute: "05-attributes",
  lower: "06-ir",
  generate: "07-mips",
};

/** It exports the two functions of an `Optimiser`. */
export const OPTIMISER_LAB = "08-optimiser";

/** What `-O` adds: passes over three-address code, and a back end of its own. */
export interface Optimiser {
  optimise(program: tac.Program): tac.Program;
  generate(program: tac.Program): string;
}

export function withOptimiser(stages: Stages, optimiser: Optimiser | null): Stages {
  if (!optimiser) return stages;
  const lower: Stages["lower"] = (...args) => optimiser.optimise(stages.lower(...args));
  return { ...stages, lower, generate: optimiser.generate };
}

export type Product =
  | { form: "tokens"; value: Token[] }
  | { form: "ast"; value: ast.Program }
  | { form: "symbols"; value: Resolution }
  | { form: "types"; value: typed.Program }
  | { form: "attributes"; value: Attributes; program: typed.Program }
  | { form: "ir"; value: tac.Program }
  | { form: "asm"; value: string };

interface Compilation {
  /** Null if there is an error. */
  product: Product | null;
  diagnostics: Diagnostic[];
}

const MAX_DEPTH = 25_000;

/** Runs the stages as far as `form`, or to the first that reports an error. */
export function compile(source: string, stages: Stages, form: Product["form"]): Compilation {
  let diagnostics: Diagnostic[] = [];
  const refused = (found: Diagnostic[]): boolean => {
    diagnostics = diagnostics.concat(found);
    return found.some(isError);
  };
  const done = (product: Product | null): Compilation => ({ product, diagnostics });

  const { tokens, diagnostics: lexical } = stages.tokenize(source);
  if (refused(lexical)) return done(null);
  if (form === "tokens") return done({ form, value: tokens });

  const { program: tree, diagnostics: syntax } = stages.parse(tokens);
  // A missing type such as `FILE` is the cause of the syntax error that follows it.
  const isNamed = syntax.some(({ code }) => code !== "syntax-error");
  if (!isNamed && refused(checkHeaderWords(tokens))) return done(null);
  if (refused(syntax) || !tree) return done(null);
  if (refused(checkNotEmpty(tokens))) return done(null);
  if (refused(checkDepth(tree)) || refused(checkSubset(tree))) return done(null);
  if (form === "ast") return done({ form, value: tree });

  const { resolution, diagnostics: naming } = stages.resolve(tree);
  if (refused(naming)) return done(null);
  if (form === "symbols") return done({ form, value: resolution });

  const { program, diagnostics: typing } = stages.check(tree, resolution);
  if (refused(typing)) return done(null);
  if (form === "types") return done({ form, value: program });

  const { attributes, diagnostics: flow } = stages.attribute(program);
  if (refused(flow)) return done(null);
  if (form === "attributes") return done({ form, value: attributes, program });

  const missing = findMissing(program, attributes.constants);
  if (refused(reportMissing(missing, "variable"))) return done(null);
  const code = stages.lower(withStandIns(program, missing), attributes);
  if (form === "ir") return done({ form, value: code });

  if (refused([...reportMissing(missing, "function"), ...checkMain(program, tokens)]))
    return done(null);
  return done({ form, value: linkAssembly(stages.generate(code) + standInLabels(missing)) });
}

function checkDepth(tree: ast.Program): Diagnostic[] {
  const span = findTooDeep(tree, MAX_DEPTH);
  const message = `the program nests more than ${MAX_DEPTH} levels deep`;
  return span ? [{ code: "too-deep", span, message }] : [];
}
