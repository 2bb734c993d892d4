// A case's expectation for a student to read. It is a judge's private data, of any shape. What is
// one of the contracts is printed as `compile --emit` prints it, and the rest as an outline.

import { inspect } from "node:util";
import { cut } from "@dragonet/harness/run";
import { printProgram, printTokens, printTypedProgram } from "@dragonet/language/print";
import {
  checkedSchema,
  diagnosticSchema,
  parsedSchema,
  spanSchema,
  tokenSchema,
} from "@dragonet/language/validate";
import { z } from "zod";

const MOST_CHARACTERS = 4000;
const LINE_WIDTH = 80;

/** A syntax error also says what could have come next. */
const reportSchema = diagnosticSchema.extend({ expected: z.array(z.string()).optional() });
const runSchema = z.object({ input: z.string(), output: z.string(), status: z.number() });

export function describeExpected(expected: unknown): string {
  return cut(outline(expected).join("\n"), MOST_CHARACTERS);
}

function outline(value: unknown): string[] {
  const known = asContract(value);
  if (known !== undefined) return known.trimEnd().split("\n");
  if (typeof value !== "object" || value === null) return [scalar(value)];
  if (Object.keys(value).length === 0) return ["none"];
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(([key, item]) => ({
    label: isList ? "" : `${key}: `,
    lines: outline(item),
  }));
  const line = entries.map(({ label, lines }) => label + lines.join()).join(", ");
  const flat = entries.every(({ lines }) => lines.length === 1) && line.length <= LINE_WIDTH;
  if (flat) return [isList ? `[${line}]` : `{${line}}`];
  return entries.flatMap(({ label, lines }) => {
    if (isList) return lines.map((text, index) => (index === 0 ? "- " : "  ") + text);
    return lines.length === 1 ? label + lines[0] : [label.trim(), ...lines.map((t) => `  ${t}`)];
  });
}

function scalar(value: unknown): string {
  if (typeof value !== "string") return inspect(value);
  return /^[\w.#$]+$/.test(value) ? value : JSON.stringify(value);
}

function asContract(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const when = <T>(schema: z.ZodType<T>, print: (parsed: T) => string): string | undefined => {
    const { success, data } = schema.safeParse(value);
    return success ? print(data) : undefined;
  };
  const asResult = { program: value, diagnostics: [] };
  const keys = Object.keys(value).sort().join();
  const parsed = keys === "items" && parsedSchema.safeParse(asResult).data?.program;
  const checked =
    keys === "functions,globals,records" && checkedSchema.safeParse(asResult).data?.program;
  if (parsed) return printProgram(parsed);
  if (checked) return printTypedProgram(checked);
  return (
    when(spanSchema.strict(), ({ line, column }) => `${line}:${column}`) ??
    when(reportSchema, describeDiagnostic) ??
    when(z.array(tokenSchema).min(1), printTokens) ??
    when(runSchema, ({ output, status }) => `${describeOutput(output)}\nexit status: ${status}`)
  );
}

/** Its wording is free, and so is left out. */
function describeDiagnostic({ code, span, expected }: z.infer<typeof reportSchema>): string {
  const choices = expected ? `, expecting ${expected.join(" ")}` : "";
  return `${code} at ${span.line}:${span.column}${choices}`;
}

function describeOutput(output: string): string {
  return output === "" ? "no output" : `output:\n${output.trimEnd().replace(/^/gm, "  ")}`;
}
