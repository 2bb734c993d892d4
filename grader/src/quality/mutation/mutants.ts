// A reference's mutants. Stryker's instrumenter lists them, and writes them all into one source in
// which each has a switch and a coverage counter.

import { seededRandom } from "@dragonet/harness/random";
import type { Sources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { fingerprint } from "../../fingerprint.ts";
import { type Outline, outlines, type Range } from "./outline.ts";

export interface Mutant extends Range {
  /** Its switch in the instrumented sources. */
  id: number;
  /** One readable line, which changes only if the declaration that holds the mutant does. */
  key: string;
  file: string;
  line: number;
  /** The name of that declaration, and a fingerprint of its text. */
  scope: string;
  scopeVersion: string;
  replacement: string;
  /** It changes nothing but the text of a message. */
  wording: boolean;
}

interface Mutated {
  mutants: Mutant[];
  /** They call `stryMutAct_9fa48("ID")` to ask a switch, and `stryCov_9fa48("ID", ...)` to count. */
  instrumented: Sources;
}

type Found = Awaited<ReturnType<Instrumenter["instrument"]>>["mutants"][number];

/** Their replacements may bind less tightly than what they replace. */
const LOOSENING = ["LogicalOperator", "BooleanLiteral", "UnaryOperator"];
const KEY_WIDTH = 60;
const KEY_CONTEXT = 20;

export async function mutate(reference: Sources): Promise<Mutated> {
  const outlined = outlines(reference);
  const inputs = [...outlined.keys()].sort().map((name) => ({
    name,
    content: withoutConstAssertions(required(reference.get(name), name)),
    mutate: true,
  }));
  const options = { plugins: null, excludedMutations: [], ignorers: [], noHeader: true };
  const { files, mutants } = await new Instrumenter(silence()).instrument(inputs, options);
  const instrumented = new Map(reference);
  for (const { name, content } of files) instrumented.set(name, content);
  const described = inputs.flatMap(({ name }) =>
    describeAll(
      mutants.filter(({ fileName, status }) => fileName === name && status !== "Ignored"),
      required(reference.get(name), name),
      required(outlined.get(name), name),
    ),
  );
  return { mutants: described, instrumented };
}

/** The reference as it would be if someone had typed the mutant. */
export function withMutant(reference: Sources, { file, start, end, replacement }: Mutant): Sources {
  const text = required(reference.get(file), file);
  return new Map(reference).set(file, text.slice(0, start) + replacement + text.slice(end));
}

/** The same seed gives the same sample, and a smaller sample is part of a larger one. */
export function sample(mutants: Mutant[], count: number, seed: string): Mutant[] {
  const chosen = new Set(seededRandom(seed).shuffled(mutants).slice(0, count));
  return mutants.filter((mutant) => chosen.has(mutant));
}

/** Stryker leaves alone whatever is under an `as`, which would spare whole tables. */
function withoutConstAssertions(text: string): string {
  return text.replace(/(?<=[\]}"]) as const\b/g, (found) => " ".repeat(found.length));
}

function silence(): ConstructorParameters<typeof Instrumenter>[0] {
  const off = (): boolean => false;
  const levels = { trace: off, debug: off, info: off, warn: off, error: off, fatal: off };
  const quiet = { isTraceEnabled: off, isDebugEnabled: off, isInfoEnabled: off };
  return { ...levels, ...quiet, isWarnEnabled: off, isErrorEnabled: off, isFatalEnabled: off };
}

function describeAll(found: Found[], text: string, outline: Outline): Mutant[] {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offset = ({ line, column }: Found["location"]["start"]): number =>
    required(lineStarts[line], "line of a mutant") + column;
  const repeats = new Map<string, number>();
  return found.map(({ id, fileName: file, location, mutatorName, replacement }) => {
    const [start, end] = [offset(location.start), offset(location.end)];
    const scope = required(
      outline.scopes.findLast((scope) => scope.start <= start && end <= scope.end),
      "declaration of a mutant",
    );
    const change = `${file} ${scope.name}: ${describeChange(text.slice(start, end), replacement)}`;
    const repeat = (repeats.get(change) ?? 0) + 1;
    repeats.set(change, repeat);
    return {
      id: Number(id),
      key: repeat === 1 ? change : `${change} (${repeat})`,
      file,
      line: location.start.line + 1,
      start,
      end,
      scope: scope.name,
      scopeVersion: fingerprint(text.slice(scope.start, scope.end)),
      replacement: LOOSENING.includes(mutatorName) ? `(${replacement})` : replacement,
      wording: mutatorName === "StringLiteral" && outline.wording.has(start),
    };
  });
}

/** Long code is shown from a little before the first difference. */
function describeChange(original: string, replacement: string): string {
  const flatten = (code: string): string => code.replace(/^\s*\/\/ .*$/gm, "").replace(/\s+/g, " ");
  const [before, after] = [flatten(original), flatten(replacement)];
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const from = same < KEY_WIDTH - KEY_CONTEXT ? 0 : same - KEY_CONTEXT;
  const clip = (code: string): string =>
    `${from > 0 ? "…" : ""}${code.slice(from, from + KEY_WIDTH)}${code.length > from + KEY_WIDTH ? "…" : ""}`;
  return `${clip(before)} → ${clip(after)}`;
}
