struct flags { unsigned ready : 1; }; // error: bit-field
