int huge[1000000000]; // error: type-too-large
