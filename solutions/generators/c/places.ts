// The objects that can be reached from the variables in scope, by indexing, by selecting a member
// and by following a pointer. Every index is known to be in bounds.

import { type Cell, sealedCell } from "./cells.ts";
import type { Region } from "./effects.ts";
import { bounded } from "./expressions.ts";
import { between } from "./ranges.ts";
import { noteRead, type Scope, sometimes, type Variable } from "./scope.ts";
import { atom, type Code, infix, postfix, prefix } from "./text.ts";
import { type ArrayType, canOverflow, type PointerType, type Scalar, type Type } from "./types.ts";
import type { Value } from "./values.ts";

export interface Place {
  variable: Variable;
  type: Type;
  region: Region;
  /** Where the pointers that lead to it are kept. */
  through: Region[];
  /** A pointer into a union would break the rules on aliasing. */
  inUnion: boolean;
  /** Chooses the indices. */
  write(): Code;
}

export interface ScalarPlace extends Place {
  type: Scalar;
}

export function isScalar(place: Place): place is ScalarPlace {
  return place.type.kind === "scalar";
}

export function placeOf(variable: Variable): Place {
  const { type, region, name } = variable;
  return { variable, type, region, through: [], inUnion: false, write: () => atom(name) };
}

/** Those whose address can be worked out here. At file scope it must be a constant. */
export function places(scope: Scope): Place[] {
  return scope.variables
    .flatMap((variable) => withParts(scope, placeOf(variable)))
    .filter(({ through }) => through.every((region) => canRead(scope, region)));
}

export function readablePlaces(scope: Scope): Place[] {
  return places(scope).filter(({ region }) => canRead(scope, region));
}

export function writablePlaces(scope: Scope): Place[] {
  return readablePlaces(scope)
    .filter(
      ({ variable, through }) => variable.writable && !(variable.isCounter && !through.length),
    )
    .filter(({ region }) => scope.effects.canWrite(region));
}

export function canRead(scope: Scope, region: Region): boolean {
  return scope.depth > 0 && scope.effects.canRead(region);
}

/** The reads are noted first, so that no index writes what they read. */
export function locate(scope: Scope, place: Place): Code {
  for (const region of place.through) noteRead(scope, region);
  return place.write();
}

export function access(scope: Scope, place: Place): Code {
  noteRead(scope, place.region);
  return locate(scope, place);
}

export function read(scope: Scope, place: ScalarPlace): Value {
  const code = access(scope, place);
  const cell = cellOf(scope, place);
  return { ...code, type: place.type.promoted, range: cell.range, cell };
}

export function cellOf(scope: Scope, { variable, type }: ScalarPlace): Cell {
  return variable.cell ?? memoryCell(scope, type);
}

export function memoryCell(scope: Scope, type: Scalar): Cell {
  return canOverflow(type) ? scope.unit.memory : sealedCell(type, false);
}

function withParts(scope: Scope, place: Place): Place[] {
  return [place, ...partsOf(scope, place).flatMap((part) => withParts(scope, part))];
}

function partsOf(scope: Scope, place: Place): Place[] {
  const { type } = place;
  switch (type.kind) {
    case "scalar":
      return [];
    case "array":
      return [{ ...place, type: type.element, write: () => element(scope, place.write(), type) }];
    case "pointer": {
      const through = [...place.through, place.region];
      const write = (): Code => element(scope, place.write(), type);
      return [{ ...place, type: type.element, region: "memory", through, write }];
    }
    case "struct":
    case "union":
      return type.members.map((member) => ({
        ...place,
        type: member.type,
        inUnion: place.inUnion || type.kind === "union",
        write: () => select(place.write(), member.name),
      }));
  }
}

function element(scope: Scope, base: Code, type: ArrayType | PointerType): Code {
  const behind = type.kind === "pointer" ? type.behind : 0;
  if (type.length === 1 && behind === 0) return prefix("*", base);
  const index = bounded(scope, between(-behind, type.length - 1));
  if (!sometimes(scope, "pointers", 0.1)) {
    return postfix(base, `[${index.text}]`);
  }
  const isSwapped = scope.unit.random.chance(0.3);
  return prefix("*", isSwapped ? infix(index, "+", base) : infix(base, "+", index));
}

function select(record: Code, member: string): Code {
  const pointer = /^\*(\w+)$/.exec(record.text)?.[1];
  return pointer ? atom(`${pointer}->${member}`) : postfix(record, `.${member}`);
}
