import {
  type AssembleOptions,
  assemble,
  bufferedIo,
  type Program,
  type RunOptions,
  run,
  type Source,
} from "../src/index.ts";

function sources(text: string | Source[]): Source[] {
  return typeof text === "string" ? [{ name: "t.s", text }] : text;
}

/** The tests pin SPIM's dialect unless they say otherwise. */
export function build(text: string | Source[], options: AssembleOptions = {}): Program {
  const assembled = assemble(sources(text), { dialect: "spim", ...options });
  if (!assembled.ok) throw new Error(JSON.stringify(assembled.diagnostics, null, 1));
  return assembled.program;
}

/** Each diagnostic as `line:column code`. */
export function errors(text: string | Source[], options: AssembleOptions = {}): string[] {
  const assembled = assemble(sources(text), { dialect: "spim", ...options });
  return assembled.ok ? [] : assembled.diagnostics.map((d) => `${d.line}:${d.column} ${d.code}`);
}

export function execute(
  text: string | Source[],
  options: RunOptions & AssembleOptions = {},
  input = "",
) {
  const io = bufferedIo(input);
  const result = run(build(text, options), io, options);
  return { ...result, output: new TextDecoder().decode(io.output()) };
}

export const PRINT = "li $v0, 1; syscall";
export const EXIT = "li $v0, 10; syscall";

/** What `$a0` holds after `code`. */
export function a0After(code: string): number {
  const result = execute(`${code}\n${PRINT}\n${EXIT}`);
  if (result.kind === "fault") throw new Error(result.message);
  return Number(result.output);
}
