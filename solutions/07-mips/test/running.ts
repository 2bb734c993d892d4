// Runs a program on each of the two machines, for tests that compare them with each other or with
// an oracle. Output has one character for each byte.

import { bufferedIo, O32, runAssembly, runTac } from "@dragonet/runtime";
import type * as tac from "@dragonet/tac";
import { generate } from "../src/index.ts";

export function emulate(program: tac.Program, input = "", limits = {}) {
  const io = bufferedIo(Buffer.from(input, "latin1"));
  return summarise(runAssembly(generate(program), { io, convention: O32, ...limits }), io);
}

export function interpret(program: tac.Program, input = "", limits = {}) {
  const io = bufferedIo(Buffer.from(input, "latin1"));
  return summarise(runTac(program, { io, ...limits }), io);
}

function summarise(outcome, io) {
  const output = Buffer.from(io.output()).toString("latin1");
  return { output, status: outcome.kind === "exit" ? outcome.status : JSON.stringify(outcome) };
}
