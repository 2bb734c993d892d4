// Extension `floating`: o32 for calls that pass or return floating values.
//
// The arguments are laid out like the members of a struct, so a double may leave a word unused
// before it. The first 16 bytes travel in `$a0` to `$a3`, whatever their type, with one exception:
// the first two arguments go in `$f12` and `$f14` if they are floating and no integer comes before.
// A floating result comes back in `$f0`.

import { alignUp } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { emitReturn, jumpAndLink } from "./calls.ts";
import type { Context, InstructionOf } from "./context.ts";
import {
  computeFloating,
  LOAD_FLOATING,
  readFloating,
  readFloatingInto,
  STORE_FLOATING,
  writeFloating,
} from "./floating-operands.ts";
import {
  ARGUMENT_REGISTERS,
  DOUBLE,
  FLOATING_ARGUMENT_REGISTERS,
  FLOATING_LEFT,
  FLOATING_RESULT,
  type FloatingType,
  halvesOf,
  LEFT,
  type Register,
  WORD,
} from "./machine.ts";
import { access, compute, read, readInto, write } from "./operands.ts";

// #region hidden
interface Place {
  /** From the caller's `$sp`. */
  offset: number;
  /** The floating-point register that carries the argument, if one does. */
  floating: Register | undefined;
  /** Otherwise its integer registers, low word first. None if it is on the stack. */
  words: Register[];
}

function placeArguments<Value extends { type: tac.ValueType }>(values: Value[]): (Value & Place)[] {
  let end = 0;
  let leading = true;
  return values.map((value, index) => {
    const size = value.type === "f64" ? DOUBLE : WORD;
    const offset = alignUp(end, size);
    end = offset + size;
    leading &&= value.type !== "i32";
    const floating = leading ? FLOATING_ARGUMENT_REGISTERS[index] : undefined;
    return {
      ...value,
      offset,
      floating,
      words: ARGUMENT_REGISTERS.slice(offset / WORD, end / WORD),
    };
  });
}

/** `mtc1` or `mfc1`, for each word of a value. */
function moveWords({ out }: Context, mnemonic: string, words: Register[], pair: Register): void {
  for (const [index, half] of halvesOf(pair).entries()) {
    const word = words[index];
    if (word) out.emit(mnemonic, word, half);
  }
}
// #endregion

/** Runs after the prologue, for a function that has any floating parameter. */
export function receiveArguments(context: Context, parameters: tac.TypedTemporary[]): void {
  // #region extension floating
  // Work out where each argument is, as the note above says, and move it to its parameter's home.
  const { out, frame } = context;
  for (const { type, name, offset, floating, words } of placeArguments(parameters)) {
    const onStack = frame.size + offset;
    if (type === "i32") {
      if (words[0]) write(context, name, words[0]);
      else compute(context, name, (to) => access(out, "lw", to, "$sp", onStack));
    } else if (floating) {
      writeFloating(context, type, name, floating);
    } else {
      computeFloating(context, type, name, (to) => {
        if (words[0]) moveWords(context, "mtc1", words, to);
        else access(out, LOAD_FLOATING[type], to, "$sp", onStack);
      });
    }
  }
  // #endregion
}

/** For a call that has any floating argument, or a floating result. */
export function emitFloatingCall(context: Context, call: InstructionOf<"call">): void {
  // #region extension floating
  // The mirror of `receiveArguments`. `printf` is no special case: its first argument is a pointer.
  const { out } = context;
  for (const { type, value, offset, floating, words } of placeArguments(call.arguments)) {
    if (type === "i32") {
      if (words[0]) readInto(context, value, words[0]);
      else access(out, "sw", read(context, value, LEFT), "$sp", offset);
    } else if (floating) {
      readFloatingInto(context, type, value, floating);
    } else {
      const source = readFloating(context, type, value, FLOATING_LEFT);
      if (words[0]) moveWords(context, "mfc1", words, source);
      else access(out, STORE_FLOATING[type], source, "$sp", offset);
    }
  }
  jumpAndLink(context, call.callee);
  const { result } = call;
  if (result?.type === "i32") write(context, result.name, "$v0");
  else if (result) writeFloating(context, result.type, result.name, FLOATING_RESULT);
  // #endregion
}

export function emitFloatingReturn(context: Context, type: FloatingType, value: tac.Operand): void {
  // #region extension floating
  // Once the result is in its register, the rest is as for a function that returns nothing.
  readFloatingInto(context, type, value, FLOATING_RESULT);
  emitReturn(context, null);
  // #endregion
}
