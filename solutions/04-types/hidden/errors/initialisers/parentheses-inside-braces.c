char rows[2][3] = {"ab", ("cd")}; // error: invalid-initializer
