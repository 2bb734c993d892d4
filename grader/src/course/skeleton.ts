// Skeletons are generated from the references, whose marked regions say what to leave out:
//
//   // #region task NAME     becomes a TODO, its hint, and a `throw`
//   // #region blank NAME    the same without the `throw`, for entries of a table
//   // #region hidden        is dropped
//   // #endregion
//
// The hint is the comment that directly follows the marker.

import { InputError } from "@dragonet/harness/files";
import type { Sources } from "@dragonet/harness/run";

const OPEN = /^(\s*)\/\/ #region (task|blank|hidden)\b ?(.*)$/;
const CLOSE = /^\s*\/\/ #endregion\s*$/;
const MARKER = /^\s*\/\/ #(end)?region/;
const COMMENT = /^\s*\/\//;

export function makeSkeleton(reference: Sources): Sources {
  const skeleton: Sources = new Map();
  for (const [path, text] of reference) {
    const lines = replaceRegions(path, text.split("\n"));
    const tidy = lines
      .join("\n")
      .replace(/\n{3,}/g, "\n\n")
      .replace(/\n\n(\s*[}\]])/g, "\n$1")
      .trim();
    if (tidy !== "") skeleton.set(path, `${withImport(tidy)}\n`);
  }
  return skeleton;
}

/** The reference as a student would have written it. */
export function withoutMarkers(reference: Sources): Sources {
  const strip = (text: string): string =>
    text
      .split("\n")
      .filter((line) => !MARKER.test(line))
      .join("\n");
  return new Map([...reference].map(([path, text]) => [path, strip(text)]));
}

function replaceRegions(path: string, lines: string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (!MARKER.test(line)) {
      kept.push(line);
      continue;
    }
    const open = OPEN.exec(line);
    const end = lines.findIndex((other, at) => at > index && MARKER.test(other));
    if (!open || !CLOSE.test(lines[end] ?? "")) {
      const rule = 'open with "// #region task|blank|hidden" and close before the next opens';
      throw new InputError(`src/${path}:${index + 1}: a region must ${rule}`);
    }
    kept.push(...replacement(open, lines.slice(index + 1, end)));
    index = end;
  }
  return kept;
}

function replacement([, indent, kind, name]: RegExpExecArray, body: string[]): string[] {
  if (kind === "hidden") return [];
  const code = body.findIndex((line) => !COMMENT.test(line));
  const todo = [`${indent}// TODO ${name}`, ...(code < 0 ? body : body.slice(0, code))];
  if (kind === "blank") return todo;
  return [...todo, `${indent}throw notImplemented(${JSON.stringify(name)});`];
}

/** Adds `notImplemented` to the file's import of the contracts, or adds that import. */
function withImport(text: string): string {
  if (!text.includes("throw notImplemented(")) return text;
  const existing = /^import (type )?\{([^}]*)\} from "@dragonet\/language";$/m.exec(text);
  const names = (existing?.[2] ?? "")
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "" && name !== "notImplemented")
    .map((name) => (existing?.[1] ?? "") + name);
  const sorted = [...names, "notImplemented"].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const oneLine = `import { ${sorted.join(", ")} } from "@dragonet/language";`;
  const statement =
    oneLine.length <= 100
      ? oneLine
      : `import {\n${sorted.map((name) => `  ${name},\n`).join("")}} from "@dragonet/language";`;
  if (existing) return text.replace(existing[0], () => statement);
  const [note = ""] = /^(\/\/.*\n)+\n/.exec(text) ?? [];
  const rest = text.slice(note.length);
  return `${note}${statement}\n${rest.startsWith("import ") ? "" : "\n"}${rest}`;
}

/** Biome orders imported names letter by letter: A, a, B, b. */
function sortKey(name: string): string {
  return name
    .replace(/^type /, "")
    .replace(/[a-z]/gi, (letter) => letter.toLowerCase() + (letter < "a" ? "0" : "1"));
}
