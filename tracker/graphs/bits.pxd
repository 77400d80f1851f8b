ctypedef unsigned long long word

cdef extern from *:
    """
    static inline unsigned long long tracker_bit(int v) { return 1ULL << v; }
    static inline unsigned long long tracker_below(int v) { return v >= 64 ? ~0ULL : (1ULL << v) - 1; }
    /* Written out, because the popcount instruction is not part of the baseline x86-64 target. */
    static inline int tracker_count(unsigned long long x) {
        x -= (x >> 1) & 0x5555555555555555ULL;
        x = (x & 0x3333333333333333ULL) + ((x >> 2) & 0x3333333333333333ULL);
        return (int)((((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fULL) * 0x0101010101010101ULL) >> 56);
    }
    #if defined(__GNUC__)
    #define tracker_lowest(x) __builtin_ctzll(x)
    #else
    #define tracker_lowest(x) tracker_count(~(x) & ((x) - 1))
    #endif
    """
    word bit "tracker_bit"(int vertex) noexcept
    word below "tracker_below"(int vertex) noexcept
    int count "tracker_count"(word vertices) noexcept
    int lowest "tracker_lowest"(word vertices) noexcept
