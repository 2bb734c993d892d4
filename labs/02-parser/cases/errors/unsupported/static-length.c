int sum(int values[static 3]); // error: array-parameter-form
