// Sorts one table by several keys.
// extensions: typedef, storage, const, integers, floating, function-pointers, c99
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { char name[6]; unsigned short age; float height; } Person;
typedef int (*Order)(const void *, const void *);

static int by_name(const void *a, const void *b) {
  return strcmp(((const Person *)a)->name, ((const Person *)b)->name);
}

static int by_height(const void *a, const void *b) {
  const Person *p = a, *q = b;
  return (p->height < q->height) - (p->height > q->height);
}

static const char *describe(const Person *p) {
  static char text[24];
  snprintf(text, sizeof text, "%s/%hu/%.2f", p->name, p->age, p->height);
  return text;
}

int main(void) {
  Person people[3];
  for (Person *p = people; p < people + 3; p++) scanf("%5s %hu %f", p->name, &p->age, &p->height);
  for (const Order *order = (Order[]){by_name, by_height, NULL}; *order; order++) {
    qsort(people, 3, sizeof(Person), *order);
    for (int i = 0; i < 3; i++) printf("%s%c", describe(&people[i]), i < 2 ? ' ' : '\n');
  }
}

// input: mia 31 1.68 bo 45 1.8 al 27 1.74
// expect: al/27/1.74 bo/45/1.80 mia/31/1.68
// expect: bo/45/1.80 al/27/1.74 mia/31/1.68
