/* A checksum that is a sum, modulo 2^64, of one term for each value and its place. It does not
 * depend on the order of the terms, so any division among ranks gives the same result. */
#ifndef ML_BASE_CHECKSUM_H
#define ML_BASE_CHECKSUM_H

#include <stdint.h>
#include <string.h>

/* The finaliser of SplitMix64 (Steele, Lea and Flood 2014). It is one-to-one, so a change to any
 * single value always changes the sum. */
static inline uint64_t ml_checksum_mix(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

/* `value` points to eight bytes: a double or a 64-bit integer. */
static inline uint64_t ml_checksum_term(uint64_t place, const void *value) {
    uint64_t bits;
    memcpy(&bits, value, sizeof bits);
    return ml_checksum_mix(bits + ml_checksum_mix(place + 1));
}

/* A term for each byte, at places from `first` on. */
static inline uint64_t ml_checksum_text(uint64_t first, const char *text) {
    uint64_t sum = 0;
    for (uint64_t i = 0; text[i]; i++) {
        const uint64_t byte = (unsigned char)text[i];
        sum += ml_checksum_term(first + i, &byte);
    }
    return sum;
}

#endif
