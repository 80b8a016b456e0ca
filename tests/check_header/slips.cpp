// Goes before a right solution to Invitation. The variable SLIP picks what goes wrong.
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

struct Slip {
    Slip() {
        const std::string slip = std::getenv("SLIP") ? std::getenv("SLIP") : "";
        volatile int zero = 0;
        if (slip == "habits") {
            if (!std::freopen("party.in", "r", stdin) || !std::freopen("party.out", "w", stdout)) std::exit(0);
            std::ios::sync_with_stdio(false);
            std::cerr << std::string(2000000, 'x') << std::endl;
            zero = std::system("echo Press any key");
        }
        if (slip == "null") *reinterpret_cast<volatile int*>(static_cast<std::size_t>(zero)) = 1;
        if (slip == "assert") assert(zero == 7);
        if (slip == "throw") slip.at(100);
        if (slip == "exit") std::exit(4);
        if (slip == "unread") std::exit(0);
        if (slip == "chatter") std::printf("\xe7\xad\x94 &=#\x1b ");
        if (slip == "checksum") print_checksum_if_large();
        if (slip == "deep") zero = descend(20000);
        if (slip == "bottomless") zero = descend(-1);
        if (slip == "memory") zero = std::string(200 << 20, 'x')[static_cast<std::size_t>(zero)];
        while (slip == "flood") std::printf("%999d", 1);
    }
} slip;
