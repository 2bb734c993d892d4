char a/*1*/;
void f(int before[sizeof a/*1*/], int a/*2*/, int after[sizeof a/*2*/]);
