// A proof has no reference to print. But most have one of a few shapes, so those are tried in turn.
#pragma once

#include "problems/problem.hpp"

namespace nerode::grader {

void offer_pumping_proofs(const Alphabet& alphabet, const Offer& offer);
void offer_fooling_sets(const Alphabet& alphabet, const Offer& offer);

}  // namespace nerode::grader
