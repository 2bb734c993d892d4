void f(void) {
  break; // error: stray-break
  { break; } // error: stray-break
  continue; // error: stray-continue
}
