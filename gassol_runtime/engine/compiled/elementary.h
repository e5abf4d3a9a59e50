/* The elementary functions of lanes.h. The C library takes one number at a time. These take a vector, and are
   good to two units in the last place. The polynomials are Taylor's, in an order whose steps do not wait for one another. */

#define SHARED static __attribute__((unused))

#define LN2_HIGH 0x1.62e42feep-1 /* a multiple of it is exact */
#define LN2_LOW 1.9082149292705877e-10
#define LOG2_E 1.4426950408889634
#define LEAST_EXPONENT (-707.0) /* below it exp gives 0, since subnormal numbers are slow */

/* The rare functions are the library's. A single point fills all lanes alike, and is worked out once. */
#define REPEATS(x) (((bits)x)[lane] == ((bits)x)[lane - 1])

SHARED real by_lane(double (*function)(double), real x)
{
    real y = x;
    EACH_LANE y[lane] = lane && REPEATS(x) ? y[lane - 1] : function(x[lane]);
    return y;
}

SHARED real lane_pow(real x, real power)
{
    real y = x;
    EACH_LANE y[lane] = lane && REPEATS(x) && REPEATS(power) ? y[lane - 1] : pow(x[lane], power[lane]);
    return y;
}

#if LANES == 8
SHARED real lane_exp(real x)
{
    const real low = {1.0, 1.0442737824274138, 1.0905077326652577, 1.1387886347566916,
        1.189207115002721, 1.241857812073484, 1.2968395546510096, 1.3542555469368927}; /* 2^(j/16) */
    const real high = {1.4142135623730951, 1.4768261459394993, 1.5422108254079407, 1.6104903319492543,
        1.681792830507429, 1.7562521603732995, 1.8340080864093424, 1.9152065613971474};
    const mask large = greater(x, spread(710.0));
    const mask usual = _mm512_mask_cmp_pd_mask(_knot_mask8(large), x, spread(LEAST_EXPONENT), _CMP_NLT_UQ);
    const real shifted = x*LOG2_E + 0x1.8p48, k = shifted - 0x1.8p48; /* in sixteenths, which the low bits count */
    const real r = x - k*LN2_HIGH - k*LN2_LOW, r2 = r*r;
    const real rise = r + r2*((1.0/2 + 1.0/6*r) + r2*((1.0/24 + 1.0/120*r) + r2*(1.0/720 + 1.0/5040*r)));
    const real power = _mm512_permutex2var_pd(low, (__m512i)shifted, high);
    return _mm512_mask_scalef_pd(where(large, spread(INFINITY), spread(0.0)), usual, power + power*rise, k);
}

SHARED real lane_log(real x)
{
    const real low = {16.0/16, 16.0/17, 16.0/18, 16.0/19, 16.0/20, 16.0/21, 16.0/22, 16.0/23}; /* 16/j, at j mod 16 */
    const real high = {16.0/24, 1.0, 1.0, 1.0, 16.0/12, 16.0/13, 16.0/14, 16.0/15};
    const real ln_low = {0.0, 0.060624621816434854, 0.11778303565638351, 0.17185025692665928,
        0.2231435513142097, 0.2719337154836418, 0.3184537311185346, 0.3629054936893685}; /* -ln of those, as rounded */
    const real ln_high = {0.40546510810816444, 0.0, 0.0, 0.0,
        -0.28768207245178085, -0.20763936477824455, -0.13353139262452257, -0.06453852113757116};
    const real mantissa = _mm512_getmant_pd(x, _MM_MANT_NORM_p75_1p5, _MM_MANT_SIGN_nan);
    const real k = _mm512_getexp_pd(x) + where(less(mantissa, spread(1.0)), spread(1.0), spread(0.0));
    const __m512i j = (__m512i)(mantissa + 0x1.8p48);
    const real f = _mm512_fmsub_pd(mantissa, _mm512_permutex2var_pd(low, j, high), spread(1.0)), f2 = f*f, f4 = f2*f2;
    const real first = (1.0/3*f - 1.0/2) + f2*(1.0/5*f - 1.0/4), second = (1.0/7*f - 1.0/6) + f2*(1.0/9*f - 1.0/8);
    const real tail = first + f4*(second + f4*(1.0/11*f - 1.0/10));
    return (k*LN2_HIGH + _mm512_permutex2var_pd(ln_low, j, ln_high)) + (f + (k*LN2_LOW + f2*tail));
}

INLINE real lane_floor(real x) { return _mm512_roundscale_pd(x, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC); }
#else
SHARED real lane_exp(real x)
{
    const mask small = less(x, spread(LEAST_EXPONENT)), large = greater(x, spread(709.79));
    const real shifted = x*LOG2_E + (0x1.8p52 + 1022), k = shifted - (0x1.8p52 + 1022);
    const real r = x - k*LN2_HIGH - k*LN2_LOW, r2 = r*r, r4 = r2*r2;
    const real low = (1.0 + 2.0/6*r) + r2*(2.0/24 + 2.0/120*r);
    const real middle = (2.0/720 + 2.0/5040*r) + r2*(2.0/40320 + 2.0/362880*r);
    const real high = (2.0/3628800 + 2.0/39916800*r) + r2*(2.0/479001600 + 2.0/6227020800*r);
    const real twice = 2.0 + ((r + r) + r2*(low + r4*(middle + r4*high)));
    const real power = where(small, spread(0.0), (real)((bits)shifted << 52)); /* 2^(k - 1), so that k may be 1024 */
    return where(small, spread(0.0), where(large, spread(INFINITY), twice*power));
}

