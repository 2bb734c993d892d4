// A stack machine, running a program that counts the steps of a Collatz sequence.
#include <stdio.h>

// l: load, s: store, a digit: push it, z: jump if zero, j: jump, h: halt. A, B, C: jump targets.
char program[] = "A0l1-zC1l1+1s0l2%zB0l3*1+0sjAB0l2/0sjAC1lh";

int run(char *code, int start) {
  int stack[8], cells[2], targets[3], top = 0, at = 0;
  for (int i = code[0] == 'A' ? 0 : 1; code[i]; i++) {
    int jumps = i > 0 && (code[i - 1] == 'z' || code[i - 1] == 'j');
    if (code[i] >= 'A' && code[i] <= 'C' && !jumps) targets[code[i] - 'A'] = i + 1;
  }
  cells[0] = start;
  cells[1] = 0;
  for (;;) {
    char op = code[at++];
    if (op >= '0' && op <= '9') stack[top++] = op - '0';
    else if (op == 'l') stack[top - 1] = cells[stack[top - 1]];
    else if (op == 's') {
      top -= 2;
      cells[stack[top + 1]] = stack[top];
    } else if (op == 'z') at = stack[--top] == 0 ? targets[code[at] - 'A'] : at + 1;
    else if (op == 'j') at = targets[code[at] - 'A'];
    else if (op == 'h') return stack[top - 1];
    else if (op < 'A') {
      int right = stack[--top], *left = &stack[top - 1];
      if (op == '+') *left += right;
      else if (op == '-') *left -= right;
      else if (op == '*') *left *= right;
      else if (op == '/') *left /= right;
      else *left %= right;
    }
  }
}

int main(void) {
  int from, to, steps = 0;
  scanf("%d %d", &from, &to);
  for (int start = from; start <= to; start++) steps += run(program, start);
  printf("%d\n", steps);
  return 0;
}

// input: 50 57
// expect: 345
