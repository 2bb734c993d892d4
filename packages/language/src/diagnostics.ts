// Diagnostics are data. The code and the place are the contract; the wording is free.

import { ATTRIBUTE_CODES } from "./codes/attributes.ts";
import { DRIVER_CODES } from "./codes/driver.ts";
import type { CodeInfo } from "./codes/info.ts";
import { LEXER_CODES } from "./codes/lexer.ts";
import { PARSER_CODES } from "./codes/parser.ts";
import { SUBSET_CODES } from "./codes/subset.ts";
import { SYMBOL_CODES } from "./codes/symbols.ts";
import { TYPE_CODES } from "./codes/types.ts";
import type { Span } from "./span.ts";

/** Each code belongs to one stage. A stage runs only if those before it found no error. */
export const CODES_BY_STAGE = {
  lexer: LEXER_CODES,
  parser: PARSER_CODES,
  subset: SUBSET_CODES,
  symbols: SYMBOL_CODES,
  types: TYPE_CODES,
  attributes: ATTRIBUTE_CODES,
  driver: DRIVER_CODES,
};

export type DiagnosticStage = keyof typeof CODES_BY_STAGE;
export type DiagnosticCode = {
  [Stage in DiagnosticStage]: keyof (typeof CODES_BY_STAGE)[Stage];
}[DiagnosticStage];

export interface Diagnostic {
  code: DiagnosticCode;
  span: Span;
  message: string;
}

const CODES = new Map<string, CodeInfo>(Object.values(CODES_BY_STAGE).flatMap(Object.entries));

export function isDiagnosticCode(code: unknown): code is DiagnosticCode {
  return typeof code === "string" && CODES.has(code);
}

export function codeInfo(code: string): CodeInfo | undefined {
  return CODES.get(code);
}

export function isError(diagnostic: Diagnostic): boolean {
  return !codeInfo(diagnostic.code)?.warning;
}
