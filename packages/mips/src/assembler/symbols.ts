// Places units one after another and finds what their labels mean.
//
// A name means the label in the same source if there is one, else the `.globl` one, else the only
// one in any other source. So private labels never clash, and forgetting `.globl` is harmless.

import { alignUp } from "../layout.ts";
import { registerNumber } from "../registers.ts";
import { type DiagnosticCode, quote } from "./diagnostics.ts";
import type { Label } from "./segments.ts";
import { suggestion } from "./suggest.ts";
import type { Position, Unit } from "./unit.ts";

export interface Placed {
  readonly unit: Unit;
  /** A word index, before any branch is lengthened. */
  readonly textStart: number;
  readonly dataStart: number;
}

/** A position in the whole program: a word index in the text or a byte offset in the data. */
export interface Target {
  readonly segment: Label["segment"];
  readonly offset: number;
}

export type Report = (unit: Unit, at: Position, code: DiagnosticCode, message: string) => void;

export function place(units: readonly Unit[]): Placed[] {
  let textEnd = 0;
  // Data that may go anywhere goes after the data that may not.
  let dataEnd = units.reduce((end, unit) => Math.max(end, unit.dataFixed ? unit.dataSize : 0), 0);
  return units.map((unit) => {
    const placed = {
      unit,
      textStart: textEnd,
      dataStart: unit.dataFixed ? 0 : alignUp(dataEnd, unit.dataAlignment),
    };
    textEnd += unit.words.length + 1;
    dataEnd = Math.max(dataEnd, placed.dataStart + unit.dataSize);
    return placed;
  });
}

export class Symbols {
  /** The units that may define a name used elsewhere: its exporter, or else all that have it. */
  private readonly owners = new Map<string, Placed[]>();
  private suggestionsLeft = 40;

  constructor(
    private readonly placed: readonly Placed[],
    report: Report,
  ) {
    for (const owner of placed) {
      for (const name of owner.unit.globals) {
        const label = owner.unit.labels.get(name);
        if (label === undefined) continue;
        const earlier = this.owners.get(name)?.[0]?.unit.source.name;
        if (earlier === undefined) this.owners.set(name, [owner]);
        else
          report(
            owner.unit,
            label,
            "duplicate-label",
            `${quote(name)} is also exported by ${earlier}`,
          );
      }
    }
  }

  /** Each suggestion looks at every label, so only the first few mistakes get one. */
  suggest(name: string): string {
    if (registerNumber(`$${name}`) !== undefined) return `; did you mean the register $${name}?`;
    if (this.suggestionsLeft-- <= 0) return "";
    return suggestion(
      name,
      this.placed.flatMap(({ unit }) => [...unit.labels.keys()]),
    );
  }

  ownersOf(name: string): readonly Placed[] {
    let owners = this.owners.get(name);
    if (owners === undefined) {
      owners = this.placed.filter(({ unit }) => unit.labels.has(name));
      this.owners.set(name, owners);
    }
    return owners;
  }

  /** What `name` means to `user`, unless it has no meaning or several. */
  resolve(name: string, user: Placed): Target | undefined {
    const local = targetIn(user, name);
    if (local !== undefined) return local;
    const [owner, rival] = this.ownersOf(name);
    return owner !== undefined && rival === undefined ? targetIn(owner, name) : undefined;
  }
}

function targetIn({ unit, textStart, dataStart }: Placed, name: string): Target | undefined {
  const label = unit.labels.get(name);
  if (label === undefined) return undefined;
  const { segment, offset } = label;
  return { segment, offset: offset + (segment === "text" ? textStart : dataStart) };
}
