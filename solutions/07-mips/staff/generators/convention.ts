// Calls to and from assembly, large frames, crowds of temporaries and awkward names.

import type { Random } from "@dragonet/harness/lab";
import { keeps } from "../../../generators/switches.ts";
import { type Draft, indent, operand, type Partner, procedure, weigh } from "./draft.ts";

function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${stem}${index}`);
}

/** Temporaries with different values, to be kept across something. */
function keep(random: Random, min: number, max: number): { names: string[]; code: string[] } {
  const one = (index: number): string =>
    `v${index} = ${random.pick(["x", "y"])} + ${index + random.integer(0, 99)}`;
  const code = random.many(min, max, one, 0);
  return { names: numbered("v", code.length), code };
}

/** The callee does all that o32 allows: it overwrites its arguments and every scratch register. */
export function caller(random: Random): Draft {
  const kept = keep(random, 3, 12);
  const given = random.many(5, 12, () => operand(random), 0);
  const fetch = (index: number): string =>
    index < 4 ? `move $t0, $a${index}` : `lw $t0, ${4 * index}($sp)`;
  const scratch = ["$v1", ...numbered("$a", 4), ...numbered("$t", 10)];
  const spare = [
    ...Array.from({ length: Math.max(given.length, 4) }, (_, i) => `sw $t1, ${4 * i}($sp)`),
    ...scratch.map((register) => `li ${register}, -1`),
  ];
  const assembly = [
    "c_weigh:",
    "li $v0, 0",
    "li $t1, 31",
    ...given.flatMap((_, index) => [fetch(index), "mul $v0, $v0, $t1", "addu $v0, $v0, $t0"]),
    ...spare,
    "jr $ra",
  ];
  const names = numbered("a", given.length);
  const twin = procedure(`weigh(${names.join(", ")}): i32`, [...weigh(names), "return sum"]);
  const call = (): string[] => [`r = call weigh(${given.join(", ")})`, "call show(r)"];
  const calls = random.many(2, 2, call, 1).flat();
  return {
    main: [...kept.code, ...calls, ...weigh(kept.names), "call show(sum)"],
    partner: { assembly, twin, spare },
  };
}

export function callee(random: Random): Draft {
  const offsets = random.many(5, 12, () => random.integer(0, 999), 2);
  const names = numbered("a", offsets.length);
  const saved = `$s${random.integer(0, 7)}`;
  const shows = random.many(1, 3, () => `call show(${random.pick(names)})`, 0);
  const work = [...shows, ...weigh(random.shuffled(names)), "return sum"];
  const isWary = keeps(random, "wary driver");
  return {
    main: [`r = call driver(${isWary ? "x, y" : ""})`, "call show(r)"],
    definitions: procedure(`work(${names.join(", ")}): i32`, work),
    partner: isWary ? waryDriver(offsets, saved) : plainDriver(offsets),
  };
}

/** The bytes that a caller sets aside for so many arguments. */
function argumentArea(count: number): number {
  return 8 * Math.ceil(Math.max(count, 4) / 2);
}

/** It keeps a value in an `$s` register, and another just above the arguments. */
function waryDriver(offsets: number[], saved: string): Partner {
  const top = argumentArea(offsets.length);
  const pass = (offset: number, index: number): string[] => [
    `addiu $t0, ${saved}, ${offset}`,
    index < 4 ? `move $a${index}, $t0` : `sw $t0, ${4 * index}($sp)`,
  ];
  const assembly = [
    "c_driver:",
    `addiu $sp, $sp, -${top + 16}`,
    `sw $ra, ${top + 8}($sp)`,
    `sw ${saved}, ${top + 4}($sp)`,
    `sw $a1, ${top}($sp)`,
    `move ${saved}, $a0`,
    ...offsets.flatMap(pass),
    "jal c_work",
    `lw $t0, ${top}($sp)`,
    "addu $v0, $v0, $t0",
    `addu $v0, $v0, ${saved}`,
    `lw ${saved}, ${top + 4}($sp)`,
    `lw $ra, ${top + 8}($sp)`,
    `addiu $sp, $sp, ${top + 16}`,
    "jr $ra",
  ];
  const twin = procedure("driver(x, y): i32", [
    ...offsets.map((offset, index) => `a${index} = x + ${offset}`),
    `r = call work(${numbered("a", offsets.length).join(", ")})`,
    "r = r + y",
    "r = r + x",
    "return r",
  ]);
  return { assembly, twin, spare: [] };
}

/** It only passes constants. */
function plainDriver(values: number[]): Partner {
  const top = argumentArea(values.length);
  const pass = (value: number, index: number): string[] =>
    index < 4 ? [`li $a${index}, ${value}`] : [`li $t0, ${value}`, `sw $t0, ${4 * index}($sp)`];
  const assembly = [
    "c_driver:",
    `addiu $sp, $sp, -${top + 8}`,
    `sw $ra, ${top}($sp)`,
    ...values.flatMap(pass),
    "jal c_work",
    `lw $ra, ${top}($sp)`,
    `addiu $sp, $sp, ${top + 8}`,
    "jr $ra",
  ];
  const twin = procedure("driver(): i32", [`r = call work(${values.join(", ")})`, "return r"]);
  return { assembly, twin, spare: [] };
}

/** More values than there are registers go round a loop, some of them across a call. */
export function temporaries(random: Random): Draft {
  const kept = keep(random, 20, 30);
  const pick = (): string => random.pick(["x", ...kept.names]);
  const step = (): string =>
    random.chance(0.15)
      ? `call show(${pick()})`
      : `${pick()} = ${pick()} ${random.pick(["-", "+", "*"])} ${pick()}`;
  const body = random.many(10, 16, step, 0);
  const loop = ["trips = 2", "again:", ...body, "trips = trips - 1", "if trips != 0 goto again"];
  return { main: [...kept.code, ...loop, ...weigh(kept.names), "call show(sum)"] };
}

/** A recursive function marks both ends of each of its slots, and finds the marks after its call. */
export function frames(random: Random): Draft {
  let end = 0;
  const slot = (index: number): { line: string; places: string[] } => {
    const size = 8 * random.pick([1, 5, 4094, 4096, 9000]) + 4 * random.integer(0, 1);
    const line = `slot $s${index} size ${size} align 4 at ${end}`;
    end += size;
    return { line, places: [`[$s${index}]`, `[$s${index} + ${size - 4}]`] };
  };
  const slots = random.many(2, 3, slot, 1);
  const places = slots.flatMap((item) => item.places);
  const given = random.many(4, 6, () => operand(random), 0);
  const names = numbered("a", given.length);
  const body = [
    ...slots.map(({ line }) => line),
    "if depth != 0 goto deeper",
    "return x",
    "deeper:",
    ...places.flatMap((place) => [`x = x + ${random.integer(1, 99)}`, `${place} = x`]),
    "depth = depth - 1",
    `r = call descend(${["depth", "x", ...random.shuffled(names)].join(", ")})`,
    ...places.map((place, index) => `m${index} = ${place}`),
    ...weigh(["r", ...numbered("m", places.length), ...names]),
    "return sum",
  ];
  const heading = `descend(${["depth", "x", ...names].join(", ")}): i32 frame ${end}`;
  const call = `r = call descend(${[random.integer(1, 3), "x", ...given].join(", ")})`;
  return { main: [call, "call show(r)"], definitions: procedure(heading, body) };
}

const AWKWARD = [
  ..."add b j sw li nop syscall sp ra .text .word .data 0 1st a.b a_b".split(" "),
  ..."c_main rt_exit L1 __proto__ constructor toString".split(" "),
];

/** Each function has a global, and a label and a slot that are named like some other function. */
export function names(random: Random): Draft {
  const pool = random.shuffled(AWKWARD);
  const one = (index: number): { call: string[]; definition: string[] } => {
    const [name, global, local] = [
      pool[2 * index],
      pool[2 * index + 1],
      pool[random.integer(0, 3)],
    ];
    const definition = [
      `global ${global} size 4 align 4 {`,
      ...indent([`0: i32 ${random.integer(1, 999)}`]),
      "}",
      ...procedure(`${name}(n): i32 frame 4`, [
        `slot $${local} size 4 align 4 at 0`,
        `[$${local}] = n`,
        `goto ${local}`,
        "return 0",
        `${local}:`,
        `g = [@${global}]`,
        `n = [$${local}]`,
        "n = n + g",
        "return n",
      ]),
    ];
    return { call: [`x = call ${name}(x)`, "call show(x)"], definition };
  };
  const functions = random.many(4, 6, one, 1);
  return {
    main: functions.flatMap(({ call }) => call),
    definitions: functions.flatMap(({ definition }) => definition),
  };
}
