// What a generator asked of its `Random`, and the means to run it again with other answers.
//
// A recording is a tree: each item of a `many` and each `node` owns the choices made inside it. So
// an edit cannot shift the answers that the rest of the case gets. An edit may still change which
// questions are asked, and so within one owner each sort of question has a queue of its own, and
// an answer is kept by its meaning (this item, true) and not as the random number behind it.

import type { Generator, Random } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";

export type Choice = Answer | List | Node;

export interface Answer {
  kind: "integer" | "chance" | "pick" | "weighted";
  /** For an item, its index. */
  value: number;
  /** The value that it shrinks towards. */
  simplest: number;
  /** For an item: what tells it from the others, and how many there were. */
  among?: { key: unknown; length: number };
}

export interface List {
  kind: "list";
  fewest: number;
  items: Choice[][];
}

export interface Node {
  kind: "node";
  label: string;
  choices: Choice[];
}

export interface Recording {
  text: string;
  choices: Choice[];
  /** How many questions were asked. */
  size: number;
  /** In a replay, some item was picked from a list of another length than before. */
  shifted: boolean;
}

export interface Edit {
  from: Choice;
  to: Choice;
  /**
   * Removing a declaration shortens the lists that later choices pick from. With this they keep
   * their distance from the end of such a list, and without it from the start.
   */
  fromEnd?: boolean;
}

export type Source = Pick<Generator, "generate">;

/** A generator that asks until it likes the answer would never end on the simplest ones. */
const SPARE_QUESTIONS = 200;

/** Null if the generator declines or throws. */
export function record(source: Source, random: Random): Recording | null {
  return new Recorder(random, null, Number.POSITIVE_INFINITY).run(source, []);
}

/** Likewise. A question that the recording has no answer to gets the simplest. */
export function replay(source: Source, earlier: Recording, edit: Edit): Recording | null {
  const limit = 2 * earlier.size + SPARE_QUESTIONS;
  return new Recorder(null, edit, limit).run(source, earlier.choices);
}

class Recorder {
  /** The current owner's earlier choices, by sort and with the next one last. */
  private queues = new Map<string, Choice[]>();
  private made: Choice[] = [];
  private size = 0;
  private shifted = false;

  constructor(
    private readonly fresh: Random | null,
    private readonly edit: Edit | null,
    private readonly limit: number,
  ) {}

  run(source: Source, earlier: Choice[]): Recording | null {
    const random: Random = {
      integer: (min, max) => this.integer(min, max),
      chance: (probability) => this.chance(probability),
      pick: (items) => this.item("pick", evenly(items)),
      weighted: (items) => this.item("weighted", items),
      shuffled: (items) => this.node("a shuffle", () => this.shuffled(items)),
      many: (min, max, make, fewest = 0) => this.many(min, max, make, fewest),
      node: (label, make) => this.node(label, make),
    };
    const choices: Choice[] = [];
    try {
      const text = this.within(earlier, choices, () => source.generate(random));
      return text === null ? null : { text, choices, size: this.size, shifted: this.shifted };
    } catch {
      return null;
    }
  }

  private integer(min: number, max: number): number {
    if (min > max) throw new Error("there is nothing to choose from");
    const simplest = clamp(0, min, max);
    const earlier = this.earlierAnswer("integer")?.value;
    const value = clamp(this.fresh?.integer(min, max) ?? earlier ?? simplest, min, max);
    this.made.push({ kind: "integer", value, simplest });
    return value;
  }

  private chance(probability: number): boolean {
    const simplest = Number(probability >= 1);
    const earlier = this.earlierAnswer("chance")?.value;
    const wanted = Number(this.fresh?.chance(probability) ?? earlier ?? simplest);
    const value = clamp(wanted, simplest, Number(probability > 0));
    this.made.push({ kind: "chance", value, simplest });
    return value === 1;
  }

  private item<T>(kind: "pick" | "weighted", items: readonly (readonly [number, T])[]): T {
    const allowed = items.flatMap(([weight], index) => (weight > 0 ? index : []));
    const simplest = required(allowed[0], "item to choose");
    const earlier = this.earlierAnswer(kind);
    const wanted =
      (kind === "pick"
        ? this.fresh?.pick(allowed)
        : this.fresh?.weighted(items.map(([weight], index) => [weight, index]))) ??
      (earlier ? this.findAgain(earlier, items) : simplest);
    const value = allowed.findLast((index) => index <= wanted) ?? simplest;
    const [, item] = required(items[value], "chosen item");
    this.made.push({ kind, value, simplest, among: { key: keyOf(item), length: items.length } });
    return item;
  }

  /** Where an item that was chosen before stands in a list that may have changed. */
  private findAgain({ value, among }: Answer, items: readonly (readonly unknown[])[]): number {
    if (!among) return value;
    this.shifted ||= items.length !== among.length;
    if (this.edit?.fromEnd) return value + items.length - among.length;
    if (keyOf(items[value]?.[1]) === among.key) return value;
    const found = items.findIndex(([, item]) => keyOf(item) === among.key);
    return found < 0 ? value : found;
  }

  private shuffled<T>(items: readonly T[]): T[] {
    const left = items.map((item) => ({ item }));
    return items.map(() => {
      const [taken] = left.splice(this.integer(0, left.length - 1), 1);
      return required(taken, "shuffled item").item;
    });
  }

  private many<T>(min: number, max: number, make: (index: number) => T, fewest: number): T[] {
    const found = this.next("list");
    const earlier = found?.kind === "list" ? found.items : [];
    const list: List = { kind: "list", fewest: Math.min(fewest, min), items: [] };
    const drawn = this.fresh?.many(min, max, () => null, list.fewest);
    const length = clamp((drawn ?? earlier).length, list.fewest, max);
    this.made.push(list);
    return Array.from({ length }, (_, index) => {
      const choices: Choice[] = [];
      list.items.push(choices);
      return this.within(earlier[index] ?? [], choices, () => make(index));
    });
  }

  private node<T>(label: string, make: () => T): T {
    const node: Node = { kind: "node", label, choices: [] };
    const found = this.next(sortOf(node));
    this.made.push(node);
    return this.within(found?.kind === "node" ? found.choices : [], node.choices, make);
  }

  private within<T>(earlier: Choice[], made: Choice[], make: () => T): T {
    const outer = { queues: this.queues, made: this.made };
    this.size++;
    this.made = made;
    this.queues = new Map();
    for (const choice of earlier.toReversed()) {
      const queue = this.queues.get(sortOf(choice)) ?? [];
      queue.push(choice === this.edit?.from ? this.edit.to : choice);
      this.queues.set(sortOf(choice), queue);
    }
    try {
      return make();
    } finally {
      ({ queues: this.queues, made: this.made } = outer);
    }
  }

  private earlierAnswer(kind: Answer["kind"]): Answer | undefined {
    const found = this.next(kind);
    return found && "value" in found ? found : undefined;
  }

  private next(sort: string): Choice | undefined {
    if (++this.size > this.limit) throw new Error("the generator does not stop asking");
    return this.queues.get(sort)?.pop();
  }
}

function sortOf(choice: Choice): string {
  return choice.kind === "node" ? `node ${choice.label}` : choice.kind;
}

/** A closure is made afresh on each run, but its text stays the same. */
function keyOf(item: unknown): unknown {
  return typeof item === "function" ? String(item) : item;
}

function evenly<T>(items: readonly T[]): [number, T][] {
  return items.map((item) => [1, item]);
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
