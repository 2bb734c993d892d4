// The globals that a submission sees: JavaScript's own, with nothing that varies between runs,
// and the few of Node's that a compiler wants.

import { TextDecoder, TextEncoder } from "@kayahr/text-encoding/no-encodings";
import structuredClone from "@ungap/structured-clone";
import { encode } from "../wire.ts";
import { LIMITS } from "./limits.ts";
import { type Reply, SCRIPT } from "./protocol.ts";

/** Enough to see each line of an endless recursion twice. */
const STACK_FRAMES = 64;
const FRAME = new RegExp(`(?<=${SCRIPT}:)\\d+:\\d+`, "g");

let logs = "";
let logFrames = "";

export function takeLogs(): Pick<Reply, "logs" | "logFrames"> {
  const taken = { logs, logFrames };
  logs = "";
  logFrames = "";
  return taken;
}

/** `LINE:COLUMN` of each frame that lies in the lab's script, innermost first. */
export function framesOf(thrown: unknown): string[] {
  const stack = thrown instanceof Error ? String(thrown.stack) : "";
  return stack.match(FRAME)?.slice(0, STACK_FRAMES) ?? [];
}

export function installGlobals(): void {
  // These tell the time, or show when memory is collected.
  const varying = ["Intl", "Temporal", "Atomics", "WeakRef", "FinalizationRegistry"];
  // These hold memory that is not measured with the other buffers.
  const unmeasured = ["SharedArrayBuffer", "WebAssembly"];
  for (const name of [...varying, ...unmeasured]) Reflect.deleteProperty(globalThis, name);
  for (const name of ["log", "info", "debug", "warn", "error"]) Reflect.set(console, name, log);
  // Node's own would be host objects, so these are written in JavaScript.
  Object.assign(globalThis, { structuredClone, TextDecoder, TextEncoder });
  Error.stackTraceLimit = STACK_FRAMES;
  stopClock();
  seedRandom();
}

function log(...values: unknown[]): void {
  if (logs.length > LIMITS.logCharacters) return;
  const text = `${values.map(format).join(" ")}\n`.slice(0, LIMITS.logCharacters + 1);
  logs += text;
  logFrames += callerFrame() + " ".repeat(text.split("\n").length - 1);
}

function callerFrame(): string {
  Error.stackTraceLimit = 4;
  const here = new Error();
  Error.stackTraceLimit = STACK_FRAMES;
  return framesOf(here)[0] ?? "";
}

function format(value: unknown): string {
  if (typeof value !== "object") return String(value);
  try {
    const plain = value instanceof Map || value instanceof Set ? [...value] : value;
    return value instanceof Error ? String(value) : encode(plain, LIMITS.logCharacters);
  } catch {
    return "[a large or unusual object]";
  }
}

function stopClock(): void {
  Date.now = (): number => 0;
  const stopped = new Proxy(Date, {
    apply: (RealDate) => new RealDate(0).toUTCString(),
    construct: (RealDate, args) => Reflect.construct(RealDate, args.length > 0 ? args : [0]),
  });
  Date.prototype.constructor = stopped;
  globalThis.Date = stopped;
}

function seedRandom(): void {
  let state = 1;
  Math.random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
