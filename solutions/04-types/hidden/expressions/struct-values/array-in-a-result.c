// extensions: struct-values
struct name { char text[8]; };
struct name get(void);
void f(void) {
  get().text; // type: char *
  get().text[1]; // type: char
  sizeof get().text; // type: unsigned int = 8
}
