# The load can also be reached from elsewhere.
# try: 3 4
# try: 0 9

	addiu $sp, $sp, -8
	sw $a1, 0($sp)
	lw $a1, 0($sp)
	beq $a0, $zero, join
	sw $a0, 0($sp)
join:
	lw $a0, 0($sp)
	move $v0, $a0
	move $a0, $v0
	addiu $sp, $sp, 8
	jr $ra
