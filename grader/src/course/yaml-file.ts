// A YAML file that can say on which line each of its values stands.

import { InputError, messageOf } from "@dragonet/harness/files";
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";

interface Problem {
  path: PropertyKey[];
  message: string;
}

const SHAPES: Record<string, string> = {
  string: "a single value",
  array: 'a list, with "- " before each item',
  object: 'settings, as "name: value"',
};

export class YamlFile {
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly value: unknown;

  constructor(
    private readonly path: string,
    text: string,
  ) {
    // Web pages and word processors turn indentation into spaces that YAML does not count.
    const plain = text.replace(/\r\n?/g, "\n").replace(/[\u00a0\u202f]/g, " ");
    const options = { schema: "failsafe", lineCounter: this.lines, prettyErrors: false };
    this.document = parseDocument(plain, options);
    const [error] = this.document.errors;
    if (error) {
      const hint = error.code === "BLOCK_AS_IMPLICIT_KEY" ? ' (quote text that holds ": ")' : "";
      throw new InputError(
        `${path}:${this.lines.linePos(error.pos[0]).line}: ${error.message}${hint}`,
      );
    }
    try {
      this.value = this.document.toJS() ?? {};
    } catch (error) {
      throw new InputError(`${path}: ${messageOf(error)}`);
    }
  }

  parse<T>(schema: z.ZodType<T>): T {
    const result = schema.safeParse(this.value, { error: describeShape });
    if (result.success) return result.data;
    return this.refuse(
      result.error.issues.flatMap((issue): Problem[] =>
        issue.code === "unrecognized_keys"
          ? issue.keys.map((key) => ({ ...issue, path: [...issue.path, key] }))
          : [issue],
      ),
    );
  }

  refuse(problems: Problem[]): never {
    const messages = problems
      .map((problem) => ({ ...problem, line: this.lineOf(problem.path) }))
      .sort((a, b) => a.line - b.line)
      .map(({ path, line, message }) => {
        const key = path.findLast((step) => typeof step === "string");
        return `${this.path}:${line}: ${key ? `${key}: ` : ""}${message}`;
      });
    throw new InputError([...new Set(messages)].slice(0, 20).join("\n"));
  }

  /** The line of a value, or of the nearest thing that encloses it if it is absent. */
  lineOf(path: PropertyKey[]): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && key.value === step)
        : undefined;
      const marker = isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : marker;
    }
    return Math.max(1, this.lines.linePos(offset).line);
  }
}

function describeShape(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "invalid_type") return undefined;
  return issue.input === undefined ? "this is missing" : `expected ${SHAPES[issue.expected]}`;
}
