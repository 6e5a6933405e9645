#!/bin/sh
# Fuzzes the case reader under the sanitizers: fuzz.sh [seconds]. Needs Clang and libclang-rt-dev.
# An input that fails is left in build-fuzz/; once the reader is mended, move it to corpus/.
set -eu
cd "$(dirname "$0")/../.."
mkdir -p build-fuzz/found
clang -std=c11 -D_GNU_SOURCE -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -Iruntime -Iruntime/include -Igenerated runtime/case/*.c runtime/base/error.c \
    runtime/kernels/variables.c generated/schemes.c generated/variables.c generated/*/points.c \
    tests/case/fuzz.c -lyaml -lmuparser -lsleef -lm -o build-fuzz/fuzz
exec build-fuzz/fuzz -max_total_time="${1:-60}" -max_len=2048 -timeout=5 \
    -artifact_prefix=build-fuzz/ build-fuzz/found tests/case/corpus
