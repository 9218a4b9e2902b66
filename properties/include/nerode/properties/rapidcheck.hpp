// The domains as RapidCheck generators, for properties written with RapidCheck's own macros.
#pragma once

#include <rapidcheck.h>

#include <nerode/properties/domains.hpp>

namespace nerode::properties {

/// The value, with its simpler values below it. Shrinking by structure (drop a state, redirect an
/// edge) reaches the minimum far more often than shrinking the random numbers that built it.
template <typename T, typename Shrink>
rc::Shrinkable<T> shrinkable(T value, const Shrink& shrink) {
  return rc::shrinkable::shrinkRecur(std::move(value),
                                     [simpler = std::decay_t<Shrink>(shrink)](const T& current) {
                                       return rc::seq::fromContainer(simpler(current));
                                     });
}

/// `const Dfa m = *generator(dfas(), Alphabet::of("01"));`
template <typename T>
rc::Gen<T> generator(const Domain<T>& domain, const Alphabet& alphabet) {
  return [=](rc::Random random, int size) {
    Dice dice([&random] { return random.next(); }, static_cast<std::size_t>(size));
    return shrinkable(domain.draw(dice, alphabet), domain.shrink);
  };
}

}  // namespace nerode::properties
