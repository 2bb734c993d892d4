struct nothing {}; // error: syntax-error
