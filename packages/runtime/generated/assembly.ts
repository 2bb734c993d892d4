// Generated from packages/runtime/c by `npm run generate`. Do not edit.

import type { Piece } from "../src/pieces.ts";

export const ASSEMBLY: readonly Piece[] = [
{ name: "isspace", uses: ["is_space"], text: `\
	.text
rt_isspace:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_is_space
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "isblank", uses: [], text: `\
	.text
rt_isblank:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	li	$t9, 32
	beq	$t0, $t9, rt_isblank.L.skip.2
	lw	$t0, 8($sp)
	li	$t9, 9
	bne	$t0, $t9, rt_isblank.L.end.1
rt_isblank.L.skip.2:
	li	$s0, 1
rt_isblank.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isdigit", uses: [], text: `\
	.text
rt_isdigit:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	slti	$t8, $t0, 48
	bne	$t8, $zero, rt_isdigit.L.end.1
	lw	$t0, 8($sp)
	li	$t8, 57
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_isdigit.L.end.1
	li	$s0, 1
rt_isdigit.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isxdigit", uses: ["isdigit"], text: `\
	.text
rt_isxdigit:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	li	$s0, 0
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isdigit
	move	$t0, $v0
	bne	$t0, $zero, rt_isxdigit.L.skip.2
	lw	$t0, 24($sp)
	ori	$t0, $t0, 32
	slti	$t8, $t0, 97
	bne	$t8, $zero, rt_isxdigit.L.end.1
	lw	$t0, 24($sp)
	ori	$t0, $t0, 32
	li	$t8, 102
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_isxdigit.L.end.1
rt_isxdigit.L.skip.2:
	li	$s0, 1
rt_isxdigit.L.end.1:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "islower", uses: [], text: `\
	.text
rt_islower:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	slti	$t8, $t0, 97
	bne	$t8, $zero, rt_islower.L.end.1
	lw	$t0, 8($sp)
	li	$t8, 122
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_islower.L.end.1
	li	$s0, 1
rt_islower.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isupper", uses: [], text: `\
	.text
rt_isupper:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	slti	$t8, $t0, 65
	bne	$t8, $zero, rt_isupper.L.end.1
	lw	$t0, 8($sp)
	li	$t8, 90
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_isupper.L.end.1
	li	$s0, 1
rt_isupper.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isalpha", uses: ["islower"], text: `\
	.text
rt_isalpha:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	ori	$t0, $t0, 32
	move	$a0, $t0
	jal	rt_islower
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "isalnum", uses: ["isalpha","isdigit"], text: `\
	.text
rt_isalnum:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	li	$s0, 0
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isalpha
	move	$t0, $v0
	bne	$t0, $zero, rt_isalnum.L.skip.2
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isdigit
	move	$t0, $v0
	beq	$t0, $zero, rt_isalnum.L.end.1
rt_isalnum.L.skip.2:
	li	$s0, 1
rt_isalnum.L.end.1:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "iscntrl", uses: [], text: `\
	.text
rt_iscntrl:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_iscntrl.L.skip.3
	lw	$t0, 8($sp)
	slti	$t8, $t0, 32
	bne	$t8, $zero, rt_iscntrl.L.skip.2
rt_iscntrl.L.skip.3:
	lw	$t0, 8($sp)
	li	$t9, 127
	bne	$t0, $t9, rt_iscntrl.L.end.1
rt_iscntrl.L.skip.2:
	li	$s0, 1
rt_iscntrl.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isprint", uses: [], text: `\
	.text
rt_isprint:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	slti	$t8, $t0, 32
	bne	$t8, $zero, rt_isprint.L.end.1
	lw	$t0, 8($sp)
	li	$t8, 126
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_isprint.L.end.1
	li	$s0, 1
rt_isprint.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "isgraph", uses: [], text: `\
	.text
rt_isgraph:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	li	$t8, 32
	slt	$t8, $t8, $t0
	beq	$t8, $zero, rt_isgraph.L.end.1
	lw	$t0, 8($sp)
	li	$t8, 126
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_isgraph.L.end.1
	li	$s0, 1
rt_isgraph.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "ispunct", uses: ["isgraph","isalnum"], text: `\
	.text
rt_ispunct:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	li	$s0, 0
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isgraph
	move	$t0, $v0
	beq	$t0, $zero, rt_ispunct.L.end.1
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isalnum
	move	$t0, $v0
	bne	$t0, $zero, rt_ispunct.L.end.1
	li	$s0, 1
rt_ispunct.L.end.1:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "tolower", uses: ["isupper"], text: `\
	.text
rt_tolower:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_isupper
	move	$t0, $v0
	beq	$t0, $zero, rt_tolower.L.else.1
	lw	$t0, 24($sp)
	addiu	$t0, $t0, 32
	move	$s0, $t0
	j	rt_tolower.L.end.2
rt_tolower.L.else.1:
	lw	$t0, 24($sp)
	move	$s0, $t0
rt_tolower.L.end.2:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "toupper", uses: ["islower"], text: `\
	.text
rt_toupper:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_islower
	move	$t0, $v0
	beq	$t0, $zero, rt_toupper.L.else.1
	lw	$t0, 24($sp)
	addiu	$t0, $t0, -32
	move	$s0, $t0
	j	rt_toupper.L.end.2
rt_toupper.L.else.1:
	lw	$t0, 24($sp)
	move	$s0, $t0
rt_toupper.L.end.2:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "set_to_zero", uses: [], text: `\
	.text
rt_set_to_zero:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	sw	$t0, 0($sp)
	lw	$t0, 0($sp)
	lw	$t1, 0($sp)
	addiu	$t1, $t1, 16
	addiu	$t1, $t1, 400
	sw	$t1, 0($t0)
	lw	$t1, 0($sp)
	lw	$t0, 0($sp)
	lw	$t2, 0($sp)
	sw	$zero, 12($t2)
	sw	$zero, 8($t0)
	sw	$zero, 4($t1)
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "multiply_add", uses: [], text: `\
	.text
rt_multiply_add:
	addiu	$sp, $sp, -24
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	lw	$t2, 0($t2)
	sw	$t2, 12($sp)
	lw	$t2, 12($sp)
	lw	$t1, 0($sp)
	lw	$t1, 4($t1)
	addu	$t1, $t2, $t1
	sw	$t1, 16($sp)
rt_multiply_add.L.for.3:
	lw	$t1, 16($sp)
	lw	$t2, 12($sp)
	beq	$t1, $t2, rt_multiply_add.L.break.2
	lw	$t2, 16($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 16($sp)
	lb	$t2, 0($t2)
	lw	$t1, 4($sp)
	mul	$t1, $t2, $t1
	lw	$t2, 8($sp)
	addu	$t2, $t2, $t1
	sw	$t2, 8($sp)
	lw	$t2, 16($sp)
	lw	$t1, 8($sp)
	li	$t9, 10
	divu	$t1, $t9
	mfhi	$t1
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t2)
rt_multiply_add.L.continue.1:
	lw	$t1, 8($sp)
	li	$t9, 10
	divu	$t1, $t9
	mflo	$t1
	sw	$t1, 8($sp)
	j	rt_multiply_add.L.for.3
rt_multiply_add.L.break.2:
rt_multiply_add.L.for.6:
	lw	$t1, 8($sp)
	beq	$t1, $zero, rt_multiply_add.L.break.5
	lw	$t1, 0($sp)
	lw	$t2, 0($t1)
	addiu	$t2, $t2, -1
	sw	$t2, 0($t1)
	lw	$t1, 8($sp)
	li	$t9, 10
	divu	$t1, $t9
	mfhi	$t1
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t2)
	lw	$t1, 0($sp)
	lw	$t2, 4($t1)
	addiu	$t2, $t2, 1
	sw	$t2, 4($t1)
	lw	$t2, 0($sp)
	lw	$t1, 8($t2)
	addiu	$t1, $t1, 1
	sw	$t1, 8($t2)
rt_multiply_add.L.continue.4:
	lw	$t1, 8($sp)
	li	$t9, 10
	divu	$t1, $t9
	mflo	$t1
	sw	$t1, 8($sp)
	j	rt_multiply_add.L.for.6
rt_multiply_add.L.break.5:
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "shift_down", uses: [], text: `\
	.text
rt_shift_down:
	addiu	$sp, $sp, -40
	sw	$s0, 0($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 8($sp)
	sw	$t1, 12($sp)
	lw	$t1, 8($sp)
	lw	$t1, 0($t1)
	sw	$t1, 16($sp)
	lw	$t1, 8($sp)
	lw	$t1, 4($t1)
	sw	$t1, 20($sp)
	sw	$zero, 24($sp)
	sw	$zero, 28($sp)
	sw	$zero, 32($sp)
rt_shift_down.L.for.3:
	lw	$t1, 32($sp)
	lw	$t0, 20($sp)
	slt	$t8, $t1, $t0
	bne	$t8, $zero, rt_shift_down.L.skip.4
	lw	$t0, 28($sp)
	beq	$t0, $zero, rt_shift_down.L.break.2
rt_shift_down.L.skip.4:
	lw	$t0, 32($sp)
	lw	$t1, 20($sp)
	slt	$t8, $t0, $t1
	beq	$t8, $zero, rt_shift_down.L.else.5
	lw	$t1, 28($sp)
	li	$t9, 10
	mul	$t1, $t1, $t9
	lw	$t0, 16($sp)
	lw	$t2, 32($sp)
	addu	$t2, $t0, $t2
	lb	$t2, 0($t2)
	addu	$t2, $t1, $t2
	move	$s0, $t2
	j	rt_shift_down.L.end.6
rt_shift_down.L.else.5:
	lw	$t2, 28($sp)
	li	$t9, 10
	mul	$t2, $t2, $t9
	move	$s0, $t2
rt_shift_down.L.end.6:
	sw	$s0, 28($sp)
	lw	$t2, 28($sp)
	lw	$t1, 12($sp)
	srlv	$t1, $t2, $t1
	sw	$t1, 36($sp)
	lw	$t1, 36($sp)
	lw	$t2, 12($sp)
	sllv	$t2, $t1, $t2
	lw	$t1, 28($sp)
	subu	$t1, $t1, $t2
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	bne	$t1, $zero, rt_shift_down.L.else.7
	lw	$t1, 36($sp)
	bne	$t1, $zero, rt_shift_down.L.else.7
	lw	$t1, 8($sp)
	lw	$t2, 8($t1)
	addiu	$t2, $t2, -1
	sw	$t2, 8($t1)
	j	rt_shift_down.L.end.8
rt_shift_down.L.else.7:
	lw	$t2, 24($sp)
	slti	$t8, $t2, 800
	beq	$t8, $zero, rt_shift_down.L.else.9
	lw	$t2, 16($sp)
	lw	$t1, 24($sp)
	addiu	$t0, $t1, 1
	sw	$t0, 24($sp)
	addu	$t1, $t2, $t1
	lw	$t2, 36($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($t1)
	j	rt_shift_down.L.end.10
rt_shift_down.L.else.9:
	lw	$t2, 36($sp)
	beq	$t2, $zero, rt_shift_down.L.else.11
	lw	$t2, 8($sp)
	li	$t8, 1
	sw	$t8, 12($t2)
rt_shift_down.L.else.11:
rt_shift_down.L.end.10:
rt_shift_down.L.end.8:
rt_shift_down.L.continue.1:
	lw	$t2, 32($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 32($sp)
	j	rt_shift_down.L.for.3
rt_shift_down.L.break.2:
	lw	$t2, 8($sp)
	lw	$t1, 24($sp)
	sw	$t1, 4($t2)
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "shift_decimal", uses: ["multiply_add","shift_down"], text: `\
	.text
rt_shift_decimal:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$ra, 36($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 40($sp)
	sw	$t1, 44($sp)
rt_shift_decimal.L.for.3:
	lw	$t1, 44($sp)
	slt	$t8, $zero, $t1
	beq	$t8, $zero, rt_shift_decimal.L.break.2
	lw	$s0, 40($sp)
	lw	$t1, 44($sp)
	slti	$t8, $t1, 28
	beq	$t8, $zero, rt_shift_decimal.L.else.4
	lw	$t1, 44($sp)
	move	$s1, $t1
	j	rt_shift_decimal.L.end.5
rt_shift_decimal.L.else.4:
	li	$s1, 28
rt_shift_decimal.L.end.5:
	li	$t8, 1
	sllv	$t1, $t8, $s1
	move	$a0, $s0
	move	$a1, $t1
	li	$a2, 0
	jal	rt_multiply_add
rt_shift_decimal.L.continue.1:
	lw	$t1, 44($sp)
	slti	$t8, $t1, 28
	beq	$t8, $zero, rt_shift_decimal.L.else.6
	lw	$t1, 44($sp)
	move	$s2, $t1
	j	rt_shift_decimal.L.end.7
rt_shift_decimal.L.else.6:
	li	$s2, 28
rt_shift_decimal.L.end.7:
	lw	$t1, 44($sp)
	subu	$t1, $t1, $s2
	sw	$t1, 44($sp)
	j	rt_shift_decimal.L.for.3
rt_shift_decimal.L.break.2:
rt_shift_decimal.L.for.10:
	lw	$t1, 44($sp)
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_shift_decimal.L.break.9
	lw	$s3, 40($sp)
	lw	$t1, 44($sp)
	subu	$t1, $zero, $t1
	slti	$t8, $t1, 28
	beq	$t8, $zero, rt_shift_decimal.L.else.11
	lw	$t1, 44($sp)
	subu	$t1, $zero, $t1
	move	$s4, $t1
	j	rt_shift_decimal.L.end.12
rt_shift_decimal.L.else.11:
	li	$s4, 28
rt_shift_decimal.L.end.12:
	move	$a0, $s3
	move	$a1, $s4
	jal	rt_shift_down
rt_shift_decimal.L.continue.8:
	lw	$t1, 44($sp)
	addiu	$t1, $t1, 28
	sw	$t1, 44($sp)
	j	rt_shift_decimal.L.for.10
rt_shift_decimal.L.break.9:
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "round_decimal", uses: ["multiply_add"], text: `\
	.text
rt_round_decimal:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$ra, 28($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	lw	$t1, 4($t1)
	sw	$t1, 40($sp)
	lw	$t1, 36($sp)
	lw	$t0, 40($sp)
	slt	$t8, $t1, $t0
	bne	$t8, $zero, rt_round_decimal.L.else.1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_round_decimal.L.else.1:
	lw	$s0, 32($sp)
	lw	$t0, 36($sp)
	slti	$t8, $t0, 0
	beq	$t8, $zero, rt_round_decimal.L.else.2
	li	$s1, 0
	j	rt_round_decimal.L.end.3
rt_round_decimal.L.else.2:
	lw	$t0, 36($sp)
	move	$s1, $t0
rt_round_decimal.L.end.3:
	sw	$s1, 4($s0)
	lw	$t0, 36($sp)
	slti	$t8, $t0, 0
	beq	$t8, $zero, rt_round_decimal.L.else.4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_round_decimal.L.else.4:
	lw	$t0, 32($sp)
	lw	$t0, 0($t0)
	sw	$t0, 44($sp)
	li	$s2, 0
	lw	$t0, 32($sp)
	lw	$t0, 12($t0)
	bne	$t0, $zero, rt_round_decimal.L.skip.6
	lw	$t0, 36($sp)
	beq	$t0, $zero, rt_round_decimal.L.end.5
	lw	$t0, 44($sp)
	lw	$t1, 36($sp)
	addiu	$t1, $t1, -1
	addu	$t1, $t0, $t1
	lb	$t1, 0($t1)
	andi	$t1, $t1, 1
	beq	$t1, $zero, rt_round_decimal.L.end.5
rt_round_decimal.L.skip.6:
	li	$s2, 1
rt_round_decimal.L.end.5:
	sw	$s2, 48($sp)
	lw	$t1, 36($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 52($sp)
rt_round_decimal.L.for.9:
	lw	$t1, 52($sp)
	lw	$t0, 40($sp)
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_round_decimal.L.break.8
	lw	$t0, 48($sp)
	bne	$t0, $zero, rt_round_decimal.L.break.8
	lw	$t0, 44($sp)
	lw	$t1, 52($sp)
	addu	$t1, $t0, $t1
	lb	$t1, 0($t1)
	xor	$t1, $t1, $zero
	sltu	$t1, $zero, $t1
	sw	$t1, 48($sp)
rt_round_decimal.L.continue.7:
	lw	$t1, 52($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 52($sp)
	j	rt_round_decimal.L.for.9
rt_round_decimal.L.break.8:
	lw	$t1, 44($sp)
	lw	$t0, 36($sp)
	addu	$t0, $t1, $t0
	lb	$t0, 0($t0)
	lw	$t1, 48($sp)
	addu	$t1, $t0, $t1
	li	$t8, 5
	slt	$t8, $t8, $t1
	beq	$t8, $zero, rt_round_decimal.L.else.10
	lw	$t1, 32($sp)
	move	$a0, $t1
	li	$a1, 1
	li	$a2, 1
	jal	rt_multiply_add
rt_round_decimal.L.else.10:
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "floating_input.string.1", uses: [], text: `\
	.data
rt_floating_input.string.1:
	.ascii	"-"
	.space	1
` },
{ name: "floating_input.string.2", uses: [], text: `\
	.data
rt_floating_input.string.2:
	.ascii	"+"
	.space	1
` },
{ name: "floating_input.string.3", uses: [], text: `\
	.data
rt_floating_input.string.3:
	.ascii	"."
	.space	1
` },
{ name: "floating_input.string.4", uses: [], text: `\
	.data
rt_floating_input.string.4:
	.ascii	"0"
	.space	1
` },
{ name: "floating_input.string.5", uses: [], text: `\
	.data
rt_floating_input.string.5:
	.ascii	"x"
	.space	1
` },
{ name: "floating_input.string.6", uses: [], text: `\
	.data
rt_floating_input.string.6:
	.ascii	"p"
	.space	1
` },
{ name: "floating_input.string.7", uses: [], text: `\
	.data
rt_floating_input.string.7:
	.ascii	"e"
	.space	1
` },
{ name: "floating_input.string.8", uses: [], text: `\
	.data
rt_floating_input.string.8:
	.ascii	"inf"
	.space	1
` },
{ name: "floating_input.string.9", uses: [], text: `\
	.data
rt_floating_input.string.9:
	.ascii	"inity"
	.space	1
` },
{ name: "floating_input.string.10", uses: [], text: `\
	.data
rt_floating_input.string.10:
	.ascii	"nan"
	.space	1
` },
{ name: "floating_input.string.11", uses: [], text: `\
	.data
rt_floating_input.string.11:
	.ascii	"("
	.space	1
` },
{ name: "floating_input.string.12", uses: [], text: `\
	.data
rt_floating_input.string.12:
	.ascii	"_"
	.space	1
` },
{ name: "floating_input.string.13", uses: [], text: `\
	.data
rt_floating_input.string.13:
	.ascii	")"
	.space	1
` },
{ name: "next_character", uses: ["peek"], text: `\
	.text
rt_next_character:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	lw	$t0, 8($t0)
	lw	$t1, 24($sp)
	lw	$t1, 4($t1)
	slt	$t8, $t0, $t1
	bne	$t8, $zero, rt_next_character.L.else.1
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
rt_next_character.L.else.1:
	lw	$t1, 24($sp)
	lw	$t1, 0($t1)
	beq	$t1, $zero, rt_next_character.L.else.2
	lw	$t1, 24($sp)
	lw	$t1, 0($t1)
	lw	$t0, 24($sp)
	lw	$t0, 8($t0)
	addu	$t0, $t1, $t0
	lb	$t0, 0($t0)
	move	$s0, $t0
	j	rt_next_character.L.end.3
rt_next_character.L.else.2:
	jal	rt_peek
	move	$t0, $v0
	move	$s0, $t0
rt_next_character.L.end.3:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "take_character", uses: ["getchar"], text: `\
	.text
rt_take_character:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	lw	$t0, 0($t0)
	bne	$t0, $zero, rt_take_character.L.else.1
	jal	rt_getchar
	move	$t0, $v0
rt_take_character.L.else.1:
	lw	$t0, 24($sp)
	lw	$t1, 8($t0)
	addiu	$t1, $t1, 1
	sw	$t1, 8($t0)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "take_word", uses: ["next_character","take_character"], text: `\
	.text
rt_take_word:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
rt_take_word.L.for.3:
	lw	$t1, 36($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_take_word.L.break.2
	lw	$t1, 32($sp)
	move	$a0, $t1
	jal	rt_next_character
	move	$s0, $v0
	lw	$t1, 36($sp)
	lb	$t1, 0($t1)
	slti	$t8, $t1, 97
	bne	$t8, $zero, rt_take_word.L.else.4
	li	$s1, 32
	j	rt_take_word.L.end.5
rt_take_word.L.else.4:
	li	$s1, 0
rt_take_word.L.end.5:
	or	$t1, $s0, $s1
	lw	$t0, 36($sp)
	lb	$t0, 0($t0)
	bne	$t1, $t0, rt_take_word.L.break.2
	lw	$t0, 32($sp)
	move	$a0, $t0
	jal	rt_take_character
rt_take_word.L.continue.1:
	lw	$t0, 36($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 36($sp)
	j	rt_take_word.L.for.3
rt_take_word.L.break.2:
	lw	$t0, 36($sp)
	lb	$t0, 0($t0)
	xor	$t0, $t0, $zero
	sltiu	$t0, $t0, 1
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "take_sign", uses: ["floating_input.string.1","take_word","floating_input.string.2"], text: `\
	.text
rt_take_sign:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	la	$t1, rt_floating_input.string.1
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_sign.L.else.1
	li	$v0, -1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
rt_take_sign.L.else.1:
	lw	$t1, 24($sp)
	la	$t0, rt_floating_input.string.2
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_word
	move	$t0, $v0
	li	$v0, 1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "take_digit", uses: ["next_character","take_character"], text: `\
	.text
rt_take_digit:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	move	$a0, $t1
	jal	rt_next_character
	move	$t1, $v0
	sw	$t1, 40($sp)
	lw	$t1, 40($sp)
	slti	$t8, $t1, 48
	bne	$t8, $zero, rt_take_digit.L.else.1
	lw	$t1, 40($sp)
	li	$t8, 57
	slt	$t8, $t8, $t1
	bne	$t8, $zero, rt_take_digit.L.else.1
	lw	$t1, 40($sp)
	addiu	$t1, $t1, -48
	move	$s0, $t1
	j	rt_take_digit.L.end.2
rt_take_digit.L.else.1:
	lw	$t1, 40($sp)
	ori	$t1, $t1, 32
	slti	$t8, $t1, 97
	bne	$t8, $zero, rt_take_digit.L.else.3
	lw	$t1, 40($sp)
	ori	$t1, $t1, 32
	addiu	$t1, $t1, -97
	addiu	$t1, $t1, 10
	move	$s1, $t1
	j	rt_take_digit.L.end.4
rt_take_digit.L.else.3:
	lw	$t1, 36($sp)
	move	$s1, $t1
rt_take_digit.L.end.4:
	move	$s0, $s1
rt_take_digit.L.end.2:
	sw	$s0, 44($sp)
	lw	$t1, 44($sp)
	lw	$t0, 36($sp)
	slt	$t8, $t1, $t0
	bne	$t8, $zero, rt_take_digit.L.else.5
	li	$v0, -1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_take_digit.L.else.5:
	lw	$t0, 32($sp)
	move	$a0, $t0
	jal	rt_take_character
	lw	$t0, 32($sp)
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	sw	$t1, 12($t0)
	lw	$t1, 44($sp)
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "take_digits", uses: ["take_digit","floating_input.string.3","take_word","multiply_add"], text: `\
	.text
rt_take_digits:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$zero, 44($sp)
	sw	$zero, 48($sp)
rt_take_digits.L.for.3:
	lw	$t2, 32($sp)
	lw	$t1, 36($sp)
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_take_digit
	move	$t1, $v0
	sw	$t1, 52($sp)
	lw	$t1, 52($sp)
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_take_digits.L.else.4
	lw	$t1, 48($sp)
	bne	$t1, $zero, rt_take_digits.L.skip.6
	lw	$t1, 32($sp)
	la	$t2, rt_floating_input.string.3
	move	$a0, $t1
	move	$a1, $t2
	jal	rt_take_word
	move	$t2, $v0
	bne	$t2, $zero, rt_take_digits.L.else.5
rt_take_digits.L.skip.6:
	lw	$t2, 44($sp)
	move	$v0, $t2
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_take_digits.L.else.5:
	li	$t8, 1
	sw	$t8, 48($sp)
	lw	$t2, 32($sp)
	lw	$t2, 12($t2)
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	addiu	$t1, $t1, -1
	bne	$t2, $t1, rt_take_digits.L.else.7
	lw	$t1, 32($sp)
	lw	$t1, 12($t1)
	beq	$t1, $zero, rt_take_digits.L.else.7
	lw	$t1, 32($sp)
	lw	$t2, 12($t1)
	addiu	$t2, $t2, 1
	sw	$t2, 12($t1)
rt_take_digits.L.else.7:
	j	rt_take_digits.L.continue.1
rt_take_digits.L.else.4:
	lw	$t2, 48($sp)
	lw	$t1, 44($sp)
	subu	$t1, $t1, $t2
	sw	$t1, 44($sp)
	lw	$t1, 40($sp)
	lw	$s0, 4($t1)
	lw	$t1, 36($sp)
	li	$t9, 10
	bne	$t1, $t9, rt_take_digits.L.else.9
	li	$s1, 800
	j	rt_take_digits.L.end.10
rt_take_digits.L.else.9:
	li	$s1, 20
rt_take_digits.L.end.10:
	slt	$t8, $s0, $s1
	bne	$t8, $zero, rt_take_digits.L.else.8
	lw	$t1, 44($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 44($sp)
	lw	$t1, 52($sp)
	beq	$t1, $zero, rt_take_digits.L.else.11
	lw	$t1, 40($sp)
	li	$t8, 1
	sw	$t8, 12($t1)
rt_take_digits.L.else.11:
	j	rt_take_digits.L.end.12
rt_take_digits.L.else.8:
	lw	$t1, 36($sp)
	li	$t9, 16
	bne	$t1, $t9, rt_take_digits.L.else.13
	lw	$t1, 40($sp)
	lw	$t2, 52($sp)
	move	$a0, $t1
	li	$a1, 16
	move	$a2, $t2
	jal	rt_multiply_add
	j	rt_take_digits.L.end.14
rt_take_digits.L.else.13:
	lw	$t2, 52($sp)
	bne	$t2, $zero, rt_take_digits.L.skip.16
	lw	$t2, 40($sp)
	lw	$t2, 4($t2)
	beq	$t2, $zero, rt_take_digits.L.else.15
rt_take_digits.L.skip.16:
	lw	$t2, 40($sp)
	lw	$t2, 0($t2)
	lw	$t1, 40($sp)
	lw	$t0, 4($t1)
	addiu	$t3, $t0, 1
	sw	$t3, 4($t1)
	addu	$t0, $t2, $t0
	lw	$t2, 52($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($t0)
	lw	$t2, 40($sp)
	lw	$t0, 8($t2)
	addiu	$t0, $t0, 1
	sw	$t0, 8($t2)
rt_take_digits.L.else.15:
rt_take_digits.L.end.14:
rt_take_digits.L.end.12:
rt_take_digits.L.continue.1:
	j	rt_take_digits.L.for.3
rt_take_digits.L.break.2:
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "take_exponent", uses: ["take_word","take_sign","take_digit"], text: `\
	.text
rt_take_exponent:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_word
	move	$t0, $v0
	bne	$t0, $zero, rt_take_exponent.L.else.1
	li	$v0, 0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_take_exponent.L.else.1:
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_take_sign
	move	$t0, $v0
	sw	$t0, 32($sp)
	sw	$zero, 36($sp)
rt_take_exponent.L.for.4:
	lw	$t0, 24($sp)
	move	$a0, $t0
	li	$a1, 10
	jal	rt_take_digit
	move	$t0, $v0
	sw	$t0, 40($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_take_exponent.L.break.3
	lw	$t0, 36($sp)
	li	$t9, 100000000
	slt	$t8, $t0, $t9
	beq	$t8, $zero, rt_take_exponent.L.else.5
	lw	$t0, 36($sp)
	li	$t9, 10
	mul	$t0, $t0, $t9
	lw	$t1, 40($sp)
	addu	$t1, $t0, $t1
	sw	$t1, 36($sp)
rt_take_exponent.L.else.5:
rt_take_exponent.L.continue.2:
	j	rt_take_exponent.L.for.4
rt_take_exponent.L.break.3:
	lw	$t1, 32($sp)
	lw	$t0, 36($sp)
	mul	$t0, $t1, $t0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "nearest", uses: ["ldexp","shift_decimal","round_decimal"], text: `\
	.text
rt_nearest:
	addiu	$sp, $sp, -88
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$ra, 36($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 40($sp)
	sw	$t1, 44($sp)
	sw	$t2, 48($sp)
	lw	$t2, 40($sp)
	lw	$t2, 4($t2)
	beq	$t2, $zero, rt_nearest.L.skip.2
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	slti	$t8, $t2, -330
	beq	$t8, $zero, rt_nearest.L.else.1
rt_nearest.L.skip.2:
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 88
	jr	$ra
rt_nearest.L.else.1:
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	li	$t8, 310
	slt	$t8, $t8, $t2
	beq	$t8, $zero, rt_nearest.L.else.3
	mtc1	$zero, $f12
	li	$t8, 1072693248
	mtc1	$t8, $f13
	li	$a2, 1024
	jal	rt_ldexp
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 88
	jr	$ra
rt_nearest.L.else.3:
rt_nearest.L.continue.4:
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	bne	$t2, $zero, rt_nearest.L.skip.6
	lw	$t2, 40($sp)
	lw	$t2, 0($t2)
	addiu	$t2, $t2, 0
	lb	$t2, 0($t2)
	slti	$t8, $t2, 5
	beq	$t8, $zero, rt_nearest.L.break.5
rt_nearest.L.skip.6:
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	beq	$t2, $zero, rt_nearest.L.else.7
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	li	$t8, -3
	mul	$t2, $t8, $t2
	move	$s0, $t2
	j	rt_nearest.L.end.8
rt_nearest.L.else.7:
	li	$s0, 1
rt_nearest.L.end.8:
	sw	$s0, 52($sp)
	lw	$t2, 40($sp)
	lw	$t1, 52($sp)
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_shift_decimal
	lw	$t1, 52($sp)
	lw	$t2, 44($sp)
	subu	$t2, $t2, $t1
	sw	$t2, 44($sp)
	j	rt_nearest.L.continue.4
rt_nearest.L.break.5:
	lw	$s1, 44($sp)
	lw	$t2, 48($sp)
	beq	$t2, $zero, rt_nearest.L.else.9
	li	$s2, 24
	j	rt_nearest.L.end.10
rt_nearest.L.else.9:
	li	$s2, 53
rt_nearest.L.end.10:
	subu	$t2, $s1, $s2
	sw	$t2, 52($sp)
	lw	$t2, 48($sp)
	beq	$t2, $zero, rt_nearest.L.else.11
	li	$s3, -149
	j	rt_nearest.L.end.12
rt_nearest.L.else.11:
	li	$s3, -1074
rt_nearest.L.end.12:
	sw	$s3, 56($sp)
	lw	$t2, 52($sp)
	lw	$t1, 56($sp)
	slt	$t8, $t2, $t1
	beq	$t8, $zero, rt_nearest.L.else.13
	lw	$t1, 56($sp)
	sw	$t1, 52($sp)
rt_nearest.L.else.13:
	lw	$t1, 44($sp)
	lw	$t2, 52($sp)
	slt	$t8, $t1, $t2
	beq	$t8, $zero, rt_nearest.L.else.14
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 88
	jr	$ra
rt_nearest.L.else.14:
	lw	$t2, 40($sp)
	lw	$t1, 44($sp)
	lw	$t0, 52($sp)
	subu	$t0, $t1, $t0
	move	$a0, $t2
	move	$a1, $t0
	jal	rt_shift_decimal
	lw	$t0, 40($sp)
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	move	$a0, $t0
	move	$a1, $t2
	jal	rt_round_decimal
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	sdc1	$f0, 64($sp)
	sw	$zero, 72($sp)
rt_nearest.L.for.17:
	lw	$t2, 72($sp)
	lw	$t0, 40($sp)
	lw	$t0, 8($t0)
	slt	$t8, $t2, $t0
	beq	$t8, $zero, rt_nearest.L.break.16
	ldc1	$f4, 64($sp)
	mtc1	$zero, $f2
	li	$t8, 1076101120
	mtc1	$t8, $f3
	mul.d	$f0, $f4, $f2
	sdc1	$f0, 80($sp)
	lw	$t0, 72($sp)
	lw	$t2, 40($sp)
	lw	$t2, 4($t2)
	slt	$t8, $t0, $t2
	beq	$t8, $zero, rt_nearest.L.else.18
	lw	$t2, 40($sp)
	lw	$t2, 0($t2)
	lw	$t0, 72($sp)
	addu	$t0, $t2, $t0
	lb	$t0, 0($t0)
	move	$s4, $t0
	j	rt_nearest.L.end.19
rt_nearest.L.else.18:
	li	$s4, 0
rt_nearest.L.end.19:
	mtc1	$s4, $f0
	cvt.d.w	$f0, $f0
	mov.d	$f4, $f0
	ldc1	$f0, 80($sp)
	add.d	$f4, $f0, $f4
	sdc1	$f4, 64($sp)
rt_nearest.L.continue.15:
	lw	$t0, 72($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 72($sp)
	j	rt_nearest.L.for.17
rt_nearest.L.break.16:
	ldc1	$f4, 64($sp)
	lw	$t0, 52($sp)
	mov.d	$f12, $f4
	move	$a2, $t0
	jal	rt_ldexp
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 88
	jr	$ra
` },
{ name: "take_finite", uses: ["floating_input.string.4","take_word","floating_input.string.5","set_to_zero","take_digits","floating_input.string.6","take_exponent","nearest","floating_input.string.7"], text: `\
	.text
rt_take_finite:
	addiu	$sp, $sp, -1272
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	li	$t8, 10
	sw	$t8, 40($sp)
	lw	$t1, 32($sp)
	la	$t0, rt_floating_input.string.4
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_word
	move	$t0, $v0
	beq	$t0, $zero, rt_take_finite.L.else.1
	lw	$t0, 32($sp)
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	sw	$t1, 12($t0)
	lw	$t1, 32($sp)
	la	$t0, rt_floating_input.string.5
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_word
	move	$t0, $v0
	beq	$t0, $zero, rt_take_finite.L.else.2
	li	$t8, 16
	sw	$t8, 40($sp)
rt_take_finite.L.else.2:
rt_take_finite.L.else.1:
	lw	$t0, 32($sp)
	lw	$t0, 8($t0)
	sw	$t0, 44($sp)
	addiu	$t0, $sp, 48
	move	$a0, $t0
	jal	rt_set_to_zero
	lw	$t0, 32($sp)
	lw	$t1, 40($sp)
	addiu	$t2, $sp, 48
	move	$a0, $t0
	move	$a1, $t1
	move	$a2, $t2
	jal	rt_take_digits
	move	$t2, $v0
	sw	$t2, 1264($sp)
	lw	$t2, 40($sp)
	li	$t9, 16
	bne	$t2, $t9, rt_take_finite.L.else.3
	lw	$t2, 32($sp)
	lw	$t2, 0($t2)
	bne	$t2, $zero, rt_take_finite.L.else.4
	lw	$t2, 32($sp)
	lw	$t2, 8($t2)
	lw	$t1, 44($sp)
	bne	$t2, $t1, rt_take_finite.L.else.4
	lw	$t1, 32($sp)
	sw	$zero, 12($t1)
rt_take_finite.L.else.4:
	lw	$t1, 32($sp)
	lw	$t1, 12($t1)
	lw	$t2, 44($sp)
	slt	$t8, $t2, $t1
	bne	$t8, $zero, rt_take_finite.L.else.5
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 1272
	jr	$ra
rt_take_finite.L.else.5:
	addiu	$s0, $sp, 48
	lw	$t2, 1264($sp)
	li	$t8, 4
	mul	$s1, $t8, $t2
	lw	$t2, 32($sp)
	la	$t1, rt_floating_input.string.6
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_take_exponent
	move	$t1, $v0
	addu	$t1, $s1, $t1
	lw	$t2, 36($sp)
	move	$a0, $s0
	move	$a1, $t1
	move	$a2, $t2
	jal	rt_nearest
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 1272
	jr	$ra
rt_take_finite.L.else.3:
	lw	$t2, 32($sp)
	lw	$t2, 12($t2)
	beq	$t2, $zero, rt_take_finite.L.else.6
	lw	$s0, 1264($sp)
	lw	$t2, 32($sp)
	la	$t1, rt_floating_input.string.7
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_take_exponent
	move	$t1, $v0
	addu	$t1, $s0, $t1
	lw	$t2, 56($sp)
	addu	$t2, $t2, $t1
	sw	$t2, 56($sp)
rt_take_finite.L.else.6:
	addiu	$t2, $sp, 48
	lw	$t1, 36($sp)
	move	$a0, $t2
	li	$a1, 0
	move	$a2, $t1
	jal	rt_nearest
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 1272
	jr	$ra
` },
{ name: "take_infinity", uses: ["floating_input.string.8","take_word","floating_input.string.9","ldexp"], text: `\
	.text
rt_take_infinity:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	la	$t1, rt_floating_input.string.8
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_infinity.L.else.1
	lw	$t1, 24($sp)
	lw	$t0, 24($sp)
	lw	$t0, 8($t0)
	sw	$t0, 12($t1)
	sw	$t0, 28($sp)
	lw	$t0, 24($sp)
	la	$t1, rt_floating_input.string.9
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_infinity.L.else.2
	lw	$t1, 24($sp)
	lw	$t0, 24($sp)
	lw	$t0, 8($t0)
	sw	$t0, 12($t1)
	j	rt_take_infinity.L.end.3
rt_take_infinity.L.else.2:
	lw	$t0, 24($sp)
	lw	$t0, 0($t0)
	bne	$t0, $zero, rt_take_infinity.L.else.4
	lw	$t0, 24($sp)
	lw	$t0, 8($t0)
	lw	$t1, 28($sp)
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_take_infinity.L.else.4
	lw	$t1, 24($sp)
	sw	$zero, 12($t1)
rt_take_infinity.L.else.4:
rt_take_infinity.L.end.3:
rt_take_infinity.L.else.1:
	mtc1	$zero, $f12
	li	$t8, 1072693248
	mtc1	$t8, $f13
	li	$a2, 1024
	jal	rt_ldexp
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "take_nan", uses: ["floating_input.string.10","take_word","floating_input.string.11","take_digit","floating_input.string.12","floating_input.string.13"], text: `\
	.text
rt_take_nan:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	sw	$t0, 32($sp)
	lw	$t0, 32($sp)
	la	$t1, rt_floating_input.string.10
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_nan.L.else.1
	lw	$t1, 32($sp)
	lw	$t0, 32($sp)
	lw	$t0, 8($t0)
	sw	$t0, 12($t1)
	lw	$t0, 32($sp)
	lw	$t0, 0($t0)
	beq	$t0, $zero, rt_take_nan.L.else.2
	lw	$t0, 32($sp)
	la	$t1, rt_floating_input.string.11
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_nan.L.else.2
	lw	$t1, 32($sp)
	lw	$t1, 12($t1)
	sw	$t1, 36($sp)
rt_take_nan.L.continue.3:
	lw	$t1, 32($sp)
	move	$a0, $t1
	li	$a1, 36
	jal	rt_take_digit
	move	$t1, $v0
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_take_nan.L.skip.5
	lw	$t1, 32($sp)
	la	$t0, rt_floating_input.string.12
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_word
	move	$t0, $v0
	beq	$t0, $zero, rt_take_nan.L.break.4
rt_take_nan.L.skip.5:
	j	rt_take_nan.L.continue.3
rt_take_nan.L.break.4:
	lw	$s0, 32($sp)
	lw	$t0, 32($sp)
	la	$t1, rt_floating_input.string.13
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_take_word
	move	$t1, $v0
	beq	$t1, $zero, rt_take_nan.L.else.6
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	move	$s1, $t1
	j	rt_take_nan.L.end.7
rt_take_nan.L.else.6:
	lw	$t1, 36($sp)
	move	$s1, $t1
rt_take_nan.L.end.7:
	sw	$s1, 12($s0)
rt_take_nan.L.else.2:
rt_take_nan.L.else.1:
	sw	$zero, 40($sp)
	li	$t8, 2146959360
	sw	$t8, 44($sp)
	ldc1	$f4, 40($sp)
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "take_magnitude", uses: ["next_character","take_infinity","take_nan","take_finite"], text: `\
	.text
rt_take_magnitude:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	move	$a0, $t1
	jal	rt_next_character
	move	$t1, $v0
	ori	$t1, $t1, 32
	sw	$t1, 32($sp)
	lw	$t1, 32($sp)
	li	$t9, 105
	bne	$t1, $t9, rt_take_magnitude.L.else.1
	lw	$t1, 24($sp)
	move	$a0, $t1
	jal	rt_take_infinity
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_take_magnitude.L.else.1:
	lw	$t1, 32($sp)
	li	$t9, 110
	bne	$t1, $t9, rt_take_magnitude.L.else.2
	lw	$t1, 24($sp)
	move	$a0, $t1
	jal	rt_take_nan
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	sdc1	$f0, 40($sp)
	j	rt_take_magnitude.L.end.3
rt_take_magnitude.L.else.2:
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_take_finite
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	sdc1	$f0, 40($sp)
rt_take_magnitude.L.end.3:
	ldc1	$f0, 40($sp)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "strtod", uses: ["is_space","take_sign","take_magnitude"], text: `\
	.text
rt_strtod:
	addiu	$sp, $sp, -80
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	sw	$t1, 32($sp)
	li	$t8, 2147483647
	sw	$t8, 36($sp)
	sw	$zero, 40($sp)
	sw	$zero, 44($sp)
rt_strtod.L.continue.1:
	lw	$t1, 24($sp)
	lw	$t0, 40($sp)
	addu	$t0, $t1, $t0
	lb	$t0, 0($t0)
	move	$a0, $t0
	jal	rt_is_space
	move	$t0, $v0
	beq	$t0, $zero, rt_strtod.L.break.2
	lw	$t0, 40($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 40($sp)
	j	rt_strtod.L.continue.1
rt_strtod.L.break.2:
	addiu	$t0, $sp, 32
	move	$a0, $t0
	jal	rt_take_sign
	move	$t0, $v0
	sw	$t0, 48($sp)
	addiu	$t0, $sp, 32
	move	$a0, $t0
	li	$a1, 0
	jal	rt_take_magnitude
	mov.d	$f4, $f0
	sdc1	$f4, 56($sp)
	lw	$t0, 28($sp)
	beq	$t0, $zero, rt_strtod.L.else.3
	lw	$t0, 28($sp)
	lw	$t1, 24($sp)
	lw	$t2, 44($sp)
	addu	$t2, $t1, $t2
	sw	$t2, 0($t0)
rt_strtod.L.else.3:
	lw	$t2, 44($sp)
	bne	$t2, $zero, rt_strtod.L.else.4
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	sdc1	$f0, 64($sp)
	j	rt_strtod.L.end.5
rt_strtod.L.else.4:
	lw	$t2, 48($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_strtod.L.else.6
	ldc1	$f4, 56($sp)
	neg.d	$f4, $f4
	mov.d	$f0, $f4
	sdc1	$f0, 72($sp)
	j	rt_strtod.L.end.7
rt_strtod.L.else.6:
	ldc1	$f4, 56($sp)
	mov.d	$f0, $f4
	sdc1	$f0, 72($sp)
rt_strtod.L.end.7:
	ldc1	$f0, 72($sp)
	sdc1	$f0, 64($sp)
rt_strtod.L.end.5:
	ldc1	$f0, 64($sp)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 80
	jr	$ra
` },
{ name: "atof", uses: ["strtod"], text: `\
	.text
rt_atof:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	li	$a1, 0
	jal	rt_strtod
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "scan_floating", uses: ["take_sign","take_magnitude"], text: `\
	.text
rt_scan_floating:
	addiu	$sp, $sp, -96
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	lw	$t3, 36($sp)
	ori	$t3, $t3, 32
	sw	$t3, 36($sp)
	lw	$t3, 36($sp)
	li	$t9, 97
	beq	$t3, $t9, rt_scan_floating.L.else.1
	lw	$t3, 36($sp)
	slti	$t8, $t3, 101
	bne	$t8, $zero, rt_scan_floating.L.skip.2
	lw	$t3, 36($sp)
	li	$t8, 103
	slt	$t8, $t8, $t3
	beq	$t8, $zero, rt_scan_floating.L.else.1
rt_scan_floating.L.skip.2:
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_scan_floating.L.else.1:
	sw	$zero, 48($sp)
	lw	$t3, 32($sp)
	sw	$t3, 52($sp)
	sw	$zero, 56($sp)
	sw	$zero, 60($sp)
	addiu	$t3, $sp, 48
	move	$a0, $t3
	jal	rt_take_sign
	move	$t3, $v0
	sw	$t3, 64($sp)
	addiu	$t3, $sp, 48
	lw	$t2, 44($sp)
	xor	$t2, $t2, $zero
	sltiu	$t2, $t2, 1
	move	$a0, $t3
	move	$a1, $t2
	jal	rt_take_magnitude
	mov.d	$f4, $f0
	sdc1	$f4, 72($sp)
	lw	$t2, 60($sp)
	bne	$t2, $zero, rt_scan_floating.L.else.3
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_scan_floating.L.else.3:
	lw	$t2, 40($sp)
	beq	$t2, $zero, rt_scan_floating.L.else.4
	lw	$t2, 44($sp)
	beq	$t2, $zero, rt_scan_floating.L.else.4
	lw	$s0, 40($sp)
	lw	$t2, 64($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_scan_floating.L.else.5
	ldc1	$f4, 72($sp)
	neg.d	$f4, $f4
	mov.d	$f0, $f4
	sdc1	$f0, 80($sp)
	j	rt_scan_floating.L.end.6
rt_scan_floating.L.else.5:
	ldc1	$f4, 72($sp)
	mov.d	$f0, $f4
	sdc1	$f0, 80($sp)
rt_scan_floating.L.end.6:
	ldc1	$f0, 80($sp)
	sdc1	$f0, 0($s0)
	j	rt_scan_floating.L.end.7
rt_scan_floating.L.else.4:
	lw	$t2, 40($sp)
	beq	$t2, $zero, rt_scan_floating.L.else.8
	lw	$s1, 40($sp)
	lw	$t2, 64($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_scan_floating.L.else.9
	ldc1	$f4, 72($sp)
	cvt.s.d	$f4, $f4
	neg.s	$f4, $f4
	mov.s	$f0, $f4
	swc1	$f0, 88($sp)
	j	rt_scan_floating.L.end.10
rt_scan_floating.L.else.9:
	ldc1	$f4, 72($sp)
	cvt.s.d	$f4, $f4
	mov.s	$f0, $f4
	swc1	$f0, 88($sp)
rt_scan_floating.L.end.10:
	lwc1	$f0, 88($sp)
	swc1	$f0, 0($s1)
rt_scan_floating.L.else.8:
rt_scan_floating.L.end.7:
	lw	$t2, 56($sp)
	move	$v0, $t2
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 96
	jr	$ra
` },
{ name: "floating_output.string.1", uses: [], text: `\
	.data
rt_floating_output.string.1:
	.ascii	"0000000000000000"
	.space	1
` },
{ name: "floating_output.string.2", uses: [], text: `\
	.data
rt_floating_output.string.2:
	.ascii	"                "
	.space	1
` },
{ name: "floating_output.string.3", uses: [], text: `\
	.data
rt_floating_output.string.3:
	.ascii	"."
	.space	1
` },
{ name: "floating_output.string.4", uses: [], text: `\
	.data
rt_floating_output.string.4:
	.ascii	"aefgAEFG"
	.space	1
` },
{ name: "floating_output.string.5", uses: [], text: `\
	.data
rt_floating_output.string.5:
	.ascii	"nan"
	.space	1
` },
{ name: "floating_output.string.6", uses: [], text: `\
	.data
rt_floating_output.string.6:
	.ascii	"NAN"
	.space	1
` },
{ name: "floating_output.string.7", uses: [], text: `\
	.data
rt_floating_output.string.7:
	.ascii	"inf"
	.space	1
` },
{ name: "floating_output.string.8", uses: [], text: `\
	.data
rt_floating_output.string.8:
	.ascii	"INF"
	.space	1
` },
{ name: "floating_output.string.9", uses: [], text: `\
	.data
rt_floating_output.string.9:
	.ascii	"0x"
	.space	1
` },
{ name: "floating_output.string.10", uses: [], text: `\
	.data
rt_floating_output.string.10:
	.ascii	"0X"
	.space	1
` },
{ name: "floating_output.string.11", uses: [], text: `\
	.data
rt_floating_output.string.11:
	.ascii	"0123456789abcdef"
	.space	1
` },
{ name: "floating_output.string.12", uses: [], text: `\
	.data
rt_floating_output.string.12:
	.ascii	"0123456789ABCDEF"
	.space	1
` },
{ name: "write_places", uses: ["floating_output.string.1","pad","put"], text: `\
	.text
rt_write_places:
	addiu	$sp, $sp, -72
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$s5, 36($sp)
	sw	$s6, 40($sp)
	sw	$ra, 44($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 48($sp)
	sw	$t1, 52($sp)
	sw	$t2, 56($sp)
	lw	$t2, 52($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_write_places.L.else.1
	li	$s0, 0
	j	rt_write_places.L.end.2
rt_write_places.L.else.1:
	lw	$t2, 52($sp)
	move	$s0, $t2
rt_write_places.L.end.2:
	sw	$s0, 60($sp)
	lw	$t2, 56($sp)
	lw	$t1, 48($sp)
	lw	$t1, 4($t1)
	slt	$t8, $t2, $t1
	beq	$t8, $zero, rt_write_places.L.else.3
	lw	$t1, 56($sp)
	move	$s1, $t1
	j	rt_write_places.L.end.4
rt_write_places.L.else.3:
	lw	$t1, 48($sp)
	lw	$t1, 4($t1)
	move	$s1, $t1
rt_write_places.L.end.4:
	sw	$s1, 64($sp)
	la	$s2, rt_floating_output.string.1
	lw	$t1, 56($sp)
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_write_places.L.else.5
	lw	$t1, 56($sp)
	move	$s3, $t1
	j	rt_write_places.L.end.6
rt_write_places.L.else.5:
	li	$s3, 0
rt_write_places.L.end.6:
	lw	$t1, 52($sp)
	subu	$t1, $s3, $t1
	move	$a0, $s2
	move	$a1, $t1
	jal	rt_pad
	move	$t1, $v0
	lw	$t1, 60($sp)
	lw	$t2, 64($sp)
	slt	$t8, $t1, $t2
	beq	$t8, $zero, rt_write_places.L.else.7
	lw	$t2, 48($sp)
	lw	$t2, 0($t2)
	lw	$t1, 60($sp)
	addu	$t1, $t2, $t1
	lw	$t2, 64($sp)
	lw	$t0, 60($sp)
	subu	$t0, $t2, $t0
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_put
	move	$t0, $v0
rt_write_places.L.else.7:
	la	$s4, rt_floating_output.string.1
	lw	$s5, 56($sp)
	lw	$t0, 60($sp)
	lw	$t1, 64($sp)
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_write_places.L.else.8
	lw	$t1, 60($sp)
	move	$s6, $t1
	j	rt_write_places.L.end.9
rt_write_places.L.else.8:
	lw	$t1, 64($sp)
	move	$s6, $t1
rt_write_places.L.end.9:
	subu	$t1, $s5, $s6
	move	$a0, $s4
	move	$a1, $t1
	jal	rt_pad
	move	$t1, $v0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$s5, 36($sp)
	lw	$s6, 40($sp)
	lw	$ra, 44($sp)
	addiu	$sp, $sp, 72
	jr	$ra
` },
{ name: "write_layout", uses: ["strlen","floating_output.string.2","pad","put","floating_output.string.1","write_places","floating_output.string.3"], text: `\
	.text
rt_write_layout:
	addiu	$sp, $sp, -64
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$ra, 28($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	lw	$t1, 36($sp)
	lw	$t1, 1220($t1)
	slt	$t8, $zero, $t1
	beq	$t8, $zero, rt_write_layout.L.else.1
	lw	$t1, 36($sp)
	lw	$t1, 1220($t1)
	move	$s0, $t1
	j	rt_write_layout.L.end.2
rt_write_layout.L.else.1:
	li	$s0, 1
rt_write_layout.L.end.2:
	sw	$s0, 40($sp)
	li	$s1, 0
	lw	$t1, 36($sp)
	lw	$t1, 1224($t1)
	bne	$t1, $zero, rt_write_layout.L.skip.4
	lw	$t1, 32($sp)
	lb	$t1, 2($t1)
	beq	$t1, $zero, rt_write_layout.L.end.3
rt_write_layout.L.skip.4:
	li	$s1, 1
rt_write_layout.L.end.3:
	sw	$s1, 44($sp)
	lw	$t1, 36($sp)
	move	$a0, $t1
	jal	rt_strlen
	move	$t1, $v0
	sw	$t1, 48($sp)
	lw	$t1, 36($sp)
	addiu	$t1, $t1, 1228
	move	$a0, $t1
	jal	rt_strlen
	move	$t1, $v0
	sw	$t1, 52($sp)
	lw	$t1, 48($sp)
	lw	$t0, 40($sp)
	addu	$t0, $t1, $t0
	lw	$t1, 44($sp)
	addu	$t1, $t0, $t1
	lw	$t0, 36($sp)
	lw	$t0, 1224($t0)
	addu	$t0, $t1, $t0
	lw	$t1, 52($sp)
	addu	$t1, $t0, $t1
	sw	$t1, 56($sp)
	lw	$t1, 32($sp)
	lw	$t1, 4($t1)
	lw	$t0, 56($sp)
	slt	$t8, $t0, $t1
	beq	$t8, $zero, rt_write_layout.L.else.5
	lw	$t0, 32($sp)
	lw	$t0, 4($t0)
	lw	$t1, 56($sp)
	subu	$t1, $t0, $t1
	move	$s2, $t1
	j	rt_write_layout.L.end.6
rt_write_layout.L.else.5:
	li	$s2, 0
rt_write_layout.L.end.6:
	sw	$s2, 60($sp)
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	bne	$t1, $zero, rt_write_layout.L.else.7
	lw	$t1, 32($sp)
	lb	$t1, 1($t1)
	bne	$t1, $zero, rt_write_layout.L.else.7
	la	$t1, rt_floating_output.string.2
	lw	$t0, 60($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_pad
	move	$t0, $v0
rt_write_layout.L.else.7:
	lw	$t0, 36($sp)
	lw	$t1, 48($sp)
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_put
	move	$t1, $v0
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	bne	$t1, $zero, rt_write_layout.L.else.8
	lw	$t1, 32($sp)
	lb	$t1, 1($t1)
	beq	$t1, $zero, rt_write_layout.L.else.8
	la	$t1, rt_floating_output.string.1
	lw	$t0, 60($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_pad
	move	$t0, $v0
rt_write_layout.L.else.8:
	lw	$t0, 36($sp)
	addiu	$t0, $t0, 4
	lw	$t1, 36($sp)
	lw	$t1, 1220($t1)
	lw	$t2, 40($sp)
	subu	$t2, $t1, $t2
	lw	$t1, 36($sp)
	lw	$t1, 1220($t1)
	move	$a0, $t0
	move	$a1, $t2
	move	$a2, $t1
	jal	rt_write_places
	la	$t1, rt_floating_output.string.3
	lw	$t2, 44($sp)
	move	$a0, $t1
	move	$a1, $t2
	jal	rt_put
	move	$t2, $v0
	lw	$t2, 36($sp)
	addiu	$t2, $t2, 4
	lw	$t1, 36($sp)
	lw	$t1, 1220($t1)
	lw	$t0, 36($sp)
	lw	$t0, 1220($t0)
	lw	$t3, 36($sp)
	lw	$t3, 1224($t3)
	addu	$t3, $t0, $t3
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t3
	jal	rt_write_places
	lw	$t3, 36($sp)
	addiu	$t3, $t3, 1228
	lw	$t1, 52($sp)
	move	$a0, $t3
	move	$a1, $t1
	jal	rt_put
	move	$t1, $v0
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_write_layout.L.else.9
	la	$t1, rt_floating_output.string.2
	lw	$t3, 60($sp)
	move	$a0, $t1
	move	$a1, $t3
	jal	rt_pad
	move	$t3, $v0
rt_write_layout.L.else.9:
	lw	$t3, 56($sp)
	lw	$t1, 60($sp)
	addu	$t1, $t3, $t1
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 64
	jr	$ra
` },
{ name: "set_exponent", uses: [], text: `\
	.text
rt_set_exponent:
	addiu	$sp, $sp, -48
	sw	$s0, 0($sp)
	sw	$s1, 4($sp)
	sw	$s2, 8($sp)
	sw	$s3, 12($sp)
	sw	$s4, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	sw	$t3, 36($sp)
	lw	$t3, 24($sp)
	addiu	$t2, $t3, 1
	sw	$t2, 24($sp)
	lw	$t2, 28($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($t3)
	lw	$s0, 24($sp)
	addiu	$t2, $s0, 1
	sw	$t2, 24($sp)
	lw	$t2, 32($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_set_exponent.L.else.1
	li	$s1, 45
	j	rt_set_exponent.L.end.2
rt_set_exponent.L.else.1:
	li	$s1, 43
rt_set_exponent.L.end.2:
	sll	$t2, $s1, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($s0)
	lw	$t2, 32($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_set_exponent.L.else.3
	lw	$t2, 32($sp)
	subu	$t2, $zero, $t2
	sw	$t2, 32($sp)
rt_set_exponent.L.else.3:
	lw	$t2, 32($sp)
	li	$t8, 999
	slt	$t8, $t8, $t2
	beq	$t8, $zero, rt_set_exponent.L.else.4
	li	$s2, 4
	j	rt_set_exponent.L.end.5
rt_set_exponent.L.else.4:
	lw	$t2, 32($sp)
	li	$t8, 99
	slt	$t8, $t8, $t2
	beq	$t8, $zero, rt_set_exponent.L.else.6
	li	$s3, 3
	j	rt_set_exponent.L.end.7
rt_set_exponent.L.else.6:
	lw	$t2, 32($sp)
	li	$t8, 9
	slt	$t8, $t8, $t2
	beq	$t8, $zero, rt_set_exponent.L.else.8
	li	$s4, 2
	j	rt_set_exponent.L.end.9
rt_set_exponent.L.else.8:
	lw	$t2, 36($sp)
	move	$s4, $t2
rt_set_exponent.L.end.9:
	move	$s3, $s4
rt_set_exponent.L.end.7:
	move	$s2, $s3
rt_set_exponent.L.end.5:
	sw	$s2, 40($sp)
	lw	$t2, 24($sp)
	lw	$t3, 40($sp)
	addu	$t3, $t2, $t3
	sb	$zero, 0($t3)
rt_set_exponent.L.for.12:
	lw	$t3, 40($sp)
	beq	$t3, $zero, rt_set_exponent.L.break.11
	lw	$t3, 24($sp)
	lw	$t2, 40($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 40($sp)
	addu	$t2, $t3, $t2
	lw	$t3, 32($sp)
	li	$t9, 10
	div	$t3, $t9
	mfhi	$t3
	li	$t8, 48
	addu	$t3, $t8, $t3
	sll	$t3, $t3, 24
	sra	$t3, $t3, 24
	sb	$t3, 0($t2)
rt_set_exponent.L.continue.10:
	lw	$t3, 32($sp)
	li	$t9, 10
	div	$t3, $t9
	mflo	$t3
	sw	$t3, 32($sp)
	j	rt_set_exponent.L.for.12
rt_set_exponent.L.break.11:
	lw	$s0, 0($sp)
	lw	$s1, 4($sp)
	lw	$s2, 8($sp)
	lw	$s3, 12($sp)
	lw	$s4, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "set_to_binary", uses: ["multiply_add","shift_decimal"], text: `\
	.text
rt_set_to_binary:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$ra, 28($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	lw	$t3, 32($sp)
	lw	$t2, 36($sp)
	move	$a0, $t3
	li	$a1, 1
	move	$a2, $t2
	jal	rt_multiply_add
	lw	$t2, 40($sp)
	beq	$t2, $zero, rt_set_to_binary.L.else.1
	lw	$t2, 32($sp)
	lw	$t3, 40($sp)
	srl	$t3, $t3, 16
	move	$a0, $t2
	li	$a1, 65536
	move	$a2, $t3
	jal	rt_multiply_add
	lw	$t3, 32($sp)
	lw	$t2, 40($sp)
	andi	$t2, $t2, 65535
	move	$a0, $t3
	li	$a1, 65536
	move	$a2, $t2
	jal	rt_multiply_add
rt_set_to_binary.L.else.1:
	lw	$s0, 32($sp)
	lw	$s1, 44($sp)
	lw	$t2, 40($sp)
	beq	$t2, $zero, rt_set_to_binary.L.else.2
	li	$s2, 52
	j	rt_set_to_binary.L.end.3
rt_set_to_binary.L.else.2:
	li	$s2, 20
rt_set_to_binary.L.end.3:
	subu	$t2, $s1, $s2
	move	$a0, $s0
	move	$a1, $t2
	jal	rt_shift_decimal
	lw	$t2, 32($sp)
	lw	$t2, 4($t2)
	bne	$t2, $zero, rt_set_to_binary.L.else.4
	lw	$t2, 32($sp)
	li	$t8, 1
	sw	$t8, 8($t2)
rt_set_to_binary.L.else.4:
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "lay_out_decimal", uses: ["round_decimal","set_exponent"], text: `\
	.text
rt_lay_out_decimal:
	addiu	$sp, $sp, -72
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$ra, 32($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 40($sp)
	sw	$t1, 44($sp)
	sw	$t2, 48($sp)
	lw	$t2, 48($sp)
	addiu	$t2, $t2, 4
	sw	$t2, 52($sp)
	lw	$t2, 44($sp)
	ori	$t2, $t2, 32
	sw	$t2, 56($sp)
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_lay_out_decimal.L.else.1
	li	$s0, 6
	j	rt_lay_out_decimal.L.end.2
rt_lay_out_decimal.L.else.1:
	lw	$t2, 40($sp)
	lw	$t2, 8($t2)
	move	$s0, $t2
rt_lay_out_decimal.L.end.2:
	sw	$s0, 60($sp)
	lw	$t2, 56($sp)
	li	$t9, 103
	bne	$t2, $t9, rt_lay_out_decimal.L.else.3
	lw	$t2, 60($sp)
	beq	$t2, $zero, rt_lay_out_decimal.L.else.3
	lw	$t2, 60($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 60($sp)
rt_lay_out_decimal.L.else.3:
	lw	$t2, 52($sp)
	lw	$t2, 8($t2)
	sw	$t2, 64($sp)
	lw	$s1, 52($sp)
	lw	$t2, 56($sp)
	li	$t9, 102
	bne	$t2, $t9, rt_lay_out_decimal.L.else.4
	lw	$t2, 52($sp)
	lw	$t2, 8($t2)
	lw	$t1, 60($sp)
	addu	$t1, $t2, $t1
	move	$s2, $t1
	j	rt_lay_out_decimal.L.end.5
rt_lay_out_decimal.L.else.4:
	lw	$t1, 60($sp)
	li	$t8, 1
	addu	$t1, $t8, $t1
	move	$s2, $t1
rt_lay_out_decimal.L.end.5:
	move	$a0, $s1
	move	$a1, $s2
	jal	rt_round_decimal
	lw	$t1, 52($sp)
	lw	$t1, 8($t1)
	addiu	$t1, $t1, -1
	sw	$t1, 68($sp)
	lw	$t1, 56($sp)
	li	$t9, 102
	beq	$t1, $t9, rt_lay_out_decimal.L.skip.7
	lw	$t1, 56($sp)
	li	$t9, 103
	bne	$t1, $t9, rt_lay_out_decimal.L.else.6
	lw	$t1, 68($sp)
	slti	$t8, $t1, -4
	bne	$t8, $zero, rt_lay_out_decimal.L.else.6
	lw	$t1, 68($sp)
	lw	$t2, 60($sp)
	slt	$t8, $t2, $t1
	bne	$t8, $zero, rt_lay_out_decimal.L.else.6
rt_lay_out_decimal.L.skip.7:
	lw	$t2, 48($sp)
	lw	$t1, 52($sp)
	lw	$t1, 8($t1)
	sw	$t1, 1220($t2)
	lw	$t1, 56($sp)
	li	$t9, 103
	bne	$t1, $t9, rt_lay_out_decimal.L.else.8
	lw	$t1, 68($sp)
	lw	$t2, 60($sp)
	subu	$t2, $t2, $t1
	sw	$t2, 60($sp)
rt_lay_out_decimal.L.else.8:
	j	rt_lay_out_decimal.L.end.9
rt_lay_out_decimal.L.else.6:
	lw	$t2, 48($sp)
	li	$t8, 1
	sw	$t8, 1220($t2)
	lw	$t2, 48($sp)
	addiu	$t2, $t2, 1228
	lw	$t1, 44($sp)
	andi	$t1, $t1, 32
	li	$t8, 69
	or	$t1, $t8, $t1
	lw	$t0, 68($sp)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	li	$a3, 2
	jal	rt_set_exponent
	lw	$t0, 56($sp)
	li	$t9, 103
	bne	$t0, $t9, rt_lay_out_decimal.L.else.10
	lw	$t0, 64($sp)
	lw	$t1, 60($sp)
	addiu	$t1, $t1, 1
	bne	$t0, $t1, rt_lay_out_decimal.L.else.10
	sw	$zero, 60($sp)
rt_lay_out_decimal.L.else.10:
rt_lay_out_decimal.L.end.9:
	lw	$t1, 56($sp)
	li	$t9, 103
	bne	$t1, $t9, rt_lay_out_decimal.L.else.11
	lw	$t1, 40($sp)
	lb	$t1, 2($t1)
	bne	$t1, $zero, rt_lay_out_decimal.L.else.11
rt_lay_out_decimal.L.continue.12:
	lw	$t1, 52($sp)
	lw	$t1, 4($t1)
	beq	$t1, $zero, rt_lay_out_decimal.L.break.13
	lw	$t1, 52($sp)
	lw	$t1, 0($t1)
	lw	$t0, 52($sp)
	lw	$t0, 4($t0)
	addiu	$t0, $t0, -1
	addu	$t0, $t1, $t0
	lb	$t0, 0($t0)
	bne	$t0, $zero, rt_lay_out_decimal.L.break.13
	lw	$t0, 52($sp)
	lw	$t1, 4($t0)
	addiu	$t1, $t1, -1
	sw	$t1, 4($t0)
	j	rt_lay_out_decimal.L.continue.12
rt_lay_out_decimal.L.break.13:
	lw	$t1, 52($sp)
	lw	$t1, 4($t1)
	lw	$t0, 48($sp)
	lw	$t0, 1220($t0)
	slt	$t8, $t0, $t1
	beq	$t8, $zero, rt_lay_out_decimal.L.else.14
	lw	$t0, 52($sp)
	lw	$t0, 4($t0)
	lw	$t1, 48($sp)
	lw	$t1, 1220($t1)
	subu	$t1, $t0, $t1
	move	$s3, $t1
	j	rt_lay_out_decimal.L.end.15
rt_lay_out_decimal.L.else.14:
	li	$s3, 0
rt_lay_out_decimal.L.end.15:
	sw	$s3, 60($sp)
rt_lay_out_decimal.L.else.11:
	lw	$t1, 48($sp)
	lw	$t0, 60($sp)
	sw	$t0, 1224($t1)
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$ra, 32($sp)
	addiu	$sp, $sp, 72
	jr	$ra
` },
{ name: "lay_out_hexadecimal", uses: [], text: `\
	.text
rt_lay_out_hexadecimal:
	addiu	$sp, $sp, -48
	sw	$s0, 0($sp)
	sw	$s1, 4($sp)
	sw	$s2, 8($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 16($sp)
	sw	$t1, 20($sp)
	sw	$t2, 24($sp)
	sw	$t3, 28($sp)
	lw	$t3, 28($sp)
	lw	$t3, 4($t3)
	sw	$t3, 32($sp)
	li	$t8, 14
	sw	$t8, 36($sp)
	sw	$zero, 40($sp)
rt_lay_out_hexadecimal.L.for.3:
	lw	$t3, 40($sp)
	slti	$t8, $t3, 6
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.break.2
	lw	$t3, 32($sp)
	lw	$t2, 40($sp)
	addu	$t2, $t3, $t2
	lw	$t3, 20($sp)
	lw	$t1, 40($sp)
	li	$t8, 4
	mul	$t1, $t8, $t1
	li	$t8, 20
	subu	$t1, $t8, $t1
	srlv	$t1, $t3, $t1
	andi	$t1, $t1, 15
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t2)
rt_lay_out_hexadecimal.L.continue.1:
	lw	$t1, 40($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 40($sp)
	j	rt_lay_out_hexadecimal.L.for.3
rt_lay_out_hexadecimal.L.break.2:
	sw	$zero, 40($sp)
rt_lay_out_hexadecimal.L.for.6:
	lw	$t1, 40($sp)
	slti	$t8, $t1, 8
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.break.5
	lw	$t1, 32($sp)
	lw	$t2, 40($sp)
	li	$t8, 6
	addu	$t2, $t8, $t2
	addu	$t2, $t1, $t2
	lw	$t1, 24($sp)
	lw	$t3, 40($sp)
	li	$t8, 4
	mul	$t3, $t8, $t3
	li	$t8, 28
	subu	$t3, $t8, $t3
	srlv	$t3, $t1, $t3
	andi	$t3, $t3, 15
	sll	$t3, $t3, 24
	sra	$t3, $t3, 24
	sb	$t3, 0($t2)
rt_lay_out_hexadecimal.L.continue.4:
	lw	$t3, 40($sp)
	addiu	$t3, $t3, 1
	sw	$t3, 40($sp)
	j	rt_lay_out_hexadecimal.L.for.6
rt_lay_out_hexadecimal.L.break.5:
rt_lay_out_hexadecimal.L.continue.7:
	lw	$t3, 36($sp)
	li	$t8, 1
	slt	$t8, $t8, $t3
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.break.8
	lw	$t3, 32($sp)
	lw	$t2, 36($sp)
	addiu	$t2, $t2, -1
	addu	$t2, $t3, $t2
	lb	$t2, 0($t2)
	bne	$t2, $zero, rt_lay_out_hexadecimal.L.break.8
	lw	$t2, 36($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 36($sp)
	j	rt_lay_out_hexadecimal.L.continue.7
rt_lay_out_hexadecimal.L.break.8:
	lw	$t2, 16($sp)
	slti	$t8, $t2, 0
	bne	$t8, $zero, rt_lay_out_hexadecimal.L.else.9
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	lw	$t3, 36($sp)
	slt	$t8, $t2, $t3
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.else.9
	li	$s0, 0
	lw	$t3, 16($sp)
	addiu	$t3, $t3, 2
	lw	$t2, 36($sp)
	slt	$t8, $t3, $t2
	bne	$t8, $zero, rt_lay_out_hexadecimal.L.skip.11
	lw	$t2, 32($sp)
	lw	$t3, 16($sp)
	addu	$t3, $t2, $t3
	lb	$t3, 0($t3)
	andi	$t3, $t3, 1
	beq	$t3, $zero, rt_lay_out_hexadecimal.L.end.10
rt_lay_out_hexadecimal.L.skip.11:
	li	$s0, 1
rt_lay_out_hexadecimal.L.end.10:
	sw	$s0, 40($sp)
	lw	$t3, 16($sp)
	addiu	$t3, $t3, 1
	sw	$t3, 36($sp)
	lw	$t3, 32($sp)
	lw	$t2, 36($sp)
	addu	$t2, $t3, $t2
	lb	$t2, 0($t2)
	lw	$t3, 40($sp)
	addu	$t3, $t2, $t3
	li	$t8, 8
	slt	$t8, $t8, $t3
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.else.12
	lw	$t3, 16($sp)
	sw	$t3, 44($sp)
rt_lay_out_hexadecimal.L.for.15:
	lw	$t3, 32($sp)
	lw	$t2, 44($sp)
	addu	$t2, $t3, $t2
	lb	$t3, 0($t2)
	addiu	$t3, $t3, 1
	sll	$t3, $t3, 24
	sra	$t3, $t3, 24
	sb	$t3, 0($t2)
	li	$t9, 16
	bne	$t3, $t9, rt_lay_out_hexadecimal.L.break.14
	lw	$t3, 32($sp)
	lw	$t2, 44($sp)
	addu	$t2, $t3, $t2
	sb	$zero, 0($t2)
rt_lay_out_hexadecimal.L.continue.13:
	lw	$t2, 44($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 44($sp)
	j	rt_lay_out_hexadecimal.L.for.15
rt_lay_out_hexadecimal.L.break.14:
rt_lay_out_hexadecimal.L.else.12:
rt_lay_out_hexadecimal.L.else.9:
	lw	$t2, 28($sp)
	lw	$t3, 36($sp)
	sw	$t3, 8($t2)
	lw	$t3, 28($sp)
	li	$t8, 1
	sw	$t8, 1220($t3)
	lw	$s1, 28($sp)
	lw	$t3, 16($sp)
	slti	$t8, $t3, 0
	beq	$t8, $zero, rt_lay_out_hexadecimal.L.else.16
	lw	$t3, 36($sp)
	addiu	$t3, $t3, -1
	move	$s2, $t3
	j	rt_lay_out_hexadecimal.L.end.17
rt_lay_out_hexadecimal.L.else.16:
	lw	$t3, 16($sp)
	move	$s2, $t3
rt_lay_out_hexadecimal.L.end.17:
	sw	$s2, 1224($s1)
	lw	$s0, 0($sp)
	lw	$s1, 4($sp)
	lw	$s2, 8($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "write_floating", uses: ["floating_output.string.4","strchr","floating_output.string.5","floating_output.string.6","floating_output.string.7","floating_output.string.8","write_field","set_to_zero","floating_output.string.9","floating_output.string.10","strcat","lay_out_hexadecimal","set_exponent","set_to_binary","lay_out_decimal","floating_output.string.11","floating_output.string.12","write_layout"], text: `\
	.text
rt_write_floating:
	addiu	$sp, $sp, -1344
	sw	$s0, 20($sp)
	sw	$s1, 24($sp)
	sw	$s2, 28($sp)
	sw	$s3, 32($sp)
	sw	$s4, 36($sp)
	sw	$s5, 40($sp)
	sw	$s6, 44($sp)
	sw	$s7, 48($sp)
	sw	$ra, 52($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 64($sp)
	sw	$t1, 68($sp)
	sw	$t2, 72($sp)
	la	$t2, rt_floating_output.string.4
	lw	$t1, 68($sp)
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_strchr
	move	$t1, $v0
	bne	$t1, $zero, rt_write_floating.L.else.1
	li	$v0, -1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 1344
	jr	$ra
rt_write_floating.L.else.1:
	lw	$t1, 72($sp)
	lw	$t2, 72($sp)
	lw	$t2, 0($t2)
	srl	$t2, $t2, 2
	andi	$t2, $t2, 1
	lw	$t0, 0($t1)
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t0, $t2
	sw	$t2, 0($t1)
	lw	$t2, 72($sp)
	lw	$t1, 0($t2)
	addiu	$t0, $t1, 4
	sw	$t0, 0($t2)
	lw	$t1, 0($t1)
	sw	$t1, 76($sp)
	lw	$t1, 72($sp)
	lw	$t0, 0($t1)
	addiu	$t2, $t0, 4
	sw	$t2, 0($t1)
	lw	$t0, 0($t0)
	sw	$t0, 80($sp)
	lw	$t0, 68($sp)
	andi	$t0, $t0, 32
	sw	$t0, 84($sp)
	addiu	$t0, $sp, 88
	addiu	$s0, $t0, 0
	lw	$t0, 80($sp)
	srl	$t0, $t0, 31
	beq	$t0, $zero, rt_write_floating.L.else.2
	li	$s1, 45
	j	rt_write_floating.L.end.3
rt_write_floating.L.else.2:
	lw	$t0, 64($sp)
	lb	$t0, 3($t0)
	move	$s1, $t0
rt_write_floating.L.end.3:
	sll	$t0, $s1, 24
	sra	$t0, $t0, 24
	sb	$t0, 0($s0)
	addiu	$t0, $sp, 88
	addiu	$t0, $t0, 1
	addiu	$t2, $sp, 1316
	addiu	$t2, $t2, 0
	sb	$zero, 0($t2)
	sb	$zero, 0($t0)
	lw	$t0, 80($sp)
	srl	$t0, $t0, 20
	andi	$t0, $t0, 2047
	sw	$t0, 1324($sp)
	lw	$t0, 80($sp)
	li	$t9, 1048575
	and	$t0, $t0, $t9
	sw	$t0, 80($sp)
	lw	$t0, 1324($sp)
	li	$t9, 2047
	bne	$t0, $t9, rt_write_floating.L.else.4
	lw	$t0, 80($sp)
	lw	$t2, 76($sp)
	or	$t2, $t0, $t2
	beq	$t2, $zero, rt_write_floating.L.else.5
	lw	$t2, 84($sp)
	beq	$t2, $zero, rt_write_floating.L.else.7
	la	$t2, rt_floating_output.string.5
	move	$s2, $t2
	j	rt_write_floating.L.end.8
rt_write_floating.L.else.7:
	la	$t2, rt_floating_output.string.6
	move	$s2, $t2
rt_write_floating.L.end.8:
	move	$s3, $s2
	j	rt_write_floating.L.end.6
rt_write_floating.L.else.5:
	lw	$t2, 84($sp)
	beq	$t2, $zero, rt_write_floating.L.else.9
	la	$t2, rt_floating_output.string.7
	move	$s4, $t2
	j	rt_write_floating.L.end.10
rt_write_floating.L.else.9:
	la	$t2, rt_floating_output.string.8
	move	$s4, $t2
rt_write_floating.L.end.10:
	move	$s3, $s4
rt_write_floating.L.end.6:
	sw	$s3, 1328($sp)
	lw	$t2, 64($sp)
	addiu	$t0, $sp, 88
	lw	$t1, 1328($sp)
	move	$a0, $t2
	move	$a1, $t0
	li	$a2, 0
	move	$a3, $t1
	li	$t8, 3
	sw	$t8, 16($sp)
	jal	rt_write_field
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 1344
	jr	$ra
rt_write_floating.L.else.4:
	lw	$t1, 1324($sp)
	beq	$t1, $zero, rt_write_floating.L.else.11
	lw	$t1, 80($sp)
	li	$t9, 1048576
	or	$t1, $t1, $t9
	sw	$t1, 80($sp)
rt_write_floating.L.else.11:
	lw	$t1, 1324($sp)
	beq	$t1, $zero, rt_write_floating.L.else.12
	lw	$t1, 1324($sp)
	addiu	$t1, $t1, -1023
	move	$s5, $t1
	j	rt_write_floating.L.end.13
rt_write_floating.L.else.12:
	lw	$t1, 76($sp)
	lw	$t0, 80($sp)
	or	$t0, $t1, $t0
	beq	$t0, $zero, rt_write_floating.L.else.14
	li	$s6, -1022
	j	rt_write_floating.L.end.15
rt_write_floating.L.else.14:
	li	$s6, 0
rt_write_floating.L.end.15:
	move	$s5, $s6
rt_write_floating.L.end.13:
	sw	$s5, 1328($sp)
	addiu	$t0, $sp, 92
	sw	$t0, 1332($sp)
	lw	$t0, 1332($sp)
	move	$a0, $t0
	jal	rt_set_to_zero
	lw	$t0, 68($sp)
	ori	$t0, $t0, 32
	li	$t9, 97
	bne	$t0, $t9, rt_write_floating.L.else.16
	addiu	$s7, $sp, 88
	lw	$t0, 84($sp)
	beq	$t0, $zero, rt_write_floating.L.else.17
	la	$t0, rt_floating_output.string.9
	move	$t8, $t0
	sw	$t8, 56($sp)
	j	rt_write_floating.L.end.18
rt_write_floating.L.else.17:
	la	$t0, rt_floating_output.string.10
	move	$t8, $t0
	sw	$t8, 56($sp)
rt_write_floating.L.end.18:
	move	$a0, $s7
	lw	$a1, 56($sp)
	jal	rt_strcat
	move	$t0, $v0
	lw	$t0, 64($sp)
	lw	$t0, 8($t0)
	lw	$t1, 80($sp)
	lw	$t2, 76($sp)
	addiu	$t3, $sp, 88
	move	$a0, $t0
	move	$a1, $t1
	move	$a2, $t2
	move	$a3, $t3
	jal	rt_lay_out_hexadecimal
	addiu	$t3, $sp, 1316
	lw	$t2, 84($sp)
	li	$t8, 80
	or	$t2, $t8, $t2
	lw	$t1, 1328($sp)
	move	$a0, $t3
	move	$a1, $t2
	move	$a2, $t1
	li	$a3, 1
	jal	rt_set_exponent
	j	rt_write_floating.L.end.19
rt_write_floating.L.else.16:
	lw	$t1, 1332($sp)
	lw	$t2, 80($sp)
	lw	$t3, 76($sp)
	lw	$t0, 1328($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t3
	move	$a3, $t0
	jal	rt_set_to_binary
	lw	$t0, 64($sp)
	lw	$t3, 68($sp)
	addiu	$t2, $sp, 88
	move	$a0, $t0
	move	$a1, $t3
	move	$a2, $t2
	jal	rt_lay_out_decimal
rt_write_floating.L.end.19:
	lw	$t2, 84($sp)
	beq	$t2, $zero, rt_write_floating.L.else.20
	la	$t2, rt_floating_output.string.11
	move	$t8, $t2
	sw	$t8, 60($sp)
	j	rt_write_floating.L.end.21
rt_write_floating.L.else.20:
	la	$t2, rt_floating_output.string.12
	move	$t8, $t2
	sw	$t8, 60($sp)
rt_write_floating.L.end.21:
	lw	$t8, 60($sp)
	sw	$t8, 1336($sp)
	sw	$zero, 1340($sp)
rt_write_floating.L.for.24:
	lw	$t2, 1340($sp)
	lw	$t3, 1332($sp)
	lw	$t3, 4($t3)
	slt	$t8, $t2, $t3
	beq	$t8, $zero, rt_write_floating.L.break.23
	lw	$t3, 1332($sp)
	lw	$t3, 0($t3)
	lw	$t2, 1340($sp)
	addu	$t2, $t3, $t2
	lw	$t3, 1336($sp)
	lw	$t0, 1332($sp)
	lw	$t0, 0($t0)
	lw	$t1, 1340($sp)
	addu	$t1, $t0, $t1
	lb	$t1, 0($t1)
	addu	$t1, $t3, $t1
	lb	$t1, 0($t1)
	sb	$t1, 0($t2)
rt_write_floating.L.continue.22:
	lw	$t1, 1340($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 1340($sp)
	j	rt_write_floating.L.for.24
rt_write_floating.L.break.23:
	lw	$t1, 64($sp)
	addiu	$t2, $sp, 88
	move	$a0, $t1
	move	$a1, $t2
	jal	rt_write_layout
	move	$t2, $v0
	move	$v0, $t2
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 1344
	jr	$ra
` },
{ name: "split_double", uses: ["frexp","ldexp"], text: `\
	.text
rt_split_double:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	move	$t0, $a2
	sdc1	$f4, 24($sp)
	sw	$t0, 32($sp)
	ldc1	$f4, 24($sp)
	addiu	$t0, $sp, 36
	mov.d	$f12, $f4
	move	$a2, $t0
	jal	rt_frexp
	mov.d	$f4, $f0
	lw	$t0, 36($sp)
	addiu	$t0, $t0, 7
	sra	$t0, $t0, 3
	sw	$t0, 40($sp)
	ldc1	$f4, 24($sp)
	lw	$t0, 40($sp)
	li	$t8, -8
	mul	$t0, $t8, $t0
	mov.d	$f12, $f4
	move	$a2, $t0
	jal	rt_ldexp
	mov.d	$f4, $f0
	sdc1	$f4, 24($sp)
	li	$t8, 7
	sw	$t8, 44($sp)
rt_split_double.L.for.3:
	lw	$t0, 44($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_split_double.L.break.2
	ldc1	$f4, 24($sp)
	mtc1	$zero, $f2
	li	$t8, 1081081856
	mtc1	$t8, $f3
	mul.d	$f4, $f4, $f2
	sdc1	$f4, 24($sp)
	lw	$t0, 32($sp)
	lw	$t1, 44($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	ldc1	$f4, 24($sp)
	mov.d	$f0, $f4
	trunc.w.d	$f0, $f0
	mfc1	$t0, $f0
	sw	$t0, 0($t1)
	mtc1	$t0, $f0
	cvt.d.w	$f0, $f0
	mov.d	$f4, $f0
	ldc1	$f6, 24($sp)
	sub.d	$f6, $f6, $f4
	sdc1	$f6, 24($sp)
rt_split_double.L.continue.1:
	lw	$t0, 44($sp)
	addiu	$t0, $t0, -1
	sw	$t0, 44($sp)
	j	rt_split_double.L.for.3
rt_split_double.L.break.2:
	lw	$t0, 40($sp)
	addiu	$t0, $t0, -8
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "carry_digits", uses: [], text: `\
	.text
rt_carry_digits:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$zero, 8($sp)
	sw	$zero, 12($sp)
rt_carry_digits.L.for.3:
	lw	$t1, 12($sp)
	slti	$t8, $t1, 560
	beq	$t8, $zero, rt_carry_digits.L.break.2
	lw	$t1, 4($sp)
	lw	$t0, 0($sp)
	lw	$t2, 12($sp)
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t0, $t2
	lw	$t2, 0($t2)
	mul	$t2, $t1, $t2
	lw	$t1, 8($sp)
	addu	$t1, $t1, $t2
	sw	$t1, 8($sp)
	lw	$t1, 0($sp)
	lw	$t2, 12($sp)
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t1, $t2
	lw	$t1, 8($sp)
	andi	$t1, $t1, 255
	sw	$t1, 0($t2)
rt_carry_digits.L.continue.1:
	lw	$t1, 12($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 12($sp)
	lw	$t1, 8($sp)
	sra	$t1, $t1, 8
	sw	$t1, 8($sp)
	j	rt_carry_digits.L.for.3
rt_carry_digits.L.break.2:
	lw	$t1, 8($sp)
	slti	$t1, $t1, 0
	move	$v0, $t1
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "bit_of", uses: [], text: `\
	.text
rt_bit_of:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	lw	$t1, 0($sp)
	lw	$t0, 4($sp)
	sra	$t0, $t0, 3
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$t0, $t1, $t0
	lw	$t0, 0($t0)
	lw	$t1, 4($sp)
	andi	$t1, $t1, 7
	srav	$t1, $t0, $t1
	andi	$t1, $t1, 1
	move	$v0, $t1
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "round_to_double", uses: ["bit_of","ldexp"], text: `\
	.text
rt_round_to_double:
	addiu	$sp, $sp, -72
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	sw	$t0, 32($sp)
	li	$t8, 4479
	sw	$t8, 36($sp)
rt_round_to_double.L.continue.1:
	lw	$t0, 36($sp)
	beq	$t0, $zero, rt_round_to_double.L.break.2
	lw	$t0, 32($sp)
	lw	$t1, 36($sp)
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_bit_of
	move	$t1, $v0
	bne	$t1, $zero, rt_round_to_double.L.break.2
	lw	$t1, 32($sp)
	lw	$t0, 36($sp)
	sra	$t0, $t0, 3
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$t0, $t1, $t0
	lw	$t0, 0($t0)
	bne	$t0, $zero, rt_round_to_double.L.skip.5
	lw	$t0, 36($sp)
	slti	$t8, $t0, 8
	beq	$t8, $zero, rt_round_to_double.L.else.3
rt_round_to_double.L.skip.5:
	li	$s0, 1
	j	rt_round_to_double.L.end.4
rt_round_to_double.L.else.3:
	li	$s0, 8
rt_round_to_double.L.end.4:
	lw	$t0, 36($sp)
	subu	$t0, $t0, $s0
	sw	$t0, 36($sp)
	j	rt_round_to_double.L.continue.1
rt_round_to_double.L.break.2:
	li	$t8, 1230
	sw	$t8, 40($sp)
	lw	$t0, 36($sp)
	addiu	$t0, $t0, -52
	lw	$t1, 40($sp)
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_round_to_double.L.else.6
	lw	$t1, 36($sp)
	addiu	$t1, $t1, -52
	move	$s1, $t1
	j	rt_round_to_double.L.end.7
rt_round_to_double.L.else.6:
	lw	$t1, 40($sp)
	move	$s1, $t1
rt_round_to_double.L.end.7:
	sw	$s1, 44($sp)
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	sdc1	$f0, 48($sp)
	lw	$t1, 36($sp)
	sw	$t1, 56($sp)
rt_round_to_double.L.for.10:
	lw	$t1, 56($sp)
	lw	$t0, 44($sp)
	slt	$t8, $t1, $t0
	bne	$t8, $zero, rt_round_to_double.L.break.9
	ldc1	$f4, 48($sp)
	mtc1	$zero, $f0
	li	$t8, 1073741824
	mtc1	$t8, $f1
	mul.d	$f0, $f0, $f4
	sdc1	$f0, 64($sp)
	lw	$t0, 32($sp)
	lw	$t1, 56($sp)
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_bit_of
	move	$t1, $v0
	mtc1	$t1, $f0
	cvt.d.w	$f0, $f0
	mov.d	$f4, $f0
	ldc1	$f0, 64($sp)
	add.d	$f4, $f0, $f4
	sdc1	$f4, 48($sp)
rt_round_to_double.L.continue.8:
	lw	$t1, 56($sp)
	addiu	$t1, $t1, -1
	sw	$t1, 56($sp)
	j	rt_round_to_double.L.for.10
rt_round_to_double.L.break.9:
	lw	$t1, 32($sp)
	lw	$t0, 44($sp)
	addiu	$t0, $t0, -1
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_bit_of
	move	$t0, $v0
	beq	$t0, $zero, rt_round_to_double.L.else.11
	lw	$t0, 32($sp)
	lw	$t1, 44($sp)
	move	$a0, $t0
	move	$a1, $t1
	jal	rt_bit_of
	move	$t1, $v0
	sw	$t1, 56($sp)
	lw	$t1, 44($sp)
	addiu	$t1, $t1, -2
	sw	$t1, 60($sp)
rt_round_to_double.L.for.14:
	lw	$t1, 60($sp)
	slti	$t8, $t1, 0
	bne	$t8, $zero, rt_round_to_double.L.break.13
	lw	$t1, 56($sp)
	bne	$t1, $zero, rt_round_to_double.L.break.13
	lw	$t1, 32($sp)
	lw	$t0, 60($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_bit_of
	move	$t0, $v0
	sw	$t0, 56($sp)
rt_round_to_double.L.continue.12:
	lw	$t0, 60($sp)
	addiu	$t0, $t0, -1
	sw	$t0, 60($sp)
	j	rt_round_to_double.L.for.14
rt_round_to_double.L.break.13:
	lw	$t0, 56($sp)
	mtc1	$t0, $f0
	cvt.d.w	$f0, $f0
	mov.d	$f4, $f0
	ldc1	$f6, 48($sp)
	add.d	$f6, $f6, $f4
	sdc1	$f6, 48($sp)
rt_round_to_double.L.else.11:
	ldc1	$f6, 48($sp)
	lw	$t0, 44($sp)
	addiu	$t0, $t0, -2304
	mov.d	$f12, $f6
	move	$a2, $t0
	jal	rt_ldexp
	mov.d	$f6, $f0
	mov.d	$f0, $f6
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 72
	jr	$ra
` },
{ name: "fma", uses: ["is_ordinary","split_double","carry_digits","round_to_double"], text: `\
	.text
rt_fma:
	addiu	$sp, $sp, -2408
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	mov.d	$f4, $f12
	mov.d	$f6, $f14
	ldc1	$f8, 2424($sp)
	sdc1	$f4, 24($sp)
	sdc1	$f6, 32($sp)
	sdc1	$f8, 40($sp)
	ldc1	$f8, 24($sp)
	mov.d	$f12, $f8
	jal	rt_is_ordinary
	move	$t0, $v0
	beq	$t0, $zero, rt_fma.L.skip.2
	ldc1	$f8, 32($sp)
	mov.d	$f12, $f8
	jal	rt_is_ordinary
	move	$t0, $v0
	bne	$t0, $zero, rt_fma.L.else.1
rt_fma.L.skip.2:
	ldc1	$f8, 24($sp)
	ldc1	$f6, 32($sp)
	mul.d	$f6, $f8, $f6
	ldc1	$f8, 40($sp)
	add.d	$f8, $f6, $f8
	mov.d	$f0, $f8
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 2408
	jr	$ra
rt_fma.L.else.1:
	ldc1	$f8, 40($sp)
	mov.d	$f12, $f8
	jal	rt_is_ordinary
	move	$t0, $v0
	bne	$t0, $zero, rt_fma.L.else.3
	ldc1	$f8, 40($sp)
	mtc1	$zero, $f2
	mtc1	$zero, $f3
	c.eq.d	$f8, $f2
	bc1t	rt_fma.L.skip.6
	j	rt_fma.L.else.4
rt_fma.L.skip.6:
	ldc1	$f8, 24($sp)
	ldc1	$f6, 32($sp)
	mul.d	$f6, $f8, $f6
	mov.d	$f0, $f6
	sdc1	$f0, 2400($sp)
	j	rt_fma.L.end.5
rt_fma.L.else.4:
	ldc1	$f6, 40($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 2400($sp)
rt_fma.L.end.5:
	ldc1	$f0, 2400($sp)
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 2408
	jr	$ra
rt_fma.L.else.3:
	addiu	$a0, $sp, 48
	addiu	$t9, $a0, 2240
rt_fma.L_0:
	sw	$zero, 0($a0)
	sw	$zero, 4($a0)
	sw	$zero, 8($a0)
	sw	$zero, 12($a0)
	sw	$zero, 16($a0)
	sw	$zero, 20($a0)
	sw	$zero, 24($a0)
	sw	$zero, 28($a0)
	addiu	$a0, $a0, 32
	bne	$a0, $t9, rt_fma.L_0
	sw	$zero, 48($sp)
	addiu	$t0, $sp, 48
	addiu	$s0, $t0, 1152
	ldc1	$f6, 24($sp)
	addiu	$t0, $sp, 2288
	mov.d	$f12, $f6
	move	$a2, $t0
	jal	rt_split_double
	move	$t0, $v0
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$s0, $s0, $t0
	ldc1	$f6, 32($sp)
	addiu	$t0, $sp, 2320
	mov.d	$f12, $f6
	move	$a2, $t0
	jal	rt_split_double
	move	$t0, $v0
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$t0, $s0, $t0
	sw	$t0, 2384($sp)
	addiu	$t0, $sp, 48
	addiu	$s0, $t0, 1152
	ldc1	$f6, 40($sp)
	addiu	$t0, $sp, 2352
	mov.d	$f12, $f6
	move	$a2, $t0
	jal	rt_split_double
	move	$t0, $v0
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$t0, $s0, $t0
	sw	$t0, 2388($sp)
	sw	$zero, 2392($sp)
rt_fma.L.for.9:
	lw	$t0, 2392($sp)
	slti	$t8, $t0, 8
	beq	$t8, $zero, rt_fma.L.break.8
	lw	$t0, 2388($sp)
	lw	$t1, 2392($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	addiu	$t0, $sp, 2352
	lw	$t2, 2392($sp)
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t0, $t2
	lw	$t2, 0($t2)
	lw	$t0, 0($t1)
	addu	$t0, $t0, $t2
	sw	$t0, 0($t1)
	sw	$zero, 2396($sp)
rt_fma.L.for.12:
	lw	$t0, 2396($sp)
	slti	$t8, $t0, 8
	beq	$t8, $zero, rt_fma.L.break.11
	lw	$t0, 2384($sp)
	lw	$t1, 2392($sp)
	lw	$t2, 2396($sp)
	addu	$t2, $t1, $t2
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t0, $t2
	addiu	$t0, $sp, 2288
	lw	$t1, 2392($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	lw	$t1, 0($t1)
	addiu	$t0, $sp, 2320
	lw	$t3, 2396($sp)
	li	$t9, 4
	mul	$t3, $t3, $t9
	addu	$t3, $t0, $t3
	lw	$t3, 0($t3)
	mul	$t3, $t1, $t3
	lw	$t1, 0($t2)
	addu	$t1, $t1, $t3
	sw	$t1, 0($t2)
rt_fma.L.continue.10:
	lw	$t1, 2396($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 2396($sp)
	j	rt_fma.L.for.12
rt_fma.L.break.11:
rt_fma.L.continue.7:
	lw	$t1, 2392($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 2392($sp)
	j	rt_fma.L.for.9
rt_fma.L.break.8:
	addiu	$t1, $sp, 48
	move	$a0, $t1
	li	$a1, 1
	jal	rt_carry_digits
	move	$t1, $v0
	bne	$t1, $zero, rt_fma.L.else.13
	addiu	$t1, $sp, 48
	move	$a0, $t1
	jal	rt_round_to_double
	mov.d	$f6, $f0
	mov.d	$f0, $f6
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 2408
	jr	$ra
rt_fma.L.else.13:
	addiu	$t1, $sp, 48
	move	$a0, $t1
	li	$a1, -1
	jal	rt_carry_digits
	move	$t1, $v0
	addiu	$t1, $sp, 48
	move	$a0, $t1
	jal	rt_round_to_double
	mov.d	$f6, $f0
	neg.d	$f6, $f6
	mov.d	$f0, $f6
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 2408
	jr	$ra
` },
{ name: "bins", uses: [], text: `\
	.data
	.align	2
rt_bins:
	.space	112
` },
{ name: "free_blocks", uses: [], text: `\
	.data
	.align	2
rt_free_blocks:
	.space	4
` },
{ name: "top", uses: [], text: `\
	.data
	.align	2
rt_top:
	.space	4
` },
{ name: "heap_end", uses: [], text: `\
	.data
	.align	2
rt_heap_end:
	.space	4
` },
{ name: "bin_for", uses: ["bins"], text: `\
	.text
rt_bin_for:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	sw	$t0, 0($sp)
	la	$t0, rt_bins
	sw	$t0, 4($sp)
rt_bin_for.L.for.3:
	lw	$t0, 0($sp)
	sltiu	$t8, $t0, 32
	bne	$t8, $zero, rt_bin_for.L.break.2
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 4
	sw	$t0, 4($sp)
rt_bin_for.L.continue.1:
	lw	$t0, 0($sp)
	srl	$t0, $t0, 1
	sw	$t0, 0($sp)
	j	rt_bin_for.L.for.3
rt_bin_for.L.break.2:
	lw	$t0, 4($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "add_to_bin", uses: ["bin_for","free_blocks"], text: `\
	.text
rt_add_to_bin:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	sw	$t1, 32($sp)
	lw	$t1, 32($sp)
	lw	$t0, 28($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 0($t1)
	lw	$t0, 24($sp)
	lw	$t1, 28($sp)
	addu	$t1, $t0, $t1
	addiu	$t1, $t1, -4
	lw	$t0, 28($sp)
	sw	$t0, 0($t1)
	lw	$t0, 24($sp)
	lw	$t1, 28($sp)
	addu	$t1, $t0, $t1
	lw	$t0, 0($t1)
	ori	$t0, $t0, 2
	sw	$t0, 0($t1)
	lw	$s0, 32($sp)
	lw	$t0, 28($sp)
	move	$a0, $t0
	jal	rt_bin_for
	move	$t0, $v0
	sw	$t0, 8($s0)
	lw	$t0, 32($sp)
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	lw	$t1, 0($t1)
	sw	$t1, 4($t0)
	lw	$t1, 32($sp)
	lw	$t1, 4($t1)
	beq	$t1, $zero, rt_add_to_bin.L.else.1
	lw	$t1, 32($sp)
	lw	$t1, 4($t1)
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 4
	sw	$t0, 8($t1)
rt_add_to_bin.L.else.1:
	lw	$t0, 32($sp)
	lw	$t0, 8($t0)
	lw	$t1, 32($sp)
	sw	$t1, 0($t0)
	la	$t9, rt_free_blocks
	lw	$t1, 0($t9)
	addiu	$t1, $t1, 1
	la	$t9, rt_free_blocks
	sw	$t1, 0($t9)
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "take_from_bin", uses: ["free_blocks"], text: `\
	.text
rt_take_from_bin:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	sw	$t0, 0($sp)
	lw	$t0, 0($sp)
	lw	$t0, 8($t0)
	lw	$t1, 0($sp)
	lw	$t1, 4($t1)
	sw	$t1, 0($t0)
	lw	$t1, 0($sp)
	lw	$t1, 4($t1)
	beq	$t1, $zero, rt_take_from_bin.L.else.1
	lw	$t1, 0($sp)
	lw	$t1, 4($t1)
	lw	$t0, 0($sp)
	lw	$t0, 8($t0)
	sw	$t0, 8($t1)
rt_take_from_bin.L.else.1:
	la	$t9, rt_free_blocks
	lw	$t0, 0($t9)
	addiu	$t0, $t0, -1
	la	$t9, rt_free_blocks
	sw	$t0, 0($t9)
	lw	$t0, 0($sp)
	lw	$t0, 0($t0)
	li	$t9, -8
	and	$t0, $t0, $t9
	move	$v0, $t0
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "trim", uses: ["add_to_bin"], text: `\
	.text
rt_trim:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$t2, 32($sp)
	lw	$t1, 28($sp)
	subu	$t1, $t2, $t1
	sltiu	$t8, $t1, 16
	bne	$t8, $zero, rt_trim.L.else.1
	lw	$t1, 24($sp)
	lw	$t2, 28($sp)
	addu	$t2, $t1, $t2
	lw	$t1, 32($sp)
	lw	$t0, 28($sp)
	subu	$t0, $t1, $t0
	move	$a0, $t2
	move	$a1, $t0
	jal	rt_add_to_bin
	j	rt_trim.L.end.2
rt_trim.L.else.1:
	lw	$t0, 32($sp)
	sw	$t0, 28($sp)
	lw	$t0, 24($sp)
	lw	$t2, 28($sp)
	addu	$t2, $t0, $t2
	lw	$t0, 0($t2)
	li	$t9, -3
	and	$t0, $t0, $t9
	sw	$t0, 0($t2)
rt_trim.L.end.2:
	lw	$t0, 24($sp)
	lw	$t2, 28($sp)
	lw	$t1, 24($sp)
	lw	$t1, 0($t1)
	andi	$t1, $t1, 2
	addu	$t1, $t2, $t1
	sw	$t1, 0($t0)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "extend_heap", uses: ["top","sbrk","heap_end"], text: `\
	.text
rt_extend_heap:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	la	$t9, rt_top
	lw	$t0, 0($t9)
	bne	$t0, $zero, rt_extend_heap.L.else.1
	li	$a0, 8
	jal	rt_sbrk
	move	$t0, $v0
	addiu	$t0, $t0, 8
	la	$t9, rt_heap_end
	sw	$t0, 0($t9)
	la	$t9, rt_heap_end
	lw	$t0, 0($t9)
	la	$t9, rt_heap_end
	lw	$t1, 0($t9)
	addiu	$t1, $t1, -4
	andi	$t1, $t1, 7
	subu	$t1, $t0, $t1
	la	$t9, rt_top
	sw	$t1, 0($t9)
rt_extend_heap.L.else.1:
	lw	$t1, 24($sp)
	la	$t9, rt_heap_end
	lw	$t0, 0($t9)
	la	$t9, rt_top
	lw	$t2, 0($t9)
	subu	$t2, $t0, $t2
	subu	$t2, $t1, $t2
	addiu	$t2, $t2, 4095
	li	$t9, -4096
	and	$t2, $t2, $t9
	sw	$t2, 28($sp)
	lw	$t2, 28($sp)
	move	$a0, $t2
	jal	rt_sbrk
	move	$t2, $v0
	li	$t9, -1
	bne	$t2, $t9, rt_extend_heap.L.else.2
	li	$v0, 0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
rt_extend_heap.L.else.2:
	lw	$t2, 28($sp)
	la	$t9, rt_heap_end
	lw	$t1, 0($t9)
	addu	$t1, $t1, $t2
	la	$t9, rt_heap_end
	sw	$t1, 0($t9)
	li	$v0, 1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "malloc", uses: ["free_blocks","bin_for","bins","take_from_bin","trim","heap_end","top","extend_heap"], text: `\
	.text
rt_malloc:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$ra, 28($sp)
	move	$t0, $a0
	sw	$t0, 32($sp)
	lw	$t0, 32($sp)
	li	$t8, 2147418112
	sltu	$t8, $t8, $t0
	beq	$t8, $zero, rt_malloc.L.else.1
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_malloc.L.else.1:
	lw	$t0, 32($sp)
	li	$t8, 12
	sltu	$t8, $t8, $t0
	bne	$t8, $zero, rt_malloc.L.else.2
	li	$s0, 16
	j	rt_malloc.L.end.3
rt_malloc.L.else.2:
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 11
	li	$t9, -8
	and	$t0, $t0, $t9
	move	$s0, $t0
rt_malloc.L.end.3:
	sw	$s0, 36($sp)
	la	$t9, rt_free_blocks
	lw	$t0, 0($t9)
	beq	$t0, $zero, rt_malloc.L.else.4
	lw	$t0, 36($sp)
	move	$a0, $t0
	jal	rt_bin_for
	move	$t0, $v0
	sw	$t0, 40($sp)
rt_malloc.L.for.7:
	lw	$t0, 40($sp)
	la	$t1, rt_bins
	addiu	$t1, $t1, 112
	beq	$t0, $t1, rt_malloc.L.break.6
	lw	$t1, 40($sp)
	lw	$t1, 0($t1)
	sw	$t1, 44($sp)
	lw	$t1, 44($sp)
	beq	$t1, $zero, rt_malloc.L.else.8
	lw	$t1, 44($sp)
	lw	$t1, 0($t1)
	lw	$t0, 36($sp)
	sltu	$t8, $t1, $t0
	bne	$t8, $zero, rt_malloc.L.else.8
	lw	$s1, 44($sp)
	lw	$s2, 36($sp)
	lw	$t0, 44($sp)
	move	$a0, $t0
	jal	rt_take_from_bin
	move	$t0, $v0
	move	$a0, $s1
	move	$a1, $s2
	move	$a2, $t0
	jal	rt_trim
	lw	$t0, 44($sp)
	addiu	$t0, $t0, 4
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_malloc.L.else.8:
rt_malloc.L.continue.5:
	lw	$t0, 40($sp)
	addiu	$t0, $t0, 4
	sw	$t0, 40($sp)
	j	rt_malloc.L.for.7
rt_malloc.L.break.6:
rt_malloc.L.else.4:
	la	$t9, rt_heap_end
	lw	$t0, 0($t9)
	la	$t9, rt_top
	lw	$t1, 0($t9)
	subu	$t1, $t0, $t1
	lw	$t0, 36($sp)
	sltu	$t8, $t1, $t0
	beq	$t8, $zero, rt_malloc.L.else.9
	lw	$t0, 36($sp)
	move	$a0, $t0
	jal	rt_extend_heap
	move	$t0, $v0
	bne	$t0, $zero, rt_malloc.L.else.9
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_malloc.L.else.9:
	la	$t9, rt_top
	lw	$t0, 0($t9)
	sw	$t0, 40($sp)
	lw	$t0, 36($sp)
	la	$t9, rt_top
	lw	$t1, 0($t9)
	addu	$t1, $t1, $t0
	la	$t9, rt_top
	sw	$t1, 0($t9)
	lw	$t1, 40($sp)
	lw	$t0, 36($sp)
	sw	$t0, 0($t1)
	lw	$t0, 40($sp)
	addiu	$t0, $t0, 4
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "free", uses: ["take_from_bin","top","add_to_bin"], text: `\
	.text
rt_free:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	bne	$t0, $zero, rt_free.L.else.1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
rt_free.L.else.1:
	lw	$t0, 24($sp)
	addiu	$t0, $t0, -4
	sw	$t0, 28($sp)
	lw	$t0, 28($sp)
	lw	$t0, 0($t0)
	sw	$t0, 32($sp)
	lw	$t0, 28($sp)
	lw	$t1, 32($sp)
	li	$t9, -8
	and	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	andi	$t1, $t1, 2
	beq	$t1, $zero, rt_free.L.else.2
	lw	$t1, 28($sp)
	addiu	$t1, $t1, -4
	lw	$t1, 0($t1)
	lw	$t0, 28($sp)
	subu	$t0, $t0, $t1
	sw	$t0, 28($sp)
	lw	$t0, 28($sp)
	move	$a0, $t0
	jal	rt_take_from_bin
	move	$t0, $v0
rt_free.L.else.2:
	lw	$t0, 36($sp)
	la	$t9, rt_top
	lw	$t1, 0($t9)
	bne	$t0, $t1, rt_free.L.else.3
	lw	$t1, 28($sp)
	la	$t9, rt_top
	sw	$t1, 0($t9)
	j	rt_free.L.end.4
rt_free.L.else.3:
	lw	$t1, 36($sp)
	lw	$t1, 0($t1)
	andi	$t1, $t1, 1
	beq	$t1, $zero, rt_free.L.else.5
	lw	$t1, 36($sp)
	move	$a0, $t1
	jal	rt_take_from_bin
	move	$t1, $v0
	lw	$t0, 36($sp)
	addu	$t0, $t0, $t1
	sw	$t0, 36($sp)
rt_free.L.else.5:
	lw	$t0, 28($sp)
	lw	$t1, 36($sp)
	lw	$t2, 28($sp)
	subu	$t2, $t1, $t2
	move	$a0, $t0
	move	$a1, $t2
	jal	rt_add_to_bin
rt_free.L.end.4:
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "calloc", uses: ["malloc","memset"], text: `\
	.text
rt_calloc:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 28($sp)
	beq	$t1, $zero, rt_calloc.L.else.1
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	li	$t8, -1
	divu	$t8, $t0
	mflo	$t0
	sltu	$t8, $t0, $t1
	beq	$t8, $zero, rt_calloc.L.else.1
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
rt_calloc.L.else.1:
	lw	$t0, 24($sp)
	lw	$t1, 28($sp)
	mul	$t1, $t0, $t1
	move	$a0, $t1
	jal	rt_malloc
	move	$t1, $v0
	sw	$t1, 32($sp)
	lw	$t1, 32($sp)
	beq	$t1, $zero, rt_calloc.L.else.2
	lw	$t1, 32($sp)
	lw	$t0, 24($sp)
	lw	$t2, 28($sp)
	mul	$t2, $t0, $t2
	move	$a0, $t1
	li	$a1, 0
	move	$a2, $t2
	jal	rt_memset
	move	$t2, $v0
	move	$s0, $t2
	j	rt_calloc.L.end.3
rt_calloc.L.else.2:
	li	$s0, 0
rt_calloc.L.end.3:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "realloc", uses: ["malloc","free","top","heap_end","extend_heap","take_from_bin","trim","memcpy"], text: `\
	.text
rt_realloc:
	addiu	$sp, $sp, -64
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	bne	$t1, $zero, rt_realloc.L.else.1
	lw	$t1, 36($sp)
	move	$a0, $t1
	jal	rt_malloc
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_realloc.L.else.1:
	lw	$t1, 36($sp)
	bne	$t1, $zero, rt_realloc.L.else.2
	lw	$t1, 32($sp)
	move	$a0, $t1
	jal	rt_free
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_realloc.L.else.2:
	lw	$t1, 36($sp)
	li	$t8, 2147418112
	sltu	$t8, $t8, $t1
	beq	$t8, $zero, rt_realloc.L.else.3
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_realloc.L.else.3:
	lw	$t1, 36($sp)
	li	$t8, 12
	sltu	$t8, $t8, $t1
	bne	$t8, $zero, rt_realloc.L.else.4
	li	$s0, 16
	j	rt_realloc.L.end.5
rt_realloc.L.else.4:
	lw	$t1, 36($sp)
	addiu	$t1, $t1, 11
	li	$t9, -8
	and	$t1, $t1, $t9
	move	$s0, $t1
rt_realloc.L.end.5:
	sw	$s0, 40($sp)
	lw	$t1, 32($sp)
	addiu	$t1, $t1, -4
	sw	$t1, 44($sp)
	lw	$t1, 44($sp)
	lw	$t1, 0($t1)
	li	$t9, -8
	and	$t1, $t1, $t9
	sw	$t1, 48($sp)
	lw	$t1, 44($sp)
	lw	$t0, 48($sp)
	addu	$t0, $t1, $t0
	sw	$t0, 52($sp)
	lw	$t0, 52($sp)
	la	$t9, rt_top
	lw	$t1, 0($t9)
	bne	$t0, $t1, rt_realloc.L.else.6
	lw	$t1, 40($sp)
	la	$t9, rt_heap_end
	lw	$t0, 0($t9)
	lw	$t2, 44($sp)
	subu	$t2, $t0, $t2
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_realloc.L.skip.8
	lw	$t2, 40($sp)
	lw	$t1, 48($sp)
	subu	$t1, $t2, $t1
	move	$a0, $t1
	jal	rt_extend_heap
	move	$t1, $v0
	beq	$t1, $zero, rt_realloc.L.else.7
rt_realloc.L.skip.8:
	lw	$t1, 44($sp)
	lw	$t2, 40($sp)
	lw	$t0, 48($sp)
	subu	$t0, $t2, $t0
	lw	$t2, 0($t1)
	addu	$t2, $t2, $t0
	sw	$t2, 0($t1)
	lw	$t2, 44($sp)
	lw	$t1, 40($sp)
	addu	$t1, $t2, $t1
	la	$t9, rt_top
	sw	$t1, 0($t9)
	lw	$t1, 32($sp)
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_realloc.L.else.7:
	j	rt_realloc.L.end.9
rt_realloc.L.else.6:
	lw	$t1, 52($sp)
	lw	$t1, 0($t1)
	sw	$t1, 56($sp)
	lw	$t1, 56($sp)
	andi	$t1, $t1, 1
	beq	$t1, $zero, rt_realloc.L.else.10
	lw	$t1, 48($sp)
	lw	$t2, 56($sp)
	li	$t9, -8
	and	$t2, $t2, $t9
	addu	$t2, $t1, $t2
	move	$s1, $t2
	j	rt_realloc.L.end.11
rt_realloc.L.else.10:
	lw	$t2, 48($sp)
	move	$s1, $t2
rt_realloc.L.end.11:
	sw	$s1, 60($sp)
	lw	$t2, 40($sp)
	lw	$t1, 60($sp)
	sltu	$t8, $t1, $t2
	bne	$t8, $zero, rt_realloc.L.else.12
	lw	$t1, 56($sp)
	andi	$t1, $t1, 1
	beq	$t1, $zero, rt_realloc.L.else.13
	lw	$t1, 52($sp)
	move	$a0, $t1
	jal	rt_take_from_bin
	move	$t1, $v0
rt_realloc.L.else.13:
	lw	$t1, 44($sp)
	lw	$t2, 40($sp)
	lw	$t0, 60($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t0
	jal	rt_trim
	lw	$t0, 32($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_realloc.L.else.12:
rt_realloc.L.end.9:
	lw	$t0, 36($sp)
	move	$a0, $t0
	jal	rt_malloc
	move	$t0, $v0
	sw	$t0, 56($sp)
	lw	$t0, 56($sp)
	beq	$t0, $zero, rt_realloc.L.else.14
	lw	$t0, 56($sp)
	lw	$t2, 32($sp)
	lw	$t1, 48($sp)
	addiu	$t1, $t1, -4
	move	$a0, $t0
	move	$a1, $t2
	move	$a2, $t1
	jal	rt_memcpy
	move	$t1, $v0
	lw	$t1, 32($sp)
	move	$a0, $t1
	jal	rt_free
rt_realloc.L.else.14:
	lw	$t1, 56($sp)
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 64
	jr	$ra
` },
{ name: "aligned_alloc", uses: ["malloc","free"], text: `\
	.text
rt_aligned_alloc:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	li	$t8, 8
	sltu	$t8, $t8, $t1
	bne	$t8, $zero, rt_aligned_alloc.L.else.1
	lw	$t1, 28($sp)
	move	$a0, $t1
	jal	rt_malloc
	move	$t1, $v0
	move	$v0, $t1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_aligned_alloc.L.else.1:
	lw	$t1, 24($sp)
	lw	$t0, 24($sp)
	addiu	$t0, $t0, -1
	and	$t0, $t1, $t0
	bne	$t0, $zero, rt_aligned_alloc.L.skip.3
	lw	$t0, 28($sp)
	lw	$t1, 24($sp)
	or	$t1, $t0, $t1
	li	$t8, 1073741823
	sltu	$t8, $t8, $t1
	beq	$t8, $zero, rt_aligned_alloc.L.else.2
rt_aligned_alloc.L.skip.3:
	li	$v0, 0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_aligned_alloc.L.else.2:
	lw	$t1, 28($sp)
	lw	$t0, 24($sp)
	addu	$t0, $t1, $t0
	addiu	$t0, $t0, 16
	move	$a0, $t0
	jal	rt_malloc
	move	$t0, $v0
	sw	$t0, 32($sp)
	lw	$t0, 32($sp)
	bne	$t0, $zero, rt_aligned_alloc.L.else.4
	li	$v0, 0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_aligned_alloc.L.else.4:
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 16
	subu	$t0, $zero, $t0
	lw	$t1, 24($sp)
	addiu	$t1, $t1, -1
	and	$t1, $t0, $t1
	li	$t8, 16
	addu	$t1, $t8, $t1
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	addiu	$t1, $t1, -4
	sw	$t1, 40($sp)
	lw	$t1, 40($sp)
	lw	$t0, 36($sp)
	li	$t9, 4
	divu	$t0, $t9
	mflo	$t0
	li	$t9, 4
	mul	$t0, $t0, $t9
	addu	$t0, $t1, $t0
	lw	$t1, 40($sp)
	lw	$t1, 0($t1)
	li	$t9, -8
	and	$t1, $t1, $t9
	lw	$t2, 36($sp)
	subu	$t2, $t1, $t2
	sw	$t2, 0($t0)
	lw	$t2, 40($sp)
	lw	$t0, 36($sp)
	lw	$t1, 40($sp)
	lw	$t1, 0($t1)
	andi	$t1, $t1, 2
	addu	$t1, $t0, $t1
	sw	$t1, 0($t2)
	lw	$t1, 32($sp)
	move	$a0, $t1
	jal	rt_free
	lw	$t1, 32($sp)
	lw	$t2, 36($sp)
	addu	$t2, $t1, $t2
	move	$v0, $t2
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "input", uses: [], text: `\
	.data
rt_input:
	.space	1024
` },
{ name: "unread", uses: [], text: `\
	.data
	.align	2
rt_unread:
	.space	4
` },
{ name: "input_end", uses: [], text: `\
	.data
	.align	2
rt_input_end:
	.space	4
` },
{ name: "input_is_over", uses: [], text: `\
	.data
	.align	2
rt_input_is_over:
	.space	4
` },
{ name: "peek", uses: ["unread","input_end","input_is_over","input","read"], text: `\
	.text
rt_peek:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	la	$t9, rt_unread
	lw	$t0, 0($t9)
	la	$t9, rt_input_end
	lw	$t1, 0($t9)
	bne	$t0, $t1, rt_peek.L.else.1
	la	$t9, rt_input_is_over
	lw	$t1, 0($t9)
	beq	$t1, $zero, rt_peek.L.else.2
	li	$s0, 0
	j	rt_peek.L.end.3
rt_peek.L.else.2:
	la	$t1, rt_input
	move	$a0, $t1
	li	$a1, 1024
	jal	rt_read
	move	$t1, $v0
	move	$s0, $t1
rt_peek.L.end.3:
	sw	$s0, 24($sp)
	lw	$t1, 24($sp)
	slt	$t8, $zero, $t1
	bne	$t8, $zero, rt_peek.L.else.4
	li	$t8, 1
	la	$t9, rt_input_is_over
	sw	$t8, 0($t9)
	li	$v0, -1
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
rt_peek.L.else.4:
	la	$t1, rt_input
	la	$t9, rt_unread
	sw	$t1, 0($t9)
	la	$t1, rt_input
	lw	$t0, 24($sp)
	addu	$t0, $t1, $t0
	la	$t9, rt_input_end
	sw	$t0, 0($t9)
rt_peek.L.else.1:
	la	$t9, rt_unread
	lw	$t0, 0($t9)
	lb	$t0, 0($t0)
	andi	$t0, $t0, 255
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "getchar", uses: ["unread","input_end","peek"], text: `\
	.text
rt_getchar:
	addiu	$sp, $sp, -24
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	la	$t9, rt_unread
	lw	$t0, 0($t9)
	la	$t9, rt_input_end
	lw	$t1, 0($t9)
	bne	$t0, $t1, rt_getchar.L.skip.3
	jal	rt_peek
	move	$t1, $v0
	li	$t9, -1
	beq	$t1, $t9, rt_getchar.L.else.1
rt_getchar.L.skip.3:
	la	$t9, rt_unread
	lw	$t1, 0($t9)
	addiu	$t0, $t1, 1
	la	$t9, rt_unread
	sw	$t0, 0($t9)
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	move	$s0, $t1
	j	rt_getchar.L.end.2
rt_getchar.L.else.1:
	li	$s0, -1
rt_getchar.L.end.2:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "is_space", uses: [], text: `\
	.text
rt_is_space:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	li	$s0, 0
	lw	$t0, 8($sp)
	li	$t9, 32
	beq	$t0, $t9, rt_is_space.L.skip.2
	lw	$t0, 8($sp)
	addiu	$t0, $t0, -9
	li	$t8, 4
	sltu	$t8, $t8, $t0
	bne	$t8, $zero, rt_is_space.L.end.1
rt_is_space.L.skip.2:
	li	$s0, 1
rt_is_space.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "skip_space", uses: ["peek","is_space","unread"], text: `\
	.text
rt_skip_space:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
rt_skip_space.L.continue.1:
	jal	rt_peek
	move	$t0, $v0
	sw	$t0, 28($sp)
	li	$t8, 32
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_skip_space.L.break.2
	lw	$t0, 28($sp)
	move	$a0, $t0
	jal	rt_is_space
	move	$t0, $v0
	beq	$t0, $zero, rt_skip_space.L.break.2
	la	$t9, rt_unread
	lw	$t0, 0($t9)
	addiu	$t0, $t0, 1
	la	$t9, rt_unread
	sw	$t0, 0($t9)
	lw	$t0, 24($sp)
	lw	$t1, 0($t0)
	addiu	$t1, $t1, 1
	sw	$t1, 0($t0)
	j	rt_skip_space.L.continue.1
rt_skip_space.L.break.2:
	lw	$t1, 28($sp)
	move	$v0, $t1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "scan_integer", uses: ["peek","unread"], text: `\
	.text
rt_scan_integer:
	addiu	$sp, $sp, -96
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$s5, 36($sp)
	sw	$ra, 40($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 48($sp)
	sw	$t1, 52($sp)
	sw	$t2, 56($sp)
	sw	$t3, 60($sp)
	sw	$zero, 64($sp)
	jal	rt_peek
	move	$t3, $v0
	sw	$t3, 68($sp)
	lw	$t3, 68($sp)
	li	$t9, 45
	xor	$t3, $t3, $t9
	sltiu	$t3, $t3, 1
	sw	$t3, 72($sp)
	lw	$t3, 72($sp)
	bne	$t3, $zero, rt_scan_integer.L.skip.2
	lw	$t3, 68($sp)
	li	$t9, 43
	bne	$t3, $t9, rt_scan_integer.L.else.1
rt_scan_integer.L.skip.2:
	la	$t9, rt_unread
	lw	$t3, 0($t9)
	addiu	$t3, $t3, 1
	la	$t9, rt_unread
	sw	$t3, 0($t9)
	lw	$t3, 64($sp)
	addiu	$t3, $t3, 1
	sw	$t3, 64($sp)
rt_scan_integer.L.else.1:
	sw	$zero, 76($sp)
	lw	$t3, 52($sp)
	li	$t9, 10
	beq	$t3, $t9, rt_scan_integer.L.else.3
	lw	$t3, 64($sp)
	lw	$t2, 48($sp)
	slt	$t8, $t3, $t2
	beq	$t8, $zero, rt_scan_integer.L.else.3
	jal	rt_peek
	move	$t2, $v0
	li	$t9, 48
	bne	$t2, $t9, rt_scan_integer.L.else.3
	la	$t9, rt_unread
	lw	$t2, 0($t9)
	addiu	$t2, $t2, 1
	la	$t9, rt_unread
	sw	$t2, 0($t9)
	li	$t8, 1
	sw	$t8, 76($sp)
	lw	$t2, 64($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 64($sp)
	lw	$t3, 48($sp)
	slt	$t8, $t2, $t3
	beq	$t8, $zero, rt_scan_integer.L.else.4
	lw	$t3, 52($sp)
	li	$t9, 8
	beq	$t3, $t9, rt_scan_integer.L.else.4
	jal	rt_peek
	move	$t3, $v0
	ori	$t3, $t3, 32
	li	$t9, 120
	bne	$t3, $t9, rt_scan_integer.L.else.4
	la	$t9, rt_unread
	lw	$t3, 0($t9)
	addiu	$t3, $t3, 1
	la	$t9, rt_unread
	sw	$t3, 0($t9)
	lw	$t3, 64($sp)
	addiu	$t3, $t3, 1
	sw	$t3, 64($sp)
	li	$t8, 16
	sw	$t8, 52($sp)
rt_scan_integer.L.else.4:
rt_scan_integer.L.else.3:
	lw	$t3, 52($sp)
	bne	$t3, $zero, rt_scan_integer.L.else.5
	lw	$t3, 76($sp)
	beq	$t3, $zero, rt_scan_integer.L.else.6
	li	$s0, 8
	j	rt_scan_integer.L.end.7
rt_scan_integer.L.else.6:
	li	$s0, 10
rt_scan_integer.L.end.7:
	sw	$s0, 52($sp)
rt_scan_integer.L.else.5:
	lw	$t3, 56($sp)
	beq	$t3, $zero, rt_scan_integer.L.else.8
	lw	$t3, 72($sp)
	li	$t8, 2147483647
	addu	$t3, $t8, $t3
	move	$s1, $t3
	j	rt_scan_integer.L.end.9
rt_scan_integer.L.else.8:
	li	$s1, -1
rt_scan_integer.L.end.9:
	sw	$s1, 80($sp)
	sw	$zero, 84($sp)
rt_scan_integer.L.for.12:
	lw	$t3, 64($sp)
	lw	$t2, 48($sp)
	slt	$t8, $t3, $t2
	beq	$t8, $zero, rt_scan_integer.L.break.11
	jal	rt_peek
	move	$t2, $v0
	sw	$t2, 68($sp)
	addiu	$t2, $t2, -48
	sw	$t2, 88($sp)
	lw	$t2, 88($sp)
	li	$t8, 9
	sltu	$t8, $t8, $t2
	beq	$t8, $zero, rt_scan_integer.L.else.13
	lw	$t2, 68($sp)
	ori	$t2, $t2, 32
	slti	$t8, $t2, 97
	bne	$t8, $zero, rt_scan_integer.L.else.14
	lw	$t2, 68($sp)
	ori	$t2, $t2, 32
	addiu	$t2, $t2, -97
	addiu	$t2, $t2, 10
	move	$s2, $t2
	j	rt_scan_integer.L.end.15
rt_scan_integer.L.else.14:
	lw	$t2, 52($sp)
	move	$s2, $t2
rt_scan_integer.L.end.15:
	sw	$s2, 88($sp)
rt_scan_integer.L.else.13:
	lw	$t2, 88($sp)
	lw	$t3, 52($sp)
	sltu	$t8, $t2, $t3
	bne	$t8, $zero, rt_scan_integer.L.else.16
	j	rt_scan_integer.L.break.11
rt_scan_integer.L.else.16:
	la	$t9, rt_unread
	lw	$t3, 0($t9)
	addiu	$t3, $t3, 1
	la	$t9, rt_unread
	sw	$t3, 0($t9)
	li	$t8, 1
	sw	$t8, 76($sp)
	lw	$t3, 84($sp)
	lw	$t2, 80($sp)
	lw	$t1, 88($sp)
	subu	$t1, $t2, $t1
	lw	$t2, 52($sp)
	divu	$t1, $t2
	mflo	$t2
	sltu	$t8, $t2, $t3
	bne	$t8, $zero, rt_scan_integer.L.else.17
	lw	$t2, 84($sp)
	lw	$t3, 52($sp)
	mul	$t3, $t2, $t3
	lw	$t2, 88($sp)
	addu	$t2, $t3, $t2
	sw	$t2, 84($sp)
	j	rt_scan_integer.L.end.18
rt_scan_integer.L.else.17:
	lw	$t2, 80($sp)
	sw	$t2, 84($sp)
	sw	$zero, 72($sp)
rt_scan_integer.L.end.18:
rt_scan_integer.L.continue.10:
	lw	$t2, 64($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 64($sp)
	j	rt_scan_integer.L.for.12
rt_scan_integer.L.break.11:
	lw	$s3, 60($sp)
	lw	$t2, 72($sp)
	beq	$t2, $zero, rt_scan_integer.L.else.19
	lw	$t2, 84($sp)
	subu	$t2, $zero, $t2
	move	$s4, $t2
	j	rt_scan_integer.L.end.20
rt_scan_integer.L.else.19:
	lw	$t2, 84($sp)
	move	$s4, $t2
rt_scan_integer.L.end.20:
	sw	$s4, 0($s3)
	lw	$t2, 76($sp)
	beq	$t2, $zero, rt_scan_integer.L.else.21
	lw	$t2, 64($sp)
	move	$s5, $t2
	j	rt_scan_integer.L.end.22
rt_scan_integer.L.else.21:
	li	$s5, 0
rt_scan_integer.L.end.22:
	move	$v0, $s5
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$s5, 36($sp)
	lw	$ra, 40($sp)
	addiu	$sp, $sp, 96
	jr	$ra
` },
{ name: "is_in_set", uses: [], text: `\
	.text
rt_is_in_set:
	addiu	$sp, $sp, -32
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 4($sp)
	lb	$t2, 0($t2)
	li	$t9, 94
	xor	$t2, $t2, $t9
	sltu	$t2, $zero, $t2
	sw	$t2, 12($sp)
	lw	$t2, 12($sp)
	bne	$t2, $zero, rt_is_in_set.L.else.1
	lw	$t2, 4($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 4($sp)
rt_is_in_set.L.else.1:
	lw	$t2, 4($sp)
	sw	$t2, 16($sp)
rt_is_in_set.L.for.4:
	lw	$t2, 16($sp)
	lw	$t1, 8($sp)
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_is_in_set.L.break.3
	lw	$t1, 16($sp)
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	sw	$t1, 20($sp)
	lw	$t1, 20($sp)
	sw	$t1, 24($sp)
	lw	$t1, 20($sp)
	li	$t9, 45
	bne	$t1, $t9, rt_is_in_set.L.else.5
	lw	$t1, 16($sp)
	lw	$t2, 4($sp)
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_is_in_set.L.else.5
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	lw	$t1, 8($sp)
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_is_in_set.L.else.5
	lw	$t1, 16($sp)
	addiu	$t1, $t1, -1
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	lb	$t2, 0($t2)
	andi	$t2, $t2, 255
	slt	$t8, $t2, $t1
	bne	$t8, $zero, rt_is_in_set.L.else.5
	lw	$t2, 16($sp)
	addiu	$t2, $t2, -1
	lb	$t2, 0($t2)
	andi	$t2, $t2, 255
	sw	$t2, 20($sp)
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	lb	$t2, 0($t2)
	andi	$t2, $t2, 255
	sw	$t2, 24($sp)
rt_is_in_set.L.else.5:
	lw	$t2, 0($sp)
	lw	$t1, 20($sp)
	slt	$t8, $t2, $t1
	bne	$t8, $zero, rt_is_in_set.L.else.6
	lw	$t1, 0($sp)
	lw	$t2, 24($sp)
	slt	$t8, $t2, $t1
	bne	$t8, $zero, rt_is_in_set.L.else.6
	lw	$t2, 12($sp)
	move	$v0, $t2
	addiu	$sp, $sp, 32
	jr	$ra
rt_is_in_set.L.else.6:
rt_is_in_set.L.continue.2:
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 16($sp)
	j	rt_is_in_set.L.for.4
rt_is_in_set.L.break.3:
	lw	$t2, 12($sp)
	xor	$t2, $t2, $zero
	sltiu	$t2, $t2, 1
	move	$v0, $t2
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "scan_text", uses: ["peek","is_space","is_in_set","unread"], text: `\
	.text
rt_scan_text:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	sw	$zero, 48($sp)
rt_scan_text.L.for.3:
	lw	$t3, 48($sp)
	lw	$t2, 32($sp)
	slt	$t8, $t3, $t2
	beq	$t8, $zero, rt_scan_text.L.break.2
	jal	rt_peek
	move	$t2, $v0
	sw	$t2, 52($sp)
	li	$t9, -1
	beq	$t2, $t9, rt_scan_text.L.break.2
	lw	$t2, 36($sp)
	lb	$t2, 0($t2)
	li	$t9, 115
	bne	$t2, $t9, rt_scan_text.L.else.5
	lw	$t2, 52($sp)
	move	$a0, $t2
	jal	rt_is_space
	move	$t2, $v0
	move	$s0, $t2
	j	rt_scan_text.L.end.6
rt_scan_text.L.else.5:
	li	$s1, 0
	lw	$t2, 36($sp)
	lb	$t2, 0($t2)
	li	$t9, 91
	bne	$t2, $t9, rt_scan_text.L.end.7
	lw	$t2, 52($sp)
	lw	$t3, 36($sp)
	addiu	$t3, $t3, 1
	lw	$t1, 40($sp)
	move	$a0, $t2
	move	$a1, $t3
	move	$a2, $t1
	jal	rt_is_in_set
	move	$t1, $v0
	bne	$t1, $zero, rt_scan_text.L.end.7
	li	$s1, 1
rt_scan_text.L.end.7:
	move	$s0, $s1
rt_scan_text.L.end.6:
	beq	$s0, $zero, rt_scan_text.L.else.4
	j	rt_scan_text.L.break.2
rt_scan_text.L.else.4:
	la	$t9, rt_unread
	lw	$t1, 0($t9)
	addiu	$t1, $t1, 1
	la	$t9, rt_unread
	sw	$t1, 0($t9)
	lw	$t1, 44($sp)
	beq	$t1, $zero, rt_scan_text.L.else.8
	lw	$t1, 44($sp)
	lw	$t3, 48($sp)
	addu	$t3, $t1, $t3
	lw	$t1, 52($sp)
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t3)
rt_scan_text.L.else.8:
rt_scan_text.L.continue.1:
	lw	$t1, 48($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 48($sp)
	j	rt_scan_text.L.for.3
rt_scan_text.L.break.2:
	lw	$t1, 44($sp)
	beq	$t1, $zero, rt_scan_text.L.else.9
	lw	$t1, 48($sp)
	beq	$t1, $zero, rt_scan_text.L.else.9
	lw	$t1, 36($sp)
	lb	$t1, 0($t1)
	li	$t9, 99
	beq	$t1, $t9, rt_scan_text.L.else.9
	lw	$t1, 44($sp)
	lw	$t3, 48($sp)
	addu	$t3, $t1, $t3
	sb	$zero, 0($t3)
rt_scan_text.L.else.9:
	lw	$t3, 48($sp)
	move	$v0, $t3
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "store_integer", uses: [], text: `\
	.text
rt_store_integer:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 4($sp)
	li	$t9, 4
	bne	$t2, $t9, rt_store_integer.L.else.1
	lw	$t2, 0($sp)
	lw	$t1, 8($sp)
	sw	$t1, 0($t2)
	j	rt_store_integer.L.end.2
rt_store_integer.L.else.1:
	lw	$t1, 0($sp)
	addiu	$t1, $t1, 0
	lw	$t2, 8($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($t1)
	lw	$t2, 4($sp)
	li	$t9, 2
	bne	$t2, $t9, rt_store_integer.L.else.3
	lw	$t2, 0($sp)
	addiu	$t2, $t2, 1
	lw	$t1, 8($sp)
	srl	$t1, $t1, 8
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t2)
rt_store_integer.L.else.3:
rt_store_integer.L.end.2:
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "scan_number", uses: ["scan_floating","scan_integer","store_integer"], text: `\
	.text
rt_scan_number:
	addiu	$sp, $sp, -64
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$ra, 28($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	lw	$t4, 80($sp)
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	sw	$t4, 48($sp)
	lw	$t4, 36($sp)
	li	$t9, 100
	beq	$t4, $t9, rt_scan_number.L.skip.2
	lw	$t4, 36($sp)
	li	$t9, 117
	bne	$t4, $t9, rt_scan_number.L.else.1
rt_scan_number.L.skip.2:
	li	$t8, 10
	sw	$t8, 52($sp)
	j	rt_scan_number.L.end.3
rt_scan_number.L.else.1:
	lw	$t4, 36($sp)
	li	$t9, 120
	beq	$t4, $t9, rt_scan_number.L.skip.5
	lw	$t4, 36($sp)
	li	$t9, 88
	bne	$t4, $t9, rt_scan_number.L.else.4
rt_scan_number.L.skip.5:
	li	$t8, 16
	sw	$t8, 52($sp)
	j	rt_scan_number.L.end.6
rt_scan_number.L.else.4:
	lw	$t4, 36($sp)
	li	$t9, 111
	bne	$t4, $t9, rt_scan_number.L.else.7
	li	$t8, 8
	sw	$t8, 52($sp)
	j	rt_scan_number.L.end.8
rt_scan_number.L.else.7:
	lw	$t4, 36($sp)
	li	$t9, 105
	bne	$t4, $t9, rt_scan_number.L.else.9
	sw	$zero, 52($sp)
	j	rt_scan_number.L.end.10
rt_scan_number.L.else.9:
	lw	$t4, 32($sp)
	lw	$t3, 36($sp)
	lw	$t2, 40($sp)
	lw	$t1, 48($sp)
	move	$a0, $t4
	move	$a1, $t3
	move	$a2, $t2
	move	$a3, $t1
	jal	rt_scan_floating
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_scan_number.L.end.10:
rt_scan_number.L.end.8:
rt_scan_number.L.end.6:
rt_scan_number.L.end.3:
	lw	$s0, 32($sp)
	lw	$s1, 52($sp)
	li	$s2, 0
	lw	$t1, 36($sp)
	li	$t9, 100
	beq	$t1, $t9, rt_scan_number.L.skip.12
	lw	$t1, 36($sp)
	li	$t9, 105
	bne	$t1, $t9, rt_scan_number.L.end.11
rt_scan_number.L.skip.12:
	li	$s2, 1
rt_scan_number.L.end.11:
	addiu	$t1, $sp, 56
	move	$a0, $s0
	move	$a1, $s1
	move	$a2, $s2
	move	$a3, $t1
	jal	rt_scan_integer
	move	$t1, $v0
	sw	$t1, 60($sp)
	lw	$t1, 60($sp)
	beq	$t1, $zero, rt_scan_number.L.else.13
	lw	$t1, 40($sp)
	beq	$t1, $zero, rt_scan_number.L.else.13
	lw	$t1, 40($sp)
	lw	$t2, 44($sp)
	lw	$t3, 56($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t3
	jal	rt_store_integer
rt_scan_number.L.else.13:
	lw	$t3, 60($sp)
	move	$v0, $t3
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$ra, 28($sp)
	addiu	$sp, $sp, 64
	jr	$ra
` },
{ name: "end_of_set", uses: [], text: `\
	.text
rt_end_of_set:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	sw	$t0, 0($sp)
	lw	$t0, 0($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	li	$t9, 94
	bne	$t0, $t9, rt_end_of_set.L.else.1
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
rt_end_of_set.L.else.1:
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	li	$t9, 93
	bne	$t0, $t9, rt_end_of_set.L.else.2
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
rt_end_of_set.L.else.2:
rt_end_of_set.L.continue.3:
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	beq	$t0, $zero, rt_end_of_set.L.break.4
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	li	$t9, 93
	beq	$t0, $t9, rt_end_of_set.L.break.4
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
	j	rt_end_of_set.L.continue.3
rt_end_of_set.L.break.4:
	lw	$t0, 4($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "scanf_list", uses: ["is_space","skip_space","peek","unread","store_integer","end_of_set","scan_text","scan_number"], text: `\
	.text
rt_scanf_list:
	addiu	$sp, $sp, -88
	sw	$s0, 20($sp)
	sw	$s1, 24($sp)
	sw	$s2, 28($sp)
	sw	$s3, 32($sp)
	sw	$s4, 36($sp)
	sw	$s5, 40($sp)
	sw	$ra, 44($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 48($sp)
	sw	$t1, 52($sp)
	sw	$zero, 56($sp)
	sw	$zero, 60($sp)
rt_scanf_list.L.for.3:
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_scanf_list.L.break.2
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 37
	bne	$t1, $t9, rt_scanf_list.L.skip.5
	lw	$t1, 48($sp)
	addiu	$t1, $t1, 1
	lb	$t1, 0($t1)
	li	$t9, 37
	bne	$t1, $t9, rt_scanf_list.L.else.4
rt_scanf_list.L.skip.5:
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	move	$a0, $t1
	jal	rt_is_space
	move	$t1, $v0
	beq	$t1, $zero, rt_scanf_list.L.else.6
	addiu	$t1, $sp, 60
	move	$a0, $t1
	jal	rt_skip_space
	move	$t1, $v0
	j	rt_scanf_list.L.continue.1
rt_scanf_list.L.else.6:
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 37
	bne	$t1, $t9, rt_scanf_list.L.else.7
	lw	$t1, 48($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 48($sp)
	addiu	$t1, $sp, 60
	move	$a0, $t1
	jal	rt_skip_space
	move	$t1, $v0
rt_scanf_list.L.else.7:
	jal	rt_peek
	move	$t1, $v0
	li	$t9, -1
	bne	$t1, $t9, rt_scanf_list.L.else.8
	lw	$t1, 56($sp)
	beq	$t1, $zero, rt_scanf_list.L.else.9
	lw	$t1, 56($sp)
	move	$s0, $t1
	j	rt_scanf_list.L.end.10
rt_scanf_list.L.else.9:
	li	$s0, -1
rt_scanf_list.L.end.10:
	move	$v0, $s0
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$ra, 44($sp)
	addiu	$sp, $sp, 88
	jr	$ra
rt_scanf_list.L.else.8:
	la	$t9, rt_unread
	lw	$t1, 0($t9)
	lb	$t1, 0($t1)
	lw	$t0, 48($sp)
	lb	$t0, 0($t0)
	beq	$t1, $t0, rt_scanf_list.L.else.11
	j	rt_scanf_list.L.break.2
rt_scanf_list.L.else.11:
	la	$t9, rt_unread
	lw	$t0, 0($t9)
	addiu	$t0, $t0, 1
	la	$t9, rt_unread
	sw	$t0, 0($t9)
	lw	$t0, 60($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 60($sp)
	j	rt_scanf_list.L.continue.1
rt_scanf_list.L.else.4:
	sw	$zero, 64($sp)
	sw	$zero, 68($sp)
	li	$t8, 4
	sw	$t8, 72($sp)
	lw	$t0, 48($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 48($sp)
	lb	$t0, 0($t0)
	li	$t9, 42
	bne	$t0, $t9, rt_scanf_list.L.else.12
	lw	$t0, 48($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 48($sp)
	j	rt_scanf_list.L.end.13
rt_scanf_list.L.else.12:
	lw	$t0, 52($sp)
	addiu	$t1, $t0, 4
	sw	$t1, 52($sp)
	lw	$t0, 0($t0)
	sw	$t0, 64($sp)
rt_scanf_list.L.end.13:
rt_scanf_list.L.continue.14:
	lw	$t0, 48($sp)
	lb	$t0, 0($t0)
	li	$t8, 57
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_scanf_list.L.break.15
	lw	$t0, 48($sp)
	lb	$t0, 0($t0)
	slti	$t8, $t0, 48
	bne	$t8, $zero, rt_scanf_list.L.break.15
	lw	$t0, 68($sp)
	li	$t9, 10
	mul	$t0, $t0, $t9
	lw	$t1, 48($sp)
	addiu	$t2, $t1, 1
	sw	$t2, 48($sp)
	lb	$t1, 0($t1)
	addu	$t1, $t0, $t1
	addiu	$t1, $t1, -48
	sw	$t1, 68($sp)
	j	rt_scanf_list.L.continue.14
rt_scanf_list.L.break.15:
rt_scanf_list.L.for.18:
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 104
	beq	$t1, $t9, rt_scanf_list.L.skip.19
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 108
	beq	$t1, $t9, rt_scanf_list.L.skip.19
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 122
	beq	$t1, $t9, rt_scanf_list.L.skip.19
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 116
	bne	$t1, $t9, rt_scanf_list.L.break.17
rt_scanf_list.L.skip.19:
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	li	$t9, 104
	bne	$t1, $t9, rt_scanf_list.L.else.20
	lw	$t1, 72($sp)
	li	$t9, 2
	div	$t1, $t9
	mflo	$t1
	sw	$t1, 72($sp)
rt_scanf_list.L.else.20:
rt_scanf_list.L.continue.16:
	lw	$t1, 48($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 48($sp)
	j	rt_scanf_list.L.for.18
rt_scanf_list.L.break.17:
	lw	$t1, 48($sp)
	sw	$t1, 76($sp)
	lw	$t1, 76($sp)
	lb	$t1, 0($t1)
	li	$t9, 110
	bne	$t1, $t9, rt_scanf_list.L.else.21
	lw	$t1, 64($sp)
	beq	$t1, $zero, rt_scanf_list.L.else.22
	lw	$t1, 64($sp)
	lw	$t0, 72($sp)
	lw	$t2, 60($sp)
	move	$a0, $t1
	move	$a1, $t0
	move	$a2, $t2
	jal	rt_store_integer
rt_scanf_list.L.else.22:
	j	rt_scanf_list.L.continue.1
rt_scanf_list.L.else.21:
	lw	$t2, 76($sp)
	lb	$t2, 0($t2)
	li	$t9, 91
	bne	$t2, $t9, rt_scanf_list.L.else.23
	lw	$t2, 76($sp)
	move	$a0, $t2
	jal	rt_end_of_set
	move	$t2, $v0
	sw	$t2, 48($sp)
rt_scanf_list.L.else.23:
	lw	$t2, 48($sp)
	lb	$t2, 0($t2)
	bne	$t2, $zero, rt_scanf_list.L.else.24
	j	rt_scanf_list.L.break.2
rt_scanf_list.L.else.24:
	lw	$t2, 68($sp)
	bne	$t2, $zero, rt_scanf_list.L.else.25
	lw	$t2, 76($sp)
	lb	$t2, 0($t2)
	li	$t9, 99
	bne	$t2, $t9, rt_scanf_list.L.else.26
	li	$s1, 1
	j	rt_scanf_list.L.end.27
rt_scanf_list.L.else.26:
	li	$s1, 2147483647
rt_scanf_list.L.end.27:
	sw	$s1, 68($sp)
rt_scanf_list.L.else.25:
	li	$s2, 0
	lw	$t2, 76($sp)
	lb	$t2, 0($t2)
	li	$t9, 99
	beq	$t2, $t9, rt_scanf_list.L.skip.29
	lw	$t2, 76($sp)
	lb	$t2, 0($t2)
	li	$t9, 91
	bne	$t2, $t9, rt_scanf_list.L.end.28
rt_scanf_list.L.skip.29:
	li	$s2, 1
rt_scanf_list.L.end.28:
	sw	$s2, 80($sp)
	lw	$t2, 80($sp)
	beq	$t2, $zero, rt_scanf_list.L.else.31
	jal	rt_peek
	move	$t2, $v0
	move	$s3, $t2
	j	rt_scanf_list.L.end.32
rt_scanf_list.L.else.31:
	addiu	$t2, $sp, 60
	move	$a0, $t2
	jal	rt_skip_space
	move	$t2, $v0
	move	$s3, $t2
rt_scanf_list.L.end.32:
	li	$t9, -1
	bne	$s3, $t9, rt_scanf_list.L.else.30
	lw	$t2, 56($sp)
	beq	$t2, $zero, rt_scanf_list.L.else.33
	lw	$t2, 56($sp)
	move	$s4, $t2
	j	rt_scanf_list.L.end.34
rt_scanf_list.L.else.33:
	li	$s4, -1
rt_scanf_list.L.end.34:
	move	$v0, $s4
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$ra, 44($sp)
	addiu	$sp, $sp, 88
	jr	$ra
rt_scanf_list.L.else.30:
	lw	$t2, 80($sp)
	bne	$t2, $zero, rt_scanf_list.L.skip.37
	lw	$t2, 76($sp)
	lb	$t2, 0($t2)
	li	$t9, 115
	bne	$t2, $t9, rt_scanf_list.L.else.35
rt_scanf_list.L.skip.37:
	lw	$t2, 68($sp)
	lw	$t0, 76($sp)
	lw	$t1, 48($sp)
	lw	$t3, 64($sp)
	move	$a0, $t2
	move	$a1, $t0
	move	$a2, $t1
	move	$a3, $t3
	jal	rt_scan_text
	move	$t3, $v0
	move	$s5, $t3
	j	rt_scanf_list.L.end.36
rt_scanf_list.L.else.35:
	lw	$t3, 68($sp)
	lw	$t1, 76($sp)
	lb	$t1, 0($t1)
	lw	$t0, 64($sp)
	lw	$t2, 72($sp)
	lw	$t4, 76($sp)
	addiu	$t4, $t4, -1
	lb	$t4, 0($t4)
	li	$t9, 108
	xor	$t4, $t4, $t9
	sltiu	$t4, $t4, 1
	move	$a0, $t3
	move	$a1, $t1
	move	$a2, $t0
	move	$a3, $t2
	sw	$t4, 16($sp)
	jal	rt_scan_number
	move	$t4, $v0
	move	$s5, $t4
rt_scanf_list.L.end.36:
	sw	$s5, 84($sp)
	lw	$t4, 84($sp)
	bne	$t4, $zero, rt_scanf_list.L.else.38
	j	rt_scanf_list.L.break.2
rt_scanf_list.L.else.38:
	lw	$t4, 84($sp)
	lw	$t2, 60($sp)
	addu	$t2, $t2, $t4
	sw	$t2, 60($sp)
	lw	$t2, 64($sp)
	beq	$t2, $zero, rt_scanf_list.L.else.39
	lw	$t2, 56($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 56($sp)
rt_scanf_list.L.else.39:
rt_scanf_list.L.continue.1:
	lw	$t2, 48($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 48($sp)
	j	rt_scanf_list.L.for.3
rt_scanf_list.L.break.2:
	lw	$t2, 56($sp)
	move	$v0, $t2
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$ra, 44($sp)
	addiu	$sp, $sp, 88
	jr	$ra
` },
{ name: "sscanf_list", uses: ["unread","input_end","input_is_over","scanf_list"], text: `\
	.text
rt_sscanf_list:
	addiu	$sp, $sp, -56
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	la	$t9, rt_unread
	lw	$t2, 0($t9)
	sw	$t2, 36($sp)
	la	$t9, rt_input_end
	lw	$t2, 0($t9)
	sw	$t2, 40($sp)
	la	$t9, rt_input_is_over
	lw	$t2, 0($t9)
	sw	$t2, 44($sp)
	lw	$t2, 24($sp)
	la	$t9, rt_input_end
	sw	$t2, 0($t9)
	la	$t9, rt_unread
	sw	$t2, 0($t9)
rt_sscanf_list.L.continue.1:
	la	$t9, rt_input_end
	lw	$t2, 0($t9)
	lb	$t2, 0($t2)
	beq	$t2, $zero, rt_sscanf_list.L.break.2
	la	$t9, rt_input_end
	lw	$t2, 0($t9)
	addiu	$t2, $t2, 1
	la	$t9, rt_input_end
	sw	$t2, 0($t9)
	j	rt_sscanf_list.L.continue.1
rt_sscanf_list.L.break.2:
	li	$t8, 1
	la	$t9, rt_input_is_over
	sw	$t8, 0($t9)
	lw	$t2, 28($sp)
	lw	$t1, 32($sp)
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_scanf_list
	move	$t1, $v0
	sw	$t1, 48($sp)
	lw	$t1, 36($sp)
	la	$t9, rt_unread
	sw	$t1, 0($t9)
	lw	$t1, 40($sp)
	la	$t9, rt_input_end
	sw	$t1, 0($t9)
	lw	$t1, 44($sp)
	la	$t9, rt_input_is_over
	sw	$t1, 0($t9)
	lw	$t1, 48($sp)
	move	$v0, $t1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "copysign", uses: [], text: `\
	.text
rt_copysign:
	addiu	$sp, $sp, -32
	mov.d	$f4, $f12
	mov.d	$f6, $f14
	sdc1	$f4, 0($sp)
	sdc1	$f6, 8($sp)
	ldc1	$f6, 0($sp)
	sdc1	$f6, 16($sp)
	ldc1	$f6, 8($sp)
	sdc1	$f6, 24($sp)
	lw	$t0, 20($sp)
	li	$t9, 2147483647
	and	$t0, $t0, $t9
	lw	$t1, 28($sp)
	li	$t9, -2147483648
	and	$t1, $t1, $t9
	or	$t1, $t0, $t1
	sw	$t1, 20($sp)
	ldc1	$f6, 16($sp)
	mov.d	$f0, $f6
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "fabs", uses: [], text: `\
	.text
rt_fabs:
	addiu	$sp, $sp, -16
	mov.d	$f4, $f12
	sdc1	$f4, 0($sp)
	ldc1	$f4, 0($sp)
	sdc1	$f4, 8($sp)
	lw	$t0, 12($sp)
	li	$t9, 2147483647
	and	$t0, $t0, $t9
	sw	$t0, 12($sp)
	ldc1	$f4, 8($sp)
	mov.d	$f0, $f4
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "trunc", uses: ["fabs","copysign"], text: `\
	.text
rt_trunc:
	addiu	$sp, $sp, -64
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	sdc1	$f4, 24($sp)
	mtc1	$zero, $f0
	li	$t8, 1127219200
	mtc1	$t8, $f1
	sdc1	$f0, 32($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_fabs
	mov.d	$f4, $f0
	sdc1	$f4, 40($sp)
	ldc1	$f4, 40($sp)
	ldc1	$f6, 32($sp)
	c.olt.d	$f4, $f6
	bc1t	rt_trunc.L.else.1
	ldc1	$f6, 24($sp)
	mov.d	$f0, $f6
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_trunc.L.else.1:
	ldc1	$f6, 40($sp)
	ldc1	$f4, 32($sp)
	add.d	$f4, $f6, $f4
	ldc1	$f6, 32($sp)
	sub.d	$f6, $f4, $f6
	sdc1	$f6, 48($sp)
	ldc1	$f6, 48($sp)
	ldc1	$f4, 40($sp)
	c.olt.d	$f4, $f6
	bc1t	rt_trunc.L.skip.4
	j	rt_trunc.L.else.2
rt_trunc.L.skip.4:
	ldc1	$f4, 48($sp)
	mtc1	$zero, $f2
	li	$t8, 1072693248
	mtc1	$t8, $f3
	sub.d	$f4, $f4, $f2
	mov.d	$f0, $f4
	sdc1	$f0, 56($sp)
	j	rt_trunc.L.end.3
rt_trunc.L.else.2:
	ldc1	$f4, 48($sp)
	mov.d	$f0, $f4
	sdc1	$f0, 56($sp)
rt_trunc.L.end.3:
	ldc1	$f4, 24($sp)
	ldc1	$f12, 56($sp)
	mov.d	$f14, $f4
	jal	rt_copysign
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 64
	jr	$ra
` },
{ name: "floor", uses: ["trunc"], text: `\
	.text
rt_floor:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	sdc1	$f4, 24($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_trunc
	mov.d	$f4, $f0
	sdc1	$f4, 32($sp)
	ldc1	$f4, 32($sp)
	ldc1	$f6, 24($sp)
	c.olt.d	$f6, $f4
	bc1t	rt_floor.L.skip.3
	j	rt_floor.L.else.1
rt_floor.L.skip.3:
	ldc1	$f6, 32($sp)
	mtc1	$zero, $f2
	li	$t8, 1072693248
	mtc1	$t8, $f3
	sub.d	$f6, $f6, $f2
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
	j	rt_floor.L.end.2
rt_floor.L.else.1:
	ldc1	$f6, 32($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
rt_floor.L.end.2:
	ldc1	$f0, 40($sp)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "ceil", uses: ["trunc"], text: `\
	.text
rt_ceil:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	sdc1	$f4, 24($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_trunc
	mov.d	$f4, $f0
	sdc1	$f4, 32($sp)
	ldc1	$f4, 32($sp)
	ldc1	$f6, 24($sp)
	c.olt.d	$f4, $f6
	bc1t	rt_ceil.L.skip.3
	j	rt_ceil.L.else.1
rt_ceil.L.skip.3:
	ldc1	$f6, 32($sp)
	mtc1	$zero, $f2
	li	$t8, 1072693248
	mtc1	$t8, $f3
	add.d	$f6, $f6, $f2
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
	j	rt_ceil.L.end.2
rt_ceil.L.else.1:
	ldc1	$f6, 32($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
rt_ceil.L.end.2:
	ldc1	$f0, 40($sp)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "round", uses: ["trunc","fabs","copysign"], text: `\
	.text
rt_round:
	addiu	$sp, $sp, -56
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	sdc1	$f4, 24($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_trunc
	mov.d	$f4, $f0
	sdc1	$f4, 32($sp)
	ldc1	$f4, 24($sp)
	ldc1	$f6, 32($sp)
	sub.d	$f6, $f4, $f6
	mov.d	$f12, $f6
	jal	rt_fabs
	mov.d	$f6, $f0
	mtc1	$zero, $f2
	li	$t8, 1071644672
	mtc1	$t8, $f3
	c.ole.d	$f2, $f6
	bc1t	rt_round.L.skip.3
	j	rt_round.L.else.1
rt_round.L.skip.3:
	ldc1	$f0, 32($sp)
	sdc1	$f0, 48($sp)
	ldc1	$f6, 24($sp)
	mtc1	$zero, $f12
	li	$t8, 1072693248
	mtc1	$t8, $f13
	mov.d	$f14, $f6
	jal	rt_copysign
	mov.d	$f6, $f0
	ldc1	$f0, 48($sp)
	add.d	$f6, $f0, $f6
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
	j	rt_round.L.end.2
rt_round.L.else.1:
	ldc1	$f6, 32($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 40($sp)
rt_round.L.end.2:
	ldc1	$f0, 40($sp)
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "modf", uses: ["trunc","copysign"], text: `\
	.text
rt_modf:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	mov.d	$f4, $f12
	move	$t0, $a2
	sdc1	$f4, 24($sp)
	sw	$t0, 32($sp)
	lw	$s0, 32($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_trunc
	mov.d	$f4, $f0
	sdc1	$f4, 0($s0)
	ldc1	$f4, 24($sp)
	lw	$t0, 32($sp)
	ldc1	$f6, 0($t0)
	c.eq.d	$f4, $f6
	bc1t	rt_modf.L.skip.3
	j	rt_modf.L.else.1
rt_modf.L.skip.3:
	mtc1	$zero, $f0
	mtc1	$zero, $f1
	sdc1	$f0, 40($sp)
	j	rt_modf.L.end.2
rt_modf.L.else.1:
	ldc1	$f6, 24($sp)
	lw	$t0, 32($sp)
	ldc1	$f4, 0($t0)
	sub.d	$f4, $f6, $f4
	mov.d	$f0, $f4
	sdc1	$f0, 40($sp)
rt_modf.L.end.2:
	ldc1	$f4, 24($sp)
	ldc1	$f12, 40($sp)
	mov.d	$f14, $f4
	jal	rt_copysign
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "fmin", uses: [], text: `\
	.text
rt_fmin:
	addiu	$sp, $sp, -24
	mov.d	$f4, $f12
	mov.d	$f6, $f14
	sdc1	$f4, 0($sp)
	sdc1	$f6, 8($sp)
	ldc1	$f6, 0($sp)
	ldc1	$f4, 8($sp)
	c.ole.d	$f6, $f4
	bc1t	rt_fmin.L.skip.3
	ldc1	$f4, 8($sp)
	ldc1	$f6, 8($sp)
	c.eq.d	$f4, $f6
	bc1f	rt_fmin.L.skip.4
	j	rt_fmin.L.else.1
rt_fmin.L.skip.4:
rt_fmin.L.skip.3:
	ldc1	$f6, 0($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 16($sp)
	j	rt_fmin.L.end.2
rt_fmin.L.else.1:
	ldc1	$f6, 8($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 16($sp)
rt_fmin.L.end.2:
	ldc1	$f0, 16($sp)
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "fmax", uses: [], text: `\
	.text
rt_fmax:
	addiu	$sp, $sp, -24
	mov.d	$f4, $f12
	mov.d	$f6, $f14
	sdc1	$f4, 0($sp)
	sdc1	$f6, 8($sp)
	ldc1	$f6, 0($sp)
	ldc1	$f4, 8($sp)
	c.ole.d	$f4, $f6
	bc1t	rt_fmax.L.skip.3
	ldc1	$f4, 8($sp)
	ldc1	$f6, 8($sp)
	c.eq.d	$f4, $f6
	bc1f	rt_fmax.L.skip.4
	j	rt_fmax.L.else.1
rt_fmax.L.skip.4:
rt_fmax.L.skip.3:
	ldc1	$f6, 0($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 16($sp)
	j	rt_fmax.L.end.2
rt_fmax.L.else.1:
	ldc1	$f6, 8($sp)
	mov.d	$f0, $f6
	sdc1	$f0, 16($sp)
rt_fmax.L.end.2:
	ldc1	$f0, 16($sp)
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "is_ordinary", uses: [], text: `\
	.text
rt_is_ordinary:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	mov.d	$f4, $f12
	sdc1	$f4, 8($sp)
	li	$s0, 0
	ldc1	$f4, 8($sp)
	mtc1	$zero, $f2
	mtc1	$zero, $f3
	c.eq.d	$f4, $f2
	bc1f	rt_is_ordinary.L.skip.2
	j	rt_is_ordinary.L.end.1
rt_is_ordinary.L.skip.2:
	ldc1	$f4, 8($sp)
	ldc1	$f6, 8($sp)
	sub.d	$f6, $f4, $f6
	mtc1	$zero, $f2
	mtc1	$zero, $f3
	c.eq.d	$f6, $f2
	bc1t	rt_is_ordinary.L.skip.3
	j	rt_is_ordinary.L.end.1
rt_is_ordinary.L.skip.3:
	li	$s0, 1
rt_is_ordinary.L.end.1:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "with_exponent", uses: [], text: `\
	.text
rt_with_exponent:
	addiu	$sp, $sp, -24
	mov.d	$f4, $f12
	move	$t0, $a2
	sdc1	$f4, 0($sp)
	sw	$t0, 8($sp)
	ldc1	$f4, 0($sp)
	sdc1	$f4, 16($sp)
	lw	$t0, 20($sp)
	li	$t9, -2146435073
	and	$t0, $t0, $t9
	lw	$t1, 8($sp)
	addiu	$t1, $t1, 1022
	sll	$t1, $t1, 20
	or	$t1, $t0, $t1
	sw	$t1, 20($sp)
	ldc1	$f4, 16($sp)
	mov.d	$f0, $f4
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "frexp", uses: ["is_ordinary","fabs","with_exponent"], text: `\
	.text
rt_frexp:
	addiu	$sp, $sp, -56
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	move	$t0, $a2
	sdc1	$f4, 24($sp)
	sw	$t0, 32($sp)
	lw	$t0, 32($sp)
	sw	$zero, 0($t0)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_is_ordinary
	move	$t0, $v0
	bne	$t0, $zero, rt_frexp.L.else.1
	ldc1	$f4, 24($sp)
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_frexp.L.else.1:
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_fabs
	mov.d	$f4, $f0
	mtc1	$zero, $f2
	li	$t8, 1048576
	mtc1	$t8, $f3
	c.olt.d	$f4, $f2
	li	$t0, 1
	bc1t	rt_frexp.L_0
	li	$t0, 0
rt_frexp.L_0:
	sw	$t0, 36($sp)
	lw	$t0, 36($sp)
	beq	$t0, $zero, rt_frexp.L.else.2
	ldc1	$f4, 24($sp)
	mtc1	$zero, $f2
	li	$t8, 1139802112
	mtc1	$t8, $f3
	mul.d	$f4, $f4, $f2
	mov.d	$f0, $f4
	sdc1	$f0, 48($sp)
	j	rt_frexp.L.end.3
rt_frexp.L.else.2:
	ldc1	$f4, 24($sp)
	mov.d	$f0, $f4
	sdc1	$f0, 48($sp)
rt_frexp.L.end.3:
	ldc1	$f0, 48($sp)
	sdc1	$f0, 40($sp)
	lw	$t0, 32($sp)
	lw	$t1, 44($sp)
	srl	$t1, $t1, 20
	andi	$t1, $t1, 2047
	addiu	$t1, $t1, -1022
	lw	$t2, 36($sp)
	li	$t8, 64
	mul	$t2, $t8, $t2
	subu	$t2, $t1, $t2
	sw	$t2, 0($t0)
	ldc1	$f4, 40($sp)
	mov.d	$f12, $f4
	li	$a2, 0
	jal	rt_with_exponent
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "ldexp", uses: ["is_ordinary","frexp","with_exponent"], text: `\
	.text
rt_ldexp:
	addiu	$sp, $sp, -48
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	move	$t0, $a2
	sdc1	$f4, 24($sp)
	sw	$t0, 32($sp)
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_is_ordinary
	move	$t0, $v0
	bne	$t0, $zero, rt_ldexp.L.else.1
	ldc1	$f4, 24($sp)
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_ldexp.L.else.1:
	ldc1	$f4, 24($sp)
	addiu	$t0, $sp, 36
	mov.d	$f12, $f4
	move	$a2, $t0
	jal	rt_frexp
	mov.d	$f4, $f0
	sdc1	$f4, 40($sp)
	lw	$t0, 32($sp)
	lw	$t1, 36($sp)
	li	$t8, 1024
	subu	$t1, $t8, $t1
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_ldexp.L.else.2
	ldc1	$f4, 40($sp)
	mtc1	$zero, $f2
	li	$t8, 2145386496
	mtc1	$t8, $f3
	mul.d	$f4, $f4, $f2
	mtc1	$zero, $f2
	li	$t8, 1075838976
	mtc1	$t8, $f3
	mul.d	$f4, $f4, $f2
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_ldexp.L.else.2:
	lw	$t1, 32($sp)
	lw	$t0, 36($sp)
	li	$t8, -1080
	subu	$t0, $t8, $t0
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_ldexp.L.else.3
	ldc1	$f4, 40($sp)
	mtc1	$zero, $f2
	mtc1	$zero, $f3
	mul.d	$f4, $f4, $f2
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_ldexp.L.else.3:
	lw	$t0, 36($sp)
	lw	$t1, 32($sp)
	addu	$t1, $t1, $t0
	sw	$t1, 32($sp)
	lw	$t1, 32($sp)
	slti	$t8, $t1, -1021
	beq	$t8, $zero, rt_ldexp.L.else.4
	ldc1	$f4, 40($sp)
	lw	$t1, 32($sp)
	addiu	$t1, $t1, 64
	mov.d	$f12, $f4
	move	$a2, $t1
	jal	rt_with_exponent
	mov.d	$f4, $f0
	mtc1	$zero, $f2
	li	$t8, 1005584384
	mtc1	$t8, $f3
	mul.d	$f4, $f4, $f2
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_ldexp.L.else.4:
	ldc1	$f4, 40($sp)
	lw	$t1, 32($sp)
	mov.d	$f12, $f4
	move	$a2, $t1
	jal	rt_with_exponent
	mov.d	$f4, $f0
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "fmod", uses: ["fabs","is_ordinary","frexp","ldexp","copysign"], text: `\
	.text
rt_fmod:
	addiu	$sp, $sp, -72
	sw	$ra, 16($sp)
	mov.d	$f4, $f12
	mov.d	$f6, $f14
	sdc1	$f4, 24($sp)
	sdc1	$f6, 32($sp)
	ldc1	$f6, 24($sp)
	mov.d	$f12, $f6
	jal	rt_fabs
	mov.d	$f6, $f0
	sdc1	$f6, 40($sp)
	ldc1	$f6, 32($sp)
	mov.d	$f12, $f6
	jal	rt_fabs
	mov.d	$f6, $f0
	sdc1	$f6, 48($sp)
	ldc1	$f6, 40($sp)
	ldc1	$f4, 48($sp)
	c.olt.d	$f6, $f4
	bc1t	rt_fmod.L.skip.2
	j	rt_fmod.L.else.1
rt_fmod.L.skip.2:
	ldc1	$f4, 24($sp)
	mov.d	$f0, $f4
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 72
	jr	$ra
rt_fmod.L.else.1:
	ldc1	$f4, 24($sp)
	mov.d	$f12, $f4
	jal	rt_is_ordinary
	move	$t0, $v0
	beq	$t0, $zero, rt_fmod.L.skip.4
	ldc1	$f4, 32($sp)
	mov.d	$f12, $f4
	jal	rt_is_ordinary
	move	$t0, $v0
	bne	$t0, $zero, rt_fmod.L.else.3
rt_fmod.L.skip.4:
	ldc1	$f4, 24($sp)
	ldc1	$f6, 32($sp)
	mul.d	$f6, $f4, $f6
	ldc1	$f4, 24($sp)
	ldc1	$f8, 32($sp)
	mul.d	$f8, $f4, $f8
	div.d	$f8, $f6, $f8
	mov.d	$f0, $f8
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 72
	jr	$ra
rt_fmod.L.else.3:
	ldc1	$f8, 40($sp)
	addiu	$t0, $sp, 56
	mov.d	$f12, $f8
	move	$a2, $t0
	jal	rt_frexp
	mov.d	$f8, $f0
	ldc1	$f8, 48($sp)
	addiu	$t0, $sp, 60
	mov.d	$f12, $f8
	move	$a2, $t0
	jal	rt_frexp
	mov.d	$f8, $f0
	ldc1	$f8, 48($sp)
	lw	$t0, 56($sp)
	lw	$t1, 60($sp)
	subu	$t1, $t0, $t1
	mov.d	$f12, $f8
	move	$a2, $t1
	jal	rt_ldexp
	mov.d	$f8, $f0
	sdc1	$f8, 64($sp)
rt_fmod.L.for.7:
	ldc1	$f8, 64($sp)
	ldc1	$f6, 48($sp)
	c.ole.d	$f6, $f8
	bc1t	rt_fmod.L.skip.8
	j	rt_fmod.L.break.6
rt_fmod.L.skip.8:
	ldc1	$f6, 40($sp)
	ldc1	$f8, 64($sp)
	c.ole.d	$f8, $f6
	bc1t	rt_fmod.L.skip.10
	j	rt_fmod.L.else.9
rt_fmod.L.skip.10:
	ldc1	$f8, 64($sp)
	ldc1	$f6, 40($sp)
	sub.d	$f6, $f6, $f8
	sdc1	$f6, 40($sp)
rt_fmod.L.else.9:
rt_fmod.L.continue.5:
	ldc1	$f6, 64($sp)
	mtc1	$zero, $f2
	li	$t8, 1073741824
	mtc1	$t8, $f3
	div.d	$f6, $f6, $f2
	sdc1	$f6, 64($sp)
	j	rt_fmod.L.for.7
rt_fmod.L.break.6:
	ldc1	$f6, 40($sp)
	ldc1	$f8, 24($sp)
	mov.d	$f12, $f6
	mov.d	$f14, $f8
	jal	rt_copysign
	mov.d	$f8, $f0
	mov.d	$f0, $f8
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 72
	jr	$ra
` },
{ name: "memcpy", uses: [], text: `\
	.text
rt_memcpy:
	addiu	$sp, $sp, -24
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	sw	$t2, 12($sp)
	lw	$t2, 4($sp)
	sw	$t2, 16($sp)
	lw	$t2, 12($sp)
	lw	$t1, 8($sp)
	addu	$t1, $t2, $t1
	sw	$t1, 20($sp)
	lw	$t1, 12($sp)
	lw	$t2, 16($sp)
	or	$t2, $t1, $t2
	andi	$t2, $t2, 3
	bne	$t2, $zero, rt_memcpy.L.else.1
rt_memcpy.L.for.4:
	lw	$t2, 20($sp)
	lw	$t1, 12($sp)
	subu	$t1, $t2, $t1
	slti	$t8, $t1, 64
	bne	$t8, $zero, rt_memcpy.L.break.3
	lw	$t1, 12($sp)
	lw	$t2, 16($sp)
	addiu	$a0, $t1, 0
	addiu	$a1, $t2, 0
	addiu	$t9, $a0, 64
rt_memcpy.L_0:
	lw	$t8, 0($a1)
	sw	$t8, 0($a0)
	lw	$t8, 4($a1)
	sw	$t8, 4($a0)
	lw	$t8, 8($a1)
	sw	$t8, 8($a0)
	lw	$t8, 12($a1)
	sw	$t8, 12($a0)
	lw	$t8, 16($a1)
	sw	$t8, 16($a0)
	lw	$t8, 20($a1)
	sw	$t8, 20($a0)
	lw	$t8, 24($a1)
	sw	$t8, 24($a0)
	lw	$t8, 28($a1)
	sw	$t8, 28($a0)
	addiu	$a0, $a0, 32
	addiu	$a1, $a1, 32
	bne	$a0, $t9, rt_memcpy.L_0
rt_memcpy.L.continue.2:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 64
	sw	$t2, 12($sp)
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 64
	sw	$t2, 16($sp)
	j	rt_memcpy.L.for.4
rt_memcpy.L.break.3:
rt_memcpy.L.for.7:
	lw	$t2, 20($sp)
	lw	$t1, 12($sp)
	subu	$t1, $t2, $t1
	slti	$t8, $t1, 4
	bne	$t8, $zero, rt_memcpy.L.break.6
	lw	$t1, 12($sp)
	lw	$t2, 16($sp)
	lw	$t2, 0($t2)
	sw	$t2, 0($t1)
rt_memcpy.L.continue.5:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 4
	sw	$t2, 12($sp)
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 4
	sw	$t2, 16($sp)
	j	rt_memcpy.L.for.7
rt_memcpy.L.break.6:
rt_memcpy.L.else.1:
rt_memcpy.L.continue.8:
	lw	$t2, 12($sp)
	lw	$t1, 20($sp)
	beq	$t2, $t1, rt_memcpy.L.break.9
	lw	$t1, 12($sp)
	addiu	$t2, $t1, 1
	sw	$t2, 12($sp)
	lw	$t2, 16($sp)
	addiu	$t0, $t2, 1
	sw	$t0, 16($sp)
	lb	$t2, 0($t2)
	sb	$t2, 0($t1)
	j	rt_memcpy.L.continue.8
rt_memcpy.L.break.9:
	lw	$t2, 0($sp)
	move	$v0, $t2
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "memmove", uses: ["memcpy"], text: `\
	.text
rt_memmove:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$t2, 24($sp)
	sw	$t2, 36($sp)
	lw	$t2, 28($sp)
	sw	$t2, 40($sp)
	lw	$t2, 36($sp)
	lw	$t1, 40($sp)
	subu	$t1, $t2, $t1
	sw	$t1, 44($sp)
	lw	$t1, 44($sp)
	lw	$t2, 32($sp)
	sltu	$t8, $t1, $t2
	bne	$t8, $zero, rt_memmove.L.else.1
	lw	$t2, 44($sp)
	subu	$t2, $zero, $t2
	lw	$t1, 32($sp)
	sltu	$t8, $t2, $t1
	bne	$t8, $zero, rt_memmove.L.else.1
	lw	$t1, 24($sp)
	lw	$t2, 28($sp)
	lw	$t0, 32($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t0
	jal	rt_memcpy
	move	$t0, $v0
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_memmove.L.else.1:
	lw	$t0, 36($sp)
	lw	$t2, 40($sp)
	or	$t2, $t0, $t2
	andi	$t2, $t2, 3
	beq	$t2, $zero, rt_memmove.L.else.2
	li	$s0, 0
	j	rt_memmove.L.end.3
rt_memmove.L.else.2:
	lw	$t2, 32($sp)
	li	$t9, -4
	and	$t2, $t2, $t9
	move	$s0, $t2
rt_memmove.L.end.3:
	sw	$s0, 48($sp)
	lw	$t2, 44($sp)
	lw	$t0, 32($sp)
	sltu	$t8, $t2, $t0
	beq	$t8, $zero, rt_memmove.L.else.4
	lw	$t0, 32($sp)
	sw	$t0, 52($sp)
rt_memmove.L.for.7:
	lw	$t0, 52($sp)
	lw	$t2, 48($sp)
	sltu	$t8, $t2, $t0
	beq	$t8, $zero, rt_memmove.L.break.6
	lw	$t2, 36($sp)
	lw	$t0, 52($sp)
	addiu	$t0, $t0, -1
	addu	$t0, $t2, $t0
	lw	$t2, 40($sp)
	lw	$t1, 52($sp)
	addiu	$t1, $t1, -1
	addu	$t1, $t2, $t1
	lb	$t1, 0($t1)
	sb	$t1, 0($t0)
rt_memmove.L.continue.5:
	lw	$t1, 52($sp)
	addiu	$t1, $t1, -1
	sw	$t1, 52($sp)
	j	rt_memmove.L.for.7
rt_memmove.L.break.6:
rt_memmove.L.for.10:
	lw	$t1, 52($sp)
	beq	$t1, $zero, rt_memmove.L.break.9
	lw	$t1, 36($sp)
	lw	$t0, 52($sp)
	addu	$t0, $t1, $t0
	addiu	$t0, $t0, -4
	lw	$t1, 40($sp)
	lw	$t2, 52($sp)
	addu	$t2, $t1, $t2
	addiu	$t2, $t2, -4
	lw	$t2, 0($t2)
	sw	$t2, 0($t0)
rt_memmove.L.continue.8:
	lw	$t2, 52($sp)
	addiu	$t2, $t2, -4
	sw	$t2, 52($sp)
	j	rt_memmove.L.for.10
rt_memmove.L.break.9:
	j	rt_memmove.L.end.11
rt_memmove.L.else.4:
	sw	$zero, 52($sp)
rt_memmove.L.for.14:
	lw	$t2, 52($sp)
	lw	$t0, 48($sp)
	sltu	$t8, $t2, $t0
	beq	$t8, $zero, rt_memmove.L.break.13
	lw	$t0, 36($sp)
	lw	$t2, 52($sp)
	addu	$t2, $t0, $t2
	lw	$t0, 40($sp)
	lw	$t1, 52($sp)
	addu	$t1, $t0, $t1
	lw	$t1, 0($t1)
	sw	$t1, 0($t2)
rt_memmove.L.continue.12:
	lw	$t1, 52($sp)
	addiu	$t1, $t1, 4
	sw	$t1, 52($sp)
	j	rt_memmove.L.for.14
rt_memmove.L.break.13:
rt_memmove.L.for.17:
	lw	$t1, 52($sp)
	lw	$t2, 32($sp)
	sltu	$t8, $t1, $t2
	beq	$t8, $zero, rt_memmove.L.break.16
	lw	$t2, 36($sp)
	lw	$t1, 52($sp)
	addu	$t1, $t2, $t1
	lw	$t2, 40($sp)
	lw	$t0, 52($sp)
	addu	$t0, $t2, $t0
	lb	$t0, 0($t0)
	sb	$t0, 0($t1)
rt_memmove.L.continue.15:
	lw	$t0, 52($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 52($sp)
	j	rt_memmove.L.for.17
rt_memmove.L.break.16:
rt_memmove.L.end.11:
	lw	$t0, 24($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "memset", uses: [], text: `\
	.text
rt_memset:
	addiu	$sp, $sp, -32
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	sw	$t2, 12($sp)
	lw	$t2, 12($sp)
	lw	$t1, 8($sp)
	addu	$t1, $t2, $t1
	sw	$t1, 16($sp)
rt_memset.L.continue.1:
	lw	$t1, 12($sp)
	lw	$t2, 16($sp)
	beq	$t1, $t2, rt_memset.L.break.2
	lw	$t2, 12($sp)
	andi	$t2, $t2, 3
	beq	$t2, $zero, rt_memset.L.break.2
	lw	$t2, 12($sp)
	addiu	$t1, $t2, 1
	sw	$t1, 12($sp)
	lw	$t1, 4($sp)
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 0($t2)
	j	rt_memset.L.continue.1
rt_memset.L.break.2:
	lw	$t1, 4($sp)
	andi	$t1, $t1, 255
	li	$t9, 16843009
	mul	$t1, $t1, $t9
	sw	$t1, 20($sp)
	lw	$t1, 16($sp)
	lw	$t2, 12($sp)
	subu	$t2, $t1, $t2
	slti	$t8, $t2, 128
	bne	$t8, $zero, rt_memset.L.else.3
	lw	$t2, 12($sp)
	sw	$t2, 24($sp)
	sw	$zero, 28($sp)
rt_memset.L.for.6:
	lw	$t2, 28($sp)
	slti	$t8, $t2, 16
	beq	$t8, $zero, rt_memset.L.break.5
	lw	$t2, 24($sp)
	lw	$t1, 28($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t2, $t1
	lw	$t2, 20($sp)
	sw	$t2, 0($t1)
rt_memset.L.continue.4:
	lw	$t2, 28($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 28($sp)
	j	rt_memset.L.for.6
rt_memset.L.break.5:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 64
	sw	$t2, 12($sp)
rt_memset.L.for.9:
	lw	$t2, 16($sp)
	lw	$t1, 12($sp)
	subu	$t1, $t2, $t1
	slti	$t8, $t1, 64
	bne	$t8, $zero, rt_memset.L.break.8
	lw	$t1, 12($sp)
	lw	$t2, 24($sp)
	addiu	$a0, $t1, 0
	addiu	$a1, $t2, 0
	addiu	$t9, $a0, 64
rt_memset.L_0:
	lw	$t8, 0($a1)
	sw	$t8, 0($a0)
	lw	$t8, 4($a1)
	sw	$t8, 4($a0)
	lw	$t8, 8($a1)
	sw	$t8, 8($a0)
	lw	$t8, 12($a1)
	sw	$t8, 12($a0)
	lw	$t8, 16($a1)
	sw	$t8, 16($a0)
	lw	$t8, 20($a1)
	sw	$t8, 20($a0)
	lw	$t8, 24($a1)
	sw	$t8, 24($a0)
	lw	$t8, 28($a1)
	sw	$t8, 28($a0)
	addiu	$a0, $a0, 32
	addiu	$a1, $a1, 32
	bne	$a0, $t9, rt_memset.L_0
rt_memset.L.continue.7:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 64
	sw	$t2, 12($sp)
	j	rt_memset.L.for.9
rt_memset.L.break.8:
rt_memset.L.else.3:
rt_memset.L.for.12:
	lw	$t2, 16($sp)
	lw	$t1, 12($sp)
	subu	$t1, $t2, $t1
	slti	$t8, $t1, 4
	bne	$t8, $zero, rt_memset.L.break.11
	lw	$t1, 12($sp)
	lw	$t2, 20($sp)
	sw	$t2, 0($t1)
rt_memset.L.continue.10:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 4
	sw	$t2, 12($sp)
	j	rt_memset.L.for.12
rt_memset.L.break.11:
rt_memset.L.continue.13:
	lw	$t2, 12($sp)
	lw	$t1, 16($sp)
	beq	$t2, $t1, rt_memset.L.break.14
	lw	$t1, 12($sp)
	addiu	$t2, $t1, 1
	sw	$t2, 12($sp)
	lw	$t2, 4($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 0($t1)
	j	rt_memset.L.continue.13
rt_memset.L.break.14:
	lw	$t2, 0($sp)
	move	$v0, $t2
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "memcmp", uses: [], text: `\
	.text
rt_memcmp:
	addiu	$sp, $sp, -24
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	sw	$t2, 12($sp)
	lw	$t2, 4($sp)
	sw	$t2, 16($sp)
	lw	$t2, 12($sp)
	lw	$t1, 8($sp)
	addu	$t1, $t2, $t1
	sw	$t1, 20($sp)
rt_memcmp.L.for.3:
	lw	$t1, 12($sp)
	lw	$t2, 20($sp)
	beq	$t1, $t2, rt_memcmp.L.break.2
	lw	$t2, 12($sp)
	lb	$t2, 0($t2)
	lw	$t1, 16($sp)
	lb	$t1, 0($t1)
	beq	$t2, $t1, rt_memcmp.L.else.4
	lw	$t1, 12($sp)
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	lw	$t2, 16($sp)
	lb	$t2, 0($t2)
	andi	$t2, $t2, 255
	subu	$t2, $t1, $t2
	move	$v0, $t2
	addiu	$sp, $sp, 24
	jr	$ra
rt_memcmp.L.else.4:
rt_memcmp.L.continue.1:
	lw	$t2, 12($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 12($sp)
	lw	$t2, 16($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 16($sp)
	j	rt_memcmp.L.for.3
rt_memcmp.L.break.2:
	li	$v0, 0
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "memchr", uses: [], text: `\
	.text
rt_memchr:
	addiu	$sp, $sp, -24
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 4($sp)
	sll	$t2, $t2, 24
	sra	$t2, $t2, 24
	sb	$t2, 12($sp)
	lw	$t2, 0($sp)
	sw	$t2, 16($sp)
rt_memchr.L.for.3:
	lw	$t2, 8($sp)
	beq	$t2, $zero, rt_memchr.L.break.2
	lw	$t2, 16($sp)
	lb	$t2, 0($t2)
	lb	$t1, 12($sp)
	bne	$t2, $t1, rt_memchr.L.else.4
	lw	$t1, 16($sp)
	move	$v0, $t1
	addiu	$sp, $sp, 24
	jr	$ra
rt_memchr.L.else.4:
rt_memchr.L.continue.1:
	lw	$t1, 8($sp)
	addiu	$t1, $t1, -1
	sw	$t1, 8($sp)
	lw	$t1, 16($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 16($sp)
	j	rt_memchr.L.for.3
rt_memchr.L.break.2:
	li	$v0, 0
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "terms", uses: [], text: `\
	.data
	.align	2
rt_terms:
	.space	124
` },
{ name: "oldest_term", uses: [], text: `\
	.data
	.align	2
rt_oldest_term:
	.space	4
` },
{ name: "is_seeded", uses: [], text: `\
	.data
	.align	2
rt_is_seeded:
	.space	4
` },
{ name: "abs", uses: [], text: `\
	.text
rt_abs:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	lw	$t0, 8($sp)
	slti	$t8, $t0, 0
	beq	$t8, $zero, rt_abs.L.else.1
	lw	$t0, 8($sp)
	subu	$t0, $zero, $t0
	move	$s0, $t0
	j	rt_abs.L.end.2
rt_abs.L.else.1:
	lw	$t0, 8($sp)
	move	$s0, $t0
rt_abs.L.end.2:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "atoi", uses: ["is_space"], text: `\
	.text
rt_atoi:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
rt_atoi.L.continue.1:
	lw	$t0, 24($sp)
	lb	$t0, 0($t0)
	move	$a0, $t0
	jal	rt_is_space
	move	$t0, $v0
	beq	$t0, $zero, rt_atoi.L.break.2
	lw	$t0, 24($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 24($sp)
	j	rt_atoi.L.continue.1
rt_atoi.L.break.2:
	lw	$t0, 24($sp)
	lb	$t0, 0($t0)
	li	$t9, 45
	xor	$t0, $t0, $t9
	sltiu	$t0, $t0, 1
	sw	$t0, 28($sp)
	lw	$t0, 28($sp)
	bne	$t0, $zero, rt_atoi.L.skip.4
	lw	$t0, 24($sp)
	lb	$t0, 0($t0)
	li	$t9, 43
	bne	$t0, $t9, rt_atoi.L.else.3
rt_atoi.L.skip.4:
	lw	$t0, 24($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 24($sp)
rt_atoi.L.else.3:
	lw	$t0, 28($sp)
	li	$t8, 2147483647
	addu	$t0, $t8, $t0
	sw	$t0, 32($sp)
	sw	$zero, 36($sp)
rt_atoi.L.for.7:
	lw	$t0, 24($sp)
	lb	$t0, 0($t0)
	addiu	$t0, $t0, -48
	sw	$t0, 40($sp)
	li	$t8, 9
	sltu	$t8, $t8, $t0
	bne	$t8, $zero, rt_atoi.L.break.6
	lw	$t0, 36($sp)
	lw	$t1, 32($sp)
	lw	$t2, 40($sp)
	subu	$t2, $t1, $t2
	li	$t9, 10
	divu	$t2, $t9
	mflo	$t2
	sltu	$t8, $t2, $t0
	beq	$t8, $zero, rt_atoi.L.else.8
	lw	$t2, 32($sp)
	move	$v0, $t2
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 48
	jr	$ra
rt_atoi.L.else.8:
	lw	$t2, 36($sp)
	li	$t9, 10
	mul	$t2, $t2, $t9
	lw	$t0, 40($sp)
	addu	$t0, $t2, $t0
	sw	$t0, 36($sp)
rt_atoi.L.continue.5:
	lw	$t0, 24($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 24($sp)
	j	rt_atoi.L.for.7
rt_atoi.L.break.6:
	lw	$t0, 28($sp)
	beq	$t0, $zero, rt_atoi.L.else.9
	lw	$t0, 36($sp)
	subu	$t0, $zero, $t0
	move	$s0, $t0
	j	rt_atoi.L.end.10
rt_atoi.L.else.9:
	lw	$t0, 36($sp)
	move	$s0, $t0
rt_atoi.L.end.10:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "labs", uses: [], text: `\
	.text
rt_labs:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	lw	$t0, 8($sp)
	slti	$t8, $t0, 0
	beq	$t8, $zero, rt_labs.L.else.1
	lw	$t0, 8($sp)
	subu	$t0, $zero, $t0
	move	$s0, $t0
	j	rt_labs.L.end.2
rt_labs.L.else.1:
	lw	$t0, 8($sp)
	move	$s0, $t0
rt_labs.L.end.2:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "atol", uses: ["atoi"], text: `\
	.text
rt_atol:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_atoi
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "digit_value", uses: [], text: `\
	.text
rt_digit_value:
	addiu	$sp, $sp, -16
	sw	$s0, 0($sp)
	move	$t0, $a0
	sw	$t0, 8($sp)
	lw	$t0, 8($sp)
	slti	$t8, $t0, 48
	bne	$t8, $zero, rt_digit_value.L.else.1
	lw	$t0, 8($sp)
	li	$t8, 57
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_digit_value.L.else.1
	lw	$t0, 8($sp)
	addiu	$t0, $t0, -48
	move	$v0, $t0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
rt_digit_value.L.else.1:
	lw	$t0, 8($sp)
	ori	$t0, $t0, 32
	slti	$t8, $t0, 97
	bne	$t8, $zero, rt_digit_value.L.else.2
	lw	$t0, 8($sp)
	ori	$t0, $t0, 32
	li	$t8, 122
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_digit_value.L.else.2
	lw	$t0, 8($sp)
	ori	$t0, $t0, 32
	addiu	$t0, $t0, -97
	addiu	$t0, $t0, 10
	move	$s0, $t0
	j	rt_digit_value.L.end.3
rt_digit_value.L.else.2:
	li	$s0, 36
rt_digit_value.L.end.3:
	move	$v0, $s0
	lw	$s0, 0($sp)
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "parse_integer", uses: ["is_space","digit_value"], text: `\
	.text
rt_parse_integer:
	addiu	$sp, $sp, -80
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$ra, 36($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 40($sp)
	sw	$t1, 44($sp)
	sw	$t2, 48($sp)
	sw	$t3, 52($sp)
	lw	$t3, 48($sp)
	li	$t9, 1
	beq	$t3, $t9, rt_parse_integer.L.skip.2
	lw	$t3, 48($sp)
	li	$t8, 36
	sltu	$t8, $t8, $t3
	beq	$t8, $zero, rt_parse_integer.L.else.1
rt_parse_integer.L.skip.2:
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 80
	jr	$ra
rt_parse_integer.L.else.1:
	lw	$t3, 44($sp)
	beq	$t3, $zero, rt_parse_integer.L.else.3
	lw	$t3, 44($sp)
	lw	$t2, 40($sp)
	sw	$t2, 0($t3)
rt_parse_integer.L.else.3:
rt_parse_integer.L.continue.4:
	lw	$t2, 40($sp)
	lb	$t2, 0($t2)
	move	$a0, $t2
	jal	rt_is_space
	move	$t2, $v0
	beq	$t2, $zero, rt_parse_integer.L.break.5
	lw	$t2, 40($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 40($sp)
	j	rt_parse_integer.L.continue.4
rt_parse_integer.L.break.5:
	lw	$t2, 40($sp)
	lb	$t2, 0($t2)
	li	$t9, 45
	xor	$t2, $t2, $t9
	sltiu	$t2, $t2, 1
	sw	$t2, 56($sp)
	lw	$t2, 56($sp)
	bne	$t2, $zero, rt_parse_integer.L.skip.7
	lw	$t2, 40($sp)
	lb	$t2, 0($t2)
	li	$t9, 43
	bne	$t2, $t9, rt_parse_integer.L.else.6
rt_parse_integer.L.skip.7:
	lw	$t2, 40($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 40($sp)
rt_parse_integer.L.else.6:
	li	$s0, 0
	lw	$t2, 40($sp)
	lb	$t2, 0($t2)
	li	$t9, 48
	bne	$t2, $t9, rt_parse_integer.L.end.8
	lw	$t2, 40($sp)
	addiu	$t2, $t2, 1
	lb	$t2, 0($t2)
	ori	$t2, $t2, 32
	li	$t9, 120
	bne	$t2, $t9, rt_parse_integer.L.end.8
	lw	$t2, 40($sp)
	addiu	$t2, $t2, 2
	lb	$t2, 0($t2)
	move	$a0, $t2
	jal	rt_digit_value
	move	$t2, $v0
	sltiu	$t8, $t2, 16
	beq	$t8, $zero, rt_parse_integer.L.end.8
	li	$s0, 1
rt_parse_integer.L.end.8:
	sw	$s0, 60($sp)
	lw	$t2, 48($sp)
	bne	$t2, $zero, rt_parse_integer.L.else.9
	lw	$t2, 60($sp)
	beq	$t2, $zero, rt_parse_integer.L.else.10
	li	$s1, 16
	j	rt_parse_integer.L.end.11
rt_parse_integer.L.else.10:
	lw	$t2, 40($sp)
	lb	$t2, 0($t2)
	li	$t9, 48
	bne	$t2, $t9, rt_parse_integer.L.else.12
	li	$s2, 8
	j	rt_parse_integer.L.end.13
rt_parse_integer.L.else.12:
	li	$s2, 10
rt_parse_integer.L.end.13:
	move	$s1, $s2
rt_parse_integer.L.end.11:
	sw	$s1, 48($sp)
rt_parse_integer.L.else.9:
	lw	$t2, 48($sp)
	li	$t9, 16
	bne	$t2, $t9, rt_parse_integer.L.else.14
	lw	$t2, 60($sp)
	beq	$t2, $zero, rt_parse_integer.L.else.14
	lw	$t2, 40($sp)
	addiu	$t2, $t2, 2
	sw	$t2, 40($sp)
rt_parse_integer.L.else.14:
	lw	$t2, 52($sp)
	beq	$t2, $zero, rt_parse_integer.L.else.15
	lw	$t2, 56($sp)
	li	$t8, 2147483647
	addu	$t2, $t8, $t2
	move	$s3, $t2
	j	rt_parse_integer.L.end.16
rt_parse_integer.L.else.15:
	li	$s3, -1
rt_parse_integer.L.end.16:
	sw	$s3, 64($sp)
	sw	$zero, 68($sp)
rt_parse_integer.L.for.19:
	lw	$t2, 40($sp)
	addiu	$t3, $t2, 1
	sw	$t3, 40($sp)
	lb	$t2, 0($t2)
	move	$a0, $t2
	jal	rt_digit_value
	move	$t2, $v0
	sw	$t2, 72($sp)
	lw	$t3, 48($sp)
	sltu	$t8, $t2, $t3
	beq	$t8, $zero, rt_parse_integer.L.break.18
	lw	$t3, 44($sp)
	beq	$t3, $zero, rt_parse_integer.L.else.20
	lw	$t3, 44($sp)
	lw	$t2, 40($sp)
	sw	$t2, 0($t3)
rt_parse_integer.L.else.20:
	lw	$t2, 68($sp)
	lw	$t3, 64($sp)
	lw	$t1, 72($sp)
	subu	$t1, $t3, $t1
	lw	$t3, 48($sp)
	divu	$t1, $t3
	mflo	$t3
	sltu	$t8, $t3, $t2
	bne	$t8, $zero, rt_parse_integer.L.else.21
	lw	$t3, 68($sp)
	lw	$t2, 48($sp)
	mul	$t2, $t3, $t2
	lw	$t3, 72($sp)
	addu	$t3, $t2, $t3
	sw	$t3, 68($sp)
	j	rt_parse_integer.L.end.22
rt_parse_integer.L.else.21:
	lw	$t3, 64($sp)
	sw	$t3, 68($sp)
	sw	$zero, 56($sp)
rt_parse_integer.L.end.22:
rt_parse_integer.L.continue.17:
	j	rt_parse_integer.L.for.19
rt_parse_integer.L.break.18:
	lw	$t3, 56($sp)
	beq	$t3, $zero, rt_parse_integer.L.else.23
	lw	$t3, 68($sp)
	subu	$t3, $zero, $t3
	move	$s4, $t3
	j	rt_parse_integer.L.end.24
rt_parse_integer.L.else.23:
	lw	$t3, 68($sp)
	move	$s4, $t3
rt_parse_integer.L.end.24:
	move	$v0, $s4
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$ra, 36($sp)
	addiu	$sp, $sp, 80
	jr	$ra
` },
{ name: "strtol", uses: ["parse_integer"], text: `\
	.text
rt_strtol:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$t2, 24($sp)
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	li	$a3, 1
	jal	rt_parse_integer
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "strtoul", uses: ["parse_integer"], text: `\
	.text
rt_strtoul:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$t2, 24($sp)
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	li	$a3, 0
	jal	rt_parse_integer
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "next_term", uses: ["oldest_term","terms"], text: `\
	.text
rt_next_term:
	addiu	$sp, $sp, -8
	la	$t9, rt_oldest_term
	lw	$t0, 0($t9)
	sw	$t0, 0($sp)
	lw	$t0, 0($sp)
	addiu	$t0, $t0, 1
	li	$t9, 31
	div	$t0, $t9
	mfhi	$t0
	la	$t9, rt_oldest_term
	sw	$t0, 0($t9)
	la	$t0, rt_terms
	lw	$t1, 0($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	la	$t0, rt_terms
	lw	$t2, 0($sp)
	addiu	$t2, $t2, 28
	li	$t9, 31
	div	$t2, $t9
	mfhi	$t2
	li	$t9, 4
	mul	$t2, $t2, $t9
	addu	$t2, $t0, $t2
	lw	$t2, 0($t2)
	lw	$t0, 0($t1)
	addu	$t0, $t0, $t2
	sw	$t0, 0($t1)
	move	$v0, $t0
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "srand", uses: ["terms","oldest_term","is_seeded","next_term"], text: `\
	.text
rt_srand:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	beq	$t0, $zero, rt_srand.L.else.1
	lw	$t0, 24($sp)
	move	$s0, $t0
	j	rt_srand.L.end.2
rt_srand.L.else.1:
	li	$s0, 1
rt_srand.L.end.2:
	sw	$s0, 28($sp)
	sw	$zero, 32($sp)
rt_srand.L.for.5:
	lw	$t0, 32($sp)
	slti	$t8, $t0, 31
	beq	$t8, $zero, rt_srand.L.break.4
	la	$t0, rt_terms
	lw	$t1, 32($sp)
	li	$t9, 4
	mul	$t1, $t1, $t9
	addu	$t1, $t0, $t1
	lw	$t0, 28($sp)
	sw	$t0, 0($t1)
	lw	$t0, 28($sp)
	li	$t9, 127773
	div	$t0, $t9
	mfhi	$t0
	li	$t8, 16807
	mul	$t0, $t8, $t0
	lw	$t1, 28($sp)
	li	$t9, 127773
	div	$t1, $t9
	mflo	$t1
	li	$t8, 2836
	mul	$t1, $t8, $t1
	subu	$t1, $t0, $t1
	sw	$t1, 28($sp)
	lw	$t1, 28($sp)
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_srand.L.else.6
	lw	$t1, 28($sp)
	li	$t9, 2147483647
	addu	$t1, $t1, $t9
	sw	$t1, 28($sp)
rt_srand.L.else.6:
rt_srand.L.continue.3:
	lw	$t1, 32($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 32($sp)
	j	rt_srand.L.for.5
rt_srand.L.break.4:
	li	$t8, 3
	la	$t9, rt_oldest_term
	sw	$t8, 0($t9)
	li	$t8, 1
	la	$t9, rt_is_seeded
	sw	$t8, 0($t9)
	sw	$zero, 32($sp)
rt_srand.L.for.9:
	lw	$t1, 32($sp)
	slti	$t8, $t1, 310
	beq	$t8, $zero, rt_srand.L.break.8
	jal	rt_next_term
	move	$t1, $v0
rt_srand.L.continue.7:
	lw	$t1, 32($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 32($sp)
	j	rt_srand.L.for.9
rt_srand.L.break.8:
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "rand", uses: ["is_seeded","srand","next_term"], text: `\
	.text
rt_rand:
	addiu	$sp, $sp, -24
	sw	$ra, 16($sp)
	la	$t9, rt_is_seeded
	lw	$t0, 0($t9)
	bne	$t0, $zero, rt_rand.L.else.1
	li	$a0, 1
	jal	rt_srand
rt_rand.L.else.1:
	jal	rt_next_term
	move	$t0, $v0
	srl	$t0, $t0, 1
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "sink", uses: [], text: `\
	.data
	.align	2
rt_sink:
	.space	4
` },
{ name: "sink_room", uses: [], text: `\
	.data
	.align	2
rt_sink_room:
	.space	4
` },
{ name: "output.string.1", uses: [], text: `\
	.data
rt_output.string.1:
	.ascii	"\\n"
	.space	1
` },
{ name: "output.string.2", uses: [], text: `\
	.data
rt_output.string.2:
	.ascii	"                "
	.space	1
` },
{ name: "output.string.3", uses: [], text: `\
	.data
rt_output.string.3:
	.ascii	"0000000000000000"
	.space	1
` },
{ name: "output.string.4", uses: [], text: `\
	.data
rt_output.string.4:
	.ascii	"(null)"
	.space	1
` },
{ name: "output.string.5", uses: [], text: `\
	.data
rt_output.string.5:
	.space	1
` },
{ name: "output.string.6", uses: [], text: `\
	.data
rt_output.string.6:
	.ascii	"0123456789abcdef"
	.space	1
` },
{ name: "output.string.7", uses: [], text: `\
	.data
rt_output.string.7:
	.ascii	"-"
	.space	1
` },
{ name: "output.string.8", uses: [], text: `\
	.data
rt_output.string.8:
	.ascii	"+"
	.space	1
` },
{ name: "output.string.9", uses: [], text: `\
	.data
rt_output.string.9:
	.ascii	" "
	.space	1
` },
{ name: "output.string.10", uses: [], text: `\
	.data
rt_output.string.10:
	.ascii	"(nil)"
	.space	1
` },
{ name: "output.string.11", uses: [], text: `\
	.data
rt_output.string.11:
	.ascii	"0x"
	.space	1
` },
{ name: "output.string.12", uses: [], text: `\
	.data
rt_output.string.12:
	.ascii	"+0x"
	.space	1
` },
{ name: "output.string.13", uses: [], text: `\
	.data
rt_output.string.13:
	.ascii	" 0x"
	.space	1
` },
{ name: "output.string.14", uses: [], text: `\
	.data
rt_output.string.14:
	.ascii	"0X"
	.space	1
` },
{ name: "output.string.15", uses: [], text: `\
	.data
rt_output.string.15:
	.ascii	"0123456789ABCDEF"
	.space	1
` },
{ name: "output.string.16", uses: [], text: `\
	.data
rt_output.string.16:
	.ascii	"%"
	.space	1
` },
{ name: "putchar", uses: ["write"], text: `\
	.text
rt_putchar:
	addiu	$sp, $sp, -32
	sw	$ra, 16($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$t0, 24($sp)
	sll	$t0, $t0, 24
	sra	$t0, $t0, 24
	sb	$t0, 28($sp)
	addiu	$t0, $sp, 28
	move	$a0, $t0
	li	$a1, 1
	jal	rt_write
	move	$t0, $v0
	lw	$t0, 24($sp)
	andi	$t0, $t0, 255
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "puts", uses: ["strlen","write","output.string.1"], text: `\
	.text
rt_puts:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	sw	$t0, 24($sp)
	lw	$s0, 24($sp)
	lw	$t0, 24($sp)
	move	$a0, $t0
	jal	rt_strlen
	move	$t0, $v0
	move	$a0, $s0
	move	$a1, $t0
	jal	rt_write
	move	$t0, $v0
	sw	$t0, 28($sp)
	lw	$s0, 28($sp)
	la	$t0, rt_output.string.1
	move	$a0, $t0
	li	$a1, 1
	jal	rt_write
	move	$t0, $v0
	addu	$t0, $s0, $t0
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "put", uses: ["sink","write","sink_room"], text: `\
	.text
rt_put:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	la	$t9, rt_sink
	lw	$t1, 0($t9)
	bne	$t1, $zero, rt_put.L.else.1
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_write
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
rt_put.L.else.1:
	sw	$zero, 32($sp)
rt_put.L.for.4:
	lw	$t0, 32($sp)
	lw	$t1, 28($sp)
	slt	$t8, $t0, $t1
	beq	$t8, $zero, rt_put.L.break.3
	la	$t9, rt_sink_room
	lw	$t1, 0($t9)
	beq	$t1, $zero, rt_put.L.break.3
	la	$t9, rt_sink
	lw	$t1, 0($t9)
	addiu	$t0, $t1, 1
	la	$t9, rt_sink
	sw	$t0, 0($t9)
	lw	$t0, 24($sp)
	lw	$t2, 32($sp)
	addu	$t2, $t0, $t2
	lb	$t2, 0($t2)
	sb	$t2, 0($t1)
rt_put.L.continue.2:
	lw	$t2, 32($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 32($sp)
	la	$t9, rt_sink_room
	lw	$t2, 0($t9)
	addiu	$t2, $t2, -1
	la	$t9, rt_sink_room
	sw	$t2, 0($t9)
	j	rt_put.L.for.4
rt_put.L.break.3:
	lw	$t2, 28($sp)
	move	$v0, $t2
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "pad", uses: ["put"], text: `\
	.text
rt_pad:
	addiu	$sp, $sp, -48
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$zero, 40($sp)
rt_pad.L.continue.1:
	lw	$t1, 40($sp)
	lw	$t0, 36($sp)
	slt	$t8, $t1, $t0
	beq	$t8, $zero, rt_pad.L.break.2
	lw	$s0, 32($sp)
	lw	$t0, 36($sp)
	lw	$t1, 40($sp)
	subu	$t1, $t0, $t1
	slti	$t8, $t1, 16
	beq	$t8, $zero, rt_pad.L.else.3
	lw	$t1, 36($sp)
	lw	$t0, 40($sp)
	subu	$t0, $t1, $t0
	move	$s1, $t0
	j	rt_pad.L.end.4
rt_pad.L.else.3:
	li	$s1, 16
rt_pad.L.end.4:
	move	$a0, $s0
	move	$a1, $s1
	jal	rt_put
	move	$t0, $v0
	lw	$t1, 40($sp)
	addu	$t1, $t1, $t0
	sw	$t1, 40($sp)
	j	rt_pad.L.continue.1
rt_pad.L.break.2:
	lw	$t1, 40($sp)
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "write_field", uses: ["strlen","output.string.2","pad","put","output.string.3"], text: `\
	.text
rt_write_field:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	lw	$t4, 72($sp)
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	sw	$t3, 36($sp)
	sw	$t4, 40($sp)
	sw	$zero, 44($sp)
	lw	$t4, 28($sp)
	lb	$t4, 0($t4)
	beq	$t4, $zero, rt_write_field.L.else.1
	lw	$t4, 28($sp)
	move	$a0, $t4
	jal	rt_strlen
	move	$t4, $v0
	move	$s0, $t4
	j	rt_write_field.L.end.2
rt_write_field.L.else.1:
	li	$s0, 0
rt_write_field.L.end.2:
	sw	$s0, 48($sp)
	lw	$t4, 24($sp)
	lw	$t4, 4($t4)
	lw	$t3, 48($sp)
	subu	$t3, $t4, $t3
	lw	$t4, 32($sp)
	subu	$t4, $t3, $t4
	lw	$t3, 40($sp)
	subu	$t3, $t4, $t3
	sw	$t3, 52($sp)
	lw	$t3, 52($sp)
	slt	$t8, $zero, $t3
	beq	$t8, $zero, rt_write_field.L.else.3
	lw	$t3, 24($sp)
	lb	$t3, 0($t3)
	bne	$t3, $zero, rt_write_field.L.else.3
	la	$t3, rt_output.string.2
	lw	$t4, 52($sp)
	move	$a0, $t3
	move	$a1, $t4
	jal	rt_pad
	move	$t4, $v0
	lw	$t3, 44($sp)
	addu	$t3, $t3, $t4
	sw	$t3, 44($sp)
rt_write_field.L.else.3:
	lw	$t3, 48($sp)
	beq	$t3, $zero, rt_write_field.L.else.4
	lw	$t3, 28($sp)
	lw	$t4, 48($sp)
	move	$a0, $t3
	move	$a1, $t4
	jal	rt_put
	move	$t4, $v0
	lw	$t3, 44($sp)
	addu	$t3, $t3, $t4
	sw	$t3, 44($sp)
rt_write_field.L.else.4:
	lw	$t3, 32($sp)
	beq	$t3, $zero, rt_write_field.L.else.5
	la	$t3, rt_output.string.3
	lw	$t4, 32($sp)
	move	$a0, $t3
	move	$a1, $t4
	jal	rt_pad
	move	$t4, $v0
	lw	$t3, 44($sp)
	addu	$t3, $t3, $t4
	sw	$t3, 44($sp)
rt_write_field.L.else.5:
	lw	$t3, 36($sp)
	lw	$t4, 40($sp)
	move	$a0, $t3
	move	$a1, $t4
	jal	rt_put
	move	$t4, $v0
	lw	$t3, 44($sp)
	addu	$t3, $t3, $t4
	sw	$t3, 44($sp)
	lw	$t3, 52($sp)
	slt	$t8, $zero, $t3
	beq	$t8, $zero, rt_write_field.L.else.6
	lw	$t3, 24($sp)
	lb	$t3, 0($t3)
	beq	$t3, $zero, rt_write_field.L.else.6
	la	$t3, rt_output.string.2
	lw	$t4, 52($sp)
	move	$a0, $t3
	move	$a1, $t4
	jal	rt_pad
	move	$t4, $v0
	lw	$t3, 44($sp)
	addu	$t3, $t3, $t4
	sw	$t3, 44($sp)
rt_write_field.L.else.6:
	lw	$t3, 44($sp)
	move	$v0, $t3
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "write_number", uses: ["strlen","write_field"], text: `\
	.text
rt_write_number:
	addiu	$sp, $sp, -96
	sw	$s0, 20($sp)
	sw	$s1, 24($sp)
	sw	$s2, 28($sp)
	sw	$s3, 32($sp)
	sw	$s4, 36($sp)
	sw	$ra, 40($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	lw	$t4, 112($sp)
	sw	$t0, 48($sp)
	sw	$t1, 52($sp)
	sw	$t2, 56($sp)
	sw	$t3, 60($sp)
	sw	$t4, 64($sp)
	addiu	$t4, $sp, 68
	addiu	$t4, $t4, 12
	sw	$t4, 80($sp)
rt_write_number.L.for.3:
	lw	$t4, 56($sp)
	beq	$t4, $zero, rt_write_number.L.break.2
	lw	$t4, 80($sp)
	addiu	$t4, $t4, -1
	sw	$t4, 80($sp)
	lw	$t3, 64($sp)
	lw	$t2, 56($sp)
	lw	$t1, 60($sp)
	divu	$t2, $t1
	mfhi	$t1
	addu	$t1, $t3, $t1
	lb	$t1, 0($t1)
	sb	$t1, 0($t4)
rt_write_number.L.continue.1:
	lw	$t1, 60($sp)
	lw	$t4, 56($sp)
	divu	$t4, $t1
	mflo	$t4
	sw	$t4, 56($sp)
	j	rt_write_number.L.for.3
rt_write_number.L.break.2:
	addiu	$t4, $sp, 68
	addiu	$t4, $t4, 12
	lw	$t1, 80($sp)
	subu	$t1, $t4, $t1
	sw	$t1, 84($sp)
	lw	$t1, 48($sp)
	lw	$t1, 8($t1)
	sw	$t1, 88($sp)
	lw	$t1, 88($sp)
	slti	$t8, $t1, 0
	beq	$t8, $zero, rt_write_number.L.else.4
	lw	$t1, 48($sp)
	lb	$t1, 1($t1)
	beq	$t1, $zero, rt_write_number.L.else.5
	lw	$t1, 48($sp)
	lb	$t1, 0($t1)
	bne	$t1, $zero, rt_write_number.L.else.5
	lw	$t1, 48($sp)
	lw	$s4, 4($t1)
	lw	$t1, 52($sp)
	move	$a0, $t1
	jal	rt_strlen
	move	$t1, $v0
	subu	$t1, $s4, $t1
	move	$s0, $t1
	j	rt_write_number.L.end.6
rt_write_number.L.else.5:
	li	$s0, 1
rt_write_number.L.end.6:
	sw	$s0, 88($sp)
	lw	$t1, 88($sp)
	slti	$t8, $t1, 1
	beq	$t8, $zero, rt_write_number.L.else.7
	li	$t8, 1
	sw	$t8, 88($sp)
rt_write_number.L.else.7:
rt_write_number.L.else.4:
	lw	$t1, 48($sp)
	lb	$t1, 2($t1)
	beq	$t1, $zero, rt_write_number.L.else.8
	lw	$t1, 60($sp)
	li	$t9, 8
	bne	$t1, $t9, rt_write_number.L.else.8
	lw	$t1, 88($sp)
	lw	$t4, 84($sp)
	slt	$t8, $t4, $t1
	bne	$t8, $zero, rt_write_number.L.else.8
	lw	$t4, 84($sp)
	addiu	$t4, $t4, 1
	sw	$t4, 88($sp)
rt_write_number.L.else.8:
	lw	$s1, 48($sp)
	lw	$s2, 52($sp)
	lw	$t4, 88($sp)
	lw	$t1, 84($sp)
	slt	$t8, $t1, $t4
	beq	$t8, $zero, rt_write_number.L.else.9
	lw	$t1, 88($sp)
	lw	$t4, 84($sp)
	subu	$t4, $t1, $t4
	move	$s3, $t4
	j	rt_write_number.L.end.10
rt_write_number.L.else.9:
	li	$s3, 0
rt_write_number.L.end.10:
	lw	$t4, 80($sp)
	lw	$t1, 84($sp)
	move	$a0, $s1
	move	$a1, $s2
	move	$a2, $s3
	move	$a3, $t4
	sw	$t1, 16($sp)
	jal	rt_write_field
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$ra, 40($sp)
	addiu	$sp, $sp, 96
	jr	$ra
` },
{ name: "write_string", uses: ["output.string.4","output.string.5","write_field"], text: `\
	.text
rt_write_string:
	addiu	$sp, $sp, -48
	sw	$s0, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	lw	$t1, 32($sp)
	lw	$t1, 8($t1)
	sw	$t1, 40($sp)
	sw	$zero, 44($sp)
	lw	$t1, 36($sp)
	bne	$t1, $zero, rt_write_string.L.else.1
	lw	$t1, 40($sp)
	sltiu	$t8, $t1, 6
	bne	$t8, $zero, rt_write_string.L.else.2
	la	$t1, rt_output.string.4
	move	$s0, $t1
	j	rt_write_string.L.end.3
rt_write_string.L.else.2:
	la	$t1, rt_output.string.5
	move	$s0, $t1
rt_write_string.L.end.3:
	sw	$s0, 36($sp)
rt_write_string.L.else.1:
rt_write_string.L.continue.4:
	lw	$t1, 44($sp)
	lw	$t0, 40($sp)
	sltu	$t8, $t1, $t0
	beq	$t8, $zero, rt_write_string.L.break.5
	lw	$t0, 36($sp)
	lw	$t1, 44($sp)
	addu	$t1, $t0, $t1
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_write_string.L.break.5
	lw	$t1, 44($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 44($sp)
	j	rt_write_string.L.continue.4
rt_write_string.L.break.5:
	lw	$t1, 32($sp)
	la	$t0, rt_output.string.5
	lw	$t2, 36($sp)
	lw	$t3, 44($sp)
	move	$a0, $t1
	move	$a1, $t0
	li	$a2, 0
	move	$a3, $t2
	sw	$t3, 16($sp)
	jal	rt_write_field
	move	$t3, $v0
	move	$v0, $t3
	lw	$s0, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "write_argument", uses: ["output.string.6","output.string.7","write_number","output.string.5","output.string.8","output.string.9","write_string","write_field","output.string.10","output.string.11","output.string.12","output.string.13","output.string.14","output.string.15"], text: `\
	.text
rt_write_argument:
	addiu	$sp, $sp, -96
	sw	$s0, 20($sp)
	sw	$s1, 24($sp)
	sw	$s2, 28($sp)
	sw	$s3, 32($sp)
	sw	$s4, 36($sp)
	sw	$s5, 40($sp)
	sw	$s6, 44($sp)
	sw	$s7, 48($sp)
	sw	$ra, 52($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 64($sp)
	sw	$t1, 68($sp)
	sw	$t2, 72($sp)
	lw	$t2, 64($sp)
	lw	$t2, 12($t2)
	sw	$t2, 76($sp)
	la	$t2, rt_output.string.6
	sw	$t2, 80($sp)
	lw	$t2, 68($sp)
	li	$t9, 100
	beq	$t2, $t9, rt_write_argument.L.skip.2
	lw	$t2, 68($sp)
	li	$t9, 105
	bne	$t2, $t9, rt_write_argument.L.else.1
rt_write_argument.L.skip.2:
	lw	$t2, 72($sp)
	lw	$t1, 76($sp)
	sllv	$t1, $t2, $t1
	lw	$t2, 76($sp)
	srav	$t2, $t1, $t2
	sw	$t2, 84($sp)
	lw	$t2, 84($sp)
	slti	$t8, $t2, 0
	beq	$t8, $zero, rt_write_argument.L.else.3
	lw	$t2, 64($sp)
	la	$t1, rt_output.string.7
	lw	$t0, 84($sp)
	subu	$t0, $zero, $t0
	lw	$t3, 80($sp)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	li	$a3, 10
	sw	$t3, 16($sp)
	jal	rt_write_number
	move	$t3, $v0
	move	$v0, $t3
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.3:
	lw	$t3, 64($sp)
	lb	$t3, 3($t3)
	bne	$t3, $zero, rt_write_argument.L.else.4
	la	$t3, rt_output.string.5
	move	$s0, $t3
	j	rt_write_argument.L.end.5
rt_write_argument.L.else.4:
	lw	$t3, 64($sp)
	lb	$t3, 3($t3)
	li	$t9, 43
	bne	$t3, $t9, rt_write_argument.L.else.6
	la	$t3, rt_output.string.8
	move	$s1, $t3
	j	rt_write_argument.L.end.7
rt_write_argument.L.else.6:
	la	$t3, rt_output.string.9
	move	$s1, $t3
rt_write_argument.L.end.7:
	move	$s0, $s1
rt_write_argument.L.end.5:
	sw	$s0, 88($sp)
	lw	$t3, 64($sp)
	lw	$t0, 88($sp)
	lw	$t1, 84($sp)
	lw	$t2, 80($sp)
	move	$a0, $t3
	move	$a1, $t0
	move	$a2, $t1
	li	$a3, 10
	sw	$t2, 16($sp)
	jal	rt_write_number
	move	$t2, $v0
	move	$v0, $t2
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.1:
	lw	$t2, 68($sp)
	li	$t9, 115
	bne	$t2, $t9, rt_write_argument.L.else.8
	lw	$t2, 64($sp)
	lw	$t1, 72($sp)
	move	$a0, $t2
	move	$a1, $t1
	jal	rt_write_string
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.8:
	lw	$t1, 68($sp)
	li	$t9, 99
	bne	$t1, $t9, rt_write_argument.L.else.9
	lw	$t1, 72($sp)
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 84($sp)
	lw	$t1, 64($sp)
	la	$t2, rt_output.string.5
	addiu	$t0, $sp, 84
	move	$a0, $t1
	move	$a1, $t2
	li	$a2, 0
	move	$a3, $t0
	li	$t8, 1
	sw	$t8, 16($sp)
	jal	rt_write_field
	move	$t0, $v0
	move	$v0, $t0
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.9:
	lw	$t0, 68($sp)
	li	$t9, 112
	bne	$t0, $t9, rt_write_argument.L.else.10
	lw	$t0, 72($sp)
	bne	$t0, $zero, rt_write_argument.L.else.11
	lw	$t0, 64($sp)
	la	$t2, rt_output.string.5
	la	$t1, rt_output.string.10
	move	$a0, $t0
	move	$a1, $t2
	li	$a2, 0
	move	$a3, $t1
	li	$t8, 5
	sw	$t8, 16($sp)
	jal	rt_write_field
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.11:
	lw	$t1, 64($sp)
	lb	$t1, 3($t1)
	bne	$t1, $zero, rt_write_argument.L.else.12
	la	$t1, rt_output.string.11
	move	$s2, $t1
	j	rt_write_argument.L.end.13
rt_write_argument.L.else.12:
	lw	$t1, 64($sp)
	lb	$t1, 3($t1)
	li	$t9, 43
	bne	$t1, $t9, rt_write_argument.L.else.14
	la	$t1, rt_output.string.12
	move	$s3, $t1
	j	rt_write_argument.L.end.15
rt_write_argument.L.else.14:
	la	$t1, rt_output.string.13
	move	$s3, $t1
rt_write_argument.L.end.15:
	move	$s2, $s3
rt_write_argument.L.end.13:
	sw	$s2, 84($sp)
	lw	$t1, 64($sp)
	lw	$t2, 84($sp)
	lw	$t0, 72($sp)
	lw	$t3, 80($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t0
	li	$a3, 16
	sw	$t3, 16($sp)
	jal	rt_write_number
	move	$t3, $v0
	move	$v0, $t3
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.10:
	lw	$t3, 72($sp)
	lw	$t0, 76($sp)
	sllv	$t0, $t3, $t0
	lw	$t3, 76($sp)
	srlv	$t3, $t0, $t3
	sw	$t3, 84($sp)
	li	$s4, 0
	lw	$t3, 64($sp)
	lb	$t3, 2($t3)
	beq	$t3, $zero, rt_write_argument.L.end.16
	lw	$t3, 84($sp)
	beq	$t3, $zero, rt_write_argument.L.end.16
	li	$s4, 1
rt_write_argument.L.end.16:
	sw	$s4, 88($sp)
	lw	$t3, 68($sp)
	li	$t9, 117
	bne	$t3, $t9, rt_write_argument.L.else.17
	lw	$t3, 64($sp)
	la	$t0, rt_output.string.5
	lw	$t2, 84($sp)
	lw	$t1, 80($sp)
	move	$a0, $t3
	move	$a1, $t0
	move	$a2, $t2
	li	$a3, 10
	sw	$t1, 16($sp)
	jal	rt_write_number
	move	$t1, $v0
	move	$v0, $t1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.17:
	lw	$t1, 68($sp)
	li	$t9, 111
	bne	$t1, $t9, rt_write_argument.L.else.18
	lw	$t1, 64($sp)
	la	$t2, rt_output.string.5
	lw	$t0, 84($sp)
	lw	$t3, 80($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t0
	li	$a3, 8
	sw	$t3, 16($sp)
	jal	rt_write_number
	move	$t3, $v0
	move	$v0, $t3
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.18:
	lw	$t3, 68($sp)
	li	$t9, 120
	bne	$t3, $t9, rt_write_argument.L.else.19
	lw	$s5, 64($sp)
	lw	$t3, 88($sp)
	beq	$t3, $zero, rt_write_argument.L.else.20
	la	$t3, rt_output.string.11
	move	$s6, $t3
	j	rt_write_argument.L.end.21
rt_write_argument.L.else.20:
	la	$t3, rt_output.string.5
	move	$s6, $t3
rt_write_argument.L.end.21:
	lw	$t3, 84($sp)
	lw	$t0, 80($sp)
	move	$a0, $s5
	move	$a1, $s6
	move	$a2, $t3
	li	$a3, 16
	sw	$t0, 16($sp)
	jal	rt_write_number
	move	$t0, $v0
	move	$v0, $t0
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.19:
	lw	$t0, 68($sp)
	li	$t9, 88
	beq	$t0, $t9, rt_write_argument.L.else.22
	li	$v0, -1
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
rt_write_argument.L.else.22:
	lw	$s7, 64($sp)
	lw	$t0, 88($sp)
	beq	$t0, $zero, rt_write_argument.L.else.23
	la	$t0, rt_output.string.14
	move	$t8, $t0
	sw	$t8, 56($sp)
	j	rt_write_argument.L.end.24
rt_write_argument.L.else.23:
	la	$t0, rt_output.string.5
	move	$t8, $t0
	sw	$t8, 56($sp)
rt_write_argument.L.end.24:
	lw	$t0, 84($sp)
	la	$t3, rt_output.string.15
	move	$a0, $s7
	lw	$a1, 56($sp)
	move	$a2, $t0
	li	$a3, 16
	sw	$t3, 16($sp)
	jal	rt_write_number
	move	$t3, $v0
	move	$v0, $t3
	lw	$s0, 20($sp)
	lw	$s1, 24($sp)
	lw	$s2, 28($sp)
	lw	$s3, 32($sp)
	lw	$s4, 36($sp)
	lw	$s5, 40($sp)
	lw	$s6, 44($sp)
	lw	$s7, 48($sp)
	lw	$ra, 52($sp)
	addiu	$sp, $sp, 96
	jr	$ra
` },
{ name: "read_amount", uses: [], text: `\
	.text
rt_read_amount:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	lb	$t2, 0($t2)
	li	$t9, 42
	bne	$t2, $t9, rt_read_amount.L.else.1
	lw	$t2, 8($sp)
	lw	$t1, 4($sp)
	lw	$t0, 0($t1)
	addiu	$t3, $t0, 4
	sw	$t3, 0($t1)
	lw	$t0, 0($t0)
	sw	$t0, 0($t2)
	lw	$t0, 0($sp)
	addiu	$t0, $t0, 1
	move	$v0, $t0
	addiu	$sp, $sp, 16
	jr	$ra
rt_read_amount.L.else.1:
	lw	$t0, 8($sp)
	sw	$zero, 0($t0)
rt_read_amount.L.continue.2:
	lw	$t0, 0($sp)
	lb	$t0, 0($t0)
	slti	$t8, $t0, 48
	bne	$t8, $zero, rt_read_amount.L.break.3
	lw	$t0, 0($sp)
	lb	$t0, 0($t0)
	li	$t8, 57
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_read_amount.L.break.3
	lw	$t0, 8($sp)
	lw	$t2, 8($sp)
	lw	$t2, 0($t2)
	li	$t9, 10
	mul	$t2, $t2, $t9
	lw	$t3, 0($sp)
	addiu	$t1, $t3, 1
	sw	$t1, 0($sp)
	lb	$t3, 0($t3)
	addu	$t3, $t2, $t3
	addiu	$t3, $t3, -48
	sw	$t3, 0($t0)
	j	rt_read_amount.L.continue.2
rt_read_amount.L.break.3:
	lw	$t3, 0($sp)
	move	$v0, $t3
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "read_options", uses: ["read_amount"], text: `\
	.text
rt_read_options:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
rt_read_options.L.for.3:
	lw	$t2, 24($sp)
	lb	$t2, 0($t2)
	sw	$t2, 36($sp)
	lw	$t2, 36($sp)
	li	$t9, 45
	bne	$t2, $t9, rt_read_options.L.else.4
	lw	$t2, 32($sp)
	li	$t8, 1
	sb	$t8, 0($t2)
	j	rt_read_options.L.end.5
rt_read_options.L.else.4:
	lw	$t2, 36($sp)
	li	$t9, 48
	bne	$t2, $t9, rt_read_options.L.else.6
	lw	$t2, 32($sp)
	li	$t8, 1
	sb	$t8, 1($t2)
	j	rt_read_options.L.end.7
rt_read_options.L.else.6:
	lw	$t2, 36($sp)
	li	$t9, 35
	bne	$t2, $t9, rt_read_options.L.else.8
	lw	$t2, 32($sp)
	li	$t8, 1
	sb	$t8, 2($t2)
	j	rt_read_options.L.end.9
rt_read_options.L.else.8:
	lw	$t2, 36($sp)
	li	$t9, 43
	bne	$t2, $t9, rt_read_options.L.else.10
	lw	$t2, 32($sp)
	li	$t8, 43
	sb	$t8, 3($t2)
	j	rt_read_options.L.end.11
rt_read_options.L.else.10:
	lw	$t2, 36($sp)
	li	$t9, 32
	beq	$t2, $t9, rt_read_options.L.else.12
	j	rt_read_options.L.break.2
	j	rt_read_options.L.end.13
rt_read_options.L.else.12:
	lw	$t2, 32($sp)
	lb	$t2, 3($t2)
	bne	$t2, $zero, rt_read_options.L.else.14
	lw	$t2, 32($sp)
	li	$t8, 32
	sb	$t8, 3($t2)
rt_read_options.L.else.14:
rt_read_options.L.end.13:
rt_read_options.L.end.11:
rt_read_options.L.end.9:
rt_read_options.L.end.7:
rt_read_options.L.end.5:
rt_read_options.L.continue.1:
	lw	$t2, 24($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 24($sp)
	j	rt_read_options.L.for.3
rt_read_options.L.break.2:
	lw	$t2, 24($sp)
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 4
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	jal	rt_read_amount
	move	$t0, $v0
	sw	$t0, 24($sp)
	lw	$t0, 32($sp)
	lw	$t0, 4($t0)
	slti	$t8, $t0, 0
	beq	$t8, $zero, rt_read_options.L.else.15
	lw	$t0, 32($sp)
	li	$t8, 1
	sb	$t8, 0($t0)
	lw	$t0, 32($sp)
	lw	$t1, 32($sp)
	lw	$t1, 4($t1)
	subu	$t1, $zero, $t1
	sw	$t1, 4($t0)
rt_read_options.L.else.15:
	lw	$t1, 24($sp)
	lb	$t1, 0($t1)
	li	$t9, 46
	bne	$t1, $t9, rt_read_options.L.else.16
	lw	$t1, 24($sp)
	addiu	$t1, $t1, 1
	lw	$t0, 28($sp)
	lw	$t2, 32($sp)
	addiu	$t2, $t2, 8
	move	$a0, $t1
	move	$a1, $t0
	move	$a2, $t2
	jal	rt_read_amount
	move	$t2, $v0
	move	$s0, $t2
	j	rt_read_options.L.end.17
rt_read_options.L.else.16:
	lw	$t2, 24($sp)
	move	$s0, $t2
rt_read_options.L.end.17:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "printf_list", uses: ["put","read_options","output.string.16","store_integer","write_floating","write_argument"], text: `\
	.text
rt_printf_list:
	addiu	$sp, $sp, -72
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$zero, 40($sp)
rt_printf_list.L.for.3:
	lw	$t1, 32($sp)
	sw	$t1, 44($sp)
rt_printf_list.L.continue.4:
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_printf_list.L.break.5
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 37
	beq	$t1, $t9, rt_printf_list.L.break.5
	lw	$t1, 32($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 32($sp)
	j	rt_printf_list.L.continue.4
rt_printf_list.L.break.5:
	lw	$t1, 32($sp)
	lw	$t0, 44($sp)
	beq	$t1, $t0, rt_printf_list.L.else.6
	lw	$t0, 44($sp)
	lw	$t1, 32($sp)
	lw	$t2, 44($sp)
	subu	$t2, $t1, $t2
	move	$a0, $t0
	move	$a1, $t2
	jal	rt_put
	move	$t2, $v0
	lw	$t0, 40($sp)
	addu	$t0, $t0, $t2
	sw	$t0, 40($sp)
rt_printf_list.L.else.6:
	lw	$t0, 32($sp)
	lb	$t0, 0($t0)
	bne	$t0, $zero, rt_printf_list.L.else.7
	lw	$t0, 40($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 72
	jr	$ra
rt_printf_list.L.else.7:
	addiu	$a0, $sp, 48
	sw	$zero, 0($a0)
	sw	$zero, 4($a0)
	sw	$zero, 8($a0)
	sw	$zero, 12($a0)
	sb	$zero, 48($sp)
	li	$t8, -1
	sw	$t8, 56($sp)
	lw	$t0, 32($sp)
	addiu	$t2, $t0, 1
	sw	$t2, 32($sp)
	sw	$t0, 44($sp)
	lw	$t0, 32($sp)
	lb	$t0, 0($t0)
	li	$t8, 57
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_printf_list.L.else.8
	lw	$t0, 32($sp)
	addiu	$t2, $sp, 36
	addiu	$t1, $sp, 48
	move	$a0, $t0
	move	$a1, $t2
	move	$a2, $t1
	jal	rt_read_options
	move	$t1, $v0
	sw	$t1, 32($sp)
rt_printf_list.L.else.8:
rt_printf_list.L.for.11:
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 104
	beq	$t1, $t9, rt_printf_list.L.skip.12
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 108
	beq	$t1, $t9, rt_printf_list.L.skip.12
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 122
	beq	$t1, $t9, rt_printf_list.L.skip.12
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 116
	bne	$t1, $t9, rt_printf_list.L.break.10
rt_printf_list.L.skip.12:
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	li	$t9, 104
	bne	$t1, $t9, rt_printf_list.L.else.13
	lw	$t1, 60($sp)
	beq	$t1, $zero, rt_printf_list.L.else.14
	li	$s0, 24
	j	rt_printf_list.L.end.15
rt_printf_list.L.else.14:
	li	$s0, 16
rt_printf_list.L.end.15:
	sw	$s0, 60($sp)
rt_printf_list.L.else.13:
rt_printf_list.L.continue.9:
	lw	$t1, 32($sp)
	addiu	$t1, $t1, 1
	sw	$t1, 32($sp)
	j	rt_printf_list.L.for.11
rt_printf_list.L.break.10:
	lw	$t1, 32($sp)
	addiu	$t2, $t1, 1
	sw	$t2, 32($sp)
	lb	$t1, 0($t1)
	sw	$t1, 64($sp)
	lw	$t1, 64($sp)
	bne	$t1, $zero, rt_printf_list.L.else.16
	li	$v0, -1
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 72
	jr	$ra
rt_printf_list.L.else.16:
	lw	$t1, 64($sp)
	li	$t9, 37
	bne	$t1, $t9, rt_printf_list.L.else.17
	la	$t1, rt_output.string.16
	move	$a0, $t1
	li	$a1, 1
	jal	rt_put
	move	$t1, $v0
	lw	$t2, 40($sp)
	addu	$t2, $t2, $t1
	sw	$t2, 40($sp)
	j	rt_printf_list.L.end.18
rt_printf_list.L.else.17:
	lw	$t2, 64($sp)
	li	$t9, 110
	bne	$t2, $t9, rt_printf_list.L.else.19
	lw	$t2, 36($sp)
	addiu	$t1, $t2, 4
	sw	$t1, 36($sp)
	lw	$t2, 0($t2)
	lw	$t1, 60($sp)
	li	$t9, 8
	div	$t1, $t9
	mflo	$t1
	li	$t8, 4
	subu	$t1, $t8, $t1
	lw	$t0, 40($sp)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	jal	rt_store_integer
	j	rt_printf_list.L.end.20
rt_printf_list.L.else.19:
	lw	$t0, 64($sp)
	li	$t9, 100
	beq	$t0, $t9, rt_printf_list.L.else.21
	lw	$t0, 64($sp)
	li	$t9, 99
	beq	$t0, $t9, rt_printf_list.L.else.21
	lw	$t0, 64($sp)
	ori	$t0, $t0, 32
	li	$t8, 103
	slt	$t8, $t8, $t0
	bne	$t8, $zero, rt_printf_list.L.else.21
	addiu	$t0, $sp, 48
	lw	$t1, 64($sp)
	addiu	$t2, $sp, 36
	move	$a0, $t0
	move	$a1, $t1
	move	$a2, $t2
	jal	rt_write_floating
	move	$t2, $v0
	sw	$t2, 68($sp)
	j	rt_printf_list.L.end.22
rt_printf_list.L.else.21:
	addiu	$t2, $sp, 48
	lw	$t1, 64($sp)
	lw	$t0, 36($sp)
	lw	$t0, 0($t0)
	move	$a0, $t2
	move	$a1, $t1
	move	$a2, $t0
	jal	rt_write_argument
	move	$t0, $v0
	sw	$t0, 68($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_printf_list.L.else.23
	lw	$t0, 36($sp)
	addiu	$t0, $t0, 4
	sw	$t0, 36($sp)
rt_printf_list.L.else.23:
rt_printf_list.L.end.22:
	lw	$t0, 68($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_printf_list.L.else.24
	lw	$t0, 68($sp)
	move	$s1, $t0
	j	rt_printf_list.L.end.25
rt_printf_list.L.else.24:
	lw	$t0, 44($sp)
	lw	$t1, 32($sp)
	lw	$t2, 44($sp)
	subu	$t2, $t1, $t2
	move	$a0, $t0
	move	$a1, $t2
	jal	rt_put
	move	$t2, $v0
	move	$s1, $t2
rt_printf_list.L.end.25:
	lw	$t2, 40($sp)
	addu	$t2, $t2, $s1
	sw	$t2, 40($sp)
rt_printf_list.L.end.20:
rt_printf_list.L.end.18:
rt_printf_list.L.continue.1:
	j	rt_printf_list.L.for.3
rt_printf_list.L.break.2:
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 72
	jr	$ra
` },
{ name: "snprintf_list", uses: ["sink","sink_room","printf_list"], text: `\
	.text
rt_snprintf_list:
	addiu	$sp, $sp, -56
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	lw	$t3, 36($sp)
	beq	$t3, $zero, rt_snprintf_list.L.else.1
	lw	$t3, 32($sp)
	move	$s0, $t3
	j	rt_snprintf_list.L.end.2
rt_snprintf_list.L.else.1:
	addiu	$t3, $sp, 48
	move	$s0, $t3
rt_snprintf_list.L.end.2:
	la	$t9, rt_sink
	sw	$s0, 0($t9)
	lw	$t3, 36($sp)
	beq	$t3, $zero, rt_snprintf_list.L.else.3
	lw	$t3, 36($sp)
	addiu	$t3, $t3, -1
	move	$s1, $t3
	j	rt_snprintf_list.L.end.4
rt_snprintf_list.L.else.3:
	li	$s1, 0
rt_snprintf_list.L.end.4:
	la	$t9, rt_sink_room
	sw	$s1, 0($t9)
	lw	$t3, 40($sp)
	lw	$t2, 44($sp)
	move	$a0, $t3
	move	$a1, $t2
	jal	rt_printf_list
	move	$t2, $v0
	sw	$t2, 52($sp)
	la	$t9, rt_sink
	lw	$t2, 0($t9)
	sb	$zero, 0($t2)
	la	$t9, rt_sink
	sw	$zero, 0($t9)
	lw	$t2, 52($sp)
	move	$v0, $t2
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "sprintf_list", uses: ["snprintf_list"], text: `\
	.text
rt_sprintf_list:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$t2, 24($sp)
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	move	$a0, $t2
	li	$a1, -1
	move	$a2, $t1
	move	$a3, $t0
	jal	rt_snprintf_list
	move	$t0, $v0
	move	$v0, $t0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "abort", uses: ["exit"], text: `\
	.text
rt_abort:
	addiu	$sp, $sp, -24
	sw	$ra, 16($sp)
	li	$a0, 134
	jal	rt_exit
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 24
	jr	$ra
` },
{ name: "merge_sort", uses: ["memcpy"], text: `\
	.text
rt_merge_sort:
	addiu	$sp, $sp, -80
	sw	$s0, 20($sp)
	sw	$ra, 24($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	lw	$t4, 96($sp)
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	sw	$t4, 48($sp)
	lw	$t4, 36($sp)
	sltiu	$t8, $t4, 2
	beq	$t8, $zero, rt_merge_sort.L.else.1
	lw	$s0, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 80
	jr	$ra
rt_merge_sort.L.else.1:
	lw	$t4, 32($sp)
	lw	$t3, 36($sp)
	li	$t9, 2
	divu	$t3, $t9
	mflo	$t3
	lw	$t2, 40($sp)
	mul	$t2, $t3, $t2
	addu	$t2, $t4, $t2
	sw	$t2, 52($sp)
	lw	$t2, 32($sp)
	lw	$t4, 36($sp)
	lw	$t3, 40($sp)
	mul	$t3, $t4, $t3
	addu	$t3, $t2, $t3
	sw	$t3, 56($sp)
	lw	$t3, 32($sp)
	lw	$t2, 36($sp)
	li	$t9, 2
	divu	$t2, $t9
	mflo	$t2
	lw	$t4, 40($sp)
	lw	$t1, 44($sp)
	lw	$t0, 48($sp)
	move	$a0, $t3
	move	$a1, $t2
	move	$a2, $t4
	move	$a3, $t1
	sw	$t0, 16($sp)
	jal	rt_merge_sort
	lw	$t0, 52($sp)
	lw	$t1, 36($sp)
	lw	$t4, 36($sp)
	li	$t9, 2
	divu	$t4, $t9
	mflo	$t4
	subu	$t4, $t1, $t4
	lw	$t1, 40($sp)
	lw	$t2, 44($sp)
	lw	$t3, 48($sp)
	move	$a0, $t0
	move	$a1, $t4
	move	$a2, $t1
	move	$a3, $t2
	sw	$t3, 16($sp)
	jal	rt_merge_sort
	lw	$t3, 32($sp)
	sw	$t3, 60($sp)
	lw	$t3, 52($sp)
	sw	$t3, 64($sp)
	lw	$t3, 48($sp)
	sw	$t3, 68($sp)
rt_merge_sort.L.for.4:
	lw	$t3, 60($sp)
	lw	$t2, 52($sp)
	beq	$t3, $t2, rt_merge_sort.L.break.3
	lw	$t2, 64($sp)
	lw	$t3, 56($sp)
	beq	$t2, $t3, rt_merge_sort.L.break.3
	lw	$t3, 44($sp)
	lw	$t2, 60($sp)
	lw	$t1, 64($sp)
	move	$a0, $t2
	move	$a1, $t1
	jalr	$t3
	move	$t1, $v0
	slt	$t8, $zero, $t1
	bne	$t8, $zero, rt_merge_sort.L.else.5
	addiu	$t1, $sp, 60
	move	$s0, $t1
	j	rt_merge_sort.L.end.6
rt_merge_sort.L.else.5:
	addiu	$t1, $sp, 64
	move	$s0, $t1
rt_merge_sort.L.end.6:
	sw	$s0, 72($sp)
	lw	$t1, 68($sp)
	lw	$t2, 72($sp)
	lw	$t2, 0($t2)
	lw	$t3, 40($sp)
	move	$a0, $t1
	move	$a1, $t2
	move	$a2, $t3
	jal	rt_memcpy
	move	$t3, $v0
	lw	$t3, 72($sp)
	lw	$t2, 40($sp)
	lw	$t1, 0($t3)
	addu	$t1, $t1, $t2
	sw	$t1, 0($t3)
rt_merge_sort.L.continue.2:
	lw	$t1, 40($sp)
	lw	$t3, 68($sp)
	addu	$t3, $t3, $t1
	sw	$t3, 68($sp)
	j	rt_merge_sort.L.for.4
rt_merge_sort.L.break.3:
	lw	$t3, 68($sp)
	lw	$t1, 60($sp)
	lw	$t2, 52($sp)
	lw	$t4, 60($sp)
	subu	$t4, $t2, $t4
	move	$a0, $t3
	move	$a1, $t1
	move	$a2, $t4
	jal	rt_memcpy
	move	$t4, $v0
	lw	$t4, 32($sp)
	lw	$t1, 48($sp)
	lw	$t3, 64($sp)
	lw	$t2, 32($sp)
	subu	$t2, $t3, $t2
	move	$a0, $t4
	move	$a1, $t1
	move	$a2, $t2
	jal	rt_memcpy
	move	$t2, $v0
	lw	$s0, 20($sp)
	lw	$ra, 24($sp)
	addiu	$sp, $sp, 80
	jr	$ra
` },
{ name: "swap_bytes", uses: [], text: `\
	.text
rt_swap_bytes:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
rt_swap_bytes.L.for.3:
	lw	$t2, 8($sp)
	beq	$t2, $zero, rt_swap_bytes.L.break.2
	lw	$t2, 0($sp)
	lb	$t2, 0($t2)
	sb	$t2, 12($sp)
	lw	$t2, 0($sp)
	lw	$t1, 4($sp)
	lb	$t1, 0($t1)
	sb	$t1, 0($t2)
	lw	$t1, 4($sp)
	lb	$t2, 12($sp)
	sb	$t2, 0($t1)
rt_swap_bytes.L.continue.1:
	lw	$t2, 8($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 0($sp)
	lw	$t2, 4($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 4($sp)
	j	rt_swap_bytes.L.for.3
rt_swap_bytes.L.break.2:
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "shell_sort", uses: ["swap_bytes"], text: `\
	.text
rt_shell_sort:
	addiu	$sp, $sp, -56
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	sw	$t3, 36($sp)
	lw	$t3, 28($sp)
	li	$t9, 3
	divu	$t3, $t9
	mflo	$t3
	addiu	$t3, $t3, 1
	sw	$t3, 40($sp)
rt_shell_sort.L.for.3:
	lw	$t3, 40($sp)
	lw	$t2, 32($sp)
	mul	$t2, $t3, $t2
	sw	$t2, 44($sp)
	lw	$t2, 44($sp)
	sw	$t2, 48($sp)
rt_shell_sort.L.for.6:
	lw	$t2, 48($sp)
	lw	$t3, 28($sp)
	lw	$t1, 32($sp)
	mul	$t1, $t3, $t1
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_shell_sort.L.break.5
	lw	$t1, 48($sp)
	sw	$t1, 52($sp)
rt_shell_sort.L.for.9:
	lw	$t1, 52($sp)
	lw	$t2, 44($sp)
	sltu	$t8, $t1, $t2
	bne	$t8, $zero, rt_shell_sort.L.break.8
	lw	$t2, 36($sp)
	lw	$t1, 24($sp)
	lw	$t3, 52($sp)
	addu	$t3, $t1, $t3
	lw	$t1, 44($sp)
	subu	$t1, $t3, $t1
	lw	$t3, 24($sp)
	lw	$t0, 52($sp)
	addu	$t0, $t3, $t0
	move	$a0, $t1
	move	$a1, $t0
	jalr	$t2
	move	$t0, $v0
	slt	$t8, $zero, $t0
	beq	$t8, $zero, rt_shell_sort.L.break.8
	lw	$t0, 24($sp)
	lw	$t1, 52($sp)
	addu	$t1, $t0, $t1
	lw	$t0, 44($sp)
	subu	$t0, $t1, $t0
	lw	$t1, 24($sp)
	lw	$t2, 52($sp)
	addu	$t2, $t1, $t2
	lw	$t1, 32($sp)
	move	$a0, $t0
	move	$a1, $t2
	move	$a2, $t1
	jal	rt_swap_bytes
rt_shell_sort.L.continue.7:
	lw	$t1, 44($sp)
	lw	$t2, 52($sp)
	subu	$t2, $t2, $t1
	sw	$t2, 52($sp)
	j	rt_shell_sort.L.for.9
rt_shell_sort.L.break.8:
rt_shell_sort.L.continue.4:
	lw	$t2, 32($sp)
	lw	$t1, 48($sp)
	addu	$t1, $t1, $t2
	sw	$t1, 48($sp)
	j	rt_shell_sort.L.for.6
rt_shell_sort.L.break.5:
	lw	$t1, 40($sp)
	li	$t9, 1
	bne	$t1, $t9, rt_shell_sort.L.else.10
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
rt_shell_sort.L.else.10:
rt_shell_sort.L.continue.1:
	lw	$t1, 40($sp)
	li	$t9, 3
	divu	$t1, $t9
	mflo	$t1
	addiu	$t1, $t1, 1
	sw	$t1, 40($sp)
	j	rt_shell_sort.L.for.3
rt_shell_sort.L.break.2:
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 56
	jr	$ra
` },
{ name: "qsort", uses: ["malloc","merge_sort","shell_sort","free"], text: `\
	.text
rt_qsort:
	addiu	$sp, $sp, -48
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	sw	$t3, 36($sp)
	lw	$t3, 28($sp)
	lw	$t2, 32($sp)
	mul	$t2, $t3, $t2
	move	$a0, $t2
	jal	rt_malloc
	move	$t2, $v0
	sw	$t2, 40($sp)
	lw	$t2, 40($sp)
	beq	$t2, $zero, rt_qsort.L.else.1
	lw	$t2, 24($sp)
	lw	$t3, 28($sp)
	lw	$t1, 32($sp)
	lw	$t0, 36($sp)
	lw	$t4, 40($sp)
	move	$a0, $t2
	move	$a1, $t3
	move	$a2, $t1
	move	$a3, $t0
	sw	$t4, 16($sp)
	jal	rt_merge_sort
	j	rt_qsort.L.end.2
rt_qsort.L.else.1:
	lw	$t4, 24($sp)
	lw	$t0, 28($sp)
	lw	$t1, 32($sp)
	lw	$t3, 36($sp)
	move	$a0, $t4
	move	$a1, $t0
	move	$a2, $t1
	move	$a3, $t3
	jal	rt_shell_sort
rt_qsort.L.end.2:
	lw	$t3, 40($sp)
	move	$a0, $t3
	jal	rt_free
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 48
	jr	$ra
` },
{ name: "bsearch", uses: [], text: `\
	.text
rt_bsearch:
	addiu	$sp, $sp, -64
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	move	$t3, $a3
	lw	$t4, 80($sp)
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	sw	$t3, 36($sp)
	sw	$t4, 40($sp)
	sw	$zero, 44($sp)
rt_bsearch.L.continue.1:
	lw	$t4, 44($sp)
	lw	$t3, 32($sp)
	sltu	$t8, $t4, $t3
	beq	$t8, $zero, rt_bsearch.L.break.2
	lw	$t3, 44($sp)
	lw	$t4, 32($sp)
	addu	$t4, $t3, $t4
	li	$t9, 2
	divu	$t4, $t9
	mflo	$t4
	sw	$t4, 48($sp)
	lw	$t4, 28($sp)
	lw	$t3, 48($sp)
	lw	$t2, 36($sp)
	mul	$t2, $t3, $t2
	addu	$t2, $t4, $t2
	sw	$t2, 52($sp)
	lw	$t2, 40($sp)
	lw	$t4, 24($sp)
	lw	$t3, 52($sp)
	move	$a0, $t4
	move	$a1, $t3
	jalr	$t2
	move	$t3, $v0
	sw	$t3, 56($sp)
	lw	$t3, 56($sp)
	bne	$t3, $zero, rt_bsearch.L.else.3
	lw	$t3, 52($sp)
	move	$v0, $t3
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 64
	jr	$ra
rt_bsearch.L.else.3:
	lw	$t3, 56($sp)
	slti	$t8, $t3, 0
	beq	$t8, $zero, rt_bsearch.L.else.4
	lw	$t3, 48($sp)
	sw	$t3, 32($sp)
	j	rt_bsearch.L.end.5
rt_bsearch.L.else.4:
	lw	$t3, 48($sp)
	addiu	$t3, $t3, 1
	sw	$t3, 44($sp)
rt_bsearch.L.end.5:
	j	rt_bsearch.L.continue.1
rt_bsearch.L.break.2:
	li	$v0, 0
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 64
	jr	$ra
` },
{ name: "after_token", uses: [], text: `\
	.data
	.align	2
rt_after_token:
	.space	4
` },
{ name: "strlen", uses: [], text: `\
	.text
rt_strlen:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	sw	$t0, 0($sp)
	lw	$t0, 0($sp)
	sw	$t0, 4($sp)
rt_strlen.L.continue.1:
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	beq	$t0, $zero, rt_strlen.L.break.2
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
	j	rt_strlen.L.continue.1
rt_strlen.L.break.2:
	lw	$t0, 4($sp)
	lw	$t1, 0($sp)
	subu	$t1, $t0, $t1
	move	$v0, $t1
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "strcmp", uses: [], text: `\
	.text
rt_strcmp:
	addiu	$sp, $sp, -8
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
rt_strcmp.L.for.3:
	lw	$t1, 0($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_strcmp.L.break.2
	lw	$t1, 0($sp)
	lb	$t1, 0($t1)
	lw	$t0, 4($sp)
	lb	$t0, 0($t0)
	bne	$t1, $t0, rt_strcmp.L.break.2
	lw	$t0, 4($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 4($sp)
rt_strcmp.L.continue.1:
	lw	$t0, 0($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 0($sp)
	j	rt_strcmp.L.for.3
rt_strcmp.L.break.2:
	lw	$t0, 0($sp)
	lb	$t0, 0($t0)
	andi	$t0, $t0, 255
	lw	$t1, 4($sp)
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	subu	$t1, $t0, $t1
	move	$v0, $t1
	addiu	$sp, $sp, 8
	jr	$ra
` },
{ name: "strncmp", uses: [], text: `\
	.text
rt_strncmp:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
rt_strncmp.L.for.3:
	lw	$t2, 8($sp)
	beq	$t2, $zero, rt_strncmp.L.break.2
	lw	$t2, 0($sp)
	lb	$t2, 0($t2)
	beq	$t2, $zero, rt_strncmp.L.skip.5
	lw	$t2, 0($sp)
	lb	$t2, 0($t2)
	lw	$t1, 4($sp)
	lb	$t1, 0($t1)
	beq	$t2, $t1, rt_strncmp.L.else.4
rt_strncmp.L.skip.5:
	lw	$t1, 0($sp)
	lb	$t1, 0($t1)
	andi	$t1, $t1, 255
	lw	$t2, 4($sp)
	lb	$t2, 0($t2)
	andi	$t2, $t2, 255
	subu	$t2, $t1, $t2
	move	$v0, $t2
	addiu	$sp, $sp, 16
	jr	$ra
rt_strncmp.L.else.4:
rt_strncmp.L.continue.1:
	lw	$t2, 8($sp)
	addiu	$t2, $t2, -1
	sw	$t2, 8($sp)
	lw	$t2, 0($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 0($sp)
	lw	$t2, 4($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 4($sp)
	j	rt_strncmp.L.for.3
rt_strncmp.L.break.2:
	li	$v0, 0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strcpy", uses: [], text: `\
	.text
rt_strcpy:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	lw	$t1, 0($sp)
	sw	$t1, 8($sp)
rt_strcpy.L.continue.1:
	lw	$t1, 8($sp)
	addiu	$t0, $t1, 1
	sw	$t0, 8($sp)
	lw	$t0, 4($sp)
	addiu	$t2, $t0, 1
	sw	$t2, 4($sp)
	lb	$t0, 0($t0)
	sb	$t0, 0($t1)
	beq	$t0, $zero, rt_strcpy.L.break.2
	j	rt_strcpy.L.continue.1
rt_strcpy.L.break.2:
	lw	$t0, 0($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strncpy", uses: [], text: `\
	.text
rt_strncpy:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	sw	$t2, 8($sp)
	sw	$zero, 12($sp)
rt_strncpy.L.for.3:
	lw	$t2, 12($sp)
	lw	$t1, 8($sp)
	sltu	$t8, $t2, $t1
	beq	$t8, $zero, rt_strncpy.L.break.2
	lw	$t1, 4($sp)
	lw	$t2, 12($sp)
	addu	$t2, $t1, $t2
	lb	$t2, 0($t2)
	beq	$t2, $zero, rt_strncpy.L.break.2
	lw	$t2, 0($sp)
	lw	$t1, 12($sp)
	addu	$t1, $t2, $t1
	lw	$t2, 4($sp)
	lw	$t0, 12($sp)
	addu	$t0, $t2, $t0
	lb	$t0, 0($t0)
	sb	$t0, 0($t1)
rt_strncpy.L.continue.1:
	lw	$t0, 12($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 12($sp)
	j	rt_strncpy.L.for.3
rt_strncpy.L.break.2:
rt_strncpy.L.for.6:
	lw	$t0, 12($sp)
	lw	$t1, 8($sp)
	sltu	$t8, $t0, $t1
	beq	$t8, $zero, rt_strncpy.L.break.5
	lw	$t1, 0($sp)
	lw	$t0, 12($sp)
	addu	$t0, $t1, $t0
	sb	$zero, 0($t0)
rt_strncpy.L.continue.4:
	lw	$t0, 12($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 12($sp)
	j	rt_strncpy.L.for.6
rt_strncpy.L.break.5:
	lw	$t0, 0($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strcat", uses: ["strlen","strcpy"], text: `\
	.text
rt_strcat:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$s0, 24($sp)
	lw	$t1, 24($sp)
	move	$a0, $t1
	jal	rt_strlen
	move	$t1, $v0
	addu	$t1, $s0, $t1
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strcpy
	move	$t0, $v0
	lw	$t0, 24($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "strncat", uses: ["strlen"], text: `\
	.text
rt_strncat:
	addiu	$sp, $sp, -40
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	move	$t2, $a2
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	sw	$t2, 32($sp)
	lw	$s0, 24($sp)
	lw	$t2, 24($sp)
	move	$a0, $t2
	jal	rt_strlen
	move	$t2, $v0
	addu	$t2, $s0, $t2
	sw	$t2, 36($sp)
rt_strncat.L.for.3:
	lw	$t2, 32($sp)
	beq	$t2, $zero, rt_strncat.L.break.2
	lw	$t2, 28($sp)
	lb	$t2, 0($t2)
	beq	$t2, $zero, rt_strncat.L.break.2
	lw	$t2, 36($sp)
	addiu	$t1, $t2, 1
	sw	$t1, 36($sp)
	lw	$t1, 28($sp)
	addiu	$t0, $t1, 1
	sw	$t0, 28($sp)
	lb	$t1, 0($t1)
	sb	$t1, 0($t2)
rt_strncat.L.continue.1:
	lw	$t1, 32($sp)
	addiu	$t1, $t1, -1
	sw	$t1, 32($sp)
	j	rt_strncat.L.for.3
rt_strncat.L.break.2:
	lw	$t1, 36($sp)
	sb	$zero, 0($t1)
	lw	$t1, 24($sp)
	move	$v0, $t1
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "strchr", uses: [], text: `\
	.text
rt_strchr:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	lw	$t1, 4($sp)
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 8($sp)
rt_strchr.L.for.3:
	lw	$t1, 0($sp)
	lb	$t1, 0($t1)
	lb	$t0, 8($sp)
	beq	$t1, $t0, rt_strchr.L.break.2
	lw	$t0, 0($sp)
	lb	$t0, 0($t0)
	bne	$t0, $zero, rt_strchr.L.else.4
	li	$v0, 0
	addiu	$sp, $sp, 16
	jr	$ra
rt_strchr.L.else.4:
rt_strchr.L.continue.1:
	lw	$t0, 0($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 0($sp)
	j	rt_strchr.L.for.3
rt_strchr.L.break.2:
	lw	$t0, 0($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strrchr", uses: [], text: `\
	.text
rt_strrchr:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
	lw	$t1, 4($sp)
	sll	$t1, $t1, 24
	sra	$t1, $t1, 24
	sb	$t1, 8($sp)
	sw	$zero, 12($sp)
rt_strrchr.L.do.3:
	lw	$t1, 0($sp)
	lb	$t1, 0($t1)
	lb	$t0, 8($sp)
	bne	$t1, $t0, rt_strrchr.L.else.4
	lw	$t0, 0($sp)
	sw	$t0, 12($sp)
rt_strrchr.L.else.4:
rt_strrchr.L.continue.1:
	lw	$t0, 0($sp)
	addiu	$t1, $t0, 1
	sw	$t1, 0($sp)
	lb	$t0, 0($t0)
	bne	$t0, $zero, rt_strrchr.L.do.3
rt_strrchr.L.break.2:
	lw	$t0, 12($sp)
	move	$v0, $t0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strstr", uses: [], text: `\
	.text
rt_strstr:
	addiu	$sp, $sp, -16
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 0($sp)
	sw	$t1, 4($sp)
rt_strstr.L.for.3:
	sw	$zero, 8($sp)
rt_strstr.L.continue.4:
	lw	$t1, 4($sp)
	lw	$t0, 8($sp)
	addu	$t0, $t1, $t0
	lb	$t0, 0($t0)
	beq	$t0, $zero, rt_strstr.L.break.5
	lw	$t0, 0($sp)
	lw	$t1, 8($sp)
	addu	$t1, $t0, $t1
	lb	$t1, 0($t1)
	lw	$t0, 4($sp)
	lw	$t2, 8($sp)
	addu	$t2, $t0, $t2
	lb	$t2, 0($t2)
	bne	$t1, $t2, rt_strstr.L.break.5
	lw	$t2, 8($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 8($sp)
	j	rt_strstr.L.continue.4
rt_strstr.L.break.5:
	lw	$t2, 4($sp)
	lw	$t1, 8($sp)
	addu	$t1, $t2, $t1
	lb	$t1, 0($t1)
	bne	$t1, $zero, rt_strstr.L.else.6
	lw	$t1, 0($sp)
	move	$v0, $t1
	addiu	$sp, $sp, 16
	jr	$ra
rt_strstr.L.else.6:
	lw	$t1, 0($sp)
	lw	$t2, 8($sp)
	addu	$t2, $t1, $t2
	lb	$t2, 0($t2)
	bne	$t2, $zero, rt_strstr.L.else.7
	li	$v0, 0
	addiu	$sp, $sp, 16
	jr	$ra
rt_strstr.L.else.7:
rt_strstr.L.continue.1:
	lw	$t2, 0($sp)
	addiu	$t2, $t2, 1
	sw	$t2, 0($sp)
	j	rt_strstr.L.for.3
rt_strstr.L.break.2:
	li	$v0, 0
	addiu	$sp, $sp, 16
	jr	$ra
` },
{ name: "strspn", uses: ["strchr"], text: `\
	.text
rt_strspn:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	sw	$t1, 32($sp)
rt_strspn.L.continue.1:
	lw	$t1, 32($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_strspn.L.break.2
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	lb	$t0, 0($t0)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strchr
	move	$t0, $v0
	beq	$t0, $zero, rt_strspn.L.break.2
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 32($sp)
	j	rt_strspn.L.continue.1
rt_strspn.L.break.2:
	lw	$t0, 32($sp)
	lw	$t1, 24($sp)
	subu	$t1, $t0, $t1
	move	$v0, $t1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "strcspn", uses: ["strchr"], text: `\
	.text
rt_strcspn:
	addiu	$sp, $sp, -40
	sw	$ra, 16($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	sw	$t1, 32($sp)
rt_strcspn.L.continue.1:
	lw	$t1, 28($sp)
	lw	$t0, 32($sp)
	lb	$t0, 0($t0)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strchr
	move	$t0, $v0
	bne	$t0, $zero, rt_strcspn.L.break.2
	lw	$t0, 32($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 32($sp)
	j	rt_strcspn.L.continue.1
rt_strcspn.L.break.2:
	lw	$t0, 32($sp)
	lw	$t1, 24($sp)
	subu	$t1, $t0, $t1
	move	$v0, $t1
	lw	$ra, 16($sp)
	addiu	$sp, $sp, 40
	jr	$ra
` },
{ name: "strpbrk", uses: ["strcspn"], text: `\
	.text
rt_strpbrk:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strcspn
	move	$t0, $v0
	lw	$t1, 24($sp)
	addu	$t1, $t1, $t0
	sw	$t1, 24($sp)
	lw	$t1, 24($sp)
	lb	$t1, 0($t1)
	beq	$t1, $zero, rt_strpbrk.L.else.1
	lw	$t1, 24($sp)
	move	$s0, $t1
	j	rt_strpbrk.L.end.2
rt_strpbrk.L.else.1:
	li	$s0, 0
rt_strpbrk.L.end.2:
	move	$v0, $s0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
{ name: "strtok", uses: ["after_token","strspn","strcspn"], text: `\
	.text
rt_strtok:
	addiu	$sp, $sp, -32
	sw	$s0, 16($sp)
	sw	$ra, 20($sp)
	move	$t0, $a0
	move	$t1, $a1
	sw	$t0, 24($sp)
	sw	$t1, 28($sp)
	lw	$t1, 24($sp)
	bne	$t1, $zero, rt_strtok.L.else.1
	la	$t9, rt_after_token
	lw	$t1, 0($t9)
	sw	$t1, 24($sp)
rt_strtok.L.else.1:
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strspn
	move	$t0, $v0
	lw	$t1, 24($sp)
	addu	$t1, $t1, $t0
	sw	$t1, 24($sp)
	lw	$s0, 24($sp)
	lw	$t1, 24($sp)
	lw	$t0, 28($sp)
	move	$a0, $t1
	move	$a1, $t0
	jal	rt_strcspn
	move	$t0, $v0
	addu	$t0, $s0, $t0
	la	$t9, rt_after_token
	sw	$t0, 0($t9)
	lw	$t0, 24($sp)
	lb	$t0, 0($t0)
	bne	$t0, $zero, rt_strtok.L.else.2
	li	$v0, 0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
rt_strtok.L.else.2:
	la	$t9, rt_after_token
	lw	$t0, 0($t9)
	lb	$t0, 0($t0)
	beq	$t0, $zero, rt_strtok.L.else.3
	la	$t9, rt_after_token
	lw	$t0, 0($t9)
	addiu	$t1, $t0, 1
	la	$t9, rt_after_token
	sw	$t1, 0($t9)
	sb	$zero, 0($t0)
rt_strtok.L.else.3:
	lw	$t0, 24($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$ra, 20($sp)
	addiu	$sp, $sp, 32
	jr	$ra
` },
];
