// Compiled once for all programs, since reading these takes half of each build.
#include <algorithm>
#include <iostream>
#include <map>
#include <numeric>
#include <queue>
#include <tuple>
#include <vector>
