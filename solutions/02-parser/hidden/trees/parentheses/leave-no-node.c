int value = (((2))), product = ((1 + 2) * 3);
