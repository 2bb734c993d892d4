// Shrinks a failing case by editing the choices that generated it, as Hypothesis does. Whatever
// comes out is the generator's own work, so it is as sound as any other of its cases.

import {
  type Answer,
  type Choice,
  type Edit,
  type List,
  type Node,
  type Recording,
  replay,
  type Source,
} from "./recording.ts";

interface Oracle {
  /** It is never asked twice about one text. */
  fails(text: string): Promise<boolean>;
  /** Asked before each run of the generator. Shrinking ends once it says no. */
  mayGoOn(): boolean;
}

type Pass = (choice: Choice) => Iterable<Edit>;

/** Those that can remove most come first, since the budget may not last. */
const PASSES: Pass[] = [
  (choice) => (choice.kind === "list" ? removals(choice) : []),
  (choice) => (choice.kind === "node" ? replacements(choice) : []),
  (choice) => ("value" in choice ? lowerings(choice) : []),
];

/** An inner node far down is reached in several steps. */
const MOST_HOISTS = 8;
const MOST_EARLIER_ITEMS = 4;
const READABLE = 10_000;

/** Every failing text that it went through, from the smallest to the one that it began with. */
export async function shrink(source: Source, start: Recording, oracle: Oracle): Promise<string[]> {
  const shrinker = new Shrinker(source, start, oracle);
  for (let before = null; before !== shrinker.best; ) {
    before = shrinker.best;
    for (const pass of PASSES) await shrinker.sweep(pass);
  }
  const latestFirst = shrinker.failing.toReversed();
  return latestFirst.sort((a, b) => countLines(a) - countLines(b) || a.length - b.length);
}

export function countLines(text: string): number {
  return text.trimEnd().split("\n").length;
}

class Shrinker {
  readonly failing: string[];
  private readonly tried: Set<string>;

  constructor(
    private readonly source: Source,
    public best: Recording,
    private readonly oracle: Oracle,
  ) {
    this.failing = [best.text];
    this.tried = new Set(this.failing);
  }

  /** Outer choices come first. One that has been improved is tried again. */
  async sweep(pass: Pass): Promise<void> {
    let sites = outerFirst(this.best.choices);
    for (let at = 0, site = sites[0]; site; site = sites[at]) {
      if (await this.improve(pass(site))) sites = outerFirst(this.best.choices);
      else at++;
    }
  }

  private async improve(edits: Iterable<Edit>): Promise<boolean> {
    for (const edit of edits) {
      for (const fromEnd of edit.from.kind === "list" ? [false, true] : [false]) {
        if (!this.oracle.mayGoOn()) return false;
        const candidate = replay(this.source, this.best, { ...edit, fromEnd });
        if (candidate && (await this.accepts(candidate))) {
          this.best = candidate;
          return true;
        }
        if (candidate?.shifted === false) break;
      }
    }
    return false;
  }

  private async accepts(candidate: Recording): Promise<boolean> {
    const { text } = candidate;
    const { best } = this;
    const simpler = (candidate.size - best.size || height(candidate) - height(best)) < 0;
    if (text === best.text) return simpler;
    const smaller = simpler || text.length < best.text.length;
    if (!smaller || countLines(text) > countLines(best.text) || this.tried.has(text)) return false;
    this.tried.add(text);
    if (!(await this.oracle.fails(text))) return false;
    this.failing.push(text);
    return true;
  }
}

/** How far its answers are from the simplest, in all. */
function height({ choices }: Recording): number {
  return outerFirst(choices).reduce(
    (sum, choice) => sum + ("value" in choice ? Math.abs(choice.value - choice.simplest) : 0),
    0,
  );
}

/** Level by level, and each from its end: what comes later may be all that needs what came before. */
function outerFirst(choices: Choice[]): Choice[] {
  const all = choices.toReversed();
  for (const choice of all) {
    if (choice.kind === "node") for (const inner of choice.choices.toReversed()) all.push(inner);
    if (choice.kind === "list") for (const inner of choice.items.flat().reverse()) all.push(inner);
  }
  return all;
}

/** Runs of items: all that may go, then half as many, and so on down to each alone. */
function* removals(list: List): Iterable<Edit> {
  const { items, fewest } = list;
  for (let run = items.length - fewest; run > 0; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let end = items.length; end > 0; end -= run) {
      const start = Math.max(end - run, 0);
      yield { from: list, to: { ...list, items: items.toSpliced(start, end - start) } };
    }
  }
}

/** The simplest node of its kind, and then those inside it. */
function* replacements(node: Node): Iterable<Edit> {
  const below = outerFirst(node.choices);
  if (!below.every(isSimplest)) yield { from: node, to: { ...node, choices: [] } };
  const inner = below.filter((choice) => choice.kind === "node" && choice.label === node.label);
  for (const to of inner.slice(0, MOST_HOISTS)) yield { from: node, to };
}

function isSimplest(choice: Choice): boolean {
  if (choice.kind === "list") return choice.items.length === choice.fewest;
  return choice.kind === "node" || choice.value === choice.simplest;
}

function* lowerings(answer: Answer): Iterable<Edit> {
  const { kind, value, simplest } = answer;
  const distance = Math.abs(value - simplest);
  // Items have no order but the generator's, so the first few are tried.
  const nearer =
    kind === "integer"
      ? [0, 1, ...approach(distance)]
      : Array.from({ length: MOST_EARLIER_ITEMS }, (_, index) => index);
  for (const step of new Set(nearer.filter((step) => step >= 0 && step < distance))) {
    const lowered = simplest + Math.sign(value - simplest) * step;
    yield { from: answer, to: { kind, simplest, value: lowered } };
  }
}

/** Half of it, three quarters, and so on. Past a few digits, a nearer number reads no better. */
function* approach(distance: number): Iterable<number> {
  const least = distance < READABLE ? 1 : distance / 2;
  for (let gap = distance / 2; gap >= least; gap /= 2) yield distance - Math.floor(gap);
}
