// Skeletons are generated from the references, whose marked regions say what to leave out:
//
//   // #region task NAME              becomes a TODO, its hint, and a `throw`
//   // #region blank NAME             the same without the `throw`, for entries of a table
//   // #region hidden                 is dropped
//   // #region extension NAME         a task that only that extension of the language needs
//   // #region extension-blank NAME   the same without the `throw`
//   // #endregion
//
// The hint is the comment that directly follows the marker. Only an extension's region may lie
// inside another region.

import { InputError } from "@dragonet/harness/files";
import type { Sources } from "@dragonet/harness/run";

const OPEN = /^(\s*)\/\/ #region (task|blank|hidden|extension|extension-blank)(?: (.*))?$/;
const CLOSE = /^\s*\/\/ #endregion\s*$/;
const MARKER = /^\s*\/\/ #(end)?region/;
const COMMENT = /^\s*\/\//;

export function makeSkeleton(reference: Sources): Sources {
  return takeOut(reference, () => true);
}

/** The reference as a student would have written it who did none of the extensions. */
export function coreOnly(reference: Sources): Sources {
  return takeOut(reference, isExtension);
}

function isExtension(kind = ""): boolean {
  return kind.startsWith("extension");
}

function takeOut(reference: Sources, wanted: (kind?: string) => boolean): Sources {
  const sources: Sources = new Map();
  for (const [path, text] of reference) {
    const tidy = replaceRegions(path, text.split("\n"), wanted)
      .join("\n")
      .replace(/\n{3,}/g, "\n\n")
      .replace(/\n\n(\s*[}\]])/g, "\n$1")
      .trim();
    if (tidy === "") continue;
    sources.set(path, `${["notImplemented", "needsExtension"].reduce(withImport, tidy)}\n`);
  }
  return sources;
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

function replaceRegions(
  path: string,
  lines: string[],
  wanted: (kind?: string) => boolean,
): string[] {
  const kept: string[] = [];
  const open: { marker: RegExpExecArray; line: number; from: number }[] = [];
  const refuse = (line: number): never => {
    const rule = 'open with "// #region KIND", and close before any but an extension\'s opens';
    throw new InputError(`src/${path}:${line}: a region must ${rule}`);
  };
  for (const [index, text] of lines.entries()) {
    if (!MARKER.test(text)) {
      kept.push(text);
    } else if (CLOSE.test(text)) {
      const { marker, from } = open.pop() ?? refuse(index + 1);
      if (wanted(marker[2])) kept.push(...replacement(marker, kept.splice(from)));
    } else {
      const marker = OPEN.exec(text) ?? refuse(index + 1);
      if (open[0] && !isExtension(marker[2])) refuse(open[0].line);
      open.push({ marker, line: index + 1, from: kept.length });
    }
  }
  return open[0] ? refuse(open[0].line) : kept;
}

function replacement([, indent, kind, name]: RegExpExecArray, body: string[]): string[] {
  if (kind === "hidden") return [];
  // A TODO here is that of an extension's region inside this one, and no part of the hint.
  const code = body.findIndex((line) => !COMMENT.test(line) || line.includes("// TODO"));
  const title = isExtension(kind) ? `(extension ${name})` : name;
  const todo = [`${indent}// TODO ${title}`, ...(code < 0 ? body : body.slice(0, code))];
  if (kind?.endsWith("blank")) return todo;
  const error = isExtension(kind) ? "needsExtension" : "notImplemented";
  return [...todo, `${indent}throw ${error}(${JSON.stringify(name)});`];
}

/** Adds a name that the text throws to its import of the contracts, or adds that import. */
function withImport(text: string, thrown: string): string {
  if (!text.includes(`throw ${thrown}(`)) return text;
  const existing = /^import (type )?\{([^}]*)\} from "@dragonet\/language";$/m.exec(text);
  const names = (existing?.[2] ?? "")
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "" && name !== thrown)
    .map((name) => (existing?.[1] ?? "") + name);
  const sorted = [...names, thrown].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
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
