struct s { int n = 1; }; // error: syntax-error
