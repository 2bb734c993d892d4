// kinds: include include keyword identifier punctuator
// values: stdio.h stdlib.h
#include <stdio.h>
  #  include<stdlib.h> // why
int x;
