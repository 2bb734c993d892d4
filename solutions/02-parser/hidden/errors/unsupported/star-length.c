int trace(int n, int rows[*]); // error: array-parameter-form
