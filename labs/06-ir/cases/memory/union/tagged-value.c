// A struct says which member of its union is in use.
// extensions: union
#include <stdio.h>

struct value {
  char is_text;
  union {
    int number;
    char *text;
  } as;
};

void show(struct value *v) {
  if (v->is_text) puts(v->as.text);
  else printf("%d\n", v->as.number);
}

int main(void) {
  struct value v = {0};
  scanf("%d", &v.as.number);
  show(&v);
  v.is_text = 1;
  v.as.text = "twelve";
  show(&v);
}

// input: 12
// expect: 12
// expect: twelve
