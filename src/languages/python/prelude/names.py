# MicroPython looks every new string up among the names that it has met, one by one unless their pool is sorted.
# The host has just listed all of ours in order, so the pools that hold them can be marked as sorted, and closed.
import sys
import uctypes

WORDS = uctypes.struct(0, (uctypes.ARRAY, uctypes.INT32 | 0x4000000))
# A pool has the one before it, a count with a flag in its top bit, its room and its length.
pool = WORDS[id(sys.modules) // 4 - 9] // 4
while WORDS[pool + 1] > 0:
    WORDS[pool + 1] -= 1 << 31
    WORDS[pool + 2] = WORDS[pool + 3]
    pool = WORDS[pool] // 4
