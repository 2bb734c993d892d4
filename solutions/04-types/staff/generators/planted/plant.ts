// Programs with exactly one type error. A plant writes one line, either wrong or as a valid near
// miss. A case is one wrong line among near misses of the same topic, so a checker that refuses too
// much fails as surely as one that refuses too little.

import type { Generator } from "@dragonet/harness/lab";
import {
  arrayOf,
  type DiagnosticCode,
  type Extension,
  pointerTo,
  type Type,
} from "@dragonet/language";
import { type Draft, INTEGERS, programs } from "../draft.ts";
import { arithmetic } from "../forms.ts";
import { Writer } from "../values.ts";

export interface Plant {
  code: DiagnosticCode;
  scope: "file" | "test";
  write(writer: Writer, isWrong: boolean): string;
}

export function inTest(code: DiagnosticCode, write: Plant["write"]): Plant {
  return { code, scope: "test", write };
}

export function inFile(code: DiagnosticCode, write: Plant["write"]): Plant {
  return { code, scope: "file", write };
}

/** Returns the line if it belongs in `test`. */
export function sow(draft: Draft, { code, scope, write }: Plant, isWrong: boolean): string[] {
  const line =
    write(new Writer(draft, [arithmetic], 1), isWrong) + (isWrong ? ` // error: ${code}` : "");
  if (scope === "test") return [line];
  draft.declare(line);
  return [];
}

export function planted(
  topic: string,
  plants: Plant[],
  count: number,
  extensions: Extension[] = [],
): Generator {
  const write = (draft: Draft): string[] => {
    const { random } = draft;
    const nearMisses = (): string[] =>
      random.many(0, 2, () => sow(draft, random.pick(plants), false)).flat();
    const plant = random.pick(plants);
    const twin = random.many(1, 1, () => sow(draft, plant, false)).flat();
    return [...twin, ...nearMisses(), ...sow(draft, plant, true), ...nearMisses()];
  };
  return programs(`errors/${topic}`, write, { count, extensions });
}

/** A type that has a size, and differs from this one in one place. */
export function unlike(draft: Draft, type: Type): Type {
  const { random } = draft;
  if (type.kind === "pointer") return pointerTo(unlike(draft, type.to));
  if (type.kind !== "array") return random.pick(INTEGERS.filter((other) => other !== type));
  if (random.chance(0.5)) return arrayOf(unlike(draft, type.element), type.length);
  return arrayOf(type.element, (type.length ?? 0) + 1);
}
