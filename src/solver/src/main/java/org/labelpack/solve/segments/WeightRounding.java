package org.labelpack.solve.segments;

/** Rounds weights down to W·(1−ε)^i, which leaves O(log(k/ε)/ε) distinct ones after the filter. */
record WeightRounding(double heaviest, double epsilon) {

  double roundDown(double weight) {
    double step = StrictMath.log1p(-epsilon);
    double steps = Math.ceil(StrictMath.log(weight / heaviest) / step);
    return Math.min(weight, heaviest * StrictMath.exp(steps * step));
  }
}
