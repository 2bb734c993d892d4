# The value is still in its register.
# try: 3 4
# try: -7 2
# try: 0 0

	addiu $sp, $sp, -8
	sw $a0, 0($sp)
	lw $a0, 0($sp)
	sw $a1, 4($sp)
	lw $t0, 0($sp)
	sw $t0, 0($sp)
	addu $v0, $t0, $a1
	addiu $sp, $sp, 8
	jr $ra
