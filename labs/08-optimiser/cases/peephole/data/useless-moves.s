# Three of these do nothing.
# try: 3 4
# try: -7 2
# try: 0 0

	move $t0, $a0
	move $a0, $t0
	move $a1, $a1
	addiu $t0, $t0, 0
	addu $v0, $t0, $a1
	jr $ra
