// The part of the library that C cannot express, in assembly: the start-up stub, four system calls,
// sqrt, and the entries of the variadic functions. natives.ts has the same for the interpreter.

import { type Piece, VARIADIC } from "./pieces.ts";

export const START_UP = `	.data
	.align	2
rt_start.argv:
	.word	rt_start.name, 0
rt_start.name:
	.byte	0
	.text
	.globl	main
main:
	# spim starts with $sp aligned only to 4.
	li	$t0, -8
	and	$sp, $sp, $t0
	addiu	$sp, $sp, -16
	li	$a0, 1
	la	$a1, rt_start.argv
	jal	c_main
	move	$a0, $v0
	li	$v0, 17
	syscall
`;

export const SYSTEM: readonly Piece[] = [
  transfer("read", 14, 0),
  transfer("write", 15, 1),
  routine("sbrk", [], ["li	$v0, 9", "syscall", "jr	$ra"]),
  routine("exit", [], ["li	$v0, 17", "syscall"]),
  routine("sqrt", [], ["sqrt.d	$f0, $f12", "jr	$ra"]),
  ...VARIADIC.map(variadic),
];

/** What a program with no floating point gets for printf's and scanf's floating conversions. */
export const WITHOUT_FLOATING: readonly Piece[] = [
  routine("write_floating", [], ["li	$v0, -1", "jr	$ra"]),
  routine("scan_floating", [], ["li	$v0, 0", "jr	$ra"]),
];

/** `name(bytes, count)`, on a fixed file descriptor. */
function transfer(name: string, service: number, descriptor: number): Piece {
  const setUp = ["move	$a2, $a1", "move	$a1, $a0", `li	$a0, ${descriptor}`];
  return routine(name, [], [...setUp, `li	$v0, ${service}`, "syscall", "jr	$ra"]);
}

/**
 * The caller has left room for the register arguments just below the others. Storing them there
 * puts all the arguments in a row, and the C function takes a pointer to that.
 */
function variadic({ name, fixed }: { name: string; fixed: number }): Piece {
  return routine(
    name,
    [`${name}_list`],
    [
      "sw	$a1, 4($sp)",
      "sw	$a2, 8($sp)",
      "sw	$a3, 12($sp)",
      `addiu	$a${fixed}, $sp, ${4 * fixed}`,
      "addiu	$sp, $sp, -24",
      "sw	$ra, 16($sp)",
      `jal	rt_${name}_list`,
      "lw	$ra, 16($sp)",
      "addiu	$sp, $sp, 24",
      "jr	$ra",
    ],
  );
}

function routine(name: string, uses: string[], instructions: string[]): Piece {
  const body = instructions.map((instruction) => `\t${instruction}\n`).join("");
  return { name, uses, text: `\t.text\nrt_${name}:\n${body}` };
}
