/* Moves one animal through a world of barriers and habitat. Lengths are cells, times are fixes. */
#include <math.h>
#include <stdint.h>

/* Square grids of `size` cells a side, or twice that. terrain.py says what they hold. */
typedef struct {
    int size, barriers;
    const float *distance, *passing, *habitat, *veer;
    const float *one_way;
} World;

/* behaviour.py has the same fields in the same order, and says what they mean. */
typedef struct {
    double moves, stride, persistence, burstiness, mood;
    double rest_share, rest_length, trip_share, trip_speed, trip_aim, trip_length;
    double explore, explore_range, homing, site_pull, circuit, stay;
    double home_pull, home_core, stretch, axis, territory;
    double choosiness, lingering, sliding, mirroring, yielding, boxed;
} Habits;

typedef struct { double x, y; } Place;

static uint64_t state;
static int turned; /* whether a barrier turned back the last move */

static double uniform(void) { /* SplitMix64 */
    uint64_t z = state += 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u;
    z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return ((z ^ z >> 31) >> 11) * 0x1p-53 + 0x1p-54;
}

static Place normal(void) {
    double x, y, r;
    do {
        x = 2 * uniform() - 1, y = 2 * uniform() - 1, r = x * x + y * y;
    } while (r >= 1);
    r = sqrt(-2 * log(r) / r);
    return (Place){x * r, y * r};
}

static double apart(Place a, Place b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) + 1e-9;
}

static double clamp(double v, double low, double high) { return v < low ? low : v > high ? high : v; }

/* A barrier's grid at a place. Beyond the world, a barrier runs straight on. */
static double at(const World *w, const float *grid, Place p) {
    double x = clamp(p.x - 0.5, 0, w->size - 1.001), y = clamp(p.y - 0.5, 0, w->size - 1.001);
    const float *g = grid + (int)x * w->size + (int)y;
    x -= (int)x, y -= (int)y;
    return (1 - x) * (g[0] + y * (g[1] - g[0])) + x * (g[w->size] + y * (g[w->size + 1] - g[w->size]));
}

/* The same for a grid of 2 * `size` cells a side that repeats without end, as the ground does. */
static double around(const World *w, const float *grid, Place p) {
    int side = 2 * w->size;
    double x = p.x - 0.5 - side * floor((p.x - 0.5) / side), y = p.y - 0.5 - side * floor((p.y - 0.5) / side);
    int i = (int)x, j = (int)y;
    x -= i, y -= j;
    const float *low = grid + i % side * side, *high = grid + (i + 1) % side * side;
    int next = (j + 1) % side;
    j %= side;
    return (1 - x) * (low[j] + y * (low[next] - low[j])) + x * (high[j] + y * (high[next] - high[j]));
}

/* The first barrier that turns back the move from a to b, or -1. `stop` is how far it got. */
static int blocked(const World *w, Place a, Place b, double *stop) {
    double length = apart(a, b);
    int first = -1;
    *stop = 1;
    for (int k = 0; k < w->barriers; k++) {
        int layer = k * w->size * w->size;
        double t = 0, here = at(w, w->distance + layer, a);
        while (fabs(here) * 0.7 < (*stop - t) * length && t < *stop) {
            double next = fmin(t + fmax(fabs(here) * 0.7, 0.5) / length, 1);
            Place p = {a.x + next * (b.x - a.x), a.y + next * (b.y - a.y)};
            double there = at(w, w->distance + layer, p);
            if ((here > 0) != (there > 0)) {
                double hit = t + (next - t) * here / (here - there);
                Place on = {a.x + hit * (b.x - a.x), a.y + hit * (b.y - a.y)};
                double chance = at(w, w->passing + layer, on);
                if (here > 0 && chance < 0.99) chance *= w->one_way[k];
                if (hit < *stop && uniform() > chance) first = k, *stop = hit;
            }
            t = next, here = there;
        }
    }
    return first;
}

/* Where a move ends, after bouncing off or sliding along what it meets. Turns `heading` to suit. */
static Place advance(const World *w, const Habits *h, Place from, Place to, Place *heading) {
    turned = 0;
    for (int bounce = 0; bounce < 3; bounce++) {
        double stop;
        int k = blocked(w, from, to, &stop);
        if (k < 0) return to;
        turned = 1;
        double reaction = uniform();
        if (reaction > h->sliding + h->mirroring) break;
        Place move = {to.x - from.x, to.y - from.y};
        stop = fmax(stop - 0.03 / apart(from, to), 0);
        Place on = {from.x + stop * move.x, from.y + stop * move.y};
        const float *d = w->distance + k * w->size * w->size;
        if ((at(w, d, on) > 0) != (at(w, d, from) > 0)) on = from;
        Place n = {at(w, d, (Place){on.x + 0.3, on.y}) - at(w, d, (Place){on.x - 0.3, on.y}),
                   at(w, d, (Place){on.x, on.y + 0.3}) - at(w, d, (Place){on.x, on.y - 0.3})};
        double back = (reaction < h->sliding ? 1.15 : 2) / (n.x * n.x + n.y * n.y + 1e-9);
        double into = back * (move.x * n.x + move.y * n.y);
        double turn = back * (heading->x * n.x + heading->y * n.y);
        heading->x -= turn * n.x, heading->y -= turn * n.y;
        from = on;
        to = (Place){on.x + (1 - stop) * (move.x - into * n.x), on.y + (1 - stop) * (move.y - into * n.y)};
    }
    *heading = normal();
    return from;
}

