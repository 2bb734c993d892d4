// Converts each line of the input to a number, in every way that the library can.
#include <stdio.h>
#include <stdlib.h>

// Which bits a NaN has is not the library's business.
void show(double x, int length) {
  if (x == x) printf(" %a/%d", x, length);
  else printf(" nan/%d", length);
}

int main(void) {
  static char line[2000];
  while (scanf("%1999[^\n]", line) != EOF) {
    getchar();
    printf("%.50s:", line);
    char *end;
    double wide = strtod(line, &end);
    show(wide, end - line);

    float narrow = 0;
    int length = -1;
    printf(" %d", sscanf(line, "%f%n", &narrow, &length));
    show(narrow, length);
    wide = length = -1;
    printf(" %d", sscanf(line, "%5lg%n", &wide, &length));
    show(wide, length);

    for (int base = 0; base <= 36; base += base < 16 ? 8 : 20) {
      long value = strtol(line, &end, base);
      printf(" %ld/%d %lu", value, (int)(end - line), strtoul(line, NULL, base));
    }
    printf(" %ld\n", atol(line));
    line[0] = 0;
  }
}
