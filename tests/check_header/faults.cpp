// Goes before a right solution to Invitation. The variable FAULT picks what goes wrong.
#include <cassert>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>

int descend(long long depth) {
    volatile char frame[1000] = {1};
    return depth ? descend(depth - 1) + frame[0] : 0;
}

void print_checksum_if_large() {
    unsigned count = 0, sum = 0;
    for (int letter; (letter = std::getchar()) != EOF; ++count) sum = 31 * sum + letter;
    std::rewind(stdin);
    if (count > 10000) std::printf("%u", sum), std::exit(0);
}

struct Fault {
    Fault() {
        const std::string fault = std::getenv("FAULT") ? std::getenv("FAULT") : "";
        volatile int zero = 0;
        if (fault == "habits") {
            if (!std::freopen("party.in", "r", stdin) || !std::freopen("party.out", "w", stdout)) std::exit(0);
            std::ios::sync_with_stdio(false);
            std::cerr << std::string(2000000, 'x') << std::endl;
            zero = std::system("echo Press any key");
        }
        if (fault == "null") *reinterpret_cast<volatile int*>(static_cast<std::size_t>(zero)) = 1;
        if (fault == "assert") assert(zero == 7);
        if (fault == "throw") fault.at(100);
        if (fault == "exit") std::exit(4);
        if (fault == "unread") std::exit(0);
        if (fault == "chatter") std::printf("\xe7\xad\x94 &=#\x1b ");
        if (fault == "checksum") print_checksum_if_large();
        if (fault == "deep") zero = descend(20000);
        if (fault == "bottomless") zero = descend(-1);
        if (fault == "memory") zero = std::string(200 << 20, 'x')[static_cast<std::size_t>(zero)];
        while (fault == "flood") std::printf("%999d", 1);
    }
} fault;
