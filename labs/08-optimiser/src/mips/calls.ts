// The o32 convention, as copies to and from real registers. The allocator makes most of them vanish.

import { alignUp } from "@dragonet/language";
import * as tac from "@dragonet/tac";
import type { InstructionOf } from "../instructions.ts";
import { type Place, type Register, symbolOf } from "./code.ts";
import { formatOf, type Selector } from "./selector.ts";

/** How one argument travels. */
interface Passage {
  /** Its place in the argument area. */
  offset: number;
  /** The register that holds it as it is, if any. */
  register: Register | null;
  /** Or the integer registers that hold its words, if it is floating. */
  words: Register[];
}

const HOME_AREA = 16;

/** Only the first two arguments can use floating registers, and only if no integer comes first. */
function withPassages<Item extends { type: tac.ValueType }>(items: Item[]): (Item & Passage)[] {
  let end = 0;
  return items.map((item, index) => {
    const size = tac.SIZES[item.type];
    const offset = alignUp(end, size);
    end = offset + size;
    const words = ["$a0", "$a1", "$a2", "$a3"].slice(offset / 4, end / 4);
    if (item.type === "i32") return { ...item, offset, register: words[0] ?? null, words: [] };
    if (index >= 2 || items[0]?.type === "i32") return { ...item, offset, register: null, words };
    return { ...item, offset, register: index === 0 ? "$f12" : "$f14", words: [] };
  });
}

function resultRegister(type: tac.ValueType): Register {
  return type === "i32" ? "$v0" : "$f0";
}

export function selectParameters(out: Selector): void {
  const incoming = (offset: number): Place => ({ base: "$sp", area: "caller", offset });
  for (const { type, name, offset, register, words } of withPassages(out.procedure.parameters)) {
    for (const [index, value] of words.entries()) {
      out.emit({ op: "store", mnemonic: "sw", value, place: incoming(offset + 4 * index) });
    }
    const mnemonic = type === "i32" ? "lw" : `l.${formatOf(type)}`;
    if (register) out.move(name, register, type);
    else out.emit({ op: "load", mnemonic, result: name, place: incoming(offset) });
  }
}

export function selectCall(out: Selector, call: InstructionOf<"call">): void {
  const outgoing = (offset: number): Place => ({ base: "$sp", offset });
  const passages = withPassages(call.arguments);
  const operands: Register[] = [];
  out.argumentBytes = Math.max(out.argumentBytes, HOME_AREA);
  for (const { type, value, offset, register } of passages) {
    out.argumentBytes = Math.max(out.argumentBytes, offset + tac.SIZES[type]);
    if (register) continue;
    const mnemonic = type === "i32" ? "sw" : `s.${formatOf(type)}`;
    out.emit({ op: "store", mnemonic, value: out.read(value, type), place: outgoing(offset) });
  }
  for (const { type, value, offset, register, words } of passages) {
    if (register) out.move(register, value, type);
    for (const [index, result] of words.entries()) {
      out.emit({ op: "load", mnemonic: "lw", result, place: outgoing(offset + 4 * index) });
    }
    operands.push(...(register ? [register] : words));
  }
  const { callee, result } = call;
  if (callee.kind === "pointer") operands.push(out.read(callee.pointer));
  out.emit({
    op: "call",
    symbol: callee.kind === "function" ? symbolOf(callee.name) : null,
    operands,
  });
  if (result) out.move(result.name, resultRegister(result.type), result.type);
}

export function selectReturn(out: Selector, value: tac.Operand | null): void {
  const type = out.procedure.returns;
  if (type !== null && value !== null) out.move(resultRegister(type), value, type);
  out.emit({ op: "return", operands: type === null ? [] : [resultRegister(type)] });
}
