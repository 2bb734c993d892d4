// Compiles the C library with the references, into the two forms that packages/runtime ships:
// three-address code for the interpreter and assembly for the emulator. Each is a list of pieces,
// one for each function and global, kept as text so that loading costs nothing until it is used.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type * as tac from "@dragonet/tac";
import { printProgram } from "@dragonet/tac/text";
import { ROOT } from "../grader/src/course/root.ts";
import type { Piece } from "../packages/runtime/src/pieces.ts";
import { renameProgram, undefinedNames } from "../packages/runtime/src/rename.ts";
import { generatorInput } from "../solutions/inputs.ts";
import { generate } from "../solutions/stages.ts";

const SOURCES = "packages/runtime/c";

/** The text of each generated file, by its path from the root. */
export function generateRuntime(): Map<string, string> {
  const files = readdirSync(join(ROOT, SOURCES)).filter((file) => file.endsWith(".c"));
  const parts = files.sort().map(compileFile).flatMap(split);
  const pieces = (print: (part: Part) => string): Piece[] =>
    parts.map((part) => ({
      name: part.name,
      uses: [...undefinedNames(part.program)],
      text: print(part),
    }));
  return new Map([
    ["packages/runtime/generated/ir.ts", printModule("IR", pieces(printIr))],
    ["packages/runtime/generated/assembly.ts", printModule("ASSEMBLY", pieces(printAssembly))],
  ]);
}

/** A program with one function or one global. */
interface Part {
  name: string;
  program: tac.Program;
}

function readSource(file: string): string {
  const text = readFileSync(join(ROOT, SOURCES, file), "utf8");
  return text.replace(/^#include "(.*)"$/gm, (_, header: string) => readSource(header));
}

function compileFile(file: string): tac.Program {
  try {
    const [program] = generatorInput(readSource(file));
    // Lowering numbers each file's string literals from the start.
    const stem = basename(file, ".c").replaceAll("-", "_");
    return renameProgram(program, (name) => (name.includes(".") ? `${stem}.${name}` : name));
  } catch (cause) {
    throw new Error(`cannot compile ${SOURCES}/${file}: ${cause}`, { cause });
  }
}

function split({ globals, functions }: tac.Program): Part[] {
  return [
    ...globals.map((global) => ({
      name: global.name,
      program: { globals: [global], functions: [] },
    })),
    ...functions.map((procedure) => ({
      name: procedure.name,
      program: { globals: [], functions: [withoutLines(procedure)] },
    })),
  ];
}

/** A fault would otherwise seem to be at that line of the user's program. */
function withoutLines(procedure: tac.Procedure): tac.Procedure {
  return { ...procedure, body: procedure.body.map(({ line: _, ...instruction }) => instruction) };
}

function printIr({ program }: Part): string {
  return printProgram(program);
}

/** Moves every symbol and label under `rt_`, where no program has any. Strings stay as they are. */
function printAssembly({ name, program }: Part): string {
  return generate(program)
    .replace(/".*"|(?<![\w.])(?:c_|L0(?=[._]))/g, (match) => {
      if (match === "c_") return "rt_";
      return match === "L0" ? `rt_${name}.L` : match;
    })
    .replace(/^\t\.data\n+(?=\t\.text)|\t\.text\n*$/g, "")
    .replace(/\n+/g, "\n");
}

function printModule(constant: string, pieces: Piece[]): string {
  const entries = pieces.map(({ name, uses, text }) => {
    const escaped = text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
    return `{ name: "${name}", uses: ${JSON.stringify(uses)}, text: \`\\\n${escaped}\` },\n`;
  });
  return `// Generated from ${SOURCES} by \`npm run generate\`. Do not edit.

import type { Piece } from "../src/pieces.ts";

export const ${constant}: readonly Piece[] = [
${entries.join("")}];
`;
}
