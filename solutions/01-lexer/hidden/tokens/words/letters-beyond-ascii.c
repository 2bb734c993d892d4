int café; // error: extended-character
int \u00e9t\u00e9; // error: extended-character
int plain;
