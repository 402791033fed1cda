// Stransverse @VERSION@: MT2, the stransverse mass, in one header for C++11 and later. The licence is at the end.
//
// GENERATED: do not edit. `npm run generate` writes this file from packages/cpp/src and from the TypeScript that
// each section names. Every instruction set gives the same bits as the TypeScript and Python packages.
//
//   double mass = stransverse::mt2(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2);
//
// The public interface comes first. Nothing in it throws, prints or keeps state, so any thread may call it.
#ifndef STRANSVERSE_HPP
#define STRANSVERSE_HPP

#include "platform.hpp"

namespace stransverse {
// So that two libraries in one program may each bring their own version.
inline namespace version_name {

#include "interface.hpp"

#include "relatives/interface.hpp"

namespace detail {

#include "numbers.hpp"

#include "lanes/portable.hpp"

#include "lanes/avx2.hpp"

#include "lanes/avx512.hpp"

#include "lanes/neon.hpp"

#include "list.hpp"

#include "kernel.generated.hpp"

namespace exact {

#include "exact/dyadic.hpp"

#include "exact/support.hpp"

#include "safe-path.generated.hpp"

}  // namespace exact

#include "arithmetic-mode.hpp"

#include "dispatch.hpp"

#include "one-event.hpp"

#include "batch.hpp"

}  // namespace detail

#include "definitions.hpp"

#include "relatives/definitions.hpp"

}  // namespace version_name
}  // namespace stransverse

#include "platform-end.hpp"

#endif  // STRANSVERSE_HPP
