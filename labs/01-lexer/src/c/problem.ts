// How the functions that read one lexeme say that it is wrong. Their caller knows where it is.

import type { DiagnosticCode } from "@dragonet/language";

export interface Problem {
  kind: "problem";
  code: DiagnosticCode;
  message: string;
}

export function problem(code: DiagnosticCode, message: string): Problem {
  return { kind: "problem", code, message };
}

/** Source text for a message: in quotes, and cut if it is long. */
export function quote(text: string): string {
  return `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'`;
}

/** The first character of the text for a message: `'@'`, or `U+00A0` if it may not print. */
export function nameOfCharacter(text: string): string {
  const code = text.codePointAt(0) ?? 0;
  if (code > 0x20 && code < 0x7f) return quote(text.charAt(0));
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
