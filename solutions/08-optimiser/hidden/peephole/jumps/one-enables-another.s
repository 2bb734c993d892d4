# A jump is useless only once the code after it has gone. The last branch must stay.
# try: 2 1
# try: -2 1

	j one
	li $a0, 99
one:
	bgez $a1, two
	move $a1, $a1
two:
	li $v0, 5
	bltz $a0, out
	j more
other:
	li $v0, 6
more:
	addu $v0, $v0, $a0
out:
	jr $ra
