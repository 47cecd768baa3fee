/* Doubles and halves the sample rate for pjsua2, whose own filter takes half of a G.711 leg's CPU.
 *
 * That filter serves any ratio, and works out each tap for each sample. Between 8 and 16 kHz the
 * taps never change. Loaded before pjsua2, this takes the place of its function of the same name.
 */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <stdint.h>

/* In samples at 8 kHz, on each side. pjsua2 keeps 33 around the frame that it passes. */
#define REACH 32
#define CUTOFF_HZ 3700.0
#define KAISER_BETA 7.0
/* With 15, a sum of loud samples could overflow. */
#define FRACTION_BITS 14

typedef int Resample(const int16_t *, int16_t *, double, uint16_t, char, char);

static int16_t halving[4 * REACH], doubling[2][2 * REACH];

static double bessel(double x)
{
    double sum = 1, term = 1;
    for (int k = 1; k < 30; k++) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return sum;
}

/* The low-pass filter's weight, this many samples at 16 kHz from its centre. */
static double tap(int distance)
{
    double band = CUTOFF_HZ / 8000, angle = M_PI * band * distance, out = distance / (2.0 * REACH);
    double window = bessel(KAISER_BETA * sqrt(1 - out * out)) / bessel(KAISER_BETA);
    return (1 << FRACTION_BITS) * band * (distance ? sin(angle) / angle : 1) * window;
}

__attribute__((constructor)) static void make_taps(void)
{
    for (int n = 0; n < 4 * REACH; n++)
        halving[n] = lround(tap(n - 2 * REACH));
    for (int phase = 0; phase < 2; phase++)
        for (int n = 0; n < 2 * REACH; n++)
            doubling[phase][n] = lround(2 * tap(2 * (n + 1 - REACH) - phase));
}

static inline int16_t filtered(const int16_t *samples, const int16_t *taps, int count)
{
    int32_t sum = 1 << (FRACTION_BITS - 1);
    for (int n = 0; n < count; n++)
        sum += samples[n] * taps[n];
    sum >>= FRACTION_BITS;
    return sum > INT16_MAX ? INT16_MAX : sum < INT16_MIN ? INT16_MIN : sum;
}

/* Returns how many samples it has written. */
int res_Resample(const int16_t *in, int16_t *out, double ratio, uint16_t count, char is_long,
                 char interpolates)
{
    if (is_long && ratio == 2) {
        for (int n = 0; n < count; n++)
            for (int phase = 0; phase < 2; phase++)
                out[2 * n + phase] = filtered(in + n + 1 - REACH, doubling[phase], 2 * REACH);
        return 2 * count;
    }
    if (is_long && ratio == 0.5 && count % 2 == 0) {
        for (int n = 0; n < count / 2; n++)
            out[n] = filtered(in + 2 * (n - REACH), halving, 4 * REACH);
        return count / 2;
    }
    /* Anything else is for the function in the library that has called. */
    Dl_info caller;
    dladdr(__builtin_return_address(0), &caller);
    void *library = dlopen(caller.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    Resample *own = (Resample *)dlsym(library, "res_Resample");
    dlclose(library);
    return own(in, out, ratio, count, is_long, interpolates);
}
