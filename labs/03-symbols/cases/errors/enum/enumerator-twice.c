// extensions: enum
enum fruit { APPLE, ORANGE };
enum colour { RED, ORANGE }; // error: redeclared
