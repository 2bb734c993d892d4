# Two additions merge only if the first result is not needed.
# try: 3 4
# try: -7 2
# try: 0 0

	addiu $t0, $a0, 3
	addiu $t0, $t0, 4
	addiu $t0, $t0, -9
	addiu $t1, $a1, 5
	addiu $t2, $t1, 6
	addiu $a0, $a0, 8
	addiu $a0, $a0, -8
	mul $v0, $t1, $t2
	addu $v0, $v0, $t0
	addu $v0, $v0, $a0
	jr $ra
