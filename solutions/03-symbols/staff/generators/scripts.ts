// Cases for `table`. The answers come from another design than the reference's: each scope has a
// map of its own, and a look-up tries the open ones from the innermost.

import type { Random } from "@dragonet/harness/lab";
import { type NameSpace, required, type Scope } from "@dragonet/language";

/** What a topic's scripts may do. */
export interface Repertoire {
  names: string[];
  spaces: NameSpace[];
  kinds: Scope["kind"][];
  /** Whether they go back into scopes and ask about the tree. */
  reopens?: boolean;
}

interface Table {
  label: string;
  kind: Scope["kind"];
  children: Table[];
  /** By name space and name. */
  symbols: Map<string, number>;
}

/** Null if no question has a symbol for its answer. */
export function script(random: Random, repertoire: Repertoire): string | null {
  const writer = new ScriptWriter(random, repertoire);
  const lines = random.many(16, 24, () => writer.step(), 1).flat();
  return lines.some((line) => /=> \d/.test(line)) ? `${lines.join("\n")}\n` : null;
}

class ScriptWriter {
  private readonly open: Table[] = [
    { label: "file", kind: "file", children: [], symbols: new Map() },
  ];
  /** The name spaces and names declared so far, which most questions are about. */
  private readonly declared: [NameSpace, string][] = [];
  private scopes = 0;

  constructor(
    private readonly random: Random,
    private readonly repertoire: Repertoire,
  ) {}

  step(): string[] {
    const { kinds, reopens, spaces } = this.repertoire;
    const closed = reopens ? this.current.children.length : 0;
    return this.random.weighted<() => string[]>([
      [5, () => [this.declare()]],
      [3, () => [this.ask()]],
      [kinds.length > 0 ? 4 / this.open.length : 0, () => [this.enter(), this.declare()]],
      [this.open.length > 1 ? 3 : 0, () => [this.leave(), this.ask()]],
      [closed > 0 ? 5 : 0, () => [this.reopen(), this.ask()]],
      [closed > 0 ? 1 : 0, () => [this.describe()]],
      [spaces.length > 1 ? 1 : 0, () => [this.askHome()]],
    ])();
  }

  private get current(): Table {
    return required(this.open.at(-1), "scope");
  }

  private declare(): string {
    const [space, name] = [this.space(), this.random.pick(this.repertoire.names)];
    const symbol = this.declared.push([space, name]) - 1;
    this.home(space)?.symbols.set(`${space} ${name}`, symbol);
    return `declare ${space} ${name} ${symbol}`;
  }

  private ask(): string {
    const { random, declared } = this;
    const [space, name] =
      declared.length === 0 || random.chance(0.2)
        ? [this.space(), random.pick(this.repertoire.names)]
        : random.pick(declared);
    const key = `${space} ${name}`;
    const home = this.home(space);
    if (home && random.chance(0.3)) return `local ${key} => ${home.symbols.get(key) ?? null}`;
    const holder = this.open.findLast(({ symbols }) => symbols.has(key));
    return `lookup ${key} => ${holder?.symbols.get(key) ?? null}`;
  }

  private askHome(): string {
    const space = this.space();
    return `home ${space} => ${this.home(space)?.label}`;
  }

  private enter(): string {
    const kind = this.random.pick(this.repertoire.kinds);
    const table = { label: `s${++this.scopes}`, kind, children: [], symbols: new Map() };
    this.current.children.push(table);
    this.open.push(table);
    return `enter ${kind} ${table.label}`;
  }

  private leave(): string {
    this.open.pop();
    return "leave";
  }

  private reopen(): string {
    this.open.push(this.random.pick(this.current.children));
    return `reopen ${this.current.label}`;
  }

  private describe(): string {
    const { label, kind } = this.random.pick(this.current.children);
    return `describe ${label} => ${kind} in ${this.current.label}`;
  }

  /** One that has a home just now. */
  private space(): NameSpace {
    return this.random.pick(this.repertoire.spaces.filter((space) => this.home(space)));
  }

  private home(space: NameSpace): Table | undefined {
    return this.open.findLast(({ kind }) => {
      if (space === "member") return kind === "record";
      if (space === "label") return kind === "function";
      return kind !== "record" && kind !== "function";
    });
  }
}
