@title@
# Written by StageWeb. `Rscript FILE` prints the trajectory as CSV; source() leaves it in `trajectory`.
library(deSolve)

.times <- @times@

# ---- The web. Link k leads from the resource .eaten[k] to the consumer .eater[k] ----
@web@

# ---- The words of the language. A quantity is a vector by node or by link, or one number for all ----
.n <- length(.species)
.each <- function(x, count = .n) rep_len(x, count)
.is <- function(test, missing = FALSE) as.numeric(replace(test, is.na(test), missing))
.and <- function(a, b) .is(a != 0, TRUE) * .is(b != 0, TRUE)
.or <- function(a, b) pmax(.is(a != 0, TRUE), .is(b != 0, TRUE))
.if <- function(test, yes, no) ifelse(.each(test, max(length(test), length(yes), length(no))) != 0, yes, no)
.given <- function(typed, rule) ifelse(is.na(typed), rule, typed)
.put <- function(x, where, values) replace(x, where, .each(values)[where])
.consumer <- function(x) .each(x)[.eater]
.resource <- function(x) .each(x)[.eaten]
.reader <- function(wanted) {
  node <- match(paste(.species, wanted), paste(.species, .stage), nomatch = .n + 1)
  function(x) c(.each(x), 0)[node]
}
.first <- .reader(1)
.last <- .reader(tabulate(.species)[.species])
.previous <- .reader(.stage - 1)
.next <- .reader(.stage + 1)
.nodes <- seq_len(.n)
.producers <- which(.role == "producer")
.consumers <- which(.role == "consumer")
.detritus <- which(.role == "detritus")
.links <- seq_along(.eater)
# A set for each node: the group of every member, and the group that each node reads.
.prey <- list(member = .eater, own = .nodes)
.predators <- list(member = .eaten, own = .nodes)
.stages <- list(member = .species, own = .species)
.over <- function(set, x, extreme = NULL) {
  if (!is.list(set)) {
    members <- if (length(x) == 1) .each(x, length(set)) else x[set]
    return(if (is.null(extreme)) sum(members) else suppressWarnings(extreme(members)))
  }
  x <- .each(x, length(set$member))
  if (is.null(extreme)) {
    return(rowsum(c(x, numeric(.n)), c(set$member, .nodes))[set$own])
  }
  vapply(set$own, function(group) suppressWarnings(extreme(x[set$member == group])), 0)
}

# ---- Parameters and traits. NA takes the rule ----
@constants@

# ---- The start: the nodes, and then the pools ----
@start@

# ---- The equations ----
.rates <- @rates@
.jumps <- @jumps@
@extinction@

# ---- The run: from each jump, test for extinction or loss of a node to the next ----
.run <- function(tolerance = 1e-10) {
  end <- max(.times)
  near <- function(a, b) abs(a - b) <= 1e-12 * abs(b)
  multiples <- function(period) period * seq_len(floor(end / period * (1 + 1e-12)))
  jumps <- .jumps[order(vapply(.jumps, function(jump) jump$period, 0))]
  tests <- if (.extinct$every > 0) multiples(.extinct$every) else numeric(0)
  tests <- tests[tests > .extinct$after & !near(tests, .extinct$after)]
  stops <- sort(c(.times, tests, unlist(lapply(jumps, function(jump) multiples(jump$period)))))
  stops <- stops[c(TRUE, !near(stops[-length(stops)], stops[-1]))]
  floors <- c(if (.extinct$every > 0) numeric(.n) else .extinct$below, numeric(length(.start) - .n))
  cut <- function(y) replace(y, y < floors, 0)
  advance <- function(y, from, to) {
    while (from < to && !near(from, to)) {
      gone <- which(.over(.stages, y[.nodes] + .refills) == 0)
      watched <- which(y >= floors & floors > 0)
      rates <- function(t, y, parms) {
        change <- replace(suppressWarnings(.rates(t, pmax(y, 0))), gone, 0)
        if (anyNA(change)) stop("a rate is NaN at time ", t)
        list(replace(change, y <= 0 & change < 0, 0))
      }
      path <- lsodar(y, c(from, to), rates, NULL, rtol = tolerance, atol = tolerance * 1e-8, maxsteps = 1e7,
                     tcrit = to, rootfunc = function(t, y, parms) c(1, y[watched] - floors[watched] * (1 - 1e-9)))
      if (attr(path, "istate")[1] < 0) stop("the solver gave up after time ", from)
      from <- path[nrow(path), 1]
      y <- pmax(unname(path[nrow(path), -1]), 0)
      y[c(gone, watched[y[watched] < floors[watched]])] <- 0
    }
    y
  }
  y <- cut(.start)
  now <- 0
  rows <- matrix(0, length(.times), length(y), dimnames = list(NULL, .names))
  for (due in stops) {
    y <- advance(y, now, due)
    now <- due
    if (any(near(tests, now))) {
      tested <- if (.extinct$by.species) .over(.stages, y[.nodes]) else y[.nodes]
      y[which(tested < .extinct$below)] <- 0
    }
    for (row in which(near(.times, now))) rows[row, ] <- y
    for (jump in jumps) {
      if (now > 0 && near(round(now / jump$period) * jump$period, now)) y <- cut(suppressWarnings(jump$make(now, y)))
    }
  }
  data.frame(time = .times, rows, check.names = FALSE)
}

trajectory <- .run()
if (sys.nframe() == 0) write.csv(trajectory, stdout(), row.names = FALSE)
