// `grammar generate`: a front end in TypeScript, from one grammar file.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { print, printable, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { readDescription } from "@dragonet/language";
import { generate } from "../11-grammar-modules/src/index.ts";
import { parse } from "../11-grammar-modules/src/runtime/parser.ts";
import type { Tables } from "../11-grammar-modules/src/runtime/tables.ts";
import { isNode, write } from "../11-grammar-modules/src/runtime/trees.ts";
import { checkDescription } from "../11-grammar-modules/views/check.ts";
import { emitFiles } from "../11-grammar-modules/views/emit.ts";
import { showOutline } from "../11-grammar-modules/views/show.ts";
import { Sources } from "./sources.ts";

const RUNTIME = "solutions/11-grammar-modules/src/runtime";
const BANNER = "// Made by `dragonet grammar generate`, which overwrites this file.";

export interface GenerateOptions {
  out?: string;
  input?: string;
  json?: boolean;
}

/** `root` is the folder that holds `solutions/`. */
export function generateCommand(path: string, options: GenerateOptions, root: string): number {
  const { out, input, json } = options;
  if (out === undefined && input === undefined && !json) {
    throw new UsageError(
      "give --out for the code, --input to try a text, or --json for the tables",
    );
  }
  const sources = Sources.read([path]);
  return sources.guard(() => {
    const description = readDescription(sources.text);
    sources.report(checkDescription(description), "grammar", true);
    const tables = generate(description);
    if (input !== undefined) return tryInput(tables, Sources.read([input]), options);
    if (out === undefined) print(JSON.stringify({ format: 1, ...tables }));
    else {
      const files = writeFiles(out, [...emitFiles(tables), ...runtimeFiles(root)]);
      print(json ? JSON.stringify({ files }) : printable(files.join("\n")));
    }
    return 0;
  });
}

function tryInput(tables: Tables, input: Sources, { json }: GenerateOptions): number {
  const { tree, problems } = parse(tables, input.text);
  if (json) print(JSON.stringify({ tree: isNode(tree) ? write(tree) : null, problems }));
  else if (tree) print(printable(showOutline(tree)));
  else input.report(problems, "syntax");
  return problems.length > 0 ? 1 : 0;
}

function runtimeFiles(root: string): [string, string][] {
  return readdirSync(join(root, RUNTIME)).map((name) => {
    const text = readFileSync(join(root, RUNTIME, name), "utf8");
    return [`runtime/${name}`, text.replace(/^ *\/\/ #(end)?region.*\r?\n/gm, "")];
  });
}

/** Writes nothing if that would destroy somebody's own file. Returns the paths. */
function writeFiles(folder: string, files: [name: string, text: string][]): string[] {
  for (const [name] of files) {
    const path = join(folder, name);
    if (existsSync(path) && !readFileSync(path, "utf8").startsWith(BANNER)) {
      throw new InputError(`${path} was not generated, so it will not be overwritten`);
    }
  }
  return files.map(([name, text]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${BANNER}\n\n${text}`);
    return path;
  });
}
