// Assembles a program for a small stack machine and runs it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct instruction {
  char name[6];
  char takes_operand;
};

// An instruction's opcode is its place in this table.
struct instruction instructions[] = {
  {"push", 1}, {"load", 1}, {"store", 1}, {"jump", 1}, {"jz", 1}, {"print"},
  {"add"}, {"mul"}, {"div"}, {"mod"}, {"less"},
};

struct machine {
  struct {
    char opcode;
    int operand;
  } code[64];
  int length, pc, depth;
  int stack[16];
  int variables[4];
};

void assemble(struct machine *m) {
  int known = sizeof instructions / sizeof *instructions;
  char word[8];
  while (scanf("%7s", word) == 1) {
    int opcode = 0;
    while (strcmp(instructions[opcode].name, word) != 0) {
      if (++opcode == known) {
        printf("unknown instruction %s\n", word);
        exit(1);
      }
    }
    if (instructions[opcode].takes_operand)
      scanf("%d", &m->code[m->length].operand);
    m->code[m->length++].opcode = opcode;
  }
}

void push(struct machine *m, int value) {
  m->stack[m->depth++] = value;
}

int pop(struct machine *m) {
  return m->stack[--m->depth];
}

int arithmetic(int opcode, int a, int b) {
  return opcode == 6 ? a + b : opcode == 7 ? a * b : opcode == 8 ? a / b
       : opcode == 9 ? a % b : a < b;
}

void step(struct machine *m) {
  int opcode = m->code[m->pc].opcode;
  int operand = m->code[m->pc++].operand;
  if (opcode == 0) {
    push(m, operand);
  } else if (opcode == 1) {
    push(m, m->variables[operand]);
  } else if (opcode == 2) {
    m->variables[operand] = pop(m);
  } else if (opcode == 3 || opcode == 4) {
    if (opcode == 3 || pop(m) == 0)
      m->pc = operand;
  } else if (opcode == 5) {
    printf("%d\n", pop(m));
  } else {
    int right = pop(m);
    push(m, arithmetic(opcode, pop(m), right));
  }
}

struct machine machine;

int main(void) {
  assemble(&machine);
  int steps = 0;
  for (; machine.pc < machine.length; steps++)
    step(&machine);
  printf("%d instructions, %d steps\n", machine.length, steps);
  return 0;
}

// The program prints the Collatz sequence that starts at 11.
// input: push 11 store 0
// input: push 1 load 0 less jz 23
// input: load 0 push 2 mod jz 16
// input: load 0 push 6 mul push 2 add store 0
// input: load 0 push 2 div store 0 load 0 print jump 2
// expect: 34
// expect: 17
// expect: 52
// expect: 26
// expect: 13
// expect: 40
// expect: 20
// expect: 10
// expect: 5
// expect: 16
// expect: 8
// expect: 4
// expect: 2
// expect: 1
// expect: 23 instructions, 240 steps
