import type { Lab, Part } from "@dragonet/harness/lab";
import type { ast, cfg, ParseDiagnostic, Parsed } from "@dragonet/language";
import {
  cellSchema,
  conflictSchema,
  mismatchSchema,
  parsedSchema,
  terminalSetSchema,
} from "@dragonet/language/validate";
import { z } from "zod";
import type { Run } from "./driver.ts";
import {
  type ExpectedConflict,
  type ExpectedRecursion,
  judgeConflicts,
  judgeRecursion,
} from "./judge/conflicts.ts";
import { judgeErrors, judgeTree } from "./judge/programs.ts";
import { type ExpectedErrors, judgeRecovery, judgeTranslation } from "./judge/runs.ts";
import { type ExpectedTable, judgeNullable, judgeSets, judgeTable } from "./judge/sets.ts";

const runSchema: z.ZodType<Run> = z.object({
  result: z.array(z.string()),
  calls: z.array(z.object({ action: z.string(), matched: z.int() })),
  errors: z.array(mismatchSchema),
});

export const nullablePart: Part<string[], string[]> = {
  id: "nullable",
  title: "Nullable nonterminals",
  points: 4,
  export: "nullable",
  output: z.array(z.string()),
  judge: judgeNullable,
};

export const firstPart: Part<cfg.TerminalSet[], cfg.TerminalSet[]> = {
  id: "first",
  title: "FIRST sets",
  points: 7,
  export: "first",
  output: z.array(terminalSetSchema),
  judge: (actual, expected) => judgeSets("FIRST", actual, expected),
};

export const followPart: Part<cfg.TerminalSet[], cfg.TerminalSet[]> = {
  id: "follow",
  title: "FOLLOW sets",
  points: 7,
  export: "follow",
  output: z.array(terminalSetSchema),
  judge: (actual, expected) => judgeSets("FOLLOW", actual, expected),
};

export const tablePart: Part<cfg.Cell[], ExpectedTable> = {
  id: "table",
  title: "The LL(1) table",
  points: 8,
  export: "table",
  output: z.array(cellSchema),
  judge: judgeTable,
};

export const recursionPart: Part<string[][], ExpectedRecursion> = {
  id: "left-recursion",
  title: "Finding left recursion",
  points: 4,
  export: "leftRecursion",
  output: z.array(z.array(z.string())),
  judge: judgeRecursion,
};

export const conflictsPart: Part<cfg.Conflict[], ExpectedConflict[]> = {
  id: "conflicts",
  title: "Explaining conflicts",
  points: 9,
  export: "conflicts",
  output: z.array(conflictSchema),
  judge: judgeConflicts,
};

export const driverPart: Part<Run, Run> = {
  id: "driver",
  title: "The driver and its actions",
  points: 12,
  export: "translate",
  output: runSchema,
  judge: judgeTranslation,
};

export const recoveryPart: Part<Run, ExpectedErrors> = {
  id: "recovery",
  title: "Errors and recovery",
  points: 12,
  export: "translate",
  output: runSchema,
  judge: judgeRecovery,
};

export const treesPart: Part<Parsed, ast.Program> = {
  id: "trees",
  title: "The grammar of C",
  points: 27,
  export: "parse",
  borrows: [{ from: "06-ir/programs", topic: "programs" }],
  output: parsedSchema,
  judge: judgeTree,
};

export const errorsPart: Part<Parsed, ParseDiagnostic[]> = {
  id: "errors",
  title: "Syntax errors in C",
  points: 10,
  export: "parse",
  output: parsedSchema,
  judge: judgeErrors,
};

export default {
  title: "The parser",
  summary: "Build an LL(1) parser generator, and give it a grammar that turns C into a tree.",
  parts: [
    nullablePart,
    firstPart,
    followPart,
    tablePart,
    recursionPart,
    conflictsPart,
    driverPart,
    recoveryPart,
    treesPart,
    errorsPart,
  ],
} satisfies Lab;
