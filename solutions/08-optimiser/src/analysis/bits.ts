// Sets as the bits of a bigint: `a | b` is a union, `a & ~b` a difference, `0n` the empty set, and
// `===` compares two sets. They are values, as the solver wants, and take a bit for each member.

import { item } from "../procedures.ts";

/** Gives a bit to each thing that a set may hold. */
export class Universe<Member> {
  private readonly members: Member[];
  private readonly bits: Map<Member, bigint>;

  constructor(members: Iterable<Member>) {
    this.members = [...members];
    this.bits = new Map(this.members.map((member, index) => [member, 1n << BigInt(index)]));
  }

  /** The set of just this member. It is empty for something outside the universe. */
  only(member: Member): bigint {
    return this.bits.get(member) ?? 0n;
  }

  setOf(members: Iterable<Member>): bigint {
    let set = 0n;
    for (const member of members) {
      // Even `set | 0n` would copy the whole set.
      const bit = this.bits.get(member);
      if (bit !== undefined) set |= bit;
    }
    return set;
  }

  has(set: bigint, member: Member): boolean {
    const bit = this.bits.get(member);
    return bit !== undefined && (set & bit) !== 0n;
  }

  list(set: bigint): Member[] {
    const found: Member[] = [];
    const digits = set.toString(32);
    for (let place = 0; place < digits.length; place++) {
      const digit = digits.charAt(digits.length - 1 - place);
      if (digit === "0") continue;
      for (let bits = Number.parseInt(digit, 32), at = 5 * place; bits > 0; bits >>= 1, at++) {
        if (bits & 1) found.push(item(this.members, at));
      }
    }
    return found;
  }
}
