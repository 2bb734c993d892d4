// `file:line:column: error: message [code]`, then the source line and a caret.

import { excerpt } from "@dragonet/language/internal";
import { paint, printable, printError, STDERR } from "./terminal.ts";

export interface SourceFile {
  name: string;
  text: string;
}

export interface Located {
  line: number;
  column: number;
  /** How many characters to underline. */
  length?: number;
  code: string;
  message: string;
  warning?: boolean;
}

const MAX_SHOWN = 50;

export function printMessages(file: SourceFile, messages: Located[]): void {
  // When there are too many to show, warnings give way to errors.
  const shown = messages
    .toSorted((a, b) => Number(a.warning ?? false) - Number(b.warning ?? false))
    .slice(0, MAX_SHOWN)
    .sort((a, b) => a.line - b.line || a.column - b.column);
  for (const { line, column, length, code, message, warning } of shown) {
    const place = paint("bold", `${printable(file.name)}:${line}:${column}:`, STDERR);
    const kind = warning ? paint("yellow", "warning:", STDERR) : paint("red", "error:", STDERR);
    printError(`${place} ${kind} ${printable(message)} [${code}]`);
    printError(printable(excerpt(file.text, line, column, length)));
  }
  if (messages.length > shown.length) printError(`and ${messages.length - shown.length} more`);
}
