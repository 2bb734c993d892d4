# The jump back runs on every turn.
# try: 5 1
# try: 8 2

	li $v0, 0
top:
	addu $v0, $v0, $a1
	addiu $a0, $a0, -1
	blez $a0, done
	j top
done:
	jr $ra
