import { compareDiagnostics, type Lab, type Part } from "@dragonet/harness/lab";
import type { Checked, Diagnostic, typed } from "@dragonet/language";
import { checkedSchema, diagnosticSchema } from "@dragonet/language/validate";
import { z } from "zod";
import { judgeClasses } from "./judge/classes.ts";
import { judgeTypedProgram } from "./judge/tree.ts";

export const equivalence: Part<string[][], string[][]> = {
  id: "equivalence",
  title: "Type equivalence",
  points: 15,
  export: "equivalenceClasses",
  output: z.array(z.array(z.string())),
  judge: judgeClasses,
};

/** A part whose cases are valid programs, judged by the typed tree. */
function treePart(id: string, title: string, points: number): Part<Checked, typed.Program> {
  return { id, title, points, export: "check", output: checkedSchema, judge: judgeTypedProgram };
}

export const declarations = treePart("declarations", "From declarations to types", 15);
export const expressions = treePart("expressions", "Expressions and conversions", 25);
export const constants = treePart("constants", "Integer constant expressions", 10);
export const statements: Part<Checked, typed.Program> = {
  ...treePart("statements", "Statements, calls and initialisers", 15),
  borrows: [{ from: "06-ir/programs", topic: "programs" }],
};

export const errors: Part<{ diagnostics: Diagnostic[] }, Diagnostic[]> = {
  id: "errors",
  title: "One mistake, one message",
  points: 20,
  export: "check",
  // After an error the tree may be partial, so it is not looked at.
  output: z.object({ diagnostics: z.array(diagnosticSchema) }),
  judge: ({ diagnostics }, expected) => compareDiagnostics(diagnostics, expected, "line"),
};

export default {
  title: "Types",
  summary:
    "Give every expression a type, make C's conversions explicit, and report each mistake once.",
  parts: [equivalence, declarations, expressions, constants, statements, errors],
} satisfies Lab;
