// Cases in C. A line may end with `// reads as: TEXT`, where the text is the same code with more
// parentheses. Putting it in place of the line must not change the tree.

import { type CaseFile, confirmDiagnostics, preparer } from "@dragonet/harness/lab";
import { errorsPart, treesPart } from "@dragonet/labs/02-parser/lab";
import { type ast, checkSubset, required } from "@dragonet/language";
import { printProgram } from "@dragonet/language/print";
import { parserInput, resolverInput } from "../../inputs.ts";
import { parse } from "../src/index.ts";

function confirmReadings(file: CaseFile, program: ast.Program): void {
  const [bracketed] = resolverInput(file.text.replace(/^.*\/\/ reads as: /gm, ""));
  const shape = (tree: ast.Program): string => printProgram(tree).replace(/ <\d+:\d+>$/gm, "");
  if (shape(program) !== shape(bracketed)) throw new Error("a line does not read as it says");
}

const treesPreparer = preparer(treesPart, (file) => {
  const args = parserInput(file.text);
  const { program, diagnostics } = parse(...args);
  confirmDiagnostics(file, "parser", diagnostics);
  const expected = required(program, "tree");
  confirmDiagnostics(file, "subset", checkSubset(expected));
  confirmReadings(file, expected);
  return { args, expected };
});

const errorsPreparer = preparer(errorsPart, (file) => {
  const args = parserInput(file.text);
  const { diagnostics } = parse(...args);
  confirmDiagnostics(file, "parser", diagnostics);
  required(diagnostics[0], "error in the program");
  return { args, expected: diagnostics };
});

export const programPreparers = [treesPreparer, errorsPreparer];
