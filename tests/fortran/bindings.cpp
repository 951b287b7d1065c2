// The module's bindings agree with the header. run.sh has gfortran write them as C prototypes in
// module.h, with their names in pairs.h.
#include <geodarc.h>

#include <type_traits>

#include "module.h"

template <class A, class B>
constexpr bool alike = std::is_pointer_v<A> == std::is_pointer_v<B> &&
                       std::is_integral_v<A> == std::is_integral_v<B> && sizeof(A) == sizeof(B);
template <>
constexpr bool alike<void, void> = true;

template <class R, class... A, class S, class... B>
constexpr bool agree(R (*)(A...), S (*)(B...)) {
    return alike<R, S> && (alike<A, B> && ...);
}

#define PAIR(name) static_assert(agree(geodarc_##name, module_##name), #name);
#include "pairs.h"

#define MEMBER(ours, theirs, name)                                                                 \
    static_assert(sizeof(ours) == sizeof(theirs) && offsetof(ours, name) == offsetof(theirs, name) && \
                  sizeof(ours::name) == sizeof(theirs::name));
MEMBER(geodarc_column, column, data)
MEMBER(geodarc_column, column, type)
MEMBER(geodarc_column, column, stride)
MEMBER(geodarc_ellipsoid, module_ellipsoid, f)
MEMBER(geodarc_triaxial, module_triaxial, c)
