struct owner { struct pet/*1*/ *pet/*2*/; };
struct pet/*1*/ { int legs; };
