// extensions: storage, c99
static int hidden;
inline int peek(void) { return hidden; } // error: static-in-inline
inline int promised(void); // error: never-defined
inline int variable; // error: invalid-storage
