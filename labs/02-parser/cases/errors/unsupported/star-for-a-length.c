int sum(int count, int values[][*]); // error: array-parameter-form
