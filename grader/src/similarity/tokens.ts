// TypeScript as a stream of tokens, less everything that is cheap to disguise.
//
// Nothing is parsed, so a file with a syntax error is compared like any other. Acorn's tokenizer
// serves for TypeScript, which adds no token to JavaScript but `@`.

import type { Sources } from "@dragonet/harness/run";
import { type TokenType, tokenizer, tokTypes } from "acorn";

export interface Token {
  kind: string;
  path: string;
  line: number;
}

/** What a formatter adds or takes away. */
const LAYOUT = new Set([";", ",", "{", "}", "export", "`", "${"]);
const SAME_AS = new Map([
  ["var", "const"],
  ["template", "string"],
]);
/** Each restart may read to the end of the file, so their number is limited. */
const MOST_RESTARTS = 200;

/** `onDamage` hears of each file of which some lines could not be read. */
export function tokenise(sources: Sources, onDamage: (path: string) => void = () => {}): Token[] {
  return [...sources.keys()]
    .filter((path) => !path.startsWith("../") && !/\.json$/i.test(path))
    .sort()
    .flatMap((path) => {
      const { tokens, damaged } = tokeniseFile(path, sources.get(path) ?? "");
      if (damaged) onDamage(path);
      return withoutImports(tokens);
    });
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** After a character that is no token, reading starts again on the next line. */
function tokeniseFile(path: string, text: string): { tokens: Token[]; damaged: boolean } {
  const lines = linesOf(text);
  const tokens: Token[] = [];
  let skipped = 0;
  let restarts = 0;
  for (; skipped < lines.length && restarts < MOST_RESTARTS; restarts++) {
    const rest = lines.slice(skipped).join("\n");
    let line = skipped + 1;
    try {
      const stream = tokenizer(rest, { ecmaVersion: "latest", locations: true });
      for (const { type, start, end, loc } of stream) {
        line = skipped + (loc?.start.line ?? 1);
        const kind = kindOf(type, rest.slice(start, end));
        if (!LAYOUT.has(kind)) tokens.push({ kind, path, line });
      }
      break;
    } catch (error) {
      skipped = Math.max(line, skipped + lineOfError(error));
    }
  }
  return { tokens, damaged: restarts > 0 };
}

function lineOfError(error: unknown): number {
  return Number(/\((\d+):\d+\)$/.exec(String(error))?.[1] ?? 1);
}

function kindOf(type: TokenType, text: string): string {
  if (type === tokTypes.name) return text === "let" ? "const" : "name";
  if (type === tokTypes.privateId) return "name";
  if (type === tokTypes.equality) return text.slice(0, 2);
  if (type === tokTypes.string || type === tokTypes.invalidTemplate) return "string";
  // Acorn has one type for several operators, and says which in its label.
  const isOperator = type.label.length > 1 && type.label.includes("/");
  return isOperator || type === tokTypes.assign ? text : (SAME_AS.get(type.label) ?? type.label);
}

/** Lists of imports are alike in everyone's work. Each ends at its module's name. */
function withoutImports(tokens: Token[]): Token[] {
  let importing = false;
  return tokens.filter(({ kind }) => {
    const dropped = importing || kind === "import";
    importing = dropped && ["import", "name", "*", "default"].includes(kind);
    return !dropped;
  });
}
