// docs/diagnostics.md, from the table of codes.

import { CODES_BY_STAGE, type CodeInfo, type DiagnosticStage } from "@dragonet/language/internal";

const HEADINGS: Record<DiagnosticStage, string> = {
  lexer: "Lexer (lab 1)",
  parser: "Parser (lab 2)",
  subset: "Outside the language (checked for you, after parsing)",
  symbols: "Names (lab 3)",
  types: "Types (lab 4)",
  attributes: "Attributes (lab 5)",
  driver: "Limits and linking (checked for you)",
};

const INTRODUCTION = `# Diagnostic codes

<!-- Generated from packages/language/src/codes by "npm run generate". -->

A diagnostic reads \`file:line:column: error: message [code]\`. The code and the place are fixed, and
the wording is free. Each code belongs to one stage, and a stage runs only if those before it found
no error. A warning does not stop compilation. A code marked † may refuse valid C17 that is outside
[the language](language.md).
`;

export function diagnosticsPage(): string {
  const stages = new Map<string, Record<string, CodeInfo>>(Object.entries(CODES_BY_STAGE));
  const sections = Object.entries(HEADINGS).map(([stage, heading]) => {
    const rows = Object.entries(stages.get(stage) ?? {}).map(([code, info]) => row(code, info));
    return `## ${heading}\n\n| Code | Meaning | Points at |\n| --- | --- | --- |\n${rows.join("")}`;
  });
  return [INTRODUCTION, ...sections].join("\n");
}

function row(code: string, { meaning, at, warning, validC }: CodeInfo): string {
  const cells = [`\`${code}\`${validC ? " †" : ""}`, `${warning ? "Warning. " : ""}${meaning}`, at];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
}
