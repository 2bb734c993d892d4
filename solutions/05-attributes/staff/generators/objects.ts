// Random types of objects, laid out here so that a case can state an address.

import type { Random } from "@dragonet/harness/lab";

export type ObjectType = { size: number; alignment: number } & (
  | { kind: "scalar"; name: string }
  | { kind: "array"; element: ObjectType; length: number }
  | { kind: "struct"; name: string; members: Member[] }
);

export interface Member {
  name: string;
  type: ObjectType;
  offset: number;
}

export function scalar(name: string, size: number): ObjectType {
  return { kind: "scalar", name, size, alignment: size };
}

export const SCALARS = [scalar("int", 4), scalar("char", 1), scalar("char", 1), scalar("int *", 4)];

export function arrayOf(element: ObjectType, length: number): ObjectType {
  const { size, alignment } = element;
  return { kind: "array", element, length, size: size * length, alignment };
}

/** Makes types, and keeps the definitions of the structs among them. */
export class Types {
  readonly definitions: string[] = [];

  constructor(
    private readonly random: Random,
    private readonly scalars: ObjectType[],
    /** Starts the tag of each struct. */
    private readonly prefix: string,
  ) {}

  any(depth: number): ObjectType {
    const { random } = this;
    return random.node("type", () =>
      depth > 0 && random.chance(0.5) ? this.aggregate(depth) : random.pick(this.scalars),
    );
  }

  aggregate(depth: number): ObjectType {
    const { random } = this;
    if (random.chance(0.4)) return this.struct(random.many(2, 3, () => this.any(depth - 1), 1));
    return arrayOf(this.any(depth - 1), random.integer(2, 7));
  }

  private struct(types: ObjectType[]): ObjectType {
    const roundUp = (bytes: number, unit: number): number => Math.ceil(bytes / unit) * unit;
    let end = 0;
    const members = types.map((type, index) => {
      const offset = roundUp(end, type.alignment);
      end = offset + type.size;
      return { name: `m${index}`, type, offset };
    });
    const name = `struct ${this.prefix}${this.definitions.length}`;
    const fields = members.map((member) => `${declaration(member.type, member.name)};`);
    this.definitions.push(`${name} { ${fields.join(" ")} };`);
    const alignment = Math.max(...types.map((type) => type.alignment));
    return { kind: "struct", name, members, size: roundUp(end, alignment), alignment };
  }
}

export function declaration(type: ObjectType, name: string): string {
  if (type.kind === "array") return declaration(type.element, `${name}[${type.length}]`);
  return type.name.endsWith("*") ? type.name + name : `${type.name} ${name}`;
}
