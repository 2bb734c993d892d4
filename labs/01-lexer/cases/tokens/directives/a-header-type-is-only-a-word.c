#include <stdio.h>
FILE *log_file; // error: unsupported-library-name
