/* don't "quote @ ` \ é 😀 #include 08 */
int x; // nor 'here " $ ∑
