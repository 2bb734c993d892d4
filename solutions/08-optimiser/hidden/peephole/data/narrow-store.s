# A byte does not come back as the word that was stored.
# try: 300 1
# try: -129 2

	addiu $sp, $sp, -8
	sb $a0, 0($sp)
	lb $a0, 0($sp)
	sw $a1, 4($sp)
	lw $a1, 4($sp)
	move $t0, $t0
	addu $v0, $a0, $a1
	addiu $sp, $sp, 8
	jr $ra
