"""check.h: a C++ header that tests the program that includes it. Its code is in cpp/."""
