// `dragonet grammar`: the references of the grammar labs, as tools for a grammar of one's own.

import type { createProgram } from "@dragonet/cli";

type Command = ReturnType<typeof createProgram>;

const grammarTools = () => import("@dragonet/solutions/grammar/command");

export function addGrammarCommands(program: Command): void {
  const grammar = program.command("grammar").description("work on a grammar file of your own");
  for (const add of [addAnalyze, addParse, addTransform, addFlatten, addGenerate]) add(grammar);
}

function addAnalyze(grammar: Command): void {
  grammar
    .command("analyze")
    .description("print nullable, FIRST and FOLLOW, and explain each LL(1) conflict")
    .argument("<file>")
    .option("--json", "print the result as JSON")
    .action(async (file, options) => {
      process.exitCode = (await grammarTools()).analyzeCommand(file, options);
    });
}

function addParse(grammar: Command): void {
  grammar
    .command("parse")
    .description("parse tokens with any grammar, count the trees and show ambiguities")
    .argument("<file>")
    .option("--tokens <text>", "the input, as terminals separated by spaces")
    .addOption(
      grammar.createOption("--input <file>", "read the tokens from a file").conflicts("tokens"),
    )
    .option("--json", "print the result as JSON")
    .addOption(
      grammar.createOption("--tree", "print one of the trees too").conflicts(["json", "dot"]),
    )
    .addOption(grammar.createOption("--dot", "print the forest for Graphviz").conflicts("json"))
    .action(async (file, options) => {
      process.exitCode = (await grammarTools()).parseCommand(file, options);
    });
}

function addTransform(grammar: Command): void {
  grammar
    .command("transform")
    .description("rewrite a grammar for a top-down parser, keeping its language and actions")
    .argument("<file>")
    .option(
      "--steps <steps>",
      "any of bnf, useless, empty, left-recursion, left-corner and factor, separated by commas " +
        "(default: left-recursion,useless,factor)",
    )
    .option("--trees", "first give each production an action that builds its node")
    .option("--greedy", "settle a first/follow conflict by reading the token")
    .option("--json", "print the result as JSON")
    .action(async (file, options) => {
      process.exitCode = (await grammarTools()).transformCommand(file, options);
    });
}

function addFlatten(grammar: Command): void {
  grammar
    .command("flatten")
    .description("resolve grammar modules into one character-level grammar")
    .argument("<files...>")
    .option("--main <module>", "the main module (default: the first)")
    .addOption(
      grammar.createOption("--words", "leave terminals whole").conflicts(["text", "input"]),
    )
    .option("--text <text>", "parse this text with the result, instead of printing it")
    .addOption(grammar.createOption("--input <file>", "likewise, for a file").conflicts("text"))
    .option("--json", "print the result as JSON")
    .action(async (files, options) => {
      process.exitCode = (await grammarTools()).flattenCommand(files, options);
    });
}

function addGenerate(grammar: Command): void {
  grammar
    .command("generate")
    .description("generate a scanner, a parser, tree types, a walker, and a tree writer and reader")
    .argument("<file>")
    .option("--out <dir>", "where to write the TypeScript")
    .addOption(
      grammar.createOption("--input <file>", "parse a file and print its tree").conflicts("out"),
    )
    .option("--json", "print the result as JSON; alone, print the tables")
    .action(async (file, options) => {
      const { ROOT } = await import("./course/root.ts");
      process.exitCode = (await grammarTools()).generateCommand(file, options, ROOT);
    });
}
