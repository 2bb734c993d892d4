struct s {
#include <iso646.h> // error: misplaced-include
  int n;
};