/* The log of how much the animal likes a place: its habitat, less trespass on its neighbours. */
static double liking(const World *w, const Habits *h, const Place *homes, int count, Place p) {
    double value = h->choosiness * around(w, w->habitat, p), trespass = 0;
    if (h->territory > 0)
        for (int i = 1; i < count; i++) trespass = fmax(trespass, apart(p, homes[0]) - apart(p, homes[i]));
    return value - h->territory * trespass;
}

/* The drift towards home, which starts outside the core of the range and is weaker along its axis. */
static Place homewards(const Habits *h, Place home, Place p) {
    double c = cos(h->axis), s = sin(h->axis), x = home.x - p.x, y = home.y - p.y;
    Place own = {(c * x + s * y) / h->stretch, c * y - s * x};
    double far = apart(own, (Place){0, 0});
    double pull = fmin(h->home_pull * fmax(far - h->home_core, 0), fmin(2 * h->stride, far)) / far;
    own.x *= pull / h->stretch, own.y *= pull;
    return (Place){c * own.x - s * own.y, s * own.x + c * own.y};
}

/* Fills `track` with `fixes` places. homes[0] is its own. With a `leader`, it follows that track. */
void walk(uint64_t seed, const World *w, const Habits *h, const Place *homes, int home_count,
          const Place *sites, int site_count, const Place *leader, int fixes, Place *track) {
    state = seed;
    Place p = homes[0], goal = p, heading = normal();
    double mood = 0, fresh = sqrt(1 - h->persistence * h->persistence);
    double liked = liking(w, h, homes, home_count, p);
    int resting = 0, trip = 0, away = 0, staying = 0, site = (int)(site_count * uniform());
    for (int fix = 0; fix < fixes; fix++) {
        if (uniform() * h->rest_length < 1) resting = uniform() < h->rest_share;
        if (staying > 0) {
            staying--, track[fix] = p;
            continue;
        }
        if (leader) {
            goal = leader[fix], trip = 2;
            resting = fix > 0 && apart(goal, leader[fix - 1]) < 0.1 * h->stride;
        } else if (!trip && uniform() < h->trip_share) {
            Place kick = normal();
            if (away && uniform() < h->homing) goal = homes[0], away = 0;
            else if (uniform() < h->circuit) goal = sites[site = (site + 1) % site_count], away = 1;
            else if (uniform() < h->explore)
                goal = (Place){p.x + kick.x * h->explore_range, p.y + kick.y * h->explore_range}, away = 1;
            else goal = sites[(int)(site_count * uniform() * uniform())], away = 1;
            trip = 1 + (int)(h->trip_length * (0.5 + uniform()));
        }
        mood = h->mood * mood + sqrt(1 - h->mood * h->mood) * normal().x;
        double pace = h->stride * exp(h->burstiness * (mood - h->burstiness / 2)) * (resting ? 0.03 : 1);
        for (int move = 0; move < (resting ? 1 : h->moves); move++) {
            Place kick = normal(), drift = {0, 0};
            heading.x = h->persistence * heading.x + fresh * kick.x;
            heading.y = h->persistence * heading.y + fresh * kick.y;
            double far = apart(p, goal), speed = pace, pull;
            if (leader) pull = far * h->site_pull;
            else if (trip) pull = fmin(pace * h->trip_speed, far), speed *= h->trip_speed / h->trip_aim;
            else {
                pull = fmin(h->site_pull * far, pace);
                speed *= exp(-h->lingering * clamp(around(w, w->habitat, p), -1.5, 1.5));
                if (!resting) drift = homewards(h, homes[0], p);
            }
            /* All who travel are bent the same way by the lie of the land, which wears trails. */
            double veer = trip && !leader ? around(w, w->veer, p) * fmin(far / 8, 1) : 0;
            if (goal.x < p.x) veer = -veer;
            Place way = {(goal.x - p.x) / far * pull, (goal.y - p.y) / far * pull};
            Place to = {p.x + speed * heading.x + drift.x + way.x - veer * way.y,
                        p.y + speed * heading.y + drift.y + way.y + veer * way.x};
            if (h->boxed && (fmin(to.x, to.y) < -4 || fmax(to.x, to.y) > w->size + 4)) {
                heading = normal();
                continue;
            }
            to = advance(w, h, p, to, &heading);
            if (turned && trip && !leader && uniform() < h->yielding) trip = 0, goal = p;
            double likes = liking(w, h, homes, home_count, to);
            if (likes >= liked || uniform() < exp((likes - liked) * (trip ? 0.3 : 1))) p = to, liked = likes;
            else heading = normal();
            if (trip && !leader && apart(p, goal) < fmax(speed * 1.5, fmax(pace, 0.5))) {
                trip = 0;
                if (h->stay > 0) {
                    p = advance(w, h, p, goal, &heading), liked = liking(w, h, homes, home_count, p);
                    staying = (int)(2 * uniform() * h->stay);
                    break;
                }
            }
        }
        if (trip && !resting && !--trip) goal = p;
        track[fix] = p;
    }
}
