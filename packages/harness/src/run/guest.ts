// Runs inside the `vm` context, beside the submission.
//
// The submission can patch the built-ins that this file uses, and so spoil its own replies. That
// gains it nothing: no expected result is here, and the grader checks whatever comes back.

import { NOT_IMPLEMENTED } from "@dragonet/language/internal";
import { decode, encode, WireError } from "../wire.ts";
import { framesOf, installGlobals, takeLogs } from "./guest-globals.ts";
import { LIMITS } from "./limits.ts";
import type { CountedProgram, Reply } from "./protocol.ts";

type Ending = Pick<Reply, "outcome" | "text"> & { stack?: string };

const quote = JSON.stringify;
const OUT_OF_MEMORY = /^Array buffer allocation failed|^Invalid string length/;

let loaded: ReturnType<CountedProgram["load"]> | undefined;
let next: () => string;

installGlobals();

/** Takes the arguments of `run`, which must start from a script to have a time limit. */
export function prepare(
  program: CountedProgram,
  part: string,
  name: string,
  args: string,
  budget: number,
): void {
  next = (): string => {
    program.setBudget(budget);
    const ending = attempt(() => call(program, part, name, args));
    const steps = budget - program.remaining();
    const { outcome, text } = steps > budget ? { outcome: "out-of-steps", text: "" } : ending;
    // Quoting strings one by one keeps a patched `toJSON` from running.
    const { logs, logFrames } = takeLogs();
    return `{"outcome":"${outcome}","text":${quote(text)},"stack":${quote(ending.stack ?? "")},\
"logs":${quote(logs)},"logFrames":${quote(logFrames)},"steps":${steps}}`;
  };
}

/** Never throws, so that no object of the submission's reaches the host. */
export function run(): string | null {
  try {
    return next();
  } catch {
    return null;
  }
}

function call(program: CountedProgram, part: string, name: string, args: string): Ending {
  const values = decode(args);
  loaded ??= program.load();
  const stage = loaded.lab[name];
  if (typeof stage !== "function") {
    return { outcome: "not-implemented", text: `src/index.ts does not export ${name}` };
  }
  const driver = loaded.drivers[part];
  const target = typeof driver === "function" ? driver.bind(undefined, stage) : stage;
  const result: unknown = Function.prototype.apply.call(target, undefined, values);
  return { outcome: "returned", text: encode(result, LIMITS.resultCharacters) };
}

function attempt(action: () => Ending): Ending {
  try {
    return action();
  } catch (thrown) {
    try {
      return { ...classify(thrown), stack: framesOf(thrown).join(" ") };
    } catch {
      return { outcome: "threw", text: "a value that cannot be shown" };
    }
  }
}

function classify(thrown: unknown): Ending {
  const short = (text: unknown): string => String(text).slice(0, LIMITS.messageCharacters + 1);
  if (thrown instanceof WireError) {
    return { outcome: "malformed-output", text: `the result is not plain data: ${thrown.message}` };
  }
  if (thrown instanceof Error && thrown.name === NOT_IMPLEMENTED) {
    return { outcome: "not-implemented", text: short(thrown.message) };
  }
  const exhausted = thrown instanceof RangeError && OUT_OF_MEMORY.test(thrown.message);
  return { outcome: exhausted ? "out-of-memory" : "threw", text: short(thrown) };
}
