struct item {
  char tag;
  int value;
  char name[3];
} items[2]; // type: struct item [2]
