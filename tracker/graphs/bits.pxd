cdef extern from "tracker/graphs/bits.h":
    ctypedef unsigned long long word "tracker_word"
    word bit "tracker_bit"(int vertex) noexcept
    word below "tracker_below"(int vertex) noexcept
    int count "tracker_count"(word vertices) noexcept
    int lowest "tracker_lowest"(word vertices) noexcept
