// Runs a program in an eight-command language that works on a tape of bytes.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char program[256];
int partner[256]; // for each bracket, the place of the one that matches it
char tape[32];

// Reads up to the ! that separates the program from its input, and returns its length.
int load(void) {
  int length = 0;
  for (int c; (c = getchar()) != '!' && c != EOF;) {
    if (strchr("+-<>[].,", c) != NULL)
      program[length++] = c;
  }
  return length;
}

int match_brackets(int length) {
  int open[16], depth = 0;
  for (int i = 0; i < length; i++) {
    if (program[i] == '[') {
      open[depth++] = i;
    } else if (program[i] == ']') {
      if (depth == 0)
        return 0;
      partner[i] = open[--depth];
      partner[open[depth]] = i;
    }
  }
  return depth == 0;
}

int run(int length) {
  char *head = tape;
  int steps = 0;
  for (int pc = 0; pc < length; pc++, steps++) {
    char command = program[pc];
    if (command == '+')
      ++*head;
    else if (command == '-')
      --*head;
    else if (command == '>')
      head++;
    else if (command == '<')
      head--;
    else if (command == '.')
      putchar(*head);
    else if (command == ',')
      *head = getchar();
    else if (command == '[' ? *head == 0 : *head != 0)
      pc = partner[pc];
  }
  return steps;
}

int main(void) {
  int length = load();
  if (!match_brackets(length)) {
    puts("unbalanced brackets");
    return 1;
  }
  printf("%d steps\n", run(length));
  printf("%d %d %d\n", tape[0], tape[1], tape[2]);
  return 0;
}

// The program reverses a line, then adds 13 times 11 to a cell, which overflows.
// input: >,----------[++++++++++>,----------]
// input: <[.<]++++++++++.[-]
// input: +++++++++++++[>+++++++++++<-]
// input: !desserts
// expect: stressed
// expect: 464 steps
// expect: 0 -13 101
