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
    for (const member of members) set |= this.only(member);
    return set;
  }

  has(set: bigint, member: Member): boolean {
    const bit = this.bits.get(member);
    return bit !== undefined && (set & bit) !== 0n;
  }

  list(set: bigint): Member[] {
    const digits = set.toString(2);
    const found: Member[] = [];
    for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1)) {
      found.push(item(this.members, digits.length - 1 - at));
    }
    return found;
  }
}
