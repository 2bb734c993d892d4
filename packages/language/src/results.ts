// What each stage of the front end returns. When `diagnostics` holds an error, later stages do
// not run, and the rest of the result may be partial.

import type * as ast from "./ast.ts";
import type { Attributes } from "./attributes.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { Resolution } from "./symbols.ts";
import type { Token } from "./tokens.ts";
import type * as typed from "./typed.ts";

export interface Tokenized {
  tokens: Token[];
  diagnostics: Diagnostic[];
}

export interface ParseDiagnostic extends Diagnostic {
  /**
   * The terminals that could have continued the input at this point, in any order: the text of a
   * keyword or punctuator, the kind of any other token, `typedef-name`, or `$` for the end.
   * Empty when the grammar allows the token and an action refuses it.
   */
  expected: string[];
}

export interface Parsed {
  /** Null after an error. */
  program: ast.Program | null;
  diagnostics: ParseDiagnostic[];
}

export interface Resolved {
  resolution: Resolution;
  diagnostics: Diagnostic[];
}

export interface Checked {
  program: typed.Program;
  diagnostics: Diagnostic[];
}

export interface Attributed {
  attributes: Attributes;
  diagnostics: Diagnostic[];
}
