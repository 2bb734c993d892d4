import type { Stages } from "@dragonet/cli/pipeline";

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

/** It exports `optimise` and a `generate` of its own, which `-O` turns on. */
export const OPTIMISER_LAB = "08-optimiser";
