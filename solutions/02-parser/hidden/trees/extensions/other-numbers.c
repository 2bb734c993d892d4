// extensions: integers, floating
unsigned int fine = 1u;
unsigned char byte;
short small = 1L;
double half = 1 / 2.0;
unsigned long int long wide; // error: long-long
double long wider; // error: long-double
