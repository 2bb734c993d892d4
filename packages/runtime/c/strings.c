// The str functions. `char` is signed, so `& 255` gives a byte's value as C compares it.

#include <stddef.h>

size_t strlen(char *text) {
  char *end = text;
  while (*end) end++;
  return end - text;
}

int strcmp(char *a, char *b) {
  for (; *a && *a == *b; a++) b++;
  return (*a & 255) - (*b & 255);
}

int strncmp(char *a, char *b, size_t count) {
  for (; count; count--, a++, b++) {
    if (!*a || *a != *b) return (*a & 255) - (*b & 255);
  }
  return 0;
}

char *strcpy(char *to, char *from) {
  char *next = to;
  while ((*next++ = *from++)) {}
  return to;
}

char *strncpy(char *to, char *from, size_t count) {
  size_t i = 0;
  for (; i < count && from[i]; i++) to[i] = from[i];
  for (; i < count; i++) to[i] = 0;
  return to;
}

char *strcat(char *to, char *from) {
  strcpy(to + strlen(to), from);
  return to;
}

char *strncat(char *to, char *from, size_t count) {
  char *next = to + strlen(to);
  for (; count && *from; count--) *next++ = *from++;
  *next = 0;
  return to;
}

char *strchr(char *text, int c) {
  char wanted = c;
  for (; *text != wanted; text++) {
    if (!*text) return NULL;
  }
  return text;
}

char *strrchr(char *text, int c) {
  char wanted = c;
  char *found = NULL;
  do {
    if (*text == wanted) found = text;
  } while (*text++);
  return found;
}

char *strstr(char *text, char *part) {
  for (;; text++) {
    size_t i = 0;
    while (part[i] && text[i] == part[i]) i++;
    if (!part[i]) return text;
    if (!text[i]) return NULL;
  }
}

size_t strspn(char *text, char *set) {
  char *end = text;
  while (*end && strchr(set, *end)) end++;
  return end - text;
}

size_t strcspn(char *text, char *set) {
  char *end = text;
  // strchr finds the NUL of any set, so this stops at the end of the text too.
  while (!strchr(set, *end)) end++;
  return end - text;
}

char *strpbrk(char *text, char *set) {
  text += strcspn(text, set);
  return *text ? text : NULL;
}

char *after_token;

char *strtok(char *text, char *separators) {
  if (!text) text = after_token;
  text += strspn(text, separators);
  after_token = text + strcspn(text, separators);
  if (!*text) return NULL;
  if (*after_token) *after_token++ = 0;
  return text;
}
