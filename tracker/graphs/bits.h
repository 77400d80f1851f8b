/* Sets of vertices for compiled code: one machine word or, given TRACKER_WORDS, that many acting as one number. */
#ifndef TRACKER_BITS_H
#define TRACKER_BITS_H

typedef unsigned long long tracker_limb;

/* Written out, because the popcount instruction is not part of the baseline x86-64 target. */
static inline int tracker_limb_count(tracker_limb x) {
    x -= (x >> 1) & 0x5555555555555555ULL;
    x = (x & 0x3333333333333333ULL) + ((x >> 2) & 0x3333333333333333ULL);
    return (int)((((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fULL) * 0x0101010101010101ULL) >> 56);
}
#if defined(__GNUC__)
#define tracker_limb_lowest(x) __builtin_ctzll(x)
#else
#define tracker_limb_lowest(x) tracker_limb_count(~(x) & ((x) - 1))
#endif

#ifndef TRACKER_WORDS

typedef tracker_limb tracker_word;
static inline tracker_word tracker_bit(int v) { return 1ULL << v; }
static inline tracker_word tracker_below(int v) { return v >= 64 ? ~0ULL : (1ULL << v) - 1; }
#define tracker_count tracker_limb_count
#define tracker_lowest tracker_limb_lowest

#else

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "Python integers are copied into these limbs as little-endian bytes"
#endif
#include <type_traits>

#define EACH_LIMB for (int i = 0; i < TRACKER_WORDS; i++)

/* Cython takes this for an unsigned integer, so it has all the operators that its conversions mention. */
struct tracker_word {
    tracker_limb limb[TRACKER_WORDS];

    tracker_word() = default;
    template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>
    tracker_word(T x) { EACH_LIMB limb[i] = i == 0 ? (tracker_limb)x : x < 0 ? ~0ULL : 0; }
    template <class T, class = typename std::enable_if<std::is_integral<T>::value>::type>
    explicit operator T() const { return (T)limb[0]; }
    explicit operator bool() const { tracker_limb any = 0; EACH_LIMB any |= limb[i]; return any != 0; }
};
typedef const tracker_word &tracker_in;

#define LIMBWISE(op) \
    static inline tracker_word operator op(tracker_in a, tracker_in b) { \
        tracker_word r; EACH_LIMB r.limb[i] = a.limb[i] op b.limb[i]; return r; } \
    static inline tracker_word &operator op##=(tracker_word &a, tracker_in b) { \
        EACH_LIMB a.limb[i] op##= b.limb[i]; return a; }
LIMBWISE(&) LIMBWISE(|) LIMBWISE(^)

static inline tracker_word operator~(tracker_in a) { tracker_word r; EACH_LIMB r.limb[i] = ~a.limb[i]; return r; }
static inline bool operator==(tracker_in a, tracker_in b) { return !(a ^ b); }
static inline bool operator!=(tracker_in a, tracker_in b) { return bool(a ^ b); }
static inline bool operator<(tracker_in a, tracker_in b) {
    for (int i = TRACKER_WORDS; i--;) if (a.limb[i] != b.limb[i]) return a.limb[i] < b.limb[i];
    return false;
}
static inline bool operator>(tracker_in a, tracker_in b) { return b < a; }
static inline tracker_word operator-(tracker_in a, tracker_in b) {
    tracker_word r;
    tracker_limb borrow = 0;
    EACH_LIMB {
        r.limb[i] = a.limb[i] - b.limb[i] - borrow;
        borrow = (a.limb[i] < b.limb[i]) | ((a.limb[i] == b.limb[i]) & borrow);
    }
    return r;
}
static inline tracker_word operator-(tracker_in a) { return tracker_word(0) - a; }
static inline tracker_limb tracker_limb_at(tracker_in a, long i) { return 0 <= i && i < TRACKER_WORDS ? a.limb[i] : 0; }
static inline tracker_word operator<<(tracker_in a, long by) {
    tracker_word r;
    EACH_LIMB r.limb[i] = tracker_limb_at(a, i - by / 64) << by % 64 | tracker_limb_at(a, i - by / 64 - 1) >> 1 >> (63 - by % 64);
    return r;
}
static inline tracker_word operator>>(tracker_in a, long by) {
    tracker_word r;
    EACH_LIMB r.limb[i] = tracker_limb_at(a, i + by / 64) >> by % 64 | tracker_limb_at(a, i + by / 64 + 1) << 1 << (63 - by % 64);
    return r;
}
static inline tracker_word operator*(tracker_in a, tracker_in b) {
    tracker_word r = 0;
    for (int i = 0; i < 64 * TRACKER_WORDS; i++) if (b.limb[i / 64] >> i % 64 & 1) r = r - -(a << i);
    return r;
}

static inline tracker_word tracker_bit(int v) {
    tracker_word r; EACH_LIMB r.limb[i] = (tracker_limb)(i == v >> 6) << (v & 63); return r;
}
static inline tracker_word tracker_below(int v) {
    tracker_word r; EACH_LIMB r.limb[i] = i < v >> 6 ? ~0ULL : i == v >> 6 ? (1ULL << (v & 63)) - 1 : 0; return r;
}
static inline int tracker_count(tracker_in a) {
    int found = 0; EACH_LIMB if (a.limb[i]) found += tracker_limb_count(a.limb[i]); return found;
}
static inline int tracker_lowest(tracker_in a) {
    EACH_LIMB if (a.limb[i]) return 64 * i + tracker_limb_lowest(a.limb[i]);
    return 0;
}

#endif
#endif
