// extensions: enum
enum mode { READ, WRITE };
unsigned current;
enum mode current;
enum mode get(void);
unsigned get(void) { return current; }
