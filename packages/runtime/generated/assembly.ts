// Generated from packages/runtime/c by `npm run generate`. Do not edit.

import type { Piece } from "../src/pieces.ts";

export const ASSEMBLY: readonly Piece[] = [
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
{ name: "scan_number", uses: ["scan_integer","store_integer"], text: `\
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
	sw	$t0, 32($sp)
	sw	$t1, 36($sp)
	sw	$t2, 40($sp)
	sw	$t3, 44($sp)
	lw	$t3, 36($sp)
	li	$t9, 100
	beq	$t3, $t9, rt_scan_number.L.skip.2
	lw	$t3, 36($sp)
	li	$t9, 117
	bne	$t3, $t9, rt_scan_number.L.else.1
rt_scan_number.L.skip.2:
	li	$t8, 10
	sw	$t8, 48($sp)
	j	rt_scan_number.L.end.3
rt_scan_number.L.else.1:
	lw	$t3, 36($sp)
	li	$t9, 120
	beq	$t3, $t9, rt_scan_number.L.skip.5
	lw	$t3, 36($sp)
	li	$t9, 88
	bne	$t3, $t9, rt_scan_number.L.else.4
rt_scan_number.L.skip.5:
	li	$t8, 16
	sw	$t8, 48($sp)
	j	rt_scan_number.L.end.6
rt_scan_number.L.else.4:
	lw	$t3, 36($sp)
	li	$t9, 111
	bne	$t3, $t9, rt_scan_number.L.else.7
	li	$t8, 8
	sw	$t8, 48($sp)
	j	rt_scan_number.L.end.8
rt_scan_number.L.else.7:
	lw	$t3, 36($sp)
	li	$t9, 105
	bne	$t3, $t9, rt_scan_number.L.else.9
	sw	$zero, 48($sp)
	j	rt_scan_number.L.end.10
rt_scan_number.L.else.9:
	li	$v0, 0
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
	lw	$s1, 48($sp)
	li	$s2, 0
	lw	$t3, 36($sp)
	li	$t9, 100
	beq	$t3, $t9, rt_scan_number.L.skip.12
	lw	$t3, 36($sp)
	li	$t9, 105
	bne	$t3, $t9, rt_scan_number.L.end.11
rt_scan_number.L.skip.12:
	li	$s2, 1
rt_scan_number.L.end.11:
	addiu	$t3, $sp, 52
	move	$a0, $s0
	move	$a1, $s1
	move	$a2, $s2
	move	$a3, $t3
	jal	rt_scan_integer
	move	$t3, $v0
	sw	$t3, 56($sp)
	lw	$t3, 56($sp)
	beq	$t3, $zero, rt_scan_number.L.else.13
	lw	$t3, 40($sp)
	beq	$t3, $zero, rt_scan_number.L.else.13
	lw	$t3, 40($sp)
	lw	$t2, 44($sp)
	lw	$t1, 52($sp)
	move	$a0, $t3
	move	$a1, $t2
	move	$a2, $t1
	jal	rt_store_integer
rt_scan_number.L.else.13:
	lw	$t1, 56($sp)
	move	$v0, $t1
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
	sw	$s0, 16($sp)
	sw	$s1, 20($sp)
	sw	$s2, 24($sp)
	sw	$s3, 28($sp)
	sw	$s4, 32($sp)
	sw	$s5, 36($sp)
	sw	$ra, 40($sp)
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
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$s5, 36($sp)
	lw	$ra, 40($sp)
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
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$s5, 36($sp)
	lw	$ra, 40($sp)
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
	move	$a0, $t3
	move	$a1, $t1
	move	$a2, $t0
	move	$a3, $t2
	jal	rt_scan_number
	move	$t2, $v0
	move	$s5, $t2
rt_scanf_list.L.end.36:
	sw	$s5, 84($sp)
	lw	$t2, 84($sp)
	bne	$t2, $zero, rt_scanf_list.L.else.38
	j	rt_scanf_list.L.break.2
rt_scanf_list.L.else.38:
	lw	$t2, 84($sp)
	lw	$t0, 60($sp)
	addu	$t0, $t0, $t2
	sw	$t0, 60($sp)
	lw	$t0, 64($sp)
	beq	$t0, $zero, rt_scanf_list.L.else.39
	lw	$t0, 56($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 56($sp)
rt_scanf_list.L.else.39:
rt_scanf_list.L.continue.1:
	lw	$t0, 48($sp)
	addiu	$t0, $t0, 1
	sw	$t0, 48($sp)
	j	rt_scanf_list.L.for.3
rt_scanf_list.L.break.2:
	lw	$t0, 56($sp)
	move	$v0, $t0
	lw	$s0, 16($sp)
	lw	$s1, 20($sp)
	lw	$s2, 24($sp)
	lw	$s3, 28($sp)
	lw	$s4, 32($sp)
	lw	$s5, 36($sp)
	lw	$ra, 40($sp)
	addiu	$sp, $sp, 88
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
{ name: "pad", uses: ["write"], text: `\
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
	jal	rt_write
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
{ name: "write_field", uses: ["strlen","output.string.2","pad","write","output.string.3"], text: `\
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
	jal	rt_write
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
	jal	rt_write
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
{ name: "printf_list", uses: ["write","read_options","output.string.16","write_argument"], text: `\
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
	jal	rt_write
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
	jal	rt_write
	move	$t1, $v0
	lw	$t2, 40($sp)
	addu	$t2, $t2, $t1
	sw	$t2, 40($sp)
	j	rt_printf_list.L.end.18
rt_printf_list.L.else.17:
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
	lw	$t0, 68($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_printf_list.L.else.19
	lw	$t0, 36($sp)
	addiu	$t0, $t0, 4
	sw	$t0, 36($sp)
rt_printf_list.L.else.19:
	lw	$t0, 68($sp)
	slti	$t8, $t0, 0
	bne	$t8, $zero, rt_printf_list.L.else.20
	lw	$t0, 68($sp)
	move	$s1, $t0
	j	rt_printf_list.L.end.21
rt_printf_list.L.else.20:
	lw	$t0, 44($sp)
	lw	$t1, 32($sp)
	lw	$t2, 44($sp)
	subu	$t2, $t1, $t2
	move	$a0, $t0
	move	$a1, $t2
	jal	rt_write
	move	$t2, $v0
	move	$s1, $t2
rt_printf_list.L.end.21:
	lw	$t2, 40($sp)
	addu	$t2, $t2, $s1
	sw	$t2, 40($sp)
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
