struct item {
  char tag;
  int value;
  char name[3];
} items[2]; // expect: struct item [2]
