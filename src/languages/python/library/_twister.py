# The Mersenne Twister, so that a script that sets a seed draws what it draws in CPython.
SIZE, SHIFT, MASK = 624, 397, 0xFFFFFFFF


def seeded_state(seed):
    key = [seed >> shift & MASK for shift in range(0, max(seed.bit_length(), 1), 32)]
    state = [19650218]
    for place in range(1, SIZE):
        state.append(1812433253 * (state[-1] ^ state[-1] >> 30) + place & MASK)
    place, keyed_turns = 1, max(SIZE, len(key))
    for turn in range(keyed_turns + SIZE - 1):
        before = state[place - 1] ^ state[place - 1] >> 30
        if turn < keyed_turns:
            state[place] = (state[place] ^ before * 1664525) + key[turn % len(key)] + turn % len(key) & MASK
        else:
            state[place] = (state[place] ^ before * 1566083941) - place & MASK
        place += 1
        if place == SIZE:
            state[0], place = state[-1], 1
    state[0] = 0x80000000
    return state


def words(seed):
    state = seeded_state(seed)
    while True:
        for place in range(SIZE):
            mixed = state[place] & 0x80000000 | state[(place + 1) % SIZE] & 0x7FFFFFFF
            word = state[place] = state[(place + SHIFT) % SIZE] ^ mixed >> 1 ^ (0x9908B0DF if mixed & 1 else 0)
            word ^= word >> 11
            word ^= word << 7 & 0x9D2C5680
            word ^= word << 15 & 0xEFC60000
            yield word ^ word >> 18
