// `grammar flatten`: the one grammar that some modules stand for.

import { print, printable } from "@dragonet/cli";
import { cfg, checkModuleSyntax, readModules } from "@dragonet/language";
import { flattenChecked } from "../11-grammar-modules/views/check-modules.ts";
import { parseText } from "../11-grammar-modules/views/show.ts";
import { Sources } from "./sources.ts";

export interface FlattenOptions {
  main?: string;
  words?: boolean;
  text?: string;
  input?: string;
  json?: boolean;
}

export function flattenCommand(paths: string[], options: FlattenOptions): number {
  const sources = Sources.read(paths);
  // Each file must stand alone, or an unfinished rule would be blamed on the next file.
  for (const file of sources.files) {
    const status = new Sources([file]).guard(() => {
      checkModuleSyntax(file.text);
      return 0;
    });
    if (status !== 0) return status;
  }
  return sources.guard(() => {
    const specification = readModules(sources.text, options.main);
    const { grammar, warnings } = flattenChecked(
      specification,
      options.words ? "words" : "characters",
    );
    sources.report(warnings, "grammar", true);
    const input = inputOf(options);
    if (input) printParse(grammar, input, options);
    else print(options.json ? JSON.stringify(grammar) : printable(cfg.showGrammar(grammar)));
    return 0;
  });
}

function inputOf({ text, input }: FlattenOptions): Sources | null {
  if (input !== undefined) return Sources.read([input]);
  return text === undefined ? null : new Sources([{ name: "--text", text }]);
}

function printParse(grammar: cfg.Grammar, input: Sources, { json }: FlattenOptions): void {
  const { outcome, verdict } = parseText(grammar, input.text);
  const { accepted, trees, stats } = outcome;
  print(json ? JSON.stringify({ accepted, trees, stats }) : printable(verdict.message));
  if (!accepted && !json)
    input.report([{ ...verdict, message: "the text goes wrong here" }], "syntax");
}
