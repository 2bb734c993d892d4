struct padded {
  int values[2];
  int : 4; // error: bit-field
};
