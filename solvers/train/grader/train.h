// The function that a solution to Train defines. Link it with main.cpp to get a program.
#pragma once
#include <vector>

long long solve(int N, int M, int W, std::vector<int> T, std::vector<int> X, std::vector<int> Y,
                std::vector<int> A, std::vector<int> B, std::vector<int> C, std::vector<int> L,
                std::vector<int> R);
