// What the grader, the sandboxed child process and the guest inside it say to one another.
// Between processes each message is one line of JSON. Only strings and numbers reach the guest.

/** The guest's name inside its context. */
export const GUEST = "dragonetGuest";

/** What a stack trace calls the bundled lab. */
export const SCRIPT = "dragonet-lab";

export interface Call {
  /** Calls share a context, and so any tables built lazily, only while this stays the same. */
  context: string;
  part: string;
  export: string;
  /** In wire form. */
  args: string;
  budget: number;
  cpuSeconds: number;
}

export type Request =
  { kind: "start"; guest: string; script: string } | { kind: "call"; call: Call };

export const OUTCOMES = [
  "returned",
  "not-implemented",
  "threw",
  "malformed-output",
  "out-of-steps",
  "out-of-cpu",
  "out-of-memory",
] as const;

export interface Reply {
  outcome: (typeof OUTCOMES)[number];
  /** The result in wire form if the call returned, and otherwise a message. */
  text: string;
  /** Where it threw or was stopped: `LINE:COLUMN` of each frame in the script, between spaces. */
  stack: string;
  logs: string;
  /** Likewise, the frame that wrote each line of the logs. */
  logFrames: string;
  steps: number;
}

export function bareReply(outcome: Reply["outcome"], text = ""): Reply {
  return { outcome, text, stack: "", logs: "", logFrames: "", steps: 0 };
}

/** A bundled lab, with its step counter. */
export interface CountedProgram {
  setBudget(budget: number): void;
  remaining(): number;
  load(): { lab: Record<string, unknown>; drivers: Record<string, unknown> };
}
