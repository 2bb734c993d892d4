// A bytecode interpreter that computes a factorial.
// extensions: switch, goto, enum, typedef, storage, const, integers
#include <stdio.h>

typedef unsigned char Byte;
enum opcode { PUSH, LOAD, STORE, MULTIPLY, SUBTRACT, JUMP_IF, PRINT, HALT };

static const Byte PROGRAM[] = {
  PUSH, 1, STORE, 1,
  LOAD, 1, LOAD, 0, MULTIPLY, STORE, 1,
  LOAD, 0, PUSH, 1, SUBTRACT, STORE, 0,
  LOAD, 0, JUMP_IF, 4,
  LOAD, 1, PRINT, HALT,
};

int main(void) {
  long variables[2], stack[8], *top = stack;
  const Byte *next = PROGRAM;
  scanf("%ld", &variables[0]);
  for (;;) {
    switch ((enum opcode)*next++) {
      case PUSH: *top++ = *next++; break;
      case LOAD: *top++ = variables[*next++]; break;
      case STORE: variables[*next++] = *--top; break;
      case MULTIPLY: top--; top[-1] *= *top; break;
      case SUBTRACT: top--; top[-1] -= *top; break;
      case JUMP_IF: next = *--top ? PROGRAM + *next : next + 1; break;
      case PRINT: printf("%ld\n", *--top); break;
      case HALT: goto done;
    }
  }
done:
  return top - stack;
}

// input: 10
// expect: 3628800
