int difference = 8 - 2 - 4; // reads as: int difference = (8 - 2) - 4;
