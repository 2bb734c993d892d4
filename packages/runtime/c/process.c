// abort. exit is a system call.

void exit(int status);

// The status by which a shell reports SIGABRT.
void abort(void) {
  exit(134);
}
