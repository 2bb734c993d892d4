// The command line. A command's code is loaded only when it runs, so that `compile` starts quickly.

import { explainError, messageOf } from "@dragonet/harness/files";
import { Command, CommanderError, Option } from "commander";
import type { Kit } from "./kit.ts";
import type { Product } from "./pipeline.ts";
import { paint, printable, printError, STDERR } from "./terminal.ts";
import { UsageError, wholeNumber } from "./usage.ts";

const FORMS: Product["form"][] = ["tokens", "ast", "symbols", "types", "attributes", "ir", "asm"];

const MINE = ["--mine <labs>", "use your own stages for these labs: 1,2 or all"] as const;

/** The student's commands. The grader adds the instructor's. */
export function createProgram(kit: Kit): Command {
  const program = new Command("dragonet")
    .description("A compiler course in a box")
    .exitOverride()
    .commandsGroup("For students:");
  addLabCommands(program, kit);
  addCompilerCommands(program, kit);
  addServeCommand(program, kit);
  return program;
}

function addLabCommands(program: Command, kit: Kit): void {
  program
    .command("test")
    .description("run labs/LAB/src against the public cases")
    .argument("[lab]", "a lab, such as 01-lexer or 1 (default: all)")
    .option("--case <glob>", "only these cases, by part, topic or name")
    .option("--watch", "run again at every save")
    .action(async (lab, options) => {
      process.exitCode = await (await import("./commands/test.ts")).testCommand(lab, options, kit);
    });
  program
    .command("hint")
    .description("give the next hint for the part that is failing")
    .argument("[lab]", "a lab (default: the first that is started and fails)")
    .option("--part <part>", "this part, or part/topic, whether or not it fails")
    .option("--level <n>", "show this many hints", wholeNumber(1, 3))
    .action(async (lab, options) => {
      process.exitCode = await (await import("./commands/hint.ts")).hintCommand(lab, options, kit);
    });
  program
    .command("pack")
    .description("write the archive to hand in, and check it as the grader will")
    .argument("[labs]", "only these labs, separated by commas (default: all)")
    .option("-o, --output <file>", "where to write it", "submission.zip")
    .action(async (labs, options) => {
      process.exitCode = await (await import("./commands/pack.ts")).packCommand(labs, options, kit);
    });
  program
    .command("update")
    .description("take a newer kit's files into this one, keeping your work")
    .argument("<dir>", "a fresh copy of the newer kit")
    .action(async (folder) => {
      process.exitCode = await (await import("./commands/update.ts")).updateCommand(folder, kit);
    });
}

function addCompilerCommands(program: Command, kit: Kit): void {
  program
    .command("compile")
    .description("compile C, and print the result of a stage")
    .argument("<file.c>")
    .addOption(new Option("--emit <form>", "what to print").choices(FORMS).default("asm"))
    .option("--json", "print the stage's data as JSON")
    .option("-O, --optimise", "optimise")
    .option("-o, --output <file>", "write to a file")
    .option(...MINE)
    .action(async (file, options) => {
      const { compileCommand } = await import("./commands/compile.ts");
      process.exitCode = await compileCommand(file, options, kit);
    });
  machineCommand(program, "run")
    .description("run a C, three-address or assembly program")
    .argument("<files...>", "one .c file, one .tac file, or any number of .s files")
    .option("-O, --optimise", "optimise C or three-address code first")
    .option("--stats", "count the instructions that ran, by class and by function")
    .action(async (files, options) => {
      process.exitCode = await (await import("./commands/run.ts")).runCommand(files, options, kit);
    });
  machineCommand(program, "debug")
    .description("step through a C or assembly program, forwards and backwards")
    .argument("<files...>", "one .c file, or any number of .s files")
    .option("--input <file>", "the program's input (default: ask when it reads)")
    .action(async (files, options) => {
      const { debugCommand } = await import("./commands/debug.ts");
      process.exitCode = await debugCommand(files, options, kit);
    });
}

function addServeCommand(program: Command, kit: Kit): void {
  program
    .command("serve")
    .description("serve a site to this machine; in a kit, the playground on your own stages")
    .argument("[dir]", "the site, or the folder given to --out (default: out)")
    .option("--mine <labs>", "in a kit, your stages for these labs and references for the rest")
    .option("--port <n>", "the port (default: the first free from 4173)", wholeNumber(0, 65535))
    .action(async (folder, options) => {
      const { serveCommand } = await import("./commands/serve.ts");
      process.exitCode = await serveCommand(folder, options, kit);
    });
}

/** A command that starts the emulator. */
function machineCommand(program: Command, name: string): Command {
  const dialect = new Option("--dialect <name>", "whose rules assembly follows");
  return program
    .command(name)
    .option(...MINE)
    .option("--max-steps <n>", "stop after this many", wholeNumber(1, 1e15), 2_000_000_000)
    .option("--check-convention", "stop at a breach of the calling convention")
    .addOption(dialect.choices(["auto", "spim", "mars"]).default("auto"))
    .option("--files <dir>", "let the program open files in this folder")
    .option("--delay-slots", "run the instruction after each branch and jump")
    .option("--no-handlers", "stop at a fault even if there is a .ktext handler");
}

export async function runProgram(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const usage = error instanceof UsageError;
    const explanation = usage ? error.message : explainError(error);
    const message =
      explanation ?? `Dragonet failed: ${messageOf(error)} (DRAGONET_TRACE=1 says where)`;
    printError(`${paint("red", "error:", STDERR)} ${printable(message)}`);
    if (process.env.DRAGONET_TRACE && error instanceof Error) printError(error.stack ?? "");
    process.exitCode = usage ? 2 : 1;
  }
}
