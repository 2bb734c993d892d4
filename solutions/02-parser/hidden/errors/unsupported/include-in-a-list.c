int values[] = {
#include <iso646.h> // error: misplaced-include
  1, 2
};
