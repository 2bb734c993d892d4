# After the load, the same text names another word.
# try: 3 4
# try: -7 2
# try: 0 0

	addiu $sp, $sp, -8
	sw $a0, 4($sp)
	addiu $t0, $sp, 4
	sw $t0, 0($sp)
	move $t1, $sp
	move $t1, $t1
	lw $t1, 0($t1)
	sw $t1, 0($t1)
	lw $v0, 4($sp)
	subu $v0, $v0, $sp
	addiu $v0, $v0, 0
	addiu $sp, $sp, 8
	jr $ra
