// Turns the driver's errors into diagnostics.
//
// Some of C is in no rule of the grammar, so the driver stops at it as at any syntax error. The
// tokens around the error show which construct it is, and the message then names it.

import {
  type cfg,
  type Diagnostic,
  type ParseDiagnostic,
  required,
  type Token,
} from "@dragonet/language";

type Explanation = Omit<Diagnostic, "span">;

export function explainErrors(tokens: Token[], errors: cfg.Mismatch[]): ParseDiagnostic[] {
  // No action runs after the first error, so the classifier misses any type named after it.
  const firstError = errors[0]?.position ?? tokens.length;
  const missedType = tokens.findIndex(
    ({ kind, text }, position) =>
      position >= firstError && (kind === "include" || text === "typedef"),
  );
  const diagnostics: ParseDiagnostic[] = [];
  for (const error of errors) {
    if (missedType >= 0 && error.position > missedType) break;
    const { span } = required(tokens[error.position], "token");
    // A second error on a line is most often an echo of the first.
    if (span.line === diagnostics.at(-1)?.span.line) continue;
    const { code, message } = unsupported(tokens, error) ?? syntaxError(tokens, error);
    diagnostics.push({ code, span, message, expected: error.expected });
    // What follows an unsupported construct is likely to make no sense without it.
    if (code !== "syntax-error") break;
  }
  return diagnostics;
}

function unsupported(tokens: Token[], { position, expected }: cfg.Mismatch): Explanation | null {
  const token = required(tokens[position], "token");
  const text = (offset: number): string => tokens[position + offset]?.text ?? "";
  // Of the keywords that C99 and C11 added with an underscore, the language has only `_Bool`.
  if (token.kind === "keyword" && token.text.startsWith("_") && token.text !== "_Bool") {
    return { code: "unsupported-keyword", message: `'${token.text}' is not supported` };
  }
  if (token.kind === "include") {
    const message = "an #include inside a declaration or a function is not supported";
    return { code: "misplaced-include", message };
  }
  const isName = token.kind === "identifier";
  if ((text(0) === ":" || (isName && text(1) === ":")) && amongMembers(tokens, position)) {
    return { code: "bit-field", message: "bit-fields are not supported" };
  }
  if (isName && text(-1) === "(" && [",", ")"].includes(text(1)) && expected.includes("int")) {
    const message = `old-style parameter lists are not supported: '${token.text}' needs a type`;
    return { code: "old-style-parameters", message };
  }
  if (text(-2) === "[" && text(-1) === "*" && text(0) === "]") {
    const message = "the variable-length array [*] is not supported";
    return { code: "array-parameter-form", message };
  }
  return null;
}

/** Whether the innermost open bracket is the brace of a struct or a union. */
function amongMembers(tokens: Token[], position: number): boolean {
  let depth = 0;
  const open = tokens.slice(0, position).findLastIndex(({ text }) => {
    if (text === ")" || text === "]" || text === "}") depth++;
    if (text === "(" || text === "[" || text === "{") depth--;
    return depth < 0;
  });
  const keyword = tokens[open - (tokens[open - 1]?.kind === "identifier" ? 2 : 1)]?.text;
  return tokens[open]?.text === "{" && (keyword === "struct" || keyword === "union");
}

function syntaxError(tokens: Token[], { position, expected }: cfg.Mismatch): Explanation {
  const token = required(tokens[position], "token");
  const previous = tokens[position - 1];
  let message = `expected ${summarize(expected)}, but found ${describe(token)}`;
  if (token.kind === "identifier" && expected.includes("include")) {
    message += ", which is not a type";
  } else if (token.kind === "identifier" && previous?.kind === "identifier") {
    // Only a name that begins a statement can be followed by both of these.
    const alone = expected.includes(":") && expected.includes(";");
    if (alone && previous.span.line === token.span.line) {
      message += `; ${describe(previous)} is not a type`;
    }
  }
  return { code: "syntax-error", message };
}

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the file";
  if (kind === "string") return "a string";
  if (kind === "character") return "a character constant";
  return text.length > 40 ? `'${text.slice(0, 40)}...'` : `'${text}'`;
}

/** Forty terminals would tell the reader less than the name of what they begin. */
function summarize(expected: string[]): string {
  const has = (terminal: string): boolean => expected.includes(terminal);
  if (has("if") && has("int")) return "a statement, a declaration or '}'";
  if (has("if")) return "a statement";
  if (has("integer")) return "an expression";
  if (has("identifier")) return "a name";
  if (has("include")) return "a declaration";
  if (has("int") && !has("*")) return "a type";
  // Operators and suffixes could go on for ever. What is missing is whatever ends them.
  const enders = [";", ")", "]", "}"].filter(has);
  if (has(":") && !has(";")) enders.push(":");
  if (has(",") && (has(")") || has("}"))) enders.push(",");
  const shown = expected.length > 3 && enders.length > 0 ? enders : expected.toSorted();
  return shown.map((terminal) => `'${terminal}'`).join(" or ");
}
