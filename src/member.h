// Reads the objects that QML passes to a call, which cxx-qt-lib cannot unpack.
#pragma once

#include <QtCore/QVariant>

namespace shopper {

// The result is invalid if `object` has no such member, or is no object.
inline QVariant member(const QVariant &object, const QString &name)
{
    return object.toMap().value(name);
}

} // namespace shopper
