import { compareDiagnostics, type Lab, type Part } from "@dragonet/harness/lab";
import type { Diagnostic, Resolved } from "@dragonet/language";
import { resolvedSchema } from "@dragonet/language/validate";
import { z } from "zod";
import { type ExpectedBindings, judgeBindings } from "./judge/bindings.ts";
import { type Hashes, judgeHashes } from "./judge/hashes.ts";
import { type Answer, judgeAnswers } from "./judge/scripts.ts";

export const hashPart: Part<Hashes, string[]> = {
  id: "hash",
  title: "Hashing names",
  points: 10,
  export: "hashName",
  output: z.object({ first: z.array(z.number()), again: z.array(z.number()) }),
  judge: judgeHashes,
};

export const tablePart: Part<string[], Answer[]> = {
  id: "table",
  title: "A scoped table",
  points: 25,
  export: "createTable",
  output: z.array(z.string()),
  judge: judgeAnswers,
};

export const bindingsPart: Part<Resolved, ExpectedBindings> = {
  id: "bindings",
  title: "Resolving valid programs",
  points: 40,
  export: "resolve",
  borrows: [{ from: "06-ir/programs", topic: "programs" }],
  output: resolvedSchema,
  judge: judgeBindings,
};

export const errorsPart: Part<Pick<Resolved, "diagnostics">, Diagnostic[]> = {
  id: "errors",
  title: "Refusing invalid programs",
  points: 25,
  export: "resolve",
  output: resolvedSchema.pick({ diagnostics: true }),
  judge: ({ diagnostics }, expected) => compareDiagnostics(diagnostics, expected, "column"),
};

export default {
  title: "Symbols",
  summary: "Build a scoped symbol table, and bind every name in a C program to its declaration.",
  parts: [hashPart, tablePart, bindingsPart, errorsPart],
} satisfies Lab;
