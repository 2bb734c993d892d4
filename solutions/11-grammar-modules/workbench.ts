import type { Workbench } from "@dragonet/harness/lab";
import { cfg, readDescription, readModules } from "@dragonet/language";
import { type GrammarPanel, guardedView, note } from "../grammar/panels.ts";
import { generate } from "./src/index.ts";
import { parse } from "./src/runtime/parser.ts";
import { scan } from "./src/runtime/scanner.ts";
import type { Problem, Tables } from "./src/runtime/tables.ts";
import { checkDescription, type Warning } from "./views/check.ts";
import { flattenChecked } from "./views/check-modules.ts";
import { emitTypes } from "./views/emit.ts";
import { CALCULATION, CALCULATOR, EMBEDDING, remainders, SLIPS } from "./views/examples.ts";
import { parseText, showOutline } from "./views/show.ts";

function hasModules(grammar: string): boolean {
  return /^\s*%module\b/m.test(grammar);
}

function code(caption: string, text: string, language = "text"): GrammarPanel {
  return { kind: "code", language, caption, text };
}

function problem({ message, span }: Problem): GrammarPanel {
  return { kind: "problem", input: "input", message, span };
}

function warning({ message, span }: Warning): GrammarPanel {
  return note(`Warning, line ${span.line}: ${message}.`);
}

function flattened(grammar: string, level: "words" | "characters"): GrammarPanel[] {
  if (!hasModules(grammar)) return [note("This tab is for a grammar that starts with %module.")];
  const result = flattenChecked(readModules(grammar), level);
  const panel = code(`One grammar, over ${level}.`, cfg.showGrammar(result.grammar));
  return [...result.warnings.map(warning), panel];
}

function generated(grammar: string, show: (tables: Tables) => GrammarPanel[]): GrammarPanel[] {
  if (hasModules(grammar)) return [note("This tab is for a grammar with %token, and no modules.")];
  const description = readDescription(grammar);
  const warnings = checkDescription(description).map(warning);
  return [...show(generate(description)), ...warnings];
}

function parsed(grammar: string, input: string): GrammarPanel[] {
  if (!hasModules(grammar)) {
    return generated(grammar, (tables) => {
      const { tree, problems } = parse(tables, input);
      return tree ? [code("The tree.", showOutline(tree))] : problems.map(problem);
    });
  }
  const result = flattenChecked(readModules(grammar), "characters");
  const { outcome, verdict } = parseText(result.grammar, input);
  return [
    outcome.accepted ? note(verdict.message) : problem(verdict),
    ...result.warnings.map(warning),
  ];
}

function tokenPanels({ scanner }: Tables, input: string): GrammarPanel[] {
  const { tokens, problems } = scan(scanner, input);
  const rows = tokens.map(({ kind, text, value }) => [kind, text, JSON.stringify(value)]);
  const header = ["Terminal", "Text", "Value"];
  return [...problems.map(problem), { kind: "table", caption: "The tokens.", header, rows }];
}

const EMBEDDED = "{ go; // braces group here\n  pascal BEGIN { and are comments here } Go end.\n}";

const workbench: Workbench<"grammar" | "input"> = {
  title: "Modules and generator workbench",
  summary: "Type some modules, or a grammar with token definitions, and a text to parse.",
  inputs: { grammar: "Grammar", input: "Text" },
  examples: [
    { name: "Extending by clone", texts: { grammar: remainders("<="), input: "a*b%c" } },
    { name: "Extending by reference", texts: { grammar: remainders("<-"), input: "a*b%c" } },
    { name: "Two kinds of comment", texts: { grammar: EMBEDDING, input: EMBEDDED } },
    { name: "A generated front end", texts: { grammar: CALCULATOR, input: CALCULATION } },
    { name: "Error recovery", texts: { grammar: CALCULATOR, input: SLIPS } },
  ],
  views: [
    guardedView("Parse", parsed),
    guardedView("Flattened", (grammar) => flattened(grammar, "words")),
    guardedView("Characters", (grammar) => flattened(grammar, "characters")),
    guardedView("Tokens", (grammar, input) =>
      generated(grammar, (tables) => tokenPanels(tables, input)),
    ),
    guardedView("Types", (grammar) =>
      generated(grammar, ({ tree }) => [
        code("The generated ast.ts.", emitTypes(tree), "typescript"),
      ]),
    ),
  ],
};

export default workbench;
