struct secret *handle; // type: struct secret *
struct holder { struct secret *inside[4]; } h;
