import type { Bytes, Token } from "../tokens.ts";

/** One line for each token: where it is, its kind, its text, and any value that it carries. */
export function printTokens(tokens: Token[]): string {
  return tokens.map((token) => `${printToken(token)}\n`).join("");
}

function printToken(token: Token): string {
  const place = `${token.span.line}:${token.span.column}`;
  return `${place.padEnd(8)} ${token.kind.padEnd(11)} ${describe(token)}`.trimEnd();
}

function describe(token: Token): string {
  switch (token.kind) {
    case "keyword":
    case "punctuator":
    case "identifier":
    case "end":
      return token.text;
    case "integer":
    case "floating":
      return `${token.text} = ${token.value} (${token.type})`;
    case "character":
      return `${token.text} = ${token.value}`;
    case "string":
      return `${token.text} = [${hexadecimal(token.bytes)}]`;
    case "include":
      return `<${token.header}>`;
  }
}

function hexadecimal(bytes: Bytes): string {
  return Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")).join(" ");
}
