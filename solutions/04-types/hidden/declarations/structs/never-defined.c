struct secret *handle; // expect: struct secret *
struct holder { struct secret *inside[4]; } h;