/* ln(2^k (1 + f)), by ln(1 + f) = 2 atanh(s) = f - s (f - tail). */
INLINE real log_of_parts(real k, real f)
{
    const real s = f/(2.0 + f), z = s*s, z2 = z*z, z4 = z2*z2;
    const real low = (2.0/3 + 2.0/5*z) + z2*(2.0/7 + 2.0/9*z), middle = (2.0/11 + 2.0/13*z) + z2*(2.0/15 + 2.0/17*z);
    const real tail = z*(low + z4*(middle + z4*((2.0/19 + 2.0/21*z) + 2.0/23*z2)));
    return k*LN2_HIGH + (f - (s*(f - tail) - k*LN2_LOW));
}

SHARED real lane_log(real x)
{
    const unsigned long long one = 1023ULL << 52, root_of_half = 0x3fe6a09e667f3bcdULL;
    const mask tiny = less(x, spread(DBL_MIN));
    const bits moved = (bits)where(tiny, x*0x1p54, x) + (one - root_of_half);
    const real k = (real)(moved >> 52 | 1075ULL << 52) - where(tiny, spread(0x1p52 + 1077), spread(0x1p52 + 1023));
    const real value = log_of_parts(k, (real)((moved & ((1ULL << 52) - 1)) + root_of_half) - 1.0);
    const real otherwise = where(equal(x, spread(0.0)), spread(-INFINITY), where(less(x, spread(0.0)), spread(NAN), x));
    return where(greater(x, spread(0.0)) & less(x, spread(INFINITY)), value, otherwise);
}

INLINE real lane_floor(real x) { return by_lane(floor, x); }
#endif

/* The sum of c[k] x^k, for a count that is a multiple of 4 and known when compiling. */
INLINE real polynomial(real x, const double *c, int count)
{
    const real x2 = x*x, x4 = x2*x2;
    real sum = spread(0.0), power = spread(1.0);

#pragma GCC unroll 8
    for (int k = 0; k < count; k += 4, power *= x4) {
        const real four = (c[k] + c[k + 1]*x) + x2*(c[k + 2] + c[k + 3]*x);
        sum = k ? sum + power*four : four;
    }
    return sum;
}

/* x r^2 (1 - h)^(-2/3) by the binomial series, where h = 1 - x r^3 and r is within 4 % of x^(-1/3). */
SHARED real lane_cbrt(real x)
{
    double c[16], coefficient = 1.0;
#pragma GCC unroll 16
    for (int k = 0; k < 16; k++) c[k] = coefficient *= (k + 2.0/3)/(k + 1);

    /* A double's upper bits, as a whole number, are nearly 2^20 (its log2 + 1022.95). Of r 17 bits are kept, so r^3 is exact. */
    const real size = lane_abs(x), upper = (real)((bits)size >> 32 | 1075ULL << 52);
    const real r = (real)((bits)(4.0/3*(0x1p52 + 1022.95*0x1p20) - 1.0/3*upper) >> 4 << 36);
    const real h = 1.0 - size*(r*r*r), near = x*(r*r), root = near + near*h*polynomial(h, c, 16);
    const mask usual = at_least(size, spread(1e-300)) & at_most(size, spread(1e300));
    return any(~usual) ? where(usual, root, by_lane(cbrt, x)) : root;
}

/* The series reaches pi/3, which is all that the root of a cubic needs. */
SHARED real lane_cos(real x)
{
    const real z = x*x, z2 = z*z, z4 = z2*z2;
    const real low = (1.0/24*z - 1.0/2) + z2*(1.0/40320*z - 1.0/720);
    const real high = (1.0/479001600*z - 1.0/3628800) + z2*(1.0/20922789888000*z - 1.0/87178291200);
    const real near = 1.0 + z*(low + z4*(high - 1.0/6402373705728000*z4));
    const mask far = greater(z, spread(1.1));
    return any(far) ? where(far, by_lane(cos, x), near) : near;
}

/* By asin(s), with s = x, or beyond 1/2 the sine of half the angle. Term k of its series is C(2k, k)/(4^k (2k + 1)). */
SHARED real lane_acos(real x)
{
    const mask steep = greater(lane_abs(x), spread(0.5));
    const real z = where(steep, 0.5 - 0.5*lane_abs(x), x*x), s = where(steep, lane_sqrt(z), x);
    double c[24], central = 1.0;
#pragma GCC unroll 24
    for (int k = 1; k <= 24; k++) c[k - 1] = (central *= (k - 0.5)/k)/(2*k + 1);

    const real arc = s + s*z*polynomial(z, c, 24);
    return where(steep, where(less(x, spread(0.0)), M_PI - 2.0*arc, 2.0*arc), M_PI/2 - arc);
}
