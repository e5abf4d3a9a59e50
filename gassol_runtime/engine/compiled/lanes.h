/* A `real` is several doubles, one for each of as many points; a `mask` is a truth value for each.
   The arithmetic is that of GCC's and Clang's vectors. A NaN is treated as NumPy treats it. */
#ifndef GASSOL_LANES_H
#define GASSOL_LANES_H

#include <float.h>
#include <math.h>

#include "kernel.h"
#include "species.h"

#if defined(__AVX512DQ__)
#define LANES 8
#elif defined(__AVX2__)
#define LANES 4
#else
#define LANES 2
#endif

#if LANES > 2
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

#define INLINE static inline __attribute__((always_inline))
#define EACH_LANE for (int lane = 0; lane < LANES; lane++)

typedef double real __attribute__((vector_size(8*LANES)));
typedef unsigned long long bits __attribute__((vector_size(8*LANES)));

INLINE real spread(double x) { return x - (real){0.0}; } /* adding would lose the sign of -0.0 */

#if LANES == 8
typedef __mmask8 mask;
INLINE mask every(int holds) { return holds ? 0xff : 0; }
INLINE int any(mask m) { return m != 0; }
INLINE mask less(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
INLINE mask at_most(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }
INLINE mask equal(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
INLINE real where(mask m, real a, real b) { return _mm512_mask_blend_pd(m, b, a); }
INLINE real lane_sqrt(real x) { return _mm512_sqrt_pd(x); }
#else
typedef bits mask;
INLINE mask every(int holds) { return (bits){0} - (holds != 0); }
INLINE mask less(real a, real b) { return (mask)(a < b); }
INLINE mask at_most(real a, real b) { return (mask)(a <= b); }
INLINE mask equal(real a, real b) { return (mask)(a == b); }
#if LANES == 4
INLINE int any(mask m) { return _mm256_movemask_pd((real)m); }
INLINE real where(mask m, real a, real b) { return _mm256_blendv_pd(b, a, (real)m); }
INLINE real lane_sqrt(real x) { return _mm256_sqrt_pd(x); }
#else
INLINE int any(mask m) { return (m[0] | m[1]) != 0; }
INLINE real where(mask m, real a, real b) { return (real)((m & (bits)a) | (~m & (bits)b)); }
#ifdef __SSE2__
INLINE real lane_sqrt(real x) { return _mm_sqrt_pd(x); }
#else
INLINE real lane_sqrt(real x) { return (real){sqrt(x[0]), sqrt(x[1])}; }
#endif
#endif
#endif

INLINE mask greater(real a, real b) { return less(b, a); }
INLINE mask at_least(real a, real b) { return at_most(b, a); }
INLINE mask unequal(real a, real b) { return ~equal(a, b); }
INLINE mask is_nan(real x) { return ~equal(x, x); }

INLINE real lane_abs(real x) { return (real)((bits)x & ~(1ULL << 63)); }
#if LANES == 8 /* the instructions pass on a NaN only from their second operand */
INLINE real lane_maximum(real a, real b) { return _mm512_mask_max_pd(b, equal(b, b), b, a); }
INLINE real lane_minimum(real a, real b) { return _mm512_mask_min_pd(b, equal(b, b), b, a); }
#else
INLINE real lane_maximum(real a, real b) { return where(less(a, b) | is_nan(b), b, a); }
INLINE real lane_minimum(real a, real b) { return where(less(b, a) | is_nan(b), b, a); }
#endif

INLINE real lane_sign(real x)
{
    return where(less(spread(0.0), x), spread(1.0), where(less(x, spread(0.0)), spread(-1.0), x));
}

/* The same for a number that all lanes share. */
INLINE double maximum(double a, double b) { return a < b || b != b ? b : a; }
INLINE double minimum(double a, double b) { return b < a || b != b ? b : a; }
INLINE double signum(double x) { return x > 0.0 ? 1.0 : x < 0.0 ? -1.0 : x; }

/* An idle lane, or a species without parameters, may hold anything. So no position is trusted. */
INLINE int row_at(double x) { return x >= 0.0 ? (int)x : 0; }
INLINE double uniform_entry(const double *table, int size, double x) { return x >= 0.0 && x < size ? table[(int)x] : NAN; }

INLINE real entry(const double *table, int size, real x)
{
    const mask inside = at_least(x, spread(0.0)) & less(x, spread(size));
#if LANES == 8
    return _mm512_mask_i32gather_pd(spread(NAN), inside, _mm512_cvttpd_epi32(x), table, 8);
#else
    real found = where(inside, x, spread(0.0));
    EACH_LANE found[lane] = table[(int)found[lane]];
    return where(inside, found, spread(NAN));
#endif
}

#define ENTRY(table, position) entry(table, sizeof table/sizeof *table, position)
#define UNIFORM_ENTRY(table, position) uniform_entry(table, sizeof table/sizeof *table, position)

/* Compile a kernel once more for one component. That pays only where the processor is quick at all else. */
#if LANES > 2
#define OFTEN_PURE(name) \
    static __attribute__((flatten, noinline)) mask name##_pure(const int *species, const real *in, real *out) \
    { return name##_kernel(1, species, in, out); } \
    static mask name##_either(int n, const int *species, const real *in, real *out) \
    { return n == 1 ? name##_pure(species, in, out) : name##_kernel(n, species, in, out); }
#else
#define OFTEN_PURE(name) \
    static mask name##_either(int n, const int *species, const real *in, real *out) \
    { return name##_kernel(n, species, in, out); }
#endif

#include "elementary.h"

/* Of L |D| L' s = vector, where the matrix is L D L'. From a saddle too, such a Newton step leads downhill. */
static inline void solve(int n, const real *matrix, const real *vector, real *s)
{
    real rest[n*n];

    for (int i = 0; i < n; i++) {
        s[i] = vector[i];
        for (int j = 0; j <= i; j++) rest[i*n + j] = matrix[i*n + j];
    }
    for (int k = 0; k < n; k++) {
        for (int i = n - 1; i > k; i--) {
            const real multiple = rest[i*n + k]/rest[k*n + k];
            for (int j = k + 1; j <= i; j++) rest[i*n + j] -= multiple*rest[j*n + k];
            rest[i*n + k] = multiple;
            s[i] -= multiple*s[k];
        }
    }
    for (int k = n - 1; k >= 0; k--) {
        s[k] /= lane_abs(rest[k*n + k]);
        for (int i = k + 1; i < n; i++) s[k] -= rest[i*n + k]*s[i];
    }
}

#endif
